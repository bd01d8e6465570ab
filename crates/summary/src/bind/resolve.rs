//! Points each name at the symbol that this file declares for it, once all are declared.

use super::{Binder, ScopeId};
use crate::SymbolFlags;
use crate::bind::Scope;
use jslint_tree::{Flags, Kind, Name, NodeId, SymbolId};

impl Binder<'_> {
    pub(super) fn resolve_names(&mut self) {
        for (node, scope) in std::mem::take(&mut self.unresolved) {
            let Kind::Ident { name, flow, .. } = self.kind(node) else { continue };
            let meaning = self.meaning(node);
            let mut symbol = self.look_up(name, scope, meaning);
            if let Some(outer) = self.scope_outside_body(node, symbol, scope) {
                symbol = self.look_up(name, outer, meaning);
            }
            if symbol.is_none() && self.is_js && meaning != SymbolFlags::VALUE {
                // JSDoc may name a value for its type.
                symbol = self.look_up(name, scope, SymbolFlags::VALUE);
            }
            *self.out.tree.kind_mut(node) = Kind::Ident { name, symbol, flow };
            if symbol.is_some() && self.has(node, Flags::TARGET) {
                self.note_assignment(symbol, node);
            }
        }
    }

    /// A function's parameters share its scope, and yet do not see what its body declares.
    fn scope_outside_body(&self, name: NodeId, symbol: SymbolId, mut scope: ScopeId) -> Option<ScopeId> {
        let (tree, used) = (&self.out.tree, self.out.tree.span(name));
        let declared = tree.span(*self.out.symbol(symbol).declarations.first()?);
        while scope != 0 && used.start < declared.start {
            let Scope { node, parent, .. } = self.scopes[scope as usize];
            if let Kind::Function { body, .. } = self.kind(node)
                && tree.span(body).contains(declared)
            {
                return (!tree.span(body).contains(used)).then_some(parent);
            }
            scope = parent;
        }
        None
    }

    fn meaning(&self, name: NodeId) -> SymbolFlags {
        let mut outer = name;
        while matches!(self.kind(self.parent(outer)), Kind::Member { .. }) {
            outer = self.parent(outer);
        }
        match self.kind(self.parent(outer)) {
            Kind::TypeRef { .. } if outer == name => SymbolFlags::TYPE,
            Kind::TypeRef { .. } => SymbolFlags::NAMESPACE,
            Kind::ExportSpecifier { .. } | Kind::ExportValue { .. } | Kind::ImportEquals { .. } => SymbolFlags::all(),
            _ => SymbolFlags::VALUE,
        }
    }

    pub(super) fn look_up(&self, name: Name, mut scope: ScopeId, meaning: SymbolFlags) -> SymbolId {
        loop {
            if self.scopes[scope as usize].names & name.filter_bit() != 0
                && let Some(&symbol) = self.locals.get(&(scope, name))
                && self.out.symbol(symbol).flags.intersects(meaning | SymbolFlags::ALIAS)
            {
                return symbol;
            }
            if scope == 0 || (self.out.component.is_some() && self.has(self.scopes[scope as usize].node, Flags::APART))
            {
                return SymbolId::NONE;
            }
            scope = self.scopes[scope as usize].parent;
        }
    }

    /// An assignment counts until the end of the outermost statement around it that follows the declaration.
    fn note_assignment(&mut self, symbol: SymbolId, target: NodeId) {
        let tree = &self.out.tree;
        let declaration = tree.span(self.out.symbol(symbol).declarations[0]);
        let (mut end, mut node) = (tree.span(target).end, target);
        while node.is_some() && !tree.span(node).contains(declaration) {
            match tree.kind(node) {
                Kind::Function { .. } => end = u32::MAX,
                Kind::Block { .. } | Kind::Case { .. } => {}
                _ => end = end.max(tree.span(node).end),
            }
            node = tree.parent(node);
        }
        let last = &mut self.out.symbols[symbol.index()].last_assignment;
        *last = end.max(*last);
    }
}
