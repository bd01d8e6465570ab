//! Which values stay the same from one render to the next, and which are new each time.

use super::captures::outer_references;
use super::without_casts;
use crate::hooks::react_name;
use jslint_lint::prelude::*;

/// The function whose result a variable holds, with its position if that is a pair that is taken apart.
pub fn made_by(variable: Variable) -> Option<(&'static str, Option<usize>)> {
    let declaration = variable.binding()?.parent();
    let whole = declaration.root_declaration();
    let (callee, _) = without_casts(whole.initializer().filter(|_| whole.is(Tag::Variable))?.bare()).call_parts()?;
    let pair = whole.name_node().filter(|pattern| pattern.is(Tag::ArrayPattern) && pattern.items().len() == 2);
    let position = if declaration == whole {
        None
    } else {
        Some(pair?.items().position(declaration).filter(|_| declaration.initializer().is_none())?)
    };
    Some((react_name(callee)?, position))
}

/// React promises that these do not change, or they are constants.
fn is_stable_value(variable: Variable) -> bool {
    let is_constant = |declaration: Node| {
        let value =
            declaration.initializer().filter(|_| declaration.is(Tag::Variable)).map(|init| without_casts(init.bare()));
        declaration.has(Flags::CONST)
            && value.is_some_and(|it| it.is_quoted() || matches!(it.tag(), Tag::Number | Tag::Null))
    };
    match made_by(variable) {
        Some(("useRef" | "useEffectEvent", None)) | Some(("useTransition", Some(1))) => true,
        Some(("useState", Some(1))) => variable.writes().count() <= 1,
        Some(("useReducer" | "useActionState", Some(1))) => true,
        _ => variable.binding().map(Node::parent).is_some_and(is_constant),
    }
}

/// A function that uses only stable values may be an old copy without harm.
pub fn is_stable<'p>(variable: Variable<'p>, component: Scope<'p>) -> bool {
    let function = variable
        .declaration()
        .and_then(|it| if it.is(Tag::Variable) { it.initializer().map(Node::bare) } else { Some(it) });
    let is_harmless = |function: Node<'p>| {
        function.is_function()
            && function.parent().scope() == component
            && outer_references(function, component).iter().all(|used| used.variable().is_some_and(is_stable_value))
    };
    is_stable_value(variable) || function.is_some_and(is_harmless)
}

/// What kind of thing the code makes anew each time that it runs.
pub fn construction(value: Node) -> Option<&'static str> {
    match value.bare().plain() {
        View::Object { .. } | View::New { .. } => Some("object"),
        View::Array { .. } => Some("array"),
        View::Function { .. } => Some("function"),
        View::Class { .. } => Some("class"),
        View::Jsx { .. } => Some("element"),
        View::Regex => Some("regular expression"),
        View::Conditional { then: left, otherwise: right, .. } => construction(left).or(construction(right)),
        View::Binary { op, left, right } if op.is_logical() => construction(left).or(construction(right)),
        View::Assign { value: inner, .. } | View::Cast { expression: inner, .. } => construction(inner),
        _ => None,
    }
}
