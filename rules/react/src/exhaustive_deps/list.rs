//! The findings on a list of dependencies that is there.

use super::captures::{Captures, path_of};
use super::comparison::Listed;
use super::stability::{construction, made_by};
use super::{HookCall, without_casts};
use jslint_lint::prelude::*;

impl<'p> HookCall<'p> {
    pub(super) fn check_list(&self, list: Node<'p>, captures: &Captures<'p>, cx: &Context<'p>) {
        let entries = self.read_list(list, captures, cx);
        let mut result = captures.compare(&entries, self.is_effect);
        let quoted = |paths: &[String]| {
            listed(&paths.iter().map(|path| format!("`{}`", captures.spelt(path))).collect::<Vec<_>>())
        };
        let fault = match () {
            _ if !result.missing.is_empty() => format!("depends on {}, which its list lacks", quoted(&result.missing)),
            _ if !result.needless.is_empty() => format!("lists {}, which it has no use for", quoted(&result.needless)),
            _ if !result.repeated.is_empty() => format!("lists {} twice", quoted(&result.repeated)),
            _ => return self.check_constructions(&entries, captures, cx),
        };
        if !self.is_effect && !result.missing.is_empty() {
            result = captures.compare(&[], false);
        }
        if entries.is_sorted_by_key(|entry| &entry.path) {
            result.wanted.sort();
        }
        let wanted: Vec<_> = result.wanted.iter().map(|path| captures.spelt(path)).collect();
        self.offer_list(cx.report(list, self.message(&fault)), list, &wanted);
    }

    /// Reports the entries that cannot be checked, and gives the others.
    fn read_list(&self, list: Node<'p>, captures: &Captures<'p>, cx: &Context<'p>) -> Vec<Listed> {
        let View::Array { elements } = without_casts(list).plain() else {
            self.report(list, "is given dependencies that are not written as an array, and so cannot be checked", cx);
            return Vec::new();
        };
        let mut entries = Vec::new();
        for element in elements.iter().filter(|element| !element.is(Tag::Hole)) {
            let root = std::iter::successors(Some(element), |link| link.object().map(Node::bare))
                .last()
                .and_then(Node::variable);
            if element.is(Tag::Ident) && root.and_then(made_by) == Some(("useEffectEvent", None)) {
                self.report(
                    element,
                    &format!("lists `{}`, which comes from `useEffectEvent` and must not be listed", element.text()),
                    cx,
                );
            }
            match path_of(element) {
                Some(path) => entries.push(Listed {
                    path,
                    is_external: root.is_none_or(|root| !captures.component.encloses(root.scope())),
                }),
                None if element.is(Tag::Spread) => {
                    self.report(element, "has a spread in its list, which cannot be checked", cx)
                }
                None if element.is_literal() => self.report(element, "lists a literal, which never changes", cx),
                None => self.report(element, "lists an expression that cannot be checked. Give it a name first", cx),
            }
        }
        entries
    }

    /// A dependency that is new at each render makes the list pointless.
    fn check_constructions(&self, entries: &[Listed], captures: &Captures<'p>, cx: &Context<'p>) {
        for variable in entries.iter().filter_map(|entry| captures.component.own_variable(Name::new(&entry.path))) {
            let Some(declaration) = variable
                .binding()
                .map(Node::parent)
                .filter(|it| matches!(it.tag(), Tag::Variable | Tag::Function | Tag::Class))
            else {
                continue;
            };
            let Some(kind) = construction(declaration.initializer().unwrap_or(declaration)) else { continue };
            let wrapper = if kind == "function" { "useCallback" } else { "useMemo" };
            let is_used_elsewhere =
                || variable.references().any(|it| !it.is_initial() && !self.call.span().contains(it.node().span()));
            cx.report(
                declaration,
                format!(
                    "`{}` is a new {kind} at each render, and a dependency of the `{}` on line {}.",
                    variable.name(),
                    self.hook.text(),
                    cx.source.line_breaks_in(Span::new(0, self.hook.span().start)) + 1
                ),
            )
            .help(format!("Move it into the callback, or wrap it in `{wrapper}`."))
            .suggest("Wrap it in `useCallback`", || {
                let function =
                    declaration.initializer().filter(|init| init.is_function_value() && is_used_elsewhere())?;
                Rewrite::with_template(function, "useCallback($0)", &[function])
            });
        }
    }
}
