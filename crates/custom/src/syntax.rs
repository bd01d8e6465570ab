//! A node as patterns see it: a label, modifiers and fields, with no parentheses and no JSDoc.

use jslint_lint::label::{self, Detail};
use jslint_model::Node;
use jslint_model::inside::Inside;
use jslint_tree::{BinaryOp, Children, Flags, Form, Kind, NodeId, Tag};
use smallvec::SmallVec;

/// Code that differs in one of these is other code. A pattern that leaves out any other modifier matches with it too.
const ESSENTIAL: Flags = Flags::REST
    .union(Flags::CONST)
    .union(Flags::LET)
    .union(Flags::USING)
    .union(Flags::PREFIX)
    .union(Flags::ASSERTS)
    .union(Flags::TYPEOF)
    .union(Flags::REMOVE_OPTIONAL)
    .union(Flags::REMOVE_READONLY);

/// The kinds of node that have a value.
pub(crate) const EXPRESSIONS: [Tag; 33] = [
    Tag::Ident,
    Tag::This,
    Tag::Null,
    Tag::Bool,
    Tag::Number,
    Tag::String,
    Tag::BigInt,
    Tag::Regex,
    Tag::Template,
    Tag::Array,
    Tag::Object,
    Tag::Member,
    Tag::Index,
    Tag::Call,
    Tag::New,
    Tag::Tagged,
    Tag::ImportCall,
    Tag::ImportMeta,
    Tag::NewTarget,
    Tag::Unary,
    Tag::Update,
    Tag::Binary,
    Tag::Assign,
    Tag::Conditional,
    Tag::Await,
    Tag::Yield,
    Tag::Cast,
    Tag::Satisfies,
    Tag::NonNull,
    Tag::Jsx,
    Tag::Function,
    Tag::Class,
    Tag::Paren,
];

/// All of a node but its name, its modifiers and its children.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Label {
    pub tag: Tag,
    detail: Detail,
    flags: Flags,
}

impl Label {
    pub fn of(node: Node) -> Label {
        let detail = match Detail::of(node.kind()) {
            Detail::Function(Form::Declaration) => Detail::Function(Form::Expression),
            detail => detail,
        };
        let flags = match node.kind() {
            // `a?.b` is not `a.b`, and `yield* a` is not `yield a`.
            Kind::Member { .. } | Kind::Index { .. } | Kind::Call { .. } | Kind::Yield { .. } => {
                Flags::OPTIONAL | Flags::GENERATOR
            }
            Kind::Cast { .. } | Kind::Satisfies { .. } => Flags::FROM_DOC,
            _ => Flags::empty(),
        };
        let flags = (label::modifiers(node.file(), node.id) & ESSENTIAL) | (node.file().tree.flags(node.id) & flags);
        Label { tag: node.kind().tag(), detail, flags }
    }

    pub fn is_doc_cast(self) -> bool {
        self.flags.contains(Flags::FROM_DOC)
    }
}

pub(crate) fn modifiers(node: Node) -> Flags {
    (label::modifiers(node.file(), node.id) - ESSENTIAL) | (node.file().tree.flags(node.id) & Flags::IN_CHAIN)
}

/// The name or the text that a node holds, without quotes.
pub(crate) fn word<'p>(node: Node<'p>) -> Option<&'p str> {
    let word = label::word(node.file(), node.id)?;
    Some(if node.kind() == Kind::JsxText { word.trim() } else { word })
}

/// One field of a node, present or not.
#[derive(Clone)]
pub(crate) enum Field<'p> {
    One(Option<Node<'p>>),
    Many(SmallVec<[Node<'p>; 4]>),
}

impl<'p> Field<'p> {
    pub fn nodes(&self) -> &[Node<'p>] {
        match self {
            Field::One(node) => node.as_slice(),
            Field::Many(nodes) => nodes,
        }
    }
}

/// Nodes of one kind have the same fields in the same order.
pub(crate) fn fields(node: Node<'_>) -> SmallVec<[Children; 8]> {
    if !is_sequence(node) {
        return label::fields(node.file(), node.id);
    }
    // It has one field, which `field` fills with all its items.
    smallvec::smallvec![Children::Many(jslint_tree::List::NONE)]
}

fn is_sequence(node: Node) -> bool {
    matches!(node.kind(), Kind::Binary { op: BinaryOp::Comma, .. })
}

/// Whether a node is only how the tree groups a part of `a, b, c`.
pub(crate) fn is_part_of_sequence(node: Node) -> bool {
    is_sequence(node) && is_sequence(node.parent())
}

fn add_items<'p>(sequence: Node<'p>, items: &mut SmallVec<[Node<'p>; 4]>) {
    sequence.for_each_child(|child| if is_sequence(child) { add_items(child, items) } else { items.push(child) });
}

pub(crate) fn field(owner: Node<'_>, children: Children) -> Field<'_> {
    // A pattern gets into a comment only through a JSDoc cast of its own.
    let code = |id: NodeId| owner.get(id).filter(|&child| is_code(child) || owner.has(Flags::FROM_DOC));
    match children {
        _ if is_sequence(owner) => {
            let mut items = SmallVec::new();
            add_items(owner, &mut items);
            Field::Many(items)
        }
        Children::One(id) => Field::One(code(id)),
        Children::Many(list) => Field::Many(
            owner
                .file()
                .tree
                .list(list)
                .iter()
                .filter_map(|&id| code(id))
                .filter(|item| item.kind() != Kind::Empty)
                .collect(),
        ),
        Children::Head(_) => Field::One(None),
    }
}

/// False for what JSDoc declares, and for the white space between JSX elements.
pub(crate) fn is_code(node: Node) -> bool {
    let is_blank = node.kind() == Kind::JsxText && node.text().trim().is_empty();
    !is_blank && (!node.has(Flags::FROM_DOC) || node.bare() != node)
}

/// Whether a pattern that lacks this child still matches: a type, an `else`, a base class.
pub(crate) fn may_be_left_out(child: Node) -> bool {
    let owner = child.parent();
    owner.annotation() == Some(child)
        || owner.type_args().position(child).is_some()
        || match owner.kind() {
            _ if matches!(child.kind(), Kind::ImportAttribute { .. }) => true,
            Kind::If { otherwise, .. } => otherwise == child.id,
            Kind::Try { block, .. } => block != child.id,
            Kind::Class { members, .. } => owner.list(members).position(child).is_none(),
            Kind::Function { name, .. } => name == child.id || matches!(child.kind(), Kind::TypeParam { .. }),
            _ => false,
        }
}

/// Whether a node is code that runs and gives a value.
pub(crate) fn is_expression(node: Node) -> bool {
    let is_value = match node.kind() {
        Kind::Function { form, .. } => matches!(form, Form::Expression | Form::Arrow),
        Kind::Class { .. } => node.has(Flags::EXPRESSION),
        Kind::Ident { .. } | Kind::Member { .. } => !node.is_in_type(),
        kind => EXPRESSIONS.contains(&kind.tag()),
    };
    is_value && is_code(node)
}

/// Whether a JSX element shows a space that patterns do not see, as `<b> <i /></b>` does.
pub(crate) fn has_hidden_space(element: Node) -> bool {
    let Kind::Jsx { children, .. } = element.kind() else { return false };
    element.list(children).iter().any(|child| !is_code(child) && !child.text().contains(['\n', '\r']))
}
