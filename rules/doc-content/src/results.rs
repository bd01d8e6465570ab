//! What a function gives back, by its syntax.

use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;
use jslint_lint::syntax::{return_statements, returned_values};

/// The first tag of a word that a comment may have once. A second is reported.
pub fn only_tag<'b>(block: &'b Block, word: &'b str, cx: &Context) -> Option<&'b BlockTag> {
    if block.tags_called(word).count() > 1 {
        cx.report(block.head(), format!("This comment has more than one `@{word}`."));
    }
    block.tags_called(word).next()
}

/// The function whose body has to bear its comment out. That of a constructor or an abstract method need not.
pub fn implemented_function<'p>(doc: &Documented<'p>, cx: &Context<'p>) -> Option<Node<'p>> {
    let is_in_interface =
        doc.class_has("interface", cx) || (doc.settings.mode == Mode::Closure && doc.class_has("record", cx));
    let is_abstract = is_in_interface || doc.has_any(&["abstract", "virtual", "interface"]);
    doc.function().filter(|_| !is_abstract && !doc.is_constructor())
}

/// Whether it does on some path. Unless `counts_any_promise`, a new promise has to be resolved with a value.
pub fn returns_value(function: Node, counts_any_promise: bool) -> bool {
    match function.body() {
        Some(_) => returned_values(function).into_iter().any(|value| is_value(value, counts_any_promise)),
        None => function.written_type().is_some_and(|ty| !matches!(ty.text(), "void" | "undefined" | "never")),
    }
}

pub fn always_returns_value(function: Node, counts_any_promise: bool) -> bool {
    let gives_value = |statement: Node| matches!(statement.plain(), View::Return { value: Some(value) } if is_value(value, counts_any_promise));
    match function.body().filter(|body| body.is(Tag::Block)) {
        Some(body) => {
            let returns = return_statements(function);
            ends_function(body) && !returns.is_empty() && returns.into_iter().all(gives_value)
        }
        None => returns_value(function, counts_any_promise),
    }
}

/// As the plugin sees it, a loop ends the function if its body does.
fn ends_function(statement: Node) -> bool {
    let last_of = |list: Node| {
        list.statements().rfind(|it| !matches!(it.tag(), Tag::Function | Tag::Empty)).is_some_and(ends_function)
    };
    let returns_inside = || statement.any_own(&mut |node| node.is(Tag::Return));
    match statement.plain() {
        View::Return { .. } | View::Throw { .. } => true,
        View::Block { .. } => last_of(statement),
        View::If { then, otherwise, .. } => ends_function(then) && otherwise.is_some_and(ends_function),
        View::While { test, .. } | View::DoWhile { test, .. } if test.text() == "true" => returns_inside(),
        View::For { test: None, .. } => returns_inside(),
        View::Labeled { body, .. } | View::With { body, .. } => ends_function(body),
        View::Switch { cases, .. } => {
            let breaks = |case: Node| case.statements().any(|it| it.is(Tag::Break));
            !cases.iter().any(breaks) && cases.last().is_some_and(last_of)
        }
        View::Try { block, handler, finalizer } => {
            let handles = |handler: Node| matches!(handler.view(), View::Catch { body, .. } if ends_function(body));
            finalizer.is_some_and(ends_function) || (ends_function(block) && handler.is_none_or(handles))
        }
        _ => statement.loop_body().is_some_and(ends_function),
    }
}

fn is_value(value: Node, counts_any_promise: bool) -> bool {
    let View::New { callee, type_args, args } = value.bare().plain() else { return true };
    if !callee.is_name("Promise") || counts_any_promise {
        return true;
    }
    let is_void = type_args.first().is_some_and(|ty| ty.text() == "void");
    let resolve = args.first().filter(|executor| executor.is_function()).and_then(|executor| executor.params().first());
    let variable = resolve.and_then(Node::name_node).and_then(Node::variable).filter(|_| !is_void);
    let may_give_value = |used: Node| match used.holder().call_parts() {
        Some((callee, args)) if callee == used => !args.is_empty(),
        _ => true,
    };
    variable.is_some_and(|variable| variable.references().any(|reference| may_give_value(reference.node())))
}

pub fn yields_value(function: Node) -> bool {
    function.any_own(&mut |node| matches!(node.view(), View::Yield { argument: Some(_) }))
}

/// Whether it uses what `next` is called with.
pub fn takes_from_yield(function: Node) -> bool {
    function.any_own(&mut |node| node.is(Tag::Yield) && !node.holder().is(Tag::Statement))
}
