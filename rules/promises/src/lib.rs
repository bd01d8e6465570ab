//! Promises.

mod await_thenable;
mod harmless;
mod idioms;
mod libraries;
mod no_floating_promises;
mod no_misused_promises;
mod prefer_promise_reject_errors;
mod promise_function_async;
mod require_await;
mod return_await;
mod use_unknown_in_catch_callback_variable;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Promises",
    rules: &[
        Definition::of::<no_floating_promises::NoFloatingPromises>(),
        Definition::of::<no_misused_promises::NoMisusedPromises>(),
        Definition::of::<await_thenable::AwaitThenable>(),
        Definition::of::<prefer_promise_reject_errors::PreferPromiseRejectErrors>(),
        Definition::of::<require_await::RequireAwait>(),
        Definition::of::<return_await::ReturnAwait>(),
        Definition::of::<promise_function_async::PromiseFunctionAsync>(),
        Definition::of::<use_unknown_in_catch_callback_variable::UseUnknownInCatchCallbackVariable>(),
    ],
};
