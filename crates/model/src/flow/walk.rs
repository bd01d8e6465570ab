//! Walks the flow graph backwards from a use of a reference.

use super::Lowest;
use crate::checker::Checker;
use crate::flow::effects::Effect;
use crate::flow::reference::{Reference, Step, THIS};
use crate::node::Node;
use crate::types::Ty;
use crate::types::flags::TypeFlags;
use jslint_summary::{Flow, FlowGraph};
use jslint_tree::{FlowId, Form, Kind, Name, known};
use rustc_hash::FxHashMap;
use smallvec::smallvec;

/// A long run of shortcuts leaves an answer this often, so that later walks stop early.
const SHORTCUTS_PER_ANSWER: u32 = 16;

/// What holds of a reference before anything narrows it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Start<'p> {
    pub declared: Ty<'p>,
    /// Its type at the top of the function.
    pub initial: Ty<'p>,
    /// Whether what is known where a function expression is created still holds inside it.
    pub enters_closures: bool,
}

/// A flow node matters only if it mentions both ends of the path, or assigns to something along it.
#[derive(Clone, Copy)]
struct Filter {
    root: u64,
    rest: u64,
}

impl Filter {
    fn of(path: &[Step]) -> Filter {
        let root = if let Step::Root(name, _) = path[0] { name.filter_bit() } else { u64::MAX };
        let target = |step: &Step| match *step {
            Step::Root(name, _) | Step::Member(name) => name.target_bit(),
            _ => 0,
        };
        match *path {
            [Step::Root(..), .., Step::Member(last)] => {
                let ends = last.filter_bit() | known::STAR.filter_bit();
                Filter { root, rest: path.iter().map(target).fold(ends, |all, bit| all | bit) }
            }
            _ => Filter { root, rest: root },
        }
    }
}

pub(crate) struct Walk<'c, 'p> {
    pub checker: &'c Checker<'p>,
    /// Any node of the file.
    pub anchor: Node<'p>,
    pub graph: &'p FlowGraph,
    pub path: Reference,
    pub start: Start<'p>,
    filter: Filter,
    number: Option<u32>,
    /// The function being walked, and the first of its nodes that can matter.
    floor: (FlowId, FlowId),
    /// Answers that hold only inside the `finally` blocks being crossed, each with the open loop that it rests on.
    pub unsettled: FxHashMap<FlowId, (Ty<'p>, usize)>,
    /// The `finally` blocks being crossed, with the paths into each that count.
    pub finally: Vec<(FlowId, u32)>,
    pub alias_depth: u32,
}

pub(crate) fn flow_of(node: Node) -> FlowId {
    match node.kind() {
        Kind::Ident { flow, .. }
        | Kind::This { flow }
        | Kind::Member { flow, .. }
        | Kind::Index { flow, .. }
        | Kind::Return { flow, .. } => flow,
        _ => FlowId::NONE,
    }
}

impl<'p> Checker<'p> {
    /// The compiler's `getFlowTypeOfReference`.
    pub(crate) fn narrowed(&self, node: Node<'p>, start: Start<'p>) -> Ty<'p> {
        let (flow, graph) = (flow_of(node), &node.file.flow);
        if flow.is_none() || !start.declared.is_known() {
            return start.declared;
        }
        // Most names and members have not been tested or assigned.
        let first = match node.kind() {
            Kind::Member { name, .. } => graph.first_property_mention(graph.start_of(flow), name),
            Kind::Ident { symbol, .. } if symbol.is_some() => {
                // An assignment cannot narrow a type with one member, unless it is an array that evolves.
                let is_fixed = start.declared.is(TypeFlags::STRING | TypeFlags::NUMBER | TypeFlags::OBJECT)
                    && start.initial == start.declared
                    && start.declared.type_args() != [self.types.auto];
                let symbol = node.file.symbol(symbol);
                symbol.first_mention.filter(|_| symbol.is_tested || !is_fixed).unwrap_or(FlowId::NEVER)
            }
            _ => flow,
        };
        if first > flow {
            return start.initial;
        }
        self.reference_of(node).map_or(start.initial, |path| self.narrowed_at(node, path, start, flow))
    }

