//! Follows imports and exports to what they name.

use crate::checker::{Checker, Purpose};
use crate::members::property::Source;
use crate::node::Node;
use crate::store::cached;
use crate::symbols::SymbolRef;
use jslint_summary::{Language, SymbolFlags};
use jslint_tree::{Kind, Name, known};

/// These two only end a cycle: no real chain is as long.
const MAX_ALIAS_STEPS: u32 = 10_000;
const MAX_CHAIN: usize = 100;
const ANY_MEANING: SymbolFlags = SymbolFlags::all().difference(SymbolFlags::ALIAS);

impl<'p> Checker<'p> {
    /// Follows aliases until a symbol has one of the meanings.
    pub(crate) fn resolve(&self, mut symbol: SymbolRef<'p>, meaning: SymbolFlags) -> Option<SymbolRef<'p>> {
        for _ in 0..MAX_ALIAS_STEPS {
            if symbol.is(meaning) {
                return Some(symbol);
            }
            symbol = self.alias_target(symbol)?;
        }
        None
    }

    /// One step along an alias.
    pub(crate) fn alias_target(&self, alias: SymbolRef<'p>) -> Option<SymbolRef<'p>> {
        if !alias.is(SymbolFlags::ALIAS) {
            return None;
        }
        cached(&alias.alias_target, || {
            let find = || alias.declarations().iter().rev().find_map(|&declaration| self.target_of(declaration));
            self.resolving(alias.address(), Purpose::AliasTarget, find).flatten().filter(|&target| target != alias)
        })
    }

    /// A symbol, and then each that its aliases lead to. A cycle is cut short.
    pub(crate) fn alias_chain(&self, first: Option<SymbolRef<'p>>) -> impl Iterator<Item = SymbolRef<'p>> {
        std::iter::successors(first, |&symbol| self.alias_target(symbol)).take(MAX_CHAIN)
    }

    /// What an `export { name } from` passes on.
    pub(crate) fn reexported(&self, specifier: Node<'p>) -> Option<SymbolRef<'p>> {
        self.target_of(specifier)
    }

    fn target_of(&self, declaration: Node<'p>) -> Option<SymbolRef<'p>> {
        let source = match declaration.parent().kind() {
            Kind::Import { source, .. } | Kind::Export { source, .. } => source,
            _ => known::NONE,
        };
        match declaration.kind() {
            Kind::ImportSpecifier { imported, .. } => self.import(declaration, source, imported),
            Kind::ExportSpecifier { local, .. } if source.is_some() => {
                self.import(declaration, source, declaration.at(local).name()?)
            }
            Kind::ImportEquals { source, .. } if source.is_some() => self.required(declaration, source),
            Kind::ExportSpecifier { local: value, .. }
            | Kind::ImportEquals { entity: value, .. }
            | Kind::ExportValue { expression: value, .. }
            | Kind::Assign { value, .. }
            | Kind::Property { value, .. }
            | Kind::Variable { init: value, .. } => self.aliased_value(declaration.at(value)),
            Kind::Element { key, .. } => {
                let owner = self.aliased_value(declaration.root_declaration().initializer()?)?;
                self.member_symbol(owner, declaration.at(key).name()?)
            }
            _ => None,
        }
    }

    /// The symbol for a name, a class, a `require` call, or a member of one of them.
    pub(crate) fn aliased_value(&self, value: Node<'p>) -> Option<SymbolRef<'p>> {
        match value.kind() {
            Kind::Ident { .. } => self.lookup(value, ANY_MEANING),
            Kind::Class { .. } => Some(self.symbol_of(value)),
            Kind::Assign { op: None, value: inner, .. } => self.aliased_value(value.at(inner)),
            Kind::Member { object, name, .. } => self.member_symbol(self.aliased_value(value.at(object))?, name),
            _ => self.required(value, self.required_specifier(value)?),
        }
    }

    pub(crate) fn required_specifier(&self, call: Node<'p>) -> Option<Name> {
        let Kind::Call { callee, args, .. } = call.kind() else { return None };
        let callee = call.at(callee);
        let is_require = call.is_js()
            && matches!(callee.kind(), Kind::Ident { name: known::REQUIRE, .. })
            && callee.local_declaration().is_none_or(|node| matches!(node.kind(), Kind::Variable { .. }));
        match call.list(args).get(0)?.kind() {
            Kind::String { value } if is_require && call.list(args).len() == 1 => Some(value),
            _ => None,
        }
    }

    /// What `require` yields. Where the module assigns its exports, the result passes through the module's
    /// own symbol, which keeps the types and members that it exports beside them.
    pub(crate) fn required(&self, from: Node<'p>, specifier: Name) -> Option<SymbolRef<'p>> {
        Some(self.whole_module(self.module(from, specifier)?))
    }

    pub(crate) fn whole_module(&self, module: SymbolRef<'p>) -> SymbolRef<'p> {
        let Some(assigned) = self.own_export(module, known::EXPORT_EQUALS) else { return module };
        if module.containers().all(|(_, container)| container.exports.len() < 2) {
            return assigned;
        }
        let whole = self.tables.exports.get_or((module, known::EMPTY), || {
            let whole =
                self.new_symbol(module.name, SymbolFlags::ALIAS | SymbolFlags::TYPE_MODULE, module.declarations());
            whole.alias_target.set(Some(Some(assigned)));
            Some(whole)
        });
        whole.unwrap_or(assigned)
    }

    /// An export of a namespace, or else a property of a value. It may be an alias.
    pub(crate) fn member_symbol(&self, owner: SymbolRef<'p>, name: Name) -> Option<SymbolRef<'p>> {
        let exported = self
            .alias_chain(Some(owner))
            .filter(|symbol| symbol.is(SymbolFlags::NAMESPACE))
            .find_map(|symbol| self.export(symbol, name));
        if exported.is_some_and(|symbol| self.resolve(symbol, SymbolFlags::VALUE).is_some()) {
            return exported;
        }
        let property = self.resolve(owner, SymbolFlags::VALUE).and_then(|_| self.property_symbol(owner, name));
        match (exported, property) {
            // A typedef and a value may share one name.
            (Some(exported), Some(property)) => {
                let both = self.new_symbol(name, SymbolFlags::ALIAS | SymbolFlags::PROPERTY, property.declarations());
                both.value_type.set(Some(self.type_of_symbol(property)));
                both.alias_target.set(Some(Some(exported)));
                Some(both)
            }
            _ => exported.or(property),
        }
    }

    fn property_symbol(&self, owner: SymbolRef<'p>, name: Name) -> Option<SymbolRef<'p>> {
        let property = self.property(self.type_of_symbol(owner), name)?;
        match property.source {
            Source::Symbol(symbol, None) => Some(symbol),
            _ => Some(self.value_symbol(name, property.declaration, self.type_of_property(property))),
        }
    }

    fn import(&self, from: Node<'p>, specifier: Name, name: Name) -> Option<SymbolRef<'p>> {
        let module = self.module(from, specifier)?;
        let whole = self.whole_module(module);
        match name {
            known::STAR => Some(whole),
            known::DEFAULT => {
                let file = module.declaration()?.file;
                let may_be_commonjs = file.is_commonjs || whole != module || file.language == Language::Declarations;
                let is_transpiled = !file.is_commonjs || self.own_export(module, Name::new("__esModule")).is_some();
                self.own_export(module, name).filter(|_| is_transpiled).or(may_be_commonjs.then_some(whole))
            }
            _ if whole == module => self.export(module, name),
            _ => self.member_symbol(whole, name),
        }
    }
}
