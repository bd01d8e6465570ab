//! The call and construct signatures of types.

use crate::checker::{Checker, Purpose};
use crate::members::signature::{Basis, Parameter, SignatureHead, SignatureKind, SignatureRef, Signatures};
use crate::members::table::Side;
use crate::node::Node;
use crate::relate::Relation;
use crate::store::cached;
use crate::symbols::SymbolRef;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Ty, Types};
use jslint_summary::SymbolFlags;
use jslint_tree::{Flags, known};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Likeness {
    Exact,
    /// The source may take more that is optional, and wider types.
    Partial,
}

impl<'p> Checker<'p> {
    pub(crate) fn call_signatures(&self, ty: Ty<'p>) -> &'p [SignatureRef<'p>] {
        self.signatures(ty).calls
    }

    pub(crate) fn construct_signatures(&self, ty: Ty<'p>) -> &'p [SignatureRef<'p>] {
        self.signatures(ty).constructs
    }

    /// Whether it can be called or constructed.
    pub(crate) fn is_callable(&self, ty: Ty<'p>) -> bool {
        if let Data::Declared { symbol, .. } = ty.data
            && (symbol.is(SymbolFlags::CLASS | SymbolFlags::FUNCTION)
                || symbol.declaration().is_some_and(|declaration| declaration.form().is_some()))
        {
            return true;
        }
        let signatures = self.signatures(ty);
        !signatures.calls.is_empty() || !signatures.constructs.is_empty()
    }

    /// Whether `typeof` gives `"function"` for it.
    pub(crate) fn is_function_object(&self, ty: Ty<'p>) -> bool {
        self.is_callable(ty)
            || ty == self.types.any_function
            || (ty.target().is_some() && self.global(known::FUNCTION).is_some_and(|symbol| self.has_base(ty, symbol)))
    }

    /// The signature of a type that is one function and nothing else.
    pub(crate) fn single_call_signature(&self, ty: Ty<'p>) -> Option<SignatureRef<'p>> {
        match (ty.is(TypeFlags::OBJECT), self.signatures(ty)) {
            (true, Signatures { calls: &[only], constructs: [] }) if self.properties(ty).is_empty() => Some(only),
            _ => None,
        }
    }

    #[inline]
    pub(crate) fn signatures(&self, ty: Ty<'p>) -> Signatures<'p> {
        match ty.signatures.get() {
            Some(&known) => known,
            None if !ty.may_be(TypeFlags::OBJECT | TypeFlags::INSTANTIABLE | TypeFlags::NON_PRIMITIVE) => {
                Signatures::default()
            }
            None => self.settle_signatures(ty),
        }
    }

    #[inline(never)]
    fn settle_signatures(&self, ty: Ty<'p>) -> Signatures<'p> {
        // Reducing a wide union of intersections is costly, and changes nothing where no part can be called.
        let is_plain =
            |part: &Ty<'p>| part.is(TypeFlags::PRIMITIVE) || (part.is(TypeFlags::OBJECT) && !self.is_callable(*part));
        if ty.may_be(TypeFlags::INTERSECTION) && ty.every(|member| member.parts().iter().all(is_plain)) {
            ty.signatures.set(Some(self.alloc(Signatures::default()).0));
        }
        if let Some(form) = self.generic_form(ty)
            && !self.is_callable(form)
        {
            ty.signatures.set(form.signatures.get());
        }
        let ty = if ty.signatures.get().is_some() { ty } else { self.reduced_apparent(ty) };
        if let Some(&known) = ty.signatures.get() {
            return known;
        }
        let Some([calls, constructs]) =
            self.unless_open(ty.address(), Purpose::Signatures, || self.find_signatures(ty))
        else {
            return Signatures::default();
        };
        *cached(&ty.signatures, || {
            self.alloc(Signatures { calls: self.slice(&calls), constructs: self.slice(&constructs) }).0
        })
    }

    fn find_signatures(&self, ty: Ty<'p>) -> [Vec<SignatureRef<'p>>; 2] {
        let mapper = self.member_mapper(ty);
        let apply = |list: Vec<SignatureRef<'p>>| {
            list.into_iter().map(|signature| self.instantiate_signature(signature, mapper)).collect::<Vec<_>>()
        };
        match ty.data {
            Data::Shape(shape) => [shape.calls.to_vec(), shape.constructs.to_vec()],
            Data::Reference { target, .. } => {
                let table = self.member_table(target, Side::Instance);
                let [mut calls, mut constructs] =
                    [table.calls, table.constructs].map(|nodes| apply(self.overloads(nodes)));
                for &base in self.bases_of(ty) {
                    calls.extend(self.call_signatures(base));
                    constructs.extend(self.construct_signatures(base));
                }
                [calls, constructs]
            }
            Data::Declared { symbol, .. } => {
                let table = self.member_table(symbol, Side::Static);
                let (calls, mut constructs) = (self.overloads(table.calls), self.overloads(table.constructs));
                if symbol.is(SymbolFlags::CLASS) && constructs.is_empty() {
                    constructs = self.inherited_constructors(symbol);
                } else if !symbol.is(SymbolFlags::CLASS) && self.is_class_like(symbol) {
                    let construct =
                        |&signature: &SignatureRef<'p>| self.returning(signature, self.declared_type(symbol));
                    constructs = calls.iter().map(construct).collect();
                }
                [apply(calls), apply(constructs)]
            }
            Data::Union(members) => {
                [SignatureKind::Call, SignatureKind::Construct].map(|kind| self.union_signatures(members, kind))
            }
            Data::Intersection(parts) => [
                self.distinct(parts.iter().flat_map(|&part| self.call_signatures(part)).copied()),
                self.mixed_constructors(parts),
            ],
            _ => [Vec::new(), Vec::new()],
        }
    }

    /// An implementation is hidden by the overloads before it.
    fn overloads(&self, declarations: &[Node<'p>]) -> Vec<SignatureRef<'p>> {
        let mut signatures = Vec::with_capacity(declarations.len());
        for (index, &node) in declarations.iter().enumerate() {
            let tagged =
                node.has(Flags::DOC_SIGNATURE).then(|| node.list(node.file.doc_signatures[&node.id].overloads));
            let follows_overload = index > 0
                && declarations[index - 1].body().is_none()
                && declarations[index - 1].parent() == node.parent();
            match tagged {
                Some(overloads) if !overloads.is_empty() => {
                    signatures.extend(overloads.iter().map(|node| self.signature_of(node)))
                }
                _ if node.body().is_some() && follows_overload => {}
                Some(_) if !self.takes_context(node) => {
                    signatures.push(self.tagged_signature(node).unwrap_or_else(|| self.signature_of(node)))
                }
                _ => signatures.push(self.signature_of(node)),
            }
        }
        signatures
    }

    pub(crate) fn returning(&self, signature: SignatureRef<'p>, returns: Ty<'p>) -> SignatureRef<'p> {
        self.new_signature(SignatureHead { basis: Basis::Returning(Some(signature), returns), ..signature.head() })
    }

    /// The compiler's `getDefaultConstructSignatures`.
    fn inherited_constructors(&self, class: SymbolRef<'p>) -> Vec<SignatureRef<'p>> {
        let (instance, type_params) = (self.declared_type(class), self.own_type_params(class));
        let mut inherited = self.base_constructors(class);
        if inherited.is_empty() {
            let unknown_base =
                self.base_constructor(class).map(|(base, _)| base).filter(|base| !base.is(TypeFlags::NULL));
            inherited.push(unknown_base.map_or_else(
                || self.plain_signature(instance),
                |ty| self.untyped_signature(if ty.is(TypeFlags::UNCHECKED) { ty } else { self.types.any }),
            ));
        }
        inherited
            .iter()
            .map(|&signature| {
                self.new_signature(SignatureHead { type_params, ..self.returning(signature, instance).head() })
            })
            .collect()
    }

    fn is_mixin(&self, ty: Ty<'p>) -> bool {
        let takes_anything = |rest: Ty<'p>| {
            rest.is(TypeFlags::UNCHECKED)
                || self.array_element(rest).is_some_and(|element| element.is(TypeFlags::UNCHECKED))
        };
        let &[only] = self.construct_signatures(ty) else { return false };
        only.type_params.is_empty() && only.params.len() == 1 && self.rest_param(only).is_some_and(takes_anything)
    }

    /// A mixin's constructor adds its instance type to the others' and is not listed itself.
    fn mixed_constructors(&self, parts: &[Ty<'p>]) -> Vec<SignatureRef<'p>> {
        let constructors = parts.iter().copied().filter(|&part| !self.construct_signatures(part).is_empty());
        let (mut mixins, mut others): (Vec<_>, Vec<_>) = constructors.partition(|&part| self.is_mixin(part));
        if others.is_empty() && !mixins.is_empty() {
            others.push(mixins.remove(0));
        }
        let mixed = others.iter().flat_map(|&part| self.construct_signatures(part)).map(|&signature| {
            let added = mixins.iter().map(|&mixin| self.return_type(self.construct_signatures(mixin)[0]));
            match mixins.is_empty() {
                true => signature,
                false => self.returning(
                    signature,
                    self.intersection(&added.chain([self.return_type(signature)]).collect::<Types>()),
                ),
            }
        });
        self.distinct(mixed)
    }

    fn distinct(&self, signatures: impl Iterator<Item = SignatureRef<'p>>) -> Vec<SignatureRef<'p>> {
        let mut kept: Vec<SignatureRef> = Vec::new();
        for signature in signatures {
            if !kept.contains(&signature) {
                kept.push(signature);
            }
        }
        kept
    }

    /// Whether two signatures take the same.
    pub(crate) fn same_params(&self, source: SignatureRef<'p>, target: SignatureRef<'p>, likeness: Likeness) -> bool {
        let partly = likeness == Likeness::Partial;
        let shape =
            |signature| (self.param_count(signature), self.min_args(signature), self.takes_any_number(signature));
        if source == target {
            return true;
        }
        if (shape(source) != shape(target) && !(partly && self.min_args(source) <= self.min_args(target)))
            || source.type_params.len() != target.type_params.len()
        {
            return false;
        }
        let source = self.apply_to_signature(source, target.type_params);
        let relation = if partly { Relation::Subtype } else { Relation::Identity };
        (0..self.param_count(target)).all(|at| {
            let [from, to] = [source, target].map(|signature| self.param_at(signature, at).unwrap_or(self.types.any));
            self.is_related(to, from, relation)
        })
    }

    /// The compiler's `getUnionSignatures`: those that every member has, with the union of their results.
    fn union_signatures(&self, members: &[Ty<'p>], kind: SignatureKind) -> Vec<SignatureRef<'p>> {
        let of = |&member: &Ty<'p>| match self.is_global_type(member, known::FUNCTION) {
            true => self.slice(&[self.untyped_signature(self.types.any)]),
            false => self.signatures(member).of(kind),
        };
        if members.iter().any(|member| of(member).is_empty()) {
            return Vec::new();
        }
        let lists: Vec<_> = members.iter().map(of).collect();
        let mut found: Vec<SignatureRef> = Vec::new();
        for &signature in lists.iter().copied().flatten() {
            if found.iter().any(|&earlier| self.same_params(earlier, signature, Likeness::Exact)) {
                continue;
            }
            let is_generic = !signature.type_params.is_empty();
            let matching = |list: &&[SignatureRef<'p>]| {
                let find = |likeness| list.iter().copied().find(|&other| self.same_params(other, signature, likeness));
                let other =
                    find(Likeness::Exact).or_else(|| if is_generic { None } else { find(Likeness::Partial) })?;
                let same_result = || {
                    self.is_related(
                        self.return_type(self.apply_to_signature(other, signature.type_params)),
                        self.return_type(signature),
                        Relation::Identity,
                    )
                };
                if is_generic { same_result().then_some(signature) } else { Some(other) }
            };
            match lists.iter().map(matching).collect::<Option<Vec<_>>>().map(|all| self.distinct(all.into_iter())) {
                Some(all) if all.len() > 1 => found.push(self.combine(&[signature], &all)),
                Some(_) => found.push(signature),
                None => {}
            }
        }
        if found.is_empty() { self.combine_lists(&lists).unwrap_or_default() } else { found }
    }

    /// With no signature in common, a call must suit them all. That works if at most one is overloaded.
    fn combine_lists(&self, lists: &[&[SignatureRef<'p>]]) -> Option<Vec<SignatureRef<'p>>> {
        let (overloaded, single): (Vec<&[SignatureRef]>, Vec<_>) = lists.iter().partition(|list| list.len() > 1);
        if overloaded.len() > 1 {
            return None;
        }
        let (master, others) =
            overloaded.first().map_or_else(|| (single[0], &single[1..]), |&master| (master, &single[..]));
        let combined = master.iter().map(|&first| {
            let all: Vec<_> = std::iter::once(first).chain(others.iter().map(|list| list[0])).collect();
            let type_params =
                all.iter().map(|signature| signature.type_params).find(|params| !params.is_empty()).unwrap_or_default();
            let align = |signature: SignatureRef<'p>| {
                [0, type_params.len()]
                    .contains(&signature.type_params.len())
                    .then(|| self.apply_to_signature(signature, type_params))
            };
            let all: Vec<_> = all.into_iter().map(align).collect::<Option<_>>()?;
            Some(self.new_signature(SignatureHead { type_params, ..self.combine(&all, &all).head() }))
        });
        combined.collect()
    }

    /// A signature that takes what suits all of `takers`, and returns what any of `results` does.
    pub(crate) fn combine(&self, takers: &[SignatureRef<'p>], results: &[SignatureRef<'p>]) -> SignatureRef<'p> {
        let count = takers.iter().map(|&signature| self.param_count(signature)).max().unwrap_or(0);
        let has_rest = takers.iter().any(|&signature| self.takes_any_number(signature));
        let is_rest_last =
            takers.iter().all(|&signature| self.takes_any_number(signature) || self.param_count(signature) < count);
        let count = count + usize::from(has_rest && !is_rest_last);
        let params = (0..count).map(|at| {
            let ty = self
                .intersection(&takers.iter().filter_map(|&signature| self.param_at(signature, at)).collect::<Types>());
            Parameter::Known(if has_rest && at + 1 == count { self.array(ty) } else { ty })
        });
        let params = self.slice(&params.collect::<Vec<_>>());
        let required = takers.iter().map(|&signature| self.min_args(signature)).max().unwrap_or(0);
        self.new_signature(SignatureHead {
            this: None,
            params,
            required,
            has_rest,
            basis: Basis::Union(self.slice(results)),
            ..takers[0].head()
        })
    }
}
