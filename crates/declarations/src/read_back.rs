//! Reads a declaration file as its users' compiler will, so that a broken one is not called a success.

use crate::Declarations;
use jslint_lint::platform::is_platform_name;
use jslint_model::inside::{Inside, InsideModel};
use jslint_model::{Model, Node};
use jslint_project::{File, Origin};
use jslint_summary::Language;
use jslint_tree::{Flags, Kind, known};
use std::path::PathBuf;

/// Every offset is one in the source.
#[derive(Default)]
pub struct ReadBack {
    pub faults: Vec<(u32, String)>,
    /// The source files that it imports, each of which needs a declaration file too.
    pub imports: Vec<(u32, PathBuf)>,
}

pub fn read_back<'p>(model: Model<'p>, source: &'p File, declarations: &Declarations) -> ReadBack {
    // Beside its source, its imports lead to the sources of the others.
    let path = source.path.with_added_extension(format!("written.{}", declaration_extension(&source.path)));
    let written = model.file_in_memory(&path, &declarations.text);
    let mut found = ReadBack::default();
    if let Some(error) = written.errors.first() {
        let fault = format!("Its declaration does not parse: {}", error.message);
        found.faults.push((declarations.origin_of(error.span.start), fault));
        return found;
    }
    for node in written.nodes().map(|id| Node::of(written, id)) {
        if let Some(name) = unresolved_name(node, model) {
            let fault = format!("Its declaration names `{}`, which nothing declares.", name.text());
            found.faults.push((declarations.origin_of(node.span().start), fault));
        }
        found.imports.extend(imported_source(node, model).map(|path| (place_of_import(node, source), path)));
    }
    found
}

pub fn declaration_extension(source: &std::path::Path) -> &'static str {
    match source.extension().and_then(|extension| extension.to_str()) {
        Some("mjs" | "mts") => "d.mts",
        Some("cjs" | "cts") => "d.cts",
        _ => "d.ts",
    }
}

/// Whether a TypeScript file has no code, and so is its own declaration file.
pub fn holds_only_types(file: &File) -> bool {
    Node::root(file).items().iter().all(|statement| {
        statement.has(Flags::DECLARE)
            || matches!(
                statement.kind(),
                Kind::Import { .. }
                    | Kind::Export { .. }
                    | Kind::ExportAll { .. }
                    | Kind::TypeAlias { .. }
                    | Kind::Interface { .. }
            )
    })
}

fn unresolved_name<'p>(reference: Node<'p>, model: Model<'p>) -> Option<Node<'p>> {
    let (Kind::TypeRef { name, .. } | Kind::TypeQuery { expression: name, .. }) = reference.kind() else { return None };
    let first = std::iter::successors(reference.get(name), |link| link.object()).last()?;
    let name = first.name().filter(|&name| name != known::UNDEFINED && name != known::THIS)?;
    // The user's project may have the platform's names and a missing package's, though this one has not.
    (model.symbol_at(first).is_none() && !is_platform_name(name.as_str()) && !model.lacks_packages()).then_some(first)
}

fn specifier_of(node: Node) -> Option<jslint_tree::Name> {
    let (Kind::Import { source, .. }
    | Kind::Export { source, .. }
    | Kind::ExportAll { source, .. }
    | Kind::ImportType { source, .. }) = node.kind()
    else {
        return None;
    };
    source.is_some().then_some(source)
}

fn imported_source<'p>(node: Node<'p>, model: Model<'p>) -> Option<PathBuf> {
    let specifier = specifier_of(node).filter(|specifier| specifier.as_str().starts_with('.'))?;
    let file = model.module(node, specifier)?.declaration()?.file();
    let is_source = matches!(file.language, Language::JavaScript | Language::TypeScript);
    (is_source && file.origin == Origin::Project).then(|| file.path.clone())
}

/// Where the source names the same module, or else its start.
fn place_of_import(import: Node, source: &File) -> u32 {
    let mut nodes = source.nodes().map(|id| Node::of(source, id));
    nodes.find(|&node| specifier_of(node) == specifier_of(import)).map_or(0, |node| node.span().start)
}
