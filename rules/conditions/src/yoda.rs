use jslint_lint::prelude::*;

const DOCS: &str = r#"
A comparison that has the literal on the other side than the config asks for.

## Example

Reported:

```js
export const isRed = (colour) => "red" === colour;
```

Accepted:

```js
export const isRed = (colour) => colour === "red";
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Yoda {
    /// `never` keeps the literal on the right, and `always` on the left.
    when: When,
    /// Accept a test for a range in parentheses, such as `(0 <= a && a < 1)`.
    except_range: bool,
    /// Check only `==` and `===`.
    only_equality: bool,
}

impl Rule for Yoda {
    const META: Meta = Meta::untyped("yoda", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Binary];

    fn read(array: OptionArray) -> OptionArray {
        array.value("when").object()
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::Binary { op, left, right } = node.view() else { return };
        let is_checked = if self.only_equality { op.tests_equal() } else { op.is_equality() || op.is_ordering() };
        let (for_literal, for_other) = if self.when == When::Always { (left, right) } else { (right, left) };
        if !is_checked
            || !is_fixed(for_other)
            || is_fixed(for_literal)
            || (self.except_range && is_range(node.holder()))
        {
            return;
        }
        let side = if self.when == When::Always { "left" } else { "right" };
        cx.report(node, format!("The literal belongs on the {side} of `{}`.", op.text())).fix("Swap the sides", || {
            let mirrored: String = op
                .text()
                .chars()
                .map(|sign| match sign {
                    '<' => '>',
                    '>' => '<',
                    _ => sign,
                })
                .collect();
            let operator = node.operator_span();
            let (before, after) =
                (cx.text(left.span().until(operator)), cx.text(operator.until(right.span_with_casts())));
            (Safety::Safe, Rewrite::with_template(node, &format!("$1{before}{mirrored}{after}$0"), &[left, right]))
        });
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum When {
    #[default]
    Never,
    Always,
}

fn is_fixed(side: Node) -> bool {
    side.is_literal()
        || side.bare().is(Tag::String)
        || side.operand_of(UnaryOp::Minus).is_some_and(|it| matches!(it.tag(), Tag::Number | Tag::BigInt))
}

fn is_range(test: Node) -> bool {
    let View::Binary { op, left, right } = test.plain() else { return false };
    let ascending = |side| match Node::plain(side) {
        View::Binary { op: BinaryOp::Less | BinaryOp::LessEq, left, right } => Some((left, right)),
        _ => None,
    };
    let (Some(first), Some(second)) = (ascending(left), ascending(right)) else { return false };
    let (low, subjects, high) = match op {
        BinaryOp::And => (first.0, (first.1, second.0), second.1),
        BinaryOp::Or => (first.1, (first.0, second.1), second.0),
        _ => return false,
    };
    let number = jslint_lint::constants::constant_number;
    let is_ordered = match (is_fixed(low), is_fixed(high)) {
        (true, true) => low.text_value().zip(high.text_value()).map_or_else(
            || number(low).zip(number(high)).is_some_and(|(low, high)| low <= high),
            |(low, high)| low <= high,
        ),
        (has_low, has_high) => has_low || has_high,
    };
    is_ordered && subjects.0.is_same_place(subjects.1) && stands_in_parens(test)
}

fn stands_in_parens(test: Node) -> bool {
    test.source().token_before(test.span().start).is("(") && test.source().token_after(test.span().end).is(")")
}
