//! Whether an import asks for a name that its module lacks.

use crate::references::ModuleRef;
use crate::settings::Settings;
use crate::surface::{Lookup, lists, look_up, reach_of, surface_of};
use jslint_lint::modules::FileId;
use jslint_lint::prelude::*;

/// The module that a reference leads to, unless the settings say not to read it.
pub fn readable(reference: ModuleRef, cx: &Context) -> Option<FileId> {
    let settings = Settings::of(cx);
    let file = (!settings.is_builtin(reference.text())).then(|| reference.target(cx.modules()))??;
    (!settings.ignores(file, cx.modules())).then_some(file)
}

/// False wherever that is not certain.
pub fn lacks<'p>(reference: ModuleRef<'p>, name: Name, cx: &Context<'p>) -> bool {
    let Some(file) = readable(reference, cx) else { return false };
    let module = cx.types().and_then(|model| model.module(reference.node, reference.specifier));
    module.map_or_else(|| lacks_by_syntax(file, name, cx), |module| lacks_by_types(module, name))
}

pub fn lacks_by_syntax(file: FileId, name: Name, cx: &Context) -> bool {
    let modules = cx.modules();
    let is_own_default = || match (surface_of(file, modules), modules.es_module_interop(cx.source.id())) {
        (Some(surface), Some(true)) => !surface.is_empty(),
        (Some(surface), None) => surface.is_assigned,
        _ => false,
    };
    look_up(file, name, modules) == Lookup::Missing && !(name == known::DEFAULT && is_own_default())
}

fn lacks_by_types(module: Symbol, name: Name) -> bool {
    let is_es_module =
        |file: Node| !file.source().is_commonjs() && !file.source().is_declarations() && file.source().is_module();
    match module.export(known::EXPORT_EQUALS) {
        _ if module.export(name).is_some() => false,
        Some(_) if name == known::DEFAULT => false,
        None if name == known::DEFAULT => module.declaration().is_some_and(is_es_module),
        Some(whole) => {
            let ty = whole.ty();
            let is_closed =
                ty.is(TypeFlags::OBJECT) && !ty.has_unknown_base() && ty.index_signatures().next().is_none();
            let in_namespace = whole.resolve(SymbolFlags::NAMESPACE).and_then(|namespace| namespace.export(name));
            is_closed && ty.property(name).is_none() && in_namespace.is_none()
        }
        None => module.export_names().is_some_and(|names| !names.is_empty()),
    }
}

pub fn report_missing(place: Span, module: &str, file: Option<FileId>, name: Name, cx: &Context) {
    let report = cx.report(place, format!("`{module}` exports no `{name}`."));
    let names = file.map(|file| reach_of(file, cx.modules()).names().collect::<Vec<_>>()).unwrap_or_default();
    match jslint_lint::near_miss(name.as_str(), names.iter().map(|name| name.as_str())) {
        _ if file.is_some_and(|file| lists(file, name, cx.modules())) => {
            drop(report.help("It hands the name on from a module that lacks it."))
        }
        Some(nearest) => drop(report.help(format!("Did you mean `{nearest}`?"))),
        None => {}
    }
}

/// The specifiers of an import, each with the name that it takes.
pub fn specifiers(import: Node<'_>) -> impl Iterator<Item = (Node<'_>, Name)> {
    import.items().iter().filter_map(|specifier| match specifier.view() {
        View::ImportSpecifier { imported, .. } => Some((specifier, imported)),
        View::ExportSpecifier { local, .. } => Some((specifier, local.name()?)),
        _ => None,
    })
}

/// The `a` of `import a from "…"`.
pub fn default_specifier(import: Node<'_>) -> Option<Node<'_>> {
    specifiers(import)
        .find(|&(specifier, name)| name == known::DEFAULT && !specifier.has(Flags::BRACED))
        .map(|(specifier, _)| specifier)
}
