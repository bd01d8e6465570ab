//! The tree as ESTree and typescript-eslint name it, for the selectors that configs hold.
//!
//! It is built from our tree and its tokens, for a file whose rules have a selector. Rules themselves use views.

mod declarations;
mod expressions;
mod jsx;
mod modules;
mod statements;
mod types;

use crate::{InSource, Source, Tokens, Written};
use jslint_model::{Node, View};
use jslint_tree::{Flags, Span};

/// The position of a node in its [`Estree`].
pub type EsId = usize;

#[derive(Clone, Debug, PartialEq)]
pub enum Value<'p> {
    Undefined,
    Null,
    Bool(bool),
    Number(f64),
    Text(&'p str),
    Node(EsId),
    List(Vec<Value<'p>>),
    /// An object that is no node, such as the `regex` of a literal.
    Record(Vec<Field<'p>>),
}

pub type Field<'p> = (&'static str, Value<'p>);

pub struct EsNode<'p> {
    pub kind: &'static str,
    pub span: Span,
    /// The node of our tree that it stands for, or is a part of.
    pub origin: Node<'p>,
    pub parent: Option<EsId>,
    /// The parent's field that holds it, and its position if that is a list.
    pub place: (&'static str, Option<usize>),
    pub fields: Vec<Field<'p>>,
}

pub struct Estree<'p> {
    /// Children come before their parents.
    pub nodes: Vec<EsNode<'p>>,
    source: Source<'p>,
    is_typescript: bool,
}

impl From<bool> for Value<'_> {
    fn from(value: bool) -> Self {
        Value::Bool(value)
    }
}

impl<'p> From<&'p str> for Value<'p> {
    fn from(text: &'p str) -> Self {
        Value::Text(text)
    }
}

impl Value<'_> {
    /// The node that it is, or the nodes that it lists.
    pub fn nodes(&self) -> impl Iterator<Item = EsId> {
        let items = if let Value::List(items) = self { &items[..] } else { std::slice::from_ref(self) };
        items.iter().filter_map(|item| if let Value::Node(id) = item { Some(*id) } else { None })
    }
}

impl<'p> EsNode<'p> {
    pub fn field(&self, name: &str) -> Option<&Value<'p>> {
        self.fields.iter().find(|field| field.0 == name).map(|field| &field.1)
    }

    pub fn children(&self) -> impl Iterator<Item = EsId> {
        self.fields.iter().flat_map(|field| field.1.nodes())
    }
}

/// Adds a node: `es!(self, "Type", span, origin, field: value, …)`. The values are worked out in their order.
macro_rules! es {
    ($tree:expr, $kind:expr, $span:expr, $origin:expr $(, $field:ident: $value:expr)* $(,)?) => {{
        let fields = vec![$((stringify!($field), $crate::estree::Value::from($value))),*];
        $tree.add($kind, $span.into(), $origin, fields)
    }};
}
use es;

impl<'p> Estree<'p> {
    pub fn of(source: Source<'p>, is_module: bool) -> Estree<'p> {
        let root = source.root();
        let mut tree = Estree { nodes: Vec::new(), source, is_typescript: !root.is_js() };
        // typescript-eslint starts the program at its first token.
        let start = if tree.is_typescript { root.first_token().span.start } else { 0 };
        let span = Span::new(start, root.span().end);
        es!(tree, "Program", span, root, body: tree.body(root), sourceType: if is_module { "module" } else { "script" });
        tree
    }

    /// A tree to build by hand, for selectors that speak of something else than code.
    pub fn empty(source: Source<'p>) -> Estree<'p> {
        Estree { nodes: Vec::new(), source, is_typescript: false }
    }

    pub fn add(&mut self, kind: &'static str, span: Span, origin: Node<'p>, fields: Vec<Field<'p>>) -> Value<'p> {
        let id = self.nodes.len();
        self.nodes.push(EsNode { kind, span, origin, parent: None, place: ("", None), fields: Vec::new() });
        fields.into_iter().for_each(|(name, value)| self.set(&Value::Node(id), name, value));
        Value::Node(id)
    }

    /// Gives a node one more field.
    fn set(&mut self, node: &Value, name: &'static str, value: Value<'p>) {
        let &Value::Node(id) = node else { return };
        let items = if let Value::List(items) = &value { &items[..] } else { std::slice::from_ref(&value) };
        for (position, item) in items.iter().enumerate() {
            if let &Value::Node(child) = item {
                self.nodes[child].parent = Some(id);
                self.nodes[child].place = (name, matches!(value, Value::List(_)).then_some(position));
            }
        }
        self.nodes[id].fields.push((name, value));
    }

    /// Gives a node the fields that only typescript-eslint's parser has.
    fn set_typescript(&mut self, node: &Value, fields: impl IntoIterator<Item = Field<'p>>) {
        if self.is_typescript {
            fields.into_iter().for_each(|(name, value)| self.set(node, name, value));
        }
    }

    fn list(
        &mut self,
        nodes: impl IntoIterator<Item = Node<'p>>,
        each: fn(&mut Self, Node<'p>) -> Value<'p>,
    ) -> Value<'p> {
        let written = nodes.into_iter().filter(|node| !node.bare().has(Flags::FROM_DOC));
        Value::List(written.map(|node| each(self, node)).collect())
    }

    fn optional(&mut self, node: Option<Node<'p>>, convert: fn(&mut Self, Node<'p>) -> Value<'p>) -> Value<'p> {
        node.map_or(Value::Null, |node| convert(self, node))
    }

    /// A name or a string that the tree keeps with no node of its own.
    fn word(&mut self, span: Span, origin: Node<'p>) -> Value<'p> {
        let text = origin.source().slice(span);
        match text.strip_prefix(['"', '\'']).and_then(|rest| rest.strip_suffix(['"', '\''])) {
            Some(value) => es!(self, "Literal", span, origin, value: value, raw: text),
            None => self.identifier(text, span, origin),
        }
    }

    fn identifier(&mut self, name: &'p str, span: Span, origin: Node<'p>) -> Value<'p> {
        match name.strip_prefix('#') {
            Some(name) => es!(self, "PrivateIdentifier", span, origin, name: name),
            None => es!(self, "Identifier", span, origin, name: name),
        }
    }

    /// The key of a member, and whether it is computed.
    fn key(&mut self, key: Node<'p>) -> (Value<'p>, bool) {
        match key.plain() {
            View::ComputedKey { expression } => (self.expression(expression), true),
            _ => (self.written_key(key), key.parent().has_computed_key()),
        }
    }

    fn written_key(&mut self, key: Node<'p>) -> Value<'p> {
        let name = key.name().unwrap_or_default().as_str();
        match key.text().as_bytes().first() {
            Some(b'"' | b'\'') => es!(self, "Literal", key, key, value: name, raw: key.text()),
            Some(b'0'..=b'9' | b'.') => {
                es!(self, "Literal", key, key, value: Value::Number(name.parse().unwrap_or(f64::NAN)), raw: key.text())
            }
            _ => self.identifier(name, key.span(), key),
        }
    }
}
