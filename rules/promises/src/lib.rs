//! Promises.

mod await_thenable;
mod eslint_prefer_promise_reject_errors;
mod eslint_require_await;
mod harmless;
mod idioms;
mod libraries;
mod no_async_promise_executor;
mod no_await_in_loop;
mod no_floating_promises;
mod no_misused_promises;
mod no_promise_executor_return;
mod prefer_promise_reject_errors;
mod promise_function_async;
mod require_atomic_updates;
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
        Definition::of::<eslint_prefer_promise_reject_errors::EslintPreferPromiseRejectErrors>(),
        Definition::of::<eslint_require_await::EslintRequireAwait>(),
        Definition::of::<no_async_promise_executor::NoAsyncPromiseExecutor>(),
        Definition::of::<no_await_in_loop::NoAwaitInLoop>(),
        Definition::of::<no_promise_executor_return::NoPromiseExecutorReturn>(),
        Definition::of::<require_atomic_updates::RequireAtomicUpdates>(),
    ],
};
