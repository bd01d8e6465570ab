//! How this file can name a declaration: by a name of its own, as a global, or through `import("…")`.

use crate::exports::{Export, Exports, Target, added_members};
use crate::text::{is_word, quoted};
use crate::writer::{Writer, bound_symbol, definition};
use jslint_model::inside::{Inside, InsideModel};
use jslint_model::{Node, Symbol, Type, TypeFlags};
use jslint_project::{File, FileId, Origin};
use jslint_summary::{Language, SymbolFlags};
use jslint_tree::{Kind, Name, SymbolId, known};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use std::hash::BuildHasher;

/// Each is filled when it is first needed.
#[derive(Default)]
pub(crate) struct Lookups<'p> {
    /// The import that leads to each declaration.
    imported: Option<FxHashMap<Node<'p>, SymbolId>>,
    /// The name that this file has for a type.
    aliases: Option<FxHashMap<Type<'p>, SymbolId>>,
    foreign: FxHashMap<Node<'p>, Option<String>>,
    /// For each JavaScript file, what leads to each thing that it exports.
    paths: FxHashMap<FileId, Paths<'p>>,
    /// The classes and functions with no name of their own that have been declared.
    pub declared: FxHashSet<Node<'p>>,
}

/// The variable that holds a class or a function, or else the declaration itself.
fn holder(declaration: Node<'_>) -> Node<'_> {
    let mut around =
        declaration.ancestors().skip_while(|outer| matches!(outer.kind(), Kind::Paren { .. } | Kind::Assign { .. }));
    around.next().filter(|&variable| definition(variable) == Some(declaration)).unwrap_or(declaration)
}

impl<'p> Writer<'p> {
    pub fn global_name(&self, name: Name) -> String {
        let is_hidden = self.root.file().is_module && self.taken.contains_key(name.as_str());
        if is_hidden { format!("globalThis.{name}") } else { name.to_string() }
    }

    /// A top-level `@typedef` with no type parameters that is this very type.
    pub fn local_alias(&mut self, ty: Type<'p>) -> Option<String> {
        let (root, model) = (self.root, self.model);
        let aliases = self.lookups.aliases.get_or_insert_with(|| {
            let named = |&id: &SymbolId| {
                let declaration = root.at(*root.file().symbol(id).declarations.first()?);
                let is_plain = declaration.has(jslint_tree::Flags::FROM_DOC)
                    && matches!(declaration.kind(), Kind::TypeAlias { .. } | Kind::ImportSpecifier { .. });
                let symbol = is_plain.then(|| model.symbol_of(declaration).resolve(SymbolFlags::TYPE_ALIAS))??;
                (*symbol.type_argument_counts().end() == 0).then(|| (model.named_type(symbol), id))
            };
            self.top_level.iter().rev().filter_map(named).collect()
        });
        // `boolean` or `string | undefined` says more by itself than a name that was meant for something else.
        let is_everyday = ty.every(|member| {
            member.is(TypeFlags::PRIMITIVE) && !member.is(TypeFlags::STRING_LITERAL | TypeFlags::NUMBER_LITERAL)
        });
        let id =
            *aliases.get(&ty).filter(|_| !is_everyday && !matches!(self.subject.0.kind(), Kind::TypeAlias { .. }))?;
        self.need(id)
    }

    pub fn name_of(&mut self, declaration: Node<'p>) -> Option<String> {
        if declaration.file().id == self.root.file().id && declaration != self.root {
            let given = self.given_names.get(&declaration).cloned();
            return given
                .or_else(|| self.need(bound_symbol(holder(declaration))?))
                .or_else(|| self.as_member(declaration));
        }
        if let Some(import) = self.import_of(declaration) {
            return self.need(import);
        }
        if let Some(member) = self.as_member(declaration) {
            return Some(member);
        }
        if let Some(known) = self.lookups.foreign.get(&declaration) {
            return known.clone();
        }
        let name = self.foreign_name(declaration);
        self.lookups.foreign.insert(declaration, name.clone());
        name
    }

    fn import_of(&mut self, declaration: Node<'p>) -> Option<SymbolId> {
        let (root, model) = (self.root, self.model);
        let imported = self.lookups.imported.get_or_insert_with(|| {
            let imports =
                self.top_level.iter().rev().filter(|&&id| root.file().symbol(id).flags.contains(SymbolFlags::ALIAS));
            let declarations = |&id: &SymbolId| {
                let own = root.at(root.file().symbol(id).declarations[0]);
                let end = model.symbol_of(own).alias_chain().last().filter(|_| crate::imports::is_importable(own));
                // An annotated `module.exports = Class` is no alias to the model, but is declared as one.
                let assigned = end
                    .filter(|end| end.name() == known::EXPORT_EQUALS)
                    .and_then(Symbol::declaration)
                    .filter(|site| site.is_js());
                let behind = assigned.and_then(|site| Exports::of(Node::root(site.file())).whole?.owner()).map(holder);
                end.into_iter()
                    .flat_map(Symbol::declarations)
                    .copied()
                    .chain(behind)
                    .map(move |declaration| (declaration, id))
            };
            imports.flat_map(declarations).collect()
        });
        imported.get(&holder(declaration)).copied()
    }

    /// As a member of the namespace or the enum around it.
    fn as_member(&mut self, declaration: Node<'p>) -> Option<String> {
        let owner = statement_of(declaration).parent();
        if owner.name().is_some_and(|name| name.as_str() == "SymbolConstructor") {
            return Some(format!("{}.{}", self.global_name(known::SYMBOL), declaration.name()?));
        }
        let is_named =
            matches!(owner.kind(), Kind::Namespace { .. } | Kind::Enum { .. }) && bound_symbol(owner).is_some();
        let name = declaration
            .name()
            .filter(|&name| is_named && is_word(name.as_str()) && self.model.symbol_of(owner).export(name).is_some())?;
        Some(format!("{}.{name}", self.name_of(owner)?))
    }

    fn foreign_name(&mut self, declaration: Node<'p>) -> Option<String> {
        let container = if matches!(declaration.kind(), Kind::File { .. }) {
            declaration
        } else {
            statement_of(declaration).parent()
        };
        let is_ambient_module = |node: Node| {
            node.name_node().is_some_and(|name| matches!(name.kind(), Kind::String { .. }))
                && matches!(node.kind(), Kind::Namespace { .. })
        };
        if let Some(block) = [declaration, container].into_iter().find(|&node| is_ambient_module(node)) {
            let Kind::String { value } = block.name_node()?.kind() else { return None };
            return Some(format!(
                "import({}){}",
                quoted(value.as_str()),
                path_in(self.model.symbol_of(block), declaration)?
            ));
        }
        let is_global =
            |name: &Name| self.model.global(*name).is_some_and(|global| global.declarations().contains(&declaration));
        if let Some(name) = declaration.name().filter(is_global) {
            return Some(self.global_name(name));
        }
        let file = declaration.file();
        if file.origin == Origin::Project {
            let path = if file.language == Language::JavaScript {
                self.lookups.paths.entry(file.id).or_insert_with(|| Paths::of(Node::root(file))).to(declaration)
            } else {
                path_in(self.model.symbol_of(Node::root(file)), declaration)
            };
            return Some(format!("import({}){}", quoted(&self.specifier_for(file)), path?));
        }
        self.package_specifiers(file).into_iter().find_map(|specifier| {
            Some(format!("import({}){}", quoted(&specifier), path_in(self.resolve(&specifier)?, declaration)?))
        })
    }

    fn specifier_for(&self, file: &File) -> String {
        let path = jslint_project::relative(self.root.file().path.parent().unwrap_or(&file.path), &file.path);
        format!("{}{}", if path.starts_with("../") { "" } else { "./" }, as_imported(&path))
    }

    /// The ways in which a file of a package may be reached, the most public first.
    fn package_specifiers(&self, file: &File) -> Vec<String> {
        let path = jslint_project::slashed(&file.path);
        let inside = path.rsplit_once("node_modules/").map_or("", |(_, inside)| inside);
        let inside = inside.strip_prefix("@types/").map_or(inside.to_owned(), |typed| {
            if typed.contains("__") { format!("@{}", typed.replacen("__", "/", 1)) } else { typed.to_owned() }
        });
        let package = inside.split('/').take(if inside.starts_with('@') { 2 } else { 1 }).collect::<Vec<_>>().join("/");
        let written = self
            .root
            .file()
            .imports
            .iter()
            .map(|import| import.specifier.to_string())
            .filter(|specifier| !specifier.starts_with('.'));
        let subpaths =
            jslint_project::exported_subpaths(&file.path).into_iter().map(|path| format!("{package}/{path}"));
        [package.clone()].into_iter().chain(written).chain(subpaths).chain([as_imported(&inside)]).collect()
    }

    /// The module that a specifier would lead to from this file.
    fn resolve(&self, specifier: &str) -> Option<Symbol<'p>> {
        let own = &self.root.file().path;
        let path =
            own.with_file_name(format!("{:x}", FxBuildHasher.hash_one(specifier))).with_extension(own.extension()?);
        let file = self.model.file_in_memory(&path, &format!("import {};", quoted(specifier)));
        self.model.module(Node::root(file), Name::new(specifier))
    }
}

