//! Vue, Svelte and Astro files. Their scripts are parsed where they stand, so every offset is the file's own.

mod blocks;
mod markup;
mod parse;

pub(crate) use blocks::{Layout, Role, Script};
pub(crate) use markup::Markup;
pub(crate) use parse::Parsed;

use jslint_tree::{Name, NodeId, Span, SymbolId};
use rustc_hash::FxHashMap;
use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Framework {
    Vue,
    Svelte,
    Astro,
}

impl Framework {
    pub fn of(path: &Path) -> Option<Framework> {
        Some(match path.extension()?.to_str()? {
            "vue" => Framework::Vue,
            "svelte" => Framework::Svelte,
            "astro" => Framework::Astro,
            _ => return None,
        })
    }

    /// The package whose types declare what the framework's compiler puts in scope, such as `defineProps`.
    pub fn package(self) -> Option<&'static str> {
        match self {
            Framework::Vue => Some("vue"),
            Framework::Svelte => Some("svelte"),
            Framework::Astro => None,
        }
    }
}

/// What a component file has beside its code.
#[derive(Debug)]
pub struct Component {
    pub framework: Framework,
    /// The code of each script. No fix goes beyond them.
    pub scripts: Vec<Span>,
    /// The script that runs for each instance.
    pub(crate) instance: Span,
    pub(crate) markup: Markup,
    /// A name for each symbol that the markup or a `$store` uses. They are no part of the tree.
    pub(crate) outside_uses: Vec<NodeId>,
    /// The store behind each `$name` in Svelte.
    pub stores: FxHashMap<Name, SymbolId>,
}
