//! What a module adds to others with its `declare module` blocks.

use crate::File;
use jslint_summary::Language;
use jslint_tree::{Kind, NodeId};
use rustc_hash::FxHashSet;
use std::hash::{DefaultHasher, Hash, Hasher};

impl File {
    /// A hash of all that files can see of it without importing it: those blocks, and the statements that they name.
    /// `None` if it declares globals, or if two copies of that text could give different types.
    pub fn contribution(&self) -> Option<u64> {
        if self.language == Language::Declarations || self.global_containers().next().is_some() {
            return None;
        }
        let mut statements: Vec<_> = self.module_blocks().map(|(block, ..)| self.statement_around(block)).collect();
        let (mut seen, mut hasher) = (FxHashSet::from_iter(statements.iter().copied()), DefaultHasher::new());
        while let Some(statement) = statements.pop() {
            let text = self.tree.span(statement).text(&self.text);
            text.hash(&mut hasher);
            let mut nodes = vec![statement];
            while let Some(kind) = nodes.pop().map(|node| self.tree.kind(node)) {
                match kind {
                    Kind::Ident { symbol, .. } if symbol.is_some() => {
                        let named = self.symbol(symbol).declarations.iter().map(|&it| self.statement_around(it));
                        statements.extend(named.filter(|&statement| seen.insert(statement)));
                    }
                    // Each of these may make a type that is like no other, or get members from elsewhere in the file.
                    Kind::Class { .. } | Kind::Enum { .. } | Kind::Call { .. } => return None,
                    Kind::Function { body, .. } if body.is_some() => return None,
                    _ => kind.for_each_child(&self.tree, |child| nodes.push(child)),
                }
            }
            if text.contains("unique") {
                return None;
            }
        }
        Some(hasher.finish())
    }

    fn statement_around(&self, node: NodeId) -> NodeId {
        let outwards = std::iter::successors(Some(node), |&inner| Some(self.tree.parent(inner)));
        outwards.take_while(|&outer| outer.is_some() && outer != self.root).last().unwrap_or(node)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn contribution(code: &str) -> Option<u64> {
        File::detached(format!("declare module 'theme' {{ interface All {{ own: Own }} }}\n{code}")).contribution()
    }

    #[test]
    fn it_covers_what_a_block_names_and_nothing_else() {
        let first = contribution("type Own = Size[]; type Size = 1; export const a = () => 1;");
        assert!(first.is_some());
        assert_eq!(contribution("type Own = Size[]; type Size = 1; export const a = () => 2;"), first);
        assert_ne!(contribution("type Own = Size[]; type Size = 2; export const a = () => 1;"), first);
    }

    #[test]
    fn a_type_that_is_like_no_other_has_none() {
        for code in ["enum Own { A }", "class Own {}", "const a = Symbol(); type Own = typeof a;", "declare global {}"]
        {
            assert_eq!(contribution(code), None, "{code}");
        }
    }
}
