//! Narrowing by `typeof`, `instanceof`, `in`, type guards and assertions.

use super::effects::Effect;
use super::facts::TYPEOF_NAMES;
use super::reference::Step;
use super::walk::Walk;
use crate::prelude::*;

impl<'p> Walk<'_, 'p> {
    pub(super) fn narrow_by_typeof(&mut self, mut ty: Ty<'p>, operand: Node<'p>, name: Name, equal: bool) -> Ty<'p> {
        let c = self.c;
        if self.is(operand) {
            return c.narrow_to_typeof(ty, name, equal);
        }
        if self.is_in_chain(operand) && equal == (name != known::UNDEFINED) {
            ty = c.non_nullish(ty);
        }
        self.discriminant(operand, ty)
            .map_or(ty, |it| c.narrow_by_property(ty, it, |property| c.narrow_to_typeof(property, name, equal)))
    }

    pub(super) fn narrow_by_instanceof(&mut self, ty: Ty<'p>, left: Node<'p>, right: Node<'p>, holds: bool) -> Ty<'p> {
        let c = self.c;
        if !self.is(left) {
            return if holds && self.is_in_chain(left) { c.non_nullish(ty) } else { ty };
        }
        let constructor = c.check(right);
        if constructor.is(T::ANY) {
            return if constructor.is_known() || !(holds || ty.is(T::UNION)) { ty } else { constructor };
        }
        let own_test = c.own_property(c.apparent(constructor), known::HAS_INSTANCE).map(|it| c.type_of_property(it));
        if let Some(Predicate { ty: Some(guarded), .. }) =
            own_test.and_then(|it| c.predicate(*c.call_signatures(it).first()?))
        {
            return c.narrow_to(ty, guarded, holds, true);
        }
        let instance = c.map(constructor, |it| {
            let constructed = || {
                c.union(&c.construct_signatures(it).iter().map(|&it| c.return_type(c.erased(it))).collect::<Types>())
            };
            let instance = c.type_of_name(it, known::PROTOTYPE).filter(|it| !it.is(T::ANY)).unwrap_or_else(constructed);
            if instance.is(T::NEVER) { c.t.empty_object } else { instance }
        });
        let is_vague = (ty.is(T::ANY) && c.is_object_or_function(instance))
            || (!holds && (!instance.is(T::OBJECT) || c.is_empty_anonymous(instance)));
        if is_vague || !constructor.every(|it| c.is_function_object(c.apparent(it))) {
            ty
        } else {
            c.narrow_to(ty, instance, holds, true)
        }
    }

    pub(super) fn narrow_by_in(&mut self, ty: Ty<'p>, key: Node<'p>, object: Node<'p>, holds: bool) -> Ty<'p> {
        let c = self.c;
        if !self.is(object) {
            return ty;
        }
        if let Kind::Key { .. } = key.kind() {
            let class = key.ancestors().find(|it| {
                matches!(it.kind(), Kind::Class { .. }) && it.items().iter().any(|it| it.name() == key.name())
            });
            return class.map_or(ty, |it| c.narrow_to(ty, c.declared_type(c.symbol_of(it)), holds, true));
        }
        let key_type = c.check(key);
        let Some(name) = c.well_known_symbol(key).or_else(|| c.name_of_key(key_type)).filter(|_| !ty.is(T::ANY)) else {
            return ty;
        };
        let can_be = |member: Ty<'p>, present: bool| match c.property(member, name) {
            Some(property) => present || property.is(PropFlags::OPTIONAL),
            None => !present || c.index_for_name(member, name).is_some(),
        };
        if ty.some(|member| can_be(member, true)) {
            return c.filter(ty, |member| can_be(member, holds));
        }
        let added =
            c.object_type(T::empty(), None, &[c.known_property(name, PropFlags::empty(), None, c.t.unknown)], &[]);
        if holds { c.intersection(&[ty, added]) } else { ty }
    }

    /// Whether the call is given the reference, or something that it can be narrowed through.
    fn is_involved(&self, call: Node<'p>) -> bool {
        let Some((callee, args)) = call.invocation() else { return false };
        let involves = |it: Node<'p>| self.is(it) || self.is_in_chain(it) || it.object().is_some_and(|it| self.is(it));
        args.iter().any(involves) || callee.object().is_some_and(|it| self.is(it))
    }

    pub(super) fn narrow_by_call(&mut self, ty: Ty<'p>, call: Node<'p>, holds: bool) -> Ty<'p> {
        if !self.is_involved(call) || (!holds && call.has(Flags::IN_CHAIN)) {
            return ty;
        }
        match self.c.effect_of(call) {
            Effect::Predicate(predicate) if !predicate.asserts => self.narrow_by_predicate(ty, predicate, call, holds),
            Effect::NotKnown(unknown) if ty.is(T::UNION | T::UNKNOWN) || holds && !ty.is(T::ANY | T::PRIMITIVE) => {
                self.doubt_arguments(ty, call, unknown)
            }
            _ => ty,
        }
    }

    /// A function that is not known may be a guard or an assertion.
    fn doubt_arguments(&self, ty: Ty<'p>, call: Node<'p>, unknown: Ty<'p>) -> Ty<'p> {
        let is_tested = |arg: Node<'p>| match arg.kind() {
            Kind::Binary { .. } | Kind::Unary { .. } => arg.any_within(&mut |inner| self.is(inner)),
            _ => self.is(arg),
        };
        if call.invocation().is_some_and(|(_, args)| args.iter().any(is_tested)) { unknown } else { ty }
    }

    pub(super) fn after_assertion(&mut self, ty: Ty<'p>, call: Node<'p>, effect: Effect<'p>) -> Ty<'p> {
        match effect {
            Effect::Predicate(predicate @ Predicate { asserts: true, ty: Some(_), .. }) => {
                self.narrow_by_predicate(ty, predicate, call, true)
            }
            Effect::Predicate(predicate) if predicate.asserts => {
                subject(predicate, call).map_or(ty, |it| self.narrow(ty, it, true))
            }
            Effect::NotKnown(unknown) if ty.is(T::UNION | T::UNKNOWN) => self.doubt_arguments(ty, call, unknown),
            _ => ty,
        }
    }

    fn narrow_by_predicate(&mut self, mut ty: Ty<'p>, predicate: Predicate<'p>, call: Node<'p>, holds: bool) -> Ty<'p> {
        let c = self.c;
        let (Some(guarded), Some(subject)) = (predicate.ty, subject(predicate, call)) else { return ty };
        if ty.is(T::ANY) && c.is_object_or_function(guarded) {
            return ty;
        }
        if self.is(subject) {
            return c.narrow_to(ty, guarded, holds, false);
        }
        let ran_through =
            if holds { !c.has_facts(guarded, Facts::EQ_UNDEFINED) } else { guarded.every(|it| it.is(T::NULLISH)) };
        if ran_through && self.is_in_chain(subject) {
            ty = c.non_nullish(ty);
        }
        let is_pattern = matches!(self.path[0], Step::Pattern(_));
        let discriminant = self.discriminant(subject, ty).filter(|_| !is_pattern || subject.object().is_none());
        discriminant
            .map_or(ty, |it| c.narrow_by_property(ty, it, |property| c.narrow_to(property, guarded, holds, false)))
    }
}

/// The argument or the receiver that a predicate speaks of.
fn subject<'p>(predicate: Predicate, call: Node<'p>) -> Option<Node<'p>> {
    let (callee, args) = call.invocation()?;
    predicate.param.map_or_else(|| callee.skip_parens().object(), |position| args.get(position))
}

