//! From the type of an expression to the type of the place that stores it.

use crate::checker::{Checker, Purpose};
use crate::members::property::{IndexInfo, PropertyFlags, PropertyRef, Source};
use crate::node::Node;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Element, Shape, Ty, Types};
use jslint_tree::{Kind, Name};
use rustc_hash::FxHashSet;

impl<'p> Checker<'p> {
    /// The primitive or enum that each literal belongs to.
    pub(crate) fn base_of_literals(&self, ty: Ty<'p>) -> Ty<'p> {
        match ty.data {
            Data::Union(_) if ty.may_be(TypeFlags::LITERAL | TypeFlags::ENUM | TypeFlags::PATTERN) => {
                self.map(ty, |member| self.base_of_literals(member))
            }
            Data::EnumMember { declaration, .. } => self.declared_type(self.symbol_of(declaration.parent())),
            Data::String(_) | Data::Template(_) | Data::StringMapping(..) => self.types.string,
            Data::Number(_) => self.types.number,
            Data::BigInt(_) => self.types.bigint,
            Data::Bool(_) => self.types.boolean,
            _ => ty,
        }
    }

    /// Widens only the literals that are fresh.
    pub(crate) fn widen_literals(&self, ty: Ty<'p>) -> Ty<'p> {
        if !ty.may_be(TypeFlags::FRESH) {
            return ty;
        }
        self.map(ty, |member| if member.is(TypeFlags::FRESH) { self.base_of_literals(member) } else { member })
    }

    pub(crate) fn widen_unique_symbols(&self, ty: Ty<'p>) -> Ty<'p> {
        if !ty.may_be(TypeFlags::UNIQUE_SYMBOL) {
            return ty;
        }
        self.map(ty, |member| if member.is(TypeFlags::UNIQUE_SYMBOL) { self.types.symbol } else { member })
    }

    /// Keeps literals only where the context expects ones of their kind.
    /// The compiler's `getWidenedLiteralLikeTypeForContextualType`.
    pub(crate) fn widen_for_context(&self, ty: Ty<'p>, context: impl FnOnce() -> Option<Ty<'p>>) -> Ty<'p> {
        if !ty.may_be(TypeFlags::FRESH | TypeFlags::UNIQUE_SYMBOL) || !ty.may_be(TypeFlags::UNIT) {
            return ty;
        }
        match context() {
            Some(context) if self.expects_literal(context, ty) => self.regular(ty),
            _ => self.regular(self.widen_unique_symbols(self.widen_literals(ty))),
        }
    }

    /// The compiler's `isLiteralOfContextualType`.
    pub(crate) fn expects_literal(&self, context: Ty<'p>, candidate: Ty<'p>) -> bool {
        if let Data::Union(parts) | Data::Intersection(parts) = context.data {
            return parts.iter().any(|&part| self.expects_literal(part, candidate));
        }
        let pairs = [
            (TypeFlags::STRING, TypeFlags::STRING_LITERAL),
            (TypeFlags::NUMBER, TypeFlags::NUMBER_LITERAL),
            (TypeFlags::BIGINT, TypeFlags::BIGINT_LITERAL),
            (TypeFlags::SYMBOL, TypeFlags::UNIQUE_SYMBOL),
        ];
        if context.is(TypeFlags::DEFERRED) {
            let constraint = self.base_constraint(context).unwrap_or(self.types.unknown);
            return pairs.iter().any(|&(wide, literal)| constraint.may_be(wide) && candidate.may_be(literal))
                || (!constraint.is(TypeFlags::DEFERRED) && self.expects_literal(constraint, candidate));
        }
        (context.is(TypeFlags::KEYOF | TypeFlags::PATTERN) && candidate.may_be(TypeFlags::STRING_LITERAL))
            || candidate.may_be(context.flags & (TypeFlags::LITERAL | TypeFlags::UNIQUE_SYMBOL))
    }

    /// An object literal that is no longer checked for excess properties.
    pub(crate) fn regular_object(&self, ty: Ty<'p>) -> Ty<'p> {
        let Data::Shape(shape) = ty.data else { return ty };
        if !ty.is(TypeFlags::FRESH) {
            return ty;
        }
        self.derived(ty, Purpose::Regular, || {
            let properties: Vec<_> = shape
                .properties
                .iter()
                .map(|&property| self.change_known_type(property, |ty| self.regular_object(ty)))
                .collect();
            self.object_type(ty.flags - TypeFlags::FRESH, shape.node, &properties, shape.indexes)
        })
    }

    fn change_known_type(&self, property: PropertyRef<'p>, change: impl FnOnce(Ty<'p>) -> Ty<'p>) -> PropertyRef<'p> {
        let Source::Known(ty) = property.source else { return property };
        let changed = change(ty);
        if changed == ty {
            property
        } else {
            self.known_property(property.name, property.flags, property.declaration, changed)
        }
    }

    /// Turns object and array literals into ordinary types.
    /// The compiler's `getWidenedType`.
    pub(crate) fn widen(&self, ty: Ty<'p>) -> Ty<'p> {
        if ty.is(TypeFlags::NEEDS_WIDENING) {
            self.derived(ty, Purpose::Widened, || self.widen_among(ty, &[]))
        } else {
            ty
        }
    }

    /// Without `strictNullChecks`, what starts as `null` can hold anything, and `[]` any item.
    pub(crate) fn loosen_placeholder(&self, ty: Ty<'p>) -> Ty<'p> {
        match ty {
            _ if self.options.strict_null_checks() => ty,
            _ if ty.is(TypeFlags::NULLISH) => self.types.any,
            _ if self.is_empty_array_literal(ty) => self.any_array(),
            _ => ty,
        }
    }

    /// `siblings` are the other types that the same place may hold. An object literal gains the
    /// properties of sibling literals as optional `undefined` ones.
    fn widen_among(&self, ty: Ty<'p>, siblings: &[Ty<'p>]) -> Ty<'p> {
        if !ty.is(TypeFlags::NEEDS_WIDENING) {
            return ty;
        }
        let widen_all = |types: &[Ty<'p>]| types.iter().map(|&ty| self.widen(ty)).collect::<Types>();
        match ty.data {
            Data::Shape(shape) => self.widen_object(shape.0, siblings),
            Data::Union(members) => {
                let siblings = if siblings.is_empty() { members } else { siblings };
                let widened: Types = members.iter().map(|&member| self.widen_among(member, siblings)).collect();
                if widened.iter().any(|&ty| self.is_empty_anonymous(ty)) {
                    self.subtype_union(&widened)
                } else {
                    self.union(&widened)
                }
            }
            Data::Intersection(parts) => self.intersection(&widen_all(parts)),
            Data::Reference { target, args, .. } if self.array_element(ty).is_some() => {
                self.reference(target, &widen_all(args))
            }
            Data::Tuple { elements, mutability } => self.tuple_with(
                &elements.iter().map(|element| Element { ty: self.widen(element.ty), ..*element }).collect::<Vec<_>>(),
                mutability,
            ),
            _ => ty,
        }
    }

    fn widen_object(&self, shape: &Shape<'p>, siblings: &[Ty<'p>]) -> Ty<'p> {
        let literals: Types =
            siblings.iter().copied().filter(|sibling| sibling.is(TypeFlags::OBJECT_LITERAL)).collect();
        let widen_property = |&property: &PropertyRef<'p>| {
            self.change_known_type(property, |ty| {
                if literals.len() < 2 || !ty.is(TypeFlags::NEEDS_WIDENING) {
                    return self.widen(if literals.len() < 2 { self.loosen_placeholder(ty) } else { ty });
                }
                let same_named = literals.iter().filter_map(|&literal| self.own_property(literal, property.name));
                self.widen_among(
                    ty,
                    &same_named
                        .flat_map(|property| self.type_of_property(property).members())
                        .copied()
                        .collect::<Types>(),
                )
            })
        };
        let mut properties: Vec<_> = shape.properties.iter().map(widen_property).collect();
        // `[{ a: 1 }, { b: 2 }]` has `{ a: number; b?: undefined }` for its first member.
        if literals.len() > 1 {
            let mut names: FxHashSet<Name> = properties.iter().map(|property| property.name).collect();
            let spreads = |node: Node| node.items().iter().any(|item| matches!(item.kind(), Kind::Spread { .. }));
            let has_spread = |ty: Ty<'p>| matches!(ty.data, Data::Shape(shape) if shape.node.is_some_and(spreads));
            for other in literals.iter().filter(|&&ty| !has_spread(ty)).flat_map(|&literal| self.properties(literal)) {
                if names.insert(other.name) {
                    properties.push(self.known_property(
                        other.name,
                        PropertyFlags::OPTIONAL,
                        other.declaration,
                        self.types.undefined,
                    ));
                }
            }
        }
        let indexes: Vec<_> =
            shape.indexes.iter().map(|index| IndexInfo { value: self.widen(index.value), ..*index }).collect();
        self.object_type(TypeFlags::empty(), shape.node, &properties, &indexes)
    }
}
