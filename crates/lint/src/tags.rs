//! What the JSDoc rules share. They apply to JavaScript only: TypeScript ignores types in comments.

use crate::finding::Edit;
use crate::prelude::*;
use jslint_tree::Tree;

/// Each comment of a JavaScript file with its tags.
pub fn docs<'p>(file: Node<'p>) -> impl Iterator<Item = (&'p Doc, &'p [DocTag])> {
    file.source().docs().iter().filter(move |_| file.is_js()).map(move |doc| (doc, file.source().tags_of(doc)))
}

pub fn tags<'p>(file: Node<'p>) -> impl Iterator<Item = &'p DocTag> {
    docs(file).flat_map(|(_, tags)| tags)
}

/// The function that a comment before this node describes.
pub fn described_function(host: Node<'_>) -> Option<Node<'_>> {
    match host.view() {
        View::Function { .. } => Some(host),
        View::Variables { .. } => described_function(host.items().get(0)?),
        View::Statement { expression: value, .. }
        | View::Return { value: Some(value) }
        | View::Satisfies { expression: value, .. }
        | View::Paren { inner: value } => described_function(value),
        View::Param { .. } => None,
        _ => described_function(host.initializer()?),
    }
}

/// The parameter that a `@param` types.
pub fn param_of<'p>(file: Node<'p>, tag: &DocTag) -> Option<Node<'p>> {
    Some(file.source().node(tag.subject)).filter(|node| tag.kind == TagKind::Param && node.is(Tag::Param))
}

/// Whether a required parameter comes later, so that this one cannot be optional.
pub fn precedes_required(param: Node) -> bool {
    let mut later = param.parent().params().iter().skip_while(|&other| other != param).skip(1);
    later.any(|other| !other.has(Flags::OPTIONAL | Flags::REST) && other.initializer().is_none())
}

/// From the `@` to the end of the type or the name, whichever is later.
pub fn head(tag: &DocTag) -> Span {
    Span::new(tag.word.start, tag.word.end.max(tag.braces.end).max(tag.name.end))
}

/// Removes a tag, with its line if it has that to itself.
pub fn remove_tag(file: Node, tag: &DocTag) -> Edit {
    let (text, start) = (file.source().text(), file.source().line_start(tag.span.start));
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
    let before = Span::new(0, tag.braces.start).text(file.source().text()).trim_end_matches([' ', '\t']);
    Edit::delete(Span::new(before.len() as u32, tag.braces.end))
}

/// The comment that a node is written in.
pub fn doc_around<'p>(node: Node<'p>) -> Option<&'p Doc> {
    let docs = node.source().docs();
    docs[..docs.partition_point(|doc| doc.span.start <= node.span().start)]
        .last()
        .filter(|doc| doc.span.contains(node.span()))
}

/// The tag whose whole type a node is.
pub fn tag_of<'p>(ty: Node<'p>) -> Option<&'p DocTag> {
    ty.source().tags_of(doc_around(ty)?).iter().find(|tag| tag.ty == ty.id)
}

/// The comment that stands directly before a node.
pub fn doc_before<'p>(host: Node<'p>) -> Option<&'p Doc> {
    let docs = host.source().docs();
    docs[..docs.partition_point(|doc| doc.span.start < host.span().start)].last().filter(|doc| doc.host == host.id)
}

/// A comment with the blanks after it on its line.
pub fn with_trailing_space(file: Node, comment: Span) -> Span {
    let rest = file.source().text()[comment.end as usize..].trim_start_matches([' ', '\t']);
    Span::new(comment.start, (file.source().text().len() - rest.len()) as u32)
}

/// The tags of any comment, also in TypeScript, where the file keeps none. Their nodes mean nothing.
pub fn scan_tags(file: Source, comment: Span) -> Vec<DocTag> {
    let mut tags = Vec::new();
    if comment.text(file.text()).starts_with("/*") {
        jslint_jsdoc::scan(file.text(), comment, &mut Tree::default(), &mut tags);
    }
    tags
}

/// Whether a tag is the first thing on its line, or has a type. Otherwise it may be a word in a sentence.
pub fn is_meant_as_tag(file: Source, tag: &DocTag) -> bool {
    let before =
        Span::new(file.line_start(tag.word.start), tag.word.start).text(file.text()).trim_end_matches([' ', '\t', '*']);
    !tag.braces.is_empty() || before.is_empty() || before.ends_with('/')
}

/// Removes a comment that holds only this tag, and otherwise the tag alone.
pub fn remove_tag_or_comment(file: Node, doc: &Doc, tag: &DocTag) -> Edit {
    let is_blank =
        |span: Span| span.text(file.source().text()).trim_matches(['/', '*', ' ', '\t', '\r', '\n']).is_empty();
    match is_blank(Span::new(doc.span.start, tag.span.start)) && is_blank(Span::new(tag.span.end, doc.span.end)) {
        true => Edit::delete(with_trailing_space(file, doc.span)),
        false => remove_tag(file, tag),
    }
}

/// Whether the compiler checks this file's types. Where it does not, JSDoc may be no more than documentation.
pub fn is_checked(cx: &crate::Context) -> bool {
    let first_statement = cx.source.root().items().get(0).map_or(u32::MAX, |first| first.span().start);
    let says = |word| {
        let leading = cx.source.comments_in(Span::new(0, first_statement));
        leading.iter().any(|&comment| cx.text(comment).trim_start_matches(['/', ' ']).starts_with(word))
    };
    !cx.source.root().is_js() || cx.compiler_options().check_js || says("@ts-check")
}
