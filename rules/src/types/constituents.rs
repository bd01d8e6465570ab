//! The members of a union or an intersection as it is written.

use jslint_lint::{Edit, Rewrite};
use jslint_model::Node;
use jslint_tree::{Flags, Kind, Span};

/// The members. One of the same kind in parentheses is followed by its own. Empty for such an inner one, and for other
/// nodes.
pub fn constituents(node: Node<'_>) -> Vec<Node<'_>> {
    fn collect<'p>(whole: Node<'p>, all: &mut Vec<Node<'p>>) {
        let (Kind::UnionType { types } | Kind::IntersectionType { types }) = whole.kind() else { return };
        for member in whole.list(types).iter() {
            all.push(member);
            if member.skip_parens().kind().tag() == whole.kind().tag() {
                collect(member.skip_parens(), all);
            }
        }
    }
    let mut all = Vec::new();
    if node.with_parens().parent().kind().tag() != node.kind().tag() {
        collect(node, &mut all);
    }
    all
}

/// Removes a member with the sign before it. In a comment, one that spans lines is left alone.
pub fn removal(member: Node) -> Option<Rewrite> {
    let whole = member.parent();
    let (Kind::UnionType { types } | Kind::IntersectionType { types }) = whole.kind() else { return None };
    let before = whole.list(types).get(whole.list(types).position(member)?.checked_sub(1)?)?;
    let edit = Edit::delete(Span::new(before.span().end, member.span().end));
    if !whole.has(Flags::FROM_DOC) && !whole.is_js() {
        return Some(Rewrite::within(whole, [edit]));
    }
    (!edit.span.text(&whole.file.text).contains('\n')).then(|| Rewrite::of_comments([edit]))
}
