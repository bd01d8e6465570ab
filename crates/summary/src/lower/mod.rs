//! Lowers oxc's syntax tree to the flat one, and applies JSDoc to it.

mod doc_declarations;
mod doc_hosts;
mod expression;
mod function;
mod jsx;
mod module;
mod pattern;
mod statement;
mod types;

use crate::component::{Parsed, Role};
use crate::{Doc, Language, Summary};
use jslint_tree::{Flags, Kind, List, MAX_NESTING, Name, NodeId, Span, SymbolId, Tree};
use oxc_ast::ast::{BindingIdentifier, Expression, Program};
use std::ops::Range;

pub(crate) struct Lowering<'a> {
    out: &'a mut Summary,
    text: &'a str,
    /// JSDoc comments not yet reached, last first, each with the offset of the token after it.
    waiting_docs: Vec<(Span, u32)>,
    /// Statements made from JSDoc tags, for the innermost block to take.
    doc_statements: Vec<NodeId>,
    /// The items of the lists being built.
    scratch: Vec<NodeId>,
    depth: u32,
    too_deep: Option<u32>,
}

/// The comments directly before a node, as positions in `Summary::docs`.
type Docs = Range<usize>;

fn span(span: oxc_span::Span) -> Span {
    Span::new(span.start, span.end)
}

fn flag_if(condition: bool, flag: Flags) -> Flags {
    if condition { flag } else { Flags::empty() }
}

impl<'a> Lowering<'a> {
    pub fn new(out: &'a mut Summary, text: &'a str, comments: &[Span]) -> Self {
        let deprecated = memchr::memmem::Finder::new("@deprecated");
        let (mut waiting_docs, mut following) = (Vec::new(), (u32::MAX, 0));
        let mut code_length = text.len();
        for &comment in comments.iter().rev() {
            let written = comment.text(text);
            let after = &text[comment.end as usize..];
            let next = (text.len() - after.trim_start().len()) as u32;
            let token = if next == following.0 { following.1 } else { next };
            following = (comment.start, token);
            code_length -= written.len();
            let is_doc = written.starts_with("/**") && written.len() > 4;
            if is_doc && (out.language == Language::JavaScript || deprecated.find(written.as_bytes()).is_some()) {
                waiting_docs.push((comment, token));
            }
        }
        out.docs.reserve_exact(waiting_docs.len());
        out.tags.reserve(waiting_docs.len() * 2);
        out.tree = Tree::with_capacity(code_length / 6 + waiting_docs.len() * 4);
        Lowering { out, text, waiting_docs, doc_statements: Vec::new(), scratch: Vec::new(), depth: 0, too_deep: None }
    }

    /// Returns where the nesting limit was passed, if it was.
    pub fn file(mut self, program: &Program) -> Option<u32> {
        let body = self.body(&program.directives, &program.body, u32::MAX);
        self.finish(body)
    }

    /// The scripts become one list of statements, in the order in which they run.
    pub fn component(mut self, scripts: &[Parsed]) -> Option<u32> {
        let mut parts = Vec::new();
        for Parsed { script, program, type_params } in scripts {
            if let Some(oxc_ast::ast::Statement::TSTypeAliasDeclaration(alias)) =
                type_params.as_ref().and_then(|holder| holder.body.first())
            {
                parts.push((script.role, self.type_params(alias.type_parameters.as_deref())));
            }
            let mut body = self.body(&program.directives, &program.body, script.code.end);
            if script.role == Role::Browser {
                let block = self.out.tree.push(Kind::Block { body }, script.code, Flags::APART);
                body = self.out.tree.push_list(&[block]);
            }
            parts.push((script.role, body));
        }
        parts.sort_by_key(|&(role, _)| role);
        let statements: Vec<_> = parts.iter().flat_map(|&(_, body)| self.out.tree.list(body)).copied().collect();
        let body = self.out.tree.push_list(&statements);
        self.finish(body)
    }

