//! Assignments.

use jslint_lint::prelude::*;

/// Reports each assignment to what these bindings declare. `kind` is such as "a class".
pub fn report_writes<'p>(bindings: impl IntoIterator<Item = Node<'p>>, kind: &str, cx: &Context<'p>) {
    let writes = bindings.into_iter().filter_map(InScope::variable).flat_map(Variable::writes);
    for write in writes.filter(|write| !write.is_initial()) {
        cx.report(write.node(), format!("`{}` is {kind}, and is assigned to here.", write.name()));
    }
}

/// Whether a property is assigned to, counted up or down, or deleted.
pub fn is_changed(access: Node) -> bool {
    let holder = access.holder();
    access.has(Flags::TARGET) || holder.is(Tag::Update) || holder.operand_of(UnaryOp::Delete).is_some()
}
