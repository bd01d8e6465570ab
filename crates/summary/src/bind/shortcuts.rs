//! Lets a walk of the flow graph jump over branches and loops that say nothing about its name.

use crate::flow::{Flow, FlowGraph};
use jslint_tree::FlowId;

/// Runs once each node has its own names. Gives joins and loops the names of all that they span.
pub(super) fn add_shortcuts(graph: &mut FlowGraph) {
    name_loops(graph);
    let mut links = vec![Link::default(); graph.nodes.len()];
    for index in 1..graph.nodes.len() {
        let id = FlowId(index as u32);
        let (above, may_stop) = match graph.nodes[index].flow {
            Flow::Unreachable | Flow::Start { .. } => (FlowId::NONE, true),
            Flow::Call { before, .. } | Flow::Cases { count: 0, before, .. } => (before, true),
            Flow::Finally { before, .. } => {
                graph.nodes[index].names = u64::MAX;
                (before, true)
            }
            Flow::Assign { before, .. }
            | Flow::Condition { before, .. }
            | Flow::Cases { before, .. }
            | Flow::Mutation { before, .. } => (before, false),
            Flow::Loop { label } => (graph.paths(label)[0], false),
            Flow::Join { label, .. } => {
                let (fork, names) = find_fork(graph, &mut links, id, label);
                let is_sure = graph.paths(label).iter().any(|path| links[path.index()].last_stop <= fork);
                graph.nodes[index].names = names;
                graph.nodes[index].flow = Flow::Join { label, fork: if is_sure { fork } else { FlowId::NONE } };
                (fork, !is_sure)
            }
        };
        links[index] =
            Link { above, last_stop: if may_stop { id } else { links[above.index()].last_stop }, seen_by: id };
    }
}

/// Inner loops go first: the way back to the top of an outer one may start at an inner one's top.
fn name_loops(graph: &mut FlowGraph) {
    for index in (1..graph.nodes.len()).rev() {
        let Flow::Loop { label } = graph.nodes[index].flow else { continue };
        let (start, end) = (graph.nodes[index].start, graph.paths(label).last().map_or(0, |it| it.index()));
        let inside = graph.nodes.get(index..=end).unwrap_or_default().iter().filter(|it| it.start == start);
        graph.nodes[index].names = inside.fold(0, |all, it| all | it.names);
    }
}

#[derive(Clone, Copy, Default)]
struct Link {
    /// The nearest node that every path to this one passes.
    above: FlowId,
    /// The nearest of those, itself included, that control may never leave.
    last_stop: FlowId,
    seen_by: FlowId,
}

/// Where the paths into a join parted, and the names since then.
fn find_fork(graph: &FlowGraph, links: &mut [Link], join: FlowId, label: u32) -> (FlowId, u64) {
    let (mut fork, mut names) = (graph.paths(label)[0], 0);
    for mut path in graph.paths(label).iter().copied() {
        while path != fork && links[path.index()].seen_by != join {
            let later = if path > fork { &mut path } else { &mut fork };
            names |= graph.nodes[later.index()].names;
            links[later.index()].seen_by = join;
            *later = links[later.index()].above;
        }
    }
    (fork, names)
}
