//! The questions that rules ask, in the rules' own words.

mod display;
pub(crate) mod map_proof;
mod summary;

use crate::prelude::*;

impl<'p> Checker<'p> {
    /// The type of an expression where it stands, after narrowing.
    pub fn type_of(&self, expression: Node<'p>) -> Ty<'p> {
        self.renew_budget();
        let ty = self.regular(self.check(expression));
        match ty.has_member(self.t.skipped) {
            true => self.optional(self.filter(ty, |member| member != self.t.skipped)),
            false => self.unfold(ty),
        }
    }

    /// Like `type_of`, with a generic's constraint in its place. An unbounded generic is `unknown`.
    pub fn constrained_type_of(&self, expression: Node<'p>) -> Ty<'p> {
        self.base_constraint(self.type_of(expression)).unwrap_or(self.t.unknown)
    }

    /// The type of the operand of a member access or a call, without what an earlier `?.` of the same chain adds.
    pub fn operand_type(&self, link: Node<'p>, operand: Node<'p>) -> Ty<'p> {
        self.renew_budget();
        match operand.has(Flags::IN_CHAIN) && link.has(Flags::IN_CHAIN) {
            true => self.own_link_type(operand),
            false => self.type_of(operand),
        }
    }

    fn own_link_type(&self, link: Node<'p>) -> Ty<'p> {
        self.regular(match link.kind() {
            Kind::Call { .. } => self.call_result(link).0,
            _ => self.access_result(link, Mode::empty()).0,
        })
    }

    /// The type of an expression as it would be with nothing expected of it.
    pub fn context_free_type_of(&self, expression: Node<'p>) -> Ty<'p> {
        self.renew_budget();
        self.regular(self.check_in_context(expression, self.t.unknown, None, Mode::empty()))
    }

    /// Whether the type lists `null` or `undefined`. False for `any`, `unknown` and what is not known.
    pub fn can_be_nullish(&self, ty: Ty<'p>) -> bool {
        ty.may_be(T::NULLISH | T::INSTANTIABLE) && self.has_facts(ty, Facts::IS_NULLISH)
    }

    /// The members of a union that have no such property and no index signature for it.
    pub fn members_without(&self, union: Ty<'p>, name: Name) -> Vec<Ty<'p>> {
        if self.property(union, name).is_some() {
            return Vec::new();
        }
        let lacks = |&it: &Ty<'p>| {
            !self.reduced_apparent(it).is(T::ANY | T::NEVER) && self.property(it, name).is_none() && self.index_for_name(it, name).is_none() && !it.is(T::OBJECT_LITERAL)
        };
        union.members().iter().copied().filter(lacks).collect()
    }

    /// The property that a member access reads.
    pub fn accessed_property(&self, access: Node<'p>) -> Option<Prop<'p>> {
        self.property(self.non_nullish(self.type_of(access.object()?)), self.accessed_name(access)?)
    }

    /// The declaration that gives an expression its type, for showing where the type came from.
    pub fn origin_of(&self, expression: Node<'p>) -> Option<Node<'p>> {
        let declaration = match expression.kind() {
            Kind::Paren { inner } | Kind::Await { argument: inner } | Kind::NonNull { expression: inner } => return self.origin_of(expression.at(inner)),
            Kind::Cast { ty, .. } => return expression.get(ty),
            Kind::Ident { .. } => self.resolve(self.lookup(expression, S::VALUE)?, S::VALUE)?.declaration()?,
            Kind::Member { .. } | Kind::Index { .. } => match self.accessed_property(expression) {
                Some(property) if property.parts().len() == 1 => property.declaration?,
                _ => return self.origin_of(expression.object()?),
            },
            _ => self.candidate_signatures(expression).first()?.declaration?,
        };
        declaration.annotation().or(declaration.name_node())
    }

    /// Whether the type, or a base of it, is the built-in class or interface of this name.
    pub fn extends_global(&self, ty: Ty<'p>, name: Name) -> bool {
        self.global(name).is_some_and(|base| self.has_base(self.constraint_or_self(ty), base))
    }

    /// The type of an argument as a parameter would see it, if that certainly does not fit.
    pub fn misfit(&self, value: Node<'p>, wanted: Ty<'p>) -> Option<Ty<'p>> {
        let found = self.type_of(value);
        (self.surely_assignable(found, wanted) == Some(false)).then_some(found)
    }

    /// Whether no overload could be chosen, or the callee is not known.
    pub fn is_untyped(&self, signature: Sig<'p>) -> bool {
        signature.declaration.is_none()
    }
}
