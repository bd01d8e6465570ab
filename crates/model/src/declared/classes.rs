//! Classes, interfaces and constructor functions: their parameters and their bases.

use crate::checker::{Checker, Purpose};
use crate::generics::instantiate::Mapper;
use crate::members::signature::SignatureRef;
use crate::node::{Node, Nodes};
use crate::store::cached;
use crate::symbols::SymbolRef;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use crate::types::{Data, Ty, Types};
use jslint_summary::{Language, SymbolFlags};
use jslint_tree::{Flags, Form, Kind, known};
use std::cell::Cell;

pub struct Generics<'p> {
    /// The type parameters around the declaration, then its own.
    pub params: &'p [Ty<'p>],
    pub outer: usize,
    pub this: Ty<'p>,
    bases: Cell<Option<&'p [Ty<'p>]>>,
    mentions_this: Cell<Option<bool>>,
    has_plain_bases: Cell<Option<bool>>,
    pub census: Cell<Option<crate::members::census::Census>>,
    /// One for each parameter.
    pub variances: &'p [Cell<Option<crate::relate::variance::Variance>>],
    pub is_being_measured: Cell<bool>,
    /// Whether a parameter is used through a mapped type, so that its variance can prove a fit but not a misfit.
    pub has_indirect_uses: Cell<bool>,
}

impl<'p> Checker<'p> {
    pub(crate) fn generics(&self, symbol: SymbolRef<'p>) -> &'p Generics<'p> {
        cached(&symbol.generics, || {
            let declares_type = |node: &Node| match node.kind() {
                Kind::Class { .. } | Kind::Interface { .. } | Kind::TypeAlias { .. } => true,
                Kind::Function { .. } => !symbol.is(SymbolFlags::TYPE),
                _ => false,
            };
            let declarations = || symbol.declarations().iter().copied().filter(declares_type);
            let mut params = declarations().next().map(|first| self.written_params_in_scope(first)).unwrap_or_default();
            let outer = params.len();
            params.extend(
                declarations()
                    .rev()
                    .max_by_key(|declaration| declaration.type_params().len())
                    .map(|node| self.type_params_of(node))
                    .unwrap_or_default(),
            );
            let this = self.this_type(symbol);
            self.alloc(Generics {
                params: self.slice(&params),
                outer,
                this,
                bases: Cell::new(None),
                mentions_this: Cell::new(None),
                has_plain_bases: Cell::new(None),
                census: Cell::new(None),
                variances: self.arena.alloc_slice_fill_default(params.len()),
                is_being_measured: Cell::new(false),
                has_indirect_uses: Cell::new(false),
            })
            .0
        })
    }

