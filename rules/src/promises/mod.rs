//! Promises.

pub(crate) mod await_thenable;
pub(crate) mod idioms;
pub(crate) mod no_floating_promises;
pub(crate) mod no_misused_promises;
