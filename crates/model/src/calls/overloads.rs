//! Chooses among a callee's signatures.

use crate::calls::arguments::Argument;
use crate::checker::Checker;
use crate::expressions::Mode;
use crate::generics::instantiate::Mapper;
use crate::members::signature::SignatureRef;
use crate::node::Node;
use crate::relate::Relation;
use crate::store::with_value;
use crate::types::Ty;
use crate::types::reason::Reason;
use jslint_tree::{Kind, List};
use smallvec::SmallVec;
use std::cell::Cell;

/// Later declarations of a merged interface come first, and signatures that take a literal before all.
/// The compiler's `reorderCandidates`.
fn trial_order<'p>(checker: &Checker<'p>, signatures: &[SignatureRef<'p>]) -> SmallVec<[SignatureRef<'p>; 4]> {
    let block = |signature: &SignatureRef<'p>| signature.declaration.map(Node::parent);
    let owner = |signature: &SignatureRef<'p>| {
        block(signature).filter(|holder| holder.name().is_some()).map(|holder| checker.symbol_of(holder))
    };
    let takes_literal = |signature: &SignatureRef<'p>| {
        let mut written = signature
            .declaration
            .into_iter()
            .flat_map(|declaration| declaration.params().iter())
            .filter_map(Node::annotation);
        written.any(|ty| matches!(ty.kind(), Kind::String { .. } | Kind::Number { .. } | Kind::Bool { .. }))
    };
    let (mut ordered, mut others): (SmallVec<_>, SmallVec<[_; 4]>) =
        signatures.iter().copied().partition(takes_literal);
    for merged in others.chunk_by_mut(|a, b| owner(a) == owner(b)) {
        ordered.extend(merged.chunk_by(|a, b| block(a) == block(b)).rev().flatten().copied());
    }
    ordered
}

