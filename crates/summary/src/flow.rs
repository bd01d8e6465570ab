//! The flow graph that narrowing walks backwards.

use jslint_tree::{FlowId, Name, NodeId, known};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flow {
    Unreachable,
    /// The top of a function or file. `outer` is where a function expression is created.
    Start {
        node: NodeId,
        outer: FlowId,
    },
    /// Paths meet. `fork` is where they parted, unless every one of them may stop on the way.
    Join {
        label: u32,
        fork: FlowId,
    },
    /// The top of a loop. The first path is the way in.
    Loop {
        label: u32,
    },
    /// `node` is a declaration or an assignment's target.
    Assign {
        node: NodeId,
        before: FlowId,
    },
    Condition {
        test: NodeId,
        holds: bool,
        before: FlowId,
    },
    /// One of `count` cases of a switch was entered. A count of zero means that none matched.
    Cases {
        switch: NodeId,
        from: u32,
        count: u16,
        before: FlowId,
    },
    /// A call that stands alone, and may assert or never return.
    Call {
        call: NodeId,
        before: FlowId,
    },
    /// A call or an element assignment that may change an array or a map.
    Mutation {
        node: NodeId,
        before: FlowId,
    },
    /// Beyond a `finally` block, only the paths of `label` lead into its start, `target`.
    Finally {
        target: FlowId,
        label: u32,
        before: FlowId,
    },
}

impl Flow {
    /// The one node that leads here. `None` where paths start or meet.
    pub fn before(self) -> Option<FlowId> {
        match self {
            Flow::Assign { before, .. }
            | Flow::Condition { before, .. }
            | Flow::Cases { before, .. }
            | Flow::Call { before, .. }
            | Flow::Mutation { before, .. }
            | Flow::Finally { before, .. } => Some(before),
            Flow::Unreachable | Flow::Start { .. } | Flow::Join { .. } | Flow::Loop { .. } => None,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct FlowNode {
    pub flow: Flow,
    /// The `Start` of the function that it is in.
    pub start: FlowId,
    pub successors: u8,
    /// The filter bits of the names that it mentions. A `Start`, a `Join` or a `Loop` has those of all that it spans.
    pub names: u64,
}

#[derive(Clone, Debug, Default)]
pub struct FunctionFlow {
    pub start: FlowId,
    /// Where control falls off the end of the body.
    pub end: FlowId,
    /// Where a constructor is left, by any path.
    pub exit: FlowId,
    /// Its `return` statements and `yield` expressions.
    pub results: SmallVec<[NodeId; 4]>,
}

/// Ids grow along every edge but those that close a loop.
#[derive(Debug, Default)]
pub struct FlowGraph {
    pub(crate) nodes: Vec<FlowNode>,
    pub(crate) labels: Vec<SmallVec<[FlowId; 4]>>,
    pub(crate) functions: FxHashMap<NodeId, FunctionFlow>,
    /// For properties, and for names that the file does not declare.
    pub(crate) first_mentions: FxHashMap<(FlowId, Name), FlowId>,
}

impl FlowGraph {
    #[inline]
    pub fn get(&self, id: FlowId) -> Flow {
        self.nodes[id.index()].flow
    }

    #[inline]
    pub fn paths(&self, label: u32) -> &[FlowId] {
        &self.labels[label as usize]
    }

    pub fn function(&self, node: NodeId) -> Option<&FunctionFlow> {
        self.functions.get(&node)
    }

    #[inline]
    pub fn start_of(&self, id: FlowId) -> FlowId {
        self.nodes[id.index()].start
    }

    /// Whether several paths lead on from this node, so that its answers are worth keeping.
    #[inline]
    pub fn is_shared(&self, id: FlowId) -> bool {
        self.nodes[id.index()].successors > 1
    }

    /// False if the node certainly says nothing about the names whose `filter_bit`s are given.
    #[inline]
    pub fn may_mention(&self, id: FlowId, names: u64) -> bool {
        self.nodes[id.index()].names & names != 0
    }

    /// The first node of a function that can bear on a name. A walk need go no further back.
    pub fn first_mention(&self, start: FlowId, name: Name) -> FlowId {
        let first = self.may_mention(start, name.filter_bit()).then(|| self.first_mentions.get(&(start, name)));
        first.flatten().copied().unwrap_or(FlowId::NEVER)
    }

    /// Like `first_mention`, for a property, which a computed key may also name.
    pub fn first_property_mention(&self, start: FlowId, name: Name) -> FlowId {
        self.first_mention(start, name).min(self.first_mention(start, known::STAR))
    }
}
