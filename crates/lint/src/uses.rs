//! The places where a value is used as if it were there.

use crate::finding::Safety;
use crate::prelude::*;
use crate::rewrite::Rewrite;

pub const USERS: &[Tag] = &[
    Tag::Member,
    Tag::Index,
    Tag::Call,
    Tag::New,
    Tag::Tagged,
    Tag::Binary,
    Tag::Assign,
    Tag::Unary,
    Tag::Update,
    Tag::Spread,
    Tag::ForOf,
    Tag::Variable,
    Tag::Yield,
];

/// Calls `each` with the operands of a node that must not be nullish, and with what is done to them.
pub fn required_operands<'p>(user: Node<'p>, cx: &Context<'p>, mut each: impl FnMut(Node<'p>, &'static str)) {
    let mut require = |operand: Node<'p>, usage| {
        let operand = operand.skip_parens();
        if !matches!(operand.tag(), Tag::String | Tag::Number | Tag::Super | Tag::Missing) {
            each(operand, usage);
        }
    };
    match user.view() {
        _ if user.has(Flags::OPTIONAL) => {}
        View::Member { .. } if user.is_in_type() => {}
        View::Member { object, .. } | View::Index { object, .. } => require(object, "a member of it is accessed"),
        View::Call { callee, .. } | View::New { callee, .. } | View::Tagged { callee, .. } => {
            require(callee, "it is called")
        }
        View::Binary { op: BinaryOp::In, right, .. } => require(right, "it is searched with `in`"),
        View::Binary { op, left, right } | View::Assign { op: Some(op), target: left, value: right, .. } => {
            let may_join = |side| {
                cx.type_of(side)
                    .constrained()
                    .every(|member| member.may_be(TypeFlags::STRING_LIKE | TypeFlags::ANY | TypeFlags::NOT_KNOWN))
            };
            if op.is_arithmetic() || op.is_ordering() || (op == BinaryOp::Add && !may_join(left) && !may_join(right)) {
                [left, right].into_iter().for_each(|side| {
                    require(side, if op.is_ordering() { "it is compared by size" } else { "it is used in arithmetic" })
                });
            }
        }
        View::Unary { op: UnaryOp::Minus | UnaryOp::Plus | UnaryOp::Complement, operand }
        | View::Update { operand, .. } => require(operand, "it is used in arithmetic"),
        View::Spread { argument }
            if !user.has(Flags::TARGET) && !matches!(user.parent().tag(), Tag::Object | Tag::Jsx) =>
        {
            require(argument, "it is spread")
        }
        View::ForOf { right, .. } => require(right, "it is iterated"),
        View::Yield { argument: Some(argument) } if user.has(Flags::GENERATOR) => require(argument, "it is iterated"),
        View::Variable { target, init: Some(value), .. } | View::Assign { op: None, target, value, .. } => {
            if matches!(target.tag(), Tag::ObjectPattern | Tag::ArrayPattern | Tag::Object | Tag::Array) {
                require(value, "it is destructured");
            }
        }
        _ => {}
    }
}

