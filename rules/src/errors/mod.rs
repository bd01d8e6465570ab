//! Throwing and catching.

pub(crate) mod only_throw_error;
