//! All that a node says beside its children. Patterns match by it, and fixes are checked by it.

use jslint_model::inside::Inside;
use jslint_summary::{Language, Summary};
use jslint_tree::{AssignOp, BinaryOp, Children, Flags, Form, Keyword, Kind, Name, NodeId, Number, UnaryOp, UpdateOp};
use smallvec::SmallVec;

/// The flags that say where a node stands, what it holds or how it is spelt, and not what it means.
const DERIVED: Flags = Flags::IN_CHAIN
    .union(Flags::DEPRECATED)
    .union(Flags::FROM_DOC)
    .union(Flags::DOC_SIGNATURE)
    .union(Flags::USES_THIS)
    .union(Flags::USES_ARGUMENTS)
    .union(Flags::EXPRESSION)
    .union(Flags::TARGET)
    .union(Flags::CONSTRUCTOR)
    .union(Flags::LEGACY)
    .union(Flags::BACKTICKS)
    .union(Flags::SHORTHAND)
    .union(Flags::APART);

/// A node's value, operator or form.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Detail {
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

impl Detail {
    pub fn of(kind: Kind) -> Detail {
        match kind {
            Kind::Bool { value } => Detail::Bool(value),
            Kind::Number { value } => Detail::Number(value),
            Kind::Unary { op, .. } => Detail::Unary(op),
            Kind::Update { op, .. } => Detail::Update(op),
            Kind::Binary { op, .. } => Detail::Binary(op),
            Kind::Assign { op, .. } => Detail::Assign(op),
            Kind::Function { form, .. } => Detail::Function(form),
            Kind::Keyword { which } => Detail::Keyword(which),
            _ => Detail::None,
        }
    }
}

/// The keywords and marks on a node, such as `const`, `async` or `?.`.
pub fn modifiers(file: &Summary, id: NodeId) -> Flags {
    let ignored = match file.tree.kind(id) {
        Kind::String { .. } | Kind::Jsx { .. } => Flags::BRACED,
        Kind::Element { .. } => Flags::CONST | Flags::LET,
        _ => Flags::empty(),
    };
    file.tree.flags(id) - DERIVED - ignored
}

/// Like `modifiers`, without those that only JSDoc can give in JavaScript.
pub(crate) fn modifiers_in_code(file: &Summary, id: NodeId) -> Flags {
    let from_tags = match file.tree.kind(id) {
        _ if file.language != Language::JavaScript => Flags::empty(),
        Kind::Member { .. } | Kind::Index { .. } | Kind::Call { .. } => Flags::READONLY,
        _ => Flags::READONLY | Flags::PRIVATE | Flags::PROTECTED | Flags::OPTIONAL,
    };
    modifiers(file, id) - from_tags
}

/// The name or the text that a node holds, without quotes.
pub fn word(file: &Summary, id: NodeId) -> Option<&str> {
    let name: Name = match file.tree.kind(id) {
        Kind::Ident { name, .. }
        | Kind::Binding { name, .. }
        | Kind::Key { name }
        | Kind::Member { name, .. }
        | Kind::JsxAttribute { name, .. }
        | Kind::ImportAttribute { name, .. }
        | Kind::ImportSpecifier { imported: name, .. }
        | Kind::ExportSpecifier { exported: name, .. }
        | Kind::Predicate { param: name, .. } => name,
        Kind::String { value } | Kind::Directive { value } | Kind::BigInt { digits: value } => value,
        Kind::Break { label }
        | Kind::Continue { label }
        | Kind::Labeled { label, .. }
        | Kind::TupleElement { label, .. }
        | Kind::IndexSignature { label, .. } => label,
        Kind::Import { source, .. }
        | Kind::Export { source, .. }
        | Kind::ExportAll { source, .. }
        | Kind::ImportEquals { source, .. }
        | Kind::ImportType { source, .. } => source,
        // Only the holes of a tagged template are nodes, so its text stands for the rest.
        Kind::Regex | Kind::JsxText | Kind::TemplateStrings => return Some(file.tree.span(id).text(&file.text)),
        _ => return None,
    };
    name.is_some().then(|| name.as_str())
}

/// Equal for code that is written alike, but for parentheses, comments and quotes.
pub fn fingerprint(node: jslint_model::Node) -> u64 {
    use std::hash::{Hash, Hasher};
    let (mut hasher, mut waiting) = (std::hash::DefaultHasher::new(), vec![node]);
    while let Some(next) = waiting.pop().map(jslint_model::Node::bare) {
        let (file, before) = (next.file(), waiting.len());
        next.for_each_child(|child| waiting.extend((!child.bare().has(Flags::FROM_DOC)).then_some(child)));
        (next.tag() as u8, Detail::of(next.kind()), word(file, next.id), modifiers(file, next.id)).hash(&mut hasher);
        (waiting.len() - before).hash(&mut hasher);
    }
    hasher.finish()
}

pub fn is_same_code(a: jslint_model::Node, b: jslint_model::Node) -> bool {
    let (a, b) = (a.bare(), b.bare());
    a.tag() == b.tag() && a.name() == b.name() && fingerprint(a) == fingerprint(b)
}

/// Nodes of one kind have the same fields in the same order, present or not.
pub fn fields(file: &Summary, id: NodeId) -> SmallVec<[Children; 8]> {
    let (tree, mut found) = (&file.tree, SmallVec::new());
    tree.kind(id).for_each_field_or_gap(|field| match (field, tree.kind(id)) {
        (Children::Head(head), _) => found.extend(tree.head(head).fields()),
        (Children::Many(pair), Kind::For { .. }) => found.extend(tree.pair(pair).map(Children::One)),
        _ => found.push(field),
    });
    found
}