    pub(crate) fn narrowed_at(&self, anchor: Node<'p>, path: Reference, start: Start<'p>, flow: FlowId) -> Ty<'p> {
        let (ty, is_final) = self.watching_loops(|| Walk::new(self, anchor, path, start).at(flow));
        // `let found = undefined; found!.size` would be `never`, which helps nobody.
        let is_asserted = || {
            matches!(anchor.parent().kind(), Kind::NonNull { .. })
                && !ty.is(TypeFlags::NEVER)
                && self.non_nullish(ty).is(TypeFlags::NEVER)
        };
        match self.finish_evolving(ty) {
            ty if ty == self.types.unreachable || is_asserted() => start.declared,
            // Inside a loop that is still open, `never` may only mean "nothing yet".
            ty if ty.is(TypeFlags::NEVER) && !is_final => self.types.silent_never,
            ty => ty,
        }
    }

    /// What a constructor leaves in `this.name`. `None` if that is no more than `null` or `undefined`.
    pub(crate) fn type_after_constructor(&self, constructor: Node<'p>, name: Name) -> Option<Ty<'p>> {
        let exit = constructor.file.flow.function(constructor.id)?.exit;
        let initial = self.inherited_type(constructor, name).unwrap_or(self.types.undefined);
        let start = Start { declared: self.types.auto, initial, enters_closures: false };
        let ty = self.narrowed_at(constructor, smallvec![THIS, Step::Member(name)], start, exit);
        (!ty.every(|member| member.is(TypeFlags::NULLISH))).then(|| self.without_auto(ty))
    }

    /// The type of a parameter where a function returns a test, given how the test comes out.
    pub(crate) fn narrowed_by_result(
        &self,
        binding: Node<'p>,
        declared: Ty<'p>,
        initial: Ty<'p>,
        test: Node<'p>,
        holds: bool,
    ) -> Ty<'p> {
        let Some(path) = self.reference_of(binding) else { return declared };
        let mut walk = Walk::new(self, binding, path, Start { declared, initial, enters_closures: false });
        let before = Some(flow_of(test.parent())).filter(|flow| flow.is_some()).map_or(initial, |flow| walk.at(flow));
        walk.narrow(before, test, holds)
    }
}

impl<'c, 'p> Walk<'c, 'p> {
    fn new(checker: &'c Checker<'p>, anchor: Node<'p>, path: Reference, start: Start<'p>) -> Self {
        let filter = Filter::of(&path);
        let (unsettled, finally, floor) = (FxHashMap::default(), Vec::new(), (FlowId::NONE, FlowId::NONE));
        Walk {
            checker,
            anchor,
            graph: &anchor.file.flow,
            path,
            start,
            filter,
            number: None,
            floor,
            unsettled,
            finally,
            alias_depth: 0,
        }
    }

    #[inline]
    pub fn number(&mut self) -> u32 {
        self.number.unwrap_or_else(|| self.take_number())
    }

    #[inline(never)]
    fn take_number(&mut self) -> u32 {
        let state = &self.checker.flow;
        let next = || state.next_walk.replace(state.next_walk.get() + 1);
        *self.number.insert(state.walks.get_or((self.anchor.file.id, self.path.clone(), self.start), next))
    }

    /// Moves to the top of the function if nothing before this node bears on the reference.
    #[inline]
    fn skip_irrelevant(&mut self, id: FlowId) -> FlowId {
        let start = self.graph.start_of(id);
        if self.floor.0 != start {
            self.floor = (start, self.first_relevant(start));
        }
        if id < self.floor.1 { start } else { id }
    }

    #[inline(never)]
    fn first_relevant(&self, start: FlowId) -> FlowId {
        let Step::Root(name, symbol) = self.path[0] else { return FlowId::NONE };
        let mut first = self.anchor.file.first_mention(start, name, symbol);
        if let Some(&Step::Member(last)) = self.path.last() {
            first = first.max(self.graph.first_property_mention(start, last));
        }
        let declared = self.anchor.file.symbol(symbol).flow_floor;
        let counts = declared > first && self.start.initial == self.start.declared && self.is_declared_in(start);
        if counts { declared } else { first }
    }

    fn is_declared_in(&self, start: FlowId) -> bool {
        let (Flow::Start { node, .. }, Step::Root(_, symbol)) = (self.graph.get(start), self.path[0]) else {
            return false;
        };
        let declaration = self.anchor.file.symbol(symbol).declarations.first();
        declaration.is_some_and(|&id| self.anchor.at(node).span().contains(self.anchor.at(id).span()))
    }

