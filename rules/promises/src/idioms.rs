//! Uses of promises that types call a misuse, and that well-kept code is full of.

use jslint_lint::prelude::*;

const SCHEDULERS: &str = "addEventListener removeEventListener addListener removeListener prependListener on once off \
    subscribe listen createServer setTimeout setInterval setImmediate nextTick queueMicrotask requestAnimationFrame \
    requestIdleCallback";

/// Whether a function is handed to something that calls it on an event, where nobody could wait for it anyway.
pub(super) fn is_listener(function: Node) -> bool {
    let holder = function.with_parens().parent();
    let name = match holder.view() {
        _ if function.form() == Some(Form::Method) => function.name(),
        View::Call { callee, .. } => callee.name(),
        View::Assign { target, .. } => target.name(),
        View::JsxAttribute { name, .. } => Some(name),
        _ => holder.name(),
    };
    name.is_some_and(|name| {
        let is_assigned = holder.is(Tag::Assign);
        let is_handler =
            name.as_str().strip_prefix("on").is_some_and(|event| is_assigned || event.starts_with(char::is_uppercase));
        is_handler || SCHEDULERS.split(' ').any(|scheduler| scheduler == name.as_str())
    })
}

/// Whether a variable or a member is assigned somewhere in the file, and so has a time before that, or is doubted to be
/// a promise.
pub(super) fn is_cache(value: Node, cx: &jslint_lint::Context) -> bool {
    match value.view() {
        // `result && result.then`
        _ if matches!(value.with_parens().parent().tag(), Tag::Binary | Tag::Unary)
            && value
                .uses()
                .any(|used| used.parent().name() == Some(known::THEN) && used.parent().called_by().is_none()) =>
        {
            true
        }
        View::Ident { .. } => {
            value.is_reassigned()
                || value
                    .local_declaration()
                    .and_then(Node::initializer)
                    .is_some_and(|stored| stored.object().is_some() && is_cache(stored, cx))
        }
        View::Index { .. } => true,
        View::Member { name, .. } => {
            cx.index(|other| other.name().filter(|_| other.has(Flags::TARGET))).contains_key(&name)
        }
        _ => false,
    }
}
