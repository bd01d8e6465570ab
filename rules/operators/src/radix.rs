use jslint_lint::prelude::*;

const DOCS: &str = r#"
`parseInt` with no radix, or with one that is none.

## Example

Reported:

```js
export const depth = parseInt(process.argv[2]);
```

Accepted:

```js
export const depth = parseInt(process.argv[2], 10);
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Radix {
    /// Has no effect. ESLint still takes `always` and `as-needed`.
    when: Option<String>,
}

impl Rule for Radix {
    const META: Meta = Meta::untyped("radix", Peer::Eslint, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Call];
    const NAMES: &[&str] = &["parseInt"];

    fn read(array: OptionArray) -> OptionArray {
        array.value("when")
    }

    fn check<'p>(&self, call: Node<'p>, cx: &Context<'p>) {
        let Some((_, args)) = call.call_parts().filter(|&(callee, _)| {
            cx.is_global_name(callee, "parseInt")
                || (callee.is_member_of("Number", "parseInt") && cx.means_global(callee, "Number.parseInt"))
        }) else {
            return;
        };
        if args.iter().take(2).any(|it| it.is(Tag::Spread)) {
            return;
        }
        let is_wrong = |radix: Node| {
            let unsigned = radix
                .operand_of(UnaryOp::Minus)
                .or(radix.operand_of(UnaryOp::Plus))
                .filter(|it| it.is(Tag::Number))
                .unwrap_or(radix);
            let is_right = !unsigned.is(Tag::BigInt)
                && jslint_lint::constants::constant_number(radix)
                    .is_some_and(|it| it.fract() == 0.0 && (2.0..=36.0).contains(&it));
            radix.is_free_name("undefined") || (unsigned.is_literal() && !is_right)
        };
        match (args.get(0), args.get(1)) {
            (None, _) => drop(cx.report(call, "`parseInt` has nothing to parse.")),
            (Some(text), None) => drop(
                cx.report(call, "Without a radix, `parseInt` guesses it from the text.")
                    .suggest("Add the radix 10", || {
                        Rewrite::extend(call, [Edit::insert(text.wrapped().span().end, ", 10")])
                    }),
            ),
            (_, Some(radix)) if is_wrong(radix) => drop(cx.report(call, "A radix is a whole number from 2 to 36.")),
            _ => {}
        }
    }
}
