//! Reading a rule's options, and the kinds of option that several families share.

mod array;
pub mod pattern;
pub mod specifier;
pub mod switch;

pub use array::{OptionArray, Place};
