//! The type of the value that a symbol stands for.

use crate::checker::{Checker, Purpose};
use crate::node::Node;
use crate::store::cached;
use crate::symbols::SymbolRef;
use crate::types::Ty;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use jslint_summary::{Language, SymbolFlags};
use jslint_tree::{Flags, Form, Kind, Name};

impl<'p> Checker<'p> {
    pub(crate) fn type_of_symbol(&self, symbol: SymbolRef<'p>) -> Ty<'p> {
        if let Some(ty) = symbol.value_type.get() {
            return ty;
        }
        if let Some(ty) = self.type_in_component(symbol) {
            return if self.is_open(symbol.address(), Purpose::Type) { ty } else { cached(&symbol.value_type, || ty) };
        }
        let is_variable =
            |node: &&Node| matches!(node.kind(), Kind::Variable { .. } | Kind::Param { .. } | Kind::Element { .. });
        if symbol.is(SymbolFlags::VARIABLE)
            && !symbol.is(SymbolFlags::FUNCTION | SymbolFlags::CLASS)
            && let Some(&declaration) = symbol.declarations().iter().find(is_variable)
        {
            let ty = self.type_of_variable(declaration);
            symbol.value_type.set(self.tables.node_types.get(declaration));
            return ty;
        }
        if symbol.is(SymbolFlags::FUNCTION | SymbolFlags::CLASS | SymbolFlags::ENUM | SymbolFlags::VALUE_MODULE) {
            return cached(&symbol.value_type, || self.type_of_definition(symbol));
        }
        let compute =
            || if symbol.is(SymbolFlags::VALUE) { self.type_of_member(symbol) } else { self.type_of_alias(symbol) };
        let is_outermost = !self.is_open(symbol.address(), Purpose::Type);
        let ty = self
            .resolving(symbol.address(), Purpose::Type, || self.outside_loops(compute))
            .unwrap_or(self.types.circular);
        if is_outermost { cached(&symbol.value_type, || ty) } else { ty }
    }

    fn type_of_definition(&self, symbol: SymbolRef<'p>) -> Ty<'p> {
        let is_shorthand = |node: &Node| matches!(node.kind(), Kind::Namespace { .. }) && !node.text().ends_with('}');
        if symbol.declaration().as_ref().is_some_and(is_shorthand) && !symbol.is(SymbolFlags::TYPE) {
            return self.types.any;
        }
        let ty = self.declared_object(symbol);
        // A mixin's class is also whatever it extends.
        let is_mixin = symbol.class_declaration().is_some_and(|class| class.enclosing_function().is_some());
        match is_mixin.then(|| self.base_constructor(symbol)).flatten() {
            Some((base, _)) if base.is(TypeFlags::VARIABLE) => self.intersection(&[ty, base]),
            _ => ty,
        }
    }

    fn type_of_alias(&self, alias: SymbolRef<'p>) -> Ty<'p> {
        let assigns_again =
            alias.declarations().iter().filter(|declaration| matches!(declaration.kind(), Kind::Assign { .. })).count()
                > 1;
        if assigns_again {
            return self.type_of_assigned(alias);
        }
        let Some(target) = self.alias_target(alias) else {
            let value = alias
                .declaration()
                .filter(|declaration| matches!(declaration.kind(), Kind::Assign { .. } | Kind::ExportValue { .. }));
            return match value.and_then(Node::initializer) {
                Some(value) => self.widen(self.widen_literals(self.check_apart(value))),
                None => self.not_known(Reason::ImportNotFound),
            };
        };
        let ty = self.type_of_symbol(target);
        match alias.declaration() {
            Some(file) if matches!(file.kind(), Kind::File { .. }) && file.is_js() => {
                self.with_further_exports(ty, self.symbol_of(file))
            }
            _ => ty,
        }
    }

    /// `module.exports = value`, with what is then assigned to `module.exports.name`.
    fn with_further_exports(&self, value: Ty<'p>, module: SymbolRef<'p>) -> Ty<'p> {
        let is_further = |name: Name| {
            self.own_export(module, name).is_some_and(|symbol| {
                symbol.is(SymbolFlags::PROPERTY | SymbolFlags::ALIAS) && !symbol.is(SymbolFlags::TYPE_MODULE)
            })
        };
        let mut names = self.export_names(module).into_iter();
        if value.is(TypeFlags::STRUCTURED) && names.any(|name| is_further(name) && self.property(value, name).is_none())
        {
            self.intersection(&[value, self.declared_object(module)])
        } else {
            value
        }
    }

    fn type_of_member(&self, symbol: SymbolRef<'p>) -> Ty<'p> {
        let declares_value = |node: &&Node| {
            !matches!(node.kind(), Kind::TypeAlias { .. } | Kind::Interface { .. } | Kind::Namespace { .. })
        };
        let Some(&first) = symbol.declarations().iter().find(declares_value) else {
            return self.not_known(Reason::NotAValue);
        };
        match first.kind() {
            Kind::EnumMember { .. } => self.fresh(self.enum_member_type(first)),
            Kind::Function { form: Form::Getter | Form::Setter, .. } => self.type_of_accessor(symbol),
            Kind::Function { .. } => self.optional_if(self.declared_object(symbol), first.has(Flags::OPTIONAL)),
            Kind::Assign { .. } | Kind::Statement { .. } | Kind::Call { .. } => self.type_of_assigned(symbol),
            Kind::ExportValue { expression, ty } => match first.get(ty) {
                Some(ty) => self.written_type(ty),
                None if first.file.language == Language::Json => {
                    self.widen(self.widen_literals(self.check_apart(first.at(expression))))
                }
                None => self.widen(self.check_apart(first.at(expression))),
            },
            _ => self.type_of_variable(first),
        }
    }

    pub(crate) fn accessor(&self, symbol: SymbolRef<'p>, form: Form) -> Option<Node<'p>> {
        symbol.declarations().iter().copied().find(|node| node.form() == Some(form))
    }

    fn type_of_accessor(&self, symbol: SymbolRef<'p>) -> Ty<'p> {
        let getter = self.accessor(symbol, Form::Getter);
        let written = getter
            .and_then(Node::annotation)
            .or_else(|| self.accessor(symbol, Form::Setter)?.params().get(0)?.annotation());
        match (written, getter) {
            (Some(written), _) => self.written_type(written),
            (None, Some(getter)) => self.return_type(self.signature_of(getter)),
            _ => self.types.any,
        }
    }
}
