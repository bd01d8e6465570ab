//! Inference through the members of object types.

use super::Priority;
use crate::checker::Checker;
use crate::infer::collect::Collector;
use crate::members::property::{IndexInfo, PropertyFlags, PropertyRef};
use crate::members::signature::SignatureRef;
use crate::node::Node;
use crate::query::display::alias_name;
use crate::relate::variance::Variance;
use crate::symbols::SymbolRef;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Element, Slot, Ty, Types};
use jslint_tree::{Form, known};
use smallvec::SmallVec;

impl<'p> Checker<'p> {
    /// Each parameter of the target with what the source has in its place.
    /// The compiler's `applyToParameterTypes`.
    pub(crate) fn paired_params(
        &self,
        source: SignatureRef<'p>,
        target: SignatureRef<'p>,
    ) -> SmallVec<[(Ty<'p>, Ty<'p>); 4]> {
        let mut pairs = SmallVec::new();
        pairs.extend(self.this_of(source).and_then(|from| Some((from, self.this_of(target)?))));
        let rest = self.open_rest(target);
        let fixed = self.param_count(target) - usize::from(rest.is_some());
        let count = if self.open_rest(source).is_some() { fixed } else { fixed.min(self.param_count(source)) };
        pairs.extend((0..count).filter_map(|at| self.param_at(source, at).zip(self.param_at(target, at))));
        pairs.extend(rest.map(|rest| (self.rest_from(source, count), rest)));
        pairs
    }

    /// The compiler's `applyToReturnTypes`. Two guards pair up what they guard.
    pub(crate) fn paired_results(&self, source: SignatureRef<'p>, target: SignatureRef<'p>) -> (Ty<'p>, Ty<'p>) {
        let guarded = self.predicate(target).and_then(|to| {
            let from = self.predicate(source).filter(|from| (from.asserts, from.param) == (to.asserts, to.param))?;
            from.ty.zip(to.ty)
        });
        let wanted = self.return_type(target);
        guarded.unwrap_or_else(|| {
            (if wanted.is(TypeFlags::HAS_VARIABLES) { self.return_type(source) } else { wanted }, wanted)
        })
    }

    /// `{ a: any }` for `"a"`.
    pub(super) fn object_with_keys(&self, keys: Ty<'p>) -> Ty<'p> {
        let names = keys.members().iter().filter_map(|&key| self.name_of_key(key));
        let properties: Vec<_> =
            names.map(|name| self.known_property(name, PropertyFlags::empty(), None, self.types.any)).collect();
        let index = keys.is(TypeFlags::STRING).then_some(IndexInfo {
            key: keys,
            value: self.types.empty_object,
            readonly: false,
        });
        self.object_type(TypeFlags::empty(), None, &properties, index.as_slice())
    }
}

impl<'p> Collector<'_, 'p> {
    pub fn infer_from_args(&mut self, generic: SymbolRef<'p>, sources: &[Ty<'p>], targets: &[Ty<'p>]) {
        for (at, (&source, &target)) in
            sources.iter().zip(targets).enumerate().filter(|(_, pair)| pair.1.is(TypeFlags::HAS_VARIABLES))
        {
            // The built-in collections and promises only give out what they hold, and are costly to measure.
            let is_built_in = generic.declaration().is_some_and(|declaration| {
                matches!(declaration.file.origin, jslint_project::Origin::Lib | jslint_project::Origin::Embedded)
            });
            let is_direction_moot = is_built_in || self.bivariant;
            if !is_direction_moot && self.add_undecided(source, target, generic, at) {
                continue;
            }
            if !is_direction_moot && self.checker.variance(generic, at) == Some(Variance::Contravariant) {
                self.infer_flipped(source, target, Priority::empty());
            } else {
                self.infer(source, target);
            }
        }
    }

