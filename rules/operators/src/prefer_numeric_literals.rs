use jslint_lint::prelude::*;

const DOCS: &str = r#"
`parseInt` of a constant in base 2, 8 or 16, where a literal would do.

## Example

Reported:

```js
export const mask = parseInt("111", 2);
```

Accepted:

```js
export const mask = 0b111;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PreferNumericLiterals {}

impl Rule for PreferNumericLiterals {
    const META: Meta = Meta::untyped("prefer-numeric-literals", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Call];
    const NAMES: &[&str] = &["parseInt"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((callee, args)) = node.call_parts().filter(|(_, args)| args.len() == 2) else { return };
        let (Some(digits), Some(radix)) =
            (args.get(0).and_then(Expressions::text_value), args.get(1).and_then(Expressions::number_value))
        else {
            return;
        };
        let Some((_, prefix)) = [(2.0, "0b"), (8.0, "0o"), (16.0, "0x")].into_iter().find(|it| it.0 == radix) else {
            return;
        };
        if cx.means_global(callee, "parseInt") || cx.means_global(callee, "Number.parseInt") {
            let is_valid = !digits.is_empty() && digits.chars().all(|digit| digit.is_digit(radix as u32));
            cx.report(node, format!("Write this as a literal with `{prefix}`.")).fix("Write a literal", || {
                // The compiler refuses a test of a literal.
                let safety = Safety::Safe.only_if(!jslint_lint::uses::is_tested(node));
                (safety, is_valid.then(|| Rewrite::retype(node, [], format!("{prefix}{digits}"))).flatten())
            });
        }
    }
}
