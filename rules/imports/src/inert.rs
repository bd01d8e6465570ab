//! Whether it can matter when a module is loaded, which decides the grade of a fix that moves an import.

use crate::references::{ModuleRef, required};
use jslint_lint::modules::{FileId, Modules};
use jslint_lint::platform::is_node_module;
use jslint_lint::prelude::*;

/// A longer chain of imports is not followed. A cycle, whose order always matters, ends here too.
const MAX_DEPTH: usize = 6;

#[derive(Clone)]
struct IsInert(bool);

/// Whether running the statement does nothing but declare, and depends on nothing that ran before.
pub fn is_inert(statement: Node, modules: Modules) -> bool {
    is_inert_within(statement, modules, MAX_DEPTH)
}

/// Whether it makes no difference if the module is loaded.
pub fn loads_nothing(import: ModuleRef, modules: Modules) -> bool {
    is_node_module(import.text()) || import.target(modules).is_some_and(|file| is_inert_file(file, modules, MAX_DEPTH))
}

fn is_inert_within(statement: Node, modules: Modules, depth: usize) -> bool {
    let is_plain = |value: Node| match required(value) {
        Some(_) => is_inert_within(value, modules, depth),
        None => is_plain_value(value),
    };
    match (ModuleRef::of(statement), statement.plain()) {
        (Some(import), _) if import.is_marked_type() || is_node_module(import.text()) => true,
        (Some(import), _) => import.target(modules).is_some_and(|file| is_inert_file(file, modules, depth)),
        _ if statement.has(Flags::DECLARE) => true,
        (
            _,
            View::Function { .. }
            | View::Interface { .. }
            | View::TypeAlias { .. }
            | View::Export { .. }
            | View::Directive { .. }
            | View::Empty,
        ) => true,
        (_, View::Variables { declarations }) => {
            declarations.iter().all(|it| it.initializer().map(Node::bare).is_none_or(is_plain))
        }
        (_, View::ExportValue { expression, .. }) => is_plain_value(expression),
        _ => is_plain_value(statement),
    }
}

fn is_inert_file(file: FileId, modules: Modules, depth: usize) -> bool {
    let path = modules.path(file);
    let work_out = || match modules.source(file) {
        None => path.extension().is_some_and(|extension| extension == "json"),
        Some(_) if modules.is_installed(file) => {
            modules.package_around(path).is_some_and(|(_, manifest)| manifest["sideEffects"] == false)
        }
        // The code behind a declaration file, and a component's markup, are not seen.
        Some(source) if source.is_declarations() || source.framework().is_some() => false,
        Some(source) => source.root().statements().all(|statement| is_inert_within(statement, modules, depth - 1)),
    };
    depth > 0 && modules.once((file, depth), || IsInert(work_out())).0
}

fn is_plain_value(value: Node) -> bool {
    let has_plain_key = |member: Node| member.name_node().is_some_and(|key| key.is(Tag::Key));
    match value.bare().plain() {
        _ if value.is_literal() || value.is_function_value() => true,
        View::Ident { .. } => value.local_declaration().is_some_and(|declaration| declaration.is(Tag::Function)),
        View::Cast { expression, .. } | View::Satisfies { expression, .. } => is_plain_value(expression),
        View::Array { elements } => elements.iter().all(is_plain_value),
        View::Object { members } => {
            members.iter().all(|it| has_plain_key(it) && it.initializer().is_none_or(is_plain_value))
        }
        View::Class { members, .. } => {
            let is_quiet = |member: Node| {
                has_plain_key(member) && (!member.has(Flags::STATIC) || member.initializer().is_none_or(is_plain_value))
            };
            value.bare().base().is_none()
                && members.iter().all(|member| member.has(Flags::FROM_DOC) || is_quiet(member))
        }
        _ => false,
    }
}
