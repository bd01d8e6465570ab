//! Names that have to be there though no code reads them.

use jslint_lint::prelude::*;

/// It only documents a signature, declares a member, or describes code that is elsewhere.
pub fn is_needed_by_typescript(binding: Node) -> bool {
    let root = binding.parent().root_declaration();
    binding.name() == Some(known::THIS)
        || is_exported_by_being_ambient(root)
        || match root.view() {
            View::Param { .. } => root.has(Flags::FIELD) || root.parent().body().is_none(),
            View::TypeParam { .. } => {
                let is_in_signature = |outer: Node| outer.is(Tag::Param) && outer.parent().body().is_none();
                root.parent().is(Tag::MappedType) || root.ancestors().any(is_in_signature)
            }
            // `namespace a.b {}` declares no name of its own for ESLint.
            View::Namespace { body, .. } => {
                body.only().is_some_and(|inner| inner.is(Tag::Namespace) && inner.token_before().is("."))
            }
            view => matches!(view, View::EnumMember { .. }),
        }
}

/// A `.d.ts` file and a `declare namespace` export all that they declare, unless they list their exports.
fn is_exported_by_being_ambient(declaration: Node) -> bool {
    let statement = if declaration.is(Tag::Variable) { declaration.parent() } else { declaration };
    let block = statement.parent();
    let lists_exports =
        || block.statements().any(|it| matches!(it.tag(), Tag::Export | Tag::ExportAll | Tag::ExportValue));
    let is_ambient = match block.view() {
        View::File { .. } => block.source().is_declarations(),
        View::Namespace { .. } => block.is_ambient(),
        _ => false,
    };
    is_ambient && !lists_exports()
}

pub fn is_used_by_framework(binding: Node) -> bool {
    // The component that binds such a prop reads what is assigned to it.
    let is_bindable = binding.parent().initializer().is_some_and(|value| value.is_call_of_rune("$bindable"));
    // Astro takes the type of this name for the component's props.
    let is_props = binding.source().framework() == Some(Framework::Astro) && binding.text() == "Props";
    is_props || (is_bindable && binding.uses().next().is_some())
}
