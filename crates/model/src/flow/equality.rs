//! Narrowing by `===` and its kin.

use crate::checker::Checker;
use crate::flow::facts::Facts;
use crate::flow::reference::unwrapped;
use crate::flow::walk::Walk;
use crate::node::Node;
use crate::relate::Relation;
use crate::types::Ty;
use crate::types::flags::TypeFlags;
use jslint_summary::SymbolFlags;
use jslint_tree::{BinaryOp, Kind, UnaryOp, known};

/// How a test of equality came out.
#[derive(Clone, Copy)]
pub(super) struct Outcome {
    is_loose: bool,
    equal: bool,
}

impl Outcome {
    pub fn of(op: BinaryOp, holds: bool) -> Outcome {
        Outcome { is_loose: op.is_loose(), equal: holds == op.tests_equal() }
    }
}

impl<'p> Walk<'_, 'p> {
    pub(super) fn narrow_by_comparison(
        &mut self,
        mut ty: Ty<'p>,
        [left, right]: [Node<'p>; 2],
        outcome: Outcome,
    ) -> Ty<'p> {
        let Outcome { is_loose, equal } = outcome;
        let (checker, sides) = (self.checker, [(unwrapped(left), right), (unwrapped(right), left)]);
        // `typeof value === "string"`
        for (tested, other) in sides {
            if let (Kind::Unary { op: UnaryOp::Typeof, operand }, Kind::String { value }) =
                (tested.kind(), other.skip_parens().kind())
            {
                return self.narrow_by_typeof(ty, unwrapped(tested.at(operand)), value, equal);
            }
        }
        // `value === null`
        if let Some(&(_, other)) = sides.iter().find(|(tested, _)| self.is(*tested)) {
            return checker.narrow_by_equality(ty, checker.check(other), outcome);
        }
        // `box?.size === 1` and `box?.size !== undefined` show that `box` is there.
        if let Some(&(_, other)) = sides.iter().find(|(tested, _)| self.is_in_chain(*tested)) {
            let (value, skipped) =
                (checker.check(other), if is_loose { TypeFlags::NULLISH } else { TypeFlags::UNDEFINED });
            let ran_through =
                value.every(|member| if equal { !member.is(TypeFlags::OPAQUE | skipped) } else { member.is(skipped) });
            ty = if ran_through { checker.non_nullish(ty) } else { ty };
        }
        for (tested, other) in sides {
            // `shape.kind === "circle"`
            if let Some(discriminant) = self.discriminant(tested, ty) {
                let value = checker.check(other);
                let indexed = (equal && !is_loose && !discriminant.is_asserted)
                    .then(|| checker.members_with(ty, discriminant.name, checker.regular(value)))
                    .flatten();
                return indexed.unwrap_or_else(|| {
                    checker.narrow_by_property(ty, discriminant, |ty| checker.narrow_by_equality(ty, value, outcome))
                });
            }
            // `value.constructor === Date`
            if tested.name() == Some(known::CONSTRUCTOR) && tested.object().is_some_and(|object| self.is(object)) {
                return if equal { checker.narrow_by_constructor(ty, checker.check(other)) } else { ty };
            }
            // `isText(value) === true`
            if let (Kind::Bool { value }, None) = (other.kind(), tested.object()) {
                return self.narrow(ty, tested, value == equal);
            }
        }
        ty
    }
}

impl<'p> Checker<'p> {
    /// Whether each member is a plain string or cannot be one, so that a literal can be looked up among them.
    fn is_only_strings(&self, ty: Ty<'p>) -> bool {
        !ty.may_be(TypeFlags::ENUM | TypeFlags::INSTANTIABLE | TypeFlags::INTERSECTION)
    }

