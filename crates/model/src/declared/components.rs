//! The types that a framework gives to names in a component.

use crate::checker::{Checker, Purpose};
use crate::expressions::Mode;
use crate::flow::walk::Start;
use crate::node::Node;
use crate::symbols::SymbolRef;
use crate::types::Ty;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use jslint_summary::{Framework, SymbolFlags};
use jslint_tree::{Flags, Kind, Name};

impl<'p> Checker<'p> {
    /// The type of a symbol of a component, where the usual rules do not give it.
    pub(crate) fn type_in_component(&self, symbol: SymbolRef<'p>) -> Option<Ty<'p>> {
        let declaration = symbol.declaration().filter(|declaration| declaration.file.component.is_some())?;
        let not_known = self.not_known(Reason::NeedsFramework);
        match (declaration.kind(), declaration.parent().kind()) {
            // `$: total = a + b`
            (Kind::Ident { .. }, Kind::Assign { op: None, value, .. })
                if declaration.uses().filter(|used| used.has(Flags::TARGET)).count() == 1 =>
            {
                // Its own type is not what is expected of the value.
                let compute = || {
                    self.widen(self.widen_literals(self.check_in_context(
                        declaration.at(value),
                        self.types.unknown,
                        None,
                        Mode::empty(),
                    )))
                };
                let written = declaration.parent().annotation().map(|written| self.written_type(written));
                Some(written.or_else(|| self.resolving(symbol.address(), Purpose::Type, compute)).unwrap_or(not_known))
            }
            // The component itself, and the other names that `$:` declares.
            (Kind::File { .. } | Kind::Ident { .. }, _) => Some(not_known),
            // Two scripts each have a variable of this name.
            _ if symbol.is(SymbolFlags::VARIABLE)
                && !symbol.is(SymbolFlags::HOISTED | SymbolFlags::TYPE)
                && symbol.declarations().len() > 1 =>
            {
                Some(not_known)
            }
            _ => None,
        }
    }

    /// Where two scripts each declare a name, the type of the constant in the script that uses it. A union would need
    /// narrowing, which goes by the symbol that the two share.
    pub(crate) fn constant_of_own_script(&self, symbol: SymbolRef<'p>, name: Node<'p>) -> Option<Ty<'p>> {
        let component = name.file.component.as_ref().filter(|_| symbol.declarations().len() > 1)?;
        let script = component.scripts.iter().find(|script| script.contains(name.span()))?;
        let is_own = |node: &&Node| {
            matches!(node.kind(), Kind::Variable { .. })
                && node.has(Flags::CONST)
                && node.file.id == name.file.id
                && script.contains(node.span())
        };
        Some(self.type_of_variable(*symbol.declarations().iter().find(is_own)?)).filter(|ty| !ty.is(TypeFlags::UNION))
    }

    /// Whether a variable starts with a value that says nothing of those that the framework will give it.
    pub(crate) fn starts_as_placeholder(&self, variable: Node<'p>) -> bool {
        let is_set = variable
            .name_node()
            .and_then(Node::local_symbol)
            .is_some_and(|symbol| symbol.flags.contains(SymbolFlags::SET_BY_FRAMEWORK));
        let is_empty = |value: Node<'p>| match value.kind() {
            Kind::Array { .. } | Kind::Object { .. } => value.items().is_empty(),
            Kind::Function { .. } => true,
            _ => self.check_apart(value).is(TypeFlags::NULLISH | TypeFlags::UNKNOWN),
        };
        is_set && variable.initializer().map(Node::skip_parens).is_none_or(is_empty)
    }

    /// `$props()` and `$store` in Svelte.
    pub(crate) fn svelte_name(&self, node: Node<'p>, name: Name) -> Option<Ty<'p>> {
        let component = node.file.component.as_ref().filter(|component| component.framework == Framework::Svelte)?;
        let not_known = self.not_known(Reason::NeedsFramework);
        let is_rune = |rune: Node| rune.called_by().is_some() && self.global(name).is_some();
        if name.as_str() == "$props" && node.called_by().is_some() {
            return Some(not_known);
        }
        let store = self.type_of_symbol(
            self.symbol(node.file, *component.stores.get(&name).filter(|_| !is_rune(node) && !is_rune(node.parent()))?),
        );
        let value = self.filter_map(store, |member| {
            if member.is(TypeFlags::NULLISH) {
                return Some(self.types.undefined);
            }
            let first_param = |function| self.param_at(*self.call_signatures(self.non_nullish(function)).first()?, 0);
            let subscribe =
                self.property(member, Name::new("subscribe")).map(|property| self.type_of_property(property));
            Some(subscribe.and_then(first_param).and_then(first_param).unwrap_or(not_known))
        });
        let declared = value.unwrap_or(not_known);
        Some(if node.has(Flags::TARGET) {
            declared
        } else {
            self.narrowed(node, Start { declared, initial: declared, enters_closures: false })
        })
    }
}

/// Whether Svelte runs a node again when what it reads has changed.
pub(crate) fn runs_again(node: Node) -> bool {
    node.file.has_runes && node.ancestors().any(|outer| node.file.runs_again(outer.id))
}
