//! Where code needs parentheses, and where it cannot stand at all.

use super::meaning::ends_chain_here;
use super::seams;
use super::shape::Shape;
use crate::Code;
use crate::rewrite::code::Role;
use crate::uses::previous_link;
use jslint_model::Node;
use jslint_model::inside::Inside;
use jslint_syntax::Written;
use jslint_tree::{BinaryOp, Flags, Form, Kind, Precedence, Span, UnaryOp};

pub(super) fn precedence_of(node: Node) -> Precedence {
    match node.kind() {
        Kind::Binary { op, .. } => op.precedence(),
        Kind::Assign { .. } | Kind::Yield { .. } | Kind::Function { form: Form::Arrow, .. } => Precedence::Assignment,
        Kind::Conditional { .. } => Precedence::Conditional,
        // Types bind as the operators that they look like.
        Kind::ConditionalType { .. } | Kind::Function { form: Form::FunctionType | Form::ConstructorType, .. } => {
            Precedence::Assignment
        }
        Kind::UnionType { .. } => Precedence::BitOr,
        Kind::IntersectionType { .. } => Precedence::BitAnd,
        Kind::KeyofType { .. } | Kind::ReadonlyType { .. } | Kind::InferType { .. } | Kind::TypeQuery { .. } => {
            Precedence::Unary
        }
        Kind::Cast { .. } | Kind::Satisfies { .. } if node.has(Flags::FROM_DOC) => Precedence::Primary,
        Kind::Cast { .. } if node.has(Flags::PREFIX) => Precedence::Unary,
        Kind::Cast { .. } | Kind::Satisfies { .. } => Precedence::Relational,
        Kind::Unary { .. } | Kind::Await { .. } => Precedence::Unary,
        // `1.toFixed()` and `f<T>.name` do not parse.
        Kind::Update { .. } | Kind::Number { .. } | Kind::Instantiation { .. } => Precedence::Update,
        Kind::New { callee, .. } if node.at(callee).span().end == node.span().end || !node.text().ends_with(')') => {
            Precedence::New
        }
        _ => Precedence::Primary,
    }
}

/// What a member access, a call, a tagged template or a `!` goes on from.
pub(super) fn link_operand(link: Node<'_>) -> Option<Node<'_>> {
    match link.kind() {
        Kind::NonNull { expression: operand } | Kind::Tagged { callee: operand, .. } => Some(link.at(operand)),
        _ => previous_link(link),
    }
}

pub(super) fn is_open_chain(node: Node) -> bool {
    std::iter::successors(Some(node), |&link| link_operand(link))
        .any(|link| link.has(Flags::OPTIONAL) && previous_link(link).is_some())
}

pub(super) fn is_eval(node: Node) -> bool {
    matches!(node.skip_wrappers().kind(), Kind::Ident { name, .. } if name.as_str() == "eval")
}

pub(super) fn role_of(node: Node) -> Role {
    match node.skip_wrappers().kind() {
        _ if is_eval(node) => Role::Eval,
        Kind::Ident { .. } => Role::Name,
        Kind::Member { .. } | Kind::Index { .. } => Role::Member,
        _ => Role::Value,
    }
}

/// The node with all around it that does not run: parentheses, casts and `!`.
fn with_wrappers(node: Node<'_>) -> Node<'_> {
    let core = node.skip_wrappers();
    node.ancestors().take_while(|outer| outer.skip_wrappers() == core).last().unwrap_or(node)
}

/// False where the place needs a reference: a target, a method that gets its `this`, or what `delete` removes.
pub(super) fn keeps_role(place: Node, code: &Code) -> bool {
    let (whole, old) = (with_wrappers(place), role_of(place));
    let user = whole.parent();
    if place.has(Flags::TARGET)
        || whole.has(Flags::TARGET)
        || matches!(user.kind(), Kind::Update { .. })
        || matches!(user.kind(), Kind::Assign { target, .. } if target == whole.id)
    {
        return code.role != Role::Value && !code.is_chain;
    }
    match user.kind() {
        Kind::Jsx { tag, .. } if tag == whole.id => code.role == old && !code.is_chain,
        Kind::Decorator { .. } | Kind::Instantiation { .. } => !code.is_chain,
        Kind::Unary { op: UnaryOp::Delete, .. } => code.role == old,
        Kind::Call { callee, .. } | Kind::Tagged { callee, .. } if callee == whole.id => {
            let passes_nothing = |role| matches!(role, Role::Name | Role::Value);
            code.role == old || (passes_nothing(code.role) && passes_nothing(old))
        }
        _ => true,
    }
}

/// The node, with the parentheses around it that the new code has no use for: those that only the old code needed, and
/// those that would be left around a name or a call.
pub(super) fn widest_place<'p>(node: Node<'p>, code: &Code) -> Node<'p> {
    let outer = node.parent();
    if !is_bare_pair(outer) {
        return node;
    }
    let is_simple = code.precedence >= Precedence::Call && !outer.text().contains('\n');
    let is_needless = !needs_parentheses(outer, code) && (is_simple || needs_parentheses(outer, &Code::of(node)));
    if is_needless { widest_place(outer, code) } else { node }
}

