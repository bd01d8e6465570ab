//! Rules that are written in a config: a pattern with holes, conditions on the holes, a message and a fix.
//!
//! docs/custom-rules.md describes the language.

mod candidates;
mod captures;
mod conditions;
mod filling;
mod fix;
pub mod format;
mod holes;
mod imports;
mod matcher;
mod page;
mod pattern;
mod references;
mod rule;
mod snippet;
mod syntax;

pub use references::{Gap, Unresolved};
pub use rule::{CustomRule, PREFIX};

/// What is wrong with a rule, and the keys that lead to it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    pub keys: Vec<String>,
    pub message: String,
}

impl Fault {
    fn new(keys: &[&str], message: String) -> Fault {
        Fault { keys: keys.iter().map(|&key| key.to_owned()).collect(), message }
    }
}
