//! Values that may be missing at run time, though their type says that they are not.

use crate::asserted::is_asserted_present;
use crate::prelude::*;
use crate::uses::{links_back, previous_link};

/// How many variables and operators a value is followed through.
const MAX_DEPTH: u32 = 8;
const MAX_ASSIGNMENTS: usize = 16;

pub fn overpromises<'p>(value: Node<'p>, cx: &Context<'p>) -> bool {
    follow(value, 0, cx) || is_asserted_present(value, cx)
}

/// Whether it is something that the platform's types declare, and that an older or a restricted one may lack.
pub fn is_feature<'p>(value: Node<'p>, cx: &Context<'p>) -> bool {
    let is_platforms = |declaration: Node| {
        matches!(declaration.source().origin(), Origin::Lib | Origin::Embedded) || is_in_platform_package(declaration)
    };
    let value = crate::constants::constant_of(value);
    let declaration = match value.local_declaration() {
        // `const { clipboard } = navigator`
        Some(element) => cx.accessed_property(element).and_then(Property::declaration),
        None if value.object().is_some() => cx.accessed_property(value).and_then(Property::declaration),
        None => cx.symbol_at(value).and_then(|symbol| symbol.declaration()),
    };
    declaration.is_some_and(is_platforms)
}

fn is_in_platform_package(declaration: Node) -> bool {
    let is_package = |folder: &std::path::Path| {
        ["@types/node", "@types/web", "undici-types", "bun-types"].iter().any(|name| folder.ends_with(name))
    };
    declaration.source().origin() == Origin::Package && declaration.source().path().ancestors().any(is_package)
}

/// Whether a fix may take a value to be there because its type says so.
pub fn is_surely_there<'p>(value: Node<'p>, cx: &Context<'p>) -> bool {
    !overpromises(value, cx) && !is_feature(value, cx)
}

fn follow<'p>(value: Node<'p>, depth: u32, cx: &Context<'p>) -> bool {
    let of = |inner| depth < MAX_DEPTH && follow(inner, depth + 1, cx);
    // `const name = users[0]?.name` passes the `undefined` on.
    let stops_early = || links_back(value).any(|link| link.has(Flags::OPTIONAL) && previous_link(link).is_some_and(of));
    match value.view() {
        View::Paren { inner }
        | View::Await { argument: inner }
        | View::Cast { expression: inner, .. }
        | View::NonNull { expression: inner }
        | View::Assign { value: inner, .. } => of(inner),
        View::Conditional { then: left, otherwise: right, .. } | View::Binary { left, right, .. } => {
            of(left) || of(right)
        }
        _ if depth > 0 && value.has(Flags::IN_CHAIN) && stops_early() => true,
        View::Member { object, .. } | View::Index { object, .. } => match cx.accessed_property(value) {
            Some(property) => property.ty().can_be_nullish() && (of(object) || may_be_cleared(value, property, cx)),
            None => true,
        },
        View::Ident { .. } => {
            let Some(declaration) = value.local_declaration() else { return false };
            let is_unset = matches!(declaration.view(), View::Variable { init: None, .. })
                && declaration.enclosing_function() != value.enclosing_function();
            let mut assigned = value.uses().filter(|used| used.has(Flags::TARGET)).take(MAX_ASSIGNMENTS);
            value.is_reassigned_in_closure()
                || (is_unset && !declaration.has(Flags::CONST))
                || is_loosely_destructured(declaration, &of, cx)
                || declaration.initializer().is_some_and(of)
                || (value.is_reassigned() && assigned.any(|target| target.parent().initializer().is_none_or(of)))
        }
        _ => false,
    }
}

fn is_loosely_destructured<'p>(element: Node<'p>, overpromises: &dyn Fn(Node<'p>) -> bool, cx: &Context<'p>) -> bool {
    let View::Element { init: None, .. } = element.view() else { return false };
    let whole = element.parent().parent().initializer();
    // `const [first] = [users[0]]`
    let own_item = whole
        .zip(element.parent().items().position(element))
        .filter(|(whole, _)| whole.is(Tag::Array))
        .and_then(|(whole, position)| whole.items().get(position));
    // `const { tags } = users[0] ?? {}`
    let with_fallback = whole.filter(|whole| whole.skip_parens().is(Tag::Binary));
    !element.has(Flags::REST)
        && (cx.accessed_property(element).is_none() || own_item.or(with_fallback).is_some_and(overpromises))
}

/// The compiler keeps what it knows of a member across calls that may change it.
fn may_be_cleared<'p>(access: Node<'p>, property: Property<'p>, cx: &Context<'p>) -> bool {
    let scope = access.enclosing_function().map_or(0, |function| function.span().start);
    let earlier = access.nodes_before().filter(|node| !node.has(Flags::FROM_DOC));
    let is_read = |node: Node| previous_link(node.parent()) == Some(node);
    let mut since_test =
        earlier.take_while(|node| node.span().start >= scope && (is_read(*node) || !node.is_same_expression(access)));
    let is_built_in = |call| {
        cx.candidate_signatures(call)
            .next()
            .and_then(|signature| signature.declaration())
            .is_some_and(|declaration| matches!(declaration.source().origin(), Origin::Lib | Origin::Embedded))
    };
    let runs_other_code = |node: Node<'p>| {
        matches!(node.tag(), Tag::Await | Tag::Yield) || (node.invocation().is_some() && !is_built_in(node))
    };
    (!property.is_readonly() || property.is_accessor()) && since_test.any(runs_other_code)
}
