//! Records which names each flow node can bear on, so that narrowing skips the rest.

use super::Binder;
use crate::flow::Flow;
use crate::{Summary, SymbolFlags};
use jslint_tree::{Kind, Name, NodeId, SymbolId, known};

/// As deep as narrowing follows conditions that are stored in constants.
const MAX_ALIASES: u32 = 5;

impl Binder<'_> {
    pub(super) fn index_mentions(&mut self) {
        let mut names = Vec::new();
        for index in 1..self.out.flow.nodes.len() {
            let (node, earliest) = (self.out.flow.nodes[index], self.earliest[index]);
            let mut mentions = Mentions { file: self.out, names: &mut names };
            match (node.flow, self.out.flow.nodes[index - 1]) {
                // The two outcomes of a test follow each other.
                (Flow::Condition { test, .. }, last) if matches!(last.flow, Flow::Condition { test: it, .. } if it == test) =>
                {
                    self.out.flow.nodes[index].names = last.names;
                    continue;
                }
                (Flow::Assign { node, .. }, _) => mentions.of_assignment(node),
                (Flow::Condition { test: node, .. } | Flow::Call { call: node, .. }, _) => mentions.of(node, 0),
                (Flow::Mutation { node, .. }, _) => mentions.of(node, MAX_ALIASES),
                (Flow::Cases { switch, .. }, _) => mentions.of_switch(switch),
                _ => continue,
            }
            // An assignment lists its target first.
            let target = names.first().filter(|_| matches!(node.flow, Flow::Assign { .. }));
            let mut bits = target.map_or(0, |(name, _)| name.target_bit());
            for (name, symbol) in names.drain(..) {
                bits |= name.filter_bit();
                let first = match symbol {
                    SymbolId::NONE => self.out.flow.first_mentions.entry((node.start, name)).or_insert(earliest),
                    _ => {
                        let symbol = &mut self.out.symbols[symbol.index()];
                        symbol.is_tested |= !matches!(node.flow, Flow::Assign { .. });
                        symbol.first_mention.get_or_insert(earliest)
                    }
                };
                *first = earliest.min(*first);
            }
            self.out.flow.nodes[index].names = bits;
            self.out.flow.nodes[node.start.index()].names |= bits;
        }
    }
}

struct Mentions<'a> {
    file: &'a Summary,
    names: &'a mut Vec<(Name, SymbolId)>,
}

impl Mentions<'_> {
    fn add(&mut self, name: Name) {
        self.names.push((name, SymbolId::NONE));
    }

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
            Kind::Binding { name, symbol } => self.names.push((name, symbol)),
            // `"lid" in box` bears on `box.lid`.
            Kind::Binary { op: jslint_tree::BinaryOp::In, left, right }
                if let Kind::String { value } = tree.kind(left) =>
            {
                self.add(value);
                self.of(right, aliases);
            }
            Kind::This { .. } | Kind::Super => self.add(known::THIS),
            Kind::ImportMeta => self.add(known::IMPORT_META),
            Kind::Ident { name, symbol, .. } => {
                self.names.push((name, symbol));
                let symbol = self.file.symbol(symbol);
                if aliases < MAX_ALIASES && symbol.flags.contains(SymbolFlags::CONST) {
                    self.of_constant(symbol.declarations[0], aliases + 1);
                }
            }
            Kind::Member { object, name, .. } => {
                self.add(name);
                self.of(object, aliases);
            }
            Kind::Index { object, index, .. } => {
                self.add(match tree.kind(index) {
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
            Kind::Binary { op, left, right } if !op.computes() && !op.is_ordering() => {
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
