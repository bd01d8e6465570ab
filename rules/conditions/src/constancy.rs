//! Expressions whose value, or at least whose truth, is the same each time.

use jslint_lint::prelude::*;

pub fn is_constant(node: Node, cx: &Context) -> bool {
    match node.plain() {
        View::Template { parts } | View::Array { elements: parts } => parts.iter().all(|part| is_constant(part, cx)),
        View::Spread { argument } => is_constant(argument, cx),
        View::Unary { op: UnaryOp::Void, .. } => true,
        View::Unary { op: UnaryOp::Not, operand } => has_fixed_truth(operand, cx),
        View::Unary { operand, .. } => is_constant(operand, cx),
        View::Binary { op: BinaryOp::Comma, right: value, .. } | View::Assign { op: None, value, .. } => {
            is_constant(value, cx)
        }
        View::Binary { op, left, right } => {
            op != BinaryOp::In && is_constant(left, cx) && (decides(left, op) || is_constant(right, cx))
        }
        View::Call { callee, args, .. } => {
            cx.is_global_name(callee, "Boolean") && args.first().is_none_or(|first| has_fixed_truth(first, cx))
        }
        View::Function { .. } | View::Object { .. } | View::Class { .. } | View::String { .. } | View::Hole => true,
        _ => node.is_literal() || cx.is_global_name(node, "undefined"),
    }
}

pub fn has_fixed_truth(node: Node, cx: &Context) -> bool {
    match node.plain() {
        View::Template { parts } if parts.iter().step_by(2).any(|text| text.text_value() != Some("")) => true,
        View::Array { .. } | View::New { .. } | View::Unary { op: UnaryOp::Typeof, .. } => true,
        View::Spread { argument: value }
        | View::Binary { op: BinaryOp::Comma, right: value, .. }
        | View::Assign { op: None, value, .. } => has_fixed_truth(value, cx),
        View::Assign { op: Some(op), value, .. } => decides(value, op),
        View::Binary { op, left, right } if op.is_logical() => {
            let is_right_fixed = has_fixed_truth(right, cx);
            // The left side comes last, since it may be a long chain.
            (is_right_fixed && decides(right, op))
                || ((is_right_fixed || decides(left, op)) && has_fixed_truth(left, cx))
        }
        _ => is_constant(node, cx),
    }
}

/// Whether an operand settles an `&&` or an `||` alone.
fn decides(operand: Node, wanted: BinaryOp) -> bool {
    match operand.plain() {
        _ if !matches!(wanted, BinaryOp::And | BinaryOp::Or) => false,
        View::Unary { op: UnaryOp::Void, .. } => wanted == BinaryOp::And,
        View::Binary { op, left, right } => op == wanted && (decides(right, op) || decides(left, op)),
        View::Assign { op, value, .. } => op == Some(wanted) && decides(value, wanted),
        _ => {
            operand.is_literal()
                && Constant::of_literal(operand).is_none_or(Constant::is_truthy) == (wanted == BinaryOp::Or)
        }
    }
}
