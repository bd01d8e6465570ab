//! The work behind those of the front door's questions that the checker has no use for itself.

pub(crate) mod declarations;
pub(crate) mod display;
mod map_keys;
pub(crate) mod map_proof;
mod paths;
mod presence;
pub(crate) mod sameness;
mod stability;
pub(crate) mod summary;
mod untested;

use crate::checker::Checker;
use crate::expressions::Mode;
use crate::flow::facts::Facts;
use crate::flow::reference::Step;
use crate::flow::walk::{Start, flow_of};
use crate::members::property::PropertyFlags;
use crate::node::Node;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Ty, Types};
use jslint_summary::SymbolFlags;
use jslint_tree::{Flags, Kind, Name, Tag, known};

impl<'p> Checker<'p> {
    /// The type of an expression where it stands, after narrowing.
    #[inline]
    pub(crate) fn type_of(&self, expression: Node<'p>) -> Ty<'p> {
        self.renew_budget();
        // Many rules ask about each expression, and the first has left the answer.
        let is_plain = |ty: &Ty<'p>| {
            !ty.may_be(TypeFlags::FRESH | TypeFlags::UNDEFINED) && !matches!(ty.data, Data::Recursive { .. })
        };
        // What is kept for a function or a class is the type of its declaration.
        let is_declaration = matches!(expression.tag(), Tag::Function | Tag::Class);
        let known = self.tables.node_types.get(expression).filter(|_| !is_declaration);
        known.filter(is_plain).unwrap_or_else(|| self.find_type_of(expression))
    }

