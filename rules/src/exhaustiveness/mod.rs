//! Branches that should cover every member of a union.

pub(crate) mod if_exhaustiveness_check;
pub(crate) mod switch_exhaustiveness_check;
