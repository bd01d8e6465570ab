use jslint_lint::prelude::*;

const DOCS: &str = r#"
A comparison of `typeof` with something that it never gives.

## Example

Reported:

```js
export const isText = (value) => typeof value === "strnig";
```

Accepted:

```js
export const isText = (value) => typeof value === "string";
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ValidTypeof {
    /// Also report a comparison with anything but a string or another `typeof`.
    require_string_literals: bool,
}

impl Rule for ValidTypeof {
    const META: Meta = Meta::untyped("valid-typeof", Peer::Eslint, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Binary];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::Binary { op, left, right } = node.plain() else { return };
        for (_, other) in [(left, right), (right, left)]
            .into_iter()
            .filter(|(side, _)| op.is_equality() && side.operand_of(UnaryOp::Typeof).is_some())
        {
            if cx.is_global_name(other, "undefined") {
                cx.report(other, "`typeof` gives the string, and never `undefined` itself.")
                    .suggest("Put it in quotes", || Rewrite::retype(other, [], cx.source.quoted("undefined")));
            } else if other.is_literal() || other.is(Tag::String) {
                if !other.text_value().is_some_and(|text| RESULTS.contains(&text)) {
                    cx.report(other, format!("`typeof` never gives {}.", excerpt(other.text())));
                }
            } else if self.require_string_literals && other.operand_of(UnaryOp::Typeof).is_none() {
                cx.report(other, "Compare `typeof` with a string literal.");
            }
        }
    }
}

const RESULTS: [&str; 8] = ["bigint", "boolean", "function", "number", "object", "string", "symbol", "undefined"];
