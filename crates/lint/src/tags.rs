//! What the JSDoc rules share. They apply to JavaScript only: TypeScript ignores types in comments.

use crate::finding::Edit;
use crate::source;
use jslint_jsdoc::{DocTag, TagKind};
use jslint_model::Node;
use jslint_summary::Doc;
use jslint_tree::{Kind, Span};

/// Each comment of a JavaScript file with its tags.
pub fn docs<'p>(file: Node<'p>) -> impl Iterator<Item = (&'p Doc, &'p [DocTag])> {
    file.file.docs.iter().filter(move |_| file.is_js()).map(move |doc| (doc, file.file.tags_of(doc)))
}

pub fn tags<'p>(file: Node<'p>) -> impl Iterator<Item = &'p DocTag> {
    docs(file).flat_map(|(_, tags)| tags)
}

/// The function that a comment before this node describes.
pub fn described_function(host: Node<'_>) -> Option<Node<'_>> {
    match host.kind() {
        Kind::Function { .. } => Some(host),
        Kind::Variables { .. } => described_function(host.items().get(0)?),
        Kind::Statement { expression: value, .. }
        | Kind::Return { value, .. }
        | Kind::Satisfies { expression: value, .. }
        | Kind::Paren { inner: value } => described_function(host.get(value)?),
        Kind::Param { .. } => None,
        _ => described_function(host.initializer()?),
    }
}

/// The parameter that a `@param` types.
pub fn param_of<'p>(file: Node<'p>, tag: &DocTag) -> Option<Node<'p>> {
    Some(file.at(tag.subject)).filter(|node| tag.kind == TagKind::Param && matches!(node.kind(), Kind::Param { .. }))
}

/// From the `@` to the end of the type or the name, whichever is later.
pub fn head(tag: &DocTag) -> Span {
    Span::new(tag.word.start, tag.word.end.max(tag.braces.end).max(tag.name.end))
}

/// Removes a tag, with its line if it has that to itself.
pub fn remove_tag(file: Node, tag: &DocTag) -> Edit {
    let (text, start) = (&file.file.text, source::line_start(file.file, tag.span.start));
    let after = &text[tag.span.end as usize..];
    let rest = after.trim_start_matches([' ', '\t']);
    let line_end = ["\r\n", "\n"].into_iter().find(|end| rest.starts_with(end));
    match line_end.filter(|_| Span::new(start, tag.span.start).text(text).trim_matches([' ', '\t', '*']).is_empty()) {
        Some(end) => Edit::delete(Span::new(start, (text.len() - rest.len() + end.len()) as u32)),
        None => Edit::delete(Span::new(tag.span.start, (text.len() - rest.len()) as u32)),
    }
}

/// Removes the braces of a tag, or the whole tag if that leaves it saying nothing.
pub fn remove_type(file: Node, tag: &DocTag) -> Edit {
    if tag.description.is_empty() && tag.name.is_empty() {
        return remove_tag(file, tag);
    }
    let before = Span::new(0, tag.braces.start).text(&file.file.text).trim_end_matches([' ', '\t']);
    Edit::delete(Span::new(before.len() as u32, tag.braces.end))
}

/// The comment that a node is written in.
pub fn doc_around<'p>(node: Node<'p>) -> Option<&'p Doc> {
    let docs = &node.file.docs;
    docs[..docs.partition_point(|doc| doc.span.start <= node.span().start)]
        .last()
        .filter(|doc| doc.span.contains(node.span()))
}

/// The tag whose whole type a node is.
pub fn tag_of<'p>(ty: Node<'p>) -> Option<&'p DocTag> {
    ty.file.tags_of(doc_around(ty)?).iter().find(|tag| tag.ty == ty.id)
}

/// The comment that stands directly before a node.
pub fn doc_before<'p>(host: Node<'p>) -> Option<&'p Doc> {
    let docs = &host.file.docs;
    docs[..docs.partition_point(|doc| doc.span.start < host.span().start)].last().filter(|doc| doc.host == host.id)
}

/// A comment with the blanks after it on its line.
pub fn with_trailing_space(file: Node, comment: Span) -> Span {
    let rest = file.file.text[comment.end as usize..].trim_start_matches([' ', '\t']);
    Span::new(comment.start, (file.file.text.len() - rest.len()) as u32)
}
