//! Finds the `get` behind a value.

use crate::context::Context;
use jslint_model::{MapGet, Node};
use jslint_tree::Kind;

/// The `get` that an expression is, or that a variable was set to and still holds.
pub fn lookup_behind<'p>(value: Node<'p>, cx: &Context<'p>) -> Option<MapGet<'p>> {
    let call = match value.kind() {
        Kind::Ident { .. } if value.local_symbol()?.is_assigned() => return None,
        Kind::Ident { .. } => value
            .local_declaration()
            .filter(|node| matches!(node.kind(), Kind::Variable { .. }))?
            .initializer()?
            .skip_parens(),
        _ => value,
    };
    cx.map_get(call)
}

/// Whether the operand may be the `undefined` of a `get` that found nothing.
pub fn is_unchecked<'p>(user: Node<'p>, operand: Node<'p>, cx: &Context<'p>) -> bool {
    lookup_behind(operand, cx).is_some_and(|get| cx.operand_type(user, operand).can_be_undefined() && !get.is_proven())
}
