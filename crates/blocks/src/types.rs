//! The type in a tag's braces, parsed apart from the file's tree, so that it is there in TypeScript too.

use crate::block::Block;
use crate::tags::BlockTag;
use crate::vocabulary::takes_type;
use jslint_tree::{Flags, Kind, Name, NodeId, Span, Tag, Tree};

pub struct DocType<'p> {
    text: &'p str,
    tree: Tree,
    root: NodeId,
}

/// A node of such a type.
#[derive(Clone, Copy)]
pub struct Part<'t> {
    of: &'t DocType<'t>,
    id: NodeId,
}

impl<'p> Block<'p> {
    /// `None` if the tag has no type, or that does not parse.
    pub fn type_of(&self, tag: &BlockTag) -> Option<DocType<'p>> {
        let structured = self.settings.structured_tags.get(&tag.word).and_then(|structure| structure.get("type"));
        let is_type = structured.map_or(takes_type(&tag.word, self.settings.mode), |allowed| *allowed != false);
        let (braces, text, mut tree) = (tag.braces.filter(|_| is_type)?, self.source.text(), Tree::default());
        let root = jslint_jsdoc::scan_type(text, braces, &mut tree)?;
        Some(DocType { text, tree, root })
    }

    /// Where a finding about a part of a type goes. That is always on the tag's first line.
    pub fn place_of(&self, tag: &BlockTag, part: Part) -> Span {
        if self.lines[tag.lines.start].span.contains(part.span()) { part.span() } else { tag.word_span }
    }

    fn scan_import(&self, tag: &BlockTag) -> Option<(Tree, NodeId)> {
        let (mut tree, mut tags) = (Tree::default(), Vec::new());
        jslint_jsdoc::scan(
            self.source.text(),
            Span::new(tag.word_span.start - 2, tag.rest.end + 2),
            &mut tree,
            &mut tags,
        );
        tags.first().filter(|import| import.error.is_none()).map(|import| (tree, import.ty))
    }

    pub fn is_valid_import(&self, tag: &BlockTag) -> bool {
        self.scan_import(tag).is_some()
    }

    /// What an `@import` brings in: the module, the name there, and the name here.
    pub fn imports_of(&self, tag: &BlockTag) -> Vec<(Name, Name, Name)> {
        let Some((tree, import)) = self.scan_import(tag) else { return Vec::new() };
        let Kind::Import { source, specifiers, .. } = tree.kind(import) else { return Vec::new() };
        let names = |&specifier: &NodeId| {
            let Kind::ImportSpecifier { imported, local } = tree.kind(specifier) else { return None };
            let Kind::Binding { name, .. } = tree.kind(local) else { return None };
            Some((source, imported, name))
        };
        tree.list(specifiers).iter().filter_map(names).collect()
    }

    /// Each tag that has a type, with that.
    pub fn types(&self) -> impl Iterator<Item = (&BlockTag, DocType<'p>)> {
        self.tags.iter().filter_map(|tag| Some((tag, self.type_of(tag)?)))
    }
}

impl DocType<'_> {
    pub fn root(&self) -> Part<'_> {
        Part { of: self, id: self.root }
    }

    /// The whole type and all that it holds, outer ones first.
    pub fn parts(&self) -> Vec<Part<'_>> {
        let (mut all, mut waiting) = (Vec::new(), vec![self.root()]);
        while let Some(part) = waiting.pop() {
            all.push(part);
            waiting.extend(part.children().into_iter().rev());
        }
        all
    }

    /// The names that it refers to. Of `a.B`, that is `a`.
    pub fn names(&self) -> Vec<Part<'_>> {
        self.parts().into_iter().filter(|part| part.is(Tag::Ident)).collect()
    }
}

impl<'t> Part<'t> {
    pub fn is(self, tag: Tag) -> bool {
        self.of.tree.kind(self.id).tag() == tag
    }

    pub fn span(self) -> Span {
        self.of.tree.span(self.id)
    }

    pub fn text(self) -> &'t str {
        self.span().text(self.of.text)
    }

    pub fn children(self) -> Vec<Part<'t>> {
        let mut children = Vec::new();
        self.of.tree.kind(self.id).for_each_child(&self.of.tree, |id| children.push(Part { id, ..self }));
        children
    }

    /// The name and the arguments of `Name<A, B>`. A bare name has none.
    pub fn reference(self) -> Option<(Part<'t>, Vec<Part<'t>>)> {
        let mut children = self.is(Tag::TypeRef).then(|| self.children())?;
        Some((children.remove(0), children))
    }

    /// The module and the names after it in `import("a").b.C`.
    pub fn import(self) -> Option<(&'static str, Vec<Part<'t>>)> {
        let Kind::ImportType { source, path, .. } = self.of.tree.kind(self.id) else { return None };
        Some((source.as_str(), self.of.tree.list(path).iter().map(|&id| Part { id, ..self }).collect()))
    }

    /// Whether it is `typeof import("…")`.
    pub fn is_typeof(self) -> bool {
        self.of.tree.has(self.id, Flags::TYPEOF)
    }

    /// The members of a union, or else the type itself.
    pub fn alternatives(self) -> Vec<Part<'t>> {
        match self.is(Tag::UnionType) || self.is(Tag::Paren) {
            true => self.children().into_iter().flat_map(Part::alternatives).collect(),
            false => vec![self],
        }
    }
}
