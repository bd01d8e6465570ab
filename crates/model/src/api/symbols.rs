//! What names refer to.

use super::handle;
use crate::api::types::Type;
use crate::node::Node;
use crate::symbols::SymbolRef;
use jslint_summary::SymbolFlags;
use jslint_tree::Name;
use std::ops::RangeInclusive;

handle! {
    /// Something with a name, with its declarations from all files.
    Symbol(SymbolRef<'p>)
}

impl<'p> Type<'p> {
    /// The class or interface that it is an instance of, or the function, class, enum or module that it is the value
    /// of.
    pub fn symbol(self) -> Option<Symbol<'p>> {
        Some(Symbol::new(self.checker, self.inner.target().or(self.inner.symbol())?))
    }

    /// The name of a class, an interface or the alias of an object type.
    pub fn name(self) -> Option<Name> {
        self.checker.type_name(self.checker.unfold(self.inner))
    }
}

impl<'p> Symbol<'p> {
    pub fn name(self) -> Name {
        self.inner.name
    }

    pub fn is(self, meanings: SymbolFlags) -> bool {
        self.inner.is(meanings)
    }

    pub fn declarations(self) -> &'p [Node<'p>] {
        self.inner.declarations()
    }

    /// The first, if it has several.
    pub fn declaration(self) -> Option<Node<'p>> {
        self.inner.declaration()
    }

    /// Follows imports and exports until a symbol has one of the meanings.
    pub fn resolve(self, meanings: SymbolFlags) -> Option<Symbol<'p>> {
        Some(Symbol::new(self.checker, self.checker.resolve(self.inner, meanings)?))
    }

    /// Itself, and then each symbol that imports and exports lead to.
    pub fn alias_chain(self) -> impl Iterator<Item = Symbol<'p>> {
        self.checker.alias_chain(Some(self.inner)).map(move |symbol| Symbol::new(self.checker, symbol))
    }

    /// The type of its value.
    pub fn ty(self) -> Type<'p> {
        Type::new(self.checker, self.checker.regular(self.checker.type_of_symbol(self.inner)))
    }

    /// How many type arguments a class, an interface or an alias takes.
    pub fn type_argument_counts(self) -> RangeInclusive<usize> {
        let params = self.checker.own_type_params(self.inner);
        self.checker.required_type_args(params)..=params.len()
    }

    /// A name by which code at `place` can use its value.
    pub fn name_at(self, place: Node<'p>) -> Option<Name> {
        self.checker.value_name_in_scope(place, self.inner)
    }

    /// An export of a module, a namespace or an enum, also through `export *` and `export =`.
    pub fn export(self, name: Name) -> Option<Symbol<'p>> {
        Some(Symbol::new(self.checker, self.checker.export(self.inner, name)?))
    }

    /// The exports that were found, in order.
    pub fn known_export_names(self) -> Vec<Name> {
        self.checker.export_names(self.inner)
    }

    /// `None` if the module may have more exports than were found.
    pub fn export_names(self) -> Option<Vec<Name>> {
        self.checker.has_all_exports(self.inner).then(|| self.checker.export_names(self.inner))
    }
}
