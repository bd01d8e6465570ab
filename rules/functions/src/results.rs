//! Functions that do not say what they return, and what may excuse that.

use jslint_lint::prelude::*;

pub fn lacks_result(function: Node) -> bool {
    function.written_type().is_none() && !matches!(function.form(), Some(Form::Constructor | Form::Setter))
}

pub fn report_missing_result<'p>(function: Node<'p>, cx: &Context<'p>) {
    let place = if function.body().is_some() { function.head_span() } else { function.function_span() };
    cx.report(place, format!("{} does not say what it returns.", function.described()))
        .fix("Write the type", || (Safety::Unsafe, with_result(function, cx)));
}

/// Only where the file can name the type, and writing it down changes nothing.
fn with_result<'p>(function: Node<'p>, cx: &Context<'p>) -> Option<Rewrite> {
    let text = (!function.is_js()).then(|| jslint_declarations::spell_result(function, cx))??;
    let params = function.params_span();
    cx.text(params).starts_with('(').then(|| Rewrite::extend(function, [Edit::insert(params.end, format!(": {text}"))]))
}

pub fn has_name_in(function: Node, names: &[String]) -> bool {
    let of_variable = Some(function.holder()).filter(|it| it.is(Tag::Variable)).and_then(Node::name_node);
    let name = function
        .name_node()
        .or(of_variable)
        .and_then(Expressions::plain_name)
        .or(function.as_member().and_then(Expressions::static_name));
    names.iter().any(|it| name == Some(it))
}

/// Whether an annotation, an assertion or a call gives a type to a value, or to the object that holds it.
pub fn is_typed_by_place(value: Node) -> bool {
    let holder = value.holder();
    match holder.plain() {
        View::Cast { .. } | View::Satisfies { .. } | View::Jsx { .. } | View::JsxAttribute { .. } => true,
        View::Spread { .. } => holder.parent().is(Tag::Jsx),
        View::Call { callee, .. } => callee != value,
        View::New { callee, .. } => callee != value && value.is_function(),
        View::Object { .. } => is_typed_by_place(holder),
        View::Array { .. } => value.is(Tag::Object) && is_typed_by_place(holder),
        View::Property { .. } if holder.parent().is(Tag::Object) => is_typed_by_place(holder.parent()),
        View::Variable { .. } | View::Param { .. } | View::Property { .. } => holder.written_type().is_some(),
        _ => false,
    }
}

/// Whether a function is returned from code that has a type for it.
pub fn is_returned_as_typed(function: Node) -> bool {
    let is_concise = |it: Node| it.is_arrow() && it.body().is_some_and(|body| !body.is(Tag::Block));
    let holder = function.holder();
    let is_returned =
        holder.is(Tag::Return) || is_concise(holder) || (holder.is(Tag::Property) && is_concise(function));
    let is_on_the_way = |outer: &Node| {
        !matches!(outer.tag(), Tag::Statement | Tag::Variable | Tag::Property) || outer.parent().is(Tag::Object)
    };
    let last = function.ancestors().find(|outer| !is_on_the_way(outer) || outer.written_type().is_some());
    is_returned && last.is_some_and(|it| it.written_type().is_some())
}

pub fn returns_only_functions(function: Node) -> bool {
    let (values, returns) =
        (jslint_lint::syntax::returned_values(function), jslint_lint::syntax::return_statements(function));
    !values.is_empty() && values.len() >= returns.len() && values.iter().all(|value| value.is_function_value())
}

pub fn returns_const_assertion<'p>(function: Node<'p>) -> bool {
    let inner =
        |it: &Node<'p>| if let View::Satisfies { expression, .. } = it.plain() { Some(expression) } else { None };
    let body = std::iter::successors(function.body(), inner).last();
    matches!(body.map(Node::plain), Some(View::Cast { ty: None, .. }))
}
