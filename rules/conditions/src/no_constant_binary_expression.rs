use crate::constancy::{has_fixed_truth, is_constant};
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A comparison or a logical operator whose result its syntax already decides.

## Example

Reported:

```js
export const isEmpty = (rows) => rows === [];
```

Accepted:

```js
export const isEmpty = (rows) => rows.length === 0;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoConstantBinaryExpression {
    /// Also report `<`, `<=`, `>` and `>=` between two literals.
    check_relational_comparisons: bool,
}

impl Rule for NoConstantBinaryExpression {
    const META: Meta = Meta::untyped("no-constant-binary-expression", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Binary];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::Binary { op, left, right } = node.plain() else { return };
        let (place, fault) = match op {
            BinaryOp::And | BinaryOp::Or if has_fixed_truth(left, cx) => {
                (left, "This is always truthy or always falsy")
            }
            BinaryOp::Coalesce if has_fixed_nullishness(left, cx) => (left, "This is always nullish or never"),
            _ if op.is_equality() && !(is_opaque(left) && is_opaque(right)) => {
                let decided = [(left, right), (right, left)]
                    .into_iter()
                    .find(|&(constant, other)| is_decided(constant, other, op, cx));
                let [is_left_new, is_right_new] = [left, right].map(|side| is_new_object(side, cx));
                match decided {
                    Some((_, other)) => (other, "The comparison always gives the same for this"),
                    None if is_left_new && (is_right_new || !op.is_loose()) => {
                        (left, "This object is new, and so equal to nothing")
                    }
                    None if is_right_new && !op.is_loose() => (right, "This object is new, and so equal to nothing"),
                    None => return,
                }
            }
            _ if self.check_relational_comparisons
                && op.is_ordering()
                && is_plain_constant(left, cx)
                && is_plain_constant(right, cx) =>
            {
                (node, "Both sides are literals")
            }
            _ => return,
        };
        cx.report(place, format!("{fault}, so `{}` decides nothing.", op.text()));
    }
}

const CONSTRUCTORS: &str = "AggregateError Array ArrayBuffer BigInt BigInt64Array BigUint64Array Boolean DataView Date Error \
    EvalError FinalizationRegistry Float32Array Float64Array Function Int16Array Int32Array Int8Array Map Number Object \
    Promise Proxy RangeError ReferenceError RegExp Set SharedArrayBuffer String Symbol SyntaxError TypeError URIError \
    Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakRef WeakSet";

/// The commonest operands, which decide nothing.
fn is_opaque(side: Node) -> bool {
    matches!(side.tag(), Tag::Member | Tag::Index | Tag::String | Tag::Number)
        || (side.is(Tag::Ident) && side.is_local())
}

fn is_nullish(node: Node, cx: &Context) -> bool {
    node.is_nothing() && (!node.is(Tag::Ident) || cx.is_global_name(node, "undefined"))
}

fn is_plain_constant(node: Node, cx: &Context) -> bool {
    let unsigned = [UnaryOp::Minus, UnaryOp::Plus, UnaryOp::Complement]
        .into_iter()
        .find_map(|op| node.operand_of(op))
        .unwrap_or(node);
    unsigned.is_literal() || node.is(Tag::String) || cx.is_global_name(node, "undefined")
}

fn calls(node: Node, names: &[&str], cx: &Context) -> bool {
    matches!(node.plain(), View::Call { callee, .. } if names.iter().any(|name| cx.is_global_name(callee, name)))
}

/// What a sequence or a plain assignment gives.
fn result_of(node: Node) -> Node {
    match node.plain() {
        View::Binary { op: BinaryOp::Comma, right: value, .. } | View::Assign { op: None, value, .. } => {
            result_of(value)
        }
        _ => node,
    }
}

fn is_decided(constant: Node, other: Node, op: BinaryOp, cx: &Context) -> bool {
    let is_boolean = constant.is(Tag::Bool)
        || is_fixed_conversion(constant, cx)
        || constant.operand_of(UnaryOp::Not).is_some_and(|it| has_fixed_truth(it, cx));
    match result_of(other) {
        other if is_nullish(constant, cx) => has_fixed_nullishness(other, cx),
        other if op.is_loose() => is_boolean && loosely_equals_a_fixed_boolean(other, cx),
        other => is_boolean && is_no_varying_boolean(other, cx),
    }
}

fn is_fixed_conversion(node: Node, cx: &Context) -> bool {
    calls(node, &["Boolean"], cx) && has_fixed_truth(node, cx)
}

fn has_fixed_nullishness(node: Node, cx: &Context) -> bool {
    let node = result_of(node);
    match node.plain() {
        View::Binary { op: BinaryOp::Coalesce, right, .. } => {
            !is_nullish(result_of(right), cx) && has_fixed_nullishness(right, cx)
        }
        View::Binary { op, .. } | View::Assign { op: Some(op), .. } => !op.is_logical(),
        View::Unary { .. } | View::Update { .. } | View::New { .. } | View::Array { .. } => true,
        _ => {
            is_written_out(node, cx)
                || node.is(Tag::Template)
                || calls(node, &["Boolean", "String", "Number", "Symbol", "BigInt"], cx)
        }
    }
}

fn is_written_out(node: Node, cx: &Context) -> bool {
    matches!(node.tag(), Tag::Object | Tag::Function | Tag::Class | Tag::String)
        || node.is_literal()
        || is_nullish(node, cx)
}

fn loosely_equals_a_fixed_boolean(node: Node, cx: &Context) -> bool {
    match node.plain() {
        View::Array { elements } => {
            elements.is_empty() || elements.iter().filter(|it| !matches!(it.tag(), Tag::Spread | Tag::Hole)).count() > 1
        }
        View::Unary { op: UnaryOp::Typeof, .. } => true,
        View::Unary { op: UnaryOp::Not, operand } => has_fixed_truth(operand, cx),
        _ => is_written_out(node, cx) || is_fixed_conversion(node, cx),
    }
}

fn is_no_varying_boolean(node: Node, cx: &Context) -> bool {
    match node.plain() {
        View::Binary { op, .. } | View::Assign { op: Some(op), .. } => op.computes(),
        View::Unary { op: UnaryOp::Not, .. } => is_constant(node, cx),
        View::Unary { op, .. } => op != UnaryOp::Delete,
        View::Update { .. } | View::New { .. } | View::Array { .. } | View::Template { .. } => true,
        _ => {
            is_written_out(node, cx)
                || is_fixed_conversion(node, cx)
                || calls(node, &["String", "Number", "Symbol", "BigInt"], cx)
        }
    }
}

fn is_new_object(node: Node, cx: &Context) -> bool {
    match result_of(node).plain() {
        View::Object { .. } | View::Array { .. } | View::Function { .. } | View::Class { .. } | View::Regex => true,
        // Any other constructor may hand out one object twice.
        View::New { callee, .. } => CONSTRUCTORS.split(' ').any(|name| cx.is_global_name(callee, name)),
        View::Conditional { then, otherwise, .. } => is_new_object(then, cx) && is_new_object(otherwise, cx),
        _ => false,
    }
}
