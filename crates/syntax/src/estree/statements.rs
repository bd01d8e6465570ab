//! Statements.

use super::{Estree, Value, es};
use crate::{Shapes, Tokens, Written};
use jslint_model::{Node, View};
use jslint_tree::{Flags, Tag};

impl<'p> Estree<'p> {
    pub(super) fn body(&mut self, block: Node<'p>) -> Value<'p> {
        self.list(block.statements(), Self::exported_statement)
    }

    pub(super) fn statement(&mut self, node: Node<'p>) -> Value<'p> {
        match node.plain() {
            View::Block { .. } => es!(self, "BlockStatement", node, node, body: self.body(node)),
            View::Empty => es!(self, "EmptyStatement", node, node),
            View::Debugger => es!(self, "DebuggerStatement", node, node),
            View::Directive { value } => es!(self, "ExpressionStatement", node, node,
                expression: self.word(node.first_token().span, node), directive: value.as_str()),
            View::Statement { expression, .. } => {
                es!(self, "ExpressionStatement", node, node, expression: self.expression(expression))
            }
            View::Variables { declarations } => es!(self, "VariableDeclaration", node, node, kind: variable_kind(node),
                declarations: self.list(declarations.iter(), Self::declarator), declare: node.has(Flags::DECLARE)),
            View::If { test, then, otherwise } => es!(self, "IfStatement", node, node, test: self.expression(test),
                consequent: self.statement(then), alternate: self.optional(otherwise, Self::statement)),
            View::For { init, test, update, body } => es!(self, "ForStatement", node, node,
                init: self.optional(init, Self::loop_head), test: self.optional(test, Self::expression),
                update: self.optional(update, Self::expression), body: self.statement(body)),
            View::ForIn { left, right, body } => es!(self, "ForInStatement", node, node, left: self.loop_head(left),
                right: self.expression(right), body: self.statement(body)),
            View::ForOf { left, right, body } => es!(self, "ForOfStatement", node, node, left: self.loop_head(left),
                right: self.expression(right), body: self.statement(body), await: node.has(Flags::ASYNC)),
            View::While { test, body } => {
                es!(self, "WhileStatement", node, node, test: self.expression(test), body: self.statement(body))
            }
            View::DoWhile { body, test } => {
                es!(self, "DoWhileStatement", node, node, body: self.statement(body), test: self.expression(test))
            }
            View::Return { value } => {
                es!(self, "ReturnStatement", node, node, argument: self.optional(value, Self::expression))
            }
            View::Throw { value } => es!(self, "ThrowStatement", node, node, argument: self.expression(value)),
            View::Break { .. } => es!(self, "BreakStatement", node, node, label: self.label(node)),
            View::Continue { .. } => es!(self, "ContinueStatement", node, node, label: self.label(node)),
            View::Labeled { body, .. } => {
                es!(self, "LabeledStatement", node, node, label: self.label(node), body: self.statement(body))
            }
            View::With { object, body } => {
                es!(self, "WithStatement", node, node, object: self.expression(object), body: self.statement(body))
            }
            View::Switch { discriminant, cases } => es!(self, "SwitchStatement", node, node,
                discriminant: self.expression(discriminant), cases: self.list(cases.iter(), Self::statement)),
            View::Case { test, .. } => {
                es!(self, "SwitchCase", node, node, test: self.optional(test, Self::expression), consequent: self.body(node))
            }
            View::Try { block, handler, finalizer } => {
                es!(self, "TryStatement", node, node, block: self.statement(block),
                handler: self.optional(handler, Self::statement), finalizer: self.optional(finalizer, Self::statement))
            }
            View::Catch { param, body } => {
                es!(self, "CatchClause", node, node, param: self.optional(param, Self::annotated), body: self.statement(body))
            }
            View::Function { .. } => self.function(node),
            View::Class { .. } => self.class(node),
            View::Interface { .. } | View::TypeAlias { .. } | View::Enum { .. } | View::Namespace { .. } => {
                self.type_declaration(node)
            }
            _ => self.module_statement(node),
        }
    }

    fn label(&mut self, node: Node<'p>) -> Value<'p> {
        node.label_span().map_or(Value::Null, |span| self.word(span, node))
    }

    fn loop_head(&mut self, node: Node<'p>) -> Value<'p> {
        if node.is(Tag::Variables) { self.statement(node) } else { self.expression(node) }
    }

    fn declarator(&mut self, node: Node<'p>) -> Value<'p> {
        es!(self, "VariableDeclarator", node, node, id: self.annotated(node),
            init: self.optional(node.initializer(), Self::expression), definite: node.has(Flags::DEFINITE))
    }
}

fn variable_kind(statement: Node) -> &'static str {
    match () {
        _ if statement.has(Flags::ASYNC) => "await using",
        _ if statement.has(Flags::USING) => "using",
        _ if statement.has(Flags::CONST) => "const",
        _ if statement.has(Flags::LET) => "let",
        _ => "var",
    }
}
