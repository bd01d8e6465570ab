//! The parts of declarations and functions.

use crate::node::{Node, Nodes};
use jslint_summary::SymbolFlags;
use jslint_summary::{Place, Symbol};
use jslint_tree::{Flags, Form, Head, HeadId, Kind, SymbolId};

impl<'p> Node<'p> {
    /// What this file declares for a name or a binding.
    pub(crate) fn local_symbol(self) -> Option<&'p Symbol> {
        match self.kind() {
            Kind::Ident { symbol, .. } | Kind::Binding { symbol, .. } if symbol.is_some() => {
                Some(self.file.symbol(symbol))
            }
            _ => None,
        }
    }

    /// The first declaration in this file of the name that this node is.
    pub fn local_declaration(self) -> Option<Node<'p>> {
        Some(self.at(*self.local_symbol()?.declarations.first()?))
    }

    /// The binding or key that names a declaration.
    pub fn name_node(self) -> Option<Node<'p>> {
        self.get(self.kind().name_node())
    }

    /// The type written on a declaration, in TypeScript or in JSDoc.
    pub fn annotation(self) -> Option<Node<'p>> {
        match self.kind() {
            Kind::Variable { ty, .. }
            | Kind::Param { ty, .. }
            | Kind::Property { ty, .. }
            | Kind::Assign { ty, .. }
            | Kind::Statement { ty, .. }
            | Kind::ExportValue { ty, .. } => self.get(ty),
            Kind::Function { .. } => self.get(self.head().returns),
            _ => None,
        }
    }

    pub fn initializer(self) -> Option<Node<'p>> {
        match self.kind() {
            Kind::Variable { init, .. }
            | Kind::Param { init, .. }
            | Kind::Element { init, .. }
            | Kind::EnumMember { init, .. }
            | Kind::Property { value: init, .. }
            | Kind::Assign { value: init, .. }
            | Kind::ExportValue { expression: init, .. } => self.get(init),
            _ => None,
        }
    }

    /// The variable or parameter whose pattern holds this element.
    pub fn root_declaration(mut self) -> Node<'p> {
        while let Kind::Element { .. } = self.kind() {
            self = self.parent().parent();
        }
        self
    }

    pub fn form(self) -> Option<Form> {
        if let Kind::Function { form, .. } = self.kind() { Some(form) } else { None }
    }

    pub fn body(self) -> Option<Node<'p>> {
        if let Kind::Function { body, .. } = self.kind() { self.get(body) } else { None }
    }

    /// Empty for all but functions, classes and interfaces.
    #[inline]
    pub(crate) fn head(self) -> Head {
        self.file.tree.head(match self.kind() {
            Kind::Function { head, .. } | Kind::Class { head, .. } | Kind::Interface { head, .. } => head,
            _ => HeadId::NONE,
        })
    }

    /// What a class extends, with any type arguments.
    pub fn base(self) -> Option<Node<'p>> {
        self.get(self.head().extends)
    }

    /// What a class implements, or an interface extends.
    pub fn interfaces(self) -> Nodes<'p> {
        self.list(self.head().interfaces)
    }

    /// Whether this file declares the name that this node is.
    pub fn is_local(self) -> bool {
        self.local_symbol().is_some()
    }

    /// Each declaration in this file of the name that this node is.
    pub fn local_declarations(self) -> Nodes<'p> {
        Nodes { file: self.file, ids: self.local_symbol().map_or(&[], |symbol| &symbol.declarations), is_plain: false }
    }

    /// Whether a condition tests the variable that this name is.
    pub fn is_ever_tested(self) -> bool {
        self.local_symbol().is_some_and(|symbol| symbol.is_tested)
    }

    /// Whether the name stands for an import.
    pub fn is_imported(self) -> bool {
        self.local_symbol().is_some_and(|symbol| symbol.flags.contains(SymbolFlags::ALIAS))
    }

    /// Whether anything assigns to the variable that this name is, after its declaration.
    pub fn is_reassigned(self) -> bool {
        self.local_symbol().is_some_and(Symbol::is_assigned)
    }

    /// Whether a function other than its own assigns to the variable.
    pub fn is_reassigned_in_closure(self) -> bool {
        self.local_symbol().is_some_and(Symbol::is_assigned_in_closure)
    }

    /// Whether a component's parent or its markup may assign to the variable.
    pub fn is_set_by_framework(self) -> bool {
        self.local_symbol().is_some_and(|symbol| symbol.flags.contains(SymbolFlags::SET_BY_FRAMEWORK))
    }

    fn all_params(self) -> Nodes<'p> {
        self.list(self.head().params)
    }

    pub fn this_param(self) -> Option<Node<'p>> {
        self.all_params().get(0).filter(|first| first.name() == Some(jslint_tree::known::THIS))
    }

    /// A function's parameters, without `this`.
    pub fn params(self) -> Nodes<'p> {
        let all = self.all_params();
        Nodes { ids: &all.ids[usize::from(self.this_param().is_some())..], ..all }
    }

    pub fn type_params(self) -> Nodes<'p> {
        self.list(match self.kind() {
            Kind::TypeAlias { type_params, .. } => type_params,
            _ => self.head().type_params,
        })
    }

    pub fn enclosing_function(self) -> Option<Node<'p>> {
        self.ancestors().find(|node| node.form().is_some())
    }

    /// Whether a plain function in JavaScript is written to be called with `new`.
    pub fn is_constructor_function(self) -> bool {
        let sets_instance_members = || self.file.expandos(self.id).iter().any(|expando| expando.place != Place::Static);
        self.is_js()
            && matches!(self.form(), Some(Form::Declaration | Form::Expression))
            && (self.has(Flags::CONSTRUCTOR)
                || (!matches!(self.parent().kind(), Kind::Property { .. }) && sets_instance_members()))
    }

    /// The names in this file that refer to what this name or binding does.
    pub fn uses(self) -> impl Iterator<Item = Node<'p>> {
        let symbol = match self.kind() {
            Kind::Ident { symbol, .. } | Kind::Binding { symbol, .. } => symbol,
            _ => SymbolId::NONE,
        };
        self.file.uses_of(symbol).map(move |id| self.at(id))
    }

    /// The `@type` that a function carries as a whole.
    pub fn whole_type(self) -> Option<Node<'p>> {
        self.has(Flags::DOC_SIGNATURE).then(|| self.get(self.file.doc_signatures.get(&self.id)?.whole))?
    }

    /// The function or class member that gives `this` its meaning here.
    pub fn this_container(self) -> Option<Node<'p>> {
        let mut inner = self;
        self.ancestors().find(|&node| {
            let in_key = matches!(std::mem::replace(&mut inner, node).kind(), Kind::ComputedKey { .. });
            match node.kind() {
                Kind::Function { form, .. } => {
                    !in_key && !matches!(form, Form::Arrow | Form::FunctionType | Form::ConstructorType)
                }
                Kind::Property { .. } | Kind::IndexSignature { .. } => {
                    !in_key && !matches!(node.parent().kind(), Kind::Object { .. })
                }
                _ => false,
            }
        })
    }
}
