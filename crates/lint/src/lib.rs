//! What a rule is, what it is given and what it reports, and the notions that several families of rules share.

pub mod asserted;
mod batch;
pub mod callbacks;
pub mod calls;
pub mod claims;

pub mod constituents;
mod context;
pub mod emitted;
mod finding;
pub mod kinds;
pub mod label;
pub mod maps;
pub mod members;
mod meta;
pub mod modules;
pub mod options;
pub mod overpromise;
pub mod prelude;
pub mod promises;
pub mod with_types;

mod rewrite;
pub mod roles;
mod rule;
mod run;
pub mod sites;

pub mod syntax;
pub mod tags;
pub mod unused;
pub mod uses;
mod wording;

pub use context::{Context, FixesWanted, Report};
pub use finding::{Blame, Edit, Finding, Fix, Insight, Origin, Safety};
pub use jslint_syntax::{constants, estree, js_regex, literal, paths, platform, regex, selector};
pub use meta::{ESLINT_PREFIX, Marks, Meta, Peer};
pub use rewrite::{Code, Intent, Rewrite, ends_open, is_as_meant, is_as_meant_nearby, is_clearly_as_meant, is_type};
pub use rule::{ActiveRule, Definition, Family, Rule};
pub use run::{Job, Results, RuleSet, Shared};
pub use wording::{excerpt, forbidden};

/// The candidate that a misspelt name most likely means.
pub fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let distance = |candidate: &str| strsim::damerau_levenshtein(&name.to_lowercase(), &candidate.to_lowercase());
    candidates.into_iter().min_by_key(|&candidate| (distance(candidate), candidate))
}

/// Like `nearest`, but only if the two are a slip of the hand apart.
pub fn near_miss<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    nearest(name, candidates).filter(|text| {
        strsim::damerau_levenshtein(&name.to_lowercase(), &text.to_lowercase()) <= name.len().div_ceil(4).min(2)
    })
}

/// The one item of a sequence that has just one.
pub fn only<T>(items: impl IntoIterator<Item = T>) -> Option<T> {
    let mut items = items.into_iter();
    items.next().filter(|_| items.next().is_none())
}
