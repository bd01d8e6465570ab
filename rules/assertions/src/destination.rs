//! Where an asserted value goes, and what that place asks of it.
//!
//! An assertion can go if its place takes the bare value, and nothing else gets to see the asserted type.

use crate::interchangeable::mentions_any;
use jslint_lint::calls::infers_result;
use jslint_lint::prelude::*;

#[derive(Clone, Copy)]
pub(super) struct Destination<'p> {
    pub wanted: Type<'p>,
    kind: Receiver<'p>,
    /// Whether the value is a part of a literal, or the result of a function, that goes there.
    is_nested: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Receiver<'p> {
    /// An annotation on a variable, a parameter or a field.
    Annotation,
    /// The annotated result of a function.
    Result,
    /// The target of an assignment, which the compiler narrows to what it is given.
    Assignment(Node<'p>),
    Call(Node<'p>),
    Attribute,
}

impl<'p> Destination<'p> {
    /// `None` where the place has no type of its own, or passes the value on.
    pub fn of(assertion: Node<'p>, cx: &Context<'p>) -> Option<Destination<'p>> {
        let (mut carrier, mut is_nested) = (assertion.with_parens(), false);
        let kind = loop {
            let holder = carrier.parent();
            let outer = match holder.view() {
                View::Call { .. } | View::New { .. } if holder.callee() != Some(carrier) => {
                    break Receiver::Call(holder);
                }
                View::Assign { op: None, value, .. } if value == carrier => break Receiver::Assignment(holder),
                View::Variable { .. } | View::Param { .. } | View::Property { .. } if holder.annotation().is_some() => {
                    break Receiver::Annotation;
                }
                View::JsxAttribute { .. } => break Receiver::Attribute,
                View::Property { .. } if holder.parent().is(Tag::Object) && holder.initializer() == Some(carrier) => {
                    holder.parent()
                }
                View::Array { .. } => holder,
                View::Return { .. } | View::Function { .. } => {
                    let function = carrier.enclosing_function()?;
                    if function.annotation().is_some() {
                        break Receiver::Result;
                    }
                    function
                }
                View::Conditional { test, .. } if test != carrier => {
                    carrier = holder.with_parens();
                    continue;
                }
                _ => return None,
            };
            (carrier, is_nested) = (outer.with_parens(), true);
        };
        let wanted = cx.expected_type(assertion).filter(|wanted| wanted.is_known())?;
        Some(Destination { wanted, kind, is_nested })
    }

    /// Whether `value!` could be `value`.
    pub fn takes_missing(self, found: Type<'p>, cx: &Context<'p>) -> bool {
        // Where anything goes, as in `String(id!)`, the `!` is a note to the reader.
        let is_note = self.wanted.is(TypeFlags::ANY) && !found.constrained().is(TypeFlags::UNKNOWN);
        let steers = self.generic_call(cx).is_some_and(|call| infers_result(call, cx));
        let is_handed_over = !self.is_nested && !matches!(self.kind, Receiver::Result | Receiver::Assignment(_));
        is_handed_over && !is_note && !steers && found.is_assignable_to(self.wanted) == Answer::Yes
    }

    /// Whether `value as Claimed` could be `value`.
    pub fn takes_uncast(self, cast: Node<'p>, value: Node<'p>, cx: &Context<'p>) -> bool {
        let (found, claimed) = (cx.type_of(value), cx.type_of(cast));
        !takes_type_from_place(value, claimed, cx)
            && !mentions_any(found)
            && self.is_strict_about(found, claimed, cx)
            && found.is_assignable_to(self.wanted) == Answer::Yes
            && found.excess_property(self.wanted).is_none()
            && !self.steers_call(cast, value, cx)
            && !self.passes_type_on(claimed)
            && !chooses_among_objects(cast, found, cx)
    }

    /// Whether a fit would prove something. With `any` or a type parameter about, it is too easily had.
    fn is_strict_about(self, found: Type<'p>, claimed: Type<'p>, cx: &Context<'p>) -> bool {
        // Such a property may be left out, and still refuse `undefined`.
        if self.is_nested && found.can_be_undefined() && cx.compiler_options().exact_optional_property_types {
            return false;
        }
        match self.kind {
            Receiver::Call(_) if claimed.is(TypeFlags::ANY) && found.may_be(TypeFlags::INSTANTIABLE) => false,
            Receiver::Call(_) if self.wanted.is(TypeFlags::ANY) => !self.is_nested && !claimed.is(TypeFlags::OBJECT),
            Receiver::Call(_) => !(mentions_any(self.wanted) || (claimed.is_constructor() && mentions_any(claimed))),
            _ => !mentions_any(self.wanted) && !claimed.mentions_type_parameter(),
        }
    }

    /// Whether the compiler is bound to take the value too, and to learn nothing from it.
    pub fn surely_takes(self, found: Type<'p>, cx: &Context<'p>) -> bool {
        let has_one_way = match self.kind {
            Receiver::Call(call) => cx.candidate_signatures(call).len() == 1 && self.generic_call(cx).is_none(),
            Receiver::Result => true,
            // These narrow the variable to what it is given.
            Receiver::Annotation | Receiver::Assignment(_) => self.is_nested || !self.wanted.is(TypeFlags::UNION),
            Receiver::Attribute => false,
        };
        has_one_way && found.is_wholly_known() && found.is_assignable_to(self.wanted) == Answer::Yes
    }

    /// The call that it goes to, if that has type arguments to infer.
    fn generic_call(self, cx: &Context<'p>) -> Option<Node<'p>> {
        let Receiver::Call(call) = self.kind else { return None };
        (call.type_args().is_empty() && cx.candidate_signatures(call).any(Signature::is_generic)).then_some(call)
    }

    /// Whether a call may learn a type argument from the cast, or pick an overload by it.
    fn steers_call(self, cast: Node<'p>, value: Node<'p>, cx: &Context<'p>) -> bool {
        let Receiver::Call(call) = self.kind else { return false };
        let position =
            call.invocation().and_then(|(_, args)| args.iter().position(|arg| arg.span().contains(cast.span())));
        let mut wanted = cx.candidate_signatures(call).filter_map(|signature| signature.param_type(position?));
        let has_choice = wanted
            .any(|other| other != self.wanted && cx.type_of(value).is_assignable_to(other) != Answer::Yes)
            && cx.candidate_signatures(call).len() > 1;
        let is_plain = cx.type_of(value).is(TypeFlags::LITERAL) || self.is_nested;
        let infers = |call| matches!(Node::view(call), View::Call { .. }) && (infers_result(call, cx) || !is_plain);
        has_choice || self.generic_call(cx).is_some_and(infers)
    }

    /// An assignment has the type of its right side, and a variable without a type takes that on.
    fn passes_type_on(self, claimed: Type<'p>) -> bool {
        let Receiver::Assignment(assignment) = self.kind else {
            // `const name: string | null = null as string | null` keeps the variable from being narrowed.
            return self.kind == Receiver::Annotation && !self.is_nested && claimed.is(TypeFlags::UNION);
        };
        let is_used = !assignment.with_parens().parent().is(Tag::Statement);
        is_used || self.wanted.is(TypeFlags::ANY) || claimed.is(TypeFlags::ANY)
    }
}

/// Whether the value would have another type without the cast, which is its context.
fn takes_type_from_place<'p>(value: Node<'p>, claimed: Type<'p>, cx: &Context<'p>) -> bool {
    let is_open = |argument: Type<'p>| argument.may_be(TypeFlags::UNKNOWN) || argument.mentions_type_parameter();
    let makes_tuple = value.is(Tag::Array) && !claimed.is(TypeFlags::ANY);
    makes_tuple || (infers_result(value, cx) && cx.type_of(value).type_args().any(is_open))
}

/// What a union of objects expects of one property may suit a member that the rest of the literal does not.
fn chooses_among_objects<'p>(cast: Node<'p>, found: Type<'p>, cx: &Context<'p>) -> bool {
    let property = cast.with_parens().parent();
    let Some(name) = property.name().filter(|_| property.is(Tag::Property)) else { return false };
    let refuses =
        |member: Type<'p>| member.property_type(name).is_some_and(|ty| found.is_assignable_to(ty) != Answer::Yes);
    cx.expected_type(property.parent()).is_some_and(|whole| whole.is(TypeFlags::UNION) && whole.some(refuses))
}
