//! Questions about expressions as plain code. Each looks past parentheses.

use crate::constants::Constant;
use crate::{InSource, Shapes};
use jslint_model::{Node, Nodes, View};
use jslint_tree::{BinaryOp, Flags, Span, Tag, UnaryOp};

#[easy_ext::ext(Expressions)]
pub impl<'p> Node<'p> {
    /// Whether it is a use of this name, which the file does not declare.
    fn is_free_name(self, wanted: &str) -> bool {
        self.is_name(wanted) && !self.bare().is_local()
    }

    /// The text of a plain name, used or declared.
    fn plain_name(self) -> Option<&'static str> {
        match self.bare().view() {
            View::Ident { name } | View::Binding { name } => Some(name.as_str()),
            _ => None,
        }
    }

    /// `a.b` or `a[b]`.
    fn is_access(self) -> bool {
        matches!(self.bare().tag(), Tag::Member | Tag::Index)
    }

    /// The object of `a.b` or `a[b]`.
    fn accessed_object(self) -> Option<Node<'p>> {
        self.bare().object().map(Node::bare)
    }

    /// The property that an access, a key or a member names by a word or a literal. A `#private` name is none.
    fn static_name(self) -> Option<&'static str> {
        let of_literal = |key: Node| match key.tag() {
            Tag::Regex => Some(jslint_tree::Name::new(key.text()).as_str()),
            _ => Some(Constant::of_literal(key)?.to_text()?.as_str()),
        };
        match self.bare().view() {
            View::Member { name, .. } => Some(name.as_str()).filter(|name| !name.starts_with('#')),
            View::Binding { name } if self.parent().is(Tag::EnumMember) => Some(name.as_str()),
            View::Key { name } => Some(name.as_str()).filter(|_| !self.text().starts_with('#') && !name.is_symbol()),
            View::Index { index: key, .. } | View::ComputedKey { expression: key } => of_literal(key.bare()),
            View::Element { key, .. } => key?.static_name(),
            View::Property { key, .. } | View::EnumMember { name: key, .. } => key.static_name(),
            View::Function { name, .. } => name?.static_name(),
            _ => None,
        }
    }

    /// Whether it is `owner.name`, whatever the name `owner` stands for.
    fn is_member_of(self, owner: &str, name: &str) -> bool {
        self.accessed_object().is_some_and(|object| object.is_name(owner)) && self.static_name() == Some(name)
    }

    /// A template is none.
    fn is_literal(self) -> bool {
        let node = self.bare();
        matches!(node.tag(), Tag::Null | Tag::Bool | Tag::Number | Tag::BigInt | Tag::Regex) || node.is_quoted()
    }

    /// A string in quotes.
    fn is_quoted(self) -> bool {
        self.bare().is(Tag::String) && !self.bare().has(Flags::BACKTICKS) && !self.is_template_text()
    }

    /// The text between the holes of a template.
    fn is_template_text(self) -> bool {
        let (View::Template { parts } | View::TemplateType { parts }) = self.parent().view() else { return false };
        parts.position(self).is_some_and(|position| position % 2 == 0)
    }

    /// A string or a template.
    fn is_text(self) -> bool {
        matches!(self.bare().tag(), Tag::String | Tag::Template)
    }

    /// The value of a string, or of a template with no holes.
    fn text_value(self) -> Option<&'static str> {
        if let View::String { value } = self.bare().view() { Some(value.as_str()) } else { None }
    }

    fn number_value(self) -> Option<f64> {
        if let View::Number { value } = self.bare().view() { Some(value.get()) } else { None }
    }

    /// `null`, `undefined` or `void …`.
    fn is_nothing(self) -> bool {
        self.bare().is(Tag::Null) || self.is_name("undefined") || self.operand_of(UnaryOp::Void).is_some()
    }

    fn operand_of(self, wanted: UnaryOp) -> Option<Node<'p>> {
        match self.bare().view() {
            View::Unary { op, operand } if op == wanted => Some(operand.bare()),
            _ => None,
        }
    }

    fn binary_op(self) -> Option<BinaryOp> {
        if let View::Binary { op, .. } = self.bare().view() { Some(op) } else { None }
    }

    /// The operands of `a || b || c`. Any other node is its own only one.
    fn operands_of(self, wanted: BinaryOp) -> Vec<Node<'p>> {
        let (mut operands, mut waiting) = (Vec::new(), vec![self.bare()]);
        while let Some(next) = waiting.pop() {
            match next.plain() {
                View::Binary { op, left, right } if op == wanted => waiting.extend([right, left]),
                _ => operands.push(next),
            }
        }
        operands
    }

    /// Where the operator of a binary expression or an assignment stands.
    fn operator_span(self) -> Span {
        let (left, right, operator) = match self.bare().view() {
            View::Binary { op, left, right } => (left, right, op.text().to_owned()),
            View::Assign { op, target, value, .. } => (target, value, format!("{}=", op.map_or("", BinaryOp::text))),
            _ => return self.span(),
        };
        self.source().find_token(left.span().until(right), &operator).unwrap_or(self.span())
    }

    /// The object, the name and the arguments of `object.name(…)`.
    fn method_parts(self) -> Option<(Node<'p>, &'static str, Nodes<'p>)> {
        let (callee, args) = self.call_parts().filter(|_| self.bare().is(Tag::Call))?;
        Some((callee.accessed_object()?, callee.static_name()?, args))
    }

    /// Whether a call has it as its callee. A `new` does not count.
    fn is_called(self) -> bool {
        matches!(self.holder().view(), View::Call { callee, .. } if callee.bare() == self.bare())
    }

    /// The call or `new` that has it as an argument, with its position.
    fn passed_to(self) -> Option<(Node<'p>, usize)> {
        let call = self.holder();
        Some((call, call.call_parts()?.1.iter().position(|argument| argument == self.bare())?))
    }

    /// Whether the two name the same variable or property, as `a.b` and `a["b"]` do.
    fn is_same_place(self, other: Node<'p>) -> bool {
        match (self.plain(), other.plain()) {
            (View::This, View::This) | (View::Super, View::Super) => true,
            (View::Ident { name }, View::Ident { name: other }) => name == other,
            _ if self.is_literal() && other.is_literal() => {
                let value = |node: Node| Constant::of_literal(node.bare());
                self.bare().text() == other.bare().text() || (value(self).is_some() && value(self) == value(other))
            }
            (own, others) => {
                let is_same_key = match (own, others) {
                    _ if self.static_name().is_some() => self.static_name() == other.static_name(),
                    (View::Member { name, .. }, View::Member { name: other, .. }) => name == other,
                    (View::Index { index, .. }, View::Index { index: other, .. }) => index.is_same_place(other),
                    _ => false,
                };
                let objects = self.accessed_object().zip(other.accessed_object());
                is_same_key && objects.is_some_and(|(own, other)| own.is_same_place(other))
            }
        }
    }
}
