//! What the two test programs share. Each uses only a part of it.
#![allow(dead_code)]

pub mod in_process;
pub mod markdown;
pub mod sandbox;

use jslint_lint::Definition;

/// One for each page, so twins count once.
pub fn rules_with_pages() -> impl Iterator<Item = &'static Definition> {
    jslint_rules::FAMILIES.iter().flat_map(|family| family.rules)
}
