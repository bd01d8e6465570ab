//! What a module exports, by its syntax.

use crate::references::ModuleRef;
use jslint_lint::modules::{FileId, Modules};
use jslint_lint::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::VecDeque;
use std::sync::Arc;

#[derive(Clone, Copy, PartialEq)]
pub enum Export {
    Value,
    Type,
    /// `export * as name`, or an `import * as name` that is exported.
    Module(FileId),
    /// A name of another module.
    From(FileId, Name),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Lookup {
    Found(Export),
    Missing,
    NotKnown,
}

#[derive(Default)]
pub struct Surface {
    own: FxHashMap<Name, Export>,
    /// The modules of its `export *`.
    stars: Vec<FileId>,
    /// Whether it may have more names than these.
    is_open: bool,
    /// Whether it is an `export =`.
    pub is_assigned: bool,
}

/// `None` for a file that is no ES module, and so may export anything.
pub fn surface_of(file: FileId, modules: Modules) -> Option<Arc<Surface>> {
    modules.once(file, || {
        let source = modules.source(file).filter(|source| source.framework().is_none())?;
        let is_module_syntax = |it: Node| {
            it.has(Flags::EXPORT) || matches!(it.tag(), Tag::Import | Tag::Export | Tag::ExportAll | Tag::ExportValue)
        };
        source.root().statements().any(is_module_syntax).then(|| Arc::new(Surface::of(source, modules)))
    })
}

/// The names that a statement declares.
pub fn declared_names(statement: Node<'_>) -> Vec<Node<'_>> {
    match statement.tag() {
        Tag::Variables => statement.items().iter().flat_map(Shapes::bindings).collect(),
        _ => statement.name_node().filter(|name| name.is(Tag::Binding)).into_iter().collect(),
    }
}

fn export_of(declaration: Node) -> Export {
    if matches!(declaration.tag(), Tag::Interface | Tag::TypeAlias) { Export::Type } else { Export::Value }
}

impl Surface {
    fn of(source: Source, modules: Modules) -> Surface {
        let (mut surface, root) = (Surface::default(), source.root());
        // A declaration file exports all that it declares, unless it lists its exports.
        let exports_all =
            source.is_declarations() && !root.statements().any(|it| matches!(it.tag(), Tag::Export | Tag::ExportValue));
        for statement in root.items().iter() {
            let target = || ModuleRef::of(statement)?.target(modules);
            match statement.plain() {
                View::TypeAlias { .. } if statement.has(Flags::FROM_DOC) => surface.add_declared(statement),
                _ if statement.has(Flags::FROM_DOC) => {}
                View::ExportAll { .. } => match target() {
                    Some(file) => surface.stars.push(file),
                    None => surface.is_open = true,
                },
                View::Export { source, specifiers, .. } => {
                    for specifier in specifiers.iter() {
                        let View::ExportSpecifier { local, exported } = specifier.view() else { continue };
                        let export = if source.is_some() {
                            forwarded(target(), local.name())
                        } else {
                            export_of_name(local, modules)
                        };
                        surface.add(exported, export);
                    }
                }
                View::ExportValue { expression, .. } if statement.has(Flags::DEFAULT) => {
                    surface.add(known::DEFAULT, export_of_name(expression, modules))
                }
                View::ExportValue { expression, .. } => surface.add_assigned(expression),
                _ if statement.has(Flags::DEFAULT) => surface.add(known::DEFAULT, export_of(statement)),
                _ if statement.has(Flags::EXPORT) || exports_all => surface.add_declared(statement),
                _ => {}
            }
        }
        surface
    }

    /// Of a value and a type with one name, the value counts.
    fn add(&mut self, name: Name, export: Export) {
        let known = self.own.entry(name).or_insert(export);
        if *known == Export::Type {
            *known = export;
        }
    }

    fn add_declared(&mut self, statement: Node) {
        declared_names(statement)
            .into_iter()
            .filter_map(Node::name)
            .for_each(|name| self.add(name, export_of(statement)));
    }

    /// `export = value` has known names only where the value is no more than a namespace.
    fn add_assigned(&mut self, value: Node) {
        let declarations = value.local_declarations();
        self.is_assigned = true;
        if declarations.is_empty() || !declarations.iter().all(|declaration| declaration.is(Tag::Namespace)) {
            self.is_open = true;
            return self.add(known::DEFAULT, Export::Value);
        }
        for statement in declarations.iter().flat_map(|namespace| namespace.items().iter()) {
            self.is_open |= statement.is(Tag::Export);
            self.add_declared(statement);
        }
    }

    pub fn is_empty(&self) -> bool {
        self.own.is_empty() && self.stars.is_empty() && !self.is_open
    }
}

fn forwarded(file: Option<FileId>, name: Option<Name>) -> Export {
    match file.zip(name) {
        Some((file, known::STAR)) => Export::Module(file),
        Some((file, name)) => Export::From(file, name),
        None => Export::Value,
    }
}

fn export_of_name(name: Node, modules: Modules) -> Export {
    let declarations = name.local_declarations();
    match declarations.only().map(|only| (only, only.view())) {
        Some((specifier, View::ImportSpecifier { imported: known::STAR, .. })) => {
            forwarded(ModuleRef::of(specifier.parent()).and_then(|import| import.target(modules)), Some(known::STAR))
        }
        _ if !declarations.is_empty() && declarations.iter().all(|it| export_of(it) == Export::Type) => Export::Type,
        _ => Export::Value,
    }
}

/// Follows a name through the modules that hand it on.
pub fn look_up(file: FileId, name: Name, modules: Modules) -> Lookup {
    let (mut waiting, mut seen, mut answer) = (vec![(file, name)], FxHashSet::default(), Lookup::Missing);
    while let Some((file, name)) = waiting.pop() {
        let Some(surface) = surface_of(file, modules) else {
            answer = Lookup::NotKnown;
            continue;
        };
        match surface.own.get(&name) {
            _ if !seen.insert((file, name)) => {}
            Some(&Export::From(other, original)) => waiting.push((other, original)),
            Some(&export) => return Lookup::Found(export),
            None if name == known::DEFAULT => {}
            None => {
                let reach = reach_of(file, modules);
                waiting.extend(reach.owners.get(&name).map(|&owner| (owner, name)));
                answer = if reach.is_whole { answer } else { Lookup::NotKnown };
            }
        }
    }
    answer
}

/// Whether the module itself lists the name, wherever that leads.
pub fn lists(file: FileId, name: Name, modules: Modules) -> bool {
    surface_of(file, modules).is_some_and(|surface| surface.own.contains_key(&name))
}

/// Whether the module itself declares what it exports under the name. With `export =`, that is a member of its default.
pub fn declares(file: FileId, name: Name, modules: Modules) -> bool {
    surface_of(file, modules)
        .filter(|surface| !surface.is_assigned)
        .is_some_and(|surface| surface.own.get(&name).is_some_and(|it| !matches!(it, Export::From(..))))
}

/// Whether the module hands on one thing both under the name and as its default.
pub fn is_same_export(file: FileId, name: Name, modules: Modules) -> bool {
    surface_of(file, modules).is_some_and(|surface| {
        matches!(surface.own.get(&name), Some(named @ Export::From(..)) if surface.own.get(&known::DEFAULT) == Some(named))
    })
}

/// The names that `export *` takes from a module.
pub struct Reach {
    /// Each with the nearest module that lists it.
    owners: FxHashMap<Name, FileId>,
    /// Whether those are all.
    pub is_whole: bool,
}

impl Reach {
    pub fn names(&self) -> impl Iterator<Item = Name> {
        self.owners.keys().copied()
    }
}

pub fn reach_of(file: FileId, modules: Modules) -> Arc<Reach> {
    modules.once(file, || {
        let (mut waiting, mut seen) = (VecDeque::from([file]), FxHashSet::from_iter([file]));
        let mut reach = Reach { owners: FxHashMap::default(), is_whole: true };
        while let Some(file) = waiting.pop_front() {
            let surface = surface_of(file, modules);
            reach.is_whole &= surface.as_ref().is_some_and(|surface| !surface.is_open);
            if let Some(surface) = surface {
                surface
                    .own
                    .keys()
                    .filter(|&&name| name != known::DEFAULT)
                    .for_each(|&name| _ = reach.owners.entry(name).or_insert(file));
                waiting.extend(surface.stars.iter().filter(|&&other| seen.insert(other)));
            }
        }
        Arc::new(reach)
    })
}
