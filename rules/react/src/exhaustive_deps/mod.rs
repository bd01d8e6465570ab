mod captures;
mod comparison;
mod list;
mod stability;

use crate::hooks::{Settings, react_name};
use captures::Captures;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A list of dependencies that lacks a value which its callback uses, or that holds one which does no good.

It checks `useEffect`, `useLayoutEffect`, `useCallback`, `useMemo` and `useImperativeHandle`. Setters, refs and constants
never change, and need no entry. A new list changes when the effect runs, so it is only ever a suggestion.

## Example

Reported:

```jsx
function Title({ text }) {
  useEffect(() => {
    document.title = text;
  }, []);
}
```

Accepted:

```jsx
function Title({ text }) {
  useEffect(() => {
    document.title = text;
  }, [text]);
}
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ExhaustiveDeps {
    /// A regular expression for more hooks that take a callback and a list.
    additional_hooks: Option<Pattern>,
    /// Make the new list the finding's fix. It is applied unasked only if `fixes` in the config says so too.
    enable_dangerous_autofix_this_may_cause_infinite_loops: bool,
    /// Report an effect that has no list.
    require_explicit_effect_deps: bool,
    /// The hooks whose list the React compiler writes, where that is left out or `null`.
    #[serde(rename = "experimental_autoDependenciesHooks")]
    auto_dependencies_hooks: Vec<String>,
}

/// One call of a hook that takes a list.
struct HookCall<'p> {
    call: Node<'p>,
    hook: Node<'p>,
    is_effect: bool,
    has_fix: bool,
}

impl Rule for ExhaustiveDeps {
    const META: Meta =
        Meta::untyped("react-hooks/exhaustive-deps", Peer::Plugin, DOCS).needs(Needs::SCOPES).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Call];

    fn check<'p>(&self, call: Node<'p>, cx: &Context<'p>) {
        let Some((hook, args)) = call.call_parts() else { return };
        let name = react_name(hook).unwrap_or_default();
        let Some(position) = self.position_of_callback(hook, cx) else { return };
        let is_effect = name
            .match_indices("Effect")
            .any(|(at, word)| !name[at + word.len()..].starts_with(|c: char| c.is_ascii_lowercase()));
        let this =
            HookCall { call, hook, is_effect, has_fix: self.enable_dangerous_autofix_this_may_cause_infinite_loops };
        let (callback, written) = (args.get(position), args.get(position + 1));
        let list = written.filter(|list| !list.is_name("undefined"));
        let Some(callback) = callback else { return this.report(hook, "has no callback", cx) };
        if written.is_none() && is_effect && self.require_explicit_effect_deps {
            this.report(hook, "has no list of dependencies. Pass one, or `undefined`", cx);
        }
        let is_automatic =
            self.auto_dependencies_hooks.iter().any(|it| it == name) && list.is_none_or(|list| list.is(Tag::Null));
        if !is_effect && (list.is_none() || is_automatic) {
            if matches!(name, "useMemo" | "useCallback") {
                this.report(hook, "does nothing without a list of dependencies", cx);
            }
        } else if let Some(function) = this.function_of(without_casts(callback), list, cx) {
            this.check_function(function, list, is_automatic, cx);
        }
    }
}

impl ExhaustiveDeps {
    fn position_of_callback(&self, hook: Node, cx: &Context) -> Option<usize> {
        match react_name(hook)? {
            "useEffect" | "useLayoutEffect" | "useCallback" | "useMemo" => Some(0),
            "useImperativeHandle" => Some(1),
            _ if !hook.is(Tag::Ident) => None,
            name => self
                .additional_hooks
                .as_ref()
                .map_or_else(|| Settings::of(cx).is_effect(name), |more| more.is_match(name))
                .then_some(0),
        }
    }
}

fn without_casts(mut node: Node<'_>) -> Node<'_> {
    while let View::Cast { expression, .. } = node.plain() {
        node = expression;
    }
    node
}

impl<'p> HookCall<'p> {
    fn report(&self, place: Node, fault: &str, cx: &Context) {
        cx.report(place, self.message(fault));
    }

    fn message(&self, fault: &str) -> String {
        format!("This `{}` {fault}.", self.hook.text())
    }

    /// The function that a callback is or names. Where that cannot be told, it is reported.
    fn function_of(&self, callback: Node<'p>, list: Option<Node<'p>>, cx: &Context<'p>) -> Option<Node<'p>> {
        const UNKNOWN: &str = "is given a function whose dependencies cannot be seen. Write it in place";
        if callback.is_function_value() {
            return Some(callback);
        } else if !callback.is(Tag::Ident) {
            self.report(self.hook, UNKNOWN, cx);
            return None;
        }
        let list = list.filter(|list| !list.items().iter().any(|item| item.bare().is_name(callback.text())))?;
        let declaration = callback.scope().own_variable(callback.name()?)?.declaration()?;
        let function = Some(declaration)
            .filter(|it| it.is(Tag::Function))
            .or(declaration.initializer().map(Node::bare))
            .filter(|it| it.is_function());
        if declaration.root_declaration().is(Tag::Param) {
            self.report(self.hook, UNKNOWN, cx);
        } else if function.is_some() {
            return function;
        } else {
            let report =
                cx.report(self.hook, self.message(&format!("depends on `{}`, which its list lacks", callback.text())));
            self.offer_list(report, list, &[callback.text().to_owned()]);
        }
        None
    }

    fn offer_list(&self, report: Report<'_, 'p>, list: Node<'p>, entries: &[String]) {
        let text = format!("[{}]", entries.join(", "));
        let (title, rewrite) = (format!("Make the list `{text}`"), || Rewrite::retype(list, [], text.as_str()));
        if self.has_fix {
            report.fix(title, || (Safety::Suggestion, rewrite()))
        } else {
            report.suggest(title, rewrite)
        };
    }

    fn check_function(&self, function: Node<'p>, list: Option<Node<'p>>, is_automatic: bool, cx: &Context<'p>) {
        if self.is_effect && function.has(Flags::ASYNC) {
            self.report(function, "is given an `async` function, whose promise it would take for a cleanup", cx);
        }
        let Some(captures) = Captures::of(function, self.call) else { return };
        for member in captures.refs_read_in_cleanup().into_iter().filter(|_| self.is_effect) {
            cx.report(
                jslint_lint::syntax::name_span(member),
                format!("`{}` will likely have changed when this cleanup runs.", excerpt(member.text())),
            )
            .help("Copy it to a variable inside the effect.");
        }
        let writes = captures.lost_writes();
        for (name, value) in &writes {
            cx.report(*value, format!("What is assigned to `{name}` here is lost at the next render."))
                .help("Keep it in a `useRef`.");
        }
        match list {
            _ if !writes.is_empty() || is_automatic => {}
            Some(list) => self.check_list(list, &captures, cx),
            None => self.check_endless(function, &captures, cx),
        }
    }

    /// An effect with no list that sets state runs again after each time.
    fn check_endless(&self, function: Node<'p>, captures: &Captures<'p>, cx: &Context<'p>) {
        let Some(setter) = captures.setter_called_in(function) else { return };
        let text = format!("[{}]", captures.compare(&[], self.is_effect).wanted.join(", "));
        let callback = self.call.call_parts().and_then(|(_, args)| args.last()).filter(|&last| last == function);
        cx.report(
            self.hook,
            self.message(&format!("calls `{setter}` and has no list of dependencies, so it can run without end")),
        )
        .suggest(format!("Add the list `{text}`"), || {
            Some(Rewrite::extend(self.call, [Edit::insert(callback?.wrapped().span().end, format!(", {text}"))]))
        });
    }
}
