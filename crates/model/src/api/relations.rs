//! How two types stand to each other.

use crate::api::properties::Property;
use crate::api::types::Type;
use jslint_tree::Name;

/// For a question that may rest on a type that is not known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    Yes,
    No,
    NotKnown,
}

impl<'p> Type<'p> {
    pub fn is_assignable_to(self, target: Type<'p>) -> Answer {
        match self.checker.surely_assignable(self.inner, target.inner) {
            Some(true) => Answer::Yes,
            Some(false) => Answer::No,
            None => Answer::NotKnown,
        }
    }

    /// Whether it cannot be a `declared`, whatever the type parameters in either stand for.
    pub fn contradicts(self, declared: Type<'p>) -> bool {
        self.checker.contradicts(self.inner, declared.inner)
    }

    /// False only if the two certainly have no value in common.
    pub fn may_overlap(self, other: Type<'p>) -> bool {
        self.checker.overlaps(self.inner, other.inner)
    }

    /// True only if the two certainly have the same structure.
    pub fn is_identical_to(self, other: Type<'p>) -> bool {
        self.checker.is_identical(self.inner, other.inner)
    }

    /// Whether this is a single value that one of `values` is strictly equal to.
    pub fn is_among(self, values: Type<'p>) -> bool {
        self.checker.is_case_of(self.inner, values.inner)
    }

    /// A property that the target requires and this type lacks.
    pub fn missing_property(self, target: Type<'p>) -> Option<Property<'p>> {
        Some(Property::new(self.checker, self.checker.missing_property(self.inner, target.inner)?))
    }

    /// A property of this object literal that the target does not know.
    pub fn excess_property(self, target: Type<'p>) -> Option<Property<'p>> {
        Some(Property::new(self.checker, self.checker.excess_property(self.inner, target.inner)?))
    }

    /// What a class or an interface extends directly, with its type arguments applied.
    pub fn bases(self) -> impl Iterator<Item = Type<'p>> {
        self.checker.bases_of(self.checker.unfold(self.inner)).iter().map(move |&base| self.with(base))
    }

    /// Whether it is an instance of the built-in class or interface of this name.
    pub fn is_global(self, name: Name) -> bool {
        self.checker.is_global_type(self.inner, name)
    }

    /// Like `is_global`, and also if it extends that.
    pub fn extends_global(self, name: Name) -> bool {
        self.checker.extends_global(self.inner, name)
    }
}
