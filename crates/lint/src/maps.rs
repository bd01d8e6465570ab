//! Finds the `get` behind a value.

use crate::context::Context;
use crate::prelude::*;

/// How many variables a value is followed through.
const MAX_VARIABLES: u32 = 4;

/// The values that a variable may hold where it is read.
type ValuesOf<'a, 'p> = &'a dyn Fn(Node<'p>) -> Vec<Node<'p>>;

/// The calls of `get` whose `undefined` an expression would pass on.
pub fn lookups_behind<'p>(value: Node<'p>, cx: &Context<'p>) -> Vec<MapGet<'p>> {
    collect(value, 0, &|name| name.assigned_values().into_iter().flatten().collect(), cx)
}

fn collect<'p>(value: Node<'p>, variables: u32, values_of: ValuesOf<'_, 'p>, cx: &Context<'p>) -> Vec<MapGet<'p>> {
    let behind = |inner| collect(inner, variables, values_of, cx);
    match value.view() {
        View::Paren { inner }
        | View::Await { argument: inner }
        | View::Assign { op: None, value: inner, .. }
        | View::Binary { op: BinaryOp::Or | BinaryOp::Coalesce, right: inner, .. } => behind(inner),
        View::Conditional { then, otherwise, .. } => [behind(then), behind(otherwise)].concat(),
        View::Ident { .. } if may_hold_lookup(value, variables, cx) => {
            values_of(value).into_iter().flat_map(|held| collect(held, variables + 1, values_of, cx)).collect()
        }
        _ => cx.map_get(value).into_iter().collect(),
    }
}

/// Spares the walk through the flow graph for a variable that no `get` is ever assigned to.
fn may_hold_lookup<'p>(name: Node<'p>, variables: u32, cx: &Context<'p>) -> bool {
    let Some(declaration) = name.local_declaration().filter(|_| variables < MAX_VARIABLES) else { return false };
    let is_lookup = |holder: Node<'p>| holder.initializer().is_some_and(|it| may_be_lookup(it, variables + 1, cx));
    let is_declared_with_one = || declaration.is(Tag::Variable) && is_lookup(declaration);
    let is_given_one =
        || is_declared_with_one() || name.uses().any(|used| used.has(Flags::TARGET) && is_lookup(used.parent()));
    match name.is_reassigned() {
        true => *cx.once(may_be_lookup, (declaration, variables as usize), is_given_one),
        false => is_declared_with_one(),
    }
}

/// The same steps as in `collect`, by syntax alone.
fn may_be_lookup<'p>(value: Node<'p>, variables: u32, cx: &Context<'p>) -> bool {
    let is_it = |inner| may_be_lookup(inner, variables, cx);
    match value.view() {
        View::Paren { inner }
        | View::Await { argument: inner }
        | View::Assign { op: None, value: inner, .. }
        | View::Binary { op: BinaryOp::Or | BinaryOp::Coalesce, right: inner, .. } => is_it(inner),
        View::Conditional { then, otherwise, .. } => is_it(then) || is_it(otherwise),
        View::Ident { .. } => may_hold_lookup(value, variables, cx),
        _ => value.callee().is_some_and(|callee| callee.name() == Some(known::GET)),
    }
}

/// A `get` that may have found nothing, if the operand may be its `undefined`.
pub fn unchecked_lookup<'p>(user: Node<'p>, operand: Node<'p>, cx: &Context<'p>) -> Option<MapGet<'p>> {
    let lookups = lookups_behind(operand, cx);
    if lookups.is_empty() {
        return None;
    }
    // `any` swallows the `undefined`, so narrowing cannot tell whether a test has ruled it out.
    let is_swallowed = |get: &MapGet<'p>| cx.type_of(get.call).is(TypeFlags::ANY | TypeFlags::NOT_KNOWN);
    let unchecked = match () {
        _ if cx.operand_type(user, operand).can_be_undefined() => lookups,
        _ if !lookups.iter().any(is_swallowed) => return None,
        _ => {
            let untested = collect(operand, 0, &|name| cx.untested_values(name), cx);
            untested.into_iter().filter(|get| is_swallowed(get) && get.is_built_in()).collect()
        }
    };
    unchecked.into_iter().find(|get| !get.is_proven())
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

/// Whether it reads a `WeakMap` of private state: with `this`, or from one that a constructor fills under `this`.
pub fn reads_private_state<'p>(get: MapGet<'p>, cx: &Context<'p>) -> bool {
    let is_this = |key: Node| key.skip_wrappers().is(Tag::This);
    let is_filled_by_constructor = |map: Node| {
        let set = Some(map.parent()).filter(|method| method.name() == Some(known::SET)).and_then(Node::called_by);
        set.and_then(|call| call.invocation()?.1.get(0)).is_some_and(is_this)
            && map.enclosing_function().and_then(Node::form) == Some(Form::Constructor)
    };
    cx.type_of(get.map).is_global(known::WEAK_MAP) && (is_this(get.key) || get.map.uses().any(is_filled_by_constructor))
}
