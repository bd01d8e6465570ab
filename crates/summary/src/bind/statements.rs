//! The flow through statements.

use super::Binder;
use crate::bind::branches::Outcomes;
use crate::bind::graph::{Label, Target};
use crate::flow::Flow;
use jslint_tree::{FlowId, Kind, List, Name, NodeId};

impl Binder<'_> {
    /// Returns false if the node is no statement that bears on flow or scope.
    pub(super) fn visit_statement(&mut self, node: NodeId) -> bool {
        match self.kind(node) {
            Kind::Block { .. } | Kind::Catch { .. } => self.in_scope(node, false, |this| this.visit_children(node)),
            Kind::Statement { expression, ty } => {
                self.visit_children(node);
                self.note_standalone_call(expression);
                if ty.is_some() {
                    self.member_assignments.push(node);
                }
            }
            Kind::If { test, then, otherwise } => {
                let after = self.visit_either(node, test, then, otherwise);
                self.flow = self.join(after);
            }
            Kind::For { .. } | Kind::ForIn { .. } | Kind::ForOf { .. } | Kind::While { .. } | Kind::DoWhile { .. } => {
                self.in_scope(node, false, |this| this.visit_loop(node));
            }
            Kind::Return { value, .. } => {
                self.record_flow(node);
                self.visit(value, node);
                self.out.flow.functions.entry(self.function).or_default().results.push(node);
                let flow = std::mem::take(&mut self.flow);
                if let Some(returns) = &mut self.jumps.returns {
                    returns.add(flow);
                }
            }
            Kind::Throw { value } => {
                self.visit(value, node);
                self.flow = FlowId::NONE;
            }
            Kind::Break { label } => self.jump(label, false),
            Kind::Continue { label } => self.jump(label, true),
            Kind::Labeled { label, body } => self.in_breakable(label, |this| this.visit(body, node)),
            Kind::Switch { discriminant, cases } => {
                self.visit(discriminant, node);
                self.in_scope(node, false, |this| {
                    this.in_breakable(Name::default(), |this| this.visit_cases(node, discriminant, cases));
                });
            }
            Kind::Try { block, handler, finalizer } => self.visit_try(node, block, handler, finalizer),
            _ => return false,
        }
        true
    }

    fn in_breakable(&mut self, label: Name, visit: impl FnOnce(&mut Self)) {
        self.jumps.targets.push(Target { label, ..Target::default() });
        visit(self);
        let mut after = self.jumps.targets.pop().unwrap_or_default().breaks;
        after.add(self.flow);
        self.flow = self.join(after);
    }

    fn jump(&mut self, label: Name, continues: bool) {
        let (flow, targets) = (std::mem::take(&mut self.flow), &mut self.jumps.targets);
        let named = targets.iter().rposition(|it| it.label == label && (it.is_loop || !continues || label.is_some()));
        let Some(named) = named else { return };
        if !continues {
            targets[named].breaks.add(flow);
        } else if let Some(target) = targets[named..].iter_mut().find(|target| target.is_loop) {
            target.continues.add(flow);
        }
    }

    fn leave_innermost(&mut self, paths: &Label) {
        if let Some(target) = self.jumps.targets.last_mut() {
            target.breaks.extend(paths);
        }
    }

    fn visit_loop_body(&mut self, body: NodeId, node: NodeId) {
        self.visit(body, node);
        let mut next = self.jumps.targets.last_mut().map(|it| std::mem::take(&mut it.continues)).unwrap_or_default();
        next.add(self.flow);
        self.flow = self.join(next);
    }

    fn visit_loop_test(&mut self, test: NodeId, node: NodeId) {
        let Outcomes { holds, fails } = self.visit_test(test, node);
        self.leave_innermost(&fails);
        self.flow = self.join(holds);
    }

    fn visit_loop(&mut self, node: NodeId) {
        match self.kind(node) {
            Kind::For { init, test, rest } => {
                let [update, body] = self.out.tree.pair(rest);
                self.visit(init, node);
                self.in_loop(|this| {
                    this.visit_loop_test(test, node);
                    this.visit_loop_body(body, node);
                    this.visit(update, node);
                });
            }
            Kind::While { test, body } => self.in_loop(|this| {
                this.visit_loop_test(test, node);
                this.visit_loop_body(body, node);
            }),
            Kind::DoWhile { body, test } => self.in_loop(|this| {
                this.visit_loop_body(body, node);
                this.visit_loop_test(test, node);
            }),
            Kind::ForIn { left, right, body } | Kind::ForOf { left, right, body } => {
                self.visit(right, node);
                self.in_loop(|this| {
                    let mut finished = Label::default();
                    finished.add(this.flow);
                    this.leave_innermost(&finished);
                    this.visit(left, node);
                    this.assign(left);
                    this.visit_loop_body(body, node);
                });
            }
            _ => {}
        }
    }

    fn visit_cases(&mut self, switch: NodeId, discriminant: NodeId, cases: List) {
        let (entry, cases) = (std::mem::take(&mut self.flow), self.items(cases));
        let (mut from, mut has_default) = (0, false);
        for (index, &case) in cases.iter().enumerate() {
            let Kind::Case { test, body } = self.kind(case) else { continue };
            self.out.tree.set_parent(case, switch);
            has_default |= test.is_none();
            let fallthrough = std::mem::replace(&mut self.flow, entry);
            self.visit(test, case);
            self.flow = fallthrough;
            let count = (index as u32 + 1 - from) as u16;
            if body.is_none() && index + 1 < cases.len() && count < u16::MAX {
                continue;
            }
            let mut paths = Label::default();
            paths.add(self.after(entry, |before| Flow::Cases { switch, from, count, before }));
            paths.add(fallthrough);
            self.flow = self.join(paths);
            self.visit_list(body, case);
            from += u32::from(count);
        }
        if !has_default && discriminant.is_some() {
            let mut unmatched = Label::default();
            unmatched.add(self.after(entry, |before| Flow::Cases { switch, from: 0, count: 0, before }));
            self.leave_innermost(&unmatched);
        }
    }

    /// Starts to collect the points where an exception can arise, and returns those collected so far.
    fn restart_throws(&mut self) -> Option<Label> {
        let mut throws = Label::default();
        throws.add(self.flow);
        self.jumps.throws.replace(throws)
    }

    fn visit_try(&mut self, node: NodeId, block: NodeId, handler: NodeId, finalizer: NodeId) {
        let outer_returns = if finalizer.is_some() { self.jumps.returns.replace(Label::default()) } else { None };
        let outer_throws = self.restart_throws();
        let mut normal = Label::default();
        self.visit(block, node);
        normal.add(self.flow);
        if handler.is_some() {
            let throws = self.jumps.throws.take().unwrap_or_default();
            self.flow = self.join(throws);
            self.restart_throws();
            self.visit(handler, node);
            normal.add(self.flow);
        }
        let throws = std::mem::replace(&mut self.jumps.throws, outer_throws).unwrap_or_default();
        if finalizer.is_none() {
            if let Some(outer) = &mut self.jumps.throws {
                outer.extend(&throws);
            }
            self.flow = self.join(normal);
            return;
        }
        let returns = std::mem::replace(&mut self.jumps.returns, outer_returns).unwrap_or_default();
        let mut all = normal.clone();
        all.extend(&throws);
        all.extend(&returns);
        let target = self.join(all);
        self.flow = target;
        self.visit(finalizer, node);
        let [returns, throws, normal] = [returns, throws, normal].map(|paths| {
            if paths.0.is_empty() {
                return FlowId::NONE;
            }
            let label = self.store_label(paths);
            self.after(self.flow, |before| Flow::Finally { target, label, before })
        });
        for (outer, path) in [(&mut self.jumps.returns, returns), (&mut self.jumps.throws, throws)] {
            if let Some(outer) = outer {
                outer.add(path);
            }
        }
        self.flow = normal;
    }
}
