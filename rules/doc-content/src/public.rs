//! The option `publicOnly`: whether other files can reach a piece of code.

use jslint_lint::options::switch::Switch;
use jslint_lint::prelude::*;
use std::collections::HashSet;

#[derive(Deserialize, Serialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct PublicOnly {
    /// Only look at the statement around the code, and follow no name.
    ancestors_only: bool,
    /// `export` makes it public.
    esm: bool,
    /// `module.exports` does.
    cjs: bool,
    /// Being a global does.
    window: bool,
}

impl Default for PublicOnly {
    fn default() -> Self {
        PublicOnly { ancestors_only: false, esm: true, cjs: true, window: false }
    }
}

impl PublicOnly {
    pub fn excludes(option: &Switch<PublicOnly>, node: Node) -> bool {
        match option {
            Switch::Whole(is_on) => *is_on && !PublicOnly::default().includes(node),
            Switch::Detailed(ways) => !ways.includes(node),
        }
    }

    /// Follows the code outwards, and from each name that holds it to the uses of that name.
    fn includes(&self, node: Node) -> bool {
        let (mut waiting, mut seen) = (vec![node], HashSet::new());
        while let Some(node) = waiting.pop() {
            let is_private = node.name_node().is_some_and(|key| key.text().starts_with('#'))
                || (!node.is_js() && node.has(Flags::PRIVATE | Flags::PROTECTED));
            if !seen.insert(node) || is_private || node.is_function_body() || node.is(Tag::File) {
                continue;
            }
            if self.is_exit(node) {
                return true;
            }
            waiting.push(node.parent());
            let holder = match node.plain() {
                View::Assign { target, .. } => Some(root_of(target)),
                _ => node.name_node().filter(|name| name.is(Tag::Binding)),
            };
            let variable = holder.and_then(Node::variable).filter(|_| !self.ancestors_only);
            let reads =
                variable.into_iter().flat_map(Variable::references).filter(|it| it.is_read()).map(Reference::node);
            waiting.extend(reads.filter(|read| !read.is_called() && !read.is_in_type()));
            waiting.extend(variable.and_then(Variable::declaration));
        }
        false
    }

    fn is_exit(&self, node: Node) -> bool {
        let is_global = (node.is_var() || node.form() == Some(Form::Declaration)) && node.parent().is(Tag::File);
        match node.plain() {
            View::Export { .. } | View::ExportValue { .. } => self.esm,
            _ if node.has(Flags::EXPORT) && self.esm => true,
            View::Assign { target, .. } => match root_of(target).text() {
                "module" | "exports" => self.cjs,
                "window" => self.window,
                _ => node.initializer().is_some_and(|inner| inner.is(Tag::Assign) && self.is_exit(inner)),
            },
            View::Variable { init: Some(init), .. } => init.is(Tag::Assign) && self.is_exit(init),
            _ => self.window && is_global,
        }
    }
}

/// The `a` of `a.b.c`.
fn root_of(target: Node<'_>) -> Node<'_> {
    std::iter::successors(Some(target), |inner| inner.accessed_object()).last().unwrap_or(target)
}
