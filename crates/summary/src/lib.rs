//! Turns one file's text into its summary: an owned, immutable syntax tree with scopes and a flow graph.

mod bind;
mod component;
mod errors;
mod flow;
mod lower;
mod needs;
mod nesting;
mod outline;
mod parse;
mod scan;
pub mod scopes;
mod sketch;
mod symbols;
mod token;
mod uses;

pub use component::{Component, Framework};
pub use errors::ParseError;
pub use flow::{Flow, FlowGraph, FunctionFlow};
pub use needs::Needs;
pub use outline::{Outline, Part};
pub use parse::{Checks, Language};
pub use sketch::Sketch;
pub use symbols::{Container, Expando, Place, Symbol, SymbolFlags};
pub use token::{RawToken, TokenKind};

use jslint_jsdoc::DocTag;
use jslint_tree::{Flags, FlowId, Kind, List, Name, NodeId, Span, SymbolId, Tree};
use rustc_hash::FxHashMap;
use std::ops::Range;
use std::sync::OnceLock;

/// The stack that a thread needs to summarize and check any file within the nesting limit.
pub const STACK_BYTES: usize = 256 << 20;

/// A JSDoc comment. In TypeScript files only those with `@deprecated` are kept.
#[derive(Clone, Debug)]
pub struct Doc {
    pub span: Span,
    /// The node that the comment stands before, if one can take it.
    pub host: NodeId,
    tags: Range<usize>,
}

/// What a function's own `@type` and `@overload` tags say.
#[derive(Clone, Copy, Debug, Default)]
pub struct DocSignature {
    pub whole: NodeId,
    pub overloads: List,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Import {
    pub specifier: Name,
    pub style: ImportStyle,
}

/// A package may offer other files to `require` than to `import`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ImportStyle {
    /// A statement or a type, which is either, going by its file.
    Static,
    Require,
    /// `import(…)`
    Dynamic,
}

impl ImportStyle {
    /// The style of the node that names a module, or of a part of an import statement.
    pub fn of(kind: Kind) -> ImportStyle {
        match kind {
            Kind::Call { .. } | Kind::ImportEquals { .. } => ImportStyle::Require,
            Kind::ImportCall { .. } => ImportStyle::Dynamic,
            _ => ImportStyle::Static,
        }
    }

    pub fn with(self, specifier: Name) -> Import {
        Import { specifier, style: self }
    }
}

/// A `/// <reference>` directive.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reference {
    Path(String),
    Types(String),
    Lib(String),
}

impl Reference {
    fn of(comment: &str) -> Option<Reference> {
        let rest = comment.strip_prefix("///")?.trim_start().strip_prefix("<reference")?;
        let attribute = |name: &str| {
            let quoted = rest.split_once(name)?.1.trim_start().strip_prefix('=')?.trim_start();
            quoted.split(['"', '\'']).nth(1).map(str::to_owned)
        };
        (attribute(" path").map(Reference::Path))
            .or_else(|| attribute(" types").map(Reference::Types))
            .or_else(|| attribute(" lib").map(Reference::Lib))
    }
}

#[derive(Debug, Default)]
pub struct Summary {
    pub text: String,
    pub language: Language,
    pub errors: Vec<ParseError>,
    /// False if the parser gave up, and the tree is empty.
    pub has_syntax: bool,
    pub tree: Tree,
    pub root: NodeId,
    /// Left empty for declaration files that are not linted.
    pub comments: Vec<Span>,
    pub docs: Vec<Doc>,
    tags: Vec<DocTag>,
    pub doc_signatures: FxHashMap<NodeId, DocSignature>,
    pub references: Vec<Reference>,
    /// Every module specifier that the file names.
    pub imports: Vec<Import>,
    /// The names by which its deprecated declarations are reached.
    pub deprecated_names: Vec<Name>,
    /// False for a script, whose top-level names are global.
    pub is_module: bool,
    pub is_commonjs: bool,
    pub has_jsx: bool,
    /// Whether `$derived` and its kin are Svelte's.
    pub has_runes: bool,
    /// For a Vue, Svelte or Astro file.
    pub component: Option<Box<Component>>,
    symbols: Vec<Symbol>,
    /// The file itself, then its namespaces, ambient modules and enums.
    pub containers: Vec<Container>,
    container_of: FxHashMap<NodeId, u32>,
    expandos: FxHashMap<NodeId, Vec<Expando>>,
    /// Empty unless it was read for its types.
    pub flow: FlowGraph,
    /// Each is there from the start if a rule said that it needs it.
    pub tokens: OnceLock<Vec<RawToken>>,
    pub scopes: OnceLock<scopes::Scopes>,
    /// What it was read for.
    pub needs: Needs,
    /// Waits here from the parse until the tree has its parents.
    resolution: scopes::Resolution,
    uses: OnceLock<uses::Uses>,
    quote: OnceLock<char>,
    linked_names: OnceLock<rustc_hash::FxHashSet<Name>>,
}

impl Summary {
    pub fn tags_of(&self, doc: &Doc) -> &[DocTag] {
        &self.tags[doc.tags.clone()]
    }

    pub fn tags(&self) -> &[DocTag] {
        &self.tags
    }

    #[inline]
    pub fn symbol(&self, id: SymbolId) -> &Symbol {
        &self.symbols[id.index()]
    }

