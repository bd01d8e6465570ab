//! The scopes and the flow of functions.

use super::graph::Label;
use super::{Binder, ScopeId};
use crate::SymbolFlags;
use jslint_tree::{Flags, FlowId, Form, Head, Kind, NodeId};

impl Binder<'_> {
    pub(super) fn visit_function(&mut self, node: NodeId) {
        let Kind::Function { form, name, head, body } = self.kind(node) else { return };
        let Head { type_params, params, returns, .. } = self.out.tree.head(head);
        if form == Form::Declaration && !self.has(node, Flags::FROM_DOC) {
            self.declare(name, node, SymbolFlags::FUNCTION);
        }
        self.visit(name, node);
        let is_doc_function = self.has(node, Flags::DOC_SIGNATURE);
        if body.is_none() && type_params.is_none() && !self.params_can_be_named(node) {
            self.visit_list(params, node);
            return self.visit(returns, node);
        }
        let outer = self.scope;
        if is_doc_function || (form == Form::Expression && name.is_some()) {
            self.in_scope(node, true, |_| {});
            self.scope = self.scopes.len() as ScopeId - 1;
            if form == Form::Expression {
                self.declare(name, node, SymbolFlags::FUNCTION);
            }
        }
        if is_doc_function {
            let signature = self.out.doc_signatures[&node];
            self.visit_list(signature.overloads, self.parent(node));
        }
        self.in_scope(node, true, |this| {
            this.visit_list(type_params, node);
            if is_doc_function {
                this.visit(this.out.doc_signatures[&node].whole, node);
            }
            if body.is_some() {
                this.visit_function_body(node);
            } else {
                this.visit_list(params, node);
                this.visit(returns, node);
            }
        });
        self.scope = outer;
    }

    /// Only `typeof` can name a parameter of a signature with no body, so most of them need no scope.
    pub(super) fn params_can_be_named(&self, function: NodeId) -> bool {
        let written = self.out.tree.span(function).text(&self.out.text);
        matches!(self.kind(function), Kind::Function { body, .. } if body.is_some()) || written.contains("typeof")
    }

    fn visit_function_body(&mut self, node: NodeId) {
        let Kind::Function { form, head, body, .. } = self.kind(node) else { return };
        let Head { params, returns, .. } = self.out.tree.head(head);
        let outer = (self.function, self.this_function);
        self.function = node;
        if form != Form::Arrow {
            self.this_function = node;
        }
        let is_inline = self.is_called_at_once(node);
        let visit = |this: &mut Self| {
            this.out.flow.functions.entry(node).or_default().start = this.flow;
            this.jumps.returns = (is_inline || form != Form::Arrow).then(Label::default);
            this.visit_list(params, node);
            this.visit(returns, node);
            match this.kind(body) {
                Kind::Block { body: statements } => {
                    this.out.tree.set_parent(body, node);
                    this.visit_list(statements, body);
                }
                _ => this.visit(body, node),
            }
            let end = this.flow;
            if let Some(mut returns) =
                this.jumps.returns.take().filter(|_| is_inline || this.is_js || form == Form::Constructor)
            {
                returns.add(end);
                this.flow = this.join(returns);
            }
            let flow = this.out.flow.functions.entry(node).or_default();
            (flow.end, flow.exit) = (end, this.flow);
        };
        if is_inline {
            let jumps = std::mem::take(&mut self.jumps);
            visit(self);
            self.jumps = jumps;
        } else {
            let owner = self.parent(node);
            let is_expression = matches!(form, Form::Arrow | Form::Expression)
                || matches!(self.kind(owner), Kind::Object { .. })
                || (self.has(owner, Flags::EXPRESSION) && form != Form::Constructor);
            self.in_own_flow(node, if is_expression { self.flow } else { FlowId::NONE }, visit);
        }
        (self.function, self.this_function) = outer;
    }

    /// The body of a function that is called where it stands is part of the flow around it.
    fn is_called_at_once(&self, function: NodeId) -> bool {
        let mut outer = function;
        while matches!(self.kind(self.parent(outer)), Kind::Paren { .. }) {
            outer = self.parent(outer);
        }
        matches!(self.kind(self.parent(outer)), Kind::Call { callee, .. } if callee == outer)
            && !self.has(function, Flags::ASYNC | Flags::GENERATOR)
            && self.flow.is_some()
    }
}