/// The member access or call that goes on from an expression.
pub fn next_link(node: Node<'_>) -> Option<Node<'_>> {
    let next = node.parent();
    match next.view() {
        View::Member { object: it, .. } | View::Index { object: it, .. } | View::Call { callee: it, .. } => {
            (it == node).then_some(next)
        }
        _ => None,
    }
}

/// The operand of a member access or a call.
pub fn previous_link(link: Node<'_>) -> Option<Node<'_>> {
    if let View::Call { callee, .. } = link.view() { Some(callee) } else { link.object() }
}

/// An expression, and then its operands back to the start of its chain.
pub fn links_back(last: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    std::iter::successors(Some(last), |&link| previous_link(link))
}

/// Where the `?.` of a link is.
pub fn optional_token(link: Node) -> Option<Span> {
    link.source().find_token(Span::new(previous_link(link)?.span().end, link.span().end), "?.")
}

/// The last link of the chain that a link is in.
pub fn chain_end(link: Node<'_>) -> Node<'_> {
    std::iter::successors(Some(link), |&node| next_link(node)).last().unwrap_or(link)
}

/// Makes a link optional, unless the `undefined` would just fail one step later.
pub fn make_optional<'p>(link: Node<'p>, cx: &Context<'p>) -> Option<Rewrite> {
    let end = chain_end(link);
    let user = end.with_parens().parent();
    let mut is_required = user.is(Tag::NonNull) || matches!(user.view(), View::Index { index, .. } if index == end);
    required_operands(user, cx, |operand, _| is_required |= operand == end);
    if is_required { None } else { Rewrite::make_optional(link) }
}

/// The grade of a fix that lets a value be `undefined`: a person has to look, unless its place takes that already.
pub fn grade_of_adding_undefined<'p>(value: Node<'p>, cx: &Context<'p>) -> Safety {
    if takes_undefined(value, cx) { Safety::Unsafe } else { Safety::Suggestion }
}

fn takes_undefined<'p>(value: Node<'p>, cx: &Context<'p>) -> bool {
    let user = value.parent();
    let is_declared_to = || {
        cx.expected_type(value).is_some_and(|ty| {
            cx.builtin(Builtin::Undefined).is_assignable_to(ty) == Answer::Yes || ty.is(TypeFlags::ANY)
        })
    };
    match user.view() {
        _ if user.test() == Some(value) && !user.is(Tag::Case) => true,
        _ if user.has(Flags::OPTIONAL) && previous_link(user) == Some(value) => takes_undefined(chain_end(user), cx),
        View::Statement { .. } | View::Unary { op: UnaryOp::Not | UnaryOp::Void | UnaryOp::Typeof, .. } => true,
        View::Binary { op: BinaryOp::Or | BinaryOp::Coalesce | BinaryOp::Comma, left, .. } if left == value => true,
        View::Binary { op, .. } if op.is_equality() => true,
        View::Binary { op, .. } if op.is_logical() => takes_undefined(user, cx),
        View::Paren { .. } | View::Await { .. } | View::Conditional { .. } => takes_undefined(user, cx),
        // With several signatures or a generic one, the call itself might get another type.
        View::Call { .. } | View::New { .. } if user.callee() != Some(value) => {
            crate::only(cx.candidate_signatures(user)).is_some_and(|only| !only.is_generic()) && is_declared_to()
        }
        View::Return { .. } | View::Function { .. } => value.enclosing_function().is_some_and(|function| {
            if function.annotation().is_some() { is_declared_to() } else { is_uncalled(function) }
        }),
        _ => false,
    }
}

/// Whether a function has a name of its own that nothing in its file uses, and no type to live up to.
fn is_uncalled(function: Node) -> bool {
    let holder = if function.form() == Some(Form::Declaration) { function } else { function.parent() };
    let is_named = holder == function || holder.is(Tag::Variable);
    is_named
        && holder.annotation().is_none()
        && !function.has(Flags::DOC_SIGNATURE)
        && holder.name_node().is_some_and(|name| name.uses().next().is_none())
}

/// "`null`", "`undefined`" or "`null` or `undefined`".
pub fn nullish_words(ty: Type) -> &'static str {
    match (ty.can_be_null(), ty.can_be_undefined()) {
        (true, true) => "`null` or `undefined`",
        (true, false) => "`null`",
        _ => "`undefined`",
    }
}

/// `null`, `undefined` or `void 0`, as written: `TypeFlags::NULL` or `TypeFlags::UNDEFINED`.
pub fn written_nullish(node: Node) -> Option<TypeFlags> {
    match node.skip_parens().view() {
        View::Null => Some(TypeFlags::NULL),
        View::Unary { op: UnaryOp::Void, operand } if operand.is(Tag::Number) => Some(TypeFlags::UNDEFINED),
        _ => node.skip_parens().is_global(known::UNDEFINED).then_some(TypeFlags::UNDEFINED),
    }
}

/// Whether the value ends up where `is_goal` says, by way of nothing but logical operators and the like.
pub fn flows_into<'p>(node: Node<'p>, through_not: bool, is_goal: fn(Node<'p>, Node<'p>) -> bool) -> bool {
    let parent = node.parent();
    let passes_on = match parent.view() {
        View::Paren { .. } => true,
        View::Cast { .. } => parent.has(Flags::FROM_DOC),
        View::Binary { op, right, .. } => op.is_logical() || (op == BinaryOp::Comma && right == node),
        View::Conditional { test, .. } => test != node,
        View::Unary { op: UnaryOp::Not, .. } => through_not,
        _ => false,
    };
    if passes_on { flows_into(parent, through_not, is_goal) } else { is_goal(node, parent) }
}

/// Whether the value decides an `if`, a loop or a conditional.
pub fn is_tested(node: Node) -> bool {
    flows_into(node, true, |node, parent| parent.test() == Some(node) && !parent.is(Tag::Case))
}

/// Like `is_tested`, and also where the value only decides whether the right side of `&&`, `||` or `??` runs.
pub fn is_condition(node: Node) -> bool {
    let whole = node.with_parens();
    is_tested(node)
        || matches!(whole.parent().view(), View::Binary { op, left, .. } if op.is_logical() && left == whole)
}
