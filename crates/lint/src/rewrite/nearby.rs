//! The check for fixes that are offered. A report may hold thousands, so it parses only the code around them.

use super::meaning::has_meant_tree;
use super::placement::is_type;
use crate::finding::spliced;
use crate::prelude::*;
use crate::{Edit, Fix};
use jslint_project::File;
use jslint_summary::{Checks, Summary};

/// Less than this is parsed sooner than it is cut out.
const MIN_CUT_BYTES: usize = 128;

/// Whether the fixes parse, and give the tree that they mean. Unlike [`super::is_as_meant`], it sees no early error and
/// no name that is left unused.
pub fn is_as_meant_nearby<'a>(file: &File, fixes: impl Iterator<Item = &'a Fix> + Clone) -> bool {
    let source = Source::of(file);
    let spans_of = |fix: &'a Fix| fix.intents.iter().map(|intent| source.node(intent.node).span()).chain([fix.reach]);
    let excerpt = Excerpt::around(source, fixes.clone().flat_map(spans_of).collect());
    let fixed = Summary::with(&file.path, excerpt.text_with(fixes.clone()), Checks::Syntax, Needs::empty());
    has_meant_tree(file, &fixed, fixes, &excerpt.left_out)
}

/// Like [`is_as_meant_nearby`], and they bring no early error. False may only mean that it takes the whole file to tell.
/// A fix that is applied alone needs no count of unused names: it was graded by the uses that it removes.
pub fn is_clearly_as_meant<'a>(file: &File, fixes: impl Iterator<Item = &'a Fix> + Clone) -> bool {
    let source = Source::of(file);
    if source.framework().is_some() {
        return false;
    }
    let changed = fixes.clone().flat_map(|fix| &fix.intents).map(|intent| source.node(intent.node));
    let reaches = fixes.clone().map(|fix| Some(fix.reach));
    let Some(touched) = changed.map(where_it_may_clash).chain(reaches).collect() else { return false };
    let excerpt = Excerpt::around(source, touched);
    let fixed = Summary::with(&file.path, excerpt.text_with(fixes.clone()), Checks::All, Needs::empty());
    has_meant_tree(file, &fixed, fixes, &excerpt.left_out)
}

/// The code that a change to the node could clash with, such as by declaring a name twice. `None` for the whole file.
fn where_it_may_clash(node: Node) -> Option<Span> {
    const VALUES: &[Tag] = &[
        Tag::Member,
        Tag::Index,
        Tag::Call,
        Tag::New,
        Tag::Cast,
        Tag::NonNull,
        Tag::Paren,
        Tag::Unary,
        Tag::Binary,
        Tag::Conditional,
        Tag::Template,
    ];
    let declares_nothing = VALUES.contains(&node.tag()) || is_type(node);
    Some(if declares_nothing { node } else { node.enclosing_function()? }.span())
}

/// A file without the statements, members and comments that are apart from some spans.
struct Excerpt<'p> {
    source: Source<'p>,
    left_out: Vec<NodeId>,
    cuts: Vec<Edit>,
}

impl<'p> Excerpt<'p> {
    fn around(source: Source<'p>, mut touched: Vec<Span>) -> Excerpt<'p> {
        let mut excerpt = Excerpt { source, left_out: Vec::new(), cuts: Vec::new() };
        if source.framework().is_none() {
            touched.sort();
            excerpt.cut_inside(source.root(), &touched);
        }
        excerpt
    }

    fn text_with<'a>(&self, fixes: impl Iterator<Item = &'a Fix>) -> String {
        let mut edits: Vec<&Edit> = self.cuts.iter().collect();
        fixes.for_each(|fix| edits.extend(&fix.edits));
        edits.sort_by_key(|edit| edit.span);
        let text = self.source.text();
        spliced(text, Span::new(0, text.len() as u32), edits)
    }

    /// `touched` is sorted.
    fn cut_inside(&mut self, node: Node<'p>, touched: &[Span]) {
        if node.text().len() < MIN_CUT_BYTES || touched.iter().any(|span| span.contains(node.span())) {
            return;
        }
        let mut children = node.children();
        children.retain(|child| !child.bare().has(Flags::FROM_DOC));
        let has_list = node.lists_statements()
            || matches!(node.tag(), Tag::Class | Tag::Interface | Tag::Object | Tag::Switch | Tag::TypeLiteral);
        let may_cut = has_list && !children.iter().any(|child| child.is(Tag::Decorator));
        let shows_module = children.iter().copied().find(|&child| node.is(Tag::File) && imports_or_exports(child));
        let mut rest = touched;
        for (position, &child) in children.iter().enumerate() {
            let (before, next) = (position.checked_sub(1).map(|before| children[before]), children.get(position + 1));
            // Siblings may overlap, as the text of a tagged template and its holes do.
            let Span { start, end } = child.span();
            let gap = Span::new(before.map_or(node.span().start, |before| before.span().end).min(start), start);
            rest = &rest[rest.iter().take_while(|span| span.end < gap.start).count()..];
            let next_start = next.map_or(node.span().end, |next| next.span().start).max(end);
            let near = &rest[..rest.iter().take_while(|span| span.start <= next_start).count()];
            // With an item goes all since the one before it, since a span leaves out commas and an `export`.
            let follows_item = || before.is_some_and(|before| node.items().position(before).is_some());
            let opens_block = before.is_none() && node.is(Tag::Block) && node.text().starts_with('{');
            let is_needed = || Some(child) == shows_module || is_needed_by_others(child, next.copied());
            if near.is_empty() && may_cut && (opens_block || follows_item()) && !is_needed() {
                self.left_out.push(child.id);
                self.cuts.push(Edit::delete(Span::new(gap.start + u32::from(opens_block), end)));
                continue;
            }
            if may_cut && near.first().is_none_or(|span| span.start > gap.end) {
                self.cut_comments(gap);
            }
            self.cut_inside(child, near);
        }
    }

    fn cut_comments(&mut self, gap: Span) {
        for &comment in self.source.comments_in(gap) {
            let text = self.source.slice(comment);
            // The line break may stand for a semicolon.
            if text.len() >= MIN_CUT_BYTES && text.contains('\n') {
                self.cuts.push(Edit::replace(comment, "\n"));
            }
        }
    }
}

fn imports_or_exports(statement: Node) -> bool {
    statement.has(Flags::EXPORT)
        || matches!(statement.tag(), Tag::Import | Tag::Export | Tag::ExportAll | Tag::ExportValue)
}

/// Whether the rest of a list might read differently without this item.
fn is_needed_by_others(item: Node, next: Option<Node>) -> bool {
    let could_run_on = |next: Node| !next.text().starts_with(char::is_alphabetic);
    match item.parent().tag() {
        Tag::Object => false,
        Tag::Class if item.name_node().is_some_and(|name| name.text().starts_with('#')) => true,
        _ => item.is(Tag::Directive) || next.is_some_and(could_run_on),
    }
}
