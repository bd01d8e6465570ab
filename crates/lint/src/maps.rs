//! Finds the `get` behind a value.

use crate::context::Context;
use jslint_model::{MapGet, Node, TypeFlags};
use jslint_tree::{BinaryOp, Kind, known};

/// How many variables a value is followed through.
const MAX_VARIABLES: u32 = 4;

/// The calls of `get` whose `undefined` an expression would pass on.
pub fn lookups_behind<'p>(value: Node<'p>, cx: &Context<'p>) -> Vec<MapGet<'p>> {
    let mut found = Vec::new();
    collect(value, 0, cx, &mut found);
    found
}

fn collect<'p>(value: Node<'p>, variables: u32, cx: &Context<'p>, found: &mut Vec<MapGet<'p>>) {
    match value.kind() {
        Kind::Paren { inner }
        | Kind::Await { argument: inner }
        | Kind::Assign { op: None, value: inner, .. }
        | Kind::Binary { op: BinaryOp::Or | BinaryOp::Coalesce, right: inner, .. } => {
            collect(value.at(inner), variables, cx, found)
        }
        Kind::Conditional { then, otherwise, .. } => {
            [then, otherwise].into_iter().for_each(|branch| collect(value.at(branch), variables, cx, found))
        }
        Kind::Ident { .. } if variables < MAX_VARIABLES && may_hold_lookup(value, cx) => value
            .assigned_values()
            .into_iter()
            .flatten()
            .for_each(|assigned| collect(assigned, variables + 1, cx, found)),
        _ => found.extend(cx.map_get(value)),
    }
}

/// Spares the walk through the flow graph for a variable that no `get` is ever assigned to.
fn may_hold_lookup<'p>(name: Node<'p>, cx: &Context<'p>) -> bool {
    let is_lookup = |target: Node| {
        target
            .parent()
            .initializer()
            .is_some_and(|value| value.form().is_none() && value.text().contains(known::GET.as_str()))
    };
    let Some((symbol, declaration)) = name.local_symbol().zip(name.local_declaration()) else { return false };
    let is_given_one = || {
        declaration.name_node().is_some_and(is_lookup)
            || name.uses().any(|used| used.has(jslint_tree::Flags::TARGET) && is_lookup(used))
    };
    !symbol.is_assigned() || *cx.lookup_holders.borrow_mut().entry(declaration).or_insert_with(is_given_one)
}

/// A `get` that may have found nothing, if the operand may be its `undefined`.
pub fn unchecked_lookup<'p>(user: Node<'p>, operand: Node<'p>, cx: &Context<'p>) -> Option<MapGet<'p>> {
    let lookups = lookups_behind(operand, cx);
    let may_be_undefined = || cx.operand_type(user, operand).can_be_undefined();
    (!lookups.is_empty() && may_be_undefined()).then(|| lookups.into_iter().find(|get| !get.is_proven()))?
}

/// Of `null` and `undefined`, what the compiler lists for a value but tests that it does not follow have ruled out.
pub fn ruled_out<'p>(value: Node<'p>, cx: &Context<'p>) -> TypeFlags {
    let lookups = lookups_behind(value, cx);
    let of_lookup = |get: &MapGet<'p>| {
        let is_filled = get.is_proven() && get.values().is_none_or(|values| !values.can_be_undefined());
        cx.ruled_out_by_tests(get.call) | if is_filled { TypeFlags::UNDEFINED } else { TypeFlags::empty() }
    };
    lookups.iter().map(of_lookup).reduce(|all, next| all & next).unwrap_or_else(|| cx.ruled_out_by_tests(value))
}

/// Whether it reads a `WeakMap` with `this`: private state, which a constructor sets.
pub fn reads_private_state<'p>(get: MapGet<'p>, cx: &Context<'p>) -> bool {
    matches!(get.key.skip_wrappers().kind(), Kind::This { .. }) && cx.type_of(get.map).is_global(known::WEAK_MAP)
}