    /// The compiler's `inferFromObjectTypes`.
    pub fn infer_from_object(&mut self, source: Ty<'p>, target: Ty<'p>) {
        let checker = self.checker;
        match (source.data, target.data) {
            (
                Data::Reference { target: generic, args: sources, .. },
                Data::Reference { target: other, args: targets, .. },
            ) if generic == other => {
                return self.infer_from_args(generic, sources, targets);
            }
            // `Handler<Click>` opposite `Handler<T>`, where `type Handler<T> = (event: T) => void`.
            (Data::Declared { symbol, args: sources }, Data::Declared { symbol: other, args: targets })
                if symbol == other && symbol.declaration().and_then(alias_name).is_some() =>
            {
                for (at, (&source, &target)) in
                    sources.iter().zip(targets).enumerate().filter(|(_, pair)| pair.1.is(TypeFlags::HAS_VARIABLES))
                {
                    match checker.variances_around(symbol).get(at) {
                        Some(Variance::Contravariant) => self.infer_flipped(source, target, Priority::empty()),
                        _ => self.infer(source, target),
                    }
                }
                return;
            }
            // `Partial<Point>` opposite `Partial<T>`.
            (Data::Mapped { node, args: sources }, Data::Mapped { node: other, args: targets }) if node == other => {
                return sources.iter().zip(targets).for_each(|(&source, &target)| self.infer(source, target));
            }
            // `Record<K, V>` opposite `{ readonly [P in Keys]: Value }`, while `K` is still open.
            (Data::Mapped { .. }, Data::Mapped { .. })
                if checker.is_generic_mapped(source)
                    && matches!(checker.mapped_keys(target).data, Data::Param { .. }) =>
            {
                let key = checker.mapped_param(source);
                self.infer(checker.mapped_keys(source), checker.mapped_keys(target));
                return self.infer(
                    checker.simplified(checker.mapped_template_for(source, key)),
                    checker.mapped_template_for(target, key),
                );
            }
            (_, Data::Mapped { .. })
                if checker.mapped_rename(target).is_none()
                    && self.infer_to_mapped(source, target, checker.mapped_keys(target)) =>
            {
                return;
            }
            // `swap([1, "a"])`, where `swap<A, B>(pair: [A, B])`.
            (_, Data::Tuple { elements, .. }) if checker.is_array_or_tuple(source) => {
                return self.infer_from_elements(source, elements);
            }
            // `new Set([1, 2])` needs no look at the array's iterator.
            (_, Data::Reference { target: generic, args: &[element, ..], .. }) if checker.is_array_or_tuple(source) => {
                let is_sequence = checker.array_element(target).is_some()
                    || (generic.name == known::ITERABLE
                        && !target.type_args()[1..].iter().any(|ty| ty.is(TypeFlags::HAS_VARIABLES)));
                if is_sequence {
                    return self.infer(checker.number_index(source).unwrap_or(checker.types.never), element);
                }
            }
            _ => {}
        }
        // Each has what the other lacks, so they have nothing to do with each other.
        if checker.missing_property(source, target).is_some() && checker.missing_property(target, source).is_some() {
            return;
        }
        for &wanted in checker.properties(target).iter().filter(|property| property.may_have_variables()) {
            if let Some(found) = checker
                .property(source, wanted.name)
                .filter(|_| checker.type_of_property(wanted).is(TypeFlags::HAS_VARIABLES))
            {
                self.infer(checker.type_of_property(found), checker.type_of_property(wanted));
            }
        }
        let (from, to) = (checker.signatures(source), checker.signatures(target));
        self.infer_from_signatures(from.calls, to.calls);
        self.infer_from_signatures(from.constructs, to.constructs);
        self.infer_from_indexes(source, target);
    }

    /// Overloads pair up from the last.
    fn infer_from_signatures(&mut self, sources: &[SignatureRef<'p>], targets: &[SignatureRef<'p>]) {
        let checker = self.checker;
        for (at, &target) in targets.iter().enumerate().filter(|_| !sources.is_empty()) {
            let source = checker.base_signature(sources[(sources.len() + at).saturating_sub(targets.len())]);
            let (target, outer) = (checker.erased(target), self.bivariant);
            self.bivariant |= matches!(target.declaration.and_then(Node::form), Some(Form::Method | Form::Constructor));
            // A signature with no declaration stands for a callback of which only the result is known yet.
            let only_returns = source.declaration.is_none() && source.params.is_empty();
            for (from, to) in if only_returns { SmallVec::new() } else { checker.paired_params(source, target) } {
                self.infer_flipped(from, to, Priority::empty());
            }
            self.bivariant = outer;
            let (from, to) = checker.paired_results(source, target);
            self.infer(from, to);
        }
    }

