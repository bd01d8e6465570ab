//! A generic function that is passed to a generic function: `traced(head)` is as generic as `head`.

use super::{Inference, Priority};
use crate::checker::Checker;
use crate::generics::instantiate::Mapper;
use crate::members::signature::{Basis, SignatureHead, SignatureRef};
use crate::types::Types;

impl<'p> Checker<'p> {
    /// The argument's signature, if its type parameters can stand as the candidates for the call's own.
    pub(crate) fn hand_on_type_params(
        &self,
        generic: SignatureRef<'p>,
        expected: SignatureRef<'p>,
        inference: &'p Inference<'p>,
    ) -> Option<SignatureRef<'p>> {
        let returned = self.single_call_signature(self.return_type(inference.signature?))?;
        if !returned.type_params.is_empty() || inference.slots.iter().all(|slot| slot.get().exist()) {
            return None;
        }
        // `chain(same, same)` needs two parameters, and not one twice.
        let is_taken = generic.type_params.iter().any(|param| inference.handed_on.get().contains(param));
        let generic = if is_taken { self.instantiate_signature(generic, Mapper::List(&[], &[])) } else { generic };
        let plain = self.apply_to_signature(generic, generic.type_params);

        let trial = self.new_inference(inference.signature?);
        for (source, target) in self.paired_params(plain, expected) {
            self.infer_against(trial, source, target);
        }
        if !trial.has_candidates() {
            return None;
        }
        let (source, target) = self.paired_results(plain, expected);
        self.infer(trial, source, target, Priority::empty());

        let slots = || inference.slots.iter().zip(trial.slots).filter(|(_, found)| found.get().exist());
        if slots().any(|(known, _)| known.get().exist()) {
            return None;
        }
        slots().for_each(|(known, found)| known.set(found.get()));
        inference.forget_choices();
        inference
            .handed_on
            .set(self.slice(&inference.handed_on.get().iter().chain(generic.type_params).copied().collect::<Types>()));
        Some(plain)
    }

    /// Makes the function that a signature returns generic in what was handed on.
    pub(crate) fn with_handed_on(&self, signature: SignatureRef<'p>, inference: &Inference<'p>) -> SignatureRef<'p> {
        let type_params = inference.handed_on.get();
        let returned =
            (!type_params.is_empty()).then(|| self.single_call_signature(self.return_type(signature))).flatten();
        returned.map_or(signature, |returned| {
            let generic = self.new_signature(SignatureHead {
                type_params,
                basis: Basis::Instance(returned, Mapper::Identity),
                ..returned.head()
            });
            self.returning(signature, self.function_type(generic))
        })
    }
}
