//! Finds what a name in an expression or a type refers to.

use crate::checker::Checker;
use crate::node::Node;
use crate::symbols::SymbolRef;
use jslint_summary::SymbolFlags;
use jslint_tree::{Flags, Kind, Name};

impl<'p> Checker<'p> {
    /// The symbol in scope for an identifier. It may be an alias.
    pub(crate) fn lookup(&self, ident: Node<'p>, meaning: SymbolFlags) -> Option<SymbolRef<'p>> {
        let Kind::Ident { name, symbol, .. } = ident.kind() else { return None };
        if symbol.is_some() {
            return Some(self.symbol(ident.file, symbol));
        }
        self.lookup_outside(ident, name, meaning)
    }

    /// Looks in other blocks of the namespaces around a node, and then among the globals.
    pub(crate) fn lookup_outside(&self, from: Node<'p>, name: Name, meaning: SymbolFlags) -> Option<SymbolRef<'p>> {
        let fits = |symbol: &SymbolRef<'p>| symbol.is(meaning | SymbolFlags::ALIAS);
        if from.file.containers.len() > 1 {
            for block in from.ancestors().filter(
                |ancestor| matches!(ancestor.kind(), Kind::Namespace { name, .. } | Kind::Enum { name, .. } if name.is_some()),
            ) {
                let is_in_scope = |symbol: &SymbolRef<'p>| {
                    symbol.declaration().is_some_and(|declaration| !matches!(declaration.kind(), Kind::ExportSpecifier { .. }))
                };
                if let Some(found) = self.own_export(self.symbol_of(block), name).filter(fits).filter(is_in_scope) {
                    return Some(found);
                }
            }
        }
        self.global(name).filter(fits)
    }

    /// The symbol for a plain or dotted name in a type, before the last alias is followed.
    pub(crate) fn lookup_type_name(&self, name: Node<'p>) -> Option<SymbolRef<'p>> {
        self.lookup_qualified(name, SymbolFlags::TYPE)
    }

    fn lookup_qualified(&self, node: Node<'p>, meaning: SymbolFlags) -> Option<SymbolRef<'p>> {
        match node.kind() {
            Kind::Member { object, name, .. } => {
                self.type_member(self.lookup_qualified(node.at(object), SymbolFlags::NAMESPACE)?, name, node)
            }
            Kind::Ident { name, .. } => {
                let found = self.lookup(node, meaning);
                // An import or a JSDoc value of that name does not hide a global type.
                let is_other = found.is_some_and(|symbol| {
                    self.resolve(symbol, meaning).is_none() && self.resolve(symbol, SymbolFlags::VALUE).is_some()
                });
                let is_required = found
                    .and_then(SymbolRef::declaration)
                    .is_some_and(|node| node.is_js() && found.is_some_and(|symbol| symbol.is(SymbolFlags::ALIAS)));
                let outer = (is_other && !is_required).then(|| self.lookup_outside(node, name, meaning)).flatten();
                outer.or(found).or_else(|| node.is_js().then(|| self.lookup_in_js(node, name)).flatten())
            }
            _ => None,
        }
    }

    /// JSDoc also sees values, CommonJS exports, and the type parameters of the constructor that a method is put on.
    fn lookup_in_js(&self, from: Node<'p>, name: Name) -> Option<SymbolRef<'p>> {
        let constructor = from.ancestors().find_map(|ancestor| self.prototype_owner(ancestor));
        let param = constructor.and_then(|node| node.type_params().iter().find(|param| param.name() == Some(name)));
        (param.map(|param| self.symbol_of(param)))
            .or_else(|| self.global(name))
            .or_else(|| from.file.is_commonjs.then(|| self.own_export(self.symbol_of(Node::root(from.file)), name))?)
    }

    fn type_member(&self, owner: SymbolRef<'p>, name: Name, from: Node<'p>) -> Option<SymbolRef<'p>> {
        let exported = self
            .alias_chain(Some(owner))
            .filter(|symbol| symbol.is(SymbolFlags::NAMESPACE))
            .find_map(|symbol| self.export(symbol, name));
        exported
            .or_else(|| (from.is_js() || !owner.is(SymbolFlags::NAMESPACE)).then(|| self.member_symbol(owner, name))?)
    }

    /// The symbol that `import("m").a.b` names, before the last alias is followed.
    pub(crate) fn lookup_import_type(&self, node: Node<'p>) -> Option<SymbolRef<'p>> {
        let Kind::ImportType { source, path, .. } = node.kind() else { return None };
        node.list(path).iter().try_fold(self.required(node, source)?, |owner, key| match node.has(Flags::TYPEOF) {
            true => self.member_symbol(owner, key.name()?),
            false => self.type_member(owner, key.name()?, node),
        })
    }
}
