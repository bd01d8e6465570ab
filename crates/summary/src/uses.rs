//! The names of a file, by the symbol that they refer to.

use crate::Summary;
use jslint_tree::{Kind, NodeId, SymbolId};

#[derive(Debug)]
pub(crate) struct Uses {
    names: Vec<NodeId>,
    /// Where each symbol's names start, and last where they all end.
    starts: Vec<u32>,
}

impl Uses {
    fn of(file: &Summary) -> Uses {
        let resolved = |id| match file.tree.kind(id) {
            Kind::Ident { symbol, .. } if symbol.is_some() => Some((symbol, id)),
            _ => None,
        };
        let outside = file.component.iter().flat_map(|component| &component.outside_uses).copied();
        let mut all = Vec::with_capacity(file.tree.size() / 4);
        file.nodes().chain(outside).filter_map(resolved).for_each(|pair| all.push(pair));

        // A counting sort: each entry first marks the end of its symbol's names, and moves down as they are filled in.
        let mut starts = vec![0; file.symbols().len() + 1];
        all.iter().for_each(|(symbol, _)| starts[symbol.index()] += 1);
        (1..starts.len()).for_each(|at| starts[at] += starts[at - 1]);
        let mut names = vec![NodeId::NONE; all.len()];
        for &(symbol, name) in all.iter().rev() {
            starts[symbol.index()] -= 1;
            names[starts[symbol.index()] as usize] = name;
        }
        Uses { names, starts }
    }
}

impl Summary {
    /// The names in this file that refer to a symbol. One in a component's markup has no parent.
    pub fn uses_of(&self, symbol: SymbolId) -> impl Iterator<Item = NodeId> {
        let Uses { names, starts } = self.uses.get_or_init(|| Uses::of(self));
        names[starts[symbol.index()] as usize..starts[symbol.index() + 1] as usize].iter().copied()
    }
}