/// An operand without the parentheses that only its operator needed.
pub(super) fn without_needed_pair(operand: Node<'_>) -> Node<'_> {
    match operand.kind() {
        Kind::Paren { inner } if is_bare_pair(operand) => operand.at(inner),
        _ => operand,
    }
}

/// Whether the node is a pair of parentheses with no comment directly in it.
fn is_bare_pair(pair: Node) -> bool {
    let Kind::Paren { inner } = pair.kind() else { return false };
    let (outer, inner) = (pair.span(), pair.at(inner).span_with_casts());
    [Span::new(outer.start, inner.start), Span::new(inner.end, outer.end)]
        .iter()
        .all(|&gap| pair.file().comments_in(gap).is_empty())
}

/// Whether a node is a type. A literal counts by where it stands.
pub fn is_type(node: Node) -> bool {
    match node.kind() {
        Kind::Paren { inner } => is_type(node.at(inner)),
        Kind::String { .. } | Kind::Number { .. } | Kind::Bool { .. } | Kind::BigInt { .. } => {
            let user = node.with_parens().parent();
            is_type(user) || user.annotation() == Some(node) || user.type_args().position(node).is_some()
        }
        Kind::Function { form, .. } => matches!(form, Form::FunctionType | Form::ConstructorType),
        kind => matches!(
            kind,
            Kind::Keyword { .. }
                | Kind::TypeRef { .. }
                | Kind::ArrayType { .. }
                | Kind::TupleType { .. }
                | Kind::TupleElement { .. }
                | Kind::UnionType { .. }
                | Kind::IntersectionType { .. }
                | Kind::TypeLiteral { .. }
                | Kind::MappedType { .. }
                | Kind::ConditionalType { .. }
                | Kind::InferType { .. }
                | Kind::IndexedType { .. }
                | Kind::KeyofType { .. }
                | Kind::ReadonlyType { .. }
                | Kind::TypeQuery { .. }
                | Kind::ImportType { .. }
                | Kind::TemplateType { .. }
                | Kind::NullableType { .. }
                | Kind::OptionalType { .. }
                | Kind::VariadicType { .. }
        ),
    }
}

/// The code as it has to be written in this place.
pub(super) fn fit(place: Node, code: Code) -> Code {
    if !needs_parentheses(place, &code) {
        return code;
    }
    let ends_chain = code.is_chain && ends_chain_here(place);
    let code = code.in_parentheses();
    if ends_chain { Code { shape: Shape::ChainEnd(Box::new(code.shape)), ..code } } else { code }
}

fn needs_parentheses(place: Node, code: &Code) -> bool {
    let user = place.parent();
    if is_statement(place) || code.is_statement {
        return false;
    }
    // `(a?.b).c` throws where `a?.b.c` does not.
    let would_extend_chain =
        code.is_chain && !is_open_chain(place) && link_operand(user) == Some(place) && !user.has(Flags::OPTIONAL);
    let is_constructed =
        leading_in(place).any(|inner| matches!(inner.parent().kind(), Kind::New { callee, .. } if callee == inner.id));
    let starts_loop = || {
        std::iter::once(place)
            .chain(place.ancestors())
            .any(|inner| matches!(inner.parent().kind(), Kind::For { init, .. } if init == inner.id))
    };
    !binds_tightly_enough(place, code.precedence)
        || would_extend_chain
        || (is_constructed && (code.starts_with_call || code.is_chain))
        || (code.holds_in && starts_loop())
        || is_misread_at_start(place, &code.text)
}

pub(super) fn is_statement(node: Node) -> bool {
    matches!(
        node.kind(),
        Kind::Statement { .. }
            | Kind::If { .. }
            | Kind::Return { .. }
            | Kind::Block { .. }
            | Kind::Variables { .. }
            | Kind::Throw { .. }
            | Kind::For { .. }
            | Kind::ForIn { .. }
            | Kind::ForOf { .. }
            | Kind::While { .. }
            | Kind::DoWhile { .. }
            | Kind::Switch { .. }
            | Kind::Try { .. }
            | Kind::Labeled { .. }
            | Kind::Break { .. }
            | Kind::Continue { .. }
            | Kind::With { .. }
            | Kind::Debugger
    )
}

fn binds_tightly_enough(place: Node, own: Precedence) -> bool {
    let user = place.parent();
    let least = match user.kind() {
        // `??` cannot stand beside `||` or `&&`.
        Kind::Binary { op: BinaryOp::Coalesce, left, .. } if own != Precedence::Coalesce || left != place.id => {
            Precedence::BitOr
        }
        // `-a ** b` does not parse, and `**` groups to the right.
        Kind::Binary { op: BinaryOp::Power, left, .. } => {
            if left == place.id {
                Precedence::Update
            } else {
                Precedence::Power
            }
        }
        Kind::Binary { op, left, .. } => return own > op.precedence() || (own == op.precedence() && left == place.id),
        Kind::Conditional { test, .. } if test == place.id => Precedence::Coalesce,
        Kind::Cast { ty, .. } | Kind::Satisfies { ty, .. } if ty == place.id => Precedence::Assignment,
        Kind::UnionType { .. } => Precedence::BitOr,
        Kind::ConditionalType { check, extends, .. } if [check, extends].contains(&place.id) => Precedence::BitOr,
        Kind::IntersectionType { .. } => Precedence::BitAnd,
        Kind::KeyofType { .. } | Kind::ReadonlyType { .. } => Precedence::Unary,
        Kind::ArrayType { element: operand } | Kind::IndexedType { object: operand, .. } if operand == place.id => {
            Precedence::Call
        }
        Kind::TupleElement { label, .. } if !label.is_some() && user.has(Flags::OPTIONAL) => Precedence::Call,
        Kind::Cast { .. } | Kind::Satisfies { .. } if user.has(Flags::FROM_DOC) => Precedence::Comma,
        Kind::Cast { .. } | Kind::Satisfies { .. } => precedence_of(user),
        Kind::Unary { .. } | Kind::Await { .. } => Precedence::Unary,
        Kind::Update { .. } | Kind::Instantiation { .. } | Kind::Decorator { .. } => Precedence::Call,
        Kind::Assign { target, .. } if target == place.id => Precedence::Call,
        _ if link_operand(user) == Some(place) || user.callee() == Some(place) => Precedence::Call,
        Kind::Paren { .. }
        | Kind::Statement { .. }
        | Kind::Return { .. }
        | Kind::Throw { .. }
        | Kind::If { .. }
        | Kind::While { .. }
        | Kind::DoWhile { .. }
        | Kind::For { .. }
        | Kind::Switch { .. }
        | Kind::Index { .. }
        | Kind::Template { .. } => Precedence::Comma,
        _ => Precedence::Assignment,
    };
    own >= least
}

/// The node, and each expression that starts with it.
pub(super) fn leading_in(node: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    std::iter::successors(Some(node), |inner| {
        Some(inner.parent()).filter(|outer| {
            outer.id.is_some()
                && outer.span().start == inner.span().start
                && !is_statement(*inner)
                && !is_statement(*outer)
        })
    })
}

/// At the start of a statement, an arrow's body or a default export, some tokens begin something else.
fn is_misread_at_start(place: Node, text: &str) -> bool {
    let whole = leading_in(place).last().unwrap_or(place);
    let code = seams::skip_trivia(text);
    let mut words = code.split(|c| !seams::is_word_char(c));
    let is_declaration = match words.next() {
        Some("function" | "class") => true,
        Some("async") => words.find(|word| !word.is_empty()) == Some("function"),
        _ => code.starts_with('@'),
    };
    match whole.parent().kind() {
        Kind::Statement { .. } => is_declaration || code.starts_with('{') || code.starts_with("let["),
        Kind::Function { .. } => code.starts_with('{'),
        Kind::ExportValue { .. } => is_declaration,
        // A line break in a leading comment would end the statement.
        Kind::Return { .. } | Kind::Throw { .. } | Kind::Yield { .. } => {
            text[..text.len() - code.len()].contains(['\n', '\r'])
        }
        _ => false,
    }
}