    /// The constructor on whose prototype a function is put.
    pub(crate) fn prototype_owner(&self, function: Node<'p>) -> Option<Node<'p>> {
        if !function.is_js()
            || !matches!(function.form(), Some(Form::Expression | Form::Method | Form::Getter | Form::Setter))
        {
            return None;
        }
        let mut holder = function.parent();
        if let Kind::Property { .. } = holder.kind() {
            holder = holder.parent();
        }
        let prototype = match (holder.kind(), holder.parent().kind()) {
            (Kind::Assign { target, .. }, _) => holder.at(target).object()?,
            (Kind::Object { .. }, Kind::Assign { target, .. }) => holder.at(target),
            _ => return None,
        };
        let Kind::Member { object, name: known::PROTOTYPE, .. } = prototype.kind() else { return None };
        let declaration = prototype.at(object).local_declaration()?;
        let value = declaration.initializer().unwrap_or(declaration);
        (matches!(value.kind(), Kind::Class { .. }) || value.is_constructor_function()).then_some(value)
    }

    /// The value after `extends`, with the type arguments written for it.
    pub(crate) fn base_constructor(&self, class: SymbolRef<'p>) -> Option<(Ty<'p>, Nodes<'p>)> {
        let node = class.class_declaration()?;
        let Kind::Instantiation { expression, type_args } = node.at(node.head().extends).kind() else { return None };
        let value = self.resolving(class.address(), Purpose::BaseConstructor, || self.check_apart(node.at(expression)));
        Some((value.unwrap_or(self.types.circular), node.list(type_args)))
    }

    /// The constructors of a class's base that its type arguments fit, with those applied.
    pub(crate) fn base_constructors(&self, class: SymbolRef<'p>) -> Vec<SignatureRef<'p>> {
        let Some((constructor, args)) = self.base_constructor(class) else { return Vec::new() };
        let (language, args) = (args.file().language, self.written_types(args));
        let fitting = self.construct_signatures(constructor).iter().filter(|&&signature| {
            args.len() <= signature.type_params.len()
                && (language == Language::JavaScript || args.len() >= self.required_type_args(signature.type_params))
        });
        fitting
            .map(|&signature| {
                self.apply_to_signature(signature, &self.fill_type_args(signature.type_params, &args, language))
            })
            .collect()
    }

    fn base_of_class(&self, class: SymbolRef<'p>) -> Option<Ty<'p>> {
        let (constructor, args) = self.base_constructor(class)?;
        let language = args.file().language;
        Some(match constructor.data {
            _ if constructor.is(TypeFlags::UNCHECKED) => constructor,
            _ if constructor.is(TypeFlags::NULL) => return None,
            Data::Declared { symbol, args: [] } if self.is_class_like(symbol) => {
                self.apply_type_args(symbol, &self.written_types(args), language)
            }
            _ => match self.base_constructors(class).first() {
                Some(&signature) => self.return_type(signature),
                None => self.not_known(Reason::NoBaseConstructor),
            },
        })
    }

    /// In terms of the symbol's own type parameters.
    pub(crate) fn bases(&self, symbol: SymbolRef<'p>) -> &'p [Ty<'p>] {
        let cell = &self.generics(symbol).bases;
        if let Some(bases) = cell.get() {
            return bases;
        }
        let compute = || {
            let mut bases: Types = self.base_of_class(symbol).into_iter().collect();
            for &node in symbol.declarations() {
                if let Kind::Interface { .. } = node.kind() {
                    bases.extend(self.written_types(node.list(node.head().interfaces)));
                }
            }
            // Marks the bases as open, so that a cycle of `extends` is met here and nowhere else.
            let is_cyclic = |base: &Ty<'p>| base.parts().iter().any(|&part| self.has_base(part, symbol));
            bases
                .iter()
                .map(|base| if is_cyclic(base) { self.types.circular } else { self.unfold(*base) })
                .collect::<Types>()
        };
        match self.unless_open(symbol.address(), Purpose::BaseTypes, compute) {
            Some(bases) => cached(cell, || self.slice(&bases)),
            None => &[],
        }
    }

    /// Whether it has none, or they are still being worked out.
    #[inline]
    pub(crate) fn has_no_bases_yet(&self, symbol: SymbolRef<'p>) -> bool {
        self.generics(symbol).bases.get().unwrap_or_else(|| self.bases(symbol)).is_empty()
    }

    /// Whether a type is an instance of the class or interface, or of one that extends it.
    pub(crate) fn has_base(&self, ty: Ty<'p>, base: SymbolRef<'p>) -> bool {
        match self.unfold(ty).data {
            Data::Reference { target, .. } => {
                target == base || self.bases(target).iter().any(|&ty| self.has_base(ty, base))
            }
            Data::Intersection(parts) => parts.iter().any(|&part| self.has_base(part, base)),
            Data::Tuple { .. } => self.has_base(self.tuple_base(self.unfold(ty)), base),
            _ => false,
        }
    }

    /// The type arguments with which an instance extends a class or an interface, if it does.
    pub(crate) fn args_of_base(&self, instance: Ty<'p>, base: SymbolRef<'p>) -> Option<&'p [Ty<'p>]> {
        match instance.target()? {
            target if target == base => Some(instance.type_args()),
            _ if !self.has_base(instance, base) => None,
            _ => self.bases_of(instance).iter().find_map(|&ty| self.args_of_base(ty, base)),
        }
    }

    /// The bases of an instance, with its type arguments applied and seeing it as `this`.
    pub(crate) fn bases_of(&self, instance: Ty<'p>) -> &'p [Ty<'p>] {
        let Data::Reference { target, this, .. } = instance.data else { return &[] };
        if let Some(known) = instance.bases.get() {
            return known;
        }
        let apply = |&base: &Ty<'p>| {
            self.with_this(self.instantiate(base, self.member_mapper(instance)), this.unwrap_or(instance))
        };
        let (written, is_settled) = (self.bases(target), self.generics(target).bases.get().is_some());
        let bases = self.slice(&written.iter().map(apply).collect::<Types>());
        if is_settled && bases.iter().all(|base| base.is_known()) {
            instance.bases.set(self.arena, bases)
        } else {
            bases
        }
    }

    /// From the terms of a type's declaration to those of the type.
    pub(crate) fn member_mapper(&self, ty: Ty<'p>) -> Mapper<'p> {
        match ty.data {
            Data::Reference { .. } => Mapper::Instance(ty),
            Data::Declared { symbol, args } if !args.is_empty() => Mapper::new(self.params_around(symbol), args),
            _ => Mapper::Identity,
        }
    }

    /// False for an interface whose members are the same whichever type it is seen from.
    fn may_mention_this(&self, symbol: SymbolRef<'p>) -> bool {
        let generics = self.generics(symbol);
        if let Some(known) = generics.mentions_this.get() {
            return known;
        }
        let is_plain = |node: &Node| match node.kind() {
            Kind::Interface { .. } => !node.has(Flags::USES_THIS),
            kind => matches!(kind, Kind::Variable { .. } | Kind::Namespace { .. }),
        };
        generics.mentions_this.set(Some(true));
        let inherits_none = || {
            self.bases(symbol).iter().all(|base| base.target().is_some_and(|symbol| !self.may_mention_this(symbol)))
                && generics.bases.get().is_some()
        };
        let mentions = !(symbol.declarations().iter().all(is_plain) && inherits_none());
        generics.mentions_this.set(Some(mentions));
        mentions
    }

    /// The generic form of an instance, if the two are sure to have members of the same names and kinds. What that
    /// form lacks is then known for all its instances at once, with no base of theirs instantiated.
    pub(crate) fn generic_form(&self, instance: Ty<'p>) -> Option<Ty<'p>> {
        let target = instance.target()?;
        Some(self.declared_type(target))
            .filter(|&form| form != instance && form.target() == Some(target) && self.has_plain_bases(target))
    }

    /// False where a type argument may decide what is inherited: `interface Patch<T> extends Partial<Base & T>`.
    pub(crate) fn has_plain_bases(&self, symbol: SymbolRef<'p>) -> bool {
        let generics = self.generics(symbol);
        if let Some(known) = generics.has_plain_bases.get() {
            return known;
        }
        let bases = self.bases(symbol);
        let is_plain = |base: &Ty<'p>| {
            base.target().map_or(!base.is(TypeFlags::HAS_VARIABLES), |target| self.has_plain_bases(target))
        };
        generics.bases.get().is_some() && {
            generics.has_plain_bases.set(Some(false));
            let is_plain = bases.iter().all(is_plain);
            generics.has_plain_bases.set(Some(is_plain));
            is_plain
        }
    }

    pub(crate) fn with_this(&self, ty: Ty<'p>, this: Ty<'p>) -> Ty<'p> {
        match ty.data {
            Data::Reference { target, args, this: None } if ty != this && self.may_mention_this(target) => {
                self.intern(TypeFlags::OBJECT, Data::Reference { target, args, this: Some(this) })
            }
            Data::Intersection(parts) => {
                self.intersection(&parts.iter().map(|&part| self.with_this(part, this)).collect::<Types>())
            }
            _ => ty,
        }
    }

    /// Whether `source` is an instance of `target` in the sense of `instanceof`.
    pub(crate) fn is_derived_from(&self, source: Ty<'p>, target: Ty<'p>) -> bool {
        match (source.data, target.data) {
            (Data::Union(members), _) => members.iter().all(|&member| self.is_derived_from(member, target)),
            (_, Data::Union(members)) => members.iter().any(|&member| self.is_derived_from(source, member)),
            (Data::Intersection(parts), _) => parts.iter().any(|&part| self.is_derived_from(part, target)),
            _ if source.is(TypeFlags::DEFERRED) => {
                self.base_constraint(source).is_some_and(|bound| bound != source && self.is_derived_from(bound, target))
            }
            _ if self.is_empty_anonymous(target) => source.is(TypeFlags::OBJECT | TypeFlags::NON_PRIMITIVE),
            _ if self.is_global_type(target, known::OBJECT) => {
                source.is(TypeFlags::OBJECT | TypeFlags::NON_PRIMITIVE) && !self.is_empty_anonymous(source)
            }
            _ if self.is_global_type(target, known::FUNCTION) => {
                source.is(TypeFlags::OBJECT) && self.is_function_object(source)
            }
            (_, Data::Reference { target: base, .. }) => {
                self.has_base(source, base)
                    || (self.is_global_type(target, known::ARRAY) && self.is_array_or_tuple(source))
            }
            _ => source == target,
        }
    }
}
