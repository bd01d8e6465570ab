//! The types that declarations and annotations give.

pub(crate) mod annotations;
pub(crate) mod assigned;
pub(crate) mod classes;
pub(crate) mod components;
pub(crate) mod enums;
pub(crate) mod patterns;
pub(crate) mod references;
pub(crate) mod type_params;
pub(crate) mod values;
pub(crate) mod variables;
