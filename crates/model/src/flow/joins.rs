//! The type of a reference where paths meet.

use super::OpenLoop;
use crate::flow::effects::Effect;
use crate::flow::walk::Walk;
use crate::node::Node;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use crate::types::{Data, Ty, Types};
use jslint_summary::Flow;
use jslint_tree::{FlowId, Kind};
use smallvec::{SmallVec, smallvec};

impl<'p> Walk<'_, 'p> {
    /// The compiler's `getTypeAtFlowBranchLabel`.
    pub(super) fn at_join(&mut self, paths: &[FlowId]) -> Ty<'p> {
        let (checker, mut types) = (self.checker, Types::new());
        let mut doubtful = SmallVec::<[FlowId; 2]>::new();
        for &path in paths {
            // These paths may never be taken, which is only worth finding out if they add something.
            let may_not_exist = match self.graph.get(path) {
                Flow::Cases { count: 0, .. } => true,
                Flow::Call { call, .. } => matches!(checker.effect_of(self.anchor.at(call)), Effect::NotKnown(_)),
                _ => false,
            };
            if may_not_exist {
                doubtful.push(path);
                continue;
            }
            let ty = self.at(path);
            if ty == self.start.declared && ty == self.start.initial {
                return ty;
            }
            types.push(ty);
        }
        for path in doubtful {
            let ty = self.at(path);
            match self.graph.get(path) {
                _ if checker.is_subset(ty, checker.union(&types)) => {}
                Flow::Cases { switch, .. } if checker.is_exhaustive(self.anchor.at(switch)) => {}
                // `if (!user) bail(); user.name`, where `bail` comes from a package that is missing.
                Flow::Call { call, .. }
                    if !types.is_empty()
                        && (ty.may_be(TypeFlags::NULLISH) || takes_only_text(self.anchor.at(call))) =>
                {
                    return checker.not_known(Reason::MayNeverReturn);
                }
                _ => types.push(ty),
            }
        }
        self.meet(&types)
    }

    /// The compiler's `getTypeAtFlowLoopLabel`. A walk that comes round to the top again gets the type so far.
    pub(super) fn at_loop(&mut self, top: FlowId, paths: &[FlowId]) -> Ty<'p> {
        let (state, walk) = (&self.checker.flow, self.number());
        if let Some((position, open)) =
            state.open_loops.find(state.loop_floor.get(), |open| (open.top, open.walk) == (top, walk))
        {
            self.note_use(position);
            return open.so_far;
        }
        if let Some(known) = state.answers.get(&(walk, top)).or_else(|| state.kept_for_now((walk, top))) {
            return known;
        }
        let (ty, is_final) = self.checker.watching_loops(|| {
            let mut types: Types = smallvec![self.at(paths[0])];
            for &path in &paths[1..] {
                if types.contains(&self.start.declared) {
                    break;
                }
                let (open, outer) =
                    (OpenLoop { top, walk, so_far: self.meet(&types) }, std::mem::take(&mut self.unsettled));
                types.push(state.inside_loop(open, || self.at(path)));
                self.unsettled = outer;
            }
            self.meet(&types)
        });
        match (self.finally.is_empty(), is_final) {
            (true, true) => return state.answers.settle((walk, top), ty),
            (true, false) => state.keep_for_now((walk, top), ty),
            (false, _) => {}
        }
        ty
    }

    /// The type where paths with these types come together.
    fn meet(&self, types: &[Ty<'p>]) -> Ty<'p> {
        let checker = self.checker;
        if let [first, rest @ ..] = types
            && rest.iter().all(|ty| ty == first)
            && (*first == self.start.initial || !first.is(TypeFlags::UNION))
        {
            return *first;
        }
        let element = |ty: &Ty<'p>| if let Data::Evolving(element) = ty.data { Some(element) } else { None };
        // `const items = []; if (flag) items.push(1); else items.push("a");`
        if let Some(elements) = types
            .iter()
            .filter(|ty| !ty.is(TypeFlags::NEVER))
            .map(element)
            .collect::<Option<Types>>()
            .filter(|it| !it.is_empty())
        {
            return checker.evolving(checker.union(&elements));
        }
        if types.iter().all(|&ty| ty == checker.types.unreachable) {
            return checker.types.unreachable;
        }
        let types: Types = types.iter().map(|&ty| checker.finish_evolving(ty)).collect();
        let has_new_members = types.iter().any(|&ty| !checker.is_subset(ty, self.start.initial));
        let union = if has_new_members { checker.subtype_union(&types) } else { checker.union(&types) };
        // After `if (value === null) {}`, an `unknown` is whole again.
        if self.start.declared.is(TypeFlags::UNKNOWN) && checker.is_subset(checker.unknown_union(), union) {
            checker.types.unknown
        } else {
            union
        }
    }
}

/// Whether a call looks like `fail("why")`.
fn takes_only_text(call: Node) -> bool {
    call.invocation().is_some_and(|(_, args)| {
        args.iter().all(|argument| matches!(argument.kind(), Kind::String { .. } | Kind::Template { .. }))
    })
}