impl<'p> Checker<'p> {
    fn is_object_or_function(&self, ty: Ty<'p>) -> bool {
        self.is_global_type(ty, known::OBJECT) || self.is_global_type(ty, known::FUNCTION)
    }

    pub(super) fn narrow_to_typeof(&self, ty: Ty<'p>, name: Name, equal: bool) -> Ty<'p> {
        let Some(which) = TYPEOF_NAMES.iter().position(|&it| it == name.as_str()) else { return ty };
        let facts = Facts::of_typeof(which, equal);
        if !equal {
            return self.narrowed_to_facts(ty, facts);
        }
        let t = &self.t;
        match name.as_str() {
            "object" | "function" if ty.is(T::ANY) => ty,
            "object" => {
                self.union(&[self.narrow_to_kind(ty, t.object, facts), self.narrow_to_kind(ty, t.null, Facts::EQ_NULL)])
            }
            "function" => self.narrow_to_kind(ty, self.global_type(known::FUNCTION, &[]), facts),
            _ => self.narrow_to_kind(
                ty,
                [t.string, t.number, t.bigint, t.boolean, t.symbol].get(which).copied().unwrap_or(t.undefined),
                facts,
            ),
        }
    }

    fn narrow_to_kind(&self, ty: Ty<'p>, kind: Ty<'p>, facts: Facts) -> Ty<'p> {
        self.map(ty, |member| {
            let has_facts = self.has_facts(member, facts);
            match () {
                _ if member.is(T::PRIMITIVE) && !member.is(T::VOID) => {
                    if has_facts {
                        member
                    } else {
                        self.t.never
                    }
                }
                _ if member.is(T::OBJECT)
                    && has_facts
                    && !kind.is(T::PRIMITIVE | T::UNION)
                    && !self.is_empty_anonymous(member) =>
                {
                    member
                }
                _ if self.is_related(member, kind, Relation::StrictSubtype) => self.with_facts(member, facts),
                _ if self.is_related(kind, member, Relation::Subtype) => kind,
                _ if has_facts => self.intersection(&[member, kind]),
                _ => self.t.never,
            }
        })
    }

