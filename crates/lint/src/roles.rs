//! The roles that built-in functions give to a function or an object that is passed to them.

use crate::prelude::*;

/// Whether an object literal describes a property, as the third argument of `Object.defineProperty` does.
pub fn is_descriptor<'p>(object: Node<'p>, cx: &Context<'p>) -> bool {
    let is_argument = |node: Node<'p>, wanted: usize, callees: [&str; 2]| {
        let call = node.passed_to().filter(|&(call, position)| position == wanted && call.is(Tag::Call));
        call.and_then(|(call, _)| call.callee())
            .is_some_and(|callee| callees.iter().any(|it| cx.means_global(callee, it)))
    };
    let property = object.holder();
    let is_listed = property.is(Tag::Property) && property.initializer().map(Node::bare) == Some(object);
    is_argument(object, 2, ["Object.defineProperty", "Reflect.defineProperty"])
        || (is_listed && is_argument(property.parent(), 1, ["Object.defineProperties", "Object.create"]))
}

/// Whether a function is the `get` or the `set` of a descriptor.
pub fn is_described_accessor<'p>(function: Node<'p>, key: &str, cx: &Context<'p>) -> bool {
    function.as_member().is_some_and(|it| it.static_name() == Some(key) && is_descriptor(it.parent(), cx))
}

/// The function that is passed to `new Promise`.
pub fn executor_of<'p>(new: Node<'p>, cx: &Context<'p>) -> Option<Node<'p>> {
    let (callee, args) = new.call_parts()?;
    args.first().filter(|first| first.is_function_value() && cx.is_global_name(callee, "Promise"))
}

/// Whether a value could be an `Error`, by its syntax.
pub fn may_be_error(value: Node) -> bool {
    match value.plain() {
        View::Assign { op: None | Some(BinaryOp::And), value, .. }
        | View::Binary { op: BinaryOp::Comma | BinaryOp::And, right: value, .. } => may_be_error(value),
        View::Assign { op: Some(op), target: left, value: right, .. } | View::Binary { op, left, right } => {
            op.is_logical() && (may_be_error(left) || may_be_error(right))
        }
        View::Conditional { then, otherwise, .. } => may_be_error(then) || may_be_error(otherwise),
        View::Cast { expression, .. } | View::Satisfies { expression, .. } | View::NonNull { expression } => {
            may_be_error(expression)
        }
        _ => matches!(
            value.bare().tag(),
            Tag::Ident | Tag::Call | Tag::New | Tag::Member | Tag::Index | Tag::Tagged | Tag::Yield | Tag::Await
        ),
    }
}

/// Whether a function that is not strict gets the global object as `this`, as far as its place shows.
pub fn has_default_this(function: Node, capitals_construct: bool) -> bool {
    let is_capital =
        |name: Node| capitals_construct && name.plain_name().is_some_and(|it| it.starts_with(char::is_uppercase));
    if function.is_method_like() || function.name_node().is_some_and(is_capital) || declares_this(function) {
        return false;
    }
    let is_anonymous = function.name_node().is_none();
    let mut value = function;
    loop {
        let holder = value.holder();
        value = match holder.plain() {
            View::Binary { op, .. } if op.is_logical() => holder,
            View::Conditional { .. } => holder,
            View::Return { .. } | View::Function { form: Form::Arrow, .. } => {
                let maker = if holder.is(Tag::Return) { holder.enclosing_function() } else { Some(holder) };
                let Some(maker) = maker.filter(|maker| maker.is_called()) else { return true };
                maker.holder()
            }
            View::Property { value: held, .. } => return held != Some(value),
            View::Assign { target, .. }
            | View::Variable { target, .. }
            | View::Param { target, .. }
            | View::Element { target, .. } => {
                return !(target.is_access() || (is_anonymous && is_capital(target)));
            }
            _ => return !is_given_this(value),
        };
    }
}

fn declares_this(function: Node) -> bool {
    let source = function.source();
    let has_tag = |node: Node| {
        let is_tag = |line: &str| line.trim_start_matches([' ', '\t', '*']).starts_with("@this");
        let comment = source.comment_before(node.statement_span().start);
        comment.is_some_and(|it| source.comment_text(it).lines().any(is_tag))
    };
    let is_wrapper =
        |outer: &Node| !outer.lists_statements() && outer.call_parts().is_none() && !outer.is(Tag::Function);
    function.this_param().is_some() || has_tag(function) || function.ancestors().take_while(is_wrapper).any(has_tag)
}

/// By `bind`, `call` or `apply`, or by the argument that follows a callback.
fn is_given_this(value: Node) -> bool {
    let has_value_at =
        |call: Node, position| call.call_parts().and_then(|it| it.1.get(position)).is_some_and(|it| !it.is_nothing());
    let access = value.holder();
    if access.accessed_object() == Some(value) {
        return matches!(access.static_name(), Some("bind" | "call" | "apply"))
            && access.is_called()
            && has_value_at(access.holder(), 0);
    }
    let Some((call, position)) = value.passed_to() else { return false };
    let Some((object, method, args)) = call.method_parts() else { return false };
    let expected = match method {
        "apply" if object.is_name("Reflect") => (0, 3),
        "from" | "fromAsync" if object.plain_name().is_some_and(|name| name.ends_with("Array")) => (1, 3),
        "every" | "filter" | "find" | "findIndex" | "findLast" | "findLastIndex" | "flatMap" | "forEach" | "map"
        | "some" => (0, 2),
        _ => return false,
    };
    (position, args.len()) == expected && has_value_at(call, position + 1)
}
