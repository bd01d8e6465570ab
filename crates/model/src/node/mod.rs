//! Nodes that know their file, with the questions that syntax alone answers.

mod declarations;
pub(crate) mod history;
pub mod inside;
pub(crate) mod view;

use jslint_project::File;
use jslint_summary::Language;
use jslint_tree::Tag;
use jslint_tree::{Flags, Kind, List, Name, NodeId, Span};
use std::hash::{Hash, Hasher};

/// A node with the file that it is in.
#[derive(Clone, Copy)]
pub struct Node<'p> {
    pub(crate) file: &'p File,
    pub id: NodeId,
}

impl PartialEq for Node<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id && std::ptr::eq(self.file, other.file)
    }
}

impl Eq for Node<'_> {}

impl Hash for Node<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.address());
    }
}

impl From<Node<'_>> for Span {
    fn from(node: Node) -> Span {
        node.span()
    }
}

/// A list of nodes.
#[derive(Clone, Copy)]
pub struct Nodes<'p> {
    file: &'p File,
    ids: &'p [NodeId],
    /// Whether each comes without its parentheses.
    is_plain: bool,
}

impl<'p> Nodes<'p> {
    pub(crate) fn file(self) -> &'p File {
        self.file
    }

    #[inline]
    fn node(self, id: NodeId) -> Node<'p> {
        let node = Node { file: self.file, id };
        if self.is_plain { node.bare() } else { node }
    }

    pub fn first(self) -> Option<Node<'p>> {
        self.get(0)
    }

    /// The one node of a list that has just one.
    pub fn only(self) -> Option<Node<'p>> {
        self.get(0).filter(|_| self.len() == 1)
    }

    pub fn len(self) -> usize {
        self.ids.len()
    }

    pub fn is_empty(self) -> bool {
        self.ids.is_empty()
    }

    pub fn get(self, index: usize) -> Option<Node<'p>> {
        Some(self.node(*self.ids.get(index)?))
    }

    pub fn last(self) -> Option<Node<'p>> {
        self.iter().next_back()
    }

    pub fn position(self, node: Node) -> Option<usize> {
        let node = if self.is_plain { node.wrapped() } else { node };
        // Siblings are nearly always in the order of their ids.
        self.ids.binary_search(&node.id).ok().or_else(|| self.ids.iter().position(|&id| id == node.id))
    }

    pub fn iter(self) -> impl DoubleEndedIterator<Item = Node<'p>> + ExactSizeIterator + Clone {
        self.ids.iter().map(move |&id| self.node(id))
    }
}

impl<'p> Node<'p> {
    pub(crate) fn root(file: &'p File) -> Node<'p> {
        Node { file, id: file.root }
    }

    pub(crate) fn address(self) -> u64 {
        1 << 63 | (self.file.id.index() as u64) << 32 | u64::from(self.id.0)
    }

    /// Another node of the same file.
    #[inline]
    pub(crate) fn at(self, id: NodeId) -> Node<'p> {
        Node { file: self.file, id }
    }