    pub fn symbols(&self) -> &[Symbol] {
        &self.symbols
    }

    /// The exports of a file, namespace or enum node.
    pub fn container(&self, node: NodeId) -> Option<&Container> {
        self.container_of.get(&node).map(|&index| &self.containers[index as usize])
    }

    /// What the file adds to the globals: a script's top level, and `declare global` blocks.
    pub fn global_containers(&self) -> impl Iterator<Item = &Container> {
        self.containers.iter().filter(|it| match self.tree.kind(it.node) {
            Kind::File { .. } => !self.is_module,
            kind => matches!(kind, Kind::Namespace { name: NodeId::NONE, .. }),
        })
    }

    /// Its `declare module` blocks, each with the name of the module and whether it only adds to that.
    pub fn module_blocks(&self) -> impl Iterator<Item = (NodeId, Name, bool)> {
        self.containers.iter().filter_map(|it| match self.tree.kind(self.tree.kind(it.node).name_node()) {
            Kind::String { value } => Some((it.node, value, self.is_module || self.tree.parent(it.node) != self.root)),
            _ => None,
        })
    }

    /// The members that assignments add to a function, class or object literal.
    pub fn expandos(&self, owner: NodeId) -> &[Expando] {
        self.expandos.get(&owner).map_or(&[], Vec::as_slice)
    }

    /// No node of a function before this one bears on a name, for which the file may declare a symbol.
    pub fn first_mention(&self, start: FlowId, name: Name, symbol: SymbolId) -> FlowId {
        match self.symbol(symbol).first_mention {
            _ if symbol.is_none() => self.flow.first_mention(start, name),
            Some(first) if self.flow.may_mention(start, name.filter_bit()) => first,
            _ => FlowId::NEVER,
        }
    }

    /// Reads the tables in order, which brings them into the processor's cache far sooner than use at random would.
    pub fn warm_up(&self) {
        let flow = self.flow.nodes.iter().step_by(2).fold(0, |all, it| all ^ it.start.0);
        std::hint::black_box(self.symbols.iter().fold(flow, |all, it| all ^ it.last_assignment));
    }

    /// Every node that is part of the tree, children before parents.
    pub fn nodes(&self) -> impl Iterator<Item = NodeId> {
        (1..self.tree.size() as u32).map(NodeId).filter(|&id| self.is_in_tree(id))
    }

    /// False for what a comment spells and nothing took.
    #[inline]
    pub fn is_in_tree(&self, id: NodeId) -> bool {
        self.tree.parent(id).is_some() || id == self.root
    }

    pub fn framework(&self) -> Option<Framework> {
        self.component.as_ref().map(|component| component.framework)
    }

    /// Whether a span lies in code, and not in a component's markup.
    pub fn is_code(&self, span: Span) -> bool {
        self.component.as_ref().is_none_or(|component| component.scripts.iter().any(|script| script.contains(span)))
    }

    /// The names that start the target of a `{@link …}` in its doc comments.
    pub fn linked_names(&self) -> &rustc_hash::FxHashSet<Name> {
        self.linked_names.get_or_init(|| {
            let docs =
                self.comments.iter().map(|comment| comment.text(&self.text)).filter(|text| text.starts_with("/**"));
            let target = |link: &str| {
                let target = link
                    .trim_start_matches(char::is_alphabetic)
                    .trim_start_matches(|c: char| c.is_whitespace() || c == '*');
                target.split(|c: char| !(c.is_alphanumeric() || c == '_' || c == '$')).next().map(Name::new)
            };
            let tag = memchr::memmem::Finder::new("{@link");
            docs.flat_map(|text| tag.find_iter(text.as_bytes()).map(|at| &text[at + tag.needle().len()..]))
                .filter_map(target)
                .collect()
        })
    }

    /// The quote of the file's first string.
    pub fn quote(&self) -> char {
        *self.quote.get_or_init(|| {
            let is_string =
                |&id: &NodeId| matches!(self.tree.kind(id), Kind::String { .. }) && !self.tree.has(id, Flags::FROM_DOC);
            let mut firsts =
                self.nodes().filter(is_string).filter_map(|id| self.tree.span(id).text(&self.text).chars().next());
            let in_comments = || if self.text.contains('"') && !self.text.contains('\'') { '"' } else { '\'' };
            firsts.find(|first| matches!(first, '\'' | '"')).unwrap_or_else(in_comments)
        })
    }

    /// The word after one such as `@jsx`, in the comments before the first statement.
    pub fn pragma(&self, name: &str) -> Option<&str> {
        let Kind::File { body } = self.tree.kind(self.root) else { return None };
        let end = self
            .tree
            .list(body)
            .iter()
            .filter(|&&id| !self.tree.has(id, Flags::FROM_DOC))
            .map(|&id| self.tree.span(id).start)
            .next()?;
        let mut words = self
            .text
            .get(..end as usize)?
            .split(|c: char| c.is_whitespace() || c == '*')
            .filter(|word| !word.is_empty());
        words.find(|&word| word.eq_ignore_ascii_case(name)).and_then(|_| words.next())
    }

    /// The comments that lie within a span.
    pub fn comments_in(&self, span: Span) -> &[Span] {
        let first = self.comments.partition_point(|comment| comment.start < span.start);
        let end = self.comments.partition_point(|comment| comment.end <= span.end);
        &self.comments[first..end.max(first)]
    }
}
