//! Reads JSDoc comments: their tags, and the TypeScript and Closure types inside them.

mod cursor;
mod members;
mod names;
mod scanner;
mod tag;
mod types;

pub use scanner::{scan, scan_type};
pub use tag::{DocTag, SyntaxError, TagKind};
