//! Symbols as the whole program sees them, with their declarations from all files merged.

pub(crate) mod aliases;
pub(crate) mod exports;
pub(crate) mod names;

use crate::checker::Checker;
use crate::declared::classes::Generics;
use crate::members::table::MemberTable;
use crate::node::Node;
use crate::store::{Id, cached};
use crate::types::Ty;
use jslint_project::File;
use jslint_summary::{Container, Language, SymbolFlags};
use jslint_tree::{Kind, Name, NodeId, SymbolId, known};
use smallvec::SmallVec;
use std::cell::Cell;

pub type SymbolRef<'p> = Id<'p, SymbolRecord<'p>>;

pub struct SymbolRecord<'p> {
    pub name: Name,
    flags: Cell<SymbolFlags>,
    declarations: Cell<&'p [Node<'p>]>,
    pub(crate) value_type: Cell<Option<Ty<'p>>>,
    pub(crate) declared_type: Cell<Option<Ty<'p>>>,
    pub(crate) alias_target: Cell<Option<Option<SymbolRef<'p>>>>,
    pub(crate) generics: Cell<Option<&'p Generics<'p>>>,
    /// For its own value, and for its instances.
    pub(crate) member_tables: [Cell<Option<&'p MemberTable<'p>>>; 2],
}

impl<'p> SymbolRef<'p> {
    pub(crate) fn is(self, flags: SymbolFlags) -> bool {
        self.flags.get().intersects(flags)
    }

    pub(crate) fn declarations(self) -> &'p [Node<'p>] {
        self.0.declarations.get()
    }

    pub(crate) fn declaration(self) -> Option<Node<'p>> {
        self.declarations().first().copied()
    }

    pub(crate) fn class_declaration(self) -> Option<Node<'p>> {
        self.declarations().iter().copied().find(|node| matches!(node.kind(), Kind::Class { .. }))
    }

    /// The blocks whose exports are its own.
    pub(crate) fn containers(self) -> impl Iterator<Item = (&'p File, &'p Container)> {
        let may_export =
            |node: &&Node| matches!(node.kind(), Kind::File { .. } | Kind::Namespace { .. } | Kind::Enum { .. });
        self.declarations()
            .iter()
            .filter(may_export)
            .filter_map(|node| Some((node.file, node.file.container(node.id)?)))
    }
}

/// What a file declares, and the symbol of another file that it is merged into.
type Link<'p> = (&'p jslint_summary::Symbol, SymbolRef<'p>);

impl<'p> Checker<'p> {
    pub(crate) fn new_symbol(&self, name: Name, flags: SymbolFlags, declarations: &[Node<'p>]) -> SymbolRef<'p> {
        self.alloc(SymbolRecord {
            name,
            flags: Cell::new(flags),
            declarations: Cell::new(self.slice(declarations)),
            value_type: Cell::new(None),
            declared_type: Cell::new(None),
            alias_target: Cell::new(None),
            generics: Cell::new(None),
            member_tables: Default::default(),
        })
    }

    /// A symbol that is just a value of some type.
    pub(crate) fn value_symbol(&self, name: Name, declaration: Option<Node<'p>>, ty: Ty<'p>) -> SymbolRef<'p> {
        let symbol = self.new_symbol(name, SymbolFlags::PROPERTY, declaration.as_slice());
        symbol.value_type.set(Some(ty));
        symbol
    }

    pub(crate) fn add_declarations(&self, symbol: SymbolRef<'p>, flags: SymbolFlags, added: &[Node<'p>]) {
        let mut all = symbol.declarations().to_vec();
        all.extend(added.iter().filter(|node| !symbol.declarations().contains(node)));
        symbol.declarations.set(self.slice(&all));
        symbol.flags.set(symbol.flags.get() | flags);
    }

    /// One symbol for several files' declarations of a name.
    fn merge(&self, parts: &[(&'p File, SymbolId)]) -> Option<SymbolRef<'p>> {
        let &(first_file, first) = parts.first()?;
        if let Some(symbol) = self.tables.local_symbols.get_at(first_file.id, first.index()) {
            return Some(symbol);
        }
        let (mut flags, mut declarations) = (SymbolFlags::empty(), SmallVec::<[Node; 4]>::new());
        for &(file, id) in parts {
            flags |= file.symbol(id).flags;
            file.symbol(id).declarations.iter().for_each(|&id| declarations.push(Node { file, id }));
        }
        let symbol = self.new_symbol(first_file.symbol(first).name, flags, &declarations);
        parts.iter().for_each(|&(file, id)| self.tables.local_symbols.set_at(file.id, id.index(), symbol));
        Some(symbol)
    }

    #[inline]
    pub(crate) fn global(&self, name: Name) -> Option<SymbolRef<'p>> {
        match self.known_globals.get(name.key() as usize) {
            Some(known) => cached(known, || self.find_global(name)),
            None => self.find_global(name),
        }
    }

    fn find_global(&self, name: Name) -> Option<SymbolRef<'p>> {
        self.tables.globals.get_or(name, || match self.program.globals.get(&name) {
            Some(files) => {
                let declared = |file: &'p File| {
                    file.global_containers().filter_map(move |container| Some((file, container.export(name)?)))
                };
                self.merge(
                    &files.iter().map(|&id| self.workspace.module(id)).flat_map(declared).collect::<SmallVec<[_; 8]>>(),
                )
            }
            None if name == known::GLOBAL_THIS => Some(self.new_symbol(name, SymbolFlags::VALUE_MODULE, &[])),
            None => {
                let file = self.workspace.module(*self.program.global_modules.get(&name)?);
                self.module_value(self.symbol_of(Node::root(file)))
            }
        })
    }

