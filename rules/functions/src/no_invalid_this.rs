use jslint_lint::prelude::*;
use jslint_lint::roles::has_default_this;

const DOCS: &str = r#"
`this` where it is `undefined`: in a strict function that is no method and no constructor.

## Example

Reported:

```js
export function depth() { return this.metres; }
```

Accepted:

```js
export const berth = { depth() { return this.metres; } };
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoInvalidThis {
    /// Take a function whose name starts with a capital for a constructor.
    cap_is_constructor: bool,
}

impl Default for NoInvalidThis {
    fn default() -> Self {
        NoInvalidThis { cap_is_constructor: true }
    }
}

impl Rule for NoInvalidThis {
    const META: Meta = Meta::untyped("no-invalid-this", Peer::Both, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::This];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let owner = node.this_owner();
        let is_invalid = match owner.tag() {
            Tag::File => cx.source_type() == SourceType::Module,
            Tag::Function if owner.is_function() => {
                cx.is_strict(node.scope())
                    && *cx.once(has_default_this, (owner, usize::from(self.cap_is_constructor)), || {
                        has_default_this(owner, self.cap_is_constructor)
                    })
            }
            _ => false,
        };
        if is_invalid {
            cx.report(node, "`this` has no object here.");
        }
    }
}
