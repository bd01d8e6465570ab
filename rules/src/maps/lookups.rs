//! Finds the `get` behind a value.

use crate::prelude::*;
use jslint_model::MapGet;

/// The `get` that an expression is, or that a variable was set to and still holds.
pub fn lookup_behind<'p>(value: Node<'p>, cx: &Context<'_, 'p>) -> Option<MapGet<'p>> {
    let call = match value.kind() {
        Kind::Ident { .. } if value.local_symbol()?.is_assigned() => return None,
        Kind::Ident { .. } => value
            .local_declaration()
            .filter(|it| matches!(it.kind(), Kind::Variable { .. }))?
            .initializer()?
            .skip_parens(),
        _ => value,
    };
    cx.as_map_get(call)
}

/// "`ages.get(name)`"
pub fn shown(get: MapGet) -> String {
    format!("`{}`", excerpt(get.call.text()))
}
