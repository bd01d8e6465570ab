//! What calls do to the flow, and which code can be reached.

use crate::checker::Checker;
use crate::members::signature::{Predicate, SignatureRef};
use crate::node::Node;
use crate::symbols::SymbolRef;
use crate::types::Ty;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use jslint_summary::{Flow, SymbolFlags};
use jslint_tree::{BinaryOp, FlowId, Form, Kind, known};

#[derive(Clone, Copy)]
pub(super) enum Effect<'p> {
    Nothing,
    NeverReturns,
    Predicate(Predicate<'p>),
    /// The callee's declaration was not found.
    NotKnown(Ty<'p>),
}

impl<'p> Checker<'p> {
    /// The compiler's `getEffectsSignature`.
    pub(super) fn effect_of(&self, call: Node<'p>) -> Effect<'p> {
        let known = self.flow.plain_calls.get(call).map(|()| Effect::Nothing).or_else(|| self.flow.effects.get(&call));
        known.unwrap_or_else(|| {
            // Resolving a call in a loop can lead back to it.
            let Some(effect) = self.find_effect(call) else { return Effect::Nothing };
            match effect {
                Effect::Nothing => self.flow.plain_calls.set(call, ()),
                _ => self.flow.effects.set(call, effect),
            }
            effect
        })
    }

    fn find_effect(&self, call: Node<'p>) -> Option<Effect<'p>> {
        let (callee, _) = call.invocation()?;
        let is_statement =
            matches!(call.parent().kind(), Kind::Statement { .. } | Kind::Binary { op: BinaryOp::Comma, .. });
        let ty = if is_statement { self.explicit_type(callee) } else { Some(self.non_nullish(self.check(callee))) };
        let Some(ty) = ty else { return Some(Effect::Nothing) };
        if ty.reason().is_some_and(Reason::is_missing_declaration) {
            return Some(Effect::NotKnown(ty));
        }
        let never_returns = |signature: SignatureRef<'p>| {
            is_statement
                && signature
                    .declaration
                    .and_then(|declaration| self.written_return(declaration))
                    .is_some_and(|ty| ty.is(TypeFlags::NEVER))
        };
        let has_effect = |&signature: &SignatureRef<'p>| {
            never_returns(signature)
                || ((!is_statement || self.is_written_predicate(signature)) && self.predicate(signature).is_some())
        };
        let resolve = || self.outside_loops(|| self.resolved_signature(call));
        let signature = match *self.call_signatures(ty) {
            ref all if !all.iter().any(has_effect) => return Some(Effect::Nothing),
            [only] if only.type_params.is_empty() => only,
            // Its argument may wait for a callback's parameter, and typing that checks the callback's body, with this
            // call.
            _ if self.flow.open_effects.count(|&open| open == call) > 1 => return None,
            _ => self.flow.open_effects.with(call, resolve),
        };
        Some(match self.predicate(signature) {
            // `assert(false);`
            Some(predicate) if is_statement && predicate.ty.is_none() && is_false_argument(call, predicate) => {
                Effect::NeverReturns
            }
            Some(predicate) => Effect::Predicate(predicate),
            None if never_returns(signature) => Effect::NeverReturns,
            None => Effect::Nothing,
        })
    }

    fn is_written_predicate(&self, signature: SignatureRef<'p>) -> bool {
        let written =
            |node: Node<'p>| node.annotation().or_else(|| self.tagged_signature(node)?.declaration?.annotation());
        signature.declaration.and_then(written).is_some_and(|node| matches!(node.kind(), Kind::Predicate { .. }))
    }

    /// The type of a dotted name in which every part is declared with one. Inferring it could need this very flow.
    /// The compiler's `getTypeOfDottedName`.
    fn explicit_type(&self, node: Node<'p>) -> Option<Ty<'p>> {
        let is_explicit = |symbol: SymbolRef<'p>| {
            symbol.is(SymbolFlags::FUNCTION | SymbolFlags::CLASS | SymbolFlags::VALUE_MODULE)
                || symbol.declaration().is_some_and(|declaration| {
                    let is_documented_function = declaration.is_js()
                        && declaration
                            .initializer()
                            .is_some_and(|value| value.form().is_some() && value.annotation().is_some());
                    declaration.form() == Some(Form::Method)
                        || (declaration.form().is_none() && declaration.annotation().is_some())
                        || is_documented_function
                })
        };
        match node.kind() {
            Kind::Paren { inner } => self.explicit_type(node.at(inner)),
            Kind::This { .. } => node
                .this_container()
                .filter(|container| !self.takes_context(*container) || container.this_param().is_some())
                .and_then(|node| self.this_in(node)),
            Kind::Ident { name, .. } => {
                match self
                    .lookup(node, SymbolFlags::VALUE)
                    .map(|symbol| (symbol, self.resolve(symbol, SymbolFlags::VALUE)))
                {
                    Some((_, Some(symbol))) => is_explicit(symbol).then(|| self.type_of_symbol(symbol)),
                    Some((alias, None)) => Some(self.type_of_symbol(alias)),
                    None => (name != known::ARGUMENTS && name != known::MODULE)
                        .then(|| self.not_known(Reason::NameNotFound)),
                }
            }
            Kind::Member { object, name, .. } => {
                let owner = self.explicit_type(node.at(object))?;
                if owner.is(TypeFlags::UNCHECKED) {
                    return Some(owner);
                }
                let property = self.property(owner, name)?;
                property
                    .symbol()
                    .and_then(|symbol| self.resolve(symbol, SymbolFlags::VALUE))
                    .is_some_and(is_explicit)
                    .then(|| self.type_of_property(property))
            }
            _ => None,
        }
    }

    /// Whether control can get to a flow node of the file that `anchor` is in.
    /// The compiler's `isReachableFlowNode`.
    pub(crate) fn is_reachable(&self, anchor: Node<'p>, from: FlowId) -> bool {
        let (graph, known) = (&anchor.file.flow, &self.flow.reachable);
        let mut id = from;
        let reachable = loop {
            if let Some(reachable) = known.get_at(anchor.file.id, id.index()) {
                break reachable;
            }
            id = match graph.get(id) {
                Flow::Unreachable => break false,
                Flow::Start { .. } => break true,
                Flow::Join { label, .. } => {
                    break self.is_stack_low()
                        || graph.paths(label).iter().any(|&path| self.is_reachable(anchor, path));
                }
                Flow::Loop { label } => graph.paths(label)[0],
                Flow::Finally { label, before, .. } => {
                    break self.is_reachable(anchor, before)
                        && graph.paths(label).iter().any(|&path| self.is_reachable(anchor, path));
                }
                Flow::Call { call, .. } if matches!(self.effect_of(anchor.at(call)), Effect::NeverReturns) => {
                    break false;
                }
                // No value gets past a `switch` that has a case for each.
                Flow::Cases { switch, count: 0, .. } if self.is_exhaustive(anchor.at(switch)) => break false,
                Flow::Assign { before, .. }
                | Flow::Condition { before, .. }
                | Flow::Cases { before, .. }
                | Flow::Call { before, .. }
                | Flow::Mutation { before, .. } => before,
            };
        };
        known.set_at(anchor.file.id, from.index(), reachable);
        known.set_at(anchor.file.id, id.index(), reachable);
        reachable
    }

    /// Whether a call that stands alone never returns.
    pub(crate) fn never_returns(&self, call: Node<'p>) -> bool {
        matches!(self.effect_of(call), Effect::NeverReturns)
    }
}

fn is_false_argument(call: Node, predicate: Predicate) -> bool {
    let argument = call.invocation().and_then(|(_, args)| args.get(predicate.param?));
    argument.is_some_and(|node| node.skip_parens().kind() == Kind::Bool { value: false })
}