    /// The type of a value that was or was not found to be a `candidate`. With `by_class`, ancestry counts and not shape.
    pub(super) fn narrow_to(&self, ty: Ty<'p>, candidate: Ty<'p>, holds: bool, by_class: bool) -> Ty<'p> {
        if !candidate.is_known() || (holds && (ty.is(T::ANY_OR_UNKNOWN) || ty == candidate)) {
            return candidate;
        }
        if !holds {
            let taken = if by_class { self.t.never } else { self.narrow_to(ty, candidate, true, false) };
            return self.filter(ty, |member| {
                !(member == candidate
                    || taken.has_member(member)
                    || (by_class && self.is_derived_from(member, candidate)))
            });
        }
        let is_within = |part, whole| {
            if by_class { self.is_derived_from(part, whole) } else { self.is_related(part, whole, Relation::Subtype) }
        };
        let narrowed = self.map(candidate, |wanted| {
            let is_stricter = |part, whole| !by_class && self.is_related(part, whole, Relation::StrictSubtype);
            let related = self.map(ty, |member| match () {
                _ if is_stricter(member, wanted) => member,
                _ if is_stricter(wanted, member) => wanted,
                _ if is_within(member, wanted) => member,
                _ if is_within(wanted, member) => wanted,
                _ => self.t.never,
            });
            let may_be_wanted = |it: Ty<'p>| {
                it.may_be(T::INSTANTIABLE) && is_within(wanted, self.base_constraint(it).unwrap_or(self.t.unknown))
            };
            if related.is(T::NEVER) { self.intersection(&[self.filter(ty, may_be_wanted), wanted]) } else { related }
        });
        match () {
            _ if !narrowed.is(T::NEVER) => narrowed,
            _ if self.is_related(candidate, ty, Relation::Subtype) => candidate,
            _ if self.is_assignable(ty, candidate) => ty,
            _ if self.is_assignable(candidate, ty) => candidate,
            _ => self.intersection(&[ty, candidate]),
        }
    }
}
