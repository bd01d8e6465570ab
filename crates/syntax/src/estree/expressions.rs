//! Expressions and patterns.

use super::{Estree, Value, es};
use crate::{Shapes, Tokens};
use jslint_model::{Node, Nodes, View};
use jslint_summary::TokenKind;
use jslint_tree::{BinaryOp, Flags, Name, Span, Tag};

impl<'p> Estree<'p> {
    pub(super) fn expression(&mut self, node: Node<'p>) -> Value<'p> {
        let node = node.bare();
        let inner = self.unchained(node);
        if is_chain(node) && !is_continued(node) {
            es!(self, "ChainExpression", node, node, expression: inner)
        } else {
            inner
        }
    }

    fn unchained(&mut self, node: Node<'p>) -> Value<'p> {
        let (is_target, is_optional) = (node.has(Flags::TARGET), node.has(Flags::OPTIONAL));
        match node.plain() {
            View::Ident { name } | View::Binding { name } => self.identifier(name.as_str(), node.span(), node),
            View::Key { .. } => self.written_key(node),
            View::This => es!(self, "ThisExpression", node, node),
            View::Super => es!(self, "Super", node, node),
            View::Hole => Value::Null,
            View::String { .. } if node.has(Flags::BACKTICKS) => self.template(node, node.span(), &[]),
            View::Template { parts } => self.template(node, node.span(), &Self::holes(parts)),
            View::Tagged { callee, args, .. } => {
                let (strings, holes) = (args.first().unwrap_or(node), Vec::from_iter(args.iter().skip(1)));
                es!(self, "TaggedTemplateExpression", node, node, tag: self.expression(callee),
                    typeArguments: self.type_arguments(node), quasi: self.template(node, strings.span(), &holes))
            }
            View::Array { elements } | View::ArrayPattern { elements } => {
                let kind = if is_target || node.is(Tag::ArrayPattern) { "ArrayPattern" } else { "ArrayExpression" };
                es!(self, kind, node, node, elements: self.list(elements.iter(), Self::expression))
            }
            View::Object { members } | View::ObjectPattern { elements: members } => {
                let kind = if is_target || node.is(Tag::ObjectPattern) { "ObjectPattern" } else { "ObjectExpression" };
                es!(self, kind, node, node, properties: self.list(members.iter(), Self::object_member))
            }
            View::Spread { argument } => {
                let kind = if is_target { "RestElement" } else { "SpreadElement" };
                es!(self, kind, node, node, argument: self.expression(argument))
            }
            View::Element { target, .. } if node.has(Flags::REST) => {
                es!(self, "RestElement", node, node, argument: self.expression(target))
            }
            View::Element { init, target, .. } => {
                let left = self.expression(target);
                self.with_default(left, target.span().through(node), node, init)
            }
            View::Member { object, name } => es!(self, "MemberExpression", node, node, object: self.expression(object),
                property: self.identifier(name.as_str(), node.last_token().span, node), computed: false, optional: is_optional),
            View::Index { object, index } => es!(self, "MemberExpression", node, node, object: self.expression(object),
                property: self.expression(index), computed: true, optional: is_optional),
            View::Call { callee, args, .. } | View::New { callee, args, .. } => {
                let kind = if node.is(Tag::New) { "NewExpression" } else { "CallExpression" };
                es!(self, kind, node, node, callee: self.expression(callee), typeArguments: self.type_arguments(node),
                    arguments: self.list(args.iter(), Self::expression), optional: is_optional)
            }
            View::ImportCall { source, options } => es!(self, "ImportExpression", node, node,
                source: self.expression(source), options: self.optional(options, Self::expression)),
            View::ImportMeta | View::NewTarget => es!(self, "MetaProperty", node, node,
                meta: self.word(node.first_token().span, node), property: self.word(node.last_token().span, node)),
            View::Function { .. } => self.function(node),
            View::Class { .. } => self.class(node),
            View::Jsx { .. } => self.jsx(node),
            View::Null
            | View::Bool { .. }
            | View::Number { .. }
            | View::String { .. }
            | View::BigInt { .. }
            | View::Regex => self.literal(node),
            _ => self.operation(node),
        }
    }

    fn operation(&mut self, node: Node<'p>) -> Value<'p> {
        match node.plain() {
            View::Unary { op, operand } => es!(self, "UnaryExpression", node, node, operator: op.text(), prefix: true,
                argument: self.expression(operand)),
            View::Update { op, operand } => es!(self, "UpdateExpression", node, node, operator: op.text(),
                prefix: node.has(Flags::PREFIX), argument: self.expression(operand)),
            View::Binary { op: BinaryOp::Comma, .. } => {
                es!(self, "SequenceExpression", node, node, expressions: self.list(node.sequence_items(), Self::expression))
            }
            View::Binary { op, left, right } => {
                let kind = if op.is_logical() { "LogicalExpression" } else { "BinaryExpression" };
                es!(self, kind, node, node, operator: op.text(), left: self.expression(left), right: self.expression(right))
            }
            View::Assign { target, value, .. } if node.has(Flags::TARGET) => {
                let left = self.expression(target);
                self.with_default(left, node.span(), node, Some(value))
            }
            View::Assign { op, target, value, .. } => es!(self, "AssignmentExpression", node, node,
                operator: Name::new(&format!("{}=", op.map_or("", BinaryOp::text))).as_str(),
                left: self.expression(target), right: self.expression(value)),
            View::Conditional { test, then, otherwise } => es!(self, "ConditionalExpression", node, node,
                test: self.expression(test), consequent: self.expression(then), alternate: self.expression(otherwise)),
            View::Await { argument } => es!(self, "AwaitExpression", node, node, argument: self.expression(argument)),
            View::Yield { argument } => es!(self, "YieldExpression", node, node,
                argument: self.optional(argument, Self::expression), delegate: node.has(Flags::GENERATOR)),
            View::Cast { expression, ty } => {
                let kind = if node.has(Flags::PREFIX) { "TSTypeAssertion" } else { "TSAsExpression" };
                let ty = ty.map(|ty| self.ty(ty)).unwrap_or_else(|| self.const_type(node));
                es!(self, kind, node, node, expression: self.expression(expression), typeAnnotation: ty)
            }
            View::Satisfies { expression, ty } => es!(self, "TSSatisfiesExpression", node, node,
                expression: self.expression(expression), typeAnnotation: self.ty(ty)),
            View::NonNull { expression } => {
                es!(self, "TSNonNullExpression", node, node, expression: self.expression(expression))
            }
            View::Instantiation { expression, .. } => es!(self, "TSInstantiationExpression", node, node,
                expression: self.expression(expression), typeArguments: self.type_arguments(node)),
            _ => Value::Null,
        }
    }

    /// The `const` of `as const` or `<const>`.
    fn const_type(&mut self, cast: Node<'p>) -> Value<'p> {
        let word =
            if cast.has(Flags::PREFIX) { self.source.token_after(cast.span().start + 1) } else { cast.last_token() };
        es!(self, "TSTypeReference", word, cast, typeName: self.word(word.span, cast))
    }

    pub(super) fn with_default(
        &mut self,
        left: Value<'p>,
        span: Span,
        origin: Node<'p>,
        default: Option<Node<'p>>,
    ) -> Value<'p> {
        match default {
            Some(default) => es!(self, "AssignmentPattern", span, origin, left: left, right: self.expression(default)),
            None => left,
        }
    }

    pub(super) fn literal(&mut self, node: Node<'p>) -> Value<'p> {
        let value = match node.view() {
            View::Bool { value } => Value::Bool(value),
            View::Number { value } => Value::Number(value.get()),
            View::BigInt { digits } => Value::Number(digits.as_str().parse().unwrap_or(f64::NAN)),
            View::String { value } => Value::Text(value.as_str()),
            // Its text is what `String(value)` gives.
            View::Regex => Value::Record(vec![("text", node.text().into())]),
            _ => Value::Null,
        };
        let literal = es!(self, "Literal", node, node, value: value, raw: node.text());
        match (node.view(), node.text().get(1..).and_then(|rest| rest.rsplit_once('/'))) {
            (View::BigInt { digits }, _) => self.set(&literal, "bigint", digits.as_str().into()),
            (View::Regex, Some((pattern, flags))) => {
                self.set(&literal, "regex", Value::Record(vec![("pattern", pattern.into()), ("flags", flags.into())]))
            }
            _ => {}
        }
        literal
    }

    pub(super) fn holes(parts: Nodes<'p>) -> Vec<Node<'p>> {
        parts.iter().skip(1).step_by(2).collect()
    }

    pub(super) fn template(&mut self, origin: Node<'p>, span: Span, holes: &[Node<'p>]) -> Value<'p> {
        es!(self, "TemplateLiteral", span, origin, quasis: self.quasis(origin, span, holes),
            expressions: self.list(holes.iter().copied(), Self::expression))
    }

    pub(super) fn quasis(&mut self, origin: Node<'p>, span: Span, holes: &[Node<'p>]) -> Value<'p> {
        let starts = std::iter::once(span.start).chain(holes.iter().map(|hole| hole.wrapped().span().end));
        let texts: Vec<_> = starts.map(|start| self.source.token_after(start)).collect();
        let element = |text: crate::Token<'p>| {
            let is_tail = text.kind != TokenKind::Template || text.span.end == span.end;
            let raw = text.text.get(1..text.text.len().saturating_sub(if is_tail { 1 } else { 2 })).unwrap_or_default();
            let cooked = String::from_iter(crate::literal::pieces(raw, 0).filter_map(|it| char::from_u32(it.value?)));
            let value = Value::Record(vec![("raw", raw.into()), ("cooked", Name::new(&cooked).as_str().into())]);
            es!(self, "TemplateElement", text, origin, value: value, tail: is_tail)
        };
        Value::List(texts.into_iter().map(element).collect())
    }

    fn object_member(&mut self, member: Node<'p>) -> Value<'p> {
        let (key, kind) = match member.view() {
            View::Property { key, .. } | View::Element { key: Some(key), .. } => (key, "init"),
            View::Function { name: Some(key), .. } => {
                (key, super::declarations::accessor_kind(member).unwrap_or("init"))
            }
            _ => return self.expression(member),
        };
        let (key, is_computed) = self.key(key);
        let value = self.expression(member.initializer().filter(|_| member.is(Tag::Property)).unwrap_or(member));
        es!(self, "Property", member, member, key: key, value: value, kind: kind, computed: is_computed,
            method: member.is(Tag::Function) && kind == "init", shorthand: member.has(Flags::SHORTHAND))
    }
}

fn is_chain(node: Node) -> bool {
    match node.view() {
        View::NonNull { expression } => is_chain(expression),
        _ => node.has(Flags::IN_CHAIN),
    }
}

fn is_continued(link: Node) -> bool {
    let next = link.parent();
    next.is(Tag::NonNull) || (next.has(Flags::IN_CHAIN) && next.object().or(next.callee()) == Some(link))
}
