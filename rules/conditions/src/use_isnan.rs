use jslint_lint::prelude::*;

const DOCS: &str = r#"
A comparison with `NaN`, which is equal to nothing.

## Example

Reported:

```js
export const isBad = (value) => value === NaN;
```

Accepted:

```js
export const isBad = (value) => Number.isNaN(value);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct UseIsnan {
    /// Also report it in a `switch`.
    enforce_for_switch_case: bool,
    /// Also report it as the argument of `indexOf` and `lastIndexOf`.
    enforce_for_index_of: bool,
}

impl Default for UseIsnan {
    fn default() -> Self {
        UseIsnan { enforce_for_switch_case: true, enforce_for_index_of: false }
    }
}

impl Rule for UseIsnan {
    const META: Meta = Meta::untyped("use-isnan", Peer::Eslint, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Binary, Tag::Switch, Tag::Call];
    const NAMES: &[&str] = &["indexOf", "lastIndexOf"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        match node.plain() {
            View::Binary { op, left, right }
                if (op.is_equality() || op.is_ordering()) && (is_nan(left, cx) || is_nan(right, cx)) =>
            {
                let (nan, other) = if is_nan(left, cx) { (left, right) } else { (right, left) };
                let template = if op.tests_equal() { "Number.isNaN($0)" } else { "!Number.isNaN($0)" };
                cx.report(node, "A comparison with `NaN` always gives the same.").suggest("Use `Number.isNaN`", || {
                    (op.is_equality() && !nan.is(Tag::Binary))
                        .then(|| Rewrite::with_template(node, template, &[other]))?
                });
            }
            View::Switch { discriminant, cases } if self.enforce_for_switch_case => {
                if is_nan(discriminant, cx) {
                    cx.report(node, "`NaN` matches no case.");
                }
                for case in cases.iter().filter(|case| case.test().is_some_and(|test| is_nan(test, cx))) {
                    cx.report(case, "`case NaN` never matches.");
                }
            }
            _ if self.enforce_for_index_of
                && let Some((list, method @ ("indexOf" | "lastIndexOf"), args)) = node.method_parts()
                && args.len() <= 2
                && args.first().is_some_and(|it| is_nan(it, cx)) =>
            {
                let template =
                    if method == "indexOf" { "$0.findIndex(Number.isNaN)" } else { "$0.findLastIndex(Number.isNaN)" };
                let is_plain = args.only().is_some_and(|it| !it.is(Tag::Binary));
                let template =
                    if node.has(Flags::IN_CHAIN) { template.replacen('.', "?.", 1) } else { template.to_owned() };
                cx.report(node, format!("`{method}` never finds `NaN`.")).suggest("Search with `Number.isNaN`", || {
                    is_plain.then(|| Rewrite::with_template(node, &template, &[list]))?
                });
            }
            _ => {}
        }
    }
}

fn is_nan(node: Node, cx: &Context) -> bool {
    let last = if let View::Binary { op: BinaryOp::Comma, right, .. } = node.plain() { right } else { node };
    cx.is_global_name(last, "NaN") || (last.is_member_of("Number", "NaN") && cx.means_global(last, "Number.NaN"))
}
