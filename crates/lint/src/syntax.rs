//! Shapes of syntax that rules of several families look for.

use crate::source::find_token;
use jslint_model::Node;
use jslint_tree::{BinaryOp, Flags, Form, Kind, Span};

/// Where a finding about a whole function goes: its name, its `=>`, or its first word.
pub fn function_head(function: Node) -> Span {
    let holder = function.with_parens().parent();
    let name = if matches!(holder.kind(), Kind::Property { .. }) { holder.name_node() } else { function.name_node() };
    let start = function.span().start;
    name.map(Node::span)
        .or_else(|| arrow_of(function))
        .unwrap_or(Span::new(start, start + function.text().find(['(', '<']).unwrap_or(0) as u32))
}

/// The `=>` of an arrow function.
fn arrow_of(function: Node) -> Option<Span> {
    let body = function.body().filter(|_| function.form() == Some(Form::Arrow))?;
    let written = function.annotation().filter(|ty| !ty.has(Flags::FROM_DOC)).or(function.params().last());
    find_token(
        function.file,
        Span::new(written.map_or(function.span().start, |part| part.span().end), body.span().start),
        "=>",
    )
}

/// The name or the key of a member access.
pub fn name_span(access: Node) -> Span {
    match access.kind() {
        Kind::Member { name, .. } => {
            Span::new(access.span().end.saturating_sub(name.as_str().len() as u32), access.span().end)
        }
        Kind::Index { index, .. } => access.at(index).skip_doc_casts().span(),
        _ => access.span(),
    }
}

/// Calls `each` with the nodes of a function's body, without those of the functions inside it.
pub fn own_nodes<'p>(function: Node<'p>, each: &mut impl FnMut(Node<'p>)) {
    fn visit<'p>(node: Node<'p>, each: &mut impl FnMut(Node<'p>)) {
        each(node);
        if node.form().is_none() {
            node.for_each_child(|child| visit(child, each));
        }
    }
    function.body().into_iter().for_each(|body| visit(body, each));
}

/// The value of a `return`, or the body of an arrow function that has no braces, with its function.
pub fn returned_value(node: Node<'_>) -> Option<(Node<'_>, Node<'_>)> {
    match node.kind() {
        Kind::Return { value, .. } => node.get(value).zip(node.enclosing_function()),
        _ => node.body().filter(|body| !matches!(body.kind(), Kind::Block { .. })).map(|body| (body, node)),
    }
}

/// All that a function returns.
pub fn returned_values(function: Node<'_>) -> Vec<Node<'_>> {
    let mut values: Vec<_> = returned_value(function).into_iter().map(|(value, _)| value).collect();
    own_nodes(function, &mut |node| {
        if let Kind::Return { value, .. } = node.kind() {
            values.extend(node.get(value));
        }
    });
    values
}

/// The function that a member or a variable is, or has as its value.
pub fn function_value(declaration: Node<'_>) -> Option<Node<'_>> {
    Some(declaration.initializer().map_or(declaration, Node::skip_doc_casts)).filter(|value| value.form().is_some())
}

/// The operator and the two sides of a binary expression, without their parentheses.
pub fn operands(node: Node<'_>) -> Option<(BinaryOp, Node<'_>, Node<'_>)> {
    let Kind::Binary { op, left, right } = node.kind() else { return None };
    Some((op, node.at(left).skip_parens(), node.at(right).skip_parens()))
}

/// One place in a pattern, whether that declares names or assigns to them.
#[derive(Clone, Copy)]
pub struct Part<'p> {
    pub position: usize,
    pub key: Option<Node<'p>>,
    pub target: Node<'p>,
    pub default: Option<Node<'p>>,
}

/// The places of a pattern, without its holes and its rest. None if the node is no pattern.
pub fn pattern_parts(pattern: Node<'_>) -> impl Iterator<Item = Part<'_>> {
    let is_pattern = matches!(
        pattern.kind(),
        Kind::ObjectPattern { .. } | Kind::ArrayPattern { .. } | Kind::Object { .. } | Kind::Array { .. }
    );
    pattern.items().iter().enumerate().filter(move |_| is_pattern).filter_map(|(position, item)| {
        let (key, place) = match item.kind() {
            _ if item.has(Flags::REST) => return None,
            Kind::Hole | Kind::Spread { .. } => return None,
            Kind::Element { key, init, target } => {
                return Some(Part { position, key: item.get(key), target: item.at(target), default: item.get(init) });
            }
            Kind::Property { key, value, .. } => (item.get(key), item.at(value)),
            _ => (None, item),
        };
        Some(match place.kind() {
            Kind::Assign { target, value, .. } => {
                Part { position, key, target: place.at(target), default: place.get(value) }
            }
            _ => Part { position, key, target: place, default: None },
        })
    })
}

pub fn is_loop(node: Node) -> bool {
    matches!(
        node.kind(),
        Kind::For { .. } | Kind::ForIn { .. } | Kind::ForOf { .. } | Kind::While { .. } | Kind::DoWhile { .. }
    )
}

/// Whether a node is a dotted name such as `JSON.stringify`, whose first part the file does not declare.
pub fn is_global_path(node: Node, path: &str) -> bool {
    match (path.rsplit_once('.'), node.skip_parens().kind()) {
        (Some((owner, last)), Kind::Member { object, name, .. }) => {
            name.as_str() == last && is_global_path(node.at(object), owner)
        }
        (None, Kind::Ident { name, symbol, .. }) => name.as_str() == path && symbol.is_none(),
        _ => false,
    }
}

/// Whether a member is read from `process.env` or `import.meta.env`, which bundlers replace by its spelling.
pub fn is_replaced_by_bundlers(access: Node) -> bool {
    let is_meta = |node: Node| node.kind() == Kind::ImportMeta;
    access.object().map(Node::skip_wrappers).is_some_and(|owner| {
        is_global_path(owner, "process")
            || is_global_path(owner, "process.env")
            || is_meta(owner)
            || owner.object().is_some_and(is_meta)
    })
}

pub fn is_private_name(node: Node) -> bool {
    node.name().is_some_and(|name| name.as_str().starts_with('#')) && !node.text().starts_with(['"', '\''])
}

/// Whether the node is the last statement that its function runs.
pub fn ends_function(statement: Node) -> bool {
    let block = statement.parent();
    block.parent().body() == Some(block) && block.items().last() == Some(statement)
}

/// Where a member's key starts, with the bracket of a computed one.
pub fn key_start(key: Node) -> u32 {
    let before = Span::new(key.parent().span().start, key.span().start).text(&key.file.text).trim_end();
    let bracket = before.strip_suffix('[').map(|rest| key.parent().span().start + rest.len() as u32);
    bracket.unwrap_or(key.span().start)
}

/// Whether an `await` may stand where a node does.
pub fn can_await(node: Node) -> bool {
    node.enclosing_function()
        .map_or(node.file.is_module && !node.file.is_commonjs, |function| function.has(Flags::ASYNC))
}

/// The last name of a written type such as `shapes.Box<T>`.
pub fn type_name(written: Node) -> Option<&'static str> {
    match written.kind() {
        Kind::TypeRef { name, .. } | Kind::Instantiation { expression: name, .. } => written.at(name).name(),
        _ => written.name(),
    }
    .map(jslint_tree::Name::as_str)
}
