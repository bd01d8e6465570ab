//! The imports that the declarations need.

use crate::exports::required;
use crate::module::export_key;
use crate::text::quoted;
use crate::writer::{Writer, bound_symbol};
use jslint_model::Node;
use jslint_model::inside::Inside;
use jslint_summary::SymbolFlags;
use jslint_tree::{Flags, Kind, Name, known};

fn renamed(imported: Name, local: &str) -> String {
    if imported.as_str() == local { local.to_owned() } else { format!("{} as {local}", export_key(imported.as_str())) }
}

/// For `require("m").a.b`: the specifier, and the names after it.
fn required_path(value: Node) -> Option<(Name, Vec<Name>)> {
    let Kind::Member { object, name, .. } = value.kind() else { return Some((required(value)?, Vec::new())) };
    let (source, mut path) = required_path(value.at(object))?;
    path.push(name);
    Some((source, path))
}

/// The attribute by which a CommonJS file names the types of an ES module, in an `@import` or an `import()` type.
pub(crate) fn resolution_mode(import: Node) -> Option<&'static str> {
    let tag = import.file().tags().iter().find(|tag| tag.ty == import.id && tag.kind == jslint_jsdoc::TagKind::Import);
    let (_, after) =
        tag.map_or(import.span(), |tag| tag.span).text(&import.file().text).split_once("resolution-mode")?;
    let is_import = after.trim_start_matches(['"', '\'', ':', ' ']).starts_with("import");
    Some(if is_import { r#"{ "resolution-mode": "import" }"# } else { r#"{ "resolution-mode": "require" }"# })
}

/// The `/// <reference … preserve="true" />` lines at the top of a file.
pub(crate) fn preserved_references(root: Node<'_>) -> impl Iterator<Item = &str> {
    let lines = root.file().comments.iter().map(move |comment| comment.text(&root.file().text));
    lines.filter(|line| {
        line.starts_with("///") && line.contains("<reference") && line.replace('\'', "\"").contains("preserve=\"true\"")
    })
}

/// A function or a variable may share its name with a type from `@import`.
pub(crate) fn is_only_imported(symbol: &jslint_summary::Symbol) -> bool {
    symbol.flags.contains(SymbolFlags::ALIAS)
        && (symbol.declarations.len() == 1 || !symbol.flags.intersects(SymbolFlags::VALUE))
}

/// Whether an import statement can say what a `require` does. It cannot reach a member of a member.
pub(crate) fn is_importable(declaration: Node) -> bool {
    let root = declaration.root_declaration();
    let depth =
        root.initializer().and_then(required_path).map(|(_, path)| path.len() + usize::from(root != declaration));
    depth.is_none_or(|depth| depth <= 1)
}

impl<'p> Writer<'p> {
    /// Imports a module, or one export of it, under a new name.
    pub fn import_required(&mut self, site: Node<'p>, source: Name, member: Option<Name>, wanted: &str) -> String {
        let name = self.fresh_name(wanted, SymbolFlags::ALIAS);
        self.imports.push((
            site.span().start,
            match member {
                Some(member) => format!("import {{ {} }} from {};", renamed(member, &name), quoted(source.as_str())),
                None => format!("import {name} = require({});", quoted(source.as_str())),
            },
        ));
        name
    }

    pub fn import_needed(&mut self) {
        for statement in self.root.items().iter() {
            let lines = match statement.kind() {
                Kind::Import { source, specifiers, .. } => {
                    self.import_lines(statement, source, statement.list(specifiers).iter())
                }
                Kind::Variables { .. } => {
                    statement.items().iter().filter_map(|variable| self.require_line(variable)).collect()
                }
                _ => continue,
            };
            self.imports.extend(lines.into_iter().map(|line| (statement.span().start, line)));
        }
    }

    /// The name that a declaration imports, if the output needs it.
    fn needed_import(&self, declaration: Node<'p>) -> Option<&'static str> {
        let id = bound_symbol(declaration).filter(|id| self.needed.contains(id))?;
        let symbol = self.root.file().symbol(id);
        let is_first =
            symbol.declarations.iter().find(|&&other| self.root.at(other).kind().tag() == declaration.kind().tag())
                == Some(&declaration.id);
        (symbol.flags.contains(SymbolFlags::ALIAS) && is_first && is_importable(declaration))
            .then(|| symbol.name.as_str())
    }

    fn import_lines(
        &self,
        statement: Node<'p>,
        source: Name,
        specifiers: impl Iterator<Item = Node<'p>>,
    ) -> Vec<String> {
        let (mut clauses, mut named) = (Vec::new(), Vec::new());
        for specifier in specifiers {
            let (Kind::ImportSpecifier { imported, .. }, Some(local)) =
                (specifier.kind(), self.needed_import(specifier))
            else {
                continue;
            };
            match imported {
                known::DEFAULT => clauses.push(local.to_owned()),
                known::STAR => clauses.push(format!("* as {local}")),
                _ => named.push(renamed(imported, local)),
            }
        }
        clauses.extend((!named.is_empty()).then(|| format!("{{ {} }}", named.join(", "))));
        let keyword = if statement.has(Flags::FROM_DOC) { "import type" } else { "import" };
        let mode = resolution_mode(statement).map_or(String::new(), |mode| format!(" with {mode}"));
        clauses
            .into_iter()
            .map(|clause| format!("{keyword} {clause} from {}{mode};", quoted(source.as_str())))
            .collect()
    }

    fn require_line(&self, variable: Node<'p>) -> Option<String> {
        let (source, path) = required_path(variable.initializer()?)?;
        let element = |element: Node<'p>| {
            let Kind::Element { key, .. } = element.kind() else { return None };
            Some(renamed(element.get(key)?.name()?, self.needed_import(element)?))
        };
        let named: Vec<_> = match (self.needed_import(variable), path.first()) {
            (Some(local), None) => return Some(format!("import {local} = require({});", quoted(source.as_str()))),
            (Some(local), Some(&member)) => vec![renamed(member, local)],
            (None, _) => variable.name_node()?.items().iter().filter_map(element).collect(),
        };
        (!named.is_empty()).then(|| format!("import {{ {} }} from {};", named.join(", "), quoted(source.as_str())))
    }
}
