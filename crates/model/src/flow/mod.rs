//! Narrowing: the type of a name or a member at one point of the flow graph.

pub(crate) mod assignments;
pub(crate) mod cases;
pub(crate) mod conditions;
pub(crate) mod destructured;
pub(crate) mod effects;
mod equality;
pub(crate) mod facts;
pub(crate) mod guards;
pub(crate) mod joins;
pub(crate) mod reference;
pub(crate) mod walk;

use crate::checker::Checker;
use crate::node::Node;
use crate::store::{FileTable, Memo, Stack, with_value};
use crate::types::Ty;
use jslint_project::FileId;
use jslint_tree::{FlowId, Name};
use reference::Reference;
use rustc_hash::FxHashMap;
use std::cell::{Cell, RefCell};
use walk::Start;

/// A loop whose paths back to the top are being followed, with the type found so far.
#[derive(Clone, Copy)]
struct OpenLoop<'p> {
    top: FlowId,
    walk: u32,
    so_far: Ty<'p>,
}

/// The position of the lowest open loop whose unfinished type has been used.
#[derive(Clone, Copy)]
struct Lowest(usize);

impl Default for Lowest {
    fn default() -> Lowest {
        Lowest(usize::MAX)
    }
}

/// By walk and node: the type, and the lowest open loop that it rests on.
type Provisional<'p> = FxHashMap<(u32, FlowId), (Ty<'p>, usize)>;

#[derive(Default)]
pub(crate) struct FlowState<'p> {
    /// Numbers the walks that must give the same answers.
    walks: Memo<(FileId, Reference, Start<'p>), u32>,
    answers: Memo<(u32, FlowId), Ty<'p>>,
    next_walk: Cell<u32>,
    open_loops: Stack<OpenLoop<'p>>,
    /// For each open loop, the answers that hold until it ends.
    provisional: RefCell<Vec<Provisional<'p>>>,
    /// Loops below this position are hidden.
    loop_floor: Cell<usize>,
    lowest_used: Cell<Lowest>,
    reachable: FileTable<bool>,
    /// The calls that do nothing to the flow, which is most of them.
    plain_calls: FileTable<()>,
    effects: Memo<Node<'p>, effects::Effect<'p>>,
    open_effects: Stack<Node<'p>>,
    case_types: Memo<Node<'p>, &'p [Ty<'p>]>,
    /// The members of a union that have a literal in a property; with no literal, whether that is indexed.
    keyed_members: Memo<(Ty<'p>, Name, Option<Ty<'p>>), Option<Ty<'p>>>,
}

impl<'p> FlowState<'p> {
    fn inside_loop<R>(&self, open: OpenLoop<'p>, run: impl FnOnce() -> R) -> R {
        self.provisional.borrow_mut().push(FxHashMap::default());
        let result = self.open_loops.with(open, run);
        self.provisional.borrow_mut().pop();
        result
    }

    /// Keeps what has just been worked out from a loop's unfinished type, for every walk until that type changes.
    fn keep_for_now(&self, key: (u32, FlowId), ty: Ty<'p>) {
        if let Some(answers) = self.provisional.borrow_mut().last_mut() {
            answers.insert(key, (ty, self.lowest_used.get().0));
        }
    }

    fn kept_for_now(&self, key: (u32, FlowId)) -> Option<Ty<'p>> {
        let (all, floor) = (self.provisional.borrow(), self.loop_floor.get());
        let mut kept = all.get(floor..)?.iter().rev().filter_map(|answers| answers.get(&key));
        let &(ty, rests_on) = kept.find(|(_, rests_on)| *rests_on >= floor)?;
        self.lowest_used.update(|lowest| Lowest(lowest.0.min(rests_on)));
        Some(ty)
    }

    pub fn forget_walks(&self) {
        if self.answers.len() > 0 {
            self.walks.clear();
            self.answers.clear();
        }
    }
}

impl Checker<'_> {
    /// Runs something whose result is kept, and so must not see any loop's unfinished type.
    pub(crate) fn outside_loops<R>(&self, run: impl FnOnce() -> R) -> R {
        with_value(&self.flow.loop_floor, self.flow.open_loops.len(), run)
    }

    /// Also says whether the result is final, or rests on the unfinished type of a loop that is still open.
    #[inline(always)]
    pub(crate) fn watching_loops<R>(&self, run: impl FnOnce() -> R) -> (R, bool) {
        let outer = self.flow.lowest_used.take();
        let result = run();
        let used = self.flow.lowest_used.get().0;
        let is_final = used == usize::MAX || used >= self.flow.open_loops.len();
        self.flow.lowest_used.set(if is_final { outer } else { Lowest(outer.0.min(used)) });
        (result, is_final)
    }
}
