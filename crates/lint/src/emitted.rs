//! Where the way that a type is written shows in what the compiler emits.

use crate::prelude::*;

/// Whether a type is part of an annotation that must stay as it is spelt: one that decorator metadata turns into a
/// value, or that of a parameter property under `isolatedDeclarations`.
pub fn is_spelling_emitted<'p>(ty: Node<'p>, cx: &Context<'p>) -> bool {
    let Some(holder) = ty.ancestors().find(|outer| !crate::is_type(*outer)) else { return false };
    let options = cx.compiler_options();
    let member = if holder.is(Tag::Param) { holder.parent() } else { holder };
    let has_decorators = |class: Node| class.any_within(&mut |part| part.is(Tag::Decorator));
    (options.isolated_declarations && holder.has(Flags::FIELD))
        || (options.emit_decorator_metadata && member.parent().is(Tag::Class) && has_decorators(member.parent()))
}
