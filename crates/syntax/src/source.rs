//! A file as a rule sees it.

use jslint_jsdoc::DocTag;
use jslint_model::Node;
use jslint_model::inside::Inside;
use jslint_project::{File, Origin};
use jslint_summary::{Doc, Framework, Language, SymbolFlags};
use jslint_tree::{Name, NodeId, Span};
use std::path::Path;

/// The text, the comments and the tokens of one file.
#[derive(Clone, Copy)]
pub struct Source<'p> {
    pub(crate) file: &'p File,
}

#[easy_ext::ext(InSource)]
pub impl<'p> Node<'p> {
    /// The file that the node is in.
    fn source(self) -> Source<'p> {
        Source { file: self.file() }
    }

    /// The nodes that end before this one does, last first.
    fn nodes_before(self) -> impl Iterator<Item = Node<'p>> {
        (1..self.id.0).rev().map(NodeId).filter(move |&id| self.file().is_in_tree(id)).map(move |id| self.at(id))
    }

    /// Whether it is a call of one of Svelte's runes, such as `$bindable`.
    fn is_call_of_rune(self, rune: &str) -> bool {
        self.file().is_call_of_rune(self.id, rune)
    }
}

impl<'p> Source<'p> {
    pub fn of(file: &'p File) -> Source<'p> {
        Source { file }
    }

    pub fn path(self) -> &'p Path {
        &self.file.path
    }

    pub fn id(self) -> jslint_project::FileId {
        self.file.whole.0
    }

    pub fn origin(self) -> Origin {
        self.file.origin
    }

    pub fn root(self) -> Node<'p> {
        Node::root(self.file)
    }

    /// The node behind an id that a tag or an index holds.
    pub fn node(self, id: NodeId) -> Node<'p> {
        Node::of(self.file, id)
    }

    /// Every node, children before their parents.
    pub fn nodes(self) -> impl Iterator<Item = Node<'p>> {
        self.file.nodes().map(move |id| self.node(id))
    }

    pub fn text(self) -> &'p str {
        &self.file.text
    }

    pub fn slice(self, span: impl Into<Span>) -> &'p str {
        span.into().text(&self.file.text)
    }

    /// Whether it is a `.d.ts` file or one of its kin.
    pub fn is_declarations(self) -> bool {
        self.file.language == Language::Declarations
    }

    /// Whether the compiler takes its top-level names for its own. That holds in CommonJS too.
    pub fn is_module(self) -> bool {
        self.file.is_module
    }

    pub fn is_commonjs(self) -> bool {
        self.file.is_commonjs
    }

    /// The mark is no part of the text.
    pub fn has_byte_order_mark(self) -> bool {
        self.file.encoding == jslint_project::Encoding::Utf8 { bom: true }
    }

    pub fn has_jsx(self) -> bool {
        self.file.has_jsx
    }

    pub fn framework(self) -> Option<Framework> {
        self.file.framework()
    }

    /// Whether a span lies in code, and not in a component's markup.
    pub fn is_code(self, span: Span) -> bool {
        self.file.is_code(span)
    }

    /// Whether a name such as `$count` reads a Svelte store that the file declares.
    pub fn is_store(self, name: Name) -> bool {
        self.file.component.as_ref().is_some_and(|component| component.stores.contains_key(&name))
    }

    /// The word after one such as `@jsx`, in the comments before the first statement.
    pub fn pragma(self, name: &str) -> Option<&'p str> {
        self.file.pragma(name)
    }

    /// Each name that the file declares with one of these meanings, in any scope.
    pub fn names_meaning(self, meanings: SymbolFlags) -> impl Iterator<Item = Name> {
        self.file.symbols().iter().filter(move |symbol| symbol.flags.intersects(meanings)).map(|symbol| symbol.name)
    }

    /// The specifier of each module that the file names.
    pub fn imported_modules(self) -> impl Iterator<Item = Name> {
        self.file.imports.iter().map(|import| import.specifier)
    }

    /// The declarations of all that the file exports.
    pub fn exported_declarations(self) -> impl Iterator<Item = Node<'p>> {
        let exports = self.file.containers.iter().take(1).flat_map(|container| &container.exports);
        exports.flat_map(move |&(_, symbol)| &self.file.symbol(symbol).declarations).map(move |&id| self.node(id))
    }

    pub fn comments(self) -> &'p [Span] {
        &self.file.comments
    }

    pub fn comments_in(self, span: impl Into<Span>) -> &'p [Span] {
        self.file.comments_in(span.into())
    }

    pub fn has_comment_in(self, span: impl Into<Span>) -> bool {
        !self.comments_in(span).is_empty()
    }

    /// The comment that ends at an offset, or with only white space between.
    pub fn comment_before(self, offset: u32) -> Option<Span> {
        let end = self.slice(Span::new(0, offset)).trim_end().len() as u32;
        self.comments_in(Span::new(0, end)).last().copied().filter(|comment| comment.end == end)
    }

    /// What stands between a comment's `//` and its end, or between its `/*` and `*/`.
    pub fn comment_text(self, comment: Span) -> &'p str {
        let text = self.slice(comment);
        let in_block = || text.strip_prefix("/*")?.strip_suffix("*/");
        text.strip_prefix("//").or_else(in_block).unwrap_or_default()
    }

    /// The JSDoc comments. A TypeScript file keeps only those with `@deprecated`.
    pub fn docs(self) -> &'p [Doc] {
        &self.file.docs
    }

    pub fn tags(self) -> &'p [DocTag] {
        self.file.tags()
    }

    pub fn tags_of(self, doc: &Doc) -> &'p [DocTag] {
        self.file.tags_of(doc)
    }

    /// Whether a doc comment has `{@link name}` or one of its kin.
    pub fn links_to(self, name: Name) -> bool {
        self.file.linked_names().contains(&name)
    }
}
