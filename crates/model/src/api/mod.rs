//! All that other crates may ask. Each method hands its question to the checker, and wraps the answer.

pub mod compiler_view;
pub mod host;
pub mod maps;
pub mod model;
pub mod properties;
pub mod relations;
pub mod signatures;
pub mod spelling;
pub mod symbols;
pub mod types;

/// Declares a reference to something of the checker's that carries the checker with it.
macro_rules! handle {
    ($(#[$doc:meta])* $name:ident($inner:ty)) => {
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub struct $name<'p> {
            pub(super) checker: &'p $crate::checker::Checker<'p>,
            pub(super) inner: $inner,
        }

        impl<'p> $name<'p> {
            pub(super) fn new(checker: &'p $crate::checker::Checker<'p>, inner: $inner) -> Self {
                Self { checker, inner }
            }
        }

        impl PartialEq for $name<'_> {
            fn eq(&self, other: &Self) -> bool {
                self.inner == other.inner
            }
        }

        impl Eq for $name<'_> {}

        impl std::hash::Hash for $name<'_> {
            fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
                self.inner.hash(state);
            }
        }
    };
}
pub(crate) use handle;

pub(crate) mod structure;
