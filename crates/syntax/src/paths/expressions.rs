//! The choices inside expressions and patterns.

use super::{Builder, Ends};
use crate::{Shapes, Written};
use jslint_model::{Node, View};
use jslint_tree::{BinaryOp, Flags, Tag};

/// Where the paths stand after a condition.
#[derive(Default)]
pub(super) struct Fork {
    pub truthy: Ends,
    pub falsy: Ends,
}

impl<'p> Builder<'_, 'p> {
    pub(super) fn visit_expression(&mut self, node: Node<'p>) {
        match node.plain() {
            View::Null | View::Bool { .. } | View::Number { .. } | View::String { .. } | View::Key { .. } => return,
            View::Interface { .. } | View::TypeAlias { .. } => return,
            View::Binary { op, .. } if op.is_logical() => {
                let Fork { truthy, falsy } = self.visit_condition(node);
                self.start_after(truthy.into_iter().chain(falsy));
            }
            View::Conditional { test, then, otherwise } => self.visit_branches(test, then, Some(otherwise)),
            View::Assign { op: Some(op), target, value, .. } if op.is_logical() => {
                self.visit(target);
                self.visit_maybe(value);
            }
            // In a pattern, it gives a default.
            View::Assign { target, value, .. } if node.has(Flags::TARGET) => {
                self.visit_maybe(value);
                self.visit(target);
            }
            View::Param { init, target, .. } => self.visit_part_of_pattern(None, init, target),
            View::Element { key, init, target } => self.visit_part_of_pattern(key, init, target),
            View::Variable { init, target, .. } => init.into_iter().chain([target]).for_each(|part| self.visit(part)),
            View::Member { .. } | View::Index { .. } | View::Call { .. } | View::New { .. } => {
                let mut skipping = Ends::new();
                self.visit_link(node, &mut skipping);
                return if !skipping.is_empty() {
                    self.join(skipping)
                };
            }
            View::Cast { expression, .. }
            | View::Satisfies { expression, .. }
            | View::Instantiation { expression, .. } => self.visit(expression),
            View::Function { name, .. } => {
                name.filter(|key| key.is(Tag::ComputedKey)).into_iter().for_each(|key| self.visit(key))
            }
            View::Class { .. } => node.base().into_iter().chain(node.members()).for_each(|part| self.visit(part)),
            // A field's value is a path of its own.
            View::Property { key, .. } if node.parent().is(Tag::Class) => self.visit(key),
            _ => node.children().into_iter().filter(|it| !it.bare().has(Flags::FROM_DOC)).for_each(|it| self.visit(it)),
        }
        self.record(node);
        if matches!(node.tag(), Tag::Ident | Tag::ImportCall | Tag::Yield) {
            self.may_throw();
        }
    }

    fn visit_part_of_pattern(&mut self, key: Option<Node<'p>>, default: Option<Node<'p>>, target: Node<'p>) {
        key.into_iter().for_each(|key| self.visit(key));
        default.into_iter().for_each(|default| self.visit_maybe(default));
        self.visit(target);
    }

    fn visit_maybe(&mut self, node: Node<'p>) {
        let skipping = self.current;
        self.join([]);
        self.visit(node);
        self.join(skipping);
    }

    /// `skipping` gains the paths that a `?.` takes to the end of the chain.
    fn visit_link(&mut self, link: Node<'p>, skipping: &mut Ends) {
        let Some(operand) = link.object().or(link.callee()) else { return self.visit(link) };
        match operand.has(Flags::IN_CHAIN) {
            true => self.visit_link(operand, skipping),
            false => self.visit(operand),
        }
        if link.has(Flags::OPTIONAL) {
            skipping.extend(self.current);
            self.join([]);
        }
        match link.view() {
            View::Index { index, .. } => self.visit(index),
            View::Call { args, .. } | View::New { args, .. } => args.iter().for_each(|argument| self.visit(argument)),
            _ => {}
        }
        // A call that throws has not happened.
        self.may_throw();
        self.record(link);
    }

    /// Leaves no current path: each is in the fork.
    pub(super) fn visit_condition(&mut self, test: Node<'p>) -> Fork {
        let (op, left, right) = match test.plain() {
            View::Binary { op, left, right } if op.is_logical() => (op, left, right),
            _ => {
                self.visit(test);
                let ends = Ends::from_iter(self.current.take());
                return Fork { truthy: ends.clone(), falsy: ends };
            }
        };
        let first = self.visit_condition(left);
        let (going_on, mut decided) = match op {
            BinaryOp::And => (first.truthy, Fork { falsy: first.falsy, ..Fork::default() }),
            BinaryOp::Or => (first.falsy, Fork { truthy: first.truthy, ..Fork::default() }),
            _ => (first.falsy.clone(), first),
        };
        self.start_after(going_on);
        let second = self.visit_condition(right);
        decided.truthy.extend(second.truthy);
        decided.falsy.extend(second.falsy);
        decided
    }

    pub(super) fn visit_branches(&mut self, test: Node<'p>, then: Node<'p>, otherwise: Option<Node<'p>>) {
        let fork = self.visit_condition(test);
        self.start_after(fork.truthy);
        self.visit(then);
        let after_then = self.current;
        self.start_after(fork.falsy);
        otherwise.into_iter().for_each(|otherwise| self.visit(otherwise));
        self.join(after_then);
    }
}
