//! What a function's own tests for null say about its values.

mod events;
mod interference;
pub mod no_contradicted_guard;
mod order;
mod outcome;
