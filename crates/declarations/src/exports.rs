//! What a file exports, whether by ES syntax, by CommonJS or by a `@typedef`. It is read from the syntax alone.

use crate::writer::{bound_symbol, definition, is_top_level, last_assigned};
use jslint_model::Node;
use jslint_model::inside::Inside;
use jslint_summary::{Place, SymbolFlags};
use jslint_tree::{Flags, Form, Kind, Name, SymbolId, known};

#[derive(Clone, Copy)]
pub(crate) struct Export<'p> {
    pub name: Name,
    pub target: Target<'p>,
    /// The code that makes it an export.
    pub site: Node<'p>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Target<'p> {
    /// A top-level symbol, with all its meanings.
    Local(SymbolId),
    /// Only the type that a top-level symbol is.
    LocalType(SymbolId),
    /// A class or a function that has no top-level name.
    Definition(Node<'p>),
    /// A module, or one export of it.
    Required(Name, Option<Name>),
    /// Any other value: a member of this object, class or function, or of the file.
    MemberOf(Node<'p>),
}

#[derive(Default)]
pub(crate) struct Exports<'p> {
    /// `module.exports = value`
    pub whole: Option<Export<'p>>,
    /// Without those of `export … from`.
    pub named: Vec<Export<'p>>,
}

impl<'p> Export<'p> {
    /// The class or the function that it is.
    pub fn owner(&self) -> Option<Node<'p>> {
        match self.target {
            Target::Local(symbol) => {
                self.site.file().symbol(symbol).declarations.iter().find_map(|&id| definition(self.site.at(id)))
            }
            Target::Definition(node) => Some(node),
            _ => None,
        }
    }
}

impl<'p> Exports<'p> {
    pub fn of(root: Node<'p>) -> Exports<'p> {
        let mut exports = Exports::default();
        // A typedef with a namepath such as `Class~Options` has no name that TypeScript can spell.
        let is_nameless =
            |name: Name, symbol| name == known::EMPTY && root.file().symbol(symbol).flags == SymbolFlags::TYPE_ALIAS;
        for &(name, symbol) in root.file().containers[0].exports.iter().filter(|it| !is_nameless(it.0, it.1)) {
            let declarations = root.file().symbol(symbol).declarations.iter().map(|&id| root.at(id));
            let (types, values): (Vec<_>, Vec<_>) =
                declarations.partition(|node| matches!(node.kind(), Kind::TypeAlias { .. } | Kind::Namespace { .. }));
            exports.named.extend(types.first().map(|&site| Export { name, target: Target::LocalType(symbol), site }));
            let sites: Vec<_> = values.into_iter().filter(|&node| makes_export(node)).collect();
            let Some(export) = of_sites(name, &sites, root) else { continue };
            match last_assigned(export.site.initializer().unwrap_or(export.site)) {
                _ if name != known::EXPORT_EQUALS => exports.named.push(export),
                object if sites.len() == 1 && export.site.annotation().is_none() && is_plain_object(object) => {
                    exports
                        .named
                        .extend(object.items().iter().filter_map(|member| of_sites(member.name()?, &[member], object)));
                }
                _ => exports.whole = Some(export),
            }
        }
        // Of two values under one name, the later holds.
        let mut seen = rustc_hash::FxHashSet::default();
        exports.named.reverse();
        exports.named.retain(|export| seen.insert((export.name, matches!(export.target, Target::LocalType(_)))));
        exports.named.reverse();
        exports
    }
}

/// The members that assignments outside it add to a class or a function: `parse.strict = true`.
pub(crate) fn added_members(owner: Node<'_>) -> Vec<Export<'_>> {
    let statics = owner
        .file()
        .expandos(owner.id)
        .iter()
        .filter(|expando| expando.place == Place::Static && expando.name.is_some());
    let is_declared =
        |name| owner.items().iter().any(|member| member.has(Flags::STATIC) && member.name() == Some(name));
    let mut by_name: Vec<(Name, Vec<Node>)> = Vec::new();
    for expando in statics.filter(|expando| !is_declared(expando.name)) {
        match by_name.iter_mut().find(|(name, _)| *name == expando.name) {
            Some((_, sites)) => sites.push(owner.at(expando.node)),
            None => by_name.push((expando.name, vec![owner.at(expando.node)])),
        }
    }
    by_name.into_iter().filter_map(|(name, sites)| of_sites(name, &sites, owner)).collect()
}

/// False for a local that only shares its name with an exported type, and for `export … from`.
fn makes_export(declaration: Node) -> bool {
    let root = declaration.root_declaration();
    match root.kind() {
        _ if !root.file().is_module => true,
        Kind::Variable { .. } => root.parent().has(Flags::EXPORT),
        Kind::Function { .. } | Kind::Class { .. } => root.has(Flags::EXPORT),
        Kind::ExportSpecifier { local, .. } => matches!(root.at(local).kind(), Kind::Ident { .. }),
        kind => !matches!(kind, Kind::ImportSpecifier { .. }),
    }
}

/// Whether each member can be an export of its own.
fn is_plain_object(value: Node) -> bool {
    matches!(value.kind(), Kind::Object { .. })
        && !value.items().is_empty()
        && value.items().iter().all(|member| member.name().is_some())
}

fn of_sites<'p>(name: Name, sites: &[Node<'p>], owner: Node<'p>) -> Option<Export<'p>> {
    let site = sites.iter().find(|site| site.annotation().is_some()).or(sites.first()).copied()?;
    let target = match site.kind() {
        Kind::Function { form: Form::Getter | Form::Setter, .. } => None,
        Kind::Function { .. }
        | Kind::Class { .. }
        | Kind::Variable { .. }
        | Kind::Element { .. }
        | Kind::ImportSpecifier { .. } => Some(bound_symbol(site).map_or(Target::Definition(site), Target::Local)),
        _ if sites.len() > 1 || site.annotation().is_some_and(|written| !repeats_value(written, site)) => None,
        Kind::ExportSpecifier { local, .. } => target_of(site.at(local)),
        _ => site.initializer().map(last_assigned).and_then(target_of),
    };
    Some(Export { name, target: target.unwrap_or(Target::MemberOf(owner)), site })
}

/// Whether an annotation is `typeof` the very name that is assigned, and so says nothing new.
fn repeats_value(written: Node, site: Node) -> bool {
    let Kind::TypeQuery { expression, args } = written.kind() else { return false };
    args.is_none() && site.initializer().is_some_and(|value| value.text() == written.at(expression).text())
}

fn target_of(value: Node<'_>) -> Option<Target<'_>> {
    match value.kind() {
        Kind::Ident { symbol, .. } => is_top_level(value.file(), symbol).then_some(Target::Local(symbol)),
        Kind::Class { .. } | Kind::Function { .. } => Some(Target::Definition(value)),
        Kind::Member { object, name, .. } => {
            let object = value.at(object);
            let is_import = object.local_symbol().is_some_and(|symbol| symbol.flags.contains(SymbolFlags::ALIAS));
            let held =
                object.local_declaration().filter(|held| is_import && matches!(held.kind(), Kind::Variable { .. }));
            Some(Target::Required(required(held.and_then(Node::initializer).unwrap_or(object))?, Some(name)))
        }
        _ => Some(Target::Required(required(value)?, None)),
    }
}

/// The specifier in `require("…")`.
pub(crate) fn required(call: Node) -> Option<Name> {
    let (callee, args) = call.invocation()?;
    match args.get(0)?.kind() {
        Kind::String { value } if matches!(callee.kind(), Kind::Ident { name: known::REQUIRE, .. }) => Some(value),
        _ => None,
    }
}
