//! Values whose `null` or `undefined` a cast or a `!` took away, with nothing that tested for it.

use crate::prelude::*;
use crate::syntax::returned_values;

/// How many variables, members and calls a value is followed through.
const MAX_DEPTH: u32 = 4;
const MAX_SOURCES: usize = 16;

pub fn is_asserted_present<'p>(value: Node<'p>, cx: &Context<'p>) -> bool {
    hides_nullish(value, None, 0, cx)
}

/// With `member`, the question is about that member of the value.
fn hides_nullish<'p>(value: Node<'p>, member: Option<Name>, depth: u32, cx: &Context<'p>) -> bool {
    let of_part = |part| hides_nullish(part, member, depth, cx);
    let of_source = |source, member| depth < MAX_DEPTH && hides_nullish(source, member, depth + 1, cx);
    match value.view() {
        View::Paren { inner }
        | View::Await { argument: inner }
        | View::Satisfies { expression: inner, .. }
        | View::Assign { value: inner, .. }
        | View::Binary { op: BinaryOp::Or | BinaryOp::Coalesce | BinaryOp::Comma, right: inner, .. } => of_part(inner),
        View::Conditional { then, otherwise, .. } => of_part(then) || of_part(otherwise),
        View::Cast { expression, .. } | View::NonNull { expression } => {
            may_be_missing(expression, member, cx) || of_part(expression)
        }
        View::Ident { .. } => value.local_declaration().is_some_and(|declaration| match declaration.view() {
            // `const { next } = node as Linked`
            View::Element { key, .. } => (declaration.parent().parent().initializer())
                .zip(key.unwrap_or(declaration).name())
                .is_some_and(|(whole, name)| of_source(whole, Some(name))),
            _ => {
                let is_promised = member.is_none() && declaration.has(Flags::DEFINITE);
                let written = value.uses().filter(|used| used.has(Flags::TARGET)).map(Node::parent);
                let values =
                    std::iter::once(declaration).chain(written).take(MAX_SOURCES).filter_map(Node::initializer);
                is_promised || values.into_iter().any(|source| of_source(source, member))
            }
        }),
        View::Member { object, .. } | View::Index { object, .. } => {
            let declaration = cx.accessed_property(value).and_then(|property| property.declaration());
            (member.is_none() && declaration.is_some_and(|field| field.has(Flags::DEFINITE)))
                || declaration.and_then(Node::initializer).is_some_and(|source| of_source(source, member))
                || writes_before(value).into_iter().any(|source| of_source(source, member))
                || cx.accessed_name(value).is_some_and(|name| of_source(object, Some(name)))
        }
        // `function first() { return list[0]!; }`
        View::Call { .. } => {
            let function = crate::only(cx.candidate_signatures(value)).and_then(|only| only.declaration());
            let results = function.map(returned_values).unwrap_or_default();
            results.into_iter().take(MAX_SOURCES).any(|result| of_source(result, member))
        }
        _ => false,
    }
}

fn may_be_missing<'p>(operand: Node<'p>, member: Option<Name>, cx: &Context<'p>) -> bool {
    let whole = cx.type_of(operand).constrained();
    let Some(name) = member else { return whole.may_be(TypeFlags::NULLISH | TypeFlags::VOID | TypeFlags::OPAQUE) };
    // `({} as Options).depth`
    whole.non_nullish().property_type(name).is_none_or(|ty| ty.can_be_nullish())
}

/// What the statements just before an access assign to the same member.
fn writes_before<'p>(access: Node<'p>) -> Vec<Node<'p>> {
    let holders = access.ancestors().take_while(|outer| outer.form().is_none());
    let earlier = holders.flat_map(|statement| {
        let siblings = statement.parent().items();
        siblings.iter().take(siblings.position(statement).unwrap_or(0)).rev().take(MAX_SOURCES)
    });
    let written = |statement: Node<'p>| match statement.view() {
        View::Statement { expression, .. } => match expression.view() {
            View::Assign { target, value, .. } => target.is_same_expression(access).then_some(value),
            _ => None,
        },
        _ => None,
    };
    earlier.filter_map(written).collect()
}
