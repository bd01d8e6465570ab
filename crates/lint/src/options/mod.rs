//! Reading a rule's options, and the kinds of option that several families share.

mod array;
mod one_or_many;
pub mod pattern;
pub mod specifier;
pub mod switch;

pub use array::{OptionArray, Place};
pub use one_or_many::OneOrMany;
