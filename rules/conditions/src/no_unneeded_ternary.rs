use jslint_lint::prelude::*;

const DOCS: &str = r#"
A conditional that only turns its test into a boolean, or that `||` could replace.

## Example

Reported:

```js
export const isEmpty = (rows) => (rows.length === 0 ? true : false);
```

Accepted:

```js
export const isEmpty = (rows) => rows.length === 0;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUnneededTernary {
    /// Accept `a ? a : b`.
    default_assignment: bool,
}

impl Default for NoUnneededTernary {
    fn default() -> Self {
        NoUnneededTernary { default_assignment: true }
    }
}

impl Rule for NoUnneededTernary {
    const META: Meta = Meta::untyped("no-unneeded-ternary", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Conditional];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::Conditional { test, then, otherwise } = node.plain() else { return };
        if let (View::Bool { value: when_true }, View::Bool { value: when_false }) = (then.view(), otherwise.view()) {
            cx.report(node, "This conditional only gives booleans.").fix("Use the test itself", || {
                let rewrite = if when_true != when_false {
                    as_boolean(node, test, when_true)
                } else {
                    test.is(Tag::Ident).then(|| Rewrite::unwrap(node, then)).flatten()
                };
                (Safety::Safe, rewrite)
            });
        } else if !self.default_assignment && test.plain_name().is_some_and(|name| then.is_name(name)) {
            cx.report(node, "This conditional only gives a default.").fix("Use `||`", || {
                (Safety::Safe, Rewrite::with_template(node, "$0 || $1", &[test.wrapped(), otherwise.wrapped()]))
            });
        }
    }
}

fn as_boolean(node: Node, test: Node, keeps_sense: bool) -> Option<Rewrite> {
    let compares =
        |op: BinaryOp| op.is_equality() || op.is_ordering() || matches!(op, BinaryOp::In | BinaryOp::Instanceof);
    match test.view() {
        View::Binary { op, left, right } if op.is_equality() && !keeps_sense => {
            let opposite = format!("{}{}", if op.tests_equal() { "!" } else { "=" }, &op.text()[1..]);
            Rewrite::with_template(node, &format!("$0 {opposite} $1"), &[left, right])
        }
        _ if !keeps_sense => Rewrite::with_template(node, "!$0", &[test]),
        _ if test.binary_op().is_some_and(compares) || test.operand_of(UnaryOp::Not).is_some() => {
            Rewrite::unwrap(node, test)
        }
        _ => Rewrite::with_template(node, "!!$0", &[test]),
    }
}