    /// The compiler's `narrowTypeByEquality`.
    pub(super) fn narrow_by_equality(&self, ty: Ty<'p>, value: Ty<'p>, outcome: Outcome) -> Ty<'p> {
        let Outcome { is_loose, equal } = outcome;
        if ty.is(TypeFlags::UNCHECKED) {
            return ty;
        }
        if value.is(TypeFlags::NULLISH) {
            let [when_equal, otherwise] = match () {
                _ if is_loose => [Facts::EQ_NULLISH, Facts::NE_NULLISH],
                _ if value.is(TypeFlags::NULL) => [Facts::EQ_NULL, Facts::NE_NULL],
                _ => [Facts::EQ_UNDEFINED, Facts::NE_UNDEFINED],
            };
            return self.narrowed_to_facts(ty, if equal { when_equal } else { otherwise });
        }
        if value.is(TypeFlags::UNCHECKED) {
            // A value that is not known may be one that rules out members.
            return if value.is_known() || value.is_error() || !ty.is(TypeFlags::UNION) { ty } else { value };
        }
        // `size !== "s"` takes one member away. `size !== other`, where `other` has several values, takes none.
        if !equal && value.is(TypeFlags::STRING_LITERAL) && self.is_only_strings(ty) {
            let spellings = [self.regular(value), self.fresh(value)];
            let is_listed = spellings.iter().any(|&spelling| ty.has_member(spelling));
            return if is_listed { self.filter(ty, |member| !spellings.contains(&member)) } else { ty };
        }
        if !equal {
            let is_it = |member: Ty<'p>| {
                member.parts().iter().any(|&part| {
                    self.constraint_or_self(part).is(TypeFlags::UNIT)
                        && self.overlaps(self.constraint_or_self(part), value)
                })
            };
            return if value.is(TypeFlags::UNIT) { self.filter(ty, |member| !is_it(member)) } else { ty };
        }
        // `value === 1`, where `value: unknown`.
        if !is_loose && (ty.is(TypeFlags::UNKNOWN) || ty.some(|member| self.is_empty_anonymous(member))) {
            if value.is(TypeFlags::PRIMITIVE | TypeFlags::NON_PRIMITIVE) || self.is_empty_anonymous(value) {
                return value;
            }
            if value.is(TypeFlags::OBJECT) {
                return self.types.object;
            }
        }
        // `text == 1` can be true.
        let coerces = |ty: Ty<'p>| {
            is_loose
                && ty.is(TypeFlags::NUMBER | TypeFlags::STRING | TypeFlags::BOOLEAN_LITERAL)
                && (value.is(TypeFlags::NUMBER | TypeFlags::STRING) || value == self.types.boolean)
        };
        self.with_literals_of(self.filter(ty, |member| self.overlaps(member, value) || coerces(member)), value)
    }

    /// Replaces each primitive by the literals of its kind that it was found equal to.
    /// The compiler's `replacePrimitivesWithLiterals`.
    pub(super) fn with_literals_of(&self, ty: Ty<'p>, values: Ty<'p>) -> Ty<'p> {
        if !values.may_be(TypeFlags::LITERAL | TypeFlags::PATTERN) {
            return ty;
        }
        let families = [
            (TypeFlags::STRING, TypeFlags::STRING_LIKE),
            (TypeFlags::NUMBER, TypeFlags::NUMBER_LIKE),
            (TypeFlags::BIGINT, TypeFlags::BIGINT_LIKE),
        ];
        self.map(ty, |member| match families.iter().find(|&&(flags, _)| member.is(flags)) {
            Some(&(_, family)) => self.filter(values, |value| value.is(family)),
            None => member,
        })
    }

    /// The compiler's `narrowTypeByConstructor`.
    fn narrow_by_constructor(&self, ty: Ty<'p>, constructor: Ty<'p>) -> Ty<'p> {
        let is_specific = |&ty: &Ty<'p>| {
            !ty.is(TypeFlags::UNCHECKED)
                && !self.is_global_type(ty, known::OBJECT)
                && !self.is_global_type(ty, known::FUNCTION)
        };
        let Some(instance) = self.type_of_name(constructor, known::PROTOTYPE).filter(is_specific) else { return ty };
        let is_class = |ty: Ty<'p>| ty.target().is_some_and(|symbol| symbol.is(SymbolFlags::CLASS));
        let is_built_by = |ty: Ty<'p>| {
            if is_class(ty) || is_class(instance) {
                ty.target() == instance.target()
            } else {
                self.is_related(ty, instance, Relation::Subtype)
            }
        };
        if ty.is(TypeFlags::UNCHECKED) { instance } else { self.filter(ty, is_built_by) }
    }
}
