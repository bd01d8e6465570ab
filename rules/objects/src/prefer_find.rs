use jslint_lint::calls::method_call;
use jslint_lint::constants::{constant_number, constant_string, member_name};
use jslint_lint::kinds::is_array;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
`filter` of which only the first result is used.

`find` stops at the first match. It calls the test less often, so the fix is a suggestion.

## Example

Reported:

```ts
export const firstLong = (rows: string[]) => rows.filter((row) => row.length > 9)[0];
```

Accepted:

```ts
export const firstLong = (rows: string[]) => rows.find((row) => row.length > 9);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PreferFind {}

impl Rule for PreferFind {
    const META: Meta =
        Meta::typed("prefer-find", DOCS).fix(Safety::Suggestion).counterparts(&["@typescript-eslint/prefer-find"]);
    const NODES: &[Tag] = &[Tag::Index, Tag::Call];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some(results) = takes_first(node, cx).filter(|&results| is_filtered(results, cx)) else { return };
        let call = results.skip_parens();
        let find = call.invocation().filter(|_| !call.has(Flags::IN_CHAIN)).and_then(|(callee, args)| {
            Code::expression("$0.find($1)", &[Code::of(callee.object()?), Code::of(only(args.iter())?)])
        });
        cx.report(node, "Only the first result of `filter` is used.")
            .suggest("Use `find`", || find.and_then(|code| Rewrite::replace(node, code)));
    }
}

/// The object of `[0]` or `.at(0)`.
fn takes_first<'p>(node: Node<'p>, cx: &Context<'p>) -> Option<Node<'p>> {
    if let View::Index { object, .. } = node.view() {
        return (!node.has(Flags::OPTIONAL) && member_name(node) == Some("0")).then_some(object);
    }
    let (callee, args) =
        node.invocation().filter(|(callee, _)| member_name(*callee) == Some("at") && !callee.has(Flags::OPTIONAL))?;
    let position = only(args.iter())?;
    let number =
        constant_number(position).or_else(|| constant_string(position).map(|text| text.parse().unwrap_or(f64::NAN)))?;
    method_call(node, cx).and(callee.object()).filter(|_| number.is_nan() || number.trunc() == 0.0)
}

fn is_filtered<'p>(value: Node<'p>, cx: &Context<'p>) -> bool {
    let value = value.skip_parens();
    match value.view() {
        View::Binary { op: BinaryOp::Comma, right, .. } => is_filtered(right, cx),
        View::Conditional { then, otherwise, .. } => is_filtered(then, cx) && is_filtered(otherwise, cx),
        _ => {
            !value.has(Flags::OPTIONAL)
                && method_call(value, cx)
                    .is_some_and(|(array, name)| name == "filter" && is_array(cx.type_of(array).non_nullish()))
        }
    }
}
