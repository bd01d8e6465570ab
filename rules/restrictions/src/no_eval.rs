use jslint_lint::prelude::*;

const DOCS: &str = r#"
`eval`, which runs text as code.

## Example

Reported:

```js
export const depth = eval("2 + 2");
```

Accepted:

```js
export const depth = JSON.parse("4");
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoEval {
    /// Accept any use but a plain call, which alone sees local names.
    allow_indirect: bool,
}

impl Rule for NoEval {
    const META: Meta = Meta::untyped("no-eval", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::Ident, Tag::Member, Tag::Index];
    const NAMES: &[&str] = &["eval"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let is_eval = if node.is(Tag::Index) {
            node.static_name() == Some("eval")
        } else {
            node.name().is_some_and(|name| name.as_str() == "eval")
        };
        if !is_eval {
            return;
        }
        let is_direct = node.is(Tag::Ident) && node.is_called() && !node.holder().has(Flags::OPTIONAL);
        let is_indirect = || {
            node.accessed_object().map_or(node.is_called() || !node.is_local(), |object| {
                crate::global_object::is_global_object(object, cx) || is_global_this(object, cx)
            })
        };
        if is_direct || (!self.allow_indirect && is_indirect()) {
            cx.report(jslint_lint::syntax::name_span(node), "`eval` runs text as code.");
        }
    }
}

fn is_global_this(object: Node, cx: &Context) -> bool {
    let owner = object.this_owner();
    object.is(Tag::This)
        && match owner.tag() {
            Tag::File => cx.source_type() == SourceType::Script,
            _ => {
                owner.is_function()
                    && !cx.is_strict(object.scope())
                    && jslint_lint::roles::has_default_this(owner, true)
            }
        }
}
