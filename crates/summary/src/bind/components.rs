//! What a framework adds to the scopes and the flow of a component.

use super::Binder;
use crate::{Framework, SymbolFlags};
use jslint_tree::{Flags, FlowId, Kind, Name, NodeId, Span, SymbolId, known};

/// Called, these are Svelte's runes, also where a variable has the rest of the name. An import takes that over.
const RUNES: [&str; 7] = ["$state", "$derived", "$effect", "$props", "$bindable", "$inspect", "$host"];

impl Binder<'_> {
    fn is_svelte(&self) -> bool {
        self.out.framework() == Some(Framework::Svelte)
    }

    /// A script of its own shares only the globals.
    pub(super) fn visit_script_apart(&mut self, block: NodeId) {
        self.in_scope(block, true, |this| this.in_own_flow(block, FlowId::NONE, |this| this.visit_children(block)));
    }

    /// Whether a variable that `root` declares may hold another value than its first by the time that it is read.
    pub(super) fn is_set_by_framework(&self, name: Name, root: NodeId) -> bool {
        let Some(component) = self.out.component.as_ref().filter(|_| self.parent(self.parent(root)) == self.out.root)
        else {
            return false;
        };
        let Kind::Variable { init, .. } = self.kind(root) else { return false };
        let Kind::File { body } = self.kind(self.out.root) else { return false };
        let names_it = |&specifier: &NodeId| match self.kind(specifier) {
            Kind::ExportSpecifier { local, .. } => self.out.tree.span(local).text(&self.out.text) == name.as_str(),
            _ => false,
        };
        let exports_it = |&statement: &NodeId| match self.kind(statement) {
            Kind::Export { specifiers, .. } => self.out.tree.list(specifiers).iter().any(names_it),
            _ => false,
        };
        let is_prop = || {
            self.is_svelte()
                && component.instance.contains(self.out.tree.span(root))
                && (self.has(self.parent(root), Flags::EXPORT) || self.out.tree.list(body).iter().any(exports_it))
        };
        // A module's variable keeps what an earlier instance has written.
        let is_shared = !component.instance.is_empty() && !component.instance.contains(self.out.tree.span(root));
        self.out.is_call_of_rune(init, "$props")
            || (!self.has(root, Flags::CONST) && (component.markup.assigned.contains(&name) || is_shared || is_prop()))
    }

    pub(super) fn mark_set_by_framework(&mut self, symbol: SymbolId) {
        let symbol = &mut self.out.symbols[symbol.index()];
        symbol.flags |= SymbolFlags::SET_BY_FRAMEWORK;
        symbol.last_assignment = u32::MAX;
    }

    /// `$: total = a + b` declares `total`, unless something else does.
    pub(super) fn declare_reactive_names(&mut self) {
        for position in (0..self.unresolved.len()).filter(|_| self.is_svelte()).collect::<Vec<_>>() {
            let (node, scope) = self.unresolved[position];
            let Kind::Ident { name, .. } = self.kind(node) else { continue };
            let mut around =
                std::iter::successors(Some(node), |&inner| Some(self.parent(inner)).filter(|outer| outer.is_some()));
            if !self.has(node, Flags::TARGET)
                || name.as_str().starts_with('$')
                || !around.any(|outer| self.out.is_reactive(outer))
            {
                continue;
            }
            let mut symbol = self.look_up(name, scope, SymbolFlags::VALUE);
            if symbol.is_none() {
                symbol = self.new_symbol(name);
                self.add_declaration(symbol, node, SymbolFlags::VARIABLE);
                self.locals.insert((0, name), symbol);
                self.scopes[0].names |= name.filter_bit();
            }
            if self.locals.get(&(0, name)) == Some(&symbol) {
                self.mark_set_by_framework(symbol);
            }
        }
    }

    /// Notes what the markup and `$store` use, and gives the file the default export that the framework makes.
    pub(super) fn link_component(&mut self) {
        let Some(mut component) = self.out.component.take() else { return };
        let mut uses: Vec<_> = component.markup.words.iter().map(|(&name, &place)| (place, name)).collect();
        if let Some(place) = component.markup.elsewhere {
            uses.extend(self.locals.keys().filter(|(scope, _)| *scope == 0).map(|&(_, name)| (place, name)));
        }
        if component.framework == Framework::Svelte {
            let in_code = self.out.nodes().filter_map(|node| self.store_use(node));
            for (place, written) in in_code.chain(uses.clone()).collect::<Vec<_>>() {
                let Some(name) = written.as_str().strip_prefix('$').map(Name::new) else { continue };
                component.stores.extend(self.locals.get(&(0, name)).map(|&store| (written, store)));
                uses.push((place, name));
            }
        }
        uses.sort_by_key(|&(place, name)| (place, name.as_str()));
        for (place, name) in uses {
            if let Some(&symbol) = self.locals.get(&(0, name)) {
                component.outside_uses.push(self.out.tree.push(
                    Kind::Ident { name, symbol, flow: FlowId::NONE },
                    place,
                    Flags::empty(),
                ));
            }
        }
        self.out.component = Some(component);
        let made = self.new_symbol(known::DEFAULT);
        self.add_declaration(made, self.out.root, SymbolFlags::PROPERTY | SymbolFlags::TYPE_ALIAS);
        let exports = &mut self.out.containers[0];
        exports.exports.retain(|&(name, _)| name != known::DEFAULT);
        exports.by_name.remove(&known::DEFAULT);
        exports.add(known::DEFAULT, made);
    }

    fn store_use(&self, node: NodeId) -> Option<(Span, Name)> {
        let Kind::Ident { name, symbol: SymbolId::NONE, .. } = self.kind(node) else { return None };
        let callee = if matches!(self.kind(self.parent(node)), Kind::Member { .. }) { self.parent(node) } else { node };
        let is_called = matches!(self.kind(self.parent(callee)), Kind::Call { callee: called, .. } if called == callee);
        let is_imported = || {
            let store = self.locals.get(&(0, Name::new(&name.as_str()[1..])));
            store.is_some_and(|&store| self.out.symbol(store).flags.contains(SymbolFlags::ALIAS))
        };
        (!(is_called && RUNES.contains(&name.as_str())) || is_imported()).then(|| (self.out.tree.span(node), name))
    }
}
