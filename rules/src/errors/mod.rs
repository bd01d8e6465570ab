//! Throwing and catching.

pub(crate) mod no_implied_eval;
pub(crate) mod only_throw_error;