    pub(crate) fn is_global_this(&self, symbol: SymbolRef<'p>) -> bool {
        symbol.name == known::GLOBAL_THIS && symbol.declarations().is_empty()
    }

    /// The merged symbol for one that a file declares.
    #[inline]
    pub(crate) fn symbol(&self, file: &'p File, id: SymbolId) -> SymbolRef<'p> {
        self.tables.local_symbols.get_at(file.id, id.index()).unwrap_or_else(|| self.find_symbol(file, id))
    }

    #[inline(never)]
    fn find_symbol(&self, file: &'p File, id: SymbolId) -> SymbolRef<'p> {
        let local = file.symbol(id);
        let container = Node { file, id: local.container };
        match container.kind() {
            Kind::Missing => {}
            Kind::File { .. } if file.is_module => {}
            Kind::File { .. }
                if file.language != Language::Declarations
                    && !local.flags.intersects(SymbolFlags::INTERFACE | SymbolFlags::NAMESPACE) => {}
            Kind::File { .. } | Kind::Namespace { name: NodeId::NONE, .. } => drop(self.global(local.name)),
            _ => drop(self.own_export(self.symbol_of(container), local.name)),
        }
        self.merge(&[(file, id)]).unwrap_or_else(|| self.new_symbol(local.name, local.flags, &[]))
    }

    /// The symbol that a node declares. Anonymous things get one too.
    pub(crate) fn symbol_of(&self, node: Node<'p>) -> SymbolRef<'p> {
        let name = node.name_node().map(Node::kind);
        if let Some(Kind::Binding { symbol, .. }) = name
            && symbol.is_some()
        {
            return self.symbol(node.file, symbol);
        }
        self.tables.node_symbols.get_or(node, || {
            let flags = match (node.kind(), name) {
                (Kind::Namespace { .. }, Some(Kind::String { value })) => {
                    let is_augmentation = node.file.is_module || node.parent().id != node.file.root;
                    if let Some(module) = self.ambient_module(value).filter(|_| !is_augmentation) {
                        return module;
                    }
                    SymbolFlags::VALUE_MODULE
                }
                (Kind::File { .. } | Kind::Namespace { .. }, _) => SymbolFlags::VALUE_MODULE,
                (Kind::Class { .. }, _) => SymbolFlags::CLASS,
                (Kind::Function { .. }, _) => SymbolFlags::FUNCTION,
                _ => SymbolFlags::PROPERTY,
            };
            self.new_symbol(node.name().unwrap_or(known::EMPTY), flags, &[node])
        })
    }

    /// Merges each `declare module` block in a module into the module that it names.
    pub(crate) fn apply_augmentations(&self) {
        for augmentation in &self.program.augmentations {
            let block = Node { file: self.workspace.module(augmentation.file), id: augmentation.block };
            let Some((module, targets)) = self.link_block(block, augmentation.target) else { continue };
            for (own, target) in targets {
                let added: Vec<_> = own.declarations.iter().map(|&id| block.at(id)).collect();
                self.add_declarations(target, own.flags, &added);
            }
            self.add_declarations(module, SymbolFlags::TYPE_MODULE, &[block]);
            self.tables.exports.clear();
        }
    }

    /// Lets a `declare module` block and its names stand for the module that it adds to, and for its exports.
    pub(crate) fn link_block(&self, block: Node<'p>, module: Name) -> Option<(SymbolRef<'p>, Vec<Link<'p>>)> {
        let (file, module) = (block.file, self.module_value(self.module(block, module)?)?);
        let link = |&(name, id): &(Name, SymbolId)| {
            let target = self.resolve(self.export(module, name)?, SymbolFlags::all() - SymbolFlags::ALIAS)?;
            self.tables.local_symbols.set_at(file.id, id.index(), target);
            Some((file.symbol(id), target))
        };
        let links = file.container(block.id).into_iter().flat_map(|it| &it.exports).filter_map(link).collect();
        self.tables.node_symbols.set(block, module);
        Some((module, links))
    }
}
