//! The names that stand in the code as words.

use jslint_lint::prelude::*;

/// The word of a name, a key, a member access, a label or a renamed export.
pub fn name_at(node: Node<'_>) -> Option<(Span, &str)> {
    let span = match node.tag() {
        Tag::Member => jslint_lint::syntax::name_span(node),
        Tag::Labeled | Tag::Break | Tag::Continue => node.label_span()?,
        Tag::ExportSpecifier => node.outer_name_span()?,
        _ => node.span(),
    };
    let text = node.source().slice(span);
    let is_word = text.starts_with(|first: char| !first.is_ascii_digit() && !"\"'`.".contains(first));

    let is_option = node.parent().is(Tag::Property)
        && (node.is(Tag::Key) || node.parent().has(Flags::SHORTHAND))
        && is_import_option(node.parent());
    (is_word && !is_option).then_some((span, text))
}

/// Whether a member stands in the second argument of `import(…)`, whose keys the language has chosen.
fn is_import_option(member: Node) -> bool {
    member
        .ancestors()
        .find(|outer| !matches!(outer.tag(), Tag::Object | Tag::Property))
        .is_some_and(|outer| outer.is(Tag::ImportCall))
}
