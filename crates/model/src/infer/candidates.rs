//! Notes a candidate for a type parameter, in the direction in which it was met.

use super::{Candidates, Priority, is_at_top};
use crate::infer::collect::Collector;
use crate::relate::variance::Variance;
use crate::symbols::SymbolRef;
use crate::types::flags::TypeFlags;
use crate::types::{Ty, Types};

impl<'p> Collector<'_, 'p> {
    /// Only the candidates of the best priority so far are kept.
    pub fn add_candidate(&mut self, position: usize, source: Ty<'p>) {
        if source.is(TypeFlags::NON_INFERRABLE) {
            return;
        }
        let (slot, priority) = (&self.inference.slots[position], self.priority);
        let mut found = slot.get();
        self.reached = self.reached.max(Some(std::cmp::Reverse(priority)));
        if found.fixed || found.priority.is_some_and(|best| best < priority) {
            return;
        }
        if found.priority != Some(priority) {
            found = Candidates { priority: Some(priority), ..Candidates::default() };
        }
        if let Some((generic, at, _)) = found.undecided.take()
            && self.checker.variance(generic, at as usize) == Some(Variance::Contravariant)
        {
            (found.covariant, found.contravariant) = (found.contravariant, found.covariant);
        }
        let list = if self.contravariant && !self.bivariant { &mut found.contravariant } else { &mut found.covariant };
        if !list.contains(&source) {
            *list = self.checker.slice(&list.iter().copied().chain([source]).collect::<Types>());
        }
        // `box([1])` keeps no literal to widen later, as `box(1)` does.
        found.nested |=
            !priority.contains(Priority::RETURN) && !is_at_top(self.whole_target, self.inference.params[position]);
        slot.set(found);
        self.inference.forget_choices();
    }

    /// Adds an argument of `generic` as a parameter's only candidate. Its direction counts only once there is a second,
    /// so until then the generic is not measured. Returns false if that cannot wait.
    pub fn add_undecided(&mut self, source: Ty<'p>, target: Ty<'p>, generic: SymbolRef<'p>, at: usize) -> bool {
        let would_widen = source.is(TypeFlags::NEEDS_WIDENING) || source.may_be(TypeFlags::FRESH);
        let Some(position) = self.inference.position(target).filter(|_| !would_widen) else { return false };
        let (slot, undecided) = (&self.inference.slots[position], Some((generic, at as u32, self.contravariant)));
        let found = slot.get();
        if found.fixed || found.priority.is_some_and(|best| best < self.priority) {
            self.infer(source, target);
            return true;
        }
        let is_repeat = found.undecided == undecided && found.covariant.iter().chain(found.contravariant).eq(&[source]);
        if found.priority == Some(self.priority) && !is_repeat {
            return false;
        }
        slot.set(Candidates { undecided: None, ..found });
        self.infer(source, target);
        let is_added = !source.is(TypeFlags::NON_INFERRABLE);
        slot.update(|now| Candidates { undecided: if is_added { undecided } else { found.undecided }, ..now });
        true
    }
}
