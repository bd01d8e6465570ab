//! Code paths with ESLint's meaning: the ways through one function, by syntax alone.
//!
//! The checker's flow graph differs. Here both branches of `if (false)` can run, and `while (1)` never ends.

mod expressions;
mod statements;

use crate::Shapes;
use jslint_model::{Node, View};
use jslint_tree::{Name, NodeId, Tag};
use rustc_hash::FxHashSet;
use smallvec::SmallVec;

/// The position of a segment in its path.
pub type SegmentId = usize;

/// Code that runs from its start to its end with no choice on the way.
#[derive(Debug, Default)]
pub struct Segment {
    /// In the order in which they finish. Literals and types are left out.
    pub nodes: Vec<NodeId>,
    pub previous: SmallVec<[SegmentId; 2]>,
    pub next: SmallVec<[SegmentId; 2]>,
}

/// The ways through a function, a file, or the value of a field. It holds only code that can be reached. A `finally`
/// block is in it twice: for the paths that go on after it, and for those that leave through it.
#[derive(Debug, Default)]
pub struct CodePath {
    /// The first is where it starts.
    pub segments: Vec<Segment>,
    /// Those that end in a `return`, or at the end of the body.
    pub returning: Vec<SegmentId>,
    runs_off_end: bool,
    reached: FxHashSet<NodeId>,
    completed: FxHashSet<NodeId>,
    repeated: FxHashSet<NodeId>,
}

impl CodePath {
    /// `never_ends` is asked about each statement that is an expression or a `switch` with no `default`. With types,
    /// it can say that the call never returns, or that some case always matches.
    pub fn of<'p>(owner: Node<'p>, never_ends: &dyn Fn(Node<'p>) -> bool) -> CodePath {
        let path = CodePath { segments: vec![Segment::default()], ..CodePath::default() };
        let mut builder =
            Builder { path, current: Some(0), targets: Vec::new(), tries: Vec::new(), copies: 0, never_ends };
        match owner.plain() {
            View::Function { body, .. } => owner.params().iter().chain(body).for_each(|part| builder.visit(part)),
            View::File { .. } => owner.statements().for_each(|statement| builder.visit(statement)),
            _ => builder.visit(owner),
        }
        builder.path.runs_off_end = builder.current.is_some();
        builder.path.returning.extend(builder.current);
        builder.path
    }

    /// The function, the file or the field's value whose path a node is in.
    pub fn owner_of(node: Node<'_>) -> Node<'_> {
        let mut inner = node;
        for outer in node.ancestors() {
            match outer.view() {
                View::Function { name, .. } if name != Some(inner) => return outer,
                View::Property { value, .. } if value == Some(inner) && outer.parent().is(Tag::Class) => return inner,
                _ => inner = outer,
            }
        }
        inner
    }

    /// Whether a statement or a `case` can start.
    pub fn reaches(&self, statement: Node) -> bool {
        self.reached.contains(&statement.id)
    }

    /// Whether control can run off the end of a statement or a `case`, and on to what follows.
    pub fn completes(&self, statement: Node) -> bool {
        self.completed.contains(&statement.id)
    }

    /// Whether a loop can come round a second time.
    pub fn repeats(&self, statement: Node) -> bool {
        self.repeated.contains(&statement.id)
    }

    /// Whether control can run off the end of the body.
    pub fn runs_off_end(&self) -> bool {
        self.runs_off_end
    }
}

/// The segments that will meet at a point not yet reached.
type Ends = SmallVec<[SegmentId; 4]>;

/// A statement that `break` or `continue` can leave.
#[derive(Default)]
struct Target {
    /// `None` for a loop or a `switch`.
    label: Option<Name>,
    is_loop: bool,
    breaks: Ends,
    continues: Ends,
}

/// A `try` whose block or handler is being visited.
#[derive(Default)]
struct Attempt {
    has_finalizer: bool,
    throws: Ends,
    returns: Ends,
}

struct Builder<'a, 'p> {
    path: CodePath,
    /// `None` in code that cannot be reached.
    current: Option<SegmentId>,
    targets: Vec<Target>,
    tries: Vec<Attempt>,
    /// How many `finally` blocks around this point are visited twice.
    copies: u32,
    never_ends: &'a dyn Fn(Node<'p>) -> bool,
}

impl Builder<'_, '_> {
    fn link(&mut self, from: SegmentId, to: SegmentId) {
        self.path.segments[from].next.push(to);
        self.path.segments[to].previous.push(from);
    }

    /// Goes on in a new segment that follows these.
    fn start_after(&mut self, ends: impl IntoIterator<Item = SegmentId>) {
        let (next, ends) = (self.path.segments.len(), Ends::from_iter(ends));
        self.current = (!ends.is_empty()).then_some(next);
        self.path.segments.extend(self.current.map(|_| Segment::default()));
        ends.into_iter().for_each(|end| self.link(end, next));
    }

    /// Goes on where the current path and these meet.
    fn join(&mut self, others: impl IntoIterator<Item = SegmentId>) {
        self.start_after(others.into_iter().chain(self.current));
    }

    fn record(&mut self, node: Node) {
        if let Some(current) = self.current {
            self.path.segments[current].nodes.push(node.id);
        }
    }

    fn throw_from(&mut self, end: Option<SegmentId>) {
        if let Some(attempt) = self.tries.last_mut() {
            attempt.throws.extend(end);
        }
    }

    fn return_from(&mut self, end: Option<SegmentId>) {
        match self.tries.iter_mut().rfind(|attempt| attempt.has_finalizer) {
            Some(attempt) => attempt.returns.extend(end),
            None => self.path.returning.extend(end),
        }
    }

    /// Only the first thing in a `try` that may throw gets a way out. Later ones would add no fact that rules use.
    fn may_throw(&mut self) {
        if self.current.is_some() && self.tries.last().is_some_and(|attempt| attempt.throws.is_empty()) {
            self.throw_from(self.current);
            self.join([]);
        }
    }
}
