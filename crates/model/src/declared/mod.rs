//! The types that declarations and annotations give.

mod annotations;
mod assigned;
pub(crate) mod classes;
mod enums;
mod patterns;
mod references;
mod type_params;
mod values;
mod variables;
