//! Finds what a name in an expression or a type refers to.

use crate::checker::Checker;
use crate::node::Node;
use crate::symbols::Sym;
use jslint_summary::SymbolFlags;
use jslint_tree::{Flags, Kind, Name};

impl<'p> Checker<'p> {
    /// The symbol in scope for an identifier. It may be an alias.
    pub(crate) fn lookup(&self, ident: Node<'p>, meaning: SymbolFlags) -> Option<Sym<'p>> {
        let Kind::Ident { name, symbol, .. } = ident.kind() else { return None };
        if symbol.is_some() {
            return Some(self.symbol(ident.file, symbol));
        }
        self.lookup_outside(ident, name, meaning)
    }

    /// Looks in other blocks of the namespaces around a node, and then among the globals.
    pub(crate) fn lookup_outside(&self, from: Node<'p>, name: Name, meaning: SymbolFlags) -> Option<Sym<'p>> {
        let fits = |symbol: &Sym<'p>| symbol.is(meaning | SymbolFlags::ALIAS);
        if from.file.containers.len() > 1 {
            for block in from.ancestors().filter(
                |it| matches!(it.kind(), Kind::Namespace { name, .. } | Kind::Enum { name, .. } if name.is_some()),
            ) {
                let is_in_scope = |it: &Sym<'p>| {
                    it.declaration().is_some_and(|it| !matches!(it.kind(), Kind::ExportSpecifier { .. }))
                };
                if let Some(found) = self.own_export(self.symbol_of(block), name).filter(fits).filter(is_in_scope) {
                    return Some(found);
                }
            }
        }
        self.global(name).filter(fits)
    }

    /// The symbol for a plain or dotted name in a type, before the last alias is followed.
    pub(crate) fn lookup_type_name(&self, name: Node<'p>) -> Option<Sym<'p>> {
        self.lookup_qualified(name, SymbolFlags::TYPE)
    }

    fn lookup_qualified(&self, node: Node<'p>, meaning: SymbolFlags) -> Option<Sym<'p>> {
        match node.kind() {
            Kind::Member { object, name, .. } => {
                self.type_member(self.lookup_qualified(node.at(object), SymbolFlags::NAMESPACE)?, name, node)
            }
            Kind::Ident { name, .. } => {
                let found = self.lookup(node, meaning);
                // An import or a JSDoc value of that name does not hide a global type.
                let is_other = found.is_some_and(|it| {
                    self.resolve(it, meaning).is_none() && self.resolve(it, SymbolFlags::VALUE).is_some()
                });
                let is_required = found
                    .and_then(Sym::declaration)
                    .is_some_and(|it| it.is_js() && found.is_some_and(|it| it.is(SymbolFlags::ALIAS)));
                let outer = (is_other && !is_required).then(|| self.lookup_outside(node, name, meaning)).flatten();
                outer.or(found).or_else(|| node.is_js().then(|| self.lookup_in_js(node, name)).flatten())
            }
            _ => None,
        }
    }

    /// JSDoc also sees values, CommonJS exports, and the type parameters of the constructor that a method is put on.
    fn lookup_in_js(&self, from: Node<'p>, name: Name) -> Option<Sym<'p>> {
        let constructor = from.ancestors().find_map(|it| self.prototype_owner(it));
        let param = constructor.and_then(|it| it.type_params().iter().find(|param| param.name() == Some(name)));
        (param.map(|param| self.symbol_of(param)))
            .or_else(|| self.global(name))
            .or_else(|| from.file.is_commonjs.then(|| self.own_export(self.symbol_of(Node::root(from.file)), name))?)
    }

    fn type_member(&self, owner: Sym<'p>, name: Name, from: Node<'p>) -> Option<Sym<'p>> {
        let exported = self
            .alias_chain(Some(owner))
            .filter(|it| it.is(SymbolFlags::NAMESPACE))
            .find_map(|it| self.export(it, name));
        exported
            .or_else(|| (from.is_js() || !owner.is(SymbolFlags::NAMESPACE)).then(|| self.member_symbol(owner, name))?)
    }

    /// The symbol that `import("m").a.b` names, before the last alias is followed.
    pub(crate) fn lookup_import_type(&self, node: Node<'p>) -> Option<Sym<'p>> {
        let Kind::ImportType { source, path, .. } = node.kind() else { return None };
        node.list(path).iter().try_fold(self.required(node, source)?, |owner, key| match node.has(Flags::TYPEOF) {
            true => self.member_symbol(owner, key.name()?),
            false => self.type_member(owner, key.name()?, node),
        })
    }
}
