//! Whether something holds on every path to a place.

use crate::flow::walk::flow_of;
use crate::node::Node;
use crate::query::sameness::same_expression;
use jslint_summary::Flow;
use jslint_tree::{FlowId, Kind};
use rustc_hash::FxHashSet;

/// What one step of the flow graph says about a claim.
pub(super) enum Verdict {
    Proves,
    Disproves,
    Nothing,
}

impl Verdict {
    pub(super) fn proves_if(is_proof: bool) -> Verdict {
        if is_proof { Verdict::Proves } else { Verdict::Nothing }
    }
}

/// Whether each path back from a name or a member meets a proof first. A closure inherits none.
pub(super) fn holds_on_every_path(place: Node, verdict_of: impl Fn(Flow) -> Verdict) -> bool {
    let graph = &place.file.flow;
    // Each path carries the `finally` block that it is in, with the ways into it that lead on from its end.
    let (mut waiting, mut seen) = (vec![(flow_of(place), None::<(FlowId, u32)>)], FxHashSet::default());
    while let Some(step @ (id, finally)) = waiting.pop() {
        if !seen.insert(step) {
            continue;
        }
        let flow = graph.get(id);
        let paths = |label, finally| graph.paths(label).iter().map(move |&path| (path, finally));
        match (verdict_of(flow), flow, finally) {
            (_, _, Some((start, label))) if start == id && matches!(flow, Flow::Join { .. }) => {
                waiting.extend(paths(label, None))
            }
            (Verdict::Proves, ..) | (_, Flow::Unreachable, _) => {}
            (Verdict::Disproves, ..) | (_, Flow::Start { .. }, _) => return false,
            (_, Flow::Join { label, .. } | Flow::Loop { label }, _) => waiting.extend(paths(label, finally)),
            (_, Flow::Finally { target, label, before }, _) => waiting.push((before, Some((target, label)))),
            _ => waiting.extend(flow.before().map(|before| (before, finally))),
        }
    }
    true
}

/// The tests of the cases of a `switch (true)` that lead into a place, if one of them has to hold.
pub(super) fn true_cases(switch: Node<'_>, from: u32, count: u16) -> Option<Vec<Node<'_>>> {
    let Kind::Switch { discriminant, .. } = switch.kind() else { return None };
    let is_on_true = switch.at(discriminant).skip_parens().kind() == Kind::Bool { value: true };
    (is_on_true && count > 0)
        .then(|| switch.items().iter().skip(from as usize).take(count.into()).map(Node::test).collect())?
}

/// Whether an assignment, as the flow graph names it, changes a part of an expression.
pub(super) fn assigns_part_of<'p>(assigned: Node<'p>, expression: Node<'p>) -> bool {
    let target = assigned.name_node().unwrap_or(assigned);
    expression.any_within(&mut |part| same_expression(part, target))
}
