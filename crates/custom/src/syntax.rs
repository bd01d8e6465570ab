//! A node as patterns see it: a label, modifiers and fields, with no parentheses and no JSDoc.

use jslint_model::Node;
use jslint_tree::{
    AssignOp, BinaryOp, Children, Flags, Form, Keyword, Kind, Name, NodeId, Number, Tag, UnaryOp, UpdateOp,
};
use smallvec::SmallVec;

/// Code that differs in one of these is other code.
const ESSENTIAL: Flags = Flags::REST.union(Flags::CONST).union(Flags::LET).union(Flags::USING).union(Flags::PREFIX);

/// A pattern that leaves one of these out matches with it and without.
const MODIFIERS: Flags = Flags::ASYNC
    .union(Flags::GENERATOR)
    .union(Flags::STATIC)
    .union(Flags::READONLY)
    .union(Flags::EXPORT)
    .union(Flags::DEFAULT)
    .union(Flags::DECLARE)
    .union(Flags::PRIVATE)
    .union(Flags::PROTECTED)
    .union(Flags::ABSTRACT)
    .union(Flags::OVERRIDE)
    .union(Flags::TYPE_ONLY)
    .union(Flags::OPTIONAL)
    .union(Flags::IN_CHAIN);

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

#[derive(Clone, Copy, PartialEq, Eq)]
enum Detail {
    None,
    Bool(bool),
    Number(Number),
    Unary(UnaryOp),
    Update(UpdateOp),
    Binary(BinaryOp),
    Assign(AssignOp),
    Function(Form),
    Keyword(Keyword),
}

impl Label {
    pub fn of(node: Node) -> Label {
        let mut essential = ESSENTIAL;
        let detail = match node.kind() {
            Kind::Bool { value } => Detail::Bool(value),
            Kind::Number { value } => Detail::Number(value),
            Kind::Unary { op, .. } => Detail::Unary(op),
            Kind::Update { op, .. } => Detail::Update(op),
            Kind::Binary { op, .. } => Detail::Binary(op),
            Kind::Assign { op, .. } => Detail::Assign(op),
            Kind::Function { form: Form::Declaration, .. } => Detail::Function(Form::Expression),
            Kind::Function { form, .. } => Detail::Function(form),
            Kind::Keyword { which } => Detail::Keyword(which),
            // `a?.b` is not `a.b`, and `yield* a` is not `yield a`.
            Kind::Member { .. } | Kind::Index { .. } | Kind::Call { .. } | Kind::Yield { .. } => {
                essential |= Flags::OPTIONAL | Flags::GENERATOR;
                Detail::None
            }
            _ => Detail::None,
        };
        Label { tag: node.kind().tag(), detail, flags: node.file.tree.flags(node.id) & essential }
    }
}

pub(crate) fn modifiers(node: Node) -> Flags {
    node.file.tree.flags(node.id) & MODIFIERS
}

/// The name or the text that a node holds, without quotes.
pub(crate) fn word<'p>(node: Node<'p>) -> Option<&'p str> {
    let name: Name = match node.kind() {
        Kind::Ident { name, .. }
        | Kind::Binding { name, .. }
        | Kind::Key { name }
        | Kind::Member { name, .. }
        | Kind::JsxAttribute { name, .. } => name,
        Kind::String { value } | Kind::Directive { value } | Kind::BigInt { digits: value } => value,
        Kind::Break { label } | Kind::Continue { label } | Kind::Labeled { label, .. } => label,
        Kind::Import { source, .. }
        | Kind::Export { source, .. }
        | Kind::ExportAll { source }
        | Kind::ImportEquals { source, .. }
        | Kind::ImportType { source, .. } => source,
        Kind::ImportSpecifier { imported: name, .. } | Kind::ExportSpecifier { exported: name, .. } => name,
        Kind::Regex | Kind::JsxText => return Some(node.text().trim()),
        // Only the holes of a tagged template are nodes, so its text stands for the rest.
        Kind::TemplateStrings => return Some(node.text()),
        _ => return None,
    };
    name.is_some().then(|| name.as_str())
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
    let (tree, mut found) = (&node.file.tree, SmallVec::new());
    node.kind().for_each_field_or_gap(|field| match (field, node.kind()) {
        (Children::Head(head), _) => found.extend(tree.head(head).fields()),
        (Children::Many(pair), Kind::For { .. }) => found.extend(tree.pair(pair).map(Children::One)),
        _ => found.push(field),
    });
    found
}

pub(crate) fn field(owner: Node<'_>, children: Children) -> Field<'_> {
    let code = |id: NodeId| owner.get(id).filter(|&child| is_code(child));
    match children {
        Children::One(id) => Field::One(code(id)),
        Children::Many(list) => Field::Many(
            owner
                .file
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
    !is_blank && (!node.has(Flags::FROM_DOC) || node.skip_doc_casts() != node)
}

/// Whether a pattern that lacks this child still matches: a type, an `else`, a base class.
pub(crate) fn may_be_left_out(child: Node) -> bool {
    let owner = child.parent();
    owner.annotation() == Some(child)
        || owner.type_args().position(child).is_some()
        || match owner.kind() {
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
