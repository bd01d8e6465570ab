//! Where the parts of a node are written that the tree keeps as a name or a flag.

use crate::{InSource, Tokens};
use jslint_model::{Node, View};
use jslint_tree::{Flags, Span, Tag};

#[easy_ext::ext(Written)]
pub impl<'p> Node<'p> {
    /// A statement with the `export` or `export default` before it.
    fn statement_span(self) -> Span {
        let (source, mut span) = (self.source(), self.span());
        for (flag, keyword) in [(Flags::DEFAULT, "default"), (Flags::EXPORT, "export")] {
            let comments = std::iter::successors(Some(span.start), |&at| Some(source.comment_before(at)?.start));
            let before =
                self.has(flag).then(|| source.slice(Span::new(0, comments.last().unwrap_or_default())).trim_end());
            if let Some(rest) = before.and_then(|before| before.strip_suffix(keyword)) {
                span.start = rest.len() as u32;
            }
        }
        span
    }

    /// The node with the JSDoc casts that belong to its first token.
    fn span_with_casts(self) -> Span {
        let (source, start) = (self.source(), self.span().start);
        let before = source.docs()[..source.docs().partition_point(|doc| doc.span.start < start)].last();
        let cast = before.filter(|doc| {
            let host = source.node(doc.host);
            matches!(host.tag(), Tag::Cast | Tag::Satisfies) && host.span().start == start
        });
        Span::new(cast.map_or(start, |doc| doc.span.start), self.span().end)
    }

    fn text_with_casts(self) -> &'p str {
        self.source().slice(self.span_with_casts())
    }

    /// The string that names the module of an import or an export.
    fn module_span(self) -> Option<Span> {
        let after_names = match self.view() {
            View::Import { specifiers, .. } => specifiers.last(),
            View::Export { source, specifiers, .. } if source.is_some() => {
                specifiers.last().map(|last| if last.span() == self.span() { last.children()[0] } else { last })
            }
            View::ImportEquals { source, name, .. } if source.is_some() => Some(name),
            View::ExportAll { .. } | View::ImportType { .. } => None,
            _ => return None,
        };
        let rest = Span::new(after_names.map_or(self.span().start, |last| last.span().end), self.span().end);
        self.source().tokens_in(rest).find(|token| token.kind == jslint_summary::TokenKind::String).map(Span::from)
    }

    /// The name that another module knows a specifier by: `a` in `import { a as b }`, and `b` in `export { a as b }`.
    fn outer_name_span(self) -> Option<Span> {
        match self.view() {
            View::ImportSpecifier { local, .. } if self.has(Flags::SHORTHAND) => Some(local.span()),
            View::ImportSpecifier { local, .. } if self.has(Flags::BRACED) => {
                Some(self.source().token_before(local.token_before().span.start).span)
            }
            // `export * as all from "…"` has a specifier that spans the statement.
            View::ExportSpecifier { local, .. } if self.span() == self.parent().span() => Some(local.span()),
            View::ExportSpecifier { .. } => Some(self.last_token().span),
            _ => None,
        }
    }

    /// Whether the key of a member or of a pattern's part stands in brackets. To the checker `["a"]` is just `a`.
    fn has_computed_key(self) -> bool {
        let key = if let View::Element { key, .. } = self.view() { key } else { self.name_node() };
        let is_bracketed = |key: Node| {
            self.source().find_token(Span::new(self.span().start, key.span().start), "[").is_some_and(|_| {
                let comments =
                    std::iter::successors(Some(key.span().start), |&at| Some(self.source().comment_before(at)?.start));
                self.source().slice(Span::new(0, comments.last().unwrap_or_default())).trim_end().ends_with('[')
            })
        };
        key.is_some_and(|key| key.is(Tag::ComputedKey) || (key.is(Tag::Key) && is_bracketed(key)))
    }

    /// The label of a `break`, a `continue` or a labelled statement.
    fn label_span(self) -> Option<Span> {
        match self.view() {
            View::Labeled { .. } => Some(self.first_token().span),
            View::Break { label } | View::Continue { label } if label.is_some() => {
                Some(self.source().token_after(self.first_token().span.end).span)
            }
            _ => None,
        }
    }

    /// The `{ … }` of a class, an interface, an enum, a namespace or a `switch`.
    fn braces_span(self) -> Span {
        self.source().brackets_ending_at(self.span().end)
    }

    /// A method's function: from its type parameters or its `(` to its end. For other functions it is the whole.
    fn function_span(self) -> Span {
        let Some(key) = self.name_node().filter(|key| !key.is(Tag::Binding)) else { return self.span() };
        let mut rest = self.source().tokens_in(Span::new(key.span().end, self.span().end));
        Span::new(rest.find(|it| it.is("(") || it.is("<")).map_or(key.span().end, |it| it.span.start), self.span().end)
    }

    /// The children in the order in which they are written.
    fn children(self) -> smallvec::SmallVec<[Node<'p>; 4]> {
        let mut children = smallvec::SmallVec::<[Node; 4]>::new();
        self.for_each_child(|child| children.push(child));
        if !children.is_sorted_by_key(|child| child.span().start) {
            children.sort_by_key(|child| child.span().start);
        }
        children
    }

    /// The decorators of a class, of one of its members or of a method's parameter. The tree lists them all among the
    /// class's members, each after what it belongs to.
    fn decorators(self) -> Vec<Node<'p>> {
        let member = if self.is(Tag::Param) { self.parent() } else { self };
        let listed = if self.is(Tag::Class) { self.items() } else { member.parent().items() };
        let mut following: Vec<_> = match self.tag() {
            Tag::Class => listed.iter().rev().take_while(|it| it.is(Tag::Decorator)).collect(),
            _ => {
                let after = listed.position(member).map_or(listed.len(), |position| position + 1);
                (after..).map_while(|position| listed.get(position).filter(|it| it.is(Tag::Decorator))).collect()
            }
        };
        following.retain(|decorator| match self.tag() {
            Tag::Class => listed
                .first()
                .is_some_and(|first| first.is(Tag::Decorator) || decorator.span().start < first.span().start),
            Tag::Param => self.span().contains(decorator.span()),
            _ => {
                self.span().contains(decorator.span())
                    && self.name_node().is_some_and(|key| decorator.span().end <= key.span().start)
            }
        });
        following.sort_by_key(|decorator| decorator.span());
        following
    }
}
