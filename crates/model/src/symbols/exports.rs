//! What modules, namespaces and enums export.

use crate::checker::{Checker, Purpose};
use crate::node::Node;
use crate::symbols::SymbolRef;
use jslint_project::Origin;
use jslint_summary::{ImportStyle, Language, SymbolFlags};
use jslint_tree::{Name, known};
use rustc_hash::FxHashSet;
use smallvec::SmallVec;

impl<'p> Checker<'p> {
    pub(crate) fn ambient_module(&self, name: Name) -> Option<SymbolRef<'p>> {
        let files = self.program.ambient_modules.get(&name)?;
        self.tables.ambient_modules.get_or(name, || {
            let blocks_of = |&id| {
                let file = self.workspace.module(id);
                let own = file.module_blocks().filter(|&(_, target, only_adds)| target == name && !only_adds);
                own.map(move |(id, ..)| Node { file, id })
            };
            let blocks: Vec<_> = files.iter().flat_map(blocks_of).collect();
            (!blocks.is_empty()).then(|| self.new_symbol(name, SymbolFlags::VALUE_MODULE, &blocks))
        })
    }

    /// The module that a specifier names, as seen from a node.
    pub(crate) fn module(&self, from: Node<'p>, specifier: Name) -> Option<SymbolRef<'p>> {
        let import = ImportStyle::of(from.kind()).with(specifier);
        self.tables.modules.get_or((from.file.id, import), || {
            let from_file = || {
                let imports = self.workspace.imports(from.file.id);
                // An augmentation, or a question from a rule, may be about a module that the file only requires.
                let found = imports.get(&import).or_else(|| {
                    imports.get(&ImportStyle::Require.with(specifier)).filter(|_| !from.file.imports.contains(&import))
                });
                let file = self.workspace.module(*found?);
                self.tables.imported.set(file.whole.0, ());
                // What a package's code implies is no promise: only its written types count.
                let is_untyped = file.origin == Origin::Package
                    && file.language == Language::JavaScript
                    && !file.tags().iter().any(|tag| tag.ty.is_some())
                    && file.containers[0].stars.is_empty();
                (file.is_module && !is_untyped).then(|| self.symbol_of(Node::root(file)))
            };
            self.ambient_module(specifier).or_else(from_file).or_else(|| self.wildcard_module(specifier))
        })
    }

    fn wildcard_module(&self, specifier: Name) -> Option<SymbolRef<'p>> {
        let matching = self.program.ambient_modules.keys().filter_map(|&pattern| {
            let (prefix, suffix) = pattern.as_str().split_once('*')?;
            specifier.as_str().strip_prefix(prefix)?.ends_with(suffix).then_some((prefix.len(), suffix.len(), pattern))
        });
        self.ambient_module(matching.max_by_key(|&(prefix, suffix, _)| (prefix, suffix))?.2)
    }

    /// What a module is as a value: its `export =`, or else itself.
    pub(crate) fn module_value(&self, module: SymbolRef<'p>) -> Option<SymbolRef<'p>> {
        match self.own_export(module, known::EXPORT_EQUALS) {
            Some(assigned) => self.resolve(assigned, SymbolFlags::all() - SymbolFlags::ALIAS),
            None => Some(module),
        }
    }

    /// An export that is declared in the symbol's own blocks. It may be an alias.
    pub(crate) fn own_export(&self, owner: SymbolRef<'p>, name: Name) -> Option<SymbolRef<'p>> {
        if self.is_global_this(owner) {
            return self.global(name);
        }
        let parts: SmallVec<[_; 4]> =
            owner.containers().filter_map(|(file, it)| Some((file, it.export(name)?))).collect();
        self.merge(&parts)
    }

    /// An export, also through `export *` and `export =`. It may be an alias.
    pub(crate) fn export(&self, owner: SymbolRef<'p>, name: Name) -> Option<SymbolRef<'p>> {
        self.tables.exports.get_or((owner, name), || {
            self.own_export(owner, name).or_else(|| {
                let assigned = self.module_value(owner).filter(|&value| value != owner);
                let through_assigned =
                    || self.unless_open(owner.address(), Purpose::Members, || self.export(assigned?, name))?;
                through_assigned().or_else(|| self.star_export(owner, name))
            })
        })
    }

    /// Indexes a barrel once, so that each look-up in it is as quick as in any module.
    fn star_export(&self, module: SymbolRef<'p>, name: Name) -> Option<SymbolRef<'p>> {
        if name == known::DEFAULT || module.containers().all(|(_, container)| container.stars.is_empty()) {
            return None;
        }
        self.tables.exports.get_or((module, known::STAR), || {
            for source in self.star_sources(module).into_iter().rev() {
                for &(name, _) in source.containers().flat_map(|(_, container)| &container.exports) {
                    self.tables.star_sources.set((module, name), source);
                }
            }
            None
        });
        self.own_export(self.tables.star_sources.get(&(module, name))?, name)
    }

    /// The modules that `export *` reaches, nearest first.
    fn star_sources(&self, module: SymbolRef<'p>) -> Vec<SymbolRef<'p>> {
        let (mut found, mut seen, mut next) = (vec![module], FxHashSet::from_iter([module]), 0);
        while let Some(&current) = found.get(next) {
            for (file, container) in current.containers() {
                let sources =
                    container.stars.iter().filter_map(|&name| self.module_value(self.module(Node::root(file), name)?));
                found.extend(sources.filter(|&source| seen.insert(source)));
            }
            next += 1;
        }
        found.split_off(1)
    }

    /// The names of all exports, in order.
    pub(crate) fn export_names(&self, owner: SymbolRef<'p>) -> Vec<Name> {
        let names_of = |symbol: SymbolRef<'p>| {
            symbol.containers().flat_map(|(_, container)| &container.exports).map(|&(name, _)| name)
        };
        let starred = self.star_sources(owner).into_iter().flat_map(names_of).filter(|&name| name != known::DEFAULT);
        let mut seen = FxHashSet::from_iter([known::EXPORT_EQUALS]);
        names_of(owner).chain(starred).filter(|&name| seen.insert(name)).collect()
    }

    /// Whether the module certainly has no exports beyond those that were found.
    pub(crate) fn has_all_exports(&self, module: SymbolRef<'p>) -> bool {
        let is_complete = |symbol: SymbolRef<'p>| {
            symbol.containers().all(|(file, container)| {
                file.errors.is_empty()
                    && container.stars.iter().all(|&source| self.module(Node::root(file), source).is_some())
            })
        };
        let has_any = module.containers().any(|(_, container)| container.exports.len() + container.stars.len() > 0);
        has_any && is_complete(module) && self.star_sources(module).into_iter().all(is_complete)
    }
}
