//! Adds nodes to the flow graph.

use super::Binder;
use crate::flow::{Flow, FlowNode};
use jslint_tree::{FlowId, Kind, Name, NodeId};
use smallvec::SmallVec;

/// The paths that will meet at a point not yet reached.
#[derive(Clone, Default)]
pub struct Label(pub SmallVec<[FlowId; 4]>);

impl Label {
    pub fn add(&mut self, path: FlowId) {
        if path.is_some() && self.0.last() != Some(&path) {
            self.0.push(path);
        }
    }

    pub fn extend(&mut self, other: &Label) {
        other.0.iter().for_each(|&path| self.add(path));
    }
}

/// A statement that `break` or `continue` can leave.
#[derive(Default)]
pub struct Target {
    /// Empty for a loop or a switch.
    pub label: Name,
    pub is_loop: bool,
    pub breaks: Label,
    pub continues: Label,
}

/// Where jumps lead within one function.
#[derive(Default)]
pub struct Jumps {
    pub targets: Vec<Target>,
    pub returns: Option<Label>,
    pub throws: Option<Label>,
}

impl Binder<'_> {
    pub(super) fn push_flow(&mut self, flow: Flow) -> FlowId {
        let id = FlowId(self.out.flow.nodes.len() as u32);
        let earliest = if self.outermost_loop.is_some() { self.outermost_loop } else { id };
        self.earliest.push(earliest);
        self.out.flow.nodes.push(FlowNode { flow, start: self.start, successors: 0, names: 0 });
        id
    }

    fn count_successor(&mut self, id: FlowId) {
        let successors = &mut self.out.flow.nodes[id.index()].successors;
        *successors = successors.saturating_add(1);
    }

    /// A node after `before`, unless that is unreachable.
    pub(super) fn after(&mut self, before: FlowId, flow: impl FnOnce(FlowId) -> Flow) -> FlowId {
        if before.is_none() {
            return before;
        }
        self.count_successor(before);
        self.push_flow(flow(before))
    }

    /// Moves on past a change, after which anything may throw.
    pub(super) fn step(&mut self, flow: impl FnOnce(FlowId) -> Flow) {
        self.flow = self.after(self.flow, flow);
        if let Some(throws) = &mut self.jumps.throws {
            throws.add(self.flow);
        }
    }

    pub(super) fn condition(&mut self, test: NodeId, holds: bool) -> FlowId {
        match self.kind(test) {
            Kind::Missing if holds => self.flow,
            Kind::Bool { value } if value == holds => self.flow,
            Kind::Missing | Kind::Bool { .. } => FlowId::NONE,
            _ => self.after(self.flow, |before| Flow::Condition { test, holds, before }),
        }
    }

    pub(super) fn store_label(&mut self, label: Label) -> u32 {
        label.0.iter().for_each(|&path| self.count_successor(path));
        self.out.flow.labels.push(label.0);
        self.out.flow.labels.len() as u32 - 1
    }

    pub(super) fn join(&mut self, label: Label) -> FlowId {
        match label.0[..] {
            [] => FlowId::NONE,
            [only] => only,
            _ => {
                let label = self.store_label(label);
                self.push_flow(Flow::Join { label, fork: FlowId::NONE })
            }
        }
    }

    /// Visits a loop. `body` leaves the flow at the point that leads back to the top.
    pub(super) fn in_loop(&mut self, body: impl FnOnce(&mut Self)) {
        let (outer, mut entry) = (self.outermost_loop, Label::default());
        entry.add(self.flow);
        let label = self.store_label(entry);
        if self.flow.is_some() {
            self.flow = self.push_flow(Flow::Loop { label });
            self.outermost_loop = if outer.is_some() { outer } else { self.flow };
        }
        self.jumps.targets.push(Target { is_loop: true, ..Target::default() });
        body(self);
        if self.flow.is_some() {
            self.count_successor(self.flow);
            self.out.flow.labels[label as usize].push(self.flow);
        }
        self.outermost_loop = outer;
        let target = self.jumps.targets.pop().unwrap_or_default();
        self.flow = self.join(target.breaks);
    }

    pub(super) fn begin_flow(&mut self, node: NodeId, outer: FlowId) {
        // All code then counts as unreachable, which adds no node.
        if !self.out.needs.contains(crate::Needs::TYPES) {
            return;
        }
        self.start = FlowId(self.out.flow.nodes.len() as u32);
        self.outermost_loop = FlowId::NONE;
        self.flow = self.push_flow(Flow::Start { node, outer });
    }

    /// Visits code that runs at another time than the code around it.
    pub(super) fn in_own_flow(&mut self, node: NodeId, outer: FlowId, visit: impl FnOnce(&mut Self)) {
        let saved = (self.flow, self.start, self.outermost_loop, std::mem::take(&mut self.jumps));
        self.begin_flow(node, outer);
        visit(self);
        (self.flow, self.start, self.outermost_loop, self.jumps) = saved;
    }
}
