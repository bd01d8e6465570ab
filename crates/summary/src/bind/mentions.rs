//! Records which names each flow node can bear on, so that narrowing skips the rest.

use super::Binder;
use crate::flow::Flow;
use crate::{Summary, SymbolFlags};
use jslint_tree::{BinaryOp, Kind, Name, NodeId, known};

/// As deep as narrowing follows conditions that are stored in constants.
const MAX_ALIASES: u32 = 5;

impl Binder<'_> {
    pub(super) fn index_mentions(&mut self) {
        let mut names = Vec::new();
        self.out.flow.first_mentions.reserve(self.out.flow.nodes.len() / 4);
        for index in 1..self.out.flow.nodes.len() {
            let node = self.out.flow.nodes[index];
            let mut mentions = Mentions { file: self.out, names: &mut names };
            match node.flow {
                Flow::Assign { node, .. } => mentions.of_assignment(node),
                Flow::Condition { test: node, .. } | Flow::Call { call: node, .. } => mentions.of(node, 0),
                Flow::Mutation { node, .. } => mentions.of(node, MAX_ALIASES),
                Flow::Cases { switch, .. } => mentions.of_switch(switch),
                _ => continue,
            }
            for name in names.drain(..) {
                self.out.flow.nodes[index].names |= name.filter_bit();
                self.out.flow.nodes[node.start.index()].names |= name.filter_bit();
                let first = self.out.flow.first_mentions.entry((node.start, name)).or_insert(node.earliest);
                *first = node.earliest.min(*first);
            }
        }
    }
}

struct Mentions<'a> {
    file: &'a Summary,
    names: &'a mut Vec<Name>,
}

impl Mentions<'_> {
    fn of_assignment(&mut self, node: NodeId) {
        let tree = &self.file.tree;
        match tree.kind(node) {
            Kind::Variable { target, .. } | Kind::Element { target, .. } => {
                self.of(target, MAX_ALIASES);
                // Inside `for (const key in object)`, the object is not nullish.
                if let Kind::ForIn { right, .. } = tree.kind(tree.parent(tree.parent(node))) {
                    self.of(right, MAX_ALIASES);
                }
            }
            _ => self.of(node, MAX_ALIASES),
        }
    }

    fn of_switch(&mut self, switch: NodeId) {
        let tree = &self.file.tree;
        let Kind::Switch { discriminant, cases } = tree.kind(switch) else { return };
        self.of(discriminant, 0);
        if tree.kind(tree.skip_parens(discriminant)) != (Kind::Bool { value: true }) {
            return;
        }
        for &case in tree.list(cases) {
            if let Kind::Case { test, .. } = tree.kind(case) {
                self.of(test, 0);
            }
        }
    }

    fn of(&mut self, node: NodeId, aliases: u32) {
        let tree = &self.file.tree;
        match tree.kind(node) {
            Kind::Binding { name, .. } => self.names.push(name),
            Kind::This { .. } | Kind::Super => self.names.push(known::THIS),
            Kind::ImportMeta => self.names.push(known::IMPORT_META),
            Kind::Ident { name, symbol, .. } => {
                self.names.push(name);
                let symbol = self.file.symbol(symbol);
                if aliases < MAX_ALIASES && symbol.flags.contains(SymbolFlags::CONST) {
                    self.of_constant(symbol.declarations[0], aliases + 1);
                }
            }
            Kind::Member { object, name, .. } => {
                self.names.push(name);
                self.of(object, aliases);
            }
            Kind::Index { object, index, .. } => {
                self.names.push(match tree.kind(index) {
                    Kind::String { value } => value,
                    _ => known::STAR,
                });
                self.of(object, aliases);
            }
            Kind::Call { callee, args, .. } => {
                if let Kind::Member { object, .. } = tree.kind(callee) {
                    self.of(object, aliases);
                }
                tree.list(args).iter().for_each(|&arg| self.of(arg, aliases));
            }
            Kind::Binary { op, left, right } if op != BinaryOp::Add && op != BinaryOp::Arithmetic => {
                self.of(left, aliases);
                self.of(right, aliases);
            }
            Kind::Assign { target, value, .. } => {
                self.of(target, aliases);
                self.of(value, aliases);
            }
            Kind::Paren { inner }
            | Kind::NonNull { expression: inner }
            | Kind::Cast { expression: inner, .. }
            | Kind::Satisfies { expression: inner, .. }
            | Kind::Unary { operand: inner, .. } => self.of(inner, aliases),
            _ => {}
        }
    }

    fn of_constant(&mut self, mut declaration: NodeId, aliases: u32) {
        let tree = &self.file.tree;
        if let Kind::Element { .. } = tree.kind(declaration) {
            declaration = tree.parent(tree.parent(declaration));
        }
        if let Kind::Variable { ty: NodeId::NONE, init, .. } = tree.kind(declaration) {
            self.of(init, aliases);
        }
    }
}