    // The compiler's `getTypeAtFlowNode`.
    pub fn at(&mut self, mut id: FlowId) -> Ty<'p> {
        if self.checker.is_stack_low() || self.checker.spend_step() {
            return self.checker.types.too_complex;
        }
        let (mut first_shared, mut skipped, mut steps) = (None, 0u32, 0u32);
        let mut milestones = Vec::new();
        let (ty, is_final) = self.checker.watching_loops(|| {
            loop {
                id = self.skip_irrelevant(id);
                let flow = self.graph.get(id);
                let shortcut = self.shortcut(id, flow);
                skipped += u32::from(shortcut.is_some());

                let is_worth_keeping = shortcut.is_none() || skipped % SHORTCUTS_PER_ANSWER == 0;
                if is_worth_keeping && self.graph.is_shared(id) && !matches!(flow, Flow::Start { .. }) {
                    if let Some(known) = self.recall(id) {
                        return known;
                    }
                    first_shared = first_shared.or(Some(id));
                }
                steps += 1;
                if steps > SHORTCUTS_PER_ANSWER && id.0.is_multiple_of(SHORTCUTS_PER_ANSWER) {
                    if let Some(known) = self.recall(id) {
                        return known;
                    }
                    milestones.push(id);
                }
                match shortcut.map_or_else(|| self.step(id, flow), Err) {
                    Ok(ty) => return ty,
                    Err(before) => id = before,
                }
            }
        });
        // In straight code no node is shared, and each use would walk back to the top.
        if is_final && self.finally.is_empty() {
            milestones.into_iter().for_each(|id| self.checker.flow.answers.set((self.number(), id), ty));
        }
        match first_shared {
            Some(id) if is_final && self.finally.is_empty() => self.checker.flow.answers.set((self.number(), id), ty),
            Some(id) if self.finally.is_empty() => self.checker.flow.keep_for_now((self.number(), id), ty),
            Some(id) => drop(self.unsettled.insert(id, (ty, self.checker.flow.lowest_used.get().0))),
            None => {}
        }
        ty
    }

    #[inline]
    fn matters(&self, id: FlowId) -> bool {
        self.graph.may_mention(id, self.filter.root) && self.graph.may_mention(id, self.filter.rest)
    }

    /// The node to go on with, if all that lies between says nothing about the reference.
    fn shortcut(&self, id: FlowId, flow: Flow) -> Option<FlowId> {
        match flow {
            _ if self.matters(id) => None,
            Flow::Join { fork, .. } => Some(fork).filter(|fork| fork.is_some() && self.finally.is_empty()),
            Flow::Loop { label } => Some(self.graph.paths(label)[0]).filter(|_| self.finally.is_empty()),
            Flow::Condition { before, .. } | Flow::Assign { before, .. } | Flow::Mutation { before, .. } => {
                Some(before)
            }
            _ => None,
        }
    }

    fn recall(&mut self, id: FlowId) -> Option<Ty<'p>> {
        if let Some(&(ty, rests_on)) = self.unsettled.get(&id) {
            self.note_use(rests_on);
            return Some(ty);
        }
        let (state, key) = (&self.checker.flow, self.finally.is_empty().then(|| (self.number(), id))?);
        state.answers.get(&key).or_else(|| state.kept_for_now(key))
    }

    pub fn note_use(&self, open_loop: usize) {
        self.checker.flow.lowest_used.update(|lowest| Lowest(lowest.0.min(open_loop)));
    }

    /// The type at a node that has no shortcut, or else the node before it to go on with.
    fn step(&mut self, id: FlowId, flow: Flow) -> Result<Ty<'p>, FlowId> {
        let (checker, matters) = (self.checker, self.matters(id));
        match flow {
            Flow::Unreachable => Ok(checker.types.unreachable),
            Flow::Start { node, outer } => {
                // `if (name) items.map(() => name.length)`: a constant stays narrowed inside a callback.
                let keeps_root = self.path[0] != THIS || self.anchor.at(node).form() == Some(Form::Arrow);
                let goes_on = outer.is_some() && self.start.enters_closures && keeps_root && !self.is_declared_in(id);
                if goes_on { Err(outer) } else { Ok(self.start.initial) }
            }
            Flow::Join { label, .. } => {
                let label = self.finally.iter().rfind(|it| it.0 == id).map_or(label, |it| it.1);
                Ok(self.at_join(self.graph.paths(label)))
            }
            Flow::Loop { label } => match *self.graph.paths(label) {
                [only] => Err(only),
                _ => Ok(self.at_loop(id, self.graph.paths(label))),
            },
            // After `try { value = 1; } finally { close(); }`, only the path that did not throw goes on.
            Flow::Finally { target, label, before } => {
                self.finally.push((target, label));
                let outer = std::mem::take(&mut self.unsettled);
                let ty = self.at(before);
                self.unsettled = outer;
                self.finally.pop();
                Ok(ty)
            }
            Flow::Call { call, before } => match checker.effect_of(self.anchor.at(call)) {
                // `if (!user) fail();`
                Effect::NeverReturns => Ok(checker.types.unreachable),
                Effect::Nothing => Err(before),
                _ if !matters => Err(before),
                // `assertIsUser(value);`
                effect => Ok(self.narrowing(before, |this, ty| this.after_assertion(ty, this.anchor.at(call), effect))),
            },
            Flow::Cases { switch, from, count, before } if matters => Ok(self.narrowing(before, |this, ty| {
                this.narrow_by_cases(ty, this.anchor.at(switch), from as usize..from as usize + usize::from(count))
            })),
            Flow::Condition { test, holds, before } => {
                Ok(self.narrowing(before, |this, ty| this.narrow_by_test(ty, this.anchor.at(test), holds)))
            }
            Flow::Assign { node, before } => self.at_assignment(self.anchor.at(node), before).ok_or(before),
            Flow::Mutation { node, before } => self.at_mutation(self.anchor.at(node), before).ok_or(before),
            Flow::Cases { before, .. } => Err(before),
        }
    }

    fn narrowing(&mut self, before: FlowId, narrow: impl FnOnce(&mut Self, Ty<'p>) -> Ty<'p>) -> Ty<'p> {
        let ty = self.at(before);
        if ty.is(TypeFlags::NEVER | TypeFlags::NOT_KNOWN) {
            return ty;
        }
        let settled = self.checker.finish_evolving(ty);
        let narrowed = narrow(self, settled);
        if narrowed == settled { ty } else { narrowed }
    }
}