    #[inline(never)]
    fn find_type_of(&self, expression: Node<'p>) -> Ty<'p> {
        if let Some(literal) = self.literal(expression.kind()) {
            return literal;
        }
        let ty = self.regular(self.check(expression));
        match ty.may_be(TypeFlags::UNDEFINED) && ty.has_member(self.types.skipped) {
            true => self.optional(self.filter(ty, |member| member != self.types.skipped)),
            false => self.unfold(ty),
        }
    }

    /// What a name or a member is declared as, where that is quick to say and narrowing can only take members away.
    pub(crate) fn type_bound(&self, reference: Node<'p>) -> Option<Ty<'p>> {
        let ty = match reference.kind() {
            Kind::Paren { inner } => self.type_bound(reference.at(inner))?,
            Kind::Ident { symbol, .. } if symbol.is_some() => {
                self.type_of_symbol(self.lookup(reference, SymbolFlags::VALUE)?)
            }
            Kind::Member { object, name, .. } => {
                let object = reference.at(object);
                let owner = self.tables.node_types.get(object).or_else(|| self.type_bound(object))?;
                self.optional_if(self.type_of_name(self.non_nullish(owner), name)?, reference.has(Flags::IN_CHAIN))
            }
            Kind::This { .. } | Kind::Cast { .. } => self.check(reference),
            _ => return None,
        };
        let is_open = |ty| self.is_empty_anonymous(ty) || self.array_element(ty) == Some(self.types.auto);
        (!ty.may_be(TypeFlags::OPAQUE | TypeFlags::INSTANTIABLE | TypeFlags::NON_PRIMITIVE) && !ty.some(is_open))
            .then_some(ty)
    }

    /// What the candidates of a call that is yet to be resolved are declared to return, if that is an outline.
    pub(crate) fn outline_of_call(&self, call: Node<'p>) -> Option<Ty<'p>> {
        if !matches!(call.kind(), Kind::Call { .. }) || self.tables.node_types.get(call).is_some() {
            return None;
        }
        self.renew_budget();
        let candidates = self.candidate_signatures(call);
        if candidates.iter().all(|signature| signature.type_params.is_empty()) {
            return None;
        }
        let results: Types = candidates.iter().map(|&signature| self.return_type(signature)).collect();
        let gives_outline = |member| {
            self.call_signatures(member)
                .iter()
                .all(|&signature| self.return_type(signature).every(|ty| self.is_outline(ty)))
        };
        results
            .iter()
            .all(|result| result.every(|member| self.is_outline(member) && gives_outline(member)))
            .then(|| self.union(&results))
    }

    /// Whether no type argument can make a type callable or thenable if it is not already.
    fn is_outline(&self, ty: Ty<'p>) -> bool {
        match ty.data {
            Data::Reference { .. } | Data::Declared { .. } if ty.is(TypeFlags::HAS_VARIABLES) => {
                ty.target().is_none_or(|target| self.has_plain_bases(target))
                    && self.own_property(ty, known::THEN).is_none_or(|then| then.is(PropertyFlags::METHOD))
            }
            _ => !ty.is(TypeFlags::HAS_VARIABLES | TypeFlags::OPAQUE),
        }
    }

    /// Like `type_of`, with a generic's constraint in its place. An unbounded generic is `unknown`.
    pub(crate) fn constrained_type_of(&self, expression: Node<'p>) -> Ty<'p> {
        self.base_constraint(self.type_of(expression)).unwrap_or(self.types.unknown)
    }

    /// The type of the operand of a member access or a call, without what an earlier `?.` of the same chain adds.
    pub(crate) fn operand_type(&self, link: Node<'p>, operand: Node<'p>) -> Ty<'p> {
        self.renew_budget();
        match operand.has(Flags::IN_CHAIN) && link.has(Flags::IN_CHAIN) {
            true => self.own_link_type(operand),
            false => self.type_of(operand),
        }
    }

    fn own_link_type(&self, link: Node<'p>) -> Ty<'p> {
        self.regular(match link.kind() {
            Kind::Call { .. } => self.call_result(link).0,
            _ => self.access_result(link, Mode::empty()).0,
        })
    }

    /// The type of an expression as it would be with nothing expected of it.
    pub(crate) fn context_free_type_of(&self, expression: Node<'p>) -> Ty<'p> {
        self.renew_budget();
        self.regular(self.check_in_context(expression, self.types.unknown, None, Mode::empty()))
    }

    /// Whether the type lists `null` or `undefined`. False for `any`, `unknown` and what is not known.
    pub(crate) fn can_be_nullish(&self, ty: Ty<'p>) -> bool {
        ty.may_be(TypeFlags::NULLISH | TypeFlags::INSTANTIABLE) && self.has_facts(ty, Facts::IS_NULLISH)
    }

    /// Whether a value cannot be a `declared`, whatever the type parameters in either stand for.
    pub(crate) fn contradicts(&self, found: Ty<'p>, declared: Ty<'p>) -> bool {
        let fails = |source, target| self.surely_assignable(source, target) == Some(false);
        !self.is_generic(found)
            && !self.is_generic(declared)
            && !self.is_beyond_embedded(found, declared)
            && fails(found, declared)
            && fails(self.permissive(found), self.permissive(declared))
    }

    /// The members of a union that have no such property and no index signature for it.
    pub(crate) fn members_without(&self, union: Ty<'p>, name: Name) -> Vec<Ty<'p>> {
        if self.property(union, name).is_some() {
            return Vec::new();
        }
        let lacks = |&ty: &Ty<'p>| {
            !self.reduced_apparent(ty).is(TypeFlags::UNCHECKED | TypeFlags::NEVER)
                && self.property(ty, name).is_none()
                && self.index_for_name(ty, name).is_none()
                && !ty.is(TypeFlags::OBJECT_LITERAL)
                && !self.may_lack_embedded_member(ty, name)
        };
        union.members().iter().copied().filter(lacks).collect()
    }

    /// Whether the type, or a base of it, is the built-in class or interface of this name.
    pub(crate) fn extends_global(&self, ty: Ty<'p>, name: Name) -> bool {
        self.global(name).is_some_and(|base| self.has_base(self.constraint_or_self(ty), base))
    }

    /// The name of a class, an interface or the alias of an object type.
    pub(crate) fn type_name(&self, ty: Ty<'p>) -> Option<Name> {
        match ty.data {
            Data::Reference { target, .. } => Some(target.name),
            Data::Declared { symbol, .. } => display::alias_name(symbol.declaration()?),
            _ => None,
        }
    }

    /// Whether it is the type of an object literal in JavaScript, which may gain properties later.
    pub(crate) fn is_open_literal(&self, ty: Ty<'p>) -> bool {
        !self.options.no_implicit_any() && matches!(ty.data, Data::Shape(shape) if shape.node.is_some_and(Node::is_js))
    }

    /// The type that a name or a member is declared with.
    pub(crate) fn unnarrowed_type_of(&self, reference: Node<'p>) -> Option<Ty<'p>> {
        match reference.kind() {
            Kind::Ident { .. } => Some(self.type_of_symbol(self.lookup(reference, SymbolFlags::VALUE)?)),
            _ => Some(self.type_of_property(self.accessed_property(reference)?)),
        }
    }

    /// The properties of a value that its function tests or assigns somewhere.
    pub(crate) fn tested_properties(&self, reference: Node<'p>) -> Vec<Name> {
        let (graph, flow) = (&reference.file.flow, flow_of(reference));
        let start = graph.start_of(flow);
        let symbol = if let Kind::Ident { symbol, .. } = reference.kind() { symbol } else { Default::default() };
        if reference.name().is_none_or(|name| reference.file.first_mention(start, name, symbol) > flow) {
            return Vec::new();
        }
        let names = self
            .unnarrowed_type_of(reference)
            .map_or(&[][..], |ty| self.properties(self.non_nullish(ty)))
            .iter()
            .map(|property| property.name);
        names.filter(|&name| graph.first_mention(start, name) <= flow).collect()
    }

    /// What `reference.name` would be if it were written here.
    pub(crate) fn narrowed_property(&self, reference: Node<'p>, name: Name) -> Option<Ty<'p>> {
        let declared = self.type_of_name(self.non_nullish(self.type_of(reference)), name)?;
        let mut path = self.reference_of(reference)?;
        path.push(Step::Member(name));
        Some(self.regular(self.narrowed_at(
            reference,
            path,
            Start { declared, initial: declared, enters_closures: false },
            flow_of(reference),
        )))
    }
}
