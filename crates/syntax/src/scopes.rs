//! Scopes, variables and references, with ESLint's meaning. A rule that asks for them says `Needs::SCOPES`.

use crate::{InSource, Source};
use jslint_model::Node;
pub use jslint_summary::scopes::ScopeKind;
use jslint_summary::scopes::{ReferenceRecord, ScopeRecord, Scopes, Usage, VariableRecord};
use jslint_tree::{Flags, Name, Tag};

macro_rules! handle {
    ($(#[$doc:meta])* $name:ident in $table:ident: $record:ty) => {
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub struct $name<'p> {
            source: Source<'p>,
            position: u32,
        }

        impl<'p> $name<'p> {
            fn record(self) -> &'p $record {
                &self.source.tables().$table[self.position as usize]
            }
        }

        /// Both are taken to be of one file.
        impl PartialEq for $name<'_> {
            fn eq(&self, other: &Self) -> bool {
                self.position == other.position
            }
        }

        impl Eq for $name<'_> {}

        impl std::hash::Hash for $name<'_> {
            fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
                self.position.hash(state);
            }
        }
    };
}

handle!(Scope in scopes: ScopeRecord);
handle!(
    /// All the declarations of one name in one scope.
    Variable in variables: VariableRecord
);
handle!(
    /// One use of a name in code. A declaration with a value is a use too, which writes.
    Reference in references: ReferenceRecord
);

impl<'p> Source<'p> {
    fn tables(self) -> &'p Scopes {
        self.file.scopes()
    }

    /// Outer ones first.
    pub fn scopes(self) -> impl Iterator<Item = Scope<'p>> {
        (0..self.tables().scopes.len() as u32).map(move |position| Scope { source: self, position })
    }

    pub fn variables(self) -> impl Iterator<Item = Variable<'p>> {
        (0..self.tables().variables.len() as u32).map(move |position| Variable { source: self, position })
    }

    /// In the order in which they are written.
    pub fn references(self) -> impl Iterator<Item = Reference<'p>> {
        (0..self.tables().references.len() as u32).map(move |position| Reference { source: self, position })
    }

    /// The uses of names that the file does not declare.
    pub fn unresolved(self) -> impl Iterator<Item = Reference<'p>> {
        self.references().filter(|reference| reference.variable().is_none())
    }
}

#[easy_ext::ext(InScope)]
pub impl<'p> Node<'p> {
    /// The scope that the node stands in. A function stands in the one around it.
    fn scope(self) -> Scope<'p> {
        Scope { source: self.source(), position: self.source().tables().scope_at(self.id) }
    }

    /// The use of a name that this node is.
    fn reference(self) -> Option<Reference<'p>> {
        let (source, name) = (self.source(), Some(self.bare()).filter(|name| name.is(Tag::Ident))?);
        Some(Reference { source, position: source.tables().record_at(name.id)? })
    }

    /// The variable that a binding declares, or that a name refers to.
    fn variable(self) -> Option<Variable<'p>> {
        match self.tag() {
            Tag::Binding => {
                Some(Variable { source: self.source(), position: self.source().tables().record_at(self.id)? })
            }
            _ => self.reference()?.variable(),
        }
    }
}

impl<'p> Scope<'p> {
    pub fn kind(self) -> ScopeKind {
        self.record().kind
    }

    /// The node that opens it.
    pub fn node(self) -> Node<'p> {
        self.source.node(self.record().node)
    }

    /// This scope, and each around it.
    pub fn outwards(self) -> impl Iterator<Item = Scope<'p>> {
        self.source.tables().outwards(self.position).map(move |position| Scope { position, ..self })
    }

    pub fn parent(self) -> Option<Scope<'p>> {
        self.outwards().nth(1)
    }

    /// Where a `var` here would be declared.
    pub fn var_scope(self) -> Scope<'p> {
        self.outwards().find(|scope| scope.kind().holds_vars()).unwrap_or(self)
    }

    /// Whether the other is this scope or lies inside it.
    pub fn encloses(self, inner: Scope) -> bool {
        self.source.tables().encloses(self.position, inner.position)
    }

    /// Whether a directive, a class or an import makes it strict. [`crate::globals::SourceType`] may do so too.
    pub fn is_strict_by_code(self) -> bool {
        self.record().is_strict
    }

    pub fn variables(self) -> impl Iterator<Item = Variable<'p>> {
        self.record().variables.iter().map(move |&position| Variable { source: self.source, position })
    }

    pub fn own_variable(self, name: Name) -> Option<Variable<'p>> {
        Some(Variable { source: self.source, position: self.source.tables().own_variable(self.position, name)? })
    }

    /// The variable that a name would mean here.
    pub fn look_up(self, name: Name) -> Option<Variable<'p>> {
        Some(Variable { source: self.source, position: self.source.tables().look_up(self.position, name)? })
    }
}

impl<'p> Variable<'p> {
    pub fn name(self) -> Name {
        self.record().name
    }

    pub fn scope(self) -> Scope<'p> {
        Scope { source: self.source, position: self.record().scope }
    }

    /// Its name in each declaration. A function's own `arguments` has none.
    pub fn bindings(self) -> impl ExactSizeIterator<Item = Node<'p>> + Clone {
        self.record().bindings.iter().map(move |&id| self.source.node(id))
    }

    pub fn binding(self) -> Option<Node<'p>> {
        self.bindings().next()
    }

    /// What declares it first: a whole variable or parameter with its pattern, a function, an import's specifier…
    pub fn declaration(self) -> Option<Node<'p>> {
        Some(self.binding()?.parent().root_declaration())
    }

    /// In the order in which they are written.
    pub fn references(self) -> impl DoubleEndedIterator<Item = Reference<'p>> + ExactSizeIterator + Clone {
        self.record().references.iter().map(move |&position| Reference { source: self.source, position })
    }

    pub fn writes(self) -> impl Iterator<Item = Reference<'p>> + Clone {
        self.references().filter(|reference| reference.is_write())
    }

    /// Whether JSDoc or a component's markup names it. Such a use is no reference.
    pub fn is_used_outside_code(self) -> bool {
        let is_outside = |used: Node| used.has(Flags::FROM_DOC) || used.parent().is(Tag::Missing);
        let has_outside = self.source.root().is_js() || self.source.framework().is_some();
        (has_outside && self.binding().is_some_and(|binding| binding.uses().any(is_outside)))
            || self.source.links_to(self.name())
    }
}

impl<'p> Reference<'p> {
    pub fn node(self) -> Node<'p> {
        self.source.node(self.record().node)
    }

    pub fn name(self) -> Name {
        self.node().name().unwrap_or_default()
    }

    pub fn scope(self) -> Scope<'p> {
        self.node().scope()
    }

    pub fn variable(self) -> Option<Variable<'p>> {
        Some(Variable { source: self.source, position: self.record().variable? })
    }

    pub fn is_read(self) -> bool {
        self.record().usage.contains(Usage::READ)
    }

    pub fn is_write(self) -> bool {
        self.record().usage.contains(Usage::WRITE)
    }

    /// Whether it is the declaration that gives the variable a value.
    pub fn is_initial(self) -> bool {
        self.record().usage.contains(Usage::INITIAL)
    }

    /// Whether it names a type. `typeof value` in a type names a value.
    pub fn is_type(self) -> bool {
        self.record().usage.contains(Usage::TYPE)
    }
}