    /// A JSON file is a module that exports its value.
    pub fn json(mut self, value: &Expression) -> Option<u32> {
        let expression = self.expression(value);
        let export = Kind::ExportValue { expression, ty: NodeId::NONE };
        let export = self.out.tree.push(export, self.out.tree.span(expression), Flags::empty());
        let body = self.out.tree.push_list(&[export]);
        self.out.is_module = true;
        self.finish(body)
    }

    fn finish(self, body: List) -> Option<u32> {
        self.out.root = self.out.tree.push(Kind::File { body }, Span::new(0, self.text.len() as u32), Flags::empty());
        self.too_deep
    }

    fn node(&mut self, at: oxc_span::Span, kind: Kind) -> NodeId {
        self.flagged(at, kind, Flags::empty())
    }

    fn flagged(&mut self, at: oxc_span::Span, kind: Kind, flags: Flags) -> NodeId {
        self.out.tree.push(kind, span(at), flags)
    }

    /// A name that is as long as its span has no escapes, and so stands in the text.
    fn name(&self, at: oxc_span::Span, name: &str) -> Name {
        let rest = self.text.as_bytes().get(at.start as usize..).filter(|_| at.size() as usize == name.len());
        Name::starting(rest.unwrap_or(name.as_bytes()), name)
    }

    fn binding(&mut self, id: &BindingIdentifier) -> NodeId {
        self.node(id.span, Kind::Binding { name: self.name(id.span, &id.name), symbol: SymbolId::NONE })
    }

    fn nested(&mut self, at: oxc_span::Span, lower: impl FnOnce(&mut Self) -> NodeId) -> NodeId {
        if self.depth >= MAX_NESTING {
            self.too_deep.get_or_insert(at.start);
            return NodeId::NONE;
        }
        self.depth += 1;
        let node = lower(self);
        self.depth -= 1;
        node
    }

    /// Builds a list from what `fill` passes to `add`.
    fn collect(&mut self, fill: impl FnOnce(&mut Self)) -> List {
        let first = self.scratch.len();
        fill(self);
        let list = self.out.tree.push_list(&self.scratch[first..]);
        self.scratch.truncate(first);
        list
    }

    fn add(&mut self, lower: impl FnOnce(&mut Self) -> NodeId) {
        let node = lower(self);
        if node.is_some() {
            self.scratch.push(node);
        }
    }

    fn add_all<T>(&mut self, items: &[T], mut lower: impl FnMut(&mut Self, &T) -> NodeId) {
        for item in items {
            self.add(|this| lower(this, item));
        }
    }

    fn list<T>(&mut self, items: &[T], lower: impl FnMut(&mut Self, &T) -> NodeId) -> List {
        self.collect(|this| this.add_all(items, lower))
    }

    /// Reads all comments before an offset, and returns those that stand directly before it.
    #[inline]
    fn take_docs(&mut self, offset: u32) -> Docs {
        match self.waiting_docs.last() {
            Some((comment, _)) if comment.start < offset => self.read_docs(offset),
            _ => 0..0,
        }
    }

    fn read_docs(&mut self, offset: u32) -> Docs {
        let mut first_attached = self.out.docs.len();
        while let Some(&(comment, token)) = self.waiting_docs.last().filter(|(comment, _)| comment.start < offset) {
            self.waiting_docs.pop();
            let first = self.out.tags.len();
            jslint_jsdoc::scan(self.text, comment, &mut self.out.tree, &mut self.out.tags);
            let tags = first..self.out.tags.len();
            self.out.docs.push(Doc { span: comment, host: NodeId::NONE, tags: tags.clone() });
            if self.out.language == Language::JavaScript {
                self.declare_from_tags(tags);
            }
            if token != offset {
                first_attached = self.out.docs.len();
            }
        }
        first_attached..self.out.docs.len()
    }

    /// Lowers something that JSDoc can stand before.
    fn documented(&mut self, at: oxc_span::Span, lower: impl FnOnce(&mut Self) -> NodeId) -> NodeId {
        let docs = self.take_docs(at.start);
        let node = lower(self);
        if !docs.is_empty() && node.is_some() {
            self.apply_docs(node, docs);
        }
        node
    }
}
