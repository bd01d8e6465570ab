//! From a written type to a type.

use crate::checker::{Checker, Purpose};
use crate::generics::instantiate::Mapper;
use crate::node::{Node, Nodes};
use crate::symbols::SymbolRef;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use crate::types::{Data, Element, Mutability, Slot, Ty, Types};
use jslint_summary::SymbolFlags;
use jslint_tree::{Flags, Form, Keyword, Kind, Name};
use rustc_hash::FxHashSet;

impl<'p> Checker<'p> {
    /// The type that an annotation spells. An absent one is `any`.
    pub(crate) fn written_type(&self, node: Node<'p>) -> Ty<'p> {
        if let Kind::Keyword { which } = node.kind() {
            return self.keyword_type(node, which);
        }
        match self.tables.node_types.get(node) {
            Some(ty) => ty,
            None if node.id.is_none() => self.types.any,
            None if self.is_stack_low() => self.types.too_complex,
            None if self.must_wait(node) => {
                let waiting = self.intern(TypeFlags::OBJECT, Data::Recursive { node, args: self.outer_params(node) });
                self.tables.node_types.settle(node, waiting)
            }
            None => self.tables.node_types.settle(node, self.evaluate(node)),
        }
    }

    pub(crate) fn written_types(&self, nodes: Nodes<'p>) -> Types<'p> {
        nodes.iter().map(|node| self.written_type(node)).collect()
    }

    fn keyword_type(&self, node: Node<'p>, which: Keyword) -> Ty<'p> {
        match which {
            Keyword::Any => self.types.any,
            Keyword::Unknown => self.types.unknown,
            Keyword::Never => self.types.never,
            Keyword::Void => self.types.void,
            Keyword::Undefined => self.types.undefined,
            Keyword::Null => self.types.null,
            Keyword::String => self.types.string,
            Keyword::Number => self.types.number,
            Keyword::BigInt => self.types.bigint,
            Keyword::Boolean => self.types.boolean,
            Keyword::Symbol => self.types.symbol,
            Keyword::Object => self.types.object,
            Keyword::UniqueSymbol => self.unique_symbol(node.parent()),
            Keyword::This => match self.this_owner(node) {
                Some(owner) => self.generics(owner).this,
                None => self.not_known(Reason::ThisOutsideClass),
            },
            Keyword::Intrinsic if node.parent().name() == Some(Name::new("BuiltinIteratorReturn")) => {
                if self.options.strict_builtin_iterator_return() { self.types.undefined } else { self.types.any }
            }
            Keyword::Intrinsic => self.not_known(Reason::CompilerIntrinsic),
            Keyword::Unreadable => self.not_known(Reason::UnreadableAnnotation),
        }
    }

    /// The class, interface or constructor function that a `this` type belongs to.
    fn this_owner(&self, node: Node<'p>) -> Option<SymbolRef<'p>> {
        let member = node.ancestors().find(|ancestor| {
            matches!(ancestor.parent().kind(), Kind::Class { .. } | Kind::Interface { .. })
                || matches!(ancestor.form(), Some(Form::Declaration | Form::Expression) if ancestor.body().is_some())
        })?;
        match member.parent().kind() {
            Kind::Class { .. } | Kind::Interface { .. } => Some(self.symbol_of(member.parent())),
            _ => self
                .prototype_owner(member)
                .or(member.is_constructor_function().then_some(member))
                .map(|node| self.symbol_of(node)),
        }
    }

    pub(crate) fn unique_symbol(&self, declaration: Node<'p>) -> Ty<'p> {
        self.intern(TypeFlags::UNIQUE_SYMBOL, Data::UniqueSymbol(declaration))
    }

    fn evaluate(&self, node: Node<'p>) -> Ty<'p> {
        let of = |id| self.written_type(node.at(id));
        match node.kind() {
            Kind::Paren { inner } | Kind::ReadonlyType { operand: inner } => of(inner),
            Kind::TypeRef { .. } | Kind::ImportType { .. } => self.referenced_type(node),
            Kind::ArrayType { element } => self.array_with(of(element), mutability_of(node)),
            Kind::TupleType { elements } => {
                let elements: Vec<_> = node.list(elements).iter().map(|node| self.tuple_element(node)).collect();
                self.tuple_with(&elements, mutability_of(node))
            }
            Kind::UnionType { types } => self.union(&self.written_types(node.list(types))),
            Kind::IntersectionType { types } => self.intersection(&self.written_types(node.list(types))),
            Kind::TypeLiteral { members } if members.is_none() => self.types.empty_object,
            Kind::TypeLiteral { .. } | Kind::Function { .. } => self.declared_object(self.symbol_of(node)),
            Kind::MappedType { .. } => {
                self.intern(TypeFlags::OBJECT, Data::Mapped { node, args: self.outer_params(node) })
            }
            Kind::ConditionalType { .. } => self.conditional(node, self.outer_params(node)),
            Kind::InferType { param } => self.type_param(node.at(param)),
            Kind::IndexedType { object, index } => self.indexed(of(object), of(index)),
            Kind::KeyofType { operand } => self.keyof(of(operand)),
            Kind::TemplateType { parts } => self.template(&self.written_types(node.list(parts))),
            Kind::TypeQuery { expression, args } => {
                let value = self.with_type_args(self.check(node.at(expression)), node.list(args));
                self.regular(self.widen(value))
            }
            Kind::Predicate { .. } if node.has(Flags::ASSERTS) => self.types.void,
            Kind::Predicate { .. } => self.types.boolean,
            Kind::NullableType { ty } => self.union(&[of(ty), self.types.null]),
            Kind::OptionalType { ty } => self.optional(of(ty)),
            Kind::VariadicType { ty } if node.parent().has(Flags::REST) || node.parent().form().is_some() => {
                self.array(of(ty))
            }
            Kind::VariadicType { ty } => self.optional(of(ty)),
            kind => self.literal(kind).unwrap_or_else(|| self.not_known(Reason::UnreadableAnnotation)),
        }
    }

    fn tuple_element(&self, node: Node<'p>) -> Element<'p> {
        let Kind::TupleElement { ty, .. } = node.kind() else {
            return Element { ty: self.types.any, slot: Slot::Required };
        };
        let slot = match () {
            _ if node.has(Flags::REST) => Slot::Variadic,
            _ if node.has(Flags::OPTIONAL) => Slot::Optional,
            _ => Slot::Required,
        };
        match node.at(ty).kind() {
            Kind::ArrayType { element } if slot == Slot::Variadic => {
                Element { ty: self.written_type(node.at(element)), slot: Slot::Rest }
            }
            _ => Element { ty: self.written_type(node.at(ty)), slot },
        }
    }

    /// The object type of a symbol, with the type parameters around it as they are.
    pub(crate) fn declared_object(&self, symbol: SymbolRef<'p>) -> Ty<'p> {
        self.intern(TypeFlags::OBJECT, Data::Declared { symbol, args: self.params_around(symbol) })
    }

    /// Whether this is an array, tuple or generic instance through which its alias holds itself.
    fn must_wait(&self, node: Node<'p>) -> bool {
        let is_container = matches!(
            node.kind(),
            Kind::TypeRef { .. } | Kind::ImportType { .. } | Kind::ArrayType { .. } | Kind::TupleType { .. }
        );
        let stops = |node: &Node| {
            is_lazy(*node) || matches!(node.kind(), Kind::TypeAlias { .. } | Kind::Param { .. } | Kind::Property { .. })
        };
        let Some(alias) = is_container.then(|| node.ancestors().find(stops)).flatten() else { return false };
        matches!(alias.kind(), Kind::TypeAlias { .. })
            && self.alias_named_by(node).is_none()
            && self.reaches_alias(node, alias, &mut FxHashSet::default())
    }

    fn alias_named_by(&self, node: Node<'p>) -> Option<Node<'p>> {
        let symbol = self.resolve(self.referenced_symbol(node)?, SymbolFlags::TYPE)?;
        symbol.declarations().iter().copied().find(|declaration| matches!(declaration.kind(), Kind::TypeAlias { .. }))
    }

    fn reaches_alias(&self, node: Node<'p>, alias: Node<'p>, seen: &mut FxHashSet<Node<'p>>) -> bool {
        if is_lazy(node) || self.is_stack_low() {
            return false;
        }
        let mut found = self
            .alias_named_by(node)
            .is_some_and(|node| node == alias || (seen.insert(node) && self.reaches_alias(node, alias, seen)));
        node.for_each_child(|child| found = found || self.reaches_alias(child, alias, seen));
        // The arguments that are left out count too.
        if let Kind::TypeRef { args, .. } | Kind::ImportType { args, .. } = node.kind()
            && let Some(symbol) = self
                .referenced_symbol(node)
                .and_then(|symbol| self.resolve(symbol, SymbolFlags::CLASS | SymbolFlags::INTERFACE))
        {
            let mut defaults = self
                .own_type_params(symbol)
                .iter()
                .skip(node.list(args).len())
                .filter_map(|&member| self.default_node(member));
            found = found || defaults.any(|node| seen.insert(node) && self.reaches_alias(node, alias, seen));
        }
        found
    }

    /// The array, tuple or instance that a recursive type stands for. Other types stay as they are.
    #[inline]
    pub(crate) fn unfold(&self, ty: Ty<'p>) -> Ty<'p> {
        let Data::Recursive { node, args } = ty.data else { return ty };
        self.derived(ty, Purpose::Type, || {
            let generic = self.resolving(node.address(), Purpose::DeclaredType, || self.evaluate(node));
            self.instantiate(generic.unwrap_or(self.types.circular), Mapper::new(self.outer_params(node), args))
        })
    }
}

/// Whether a written type can be created without looking at its parts.
fn is_lazy(node: Node) -> bool {
    matches!(
        node.kind(),
        Kind::TypeLiteral { .. } | Kind::Function { .. } | Kind::MappedType { .. } | Kind::ConditionalType { .. }
    )
}

fn mutability_of(node: Node) -> Mutability {
    Mutability::readonly_if(matches!(node.parent().kind(), Kind::ReadonlyType { .. }))
}