fn statement_of(declaration: Node<'_>) -> Node<'_> {
    let root = holder(declaration).root_declaration();
    if matches!(root.kind(), Kind::Variable { .. }) { root.parent() } else { root }
}

/// `a.d.ts` is imported as `a.js`.
fn as_imported(path: &str) -> String {
    let endings = [
        (".d.ts", ".js"),
        (".d.mts", ".mjs"),
        (".d.cts", ".cjs"),
        (".ts", ".js"),
        (".tsx", ".js"),
        (".mts", ".mjs"),
        (".cts", ".cjs"),
    ];
    endings
        .iter()
        .find_map(|(own, imported)| Some(format!("{}{imported}", path.strip_suffix(own)?)))
        .unwrap_or(path.to_owned())
}

/// What follows `import("…")` to reach a declaration: `.Name`, or nothing if it is the module itself.
fn path_in<'p>(module: Symbol<'p>, declaration: Node<'p>) -> Option<String> {
    let wanted = holder(declaration);
    let leads_to_it = |symbol: Symbol<'p>| symbol.alias_chain().any(|link| link.declarations().contains(&wanted));
    if module.declarations().contains(&wanted) || module.export(known::EXPORT_EQUALS).is_some_and(leads_to_it) {
        return Some(String::new());
    }
    let is_it = |name: &Name| is_word(name.as_str()) && module.export(*name).is_some_and(leads_to_it);
    let name = wanted.name().filter(is_it).or_else(|| module.known_export_names().into_iter().find(is_it))?;
    Some(format!(".{name}"))
}

