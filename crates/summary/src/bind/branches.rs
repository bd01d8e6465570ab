//! The flow through expressions.

use super::Binder;
use crate::ImportStyle;
use crate::bind::graph::Label;
use crate::flow::Flow;
use jslint_tree::{BinaryOp, Flags, Kind, NodeId, UnaryOp, known};

/// The paths on which a test holds, and those on which it fails.
#[derive(Default)]
pub struct Outcomes {
    pub holds: Label,
    pub fails: Label,
}

impl Binder<'_> {
    pub(super) fn visit_test(&mut self, test: NodeId, parent: NodeId) -> Outcomes {
        let mut outcomes = Outcomes::default();
        self.branch(test, parent, &mut outcomes.holds, &mut outcomes.fails);
        outcomes
    }

    /// A logical operator or an optional chain whose value is used, and not tested.
    pub(super) fn visit_for_value(&mut self, node: NodeId) {
        let (before, first_new) = (self.flow, self.out.flow.nodes.len());
        let Outcomes { mut holds, fails } = self.visit_test(node, self.parent(node));
        holds.extend(&fails);
        self.flow = if self.has_effects_since(first_new) { self.join(holds) } else { before };
    }

    /// Without effects, the paths of an expression meet knowing just what they knew before it.
    fn has_effects_since(&self, first: usize) -> bool {
        self.out.flow.nodes[first..].iter().rev().any(|node| {
            node.start == self.start
                && matches!(node.flow, Flow::Assign { .. } | Flow::Mutation { .. } | Flow::Call { .. })
        })
    }

    fn branch(&mut self, node: NodeId, parent: NodeId, holds: &mut Label, fails: &mut Label) {
        if node.is_some() {
            self.out.tree.set_parent(node, parent);
        }
        match self.kind(node) {
            Kind::Paren { inner } => return self.branch(inner, node, holds, fails),
            Kind::Unary { op: UnaryOp::Not, operand } => return self.branch(operand, node, fails, holds),
            Kind::Binary { op, left, right } if op.is_logical() => {
                self.branch_on_left(node, op, left, holds, fails);
                return self.branch(right, node, holds, fails);
            }
            Kind::Assign { op: Some(op), target, value, ty } if op.is_logical() => {
                self.branch_on_left(node, op, target, holds, fails);
                self.visit(value, node);
                self.visit(ty, node);
                self.assign(target);
            }
            _ if self.has(node, Flags::IN_CHAIN) => self.visit_link(node, fails),
            _ => self.visit(node, parent),
        }
        holds.add(self.condition(node, true));
        fails.add(self.condition(node, false));
    }

    fn branch_on_left(&mut self, node: NodeId, op: BinaryOp, left: NodeId, holds: &mut Label, fails: &mut Label) {
        let mut to_right = Label::default();
        match op {
            BinaryOp::And => self.branch(left, node, &mut to_right, fails),
            _ => self.branch(left, node, holds, &mut to_right),
        }
        self.flow = self.join(to_right);
    }

    /// Visits a link of an optional chain and all before it. `skipped` gets the paths that cut the chain short.
    fn visit_link(&mut self, node: NodeId, skipped: &mut Label) {
        let kind = self.kind(node);
        let (Kind::Member { object, .. }
        | Kind::Index { object, .. }
        | Kind::Call { callee: object, .. }
        | Kind::NonNull { expression: object }) = kind
        else {
            return self.visit(node, self.parent(node));
        };
        self.record_flow(node);
        self.out.tree.set_parent(object, node);
        if self.has(object, Flags::IN_CHAIN) || matches!(self.kind(object), Kind::NonNull { .. }) {
            self.visit_link(object, skipped);
        } else {
            self.visit(object, node);
        }
        if self.has(node, Flags::OPTIONAL) {
            skipped.add(self.condition(object, false));
            self.flow = self.condition(object, true);
        }
        match kind {
            Kind::Index { index, .. } => self.visit(index, node),
            Kind::Call { type_args, args, .. } => {
                self.visit_list(type_args, node);
                self.visit_list(args, node);
                self.note_mutation(node, object);
            }
            _ => {}
        }
    }

    pub(super) fn visit_call(&mut self, node: NodeId) {
        let Kind::Call { callee, type_args, args } = self.kind(node) else { return };
        let runs_inline = matches!(self.kind(self.out.tree.skip_parens(callee)), Kind::Function { .. });
        if !runs_inline {
            self.visit(callee, node);
        }
        self.visit_list(type_args, node);
        self.visit_list(args, node);
        if runs_inline {
            self.visit(callee, node);
        }
        self.note_mutation(node, callee);
        if let Some(source) = self.required_module(node) {
            self.out.imports.push(ImportStyle::Require.with(source));
            self.out.is_commonjs |= !self.out.is_module;
        }
    }

    fn note_mutation(&mut self, node: NodeId, callee: NodeId) {
        match self.kind(callee) {
            Kind::Member { name: known::PUSH | known::UNSHIFT | known::SET | known::DELETE | known::CLEAR, .. } => {
                self.step(|before| Flow::Mutation { node, before });
            }
            Kind::Member { name: known::DEFINE_PROPERTY, .. } if self.is_js => self.member_assignments.push(node),
            _ => {}
        }
    }

    /// A call that stands alone may be an assertion.
    pub(super) fn note_standalone_call(&mut self, call: NodeId) {
        let Kind::Call { mut callee, .. } = self.kind(call) else { return };
        while let Kind::Member { object: inner, .. } | Kind::Paren { inner } = self.kind(callee) {
            callee = inner;
        }
        if matches!(self.kind(callee), Kind::Ident { .. } | Kind::This { .. }) {
            self.flow = self.after(self.flow, |before| Flow::Call { call, before });
        }
    }

    pub(super) fn visit_operator(&mut self, node: NodeId) {
        match self.kind(node) {
            Kind::Conditional { test, then, otherwise } => {
                let (before, first_new) = (self.flow, self.out.flow.nodes.len());
                let after = self.visit_either(node, test, then, otherwise);
                self.flow = if self.has_effects_since(first_new) { self.join(after) } else { before };
            }
            Kind::Binary { op: BinaryOp::Comma, left, right } => {
                for operand in [left, right] {
                    self.visit(operand, node);
                    self.note_standalone_call(operand);
                }
            }
            Kind::Assign { target, value, .. } if self.has(node, Flags::TARGET) => {
                self.visit(target, node);
                self.visit_default(value, node);
            }
            Kind::Assign { op, target, .. } => {
                self.visit_children(node);
                self.assign(target);
                if op.is_none() && matches!(self.kind(target), Kind::Member { .. } | Kind::Index { .. }) {
                    self.member_assignments.push(node);
                }
                if op.is_none() && matches!(self.kind(target), Kind::Index { .. }) {
                    self.step(|before| Flow::Mutation { node, before });
                }
            }
            Kind::Update { operand, .. } | Kind::Unary { op: UnaryOp::Delete, operand } => {
                self.visit(operand, node);
                self.assign(operand);
            }
            Kind::Yield { argument } => {
                self.visit(argument, node);
                self.out.flow.functions.entry(self.function).or_default().results.push(node);
            }
            _ => self.visit_children(node),
        }
    }

    /// Visits an `if` or a `?:`, and returns the paths out of it.
    pub(super) fn visit_either(&mut self, node: NodeId, test: NodeId, then: NodeId, otherwise: NodeId) -> Label {
        let (Outcomes { holds, fails }, mut after) = (self.visit_test(test, node), Label::default());
        for (entry, branch) in [(holds, then), (fails, otherwise)] {
            self.flow = self.join(entry);
            self.visit(branch, node);
            after.add(self.flow);
        }
        after
    }

    /// A default value may or may not be evaluated.
    pub(super) fn visit_default(&mut self, value: NodeId, parent: NodeId) {
        let mut after = Label::default();
        after.add(self.flow);
        self.visit(value, parent);
        after.add(self.flow);
        self.flow = self.join(after);
    }

    pub(super) fn assign(&mut self, node: NodeId) {
        match self.kind(node) {
            Kind::Ident { .. } | Kind::Member { .. } | Kind::Index { .. } => {
                self.step(|before| Flow::Assign { node, before })
            }
            Kind::Array { elements: parts } | Kind::Object { members: parts } => {
                self.items(parts).into_iter().for_each(|part| self.assign(part));
            }
            Kind::Property { value: inner, .. }
            | Kind::Spread { argument: inner }
            | Kind::Assign { target: inner, .. }
            | Kind::NonNull { expression: inner }
            | Kind::Paren { inner } => self.assign(inner),
            Kind::Cast { expression, .. } if self.has(node, Flags::FROM_DOC) => self.assign(expression),
            _ => {}
        }
    }
}
