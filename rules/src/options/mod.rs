//! Option values that several families share.

pub(crate) mod pattern;
pub(crate) mod specifier;
pub(crate) mod switch;
