//! What `oxc_semantic` has found, by offset, so that it outlives oxc's tree.

use super::Usage;
use oxc_ast::AstKind;
use oxc_semantic::{Semantic, SymbolId};
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Clone, Copy, Debug)]
pub(super) struct Resolved {
    /// Where the name's first declaration starts.
    pub declared_at: Option<u32>,
    pub usage: Usage,
}

#[derive(Debug, Default)]
pub(crate) struct Resolution {
    /// By where each name starts.
    pub(super) names: FxHashMap<u32, Resolved>,
    /// Where the bodies of strict functions start.
    pub(super) strict_bodies: FxHashSet<u32>,
    pub(super) is_strict: bool,
}

impl Resolution {
    /// Called once for each script of a file.
    pub fn add(&mut self, semantic: &Semantic) {
        let scoping = semantic.scoping();
        let is_strict = |scope| scoping.scope_flags(scope).is_strict_mode();
        let start_of = |symbol: SymbolId| scoping.symbol_span(symbol).start;
        self.is_strict |= is_strict(scoping.root_scope_id());
        self.names.reserve(scoping.references_len());
        for node in semantic.nodes().iter() {
            match node.kind() {
                AstKind::IdentifierReference(name) => {
                    let Some(reference) = name.reference_id.get().map(|id| scoping.get_reference(id)) else { continue };
                    let mut usage = Usage::empty();
                    usage.set(Usage::WRITE, reference.is_write());
                    usage.set(Usage::READ, !reference.is_write());
                    usage.set(Usage::TYPE, !reference.is_value() && !reference.flags().is_value_as_type());
                    let declared_at = reference.symbol_id().map(start_of);
                    self.names.insert(name.span.start, Resolved { declared_at, usage });
                }
                AstKind::FunctionBody(body) if !body.directives.is_empty() && is_strict(node.scope_id()) => {
                    self.strict_bodies.insert(body.span.start);
                }
                _ => {}
            }
        }
    }
}
