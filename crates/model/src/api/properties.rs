//! The properties of types.

use super::handle;
use crate::api::symbols::Symbol;
use crate::api::types::Type;
use crate::members::property::{PropertyFlags, PropertyRef};
use crate::node::Node;
use jslint_tree::Name;

handle! {
    /// A property of one type.
    Property(PropertyRef<'p>)
}

impl<'p> Type<'p> {
    /// A property that every value of the type has, counting those of `Object` and `Function`.
    pub fn property(self, name: Name) -> Option<Property<'p>> {
        Some(Property::new(self.checker, self.checker.property(self.inner, name)?))
    }

    pub fn property_type(self, name: Name) -> Option<Type<'p>> {
        self.property(name).map(Property::ty)
    }

    /// Without those of `Object` and `Function`. For a union, those that all members have.
    pub fn properties(self) -> impl Iterator<Item = Property<'p>> {
        self.checker.properties(self.inner).iter().map(move |&property| Property::new(self.checker, property))
    }

    /// The members of a union that have no such property and no index signature for it.
    pub fn members_without(self, name: Name) -> Vec<Type<'p>> {
        self.checker.members_without(self.inner, name).into_iter().map(|member| self.with(member)).collect()
    }

    /// Whether properties may be missing from it because one of its bases is not known.
    pub fn has_unknown_base(self) -> bool {
        self.checker.has_unknown_base(self.inner)
    }

    /// Whether it is the type of an object literal in JavaScript, which may gain properties later.
    pub fn is_open_literal(self) -> bool {
        self.checker.is_open_literal(self.inner)
    }
}

impl<'p> Property<'p> {
    pub fn name(self) -> Name {
        self.inner.name
    }

    /// Includes `undefined` if the property is optional.
    pub fn ty(self) -> Type<'p> {
        Type::new(self.checker, self.checker.regular(self.checker.type_of_property(self.inner)))
    }

    pub fn is_optional(self) -> bool {
        self.inner.is(PropertyFlags::OPTIONAL)
    }

    pub fn is_readonly(self) -> bool {
        self.inner.is(PropertyFlags::READONLY)
    }

    pub fn is_accessor(self) -> bool {
        self.inner.is(PropertyFlags::ACCESSOR)
    }

    /// False if no function can be written to it. This is cheaper than its type where that is a wide union.
    pub fn may_hold_function(self) -> bool {
        self.checker.may_hold_function(self.inner)
    }

    /// The first, if it has several.
    pub fn declaration(self) -> Option<Node<'p>> {
        self.inner.declaration
    }

    /// The declared member or the export behind it.
    pub fn symbol(self) -> Option<Symbol<'p>> {
        Some(Symbol::new(self.checker, self.inner.symbol()?))
    }

    /// The properties that it combines, for a union or an intersection; else itself.
    pub fn parts(self) -> impl Iterator<Item = Property<'p>> {
        self.inner.parts().into_iter().map(move |part| Property::new(self.checker, part))
    }
}
