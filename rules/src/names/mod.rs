//! Names, and how they are declared and reached.

pub(crate) mod consistent_type_exports;
pub(crate) mod convention;
pub(crate) mod dot_notation;
pub(crate) mod formats;
pub(crate) mod imports;
pub(crate) mod naming_convention;
pub(crate) mod no_unnecessary_qualifier;
pub(crate) mod no_unused_vars;
pub(crate) mod prefer_destructuring;
pub(crate) mod subject;
