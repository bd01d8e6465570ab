//! Vue, Svelte and Astro files. Their scripts are parsed where they stand, so every offset is the file's own.

mod blocks;
mod markup;
mod parse;

pub(crate) use blocks::{Layout, Role, Script};
pub(crate) use markup::Markup;
pub(crate) use parse::Parsed;

use jslint_tree::{Kind, Name, NodeId, Span, SymbolId};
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

/// Svelte's compiler also reads modules such as `store.svelte.ts`.
pub(crate) fn has_runes(path: &Path) -> bool {
    let is_svelte = |path: &Path| Framework::of(path) == Some(Framework::Svelte);
    is_svelte(path) || path.file_stem().is_some_and(|stem| is_svelte(stem.as_ref()))
}

/// What a component file has beside its code.
#[derive(Debug)]
pub struct Component {
    pub framework: Framework,
    /// The code of each script. No fix goes beyond them.
    pub scripts: Vec<Span>,
    /// The `<!-- … -->` outside all elements, which may disable rules for the scripts.
    pub comments: Vec<Span>,
    /// The script that runs for each instance.
    pub(crate) instance: Span,
    pub(crate) markup: Markup,
    /// A name for each symbol that the markup or a `$store` uses. They are no part of the tree.
    pub(crate) outside_uses: Vec<NodeId>,
    /// The store behind each `$name` in Svelte.
    pub stores: FxHashMap<Name, SymbolId>,
}

impl crate::Summary {
    /// `$: …` at the top of a Svelte script.
    pub(crate) fn is_reactive(&self, statement: NodeId) -> bool {
        let is_labelled = matches!(self.tree.kind(statement), Kind::Labeled { label, .. } if label.as_str() == "$");
        is_labelled && self.framework() == Some(Framework::Svelte) && self.tree.parent(statement) == self.root
    }

    pub fn is_call_of_rune(&self, node: NodeId, rune: &str) -> bool {
        let is_rune = |callee| matches!(self.tree.kind(callee), Kind::Ident { name, .. } if name.as_str() == rune);
        self.has_runes && matches!(self.tree.kind(node), Kind::Call { callee, .. } if is_rune(callee))
    }

    /// Whether a node runs again whenever what it reads changes, and so is narrowed as a callback is.
    pub fn runs_again(&self, node: NodeId) -> bool {
        self.has_runes && (self.is_reactive(node) || self.is_call_of_rune(node, "$derived"))
    }
}
