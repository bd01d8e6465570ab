use crate::hooks::{Settings, is_hook, is_hook_name, react_name};
use jslint_lint::paths::SegmentId;
use jslint_lint::prelude::*;
use rustc_hash::FxHashSet;

const DOCS: &str = r#"
A hook that is not called on every render in the same order, or that is called outside a component or another hook.

`use` may stand in a condition or a loop. A function from `useEffectEvent` may be used only inside an effect.

## Example

Reported:

```jsx
function Title({ isShown }) {
  if (!isShown) return null;
  const [text] = useState("Shop");
  return <h1>{text}</h1>;
}
```

Accepted:

```jsx
function Title({ isShown }) {
  const [text] = useState("Shop");
  return isShown ? <h1>{text}</h1> : null;
}
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct RulesOfHooks {
    /// The plugin takes this option and makes no use of it. `settings.react-hooks.additionalEffectHooks` names more effects.
    #[serde(rename = "additionalHooks")]
    _additional_hooks: Option<Pattern>,
}

impl Rule for RulesOfHooks {
    const META: Meta = Meta::untyped("react-hooks/rules-of-hooks", Peer::Plugin, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::Call];

    fn check<'p>(&self, call: Node<'p>, cx: &Context<'p>) {
        let Some((hook, _)) = call.call_parts().filter(|&(callee, _)| is_hook(callee)) else { return };
        if react_name(hook) == Some("useEffectEvent") {
            check_effect_event(call, cx);
        }
        let (owner, is_use) = (CodePath::owner_of(call), react_name(hook) == Some("use"));
        let path = cx.path_of(owner);
        // Its first name runs before anything in the call can throw.
        let start = hook.object().map_or(hook, Node::bare).id;
        let places: Vec<_> = (0..path.segments.len()).filter(|&id| path.segments[id].nodes.contains(&start)).collect();
        if places.is_empty() {
            return;
        }
        let report = |fault: &str| drop(cx.report(hook, format!("`{}` {fault}.", excerpt(hook.text()))));
        let around = || call.ancestors().take_while(|&outer| outer != owner);
        if is_use && call.ancestors().any(|outer| outer.is(Tag::Try)) {
            report("cannot be called inside a `try`");
        }
        let is_repeated = around().any(|outer| outer.is(Tag::DoWhile))
            || places.iter().any(|&id| reached(&path, &path.segments[id].next, &[]).contains(&id));
        if is_repeated && !is_use {
            report("is called in a loop, so the order of the hooks can differ between renders");
        }
        if is_component_or_hook(owner) {
            if owner.has(Flags::ASYNC) {
                report("cannot be called in an `async` function");
            }
            let without_it = reached(&path, &[0], &places);
            if !is_repeated && !is_use && path.returning.iter().any(|end| without_it.contains(end)) {
                report("is called on some renders and not on others");
            }
        } else if owner.parent().is(Tag::Class) || owner.holder().parent().is(Tag::Class) {
            report("cannot be called in a class");
        } else if let Some(name) = name_of(owner) {
            report(&format!(
                "is called in `{}`, which is named like neither a component nor a hook",
                excerpt(name.text())
            ));
        } else if owner.is(Tag::File) {
            report("cannot be called at the top of a module");
        } else if !is_use && owner.ancestors().any(is_component_or_hook) {
            report("cannot be called in a callback");
        }
    }
}

/// The segments that can be reached from some, without passing through others.
fn reached(path: &CodePath, starts: &[SegmentId], closed: &[SegmentId]) -> FxHashSet<SegmentId> {
    let (mut waiting, mut seen) = (starts.to_vec(), FxHashSet::default());
    while let Some(id) = waiting.pop() {
        if !closed.contains(&id) && seen.insert(id) {
            waiting.extend(&path.segments[id].next);
        }
    }
    seen
}

/// The name that a function has, or is given by its place.
fn name_of(function: Node<'_>) -> Option<Node<'_>> {
    let of_place = || match function.holder().plain() {
        View::Variable { target, .. }
        | View::Assign { op: None, target, .. }
        | View::Param { target, .. }
        | View::Element { target, .. } => Some(target),
        View::Property { key, .. } if function.holder().parent().is(Tag::Object) => Some(key),
        _ => None,
    };
    let is_named = function.is(Tag::Function) && !function.parent().is(Tag::Class);
    is_named.then(|| function.name_node().or_else(of_place))?.filter(|name| !name.is(Tag::ComputedKey))
}

fn is_component_or_hook(function: Node) -> bool {
    let is_fit = |name: Node| match name.name().filter(|_| !name.is(Tag::Member)) {
        Some(word) => word.as_str().starts_with(|c: char| c.is_ascii_uppercase()) || is_hook_name(word.as_str()),
        None => is_hook(name),
    };
    let is_wrapped = || {
        function
            .passed_to()
            .and_then(|(call, _)| react_name(call.callee()?))
            .is_some_and(|name| matches!(name, "forwardRef" | "memo"))
    };
    function.is(Tag::Function) && name_of(function).map_or_else(is_wrapped, is_fit)
}

fn check_effect_event<'p>(call: Node<'p>, cx: &Context<'p>) {
    let holder = call.holder();
    if !matches!(holder.tag(), Tag::Variable | Tag::Statement) {
        cx.report(call, "What `useEffectEvent` gives can only be stored in a variable.");
    }
    let settings = Settings::of(cx);
    let is_effect = |outer: Node| {
        outer.call_parts().and_then(|(callee, _)| react_name(callee)).is_some_and(|name| {
            matches!(name, "useEffect" | "useLayoutEffect" | "useInsertionEffect" | "useEffectEvent")
                || settings.is_effect(name)
        })
    };
    let variable = holder
        .name_node()
        .filter(|_| holder.is(Tag::Variable) && call.ancestors().any(is_component_or_hook))
        .and_then(Node::variable);
    for used in variable.into_iter().flat_map(Variable::references).filter(|it| it.is_read()).map(Reference::node) {
        if !used.ancestors().any(is_effect) {
            cx.report(
                used,
                format!(
                    "`{}` comes from `useEffectEvent`, and can be used only in an effect of this component.",
                    used.text()
                ),
            );
        }
    }
}