/// Like `path_in` for a JavaScript file, whose declarations are yet to be written.
#[derive(Default)]
struct Paths<'p> {
    of_symbols: FxHashMap<SymbolId, String>,
    of_definitions: FxHashMap<Node<'p>, String>,
}

impl<'p> Paths<'p> {
    fn of(root: Node<'p>) -> Paths<'p> {
        let (exports, mut paths) = (Exports::of(root), Paths::default());
        let owner = exports.whole.and_then(|whole| whole.owner());
        let added = owner.map(added_members).unwrap_or_default();
        // A value that is no class or function takes only types beside it.
        let is_kept = |export: &&Export| {
            exports.whole.is_none() || owner.is_some() || matches!(export.target, Target::LocalType(_))
        };
        let named = exports.named.iter().filter(is_kept).chain(&added).filter(|export| is_word(export.name.as_str()));
        let whole = exports.whole.iter().map(|whole| (whole.target, String::new()));
        for (target, path) in whole.chain(named.map(|export| (export.target, format!(".{}", export.name)))) {
            match target {
                Target::Local(symbol) | Target::LocalType(symbol) => _ = paths.of_symbols.entry(symbol).or_insert(path),
                Target::Definition(node) => _ = paths.of_definitions.entry(node).or_insert(path),
                Target::Required(..) | Target::MemberOf(_) => {}
            }
        }
        paths
    }

    fn to(&self, declaration: Node<'p>) -> Option<String> {
        if matches!(declaration.kind(), Kind::File { .. }) {
            return Some(String::new());
        }
        let of_symbol = bound_symbol(holder(declaration)).and_then(|symbol| self.of_symbols.get(&symbol));
        of_symbol.or_else(|| self.of_definitions.get(&declaration)).cloned()
    }
}
