//! Follows the tests of a variable whose type cannot show them, as `any` cannot.

use crate::checker::Checker;
use crate::flow::walk::flow_of;
use crate::node::Node;
use crate::node::history::value_of;
use crate::query::presence::Presence;
use crate::query::sameness::same_expression;
use crate::types::flags::TypeFlags;
use jslint_summary::Flow;
use jslint_tree::Kind;
use rustc_hash::FxHashSet;

/// How many functions are followed that each end by calling the next.
const MAX_CALLS: u32 = 2;

impl<'p> Checker<'p> {
    pub(crate) fn untested_values(&self, name: Node<'p>) -> Vec<Node<'p>> {
        // In `if ((found = map.get(key)))` the test is of the variable.
        let is_stored = |node: Node<'p>| matches!(node.parent().kind(), Kind::Assign { op: None, target, .. } if same_expression(node.at(target), name));
        let is_value = |node| same_expression(node, name) || is_stored(node);
        let presence = Presence {
            excluded: TypeFlags::UNDEFINED,
            is_value: &is_value,
            is_witness: &|_| false,
            is_stale: &|_, _| false,
        };
        let constant = name.local_symbol().filter(|symbol| !symbol.is_assigned()).and(name.local_declaration());
        let graph = &name.file.flow;
        let (mut values, mut waiting, mut seen) = (Vec::new(), vec![flow_of(name)], FxHashSet::default());
        while let Some(id) = waiting.pop() {
            match graph.get(id) {
                _ if !seen.insert(id) => {}
                Flow::Assign { node, .. }
                    if same_expression(name.at(node).name_node().unwrap_or(name.at(node)), name) =>
                {
                    values.extend(value_of(name.at(node)))
                }
                Flow::Start { node, outer } => match constant {
                    // The graph has no step for a constant's declaration.
                    Some(own) if name.at(node).span().contains(own.span()) => values.extend(value_of(own)),
                    Some(_) => waiting.push(outer),
                    None => {}
                },
                Flow::Join { label, .. } | Flow::Loop { label } => waiting.extend(graph.paths(label)),
                flow if self.step_shows(&presence, name, flow) || self.may_show(name, flow) => {}
                flow => waiting.extend(flow.before()),
            }
        }
        values.dedup();
        values
    }

    /// Code without types checks a value in ways that no signature declares.
    fn may_show(&self, name: Node<'p>, flow: Flow) -> bool {
        let is_judged = |part: Node<'p>| {
            let user = part.with_parens().parent();
            let is_ordered = matches!(user.kind(), Kind::Binary { op, .. } if op.is_ordering());
            same_expression(part, name) && (is_ordered || user.callee().is_some_and(|callee| callee != part))
        };
        match flow {
            // `if (isShape(found))`, `if (found > 0)`
            Flow::Condition { test, .. } => name.at(test).any_within(&mut |part| is_judged(part)),
            // `switch (typeof found)`
            Flow::Cases { switch, count: 1.., .. } => match name.at(switch).kind() {
                Kind::Switch { discriminant, .. } => {
                    name.at(discriminant).any_within(&mut |part| same_expression(part, name))
                }
                _ => false,
            },
            Flow::Call { call, .. } => self.always_throws(name.at(call)),
            _ => false,
        }
    }

    pub(crate) fn always_throws(&self, call: Node<'p>) -> bool {
        self.throws_within(call, MAX_CALLS)
    }

    fn throws_within(&self, call: Node<'p>, depth: u32) -> bool {
        let [only] = *self.candidate_signatures(call) else { return self.never_returns(call) };
        let Some(function) = only.declaration else { return false };
        if let Some(written) = self.written_return(function).filter(|ty| !ty.is(TypeFlags::VOID)) {
            return written.is(TypeFlags::NEVER);
        }
        // The compiler infers `void` for a function declaration that only throws.
        let Some(flow) = function.file.flow.function(function.id).filter(|flow| flow.results.is_empty()) else {
            return false;
        };
        let body = function.body().filter(|body| matches!(body.kind(), Kind::Block { .. }));
        let last_call = body.and_then(|body| match body.items().last()?.kind() {
            Kind::Statement { expression, .. } => Some(body.at(expression)).filter(|last| last.callee().is_some()),
            _ => None,
        });
        let runs_later = function.has(jslint_tree::Flags::ASYNC | jslint_tree::Flags::GENERATOR);
        body.is_some()
            && !runs_later
            && (flow.end.is_none() || last_call.is_some_and(|last| depth > 0 && self.throws_within(last, depth - 1)))
    }
}
