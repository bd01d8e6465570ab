//! Loops, jumps, `switch` and `try`.

use super::expressions::Fork;
use super::{Attempt, Builder, Ends, SegmentId, Target};
use crate::Shapes;
use crate::constants::Constant;
use jslint_model::{Node, Nodes, View};
use jslint_tree::{Flags, Name, Tag};

/// Each `finally` inside another doubles the work. Deeper ones are visited once, for all paths.
const MAX_COPIES: u32 = 5;

impl<'p> Builder<'_, 'p> {
    pub(super) fn visit(&mut self, node: Node<'p>) {
        let node = node.bare();
        let holder = node.parent();
        let is_statement = node.is(Tag::Case)
            || matches!(node.tag(), Tag::Block | Tag::Statement | Tag::Empty | Tag::Variables | Tag::Directive)
            || holder.lists_statements() && holder.test() != Some(node)
            || node.is_loop()
            || matches!(node.tag(), Tag::If | Tag::Switch | Tag::Try | Tag::Labeled | Tag::With | Tag::Debugger)
            || matches!(node.tag(), Tag::Return | Tag::Throw | Tag::Break | Tag::Continue);
        if !is_statement {
            return self.visit_expression(node);
        }
        // Nothing inside can be reached either.
        if self.current.is_some() {
            self.path.reached.insert(node.id);
            self.visit_statement(node);
            self.path.completed.extend(self.current.map(|_| node.id));
        }
    }

    fn visit_statement(&mut self, node: Node<'p>) {
        match node.plain() {
            View::Block { body } | View::Case { body, .. } => body.iter().for_each(|statement| self.visit(statement)),
            View::Statement { expression, .. } => {
                self.visit(expression);
                self.record(node);
                if (self.never_ends)(node) {
                    let end = self.current.take();
                    self.throw_from(end);
                }
            }
            View::If { test, then, otherwise } => self.visit_branches(test, then, otherwise),
            View::Return { value } => {
                let end = self.visit_exit(node, value);
                self.return_from(end);
            }
            View::Throw { value } => {
                let end = self.visit_exit(node, Some(value));
                self.throw_from(end);
            }
            View::Break { label } => self.visit_jump(node, label),
            View::Continue { label } => self.visit_jump(node, label),
            View::Labeled { label, body } => {
                let target = self.with_target(Target { label: Some(label), ..Target::default() }, |it| it.visit(body));
                self.join(target.breaks);
            }
            View::Switch { discriminant, cases } => self.visit_switch(node, discriminant, cases),
            View::Try { block, handler, finalizer } => self.visit_try(block, handler, finalizer),
            View::While { test, body } => self.visit_loop(node, Some(test), body, None),
            View::For { init, test, update, body } => {
                init.into_iter().for_each(|init| self.visit(init));
                self.visit_loop(node, test, body, update);
            }
            View::DoWhile { body, test } => self.visit_do_while(node, body, test),
            View::ForIn { left, right, body } | View::ForOf { left, right, body } => {
                self.visit(right);
                self.visit_iteration(node, left, body);
            }
            _ => self.visit_expression(node),
        }
    }

    fn visit_exit(&mut self, node: Node<'p>, value: Option<Node<'p>>) -> Option<SegmentId> {
        value.into_iter().for_each(|value| self.visit(value));
        self.record(node);
        self.current.take()
    }

    fn with_target(&mut self, target: Target, visit: impl FnOnce(&mut Self)) -> Target {
        self.targets.push(target);
        visit(self);
        self.targets.pop().unwrap_or_default()
    }

    fn visit_jump(&mut self, node: Node<'p>, label: Name) {
        let (end, is_break) = (self.visit_exit(node, None), node.is(Tag::Break));
        let position = match self.targets.iter().rposition(|target| label.is_some() && target.label == Some(label)) {
            // `continue outer` goes on with the loop that stands right after the label.
            Some(labelled) if !is_break => (labelled..self.targets.len()).find(|&inner| self.targets[inner].is_loop),
            Some(labelled) => Some(labelled),
            None => self.targets.iter().rposition(|target| target.is_loop || (is_break && target.label.is_none())),
        };
        if let Some(target) = position.map(|position| &mut self.targets[position]) {
            if is_break { &mut target.breaks } else { &mut target.continues }.extend(end);
        }
    }

    /// Leaves the current path where the body ends or continues, and returns those that break.
    fn visit_loop_body(&mut self, body: Node<'p>) -> Ends {
        let target = self.with_target(Target { is_loop: true, ..Target::default() }, |this| this.visit(body));
        self.join(target.continues);
        target.breaks
    }

    /// A loop's test counts as always true if it is missing, or a truthy literal.
    fn visit_loop_test(&mut self, test: Option<Node<'p>>) -> Fork {
        let is_truthy_literal = |test: Node| {
            test.is(Tag::Regex)
                || (!test.has(Flags::BACKTICKS) && Constant::of_literal(test).is_some_and(Constant::is_truthy))
        };
        match test.filter(|&test| !is_truthy_literal(test)) {
            Some(test) => self.visit_condition(test),
            None => Fork { truthy: self.current.take().into_iter().collect(), falsy: Ends::new() },
        }
    }

    fn loop_back(&mut self, node: Node, ends: impl IntoIterator<Item = SegmentId>, top: Option<SegmentId>) {
        for (end, top) in ends.into_iter().filter_map(|end| Some((end, top?))) {
            self.link(end, top);
            self.path.repeated.insert(node.id);
        }
    }

    fn visit_loop(&mut self, node: Node, test: Option<Node<'p>>, body: Node<'p>, update: Option<Node<'p>>) {
        self.join([]);
        let top = self.current;
        let fork = self.visit_loop_test(test);
        self.start_after(fork.truthy);
        let breaks = self.visit_loop_body(body);
        update.into_iter().for_each(|update| self.visit(update));
        self.loop_back(node, self.current, top);
        self.start_after(fork.falsy.into_iter().chain(breaks));
    }

    fn visit_do_while(&mut self, node: Node, body: Node<'p>, test: Node<'p>) {
        self.join([]);
        let top = self.current;
        let breaks = self.visit_loop_body(body);
        let fork = self.visit_loop_test(Some(test));
        self.loop_back(node, fork.truthy, top);
        self.start_after(fork.falsy.into_iter().chain(breaks));
    }

    fn visit_iteration(&mut self, node: Node, left: Node<'p>, body: Node<'p>) {
        self.join([]);
        let top = self.current;
        self.join([]);
        self.visit(left);
        let breaks = self.visit_loop_body(body);
        self.loop_back(node, self.current, top);
        self.start_after(top.into_iter().chain(breaks));
    }

    fn visit_switch(&mut self, node: Node<'p>, discriminant: Node<'p>, cases: Nodes<'p>) {
        self.visit(discriminant);
        let mut after_tests = Vec::with_capacity(cases.len());
        for case in cases.iter() {
            case.test().into_iter().for_each(|test| self.visit(test));
            after_tests.push(self.current);
            self.join([]);
        }
        let unmatched = self.current.take();
        let target = self.with_target(Target::default(), |this| {
            for (case, matched) in cases.iter().zip(after_tests) {
                this.join(if case.test().is_some() { matched } else { unmatched });
                this.visit(case);
            }
        });
        let always_matches = cases.iter().any(|case| case.test().is_none()) || (self.never_ends)(node);
        self.join(target.breaks.into_iter().chain(unmatched.filter(|_| !always_matches)));
    }

    fn attempt(&mut self, part: Node<'p>, has_finalizer: bool) -> Attempt {
        self.tries.push(Attempt { has_finalizer, ..Attempt::default() });
        self.visit(part);
        self.tries.pop().unwrap_or_default()
    }

    fn visit_try(&mut self, block: Node<'p>, handler: Option<Node<'p>>, finalizer: Option<Node<'p>>) {
        let mut leaving = self.attempt(block, finalizer.is_some());
        if let Some(handler) = handler {
            let after_block = self.current;
            self.join(std::mem::take(&mut leaving.throws));
            if finalizer.is_some() {
                let of_handler = self.attempt(handler, true);
                leaving.throws = of_handler.throws;
                leaving.returns.extend(of_handler.returns);
            } else {
                self.visit(handler);
            }
            self.join(after_block);
        }
        finalizer.into_iter().for_each(|finalizer| self.visit_finalizer(finalizer, &leaving));
    }

    fn visit_finalizer(&mut self, finalizer: Node<'p>, leaving: &Attempt) {
        let (going_on, is_copied) = (self.current, self.copies < MAX_COPIES);
        let entries = leaving.throws.iter().chain(&leaving.returns).copied();
        self.copies += 1;
        self.start_after(entries.chain(going_on.filter(|_| !is_copied)));
        self.visit(finalizer);
        let end = self.current;
        self.throw_from(end.filter(|_| !leaving.throws.is_empty()));
        self.return_from(end.filter(|_| !leaving.returns.is_empty()));
        self.start_after(if is_copied { going_on } else { going_on.and(end) });
        if is_copied {
            self.visit(finalizer);
        }
        self.copies -= 1;
    }
}
