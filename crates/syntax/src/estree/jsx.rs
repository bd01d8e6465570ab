//! JSX. The tree keeps no tags or braces, so those come from the tokens.

use super::{Estree, Value, es};
use crate::{Token, Tokens};
use jslint_model::{Node, Nodes, View};
use jslint_summary::TokenKind;
use jslint_tree::{Flags, Span};

impl<'p> Estree<'p> {
    pub(super) fn jsx(&mut self, node: Node<'p>) -> Value<'p> {
        let View::Jsx { tag, attributes, children } = node.view() else { return Value::Null };
        let last_in_tag = attributes.last().or(tag).map_or(node.span().start + 1, |last| last.span().end);
        let opening_end = self.source.find_token(Span::new(last_in_tag, node.span().end), ">").unwrap_or(node.span());
        let opening = node.span().through(opening_end);
        let closing_start = self.source.tokens_in(node).rfind(|token| token.is("<")).filter(|_| opening != node.span());
        let closing = closing_start.map(|start| start.span.through(node));
        let inside = self.jsx_children(node, children, opening.until(closing.unwrap_or(Span::at(opening.end))));
        let Some(tag) = tag else {
            return es!(self, "JSXFragment", node, node, openingFragment: es!(self, "JSXOpeningFragment", opening, node),
                children: inside, closingFragment: es!(self, "JSXClosingFragment", closing.unwrap_or(opening), node));
        };
        let name = if let View::Instantiation { expression, .. } = tag.view() { expression } else { tag };
        let opening = es!(self, "JSXOpeningElement", opening, node, name: self.jsx_name(name.span(), node),
            typeArguments: self.type_arguments(tag), attributes: self.list(attributes.iter(), Self::jsx_attribute),
            selfClosing: closing.is_none());
        let closing = closing
            .map_or(Value::Null, |span| es!(self, "JSXClosingElement", span, node, name: self.jsx_name(span, node)));
        es!(self, "JSXElement", node, node, openingElement: opening, children: inside, closingElement: closing)
    }

    /// The name that stands in a span, such as `a`, `a.b.c` or `a:b`.
    fn jsx_name(&mut self, span: Span, origin: Node<'p>) -> Value<'p> {
        let words: Vec<Token> = self.source.tokens_in(span).filter(|token| token.kind == TokenKind::Word).collect();
        let mut name = Value::Null;
        for &word in &words {
            let (last, whole) =
                (es!(self, "JSXIdentifier", word, origin, name: word.text), words[0].span.through(word));
            name = match name {
                Value::Null => last,
                _ if self.source.token_before(word.span.start).is(":") => {
                    es!(self, "JSXNamespacedName", whole, origin, namespace: name, name: last)
                }
                _ => es!(self, "JSXMemberExpression", whole, origin, object: name, property: last),
            };
        }
        name
    }

    fn jsx_attribute(&mut self, node: Node<'p>) -> Value<'p> {
        match node.view() {
            View::JsxAttribute { name, value } => {
                let name = Span::new(node.span().start, node.span().start + name.as_str().len() as u32);
                es!(self, "JSXAttribute", node, node, name: self.jsx_name(name, node), value: self.optional(value, Self::jsx_child))
            }
            View::Spread { argument } => {
                es!(self, "JSXSpreadAttribute", node, node, argument: self.expression(argument))
            }
            _ => Value::Null,
        }
    }

    fn braces_of(child: Node) -> Option<Span> {
        let needs_none =
            matches!(child.view(), View::JsxText | View::Spread { .. } | View::String { .. } | View::Jsx { .. });
        (!needs_none || child.has(Flags::BRACED)).then(|| child.token_before().span.through(child.token_after()))
    }

    fn jsx_child(&mut self, child: Node<'p>) -> Value<'p> {
        match (child.view(), Self::braces_of(child)) {
            (_, Some(braces)) => es!(self, "JSXExpressionContainer", braces, child, expression: self.expression(child)),
            (View::JsxText, _) => es!(self, "JSXText", child, child, value: child.text(), raw: child.text()),
            (View::Spread { argument }, _) => {
                es!(self, "JSXSpreadChild", child, child, expression: self.expression(argument))
            }
            _ => self.expression(child),
        }
    }

    fn jsx_children(&mut self, element: Node<'p>, children: Nodes<'p>, inside: Span) -> Value<'p> {
        let (mut found, mut end) = (Vec::new(), inside.start);
        for child in children.iter() {
            let span = Self::braces_of(child).unwrap_or(child.span());
            self.add_empty_braces(element, Span::new(end, span.start), &mut found);
            found.push(self.jsx_child(child));
            end = span.end;
        }
        self.add_empty_braces(element, Span::new(end, inside.end), &mut found);
        Value::List(found)
    }

    /// `{/* a comment */}` is no child in the tree.
    fn add_empty_braces(&mut self, element: Node<'p>, gap: Span, found: &mut Vec<Value<'p>>) {
        let signs: Vec<_> = self.source.tokens_in(gap).collect();
        for pair in signs.chunks_exact(2) {
            let empty = es!(self, "JSXEmptyExpression", pair[0].span.until(pair[1]), element);
            found.push(es!(self, "JSXExpressionContainer", pair[0].span.through(pair[1]), element, expression: empty));
        }
    }
}
