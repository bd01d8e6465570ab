//! Promises.

pub(crate) mod await_thenable;
mod harmless;
pub(crate) mod idioms;
mod libraries;
pub(crate) mod no_floating_promises;
pub(crate) mod no_misused_promises;
pub(crate) mod prefer_promise_reject_errors;
pub(crate) mod promise_function_async;
pub(crate) mod require_await;
pub(crate) mod return_await;
pub(crate) mod use_unknown_in_catch_callback_variable;
