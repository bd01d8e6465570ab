//! How the instances of a generic class or interface relate, given how their arguments do.

use super::Comparison;
use crate::checker::Checker;
use crate::relate::Relation;
use crate::store::{cached, with_value};
use crate::symbols::SymbolRef;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Marker, Ty, Types};
use jslint_tree::{Flags, known};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Variance {
    Covariant,
    Contravariant,
    /// Only methods take it.
    Bivariant,
    Invariant,
    /// It is not used.
    Independent,
}

impl<'p> Checker<'p> {
    /// `None` while one of its parameters is being measured. Each is measured only once its arguments differ.
    /// The compiler's `getVariances`.
    pub(crate) fn variance(&self, target: SymbolRef<'p>, position: usize) -> Option<Variance> {
        let generics = self.generics(target);
        if matches!(target.name, known::ARRAY | known::READONLY_ARRAY) && self.global(target.name) == Some(target) {
            return Some(Variance::Covariant);
        }
        let cell = generics.variances.get(position).filter(|_| !generics.is_being_measured.get())?;
        let measure = || {
            let before = self.indirect_uses.get();
            let variance = self.measure(generics.params, position, |args| self.reference(target, args));
            generics.has_indirect_uses.set(generics.has_indirect_uses.get() || self.indirect_uses.get() != before);
            variance
        };
        Some(cached(cell, || with_value(&generics.is_being_measured, true, measure)))
    }

    /// The same for the type parameters around an object type or a function type.
    pub(crate) fn variances_around(&self, symbol: SymbolRef<'p>) -> &'p [Variance] {
        if let Some(known) = self.tables.alias_variances.get(&symbol) {
            return known;
        }
        self.tables.alias_variances.set(symbol, &[]);
        let params = self.params_around(symbol);
        let instance =
            |args: &[Ty<'p>]| self.intern_with(TypeFlags::OBJECT, Data::Declared { symbol, args: &[] }, args);
        let measured =
            self.slice(&(0..params.len()).map(|position| self.measure(params, position, instance)).collect::<Vec<_>>());
        self.tables.alias_variances.set(symbol, measured);
        measured
    }

    /// Compares instances that differ in one argument.
    fn measure(&self, params: &[Ty<'p>], position: usize, instance: impl Fn(&[Ty<'p>]) -> Ty<'p>) -> Variance {
        if let Data::Param { declaration, .. } = params[position].data {
            match (declaration.has(Flags::IN), declaration.has(Flags::OUT)) {
                (true, true) => return Variance::Invariant,
                (true, false) => return Variance::Contravariant,
                (false, true) => return Variance::Covariant,
                (false, false) => {}
            }
        }
        let marker = |which, constraint| {
            self.intern(TypeFlags::PARAM | TypeFlags::HAS_VARIABLES, Data::Marker(which, constraint))
        };
        let wide = marker(Marker::Wide, None);
        let [wide, narrow, other] =
            [wide, marker(Marker::Narrow, Some(wide)), marker(Marker::Unrelated, None)].map(|arg| {
                let mut args = Types::from_slice(params);
                args[position] = arg;
                instance(&args)
            });
        let holds = |source, target| self.compare_members(source, target);
        match (holds(narrow, wide), holds(wide, narrow)) {
            (true, true) if holds(other, wide) => Variance::Independent,
            (true, true) => Variance::Bivariant,
            (true, false) => Variance::Covariant,
            (false, true) => Variance::Contravariant,
            (false, false) => Variance::Invariant,
        }
    }

    fn compare_members(&self, source: Ty<'p>, target: Ty<'p>) -> bool {
        let mut comparison = Comparison::new(self, Relation::Assignable);
        // Nothing that rests on the variances being measured may be kept.
        comparison.sources.push(source);
        comparison.targets.push(target);
        comparison.members_related(source, target, source)
    }
}

impl<'p> Comparison<'_, 'p> {
    /// `None` if the members have to decide.
    /// The compiler's `relateVariances`.
    pub(super) fn related_by_args(
        &mut self,
        generic: SymbolRef<'p>,
        sources: &[Ty<'p>],
        targets: &[Ty<'p>],
    ) -> Option<bool> {
        let is_any = |ty: Ty| ty.is(TypeFlags::ANY);
        if sources.iter().zip(targets).all(|(&a, &b)| {
            a == b || (self.is_lenient() && (is_any(a) || is_any(b)) && !(a.flags | b.flags).contains(TypeFlags::NEVER))
        }) {
            return Some(true);
        }
        let checker = self.checker;
        // `interface List<T> { rest: List<T> }` comes up while it is being measured.
        if checker.generics(generic).is_being_measured.get() {
            self.assumptions_used += 1;
            return Some(true);
        }
        let mut differing = sources.iter().zip(targets).enumerate().filter(|(_, (source, target))| source != target);
        let holds = differing.all(|(position, (&source, &target))| match checker.variance(generic, position) {
            None | Some(Variance::Independent) => true,
            Some(Variance::Covariant) => self.related(source, target),
            Some(Variance::Contravariant) => self.related(target, source),
            Some(Variance::Bivariant) => self.related(target, source) || self.related(source, target),
            Some(Variance::Invariant) => self.related(source, target) && self.related(target, source),
        });
        // Mapped and conditional types hide how a parameter is used, and a `void` result takes any other.
        let has_indirect_uses = checker.generics(generic).has_indirect_uses.get();
        checker.indirect_uses.set(checker.indirect_uses.get().wrapping_add(u32::from(has_indirect_uses)));
        let may_be_wrong = || {
            has_indirect_uses
                || targets.iter().any(|target| target.is(TypeFlags::VOID))
                || (0..targets.len()).any(|position| checker.variance(generic, position) == Some(Variance::Invariant))
        };
        (holds || !may_be_wrong()).then_some(holds)
    }
}
