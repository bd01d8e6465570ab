//! Narrowing by `typeof`, `instanceof`, `in`, type guards and assertions.

use crate::checker::Checker;
use crate::flow::effects::Effect;
use crate::flow::facts::{Facts, Typeof};
use crate::flow::reference::Step;
use crate::flow::walk::Walk;
use crate::members::property::PropertyFlags;
use crate::members::signature::Predicate;
use crate::node::Node;
use crate::relate::Relation;
use crate::types::flags::TypeFlags;
use crate::types::{Ty, Types};
use jslint_tree::{Flags, Kind, Name, known};

/// What a guard goes by.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Evidence {
    /// `isCircle(shape)`
    Shape,
    /// `shape instanceof Circle`
    Ancestry,
}

impl<'p> Walk<'_, 'p> {
    /// The compiler's `narrowTypeByTypeof`.
    pub(super) fn narrow_by_typeof(&mut self, mut ty: Ty<'p>, operand: Node<'p>, name: Name, equal: bool) -> Ty<'p> {
        let checker = self.checker;
        if self.is(operand) {
            return checker.narrow_to_typeof(ty, name, equal);
        }
        // `typeof box?.size === "number"` shows that `box` is there.
        if self.is_in_chain(operand) && equal == (name != known::UNDEFINED) {
            ty = checker.non_nullish(ty);
        }
        // `typeof result.error === "undefined"`
        self.discriminant(operand, ty).map_or(ty, |discriminant| {
            checker.narrow_by_property(ty, discriminant, |property| checker.narrow_to_typeof(property, name, equal))
        })
    }

    /// The compiler's `narrowTypeByInstanceof`.
    pub(super) fn narrow_by_instanceof(&mut self, ty: Ty<'p>, left: Node<'p>, right: Node<'p>, holds: bool) -> Ty<'p> {
        let checker = self.checker;
        if !self.is(left) {
            return if holds && self.is_in_chain(left) { checker.non_nullish(ty) } else { ty };
        }
        let constructor = checker.check(right);
        if constructor.is(TypeFlags::UNCHECKED) {
            return if constructor.is_known() || !(holds || ty.is(TypeFlags::UNION)) { ty } else { constructor };
        }
        // `static [Symbol.hasInstance](value: unknown): value is Point`
        let own_test = checker
            .own_property(checker.apparent(constructor), known::HAS_INSTANCE)
            .map(|property| checker.type_of_property(property));
        if let Some(Predicate { ty: Some(guarded), .. }) =
            own_test.and_then(|ty| checker.predicate(*checker.call_signatures(ty).first()?))
        {
            return checker.narrow_to(ty, guarded, holds, Evidence::Ancestry);
        }
        let instance = checker.map(constructor, |member| {
            let constructed = || {
                checker.union(
                    &checker
                        .construct_signatures(member)
                        .iter()
                        .map(|&signature| checker.return_type(checker.erased(signature)))
                        .collect::<Types>(),
                )
            };
            let instance = checker
                .type_of_name(member, known::PROTOTYPE)
                .filter(|ty| !ty.is(TypeFlags::UNCHECKED))
                .unwrap_or_else(constructed);
            if instance.is(TypeFlags::NEVER) { checker.types.empty_object } else { instance }
        });
        // `anything instanceof Object` tells nothing, and nor does failing `instanceof (A | B)`.
        let is_vague = (ty.is(TypeFlags::UNCHECKED) && checker.is_object_or_function(instance))
            || (!holds && (!instance.is(TypeFlags::OBJECT) || checker.is_empty_anonymous(instance)));
        if is_vague || !constructor.every(|member| checker.is_function_object(checker.apparent(member))) {
            ty
        } else {
            checker.narrow_to(ty, instance, holds, Evidence::Ancestry)
        }
    }

    /// The compiler's `narrowTypeByInKeyword`.
    pub(super) fn narrow_by_in(&mut self, ty: Ty<'p>, key: Node<'p>, object: Node<'p>, holds: bool) -> Ty<'p> {
        let checker = self.checker;
        if !self.is(object) {
            return self.narrow_member_by_in(ty, key, object, holds);
        }
        // `#brand in value`
        if let Kind::Key { .. } = key.kind() {
            let class = key.ancestors().find(|ancestor| {
                matches!(ancestor.kind(), Kind::Class { .. })
                    && ancestor.items().iter().any(|item| item.name() == key.name())
            });
            return class.map_or(ty, |node| {
                checker.narrow_to(ty, checker.declared_type(checker.symbol_of(node)), holds, Evidence::Ancestry)
            });
        }
        let key_type = checker.check(key);
        let Some(name) = checker
            .well_known_symbol(key)
            .or_else(|| checker.name_of_key(key_type))
            .filter(|_| !ty.is(TypeFlags::UNCHECKED))
        else {
            return ty;
        };
        let can_be = |member: Ty<'p>, present: bool| match checker.property(member, name) {
            Some(property) => present || property.is(PropertyFlags::OPTIONAL),
            None => !present || checker.index_for_name(member, name).is_some(),
        };
        if ty.some(|member| can_be(member, true)) {
            return checker.filter(ty, |member| can_be(member, holds));
        }
        // `"code" in error` adds a property that no member declares.
        let added = checker.object_type(
            TypeFlags::empty(),
            None,
            &[checker.known_property(name, PropertyFlags::empty(), None, checker.types.unknown)],
            &[],
        );
        if holds { checker.intersection(&[ty, added]) } else { ty }
    }

    /// Under `exactOptionalPropertyTypes`, `"error" in reply` says whether `reply.error` is there.
    fn narrow_member_by_in(&mut self, ty: Ty<'p>, key: Node<'p>, object: Node<'p>, holds: bool) -> Ty<'p> {
        let checker = self.checker;
        let is_tested = || {
            let name = checker.name_of_key(checker.check(key))?;
            let owner_type = checker.filter(checker.check(object), |member| checker.property(member, name).is_some());
            let property = checker.property(owner_type, name)?;
            let (last, owner) = self.path.split_last()?;
            let lists_undefined = property
                .declaration
                .and_then(Node::annotation)
                .is_some_and(|written| checker.written_type(written).may_be(TypeFlags::UNDEFINED));
            Some(
                *last == Step::Member(name)
                    && checker.is_reference(owner, object)
                    && property.is(PropertyFlags::OPTIONAL)
                    && !lists_undefined,
            )
        };
        if !checker.options.exact_optional_property_types
            || !checker.is_prefix(&self.path, object)
            || is_tested() != Some(true)
        {
            return ty;
        }
        checker.with_facts(ty, if holds { Facts::NE_UNDEFINED } else { Facts::EQ_UNDEFINED })
    }

    /// Whether the call is given the reference, or something that it can be narrowed through.
    fn is_involved(&self, call: Node<'p>) -> bool {
        let Some((callee, args)) = call.invocation() else { return false };
        let involves = |node: Node<'p>| {
            self.is(node) || self.is_in_chain(node) || node.object().is_some_and(|object| self.is(object))
        };
        args.iter().any(involves) || callee.object().is_some_and(|object| self.is(object))
    }

    /// The compiler's `narrowTypeByCallExpression`.
    pub(super) fn narrow_by_call(&mut self, ty: Ty<'p>, call: Node<'p>, holds: bool) -> Ty<'p> {
        if !self.is_involved(call) || (!holds && call.has(Flags::IN_CHAIN)) {
            return ty;
        }
        match self.checker.effect_of(call) {
            Effect::Predicate(predicate) if !predicate.asserts => self.narrow_by_predicate(ty, predicate, call, holds),
            Effect::NotKnown(unknown)
                if ty.is(TypeFlags::UNION | TypeFlags::UNKNOWN)
                    || holds && !ty.is(TypeFlags::UNCHECKED | TypeFlags::PRIMITIVE) =>
            {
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
            // `assert(typeof value === "string")`
            Effect::Predicate(predicate) if predicate.asserts => {
                subject(predicate, call).map_or(ty, |node| self.narrow(ty, node, true))
            }
            Effect::NotKnown(unknown) if ty.is(TypeFlags::UNION | TypeFlags::UNKNOWN) => {
                self.doubt_arguments(ty, call, unknown)
            }
            _ => ty,
        }
    }

    /// The compiler's `narrowTypeByTypePredicate`.
    fn narrow_by_predicate(&mut self, mut ty: Ty<'p>, predicate: Predicate<'p>, call: Node<'p>, holds: bool) -> Ty<'p> {
        let checker = self.checker;
        let (Some(guarded), Some(subject)) = (predicate.ty, subject(predicate, call)) else { return ty };
        if ty.is(TypeFlags::UNCHECKED) && checker.is_object_or_function(guarded) {
            return ty;
        }
        if self.is(subject) {
            return checker.narrow_to(ty, guarded, holds, Evidence::Shape);
        }
        // `isText(box?.label)` shows that `box` is there.
        let ran_through = if holds {
            !checker.has_facts(guarded, Facts::EQ_UNDEFINED)
        } else {
            guarded.every(|member| member.is(TypeFlags::NULLISH))
        };
        if ran_through && self.is_in_chain(subject) {
            ty = checker.non_nullish(ty);
        }
        // `isRound(shape.kind)`
        let is_pattern = matches!(self.path[0], Step::Pattern(_));
        let discriminant = self.discriminant(subject, ty).filter(|_| !is_pattern || subject.object().is_none());
        discriminant.map_or(ty, |discriminant| {
            checker.narrow_by_property(ty, discriminant, |property| {
                checker.narrow_to(property, guarded, holds, Evidence::Shape)
            })
        })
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
        let Some(which) = Typeof::named(name) else { return ty };
        if !equal {
            return self.narrowed_to_facts(ty, which.is_not());
        }
        let kind = match which {
            // `typeof anything === "object"` leaves `any` as it is.
            Typeof::Object | Typeof::Function if ty.is(TypeFlags::UNCHECKED) => return ty,
            Typeof::Object => {
                let null = self.narrow_to_kind(ty, self.types.null, Facts::EQ_NULL);
                return self.union(&[self.narrow_to_kind(ty, self.types.object, which.is()), null]);
            }
            Typeof::Function => self.global_type(known::FUNCTION, &[]),
            Typeof::String => self.types.string,
            Typeof::Number => self.types.number,
            Typeof::BigInt => self.types.bigint,
            Typeof::Boolean => self.types.boolean,
            Typeof::Symbol => self.types.symbol,
            Typeof::Undefined => self.types.undefined,
        };
        self.narrow_to_kind(ty, kind, which.is())
    }

    /// The compiler's `narrowTypeByTypeFacts`.
    fn narrow_to_kind(&self, ty: Ty<'p>, kind: Ty<'p>, facts: Facts) -> Ty<'p> {
        self.map(ty, |member| {
            let has_facts = self.has_facts(member, facts);
            match () {
                _ if member.is(TypeFlags::PRIMITIVE) && !member.is(TypeFlags::VOID) => {
                    if has_facts {
                        member
                    } else {
                        self.types.never
                    }
                }
                _ if member.is(TypeFlags::OBJECT)
                    && has_facts
                    && !kind.is(TypeFlags::PRIMITIVE | TypeFlags::UNION)
                    && !self.is_empty_anonymous(member) =>
                {
                    member
                }
                _ if self.is_related(member, kind, Relation::StrictSubtype) => self.with_facts(member, facts),
                // `typeof value === "string"`, where `value: {}` or `unknown`.
                _ if self.is_related(kind, member, Relation::Subtype) => kind,
                // The same, where `value: T`, gives `T & string`.
                _ if has_facts => self.intersection(&[member, kind]),
                _ => self.types.never,
            }
        })
    }

    /// The type of a value that was or was not found to be a `candidate`.
    /// The compiler's `getNarrowedType`.
    pub(super) fn narrow_to(&self, ty: Ty<'p>, candidate: Ty<'p>, holds: bool, evidence: Evidence) -> Ty<'p> {
        let by_class = evidence == Evidence::Ancestry;
        if !candidate.is_known() || (holds && (ty.is(TypeFlags::OPAQUE) || ty == candidate)) {
            return candidate;
        }
        if !holds {
            let taken = if by_class { self.types.never } else { self.narrow_to(ty, candidate, true, Evidence::Shape) };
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
                _ => self.types.never,
            });
            // `item instanceof Circle`, where `item: T` and `T extends Shape`, gives `T & Circle`.
            let may_be_wanted = |ty: Ty<'p>| {
                ty.may_be(TypeFlags::INSTANTIABLE)
                    && is_within(wanted, self.base_constraint(ty).unwrap_or(self.types.unknown))
            };
            if related.is(TypeFlags::NEVER) {
                self.intersection(&[self.filter(ty, may_be_wanted), wanted])
            } else {
                related
            }
        });
        match () {
            _ if !narrowed.is(TypeFlags::NEVER) => narrowed,
            _ if self.is_related(candidate, ty, Relation::Subtype) => candidate,
            _ if self.is_assignable(ty, candidate) => ty,
            _ if self.is_assignable(candidate, ty) => candidate,
            // `isNamed(point)`: the two are unrelated, so the value is both.
            _ => self.intersection(&[ty, candidate]),
        }
    }
}
