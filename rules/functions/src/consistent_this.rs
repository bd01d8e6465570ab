use jslint_lint::prelude::*;

const DOCS: &str = r#"
An alias for `this` under another name than the config's, or that name for something else.

## Example

Reported:

```js
export function moor() { const self = this; return self; }
```

Accepted:

```js
export function moor() { const that = this; return that; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ConsistentThis {
    /// The names for `this`.
    aliases: Vec<String>,
}

impl Default for ConsistentThis {
    fn default() -> Self {
        ConsistentThis { aliases: vec!["that".to_owned()] }
    }
}

impl Rule for ConsistentThis {
    const META: Meta = Meta::untyped("consistent-this", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::Variable, Tag::Param, Tag::Assign];

    fn read(array: OptionArray) -> OptionArray {
        array.list("aliases")
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (target, value, is_plain) = match node.plain() {
            View::Variable { target, init, .. } => (target, init, true),
            View::Param { target, .. } if node.parent().is_function() => (target, None, true),
            View::Assign { target, value, op, .. } if !node.has(Flags::TARGET) => (target, Some(value), op.is_none()),
            _ => return,
        };
        let Some(name) = target.plain_name() else { return };
        match (self.aliases.iter().any(|alias| alias == name), value.map(|value| value.is(Tag::This))) {
            (false, Some(true)) => drop(cx.report(node, format!("`{name}` is not the config's name for `this`."))),
            (true, Some(true)) if is_plain => {}
            (true, None) if !target.variable().is_some_and(never_gets_this) => {}
            (true, _) => drop(cx.report(
                if node.is(Tag::Param) { node.parent().function_span() } else { node.span() },
                format!("`{name}` is the name for `this`, and does not get it here."),
            )),
            _ => {}
        }
    }
}

/// An arrow or a block has no `this` of its own, so a name that it declares is left alone.
fn never_gets_this(variable: Variable) -> bool {
    let scope = variable.scope();
    let has_own_this =
        matches!(scope.kind(), ScopeKind::Top | ScopeKind::Function) && scope.node().form() != Some(Form::Arrow);
    let stores_this = |write: Reference| match write.node().holder().plain() {
        View::Assign { op: None, value, .. } => write.scope() == scope && value.is(Tag::This),
        _ => false,
    };
    has_own_this && !variable.writes().any(stores_this)
}
