//! What the flow graph says has happened before a name is read.

use crate::flow::walk::flow_of;
use crate::node::Node;
use jslint_summary::Flow;
use jslint_tree::{Flags, FlowId, Kind};
use rustc_hash::FxHashSet;

/// How a condition came out. For a `switch`, the test is its subject.
#[derive(Clone, Copy)]
pub struct Outcome<'p> {
    pub test: Node<'p>,
    pub holds: bool,
}

impl<'p> Node<'p> {
    /// The conditions that every path to this name has passed in its function, last first.
    pub fn outcomes_before(self) -> impl Iterator<Item = Outcome<'p>> {
        let graph = &self.file.flow;
        let steps = std::iter::successors(Some(flow_of(self)), move |&id| match graph.get(id) {
            Flow::Join { fork, .. } => Some(fork).filter(|fork| fork.is_some()),
            Flow::Loop { label } => graph.paths(label).first().copied(),
            flow => flow.before(),
        });
        steps.filter_map(move |id| match graph.get(id) {
            Flow::Condition { test, holds, .. } => Some(Outcome { test: self.at(test), holds }),
            Flow::Cases { switch, .. } => match self.at(switch).kind() {
                Kind::Switch { discriminant, .. } => Some(Outcome { test: self.at(discriminant), holds: true }),
                _ => None,
            },
            _ => None,
        })
    }

    /// The values of a function's `return` statements, as the flow graph lists them.
    pub fn results(self) -> impl Iterator<Item = Node<'p>> {
        let listed = self.file.flow.function(self.id).into_iter().flat_map(|flow| &flow.results);
        listed.filter_map(
            move |&id| if let Kind::Return { value, .. } = self.at(id).kind() { self.get(value) } else { None },
        )
    }

    /// A bound on the steps that [`Self::outcomes_before`] takes.
    pub fn steps_from_start(self) -> usize {
        let flow = flow_of(self);
        flow.index().saturating_sub(self.file.flow.start_of(flow).index())
    }

    /// For each assignment that may be a variable's latest here, its value, or `None` if it has no expression.
    pub fn assigned_values(self) -> Vec<Option<Node<'p>>> {
        let (Some(symbol), Some(declaration)) = (self.local_symbol(), self.local_declaration()) else {
            return vec![None];
        };
        if !symbol.is_assigned() {
            return vec![value_of(declaration)];
        }
        let graph = &self.file.flow;
        let (mut values, mut waiting, mut seen) = (Vec::new(), vec![flow_of(self)], FxHashSet::<FlowId>::default());
        while let Some(id) = waiting.pop() {
            match graph.get(id) {
                _ if !seen.insert(id) => {}
                Flow::Assign { node, .. }
                    if self.at(node).name_node().unwrap_or(self.at(node)).is_same_expression(self) =>
                {
                    values.push(value_of(self.at(node)))
                }
                Flow::Start { .. } => values.push(None),
                Flow::Join { label, .. } | Flow::Loop { label } => waiting.extend(graph.paths(label)),
                flow => waiting.extend(flow.before()),
            }
        }
        values
    }
}

pub(crate) fn value_of(assigned: Node<'_>) -> Option<Node<'_>> {
    match (assigned.kind(), assigned.parent().kind()) {
        (Kind::Variable { init, .. }, _) => assigned.get(init),
        (Kind::Ident { .. }, Kind::Assign { op, value, .. })
            if op.is_none_or(|op| op.is_logical()) && !assigned.parent().has(Flags::TARGET) =>
        {
            assigned.get(value)
        }
        _ => None,
    }
}