impl<'p> Checker<'p> {
    pub(crate) fn in_trial_order(&self, signatures: &'p [SignatureRef<'p>]) -> &'p [SignatureRef<'p>] {
        if signatures.len() < 2 {
            return signatures;
        }
        self.tables.trial_orders.get_or(signatures, || self.slice(&trial_order(self, signatures)))
    }

    /// The compiler's `chooseOverload`: the first that takes the arguments as subtypes, else the first that takes them.
    pub(super) fn choose_overload(&self, call: Node<'p>, candidates: &[SignatureRef<'p>]) -> SignatureRef<'p> {
        if let [only] = *candidates
            && only.type_params.is_empty()
        {
            return only;
        }
        let holder = if let Kind::Jsx { tag, .. } = call.kind() { call.at(tag) } else { call };
        let type_args = match holder.kind() {
            Kind::Call { type_args, .. }
            | Kind::New { type_args, .. }
            | Kind::Tagged { type_args, .. }
            | Kind::Instantiation { type_args, .. } => type_args,
            _ => List::NONE,
        };
        let (args, type_args) = (self.arguments(call), self.written_types(call.list(type_args)));
        let fits = |signature: &SignatureRef<'p>| {
            candidates.len() == 1
                || (self.takes_type_args(*signature, type_args.len()) && self.has_right_arity(*signature, &args))
        };
        let fitting: SmallVec<[_; 4]> = candidates.iter().copied().filter(fits).collect();
        let trial = Trial { call, args: &args, type_args: &type_args, mode: Cell::new(self.first_mode(&args)) };
        if let [only] = fitting[..] {
            return self.attempt(&trial, only, None).map_or(only, |(signature, _)| signature);
        }
        for relation in [Relation::Subtype, Relation::Assignable] {
            for (at, &candidate) in fitting.iter().enumerate() {
                let Some((signature, doubts)) = self.attempt(&trial, candidate, Some(relation)) else { continue };
                let result = |signature: SignatureRef<'p>| self.return_type(self.erased(signature));
                // `read(missing)`, where `read` has one result for strings and another for numbers.
                let may_be_meant = |&other: &SignatureRef<'p>| {
                    doubts
                        .iter()
                        .any(|&at| self.param_at(self.erased(other), at) != self.param_at(self.erased(candidate), at))
                        && result(other) != result(candidate)
                        && self.attempt(&trial, other, Some(Relation::Assignable)).is_some()
                };
                if fitting[at + 1..].iter().any(may_be_meant) {
                    return self.untyped_signature(self.not_known(Reason::OverloadInDoubt));
                }
                return signature;
            }
        }
        // Like the compiler, goes on with the first that is long enough if any is generic.
        let is_long_enough = |signature: &&SignatureRef<'p>| {
            self.takes_any_number(**signature) || self.param_count(**signature) >= args.len()
        };
        let fallback = candidates
            .iter()
            .find(is_long_enough)
            .filter(|_| candidates.iter().any(|signature| !signature.type_params.is_empty()));
        match fallback.and_then(|&signature| self.attempt(&trial, signature, None)) {
            Some((signature, _)) => signature,
            None => self.untyped_signature(self.not_known(Reason::NoOverloadFits)),
        }
    }

    fn first_mode(&self, args: &[Argument<'p>]) -> Mode {
        let has_callbacks = args.iter().any(|&argument| match argument {
            Argument::Written(node) => self.is_context_sensitive(node),
            Argument::Attributes(element) => self.has_context_sensitive_attributes(element),
            _ => false,
        });
        if has_callbacks { Mode::SKIP_CALLBACKS } else { Mode::empty() }
    }

    /// Whether the written type arguments suit a candidate.
    fn meets_constraints(&self, candidate: SignatureRef<'p>, trial: &Trial<'_, 'p>) -> bool {
        if trial.type_args.is_empty() {
            return true;
        }
        let all = self.slice(&self.fill_type_args(candidate.type_params, trial.type_args, trial.call.file.language));
        let bound =
            |param| Some(self.instantiate(self.param_constraint(param)?, Mapper::new(candidate.type_params, all)));
        candidate.type_params.iter().zip(trial.type_args).all(|(&param, &given)| {
            bound(param).is_none_or(|bound| {
                self.is_assignable(given, bound) || self.is_assignable(given, self.with_this(bound, given))
            })
        })
    }

    /// Tries one candidate: first without the callbacks, whose parameters can be typed only once, and then with them.
    /// With no relation it is the only candidate, and is not tested. Also gives the arguments whose fit is in doubt.
    fn attempt(
        &self,
        trial: &Trial<'_, 'p>,
        candidate: SignatureRef<'p>,
        relation: Option<Relation>,
    ) -> Option<(SignatureRef<'p>, Vec<usize>)> {
        if relation.is_some() && !self.meets_constraints(candidate, trial) {
            return None;
        }
        let infers = !candidate.type_params.is_empty() && trial.type_args.is_empty();
        let inference = infers.then(|| self.start_inference(trial.call, candidate));
        let pass = |mode: Mode| {
            let type_args = match inference {
                Some(inference) => self.infer_from_arguments(trial.call, candidate, trial.args, inference, mode),
                None => self.fill_type_args(candidate.type_params, trial.type_args, trial.call.file.language),
            };
            let signature = self.apply_to_signature(candidate, &type_args);
            inference.map_or(signature, |inference| self.with_handed_on(signature, inference))
        };
        let test = |signature, mode| match relation {
            Some(relation) if self.has_right_arity(signature, trial.args) => {
                self.accepts(trial.call, signature, trial.args, relation, mode)
            }
            _ => relation.is_none().then(Vec::new),
        };
        let (mut signature, skipped) = with_value(&self.skipped_generic, false, || {
            (pass(trial.mode.get() | Mode::SKIP_GENERIC_FUNCTIONS), self.skipped_generic.get())
        });
        let mode = trial.mode.get() | if skipped { Mode::SKIP_GENERIC_FUNCTIONS } else { Mode::empty() };
        let mut verdict = test(signature, mode);
        if verdict.is_some() && !mode.is_empty() {
            trial.mode.set(Mode::empty());
            signature = pass(Mode::empty());
            verdict = test(signature, Mode::empty());
        }
        Some((signature, verdict?))
    }
}

struct Trial<'a, 'p> {
    call: Node<'p>,
    args: &'a [Argument<'p>],
    type_args: &'a [Ty<'p>],
    /// Callbacks are skipped until one candidate has typed them.
    mode: Cell<Mode>,
}
