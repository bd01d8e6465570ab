//! Runs a project's own ESLint in Node, and asks it questions. The script on the other side is in `script`.
//!
//! This is the one place where jslint runs a project's code. It knows no rule of ours.

mod peers;
mod protocol;
mod worker;

pub use protocol::*;
pub use worker::Worker;

/// The names that ESLint looks for, in its order.
pub const CONFIG_NAMES: [&str; 6] = [
    "eslint.config.js",
    "eslint.config.mjs",
    "eslint.config.cjs",
    "eslint.config.ts",
    "eslint.config.mts",
    "eslint.config.cts",
];
