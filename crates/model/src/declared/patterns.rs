//! Destructuring.

use crate::checker::{Checker, Purpose};
use crate::expressions::Mode;
use crate::expressions::iteration::Iteration;
use crate::flow::facts::Facts;
use crate::members::property::{IndexInfo, PropertyFlags, PropertyRef};
use crate::node::Node;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use crate::types::tuple::index_name;
use crate::types::{Data, Element, Mutability, Slot, Ty, Types};
use jslint_tree::{Flags, Kind, known};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum PatternUse {
    /// The type of a parameter that has nothing else to go by.
    Declaration,
    /// What is expected of the value. It says nothing about the types of the parts.
    Context,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Narrowing {
    /// `const { a } = b` knows what is known of `b.a`.
    BySource,
    None,
}

impl<'p> Checker<'p> {
    /// The type that the pattern around an element takes apart.
    pub(crate) fn destructured_type(&self, pattern: Node<'p>) -> Option<Ty<'p>> {
        let holder = pattern.parent();
        if let Some(ty) = self.tables.node_types.get(holder).filter(|_| matches!(holder.kind(), Kind::Param { .. })) {
            return Some(ty);
        }
        if let Some(ty) = self.tables.node_types.get(pattern) {
            return Some(ty);
        }
        let ty = self
            .unless_open(pattern.address(), Purpose::Type, || self.unwidened_type(holder))
            .unwrap_or(Some(self.types.circular))?;
        Some(if ty == self.types.circular { ty } else { self.tables.node_types.settle(pattern, ty) })
    }

    pub(crate) fn type_of_element(&self, element: Node<'p>) -> Option<Ty<'p>> {
        Some(self.element_from(element, self.destructured_type(element.parent())?, Narrowing::BySource))
    }

    /// The compiler's `getBindingElementTypeFromParentType`.
    pub(crate) fn element_from(&self, element: Node<'p>, mut whole: Ty<'p>, narrowing: Narrowing) -> Ty<'p> {
        if whole.is(TypeFlags::UNCHECKED) {
            return if whole == self.types.auto { self.types.any } else { whole };
        }
        let holder = element.parent().parent();
        if whole.may_be(TypeFlags::UNDEFINED)
            && holder.initializer().is_some_and(|value| !self.has_facts(self.check_apart(value), Facts::EQ_UNDEFINED))
        {
            whole = self.with_facts(whole, Facts::NE_UNDEFINED);
        }
        let mut ty = self.part_for(element, whole);
        if narrowing == Narrowing::BySource && !element.has(Flags::REST) {
            ty = self.narrow_destructured(element, ty);
        }
        let Some(default) = element.initializer() else { return ty };
        let (default, defined) = (self.initial_value(element, default), self.when_defined(ty));
        match element.root_declaration().annotation() {
            Some(_) if self.has_facts(default, Facts::IS_UNDEFINED) => ty,
            Some(_) => defined,
            None => self.widen_initial(element, self.subtype_union(&[defined, default])),
        }
    }

    /// A type parameter that may be `undefined` gives way to its constraint, which can lose that member.
    /// The compiler's `getNonUndefinedType`.
    fn when_defined(&self, ty: Ty<'p>) -> Ty<'p> {
        let hides_undefined = |member: Ty<'p>| {
            member.is(TypeFlags::INSTANTIABLE) && self.constraint_or_self(member).may_be(TypeFlags::UNDEFINED)
        };
        let opened = if ty.some(hides_undefined) { self.map(ty, |member| self.constraint_or_self(member)) } else { ty };
        self.with_facts(opened, Facts::NE_UNDEFINED)
    }

    /// The part of a value that an element or a property of a pattern takes, before any default.
    pub(crate) fn part_for(&self, part: Node<'p>, whole: Ty<'p>) -> Ty<'p> {
        let (pattern, is_rest) = (part.parent(), part.has(Flags::REST) || matches!(part.kind(), Kind::Spread { .. }));
        if whole.is(TypeFlags::UNCHECKED) {
            return whole;
        }
        if matches!(pattern.kind(), Kind::ObjectPattern { .. } | Kind::Object { .. }) {
            let key_of = |node: Node<'p>| match node.kind() {
                Kind::Element { key, .. } | Kind::Property { key, .. } => node.get(key).map(|key| self.key_type(key)),
                _ => None,
            };
            return match key_of(part) {
                Some(key) => match self.read_indexed(whole, key) {
                    Some(ty) => ty,
                    None if part.initializer().is_some() && whole.is(TypeFlags::OBJECT_LITERAL) => self.types.undefined,
                    None => self.not_known(Reason::PropertyNotFound),
                },
                None => self.rest_of_object(whole, &pattern.items().iter().filter_map(key_of).collect::<Types>()),
            };
        }
        let position = pattern.items().position(part).unwrap_or(0);
        if is_rest {
            let whole = self.map(whole, |member| self.unfold(self.constraint_or_self(member)));
            let slice = |tuple: Ty<'p>| Some(self.tuple(tuple.elements()?.get(position..).unwrap_or_default()));
            return self.try_map(whole, slice).unwrap_or_else(|| self.array(self.iterated(whole, Iteration::Sync)));
        }
        let by_index =
            self.is_array_like(whole).then(|| self.read_indexed(whole, self.number_literal(position as f64))).flatten();
        by_index.unwrap_or_else(|| {
            self.optional_if(self.iterated(whole, Iteration::Sync), self.options.no_unchecked_indexed_access)
        })
    }

    /// The compiler's `getRestType`: the `others` of `const { id, ...others } = user`.
    fn rest_of_object(&self, whole: Ty<'p>, taken: &[Ty<'p>]) -> Ty<'p> {
        let whole = self.without(whole, TypeFlags::NULLISH);
        if whole.is(TypeFlags::NEVER) {
            return self.types.empty_object;
        }
        self.map(whole, |member| {
            if self.is_generic_object(member) || taken.iter().any(|&key| self.is_generic_index(key)) {
                return self.global_type(known::OMIT, &[member, self.union(taken)]);
            }
            let is_left = |property: &PropertyRef<'p>| {
                self.is_spreadable(*property) && !taken.iter().any(|&key| self.name_of_key(key) == Some(property.name))
            };
            let left: Vec<_> = self
                .properties(member)
                .iter()
                .copied()
                .filter(is_left)
                .map(|property| self.with_readonly(property, Mutability::Mutable))
                .collect();
            self.object_type(TypeFlags::empty(), None, &left, self.index_infos(member))
        })
    }

    /// The type that a pattern implies.
    pub(crate) fn pattern_type(&self, pattern: Node<'p>, usage: PatternUse) -> Ty<'p> {
        let as_context = usage == PatternUse::Context;
        let of = |element: Node<'p>| match (element.initializer(), element.name_node()) {
            (Some(default), _) if !as_context || self.literal(default.kind()).is_some() => self.optional(
                self.widen_initial(element, self.check_in_context(default, self.types.unknown, None, Mode::empty())),
            ),
            (_, Some(inner)) if inner.name().is_none() => self.pattern_type(inner, usage),
            _ if as_context => self.types.auto,
            _ => self.types.any,
        };
        if let Kind::ArrayPattern { .. } = pattern.kind() {
            let is_needed =
                |node: Node| node.initializer().is_none() && !node.has(Flags::REST) && node.kind() != Kind::Hole;
            let required = pattern.items().iter().rposition(is_needed).map_or(0, |last| last + 1);
            let elements = pattern.items().iter().enumerate().map(|(at, element)| match () {
                _ if element.has(Flags::REST) => Element { ty: self.types.any, slot: Slot::Rest },
                _ => Element { ty: of(element), slot: if at < required { Slot::Required } else { Slot::Optional } },
            });
            let tuple = self.tuple(&elements.collect::<Vec<_>>());
            return if as_context { self.with_flags(tuple, TypeFlags::FROM_PATTERN) } else { tuple };
        }
        let properties: Vec<_> =
            pattern.items().iter().filter_map(|element| self.pattern_property(element, || of(element))).collect();
        let rest = pattern.items().last().filter(|last| last.has(Flags::REST));
        let index = rest.map(|_| IndexInfo { key: self.types.string, value: self.types.any, readonly: false });
        self.object_type(
            if as_context { TypeFlags::FROM_PATTERN } else { TypeFlags::empty() },
            None,
            &properties,
            index.as_slice(),
        )
    }

    fn pattern_property(&self, element: Node<'p>, ty: impl FnOnce() -> Ty<'p>) -> Option<PropertyRef<'p>> {
        let Kind::Element { key, init, .. } = element.kind() else { return None };
        let flags = if init.is_some() { PropertyFlags::OPTIONAL } else { PropertyFlags::empty() };
        Some(self.known_property(self.key_name(element.get(key)?)?, flags, Some(element), ty()))
    }

    /// `function draw({ size = 1 } = {})`: the `{}` counts as having an optional `size`.
    pub(crate) fn pad_for_pattern(&self, ty: Ty<'p>, pattern: Node<'p>) -> Ty<'p> {
        match (pattern.kind(), ty.data) {
            (Kind::ObjectPattern { .. }, Data::Shape(shape)) if ty.is(TypeFlags::OBJECT_LITERAL) => {
                let implied = self.properties(self.pattern_type(pattern, PatternUse::Declaration)).iter();
                let missing = implied.filter(|property| {
                    property.is(PropertyFlags::OPTIONAL) && self.own_property(ty, property.name).is_none()
                });
                let all: Vec<_> = shape.properties.iter().chain(missing).copied().collect();
                self.object_type(ty.flags, shape.node, &all, shape.indexes)
            }
            (Kind::ArrayPattern { .. }, Data::Tuple { elements, mutability }) => {
                let implied = self.pattern_type(pattern, PatternUse::Declaration);
                let missing = (elements.len()..).map_while(|at| self.own_property(implied, index_name(at)));
                let padding =
                    missing.map(|property| Element { ty: self.type_of_property(property), slot: Slot::Optional });
                self.tuple_with(&elements.iter().copied().chain(padding).collect::<Vec<_>>(), mutability)
            }
            _ => ty,
        }
    }
}