    /// Another node of the same file, unless it is absent.
    #[inline]
    pub(crate) fn get(self, id: NodeId) -> Option<Node<'p>> {
        id.is_some().then_some(self.at(id))
    }

    #[inline]
    pub(crate) fn list(self, list: List) -> Nodes<'p> {
        Nodes { file: self.file, ids: self.file.tree.list(list), is_plain: false }
    }

    #[inline]
    pub(crate) fn kind(self) -> Kind {
        self.file.tree.kind(self.id)
    }

    #[inline]
    pub fn tag(self) -> Tag {
        self.kind().tag()
    }

    #[inline]
    pub fn is(self, tag: Tag) -> bool {
        self.tag() == tag
    }

    #[inline]
    pub fn has(self, flags: Flags) -> bool {
        self.file.tree.has(self.id, flags)
    }

    pub fn span(self) -> Span {
        self.file.tree.span(self.id)
    }

    pub fn text(self) -> &'p str {
        self.span().text(&self.file.text)
    }

    #[inline]
    pub fn parent(self) -> Node<'p> {
        self.at(self.file.tree.parent(self.id))
    }

    /// From the parent outwards.
    pub fn ancestors(self) -> impl Iterator<Item = Node<'p>> {
        std::iter::successors(Some(self.parent()), |node| Some(node.parent())).take_while(|node| node.id.is_some())
    }

    pub fn for_each_child(self, mut each: impl FnMut(Node<'p>)) {
        self.kind().for_each_child(&self.file.tree, |id| each(self.at(id)));
    }

    /// Whether the test holds for this node or one inside it.
    pub fn any_within(self, test: &mut impl FnMut(Node<'p>) -> bool) -> bool {
        let mut found = test(self);
        self.for_each_child(|child| found = found || child.any_within(test));
        found
    }

    pub fn is_js(self) -> bool {
        self.file.language == Language::JavaScript
    }

    pub fn is_ambient(self) -> bool {
        self.file.language == Language::Declarations
            || (!self.is_js() && std::iter::once(self).chain(self.ancestors()).any(|node| node.has(Flags::DECLARE)))
    }

    pub fn skip_parens(self) -> Node<'p> {
        self.at(self.file.tree.skip_parens(self.id))
    }

    /// This node with the plain parentheses around it.
    pub fn with_parens(mut self) -> Node<'p> {
        while let Kind::Paren { .. } = self.parent().kind() {
            self = self.parent();
        }
        self
    }

    /// The expression inside parentheses, casts, `!` and `satisfies`.
    pub fn skip_wrappers(mut self) -> Node<'p> {
        while let Kind::Paren { inner: expression }
        | Kind::Cast { expression, .. }
        | Kind::NonNull { expression }
        | Kind::Satisfies { expression, .. } = self.kind()
        {
            self = self.at(expression);
        }
        self
    }

    /// Whether it is a pair of parentheses, with a JSDoc cast or not.
    #[inline]
    fn is_pair(self) -> bool {
        self.is(Tag::Paren) || (matches!(self.tag(), Tag::Cast | Tag::Satisfies) && self.has(Flags::FROM_DOC))
    }

    /// The expression inside parentheses, those of JSDoc casts included.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn bare(self) -> Node<'p> {
        if matches!(self.tag(), Tag::Paren | Tag::Cast | Tag::Satisfies) { self.inside_pairs() } else { self }
    }

    #[cold]
    #[inline(never)]
    fn inside_pairs(mut self) -> Node<'p> {
        while let Kind::Paren { inner: expression } | Kind::Cast { expression, .. } | Kind::Satisfies { expression, .. } =
            self.kind()
            && self.is_pair()
        {
            self = self.at(expression);
        }
        self
    }

    /// This node with the parentheses around it, those of JSDoc casts included.
    pub fn wrapped(self) -> Node<'p> {
        let parent = self.parent();
        let is_inside =
            || !matches!(parent.kind(), Kind::Cast { ty, .. } | Kind::Satisfies { ty, .. } if ty == self.id);
        if parent.is_pair() && is_inside() { parent.wrapped() } else { self }
    }

    /// The parent, past any parentheses.
    pub fn holder(self) -> Node<'p> {
        self.wrapped().parent()
    }

    /// Whether a name or a dotted name is part of a type, and so never runs.
    pub fn is_in_type(self) -> bool {
        let user = self.ancestors().find(|ancestor| !matches!(ancestor.kind(), Kind::Member { .. }));
        matches!(user.map(Node::kind), Some(Kind::TypeRef { .. } | Kind::TypeQuery { .. } | Kind::ImportEquals { .. }))
    }

    pub fn is_entity_name(self) -> bool {
        self.file.tree.is_entity_name(self.id)
    }

    /// Whether this is the global of that name, as far as this file shows.
    pub fn is_global(self, wanted: Name) -> bool {
        matches!(self.kind(), Kind::Ident { name, symbol, .. } if name == wanted && symbol.is_none())
    }

    /// Whether it is such as `Object.freeze`, where the file declares no `Object`.
    pub(crate) fn is_member_of_global(self, owner: Name, name: &str) -> bool {
        matches!(self.kind(), Kind::Member { object, name: own, .. } if own.as_str() == name && self.at(object).is_global(owner))
    }

    /// The name that this node is, accesses or declares.
    #[inline]
    pub fn name(self) -> Option<Name> {
        match self.kind() {
            Kind::Ident { name, .. } | Kind::Binding { name, .. } | Kind::Key { name } | Kind::Member { name, .. } => {
                Some(name)
            }
            _ => self.declared_name(),
        }
    }

    #[inline(never)]
    fn declared_name(self) -> Option<Name> {
        self.name_node()?.name()
    }

    /// The object of a member access.
    pub fn object(self) -> Option<Node<'p>> {
        match self.kind() {
            Kind::Member { object, .. } | Kind::Index { object, .. } => Some(self.at(object)),
            _ => None,
        }
    }

    /// The callee and the arguments of a call, `new` or tagged template.
    pub fn invocation(self) -> Option<(Node<'p>, Nodes<'p>)> {
        match self.kind() {
            Kind::Call { callee, args, .. } | Kind::New { callee, args, .. } | Kind::Tagged { callee, args, .. } => {
                Some((self.at(callee), self.list(args)))
            }
            _ => None,
        }
    }

    pub fn callee(self) -> Option<Node<'p>> {
        self.invocation().map(|(callee, _)| callee)
    }

    /// The callee and the arguments of a call or a `new`, as `plain` gives them.
    // The commonest question of all, and `plain` would also read the type arguments.
    #[inline]
    pub fn call_parts(self) -> Option<(Node<'p>, Nodes<'p>)> {
        let (Kind::Call { callee, args, .. } | Kind::New { callee, args, .. }) = self.bare().kind() else {
            return None;
        };
        Some((self.at(callee).bare(), Nodes { is_plain: true, ..self.list(args) }))
    }

    /// The type arguments that are written on a call, a type or an `extends` clause.
    pub fn type_args(self) -> Nodes<'p> {
        self.list(match self.kind() {
            Kind::Call { type_args, .. }
            | Kind::New { type_args, .. }
            | Kind::Tagged { type_args, .. }
            | Kind::Instantiation { type_args, .. } => type_args,
            Kind::TypeRef { args, .. } | Kind::TypeQuery { args, .. } | Kind::ImportType { args, .. } => args,
            _ => List::NONE,
        })
    }

    /// The call, `new` or tagged template that has this as its callee, in parentheses or not.
    pub fn called_by(self) -> Option<Node<'p>> {
        let callee = self.with_parens();
        Some(callee.parent()).filter(|call| call.callee() == Some(callee))
    }

    /// The members, elements, statements or names that a node lists.
    pub fn items(self) -> Nodes<'p> {
        self.list(match self.kind() {
            Kind::Import { specifiers: members, .. }
            | Kind::Export { specifiers: members, .. }
            | Kind::Class { members, .. }
            | Kind::Interface { members, .. }
            | Kind::TypeLiteral { members }
            | Kind::Object { members }
            | Kind::Enum { members, .. } => members,
            Kind::Array { elements } | Kind::ObjectPattern { elements } | Kind::ArrayPattern { elements } => elements,
            Kind::File { body } | Kind::Block { body } | Kind::Case { body, .. } | Kind::Namespace { body, .. } => body,
            Kind::Switch { cases, .. } => cases,
            Kind::TupleType { elements: types } | Kind::UnionType { types } => types,
            Kind::Variables { declarations } => declarations,
            _ => List::NONE,
        })
    }

    /// What decides an `if`, a loop, a conditional or a `case`.
    pub fn test(self) -> Option<Node<'p>> {
        match self.kind() {
            Kind::If { test, .. }
            | Kind::For { test, .. }
            | Kind::While { test, .. }
            | Kind::DoWhile { test, .. }
            | Kind::Conditional { test, .. }
            | Kind::Case { test, .. } => self.get(test),
            _ => None,
        }
    }
}
