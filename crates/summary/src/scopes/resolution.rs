//! What `oxc_semantic` has found, by offset, so that it outlives oxc's tree.

use super::Usage;
use oxc_ast::ast::{FunctionBody, IdentifierReference, Program};
use oxc_ast_visit::{Visit, walk};
use oxc_semantic::Scoping;
use rustc_hash::FxHashSet;

#[derive(Clone, Copy, Debug)]
pub(super) struct Resolved {
    start: u32,
    /// Where the name's first declaration starts.
    pub declared_at: Option<u32>,
    pub usage: Usage,
}

#[derive(Debug, Default)]
pub(crate) struct Resolution {
    /// In the order of the text.
    pub(super) names: Vec<Resolved>,
    /// Where the bodies that say `"use strict"` start.
    pub(super) strict_bodies: FxHashSet<u32>,
    pub(super) is_strict: bool,
}

impl Resolution {
    /// Called once for each script of a file.
    pub fn add(&mut self, program: &Program, scoping: &Scoping) {
        self.is_strict |= scoping.scope_flags(scoping.root_scope_id()).is_strict_mode();
        self.names.reserve(scoping.references_len());
        Reader { out: self, scoping }.visit_program(program);
        self.names.sort_by_key(|name| name.start);
    }

    /// The name that starts here. `next` is where to look first, since most are asked for in their order.
    pub(super) fn name_at(&self, start: u32, next: &mut usize) -> Option<Resolved> {
        let position = match self.names.get(*next) {
            Some(name) if name.start == start => *next,
            _ => self.names.binary_search_by_key(&start, |name| name.start).ok()?,
        };
        *next = position + 1;
        Some(self.names[position])
    }
}

/// A walk of its own costs less than having `oxc_semantic` list all nodes.
struct Reader<'r> {
    out: &'r mut Resolution,
    scoping: &'r Scoping,
}

impl<'a> Visit<'a> for Reader<'_> {
    fn visit_function_body(&mut self, body: &FunctionBody<'a>) {
        if body.has_use_strict_directive() {
            self.out.strict_bodies.insert(body.span.start);
        }
        walk::walk_function_body(self, body);
    }

    fn visit_identifier_reference(&mut self, name: &IdentifierReference<'a>) {
        let Some(reference) = name.reference_id.get().map(|id| self.scoping.get_reference(id)) else { return };
        let mut usage = if reference.is_write() { Usage::WRITE } else { Usage::READ };
        usage.set(Usage::TYPE, !reference.is_value() && !reference.flags().is_value_as_type());
        let declared_at = reference.symbol_id().map(|symbol| self.scoping.symbol_span(symbol).start);
        self.out.names.push(Resolved { start: name.span.start, declared_at, usage });
    }
}
