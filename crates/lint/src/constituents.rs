//! The members of a union or an intersection as it is written.

use crate::prelude::*;

/// The members. One of the same kind in parentheses is followed by its own. Empty for such an inner one, and for other
/// nodes.
pub fn constituents(node: Node<'_>) -> Vec<Node<'_>> {
    fn collect<'p>(whole: Node<'p>, all: &mut Vec<Node<'p>>) {
        let (View::UnionType { types } | View::IntersectionType { types }) = whole.view() else { return };
        for member in types.iter() {
            all.push(member);
            if member.skip_parens().tag() == whole.tag() {
                collect(member.skip_parens(), all);
            }
        }
    }
    let mut all = Vec::new();
    if node.with_parens().parent().tag() != node.tag() {
        collect(node, &mut all);
    }
    all
}

/// Removes a member with the sign next to it. In a comment, one that spans lines is left alone.
pub fn removal(member: Node) -> Option<Rewrite> {
    let whole = member.parent();
    let (View::UnionType { types } | View::IntersectionType { types }) = whole.view() else { return None };
    let (members, position) = (types, types.position(member)?);
    let span = match position.checked_sub(1) {
        Some(before) => Span::new(members.get(before)?.span().end, member.span().end),
        None => Span::new(member.span().start, members.get(1)?.span().start),
    };
    if whole.has(Flags::FROM_DOC) && span.text(whole.source().text()).contains('\n') {
        return None;
    }
    // `(A | A)[]` becomes `A[]`.
    let other = members.get(usize::from(position == 0)).filter(|_| members.len() == 2 && whole.with_parens() != whole);
    other
        .and_then(|other| Rewrite::unwrap(whole, other))
        .or_else(|| Some(Rewrite::remove(member, [Edit::delete(span)])))
}
