//! Shapes of syntax that rules of several families look for.

use crate::constants::is_global_path;
use crate::prelude::*;

/// Where a finding about a whole function goes: its name, its `=>`, or its first word.
pub fn function_head(function: Node) -> Span {
    let holder = function.with_parens().parent();
    let name = if holder.is(Tag::Property) { holder.name_node() } else { function.name_node() };
    let start = function.span().start;
    name.map(Node::span)
        .or_else(|| arrow_of(function))
        .unwrap_or(Span::new(start, start + function.text().find(['(', '<']).unwrap_or(0) as u32))
}

/// The `=>` of an arrow function.
fn arrow_of(function: Node) -> Option<Span> {
    let body = function.body().filter(|_| function.form() == Some(Form::Arrow))?;
    let written = function.annotation().filter(|ty| !ty.has(Flags::FROM_DOC)).or(function.params().last());
    function
        .source()
        .find_token(Span::new(written.map_or(function.span().start, |part| part.span().end), body.span().start), "=>")
}

/// The name or the key of a member access.
pub fn name_span(access: Node) -> Span {
    match access.view() {
        View::Member { name, .. } => {
            Span::new(access.span().end.saturating_sub(name.as_str().len() as u32), access.span().end)
        }
        View::Index { index, .. } => index.bare().span(),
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
    match node.view() {
        View::Return { value, .. } => value.zip(node.enclosing_function()),
        _ => node.body().filter(|body| !body.is(Tag::Block)).map(|body| (body, node)),
    }
}

/// The `return` statements of a function or a file, in their order.
pub fn return_statements(owner: Node<'_>) -> Vec<Node<'_>> {
    let (mut found, mut waiting) = (Vec::new(), vec![owner.body().unwrap_or(owner)]);
    while let Some(statement) = waiting.pop() {
        match statement.tag() {
            Tag::Return => found.push(statement),
            Tag::If | Tag::Switch | Tag::Try | Tag::Catch | Tag::Labeled | Tag::With => {
                statement.for_each_child(|it| waiting.push(it))
            }
            _ => waiting.extend(statement.statements().chain(statement.loop_body())),
        }
    }
    found.sort_by_key(|statement| statement.span());
    found
}

/// Makes the value that an arrow function has as its body a statement in braces.
pub fn body_in_braces(body: Node) -> Option<Rewrite> {
    Rewrite::retype(body, [body], format!("{{ {}; }}", body.text_with_casts()))
}

/// All that a function returns.
pub fn returned_values(function: Node<'_>) -> Vec<Node<'_>> {
    let mut values: Vec<_> = returned_value(function).into_iter().map(|(value, _)| value).collect();
    for statement in return_statements(function) {
        if let View::Return { value } = statement.view() {
            values.extend(value);
        }
    }
    values
}

/// The function that a member or a variable is, or has as its value.
pub fn function_value(declaration: Node<'_>) -> Option<Node<'_>> {
    Some(declaration.initializer().map_or(declaration, Node::bare)).filter(|value| value.form().is_some())
}

/// The operator and the two sides of a binary expression, without their parentheses.
pub fn operands(node: Node<'_>) -> Option<(BinaryOp, Node<'_>, Node<'_>)> {
    let View::Binary { op, left, right } = node.view() else { return None };
    Some((op, left.skip_parens(), right.skip_parens()))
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
    let is_pattern = matches!(pattern.tag(), Tag::ObjectPattern | Tag::ArrayPattern | Tag::Object | Tag::Array);
    pattern.items().iter().enumerate().filter(move |_| is_pattern).filter_map(|(position, item)| {
        let (key, place) = match item.view() {
            _ if item.has(Flags::REST) => return None,
            View::Hole | View::Spread { .. } => return None,
            View::Element { key, init, target } => {
                return Some(Part { position, key, target, default: init });
            }
            View::Property { key, value, .. } => (Some(key), value?),
            _ => (None, item),
        };
        Some(match place.view() {
            View::Assign { target, value, .. } => Part { position, key, target, default: Some(value) },
            _ => Part { position, key, target: place, default: None },
        })
    })
}

/// Whether a member is read from `process.env` or `import.meta.env`, which bundlers replace by its spelling.
pub fn is_replaced_by_bundlers(access: Node) -> bool {
    let is_meta = |node: Node| node.is(Tag::ImportMeta);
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

/// The compiler reads a `typeof` in a `@param` tag at the end of the body. Once control can get there, a test against
/// that value makes the parameter's type circular.
pub fn may_need_last_return(function: Node) -> bool {
    let has_query = |written: Node| written.any_within(&mut |part| part.is(Tag::TypeQuery));
    function.is_js() && function.params().iter().filter_map(Node::annotation).any(has_query)
}

/// Where a member's key starts, with the bracket of a computed one.
pub fn key_start(key: Node) -> u32 {
    let before = Span::new(key.parent().span().start, key.span().start).text(key.source().text()).trim_end();
    let bracket = before.strip_suffix('[').map(|rest| key.parent().span().start + rest.len() as u32);
    bracket.unwrap_or(key.span().start)
}

/// Whether an `await` may stand where a node does.
pub fn can_await(node: Node) -> bool {
    node.enclosing_function()
        .map_or(node.source().is_module() && !node.source().is_commonjs(), |function| function.has(Flags::ASYNC))
}

/// The last name of a written type such as `shapes.Box<T>`.
pub fn type_name(written: Node) -> Option<&'static str> {
    match written.view() {
        View::TypeRef { name, .. } | View::Instantiation { expression: name, .. } => name.name(),
        _ => written.name(),
    }
    .map(Name::as_str)
}

pub fn is_identifier(text: &str) -> bool {
    text.starts_with(|first: char| !first.is_ascii_digit())
        && text.chars().all(|c| c.is_ascii_alphanumeric() || c == '_' || c == '$')
}
