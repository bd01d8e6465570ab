use crate::checker::{Checker, Purpose};
use crate::members::property::{PropertyFlags, PropertyRef};
use crate::relate::Relation;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Ty, Types};

/// As in the compiler.
pub(crate) const MAX_CROSS_PRODUCT: usize = 100_000;

/// Stands where an address would, among the instances of generic things.
const INTERSECTION: u64 = 0;

const DOMAINS: [TypeFlags; 8] = [
    TypeFlags::STRING_LIKE,
    TypeFlags::NUMBER_LIKE,
    TypeFlags::BIGINT_LIKE,
    TypeFlags::BOOLEAN_LITERAL,
    TypeFlags::SYMBOL_LIKE,
    TypeFlags::VOID_LIKE,
    TypeFlags::NULL,
    TypeFlags::NON_PRIMITIVE,
];

impl<'p> Checker<'p> {
    pub(crate) fn is_product_too_large(&self, types: &[Ty<'p>]) -> bool {
        types.iter().fold(1usize, |size, ty| size.saturating_mul(ty.members().len())) >= MAX_CROSS_PRODUCT
    }

    /// The compiler's `getIntersectionType`.
    pub(crate) fn intersection(&self, types: &[Ty<'p>]) -> Ty<'p> {
        let mut parts = Types::new();
        for part in types.iter().flat_map(|ty| ty.parts()).map(|part| self.regular(part)) {
            let repeats_empty =
                self.is_empty_anonymous(part) && parts.iter().any(|&part| self.is_empty_anonymous(part));
            if !part.is(TypeFlags::UNKNOWN) && !parts.contains(&part) && !repeats_empty {
                parts.push(part);
            }
        }
        for top in [TypeFlags::NEVER, TypeFlags::NOT_KNOWN, TypeFlags::ANY] {
            if let Some(&found) = parts.iter().find(|part| part.is(top)) {
                return found;
            }
        }
        match parts[..] {
            [] => self.types.unknown,
            [only] => only,
            _ => self.instance(INTERSECTION, &parts, |parts| self.simplify_intersection(parts.into())),
        }
    }

    fn simplify_intersection(&self, mut parts: Types<'p>) -> Ty<'p> {
        if parts.iter().any(|part| part.is(TypeFlags::UNION)) {
            return self.distribute(&parts);
        }
        let all = parts.iter().fold(TypeFlags::empty(), |all, part| all | part.flags);
        let literal = parts.iter().copied().find(|part| part.is(TypeFlags::STRING_LITERAL));
        let misses_pattern = |part: &Ty<'p>| {
            part.is(TypeFlags::TEMPLATE)
                && !part.is(TypeFlags::HAS_VARIABLES)
                && literal.is_some_and(|ty| !self.matches_template(ty, *part))
        };
        // `string & number`, `"a" & "b"` and `null & Point` have no values.
        if DOMAINS.iter().filter(|&&domain| all.intersects(domain)).count() > 1
            || parts.iter().filter(|part| part.is(TypeFlags::UNIT)).count() > 1
            || (all.intersects(TypeFlags::NULLISH) && all.contains(TypeFlags::OBJECT))
            || parts.iter().any(misses_pattern)
        {
            return self.types.never;
        }
        let has_non_nullish = parts.iter().any(|&part| {
            part.is((TypeFlags::PRIMITIVE - TypeFlags::VOID) | TypeFlags::OBJECT | TypeFlags::NON_PRIMITIVE)
                && !self.is_empty_anonymous(part)
        });
        // `string & {}` is written to keep the literals beside it in a union apart, and stays.
        let is_idiom = parts.len() == 2
            && all.intersects(TypeFlags::STRING | TypeFlags::NUMBER)
            && parts.contains(&self.types.empty_object);
        let pairs = [
            (TypeFlags::STRING, TypeFlags::STRING_LIKE),
            (TypeFlags::NUMBER, TypeFlags::NUMBER_LIKE),
            (TypeFlags::BIGINT, TypeFlags::BIGINT_LIKE),
            (TypeFlags::SYMBOL, TypeFlags::SYMBOL_LIKE),
            (TypeFlags::VOID, TypeFlags::VOID_LIKE),
        ];
        // `"a" & string` is `"a"`, and `Point & {}` is `Point`.
        parts.retain(|&mut part| {
            !(pairs.iter().any(|&(wide, family)| part.is(wide) && all.intersects(family - wide))
                || (literal.is_some() && part.is(TypeFlags::TEMPLATE) && !part.is(TypeFlags::HAS_VARIABLES))
                || (has_non_nullish && !is_idiom && self.is_empty_anonymous(part)))
        });
        if let [only] = parts[..] {
            return only;
        }
        self.settle_by_constraint(&parts)
            .unwrap_or_else(|| self.intern_with(TypeFlags::INTERSECTION, Data::Intersection(&[]), &parts))
    }

    /// `T & string` is `T` if `T` extends `string`, and `never` if it cannot be one.
    fn settle_by_constraint(&self, parts: &[Ty<'p>]) -> Option<Ty<'p>> {
        let &[first, second] = parts else { return None };
        let (variable, other) = if first.is(TypeFlags::PARAM) { (first, second) } else { (second, first) };
        let is_simple =
            |ty: Ty<'p>| ty.is(TypeFlags::PRIMITIVE | TypeFlags::NON_PRIMITIVE) || self.is_empty_anonymous(ty);
        if !variable.is(TypeFlags::PARAM) || !is_simple(other) || self.is_open(variable.address(), Purpose::Constraint)
        {
            return None;
        }
        let constraint = self.base_constraint(variable).filter(|constraint| constraint.every(is_simple))?;
        let is_subtype = |source, target| self.is_related(source, target, Relation::StrictSubtype);
        if is_subtype(constraint, other) {
            return Some(variable);
        }
        (!constraint.some(|member| is_subtype(member, other)) && !is_subtype(other, constraint))
            .then_some(self.types.never)
    }

    /// `(A | B) & C` is `(A & C) | (B & C)`.
    fn distribute(&self, parts: &[Ty<'p>]) -> Ty<'p> {
        let is_units = |ty: &Ty<'p>| ty.every(|member| member.is(TypeFlags::UNIT));
        if parts.iter().all(is_units) {
            return self.filter(parts[0], |member| parts[1..].iter().all(|other| other.has_member(member)));
        }
        let mut product = parts[0];
        for &next in &parts[1..] {
            if self.is_product_too_large(&[product, next]) {
                return self.types.too_complex;
            }
            let pairs =
                product.members().iter().flat_map(|&left| next.members().iter().map(move |&right| [left, right]));
            let meet = |pair: [Ty<'p>; 2]| match pair {
                // `NonNullable<string | null>` is `string`: only a written `string & {}` stays.
                [wide, empty] | [empty, wide]
                    if empty == self.types.empty_object && wide.is(TypeFlags::STRING | TypeFlags::NUMBER) =>
                {
                    wide
                }
                _ => self.intersection(&pair),
            };
            product = self.union(&pairs.map(meet).collect::<Types>());
        }
        product
    }

    /// Drops the intersections whose members disagree on a discriminant.
    /// The compiler's `getReducedType`: `{ kind: "a" } & { kind: "b" }` is `never`.
    pub(crate) fn reduced(&self, ty: Ty<'p>) -> Ty<'p> {
        if !ty.may_be(TypeFlags::INTERSECTION) {
            return ty;
        }
        if let Some(known) = ty.reduced.get() {
            return known;
        }
        ty.reduced.set(Some(ty));
        let reduced = match ty.data {
            Data::Intersection(parts) if self.has_conflict(parts) => self.types.never,
            Data::Union(_) => self.map(ty, |member| self.reduced(member)),
            _ => ty,
        };
        ty.reduced.set(Some(reduced));
        reduced
    }

    fn has_conflict(&self, parts: &[Ty<'p>]) -> bool {
        let mut objects: Types =
            parts.iter().copied().filter(|&part| part.is(TypeFlags::OBJECT) && !self.is_generic_mapped(part)).collect();
        let conflict = |left: PropertyRef<'p>, right: PropertyRef<'p>| {
            if left == right
                || (left.is(PropertyFlags::OPTIONAL) && right.is(PropertyFlags::OPTIONAL))
                || (left.flags | right.flags).contains(PropertyFlags::METHOD)
            {
                return false;
            }
            let types = [self.type_of_property(left), self.type_of_property(right)];
            types.iter().any(|ty| ty.is_literal())
                && !types.iter().any(|ty| ty.is(TypeFlags::NEVER))
                && self.intersection(&types).is(TypeFlags::NEVER)
        };
        // The first is never listed, so that place goes to the widest interface.
        let width = |&at: &usize| self.census(objects[at]).map_or(0, |census| census.count);
        if let Some(widest) = (0..objects.len()).rev().max_by_key(width) {
            objects[..=widest].rotate_right(1);
        }
        (1..objects.len()).any(|later| {
            self.properties(objects[later]).iter().any(|&right| {
                objects[..later]
                    .iter()
                    .filter_map(|&earlier| self.own_property(earlier, right.name))
                    .any(|left| conflict(left, right))
            })
        })
    }
}