    fn infer_from_indexes(&mut self, source: Ty<'p>, target: Ty<'p>) {
        let checker = self.checker;
        for wanted in checker.index_infos(target).iter().filter(|index| index.value.is(TypeFlags::HAS_VARIABLES)) {
            // `values({ a: 1, b: 2 })`, where `values<T>(bag: { [key: string]: T })`.
            if checker.has_implicit_index(source) {
                let covered = checker
                    .properties(source)
                    .iter()
                    .filter(|&&property| checker.key_applies(checker.key_of_property(property), wanted.key));
                let present = |&property: &PropertyRef<'p>| {
                    if property.is(PropertyFlags::OPTIONAL) {
                        checker.without(checker.type_of_property(property), TypeFlags::UNDEFINED)
                    } else {
                        checker.type_of_property(property)
                    }
                };
                let indexed = checker
                    .index_infos(source)
                    .iter()
                    .filter(|index| checker.key_applies(index.key, wanted.key))
                    .map(|index| index.value);
                let values: Types = covered.map(present).chain(indexed).collect();
                if !values.is_empty() {
                    self.infer(checker.union(&values), wanted.value);
                }
            }
            if let Some(found) = checker.index_for_key(source, wanted.key) {
                self.infer(found.value, wanted.value);
            }
        }
    }

    fn infer_from_elements(&mut self, source: Ty<'p>, targets: &[Element<'p>]) {
        let checker = self.checker;
        let whole = [Element { ty: checker.array_element(source).unwrap_or(source), slot: Slot::Rest }];
        let sources = source.elements().unwrap_or(&whole);
        if sources.iter().map(|element| element.slot).eq(targets.iter().map(|element| element.slot)) {
            return sources.iter().zip(targets).for_each(|(from, to)| self.infer(from.ty, to.ty));
        }
        let both_fixed = |(from, to): &(&Element, &Element)| from.is_fixed() && to.is_fixed();
        let start = sources.iter().zip(targets).take_while(both_fixed).count();
        let end = sources[start..].iter().rev().zip(targets[start..].iter().rev()).take_while(both_fixed).count();
        let ends = sources.iter().rev().zip(targets.iter().rev()).take(end);
        sources.iter().zip(targets).take(start).chain(ends).for_each(|(from, to)| self.infer(from.ty, to.ty));
        match (&sources[start..sources.len() - end], &targets[start..targets.len() - end]) {
            // `[1, 2, 3]` opposite `[First, ...Rest]`.
            (middle, [Element { ty, slot: Slot::Variadic }]) => self.infer(checker.tuple(middle), *ty),
            // `number[]` opposite `[A, ...B]`.
            ([Element { ty: from, slot: Slot::Rest }], open) => {
                open.iter().for_each(|to| {
                    self.infer(if to.slot == Slot::Variadic { checker.array(*from) } else { *from }, to.ty)
                });
            }
            // `[1, 2, 3]` opposite `[First, ...Item[]]`.
            (middle @ [_, ..], [Element { ty, slot: Slot::Rest }]) => {
                self.infer(checker.union_of_elements(middle), *ty)
            }
            _ => {}
        }
    }

    /// Returns false if the keys are nothing to infer to.
    /// The compiler's `inferToMappedType`.
    fn infer_to_mapped(&mut self, source: Ty<'p>, target: Ty<'p>, keys: Ty<'p>) -> bool {
        let checker = self.checker;
        match keys.data {
            Data::Union(parts) | Data::Intersection(parts) => {
                parts.iter().filter(|&&part| self.infer_to_mapped(source, target, part)).count() > 0
            }
            // `{ [K in keyof T]: Box<T[K]> }`
            Data::Keyof(param) => {
                let unmapped = self.inference.position(param).and_then(|_| checker.unmap(source, target, param));
                if let Some(unmapped) = unmapped {
                    let is_partial = source.is(TypeFlags::NON_INFERRABLE);
                    self.infer_with(
                        unmapped,
                        param,
                        if is_partial { Priority::PARTIAL_HOMOMORPHIC } else { Priority::HOMOMORPHIC },
                    );
                }
                true
            }
            // `Record<K, V>` takes `K` from the keys and `V` from the values.
            Data::Param { .. } => {
                self.infer_with(checker.keyof(source), keys, Priority::MAPPED_KEYS);
                if checker.param_constraint(keys).is_some_and(|bound| self.infer_to_mapped(source, target, bound)) {
                    return true;
                }
                let values = checker
                    .properties(source)
                    .iter()
                    .map(|&property| checker.type_of_property(property))
                    .chain(checker.index_infos(source).iter().map(|index| index.value));
                self.infer(
                    checker.union(&values.collect::<Types>()),
                    checker.mapped_template_for(target, checker.mapped_param(target)),
                );
                true
            }
            _ => false,
        }
    }
}
