use jslint_lint::prelude::*;

const DOCS: &str = r#"
A call of `Math`, `JSON` or another global that is no function.

## Example

Reported:

```js
export const text = JSON({});
```

Accepted:

```js
export const text = JSON.stringify({});
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoObjCalls {}

impl Rule for NoObjCalls {
    const META: Meta = Meta::untyped("no-obj-calls", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Call, Tag::New];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if let Some(name) = node.callee().and_then(|callee| namespace_in(callee, MAX_ALIASES, cx)) {
            cx.report(node, format!("`{name}` is no function, so this throws."));
        }
    }
}

const NAMESPACES: [&str; 6] = ["Atomics", "Intl", "JSON", "Math", "Reflect", "Temporal"];

/// How many variables a callee is followed through.
const MAX_ALIASES: usize = 3;

fn namespace_in(value: Node, aliases: usize, cx: &Context) -> Option<&'static str> {
    let value = value.bare();
    match value.plain() {
        View::Conditional { then: first, otherwise: second, .. }
        | View::Binary { op: BinaryOp::Or | BinaryOp::Coalesce, left: first, right: second } => {
            namespace_in(first, aliases, cx).or_else(|| namespace_in(second, aliases, cx))
        }
        View::Ident { .. } if value.is_local() => {
            let declaration = value.local_declaration().filter(|it| it.is(Tag::Variable))?;
            namespace_in(declaration.initializer()?, aliases.checked_sub(1)?, cx)
        }
        _ => {
            let name = value.plain_name().or(value.static_name())?;
            NAMESPACES.into_iter().find(|&it| it == name && cx.means_global(value, it))
        }
    }
}
