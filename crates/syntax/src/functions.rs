//! Questions about functions and the members of classes and objects, as plain code.

use crate::{Expressions, InSource, Shapes, Tokens, Written};
use jslint_model::{Node, View};
use jslint_tree::{Flags, Form, Span, Tag};

#[easy_ext::ext(Functions)]
pub impl<'p> Node<'p> {
    /// Whether it is a function with a body. A static block is none.
    fn is_function(self) -> bool {
        self.bare().form().is_some_and(|form| form != Form::StaticBlock) && self.bare().body().is_some()
    }

    /// A function expression or an arrow function.
    fn is_function_value(self) -> bool {
        matches!(self.bare().form(), Some(Form::Expression | Form::Arrow))
    }

    fn is_arrow(self) -> bool {
        self.bare().form() == Some(Form::Arrow)
    }

    /// A method, an accessor or a constructor.
    fn is_method_like(self) -> bool {
        matches!(self.form(), Some(Form::Method | Form::Getter | Form::Setter | Form::Constructor))
    }

    /// Whether it is the block that is a function's body.
    fn is_function_body(self) -> bool {
        self.is(Tag::Block) && self.parent().is(Tag::Function)
    }

    /// The member that a function is, or is the value of.
    fn as_member(self) -> Option<Node<'p>> {
        match self.holder().plain() {
            _ if self.is_method_like() => Some(self),
            View::Property { value, .. } if value == Some(self) => Some(self.holder()),
            _ => None,
        }
    }

    /// The parameters as they are written, with `this`.
    fn written_params(self) -> impl DoubleEndedIterator<Item = Node<'p>> + Clone {
        let is_in_comment = self.has(Flags::FROM_DOC);
        self.this_param()
            .into_iter()
            .chain(self.params().iter())
            .filter(move |it| is_in_comment || !it.has(Flags::FROM_DOC))
    }

    /// The annotation in TypeScript's syntax.
    fn written_type(self) -> Option<Node<'p>> {
        self.annotation().filter(|ty| self.has(Flags::FROM_DOC) || !ty.has(Flags::FROM_DOC))
    }

    /// From the `(` of a function's parameters to the `)`. For `x => x` it is the parameter.
    fn params_span(self) -> Span {
        let source = self.source();
        let type_params = self.type_params().iter().rfind(|it| !it.has(Flags::FROM_DOC));
        let start = type_params.or(self.name_node()).map_or(self.span().start, |part| part.span().end);
        let (first, last) = (self.written_params().next(), self.written_params().next_back());
        let before = Span::new(start, first.map_or(self.span().end, |first| first.span().start).max(start));
        let Some(open) = source.find_token(before, "(") else { return first.map_or(self.span(), Node::span) };
        let rest = Span::new(last.map_or(open.end, |last| last.span().end), self.span().end);
        open.through(source.find_token(rest, ")").unwrap_or(open))
    }

    /// What stands before the parameters, from the start of the member if it is one. For other arrow functions it is
    /// the `=>`.
    fn head_span(self) -> Span {
        let start = match (self.as_member(), self.body()) {
            (Some(member), _) if !member.has(Flags::ACCESSOR) => member.undecorated_start(),
            (_, Some(body)) if self.is_arrow() => {
                let end = self.written_type().map_or(self.params_span().end, |ty| ty.span().end);
                return self.source().find_token(Span::new(end, body.span().start), "=>").unwrap_or(self.span());
            }
            _ if self.form() == Some(Form::FunctionType) => {
                return self
                    .source()
                    .find_token(Span::new(self.params_span().end, self.span().end), "=>")
                    .unwrap_or(self.span());
            }
            _ => self.span().start,
        };
        Span::new(start, self.params_span().start.max(start))
    }

    fn undecorated_start(self) -> u32 {
        let decorator = self.text().starts_with('@').then(|| self.decorators().pop()).flatten();
        decorator.map_or(self.span().start, |last| self.source().token_after(last.span().end).span.start)
    }

    /// A member's key, without the brackets of a computed one.
    fn key_span(self) -> Span {
        match self.name_node().map(|key| (key, key.plain())) {
            Some((_, View::ComputedKey { expression })) => expression.span(),
            Some((key, _)) => key.span(),
            None => self.keyword_span(),
        }
    }

    /// The word before the parameters, for a constructor, which has no key.
    fn keyword_span(self) -> Span {
        let before = self.source().token_before(self.params_span().start);
        if self.form() == Some(Form::Constructor) { before.span } else { self.first_token().span }
    }

    /// The name of a member as people write it, with the `#` of a private one.
    fn member_label(self) -> Option<&'p str> {
        let private = self.name_node().filter(|key| key.is(Tag::Key) && key.text().starts_with('#'));
        let constructor = (self.form() == Some(Form::Constructor)).then_some("constructor");
        private.map(Node::text).or(self.static_name()).or(constructor)
    }

    /// Such as "The getter `size`", to start a sentence with.
    fn described(self) -> String {
        let kind = match self.form() {
            Some(Form::Constructor) => return "The constructor".to_owned(),
            Some(Form::StaticBlock) => return "The static block".to_owned(),
            Some(Form::Getter) => "getter",
            Some(Form::Setter) => "setter",
            _ if self.as_member().is_some() => "method",
            _ => "function",
        };
        let name =
            self.as_member().and_then(Functions::member_label).or(self.name_node().and_then(Expressions::plain_name));
        name.map_or(format!("This {kind}"), |name| format!("The {kind} `{name}`"))
    }

    /// Whether the test holds for a node that runs as a part of this function, and not of one inside it.
    fn any_own(self, test: &mut impl FnMut(Node<'p>) -> bool) -> bool {
        let mut waiting = Vec::new();
        self.for_each_child(|child| waiting.extend((Some(child) != self.name_node()).then_some(child)));
        while let Some(node) = waiting.pop() {
            if test(node) {
                return true;
            }
            match node.tag() {
                Tag::Function => waiting.extend(node.name_node()),
                Tag::Property if node.parent().is(Tag::Class) => waiting.extend(node.name_node()),
                _ => node.for_each_child(|child| waiting.push(child)),
            }
        }
        false
    }

    /// The function, the field or the file that gives `this` its meaning here. An arrow function does not.
    fn this_owner(self) -> Node<'p> {
        let mut inner = self;
        for outer in self.ancestors() {
            let is_field = outer.is(Tag::Property) && outer.parent().is(Tag::Class);
            if (is_field || (outer.is(Tag::Function) && !outer.is_arrow())) && outer.name_node() != Some(inner) {
                return outer;
            }
            inner = outer;
        }
        inner
    }

    /// The statements of a function's body, if that is a block.
    fn body_statements(self) -> impl DoubleEndedIterator<Item = Node<'p>> + Clone {
        self.body().into_iter().flat_map(Shapes::statements)
    }
}
