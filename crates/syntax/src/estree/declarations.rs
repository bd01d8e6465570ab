//! Functions, parameters and classes.

use super::{Estree, Field, Value, es};
use crate::{Shapes, Tokens, Written};
use jslint_model::{Node, View};
use jslint_tree::{Flags, Form, Span, Tag};

pub(super) fn accessor_kind(member: Node) -> Option<&'static str> {
    match member.form()? {
        Form::Getter => Some("get"),
        Form::Setter => Some("set"),
        _ => None,
    }
}

/// The fields for what TypeScript writes before a member or a parameter.
pub(super) fn modifiers(node: Node) -> [Field<'static>; 6] {
    let levels = [(Flags::PUBLIC, "public"), (Flags::PROTECTED, "protected"), (Flags::PRIVATE, "private")];
    let accessibility = levels.iter().find(|level| node.has(level.0)).map_or(Value::Undefined, |level| level.1.into());
    [
        ("accessibility", accessibility),
        ("readonly", node.has(Flags::READONLY).into()),
        ("override", node.has(Flags::OVERRIDE).into()),
        ("optional", node.has(Flags::OPTIONAL).into()),
        ("definite", node.has(Flags::DEFINITE).into()),
        ("declare", node.has(Flags::DECLARE).into()),
    ]
}

impl<'p> Estree<'p> {
    /// For a method, this is its value.
    pub(super) fn function(&mut self, node: Node<'p>) -> Value<'p> {
        let View::Function { form, name, body } = node.plain() else { return Value::Null };
        let kind = match (form, body) {
            (Form::Arrow, _) => "ArrowFunctionExpression",
            (Form::Declaration, Some(_)) => "FunctionDeclaration",
            (Form::Declaration, None) => "TSDeclareFunction",
            (_, Some(_)) => "FunctionExpression",
            (_, None) => "TSEmptyBodyFunctionExpression",
        };
        let function = es!(self, kind, node.function_span(), node,
            id: self.optional(name.filter(|name| name.is(Tag::Binding)), Self::expression),
            async: node.has(Flags::ASYNC), generator: node.has(Flags::GENERATOR),
            expression: body.is_some_and(|body| !body.is(Tag::Block)));
        self.set_signature(&function, node);
        let body =
            self.optional(body, |this, it| if it.is(Tag::Block) { this.statement(it) } else { this.expression(it) });
        self.set(&function, "body", body);
        self.set_typescript(&function, [("declare", node.has(Flags::DECLARE).into())]);
        function
    }

    pub(super) fn set_signature(&mut self, target: &Value, function: Node<'p>) {
        let type_parameters = self.type_parameters(function);
        self.set(target, "typeParameters", type_parameters);
        let params = self.list(function.this_param().into_iter().chain(function.params().iter()), Self::param);
        self.set(target, "params", params);
        let returns = self.annotation(function.annotation());
        self.set(target, "returnType", returns);
    }

    /// The name or the pattern of a variable or a parameter, which holds its annotation.
    pub(super) fn annotated(&mut self, declaration: Node<'p>) -> Value<'p> {
        let Some(target) = declaration.name_node() else { return Value::Null };
        let mut pattern = self.expression(target);
        if declaration.has(Flags::REST) {
            pattern =
                es!(self, "RestElement", target.token_before().span.through(target), declaration, argument: pattern);
        }
        if let (true, &Value::Node(id)) = (self.is_typescript, &pattern) {
            let mark = declaration.has(Flags::OPTIONAL).then(|| target.token_after().span);
            let end = declaration.annotation().map(Node::span).or(mark).unwrap_or(target.span());
            self.nodes[id].span.end = end.end;
            let annotation = self.annotation(declaration.annotation());
            self.set_typescript(&pattern, [("typeAnnotation", annotation), ("optional", mark.is_some().into())]);
        }
        pattern
    }

    fn param(&mut self, node: Node<'p>) -> Value<'p> {
        let (pattern, start) = (self.annotated(node), node.name_node().unwrap_or(node).span());
        let mut param = self.with_default(pattern, start.through(node), node, node.initializer());
        if node.has(Flags::FIELD) {
            param = es!(self, "TSParameterProperty", node, node, parameter: param);
            self.set_typescript(&param, modifiers(node));
        }
        if node.parent().parent().is(Tag::Class) {
            self.set_decorators(&param, node);
        }
        param
    }

    fn set_decorators(&mut self, target: &Value, node: Node<'p>) {
        let decorator = |this: &mut Self, it: Node<'p>| es!(this, "Decorator", it, it, expression: this.expression(it.children()[0]));
        let decorators = self.list(node.decorators(), decorator);
        self.set(target, "decorators", decorators);
    }

    pub(super) fn class(&mut self, node: Node<'p>) -> Value<'p> {
        let kind = if node.has(Flags::EXPRESSION) { "ClassExpression" } else { "ClassDeclaration" };
        let base = node.base().and_then(|base| base.children().into_iter().find(|it| !it.bare().has(Flags::FROM_DOC)));
        let class = es!(self, kind, node, node, id: self.optional(node.name_node(), Self::expression),
            typeParameters: self.type_parameters(node),
            superClass: self.optional(base, Self::expression),
            superTypeArguments: node.base().map_or(Value::Undefined, |base| self.type_arguments(base)),
            implements: self.list(node.interfaces().iter(), |this, it| this.heritage("TSClassImplements", it)),
            body: es!(self, "ClassBody", node.braces_span(), node, body: self.list(node.members(), Self::class_member)));
        self.set_decorators(&class, node);
        self.set_typescript(
            &class,
            [("abstract", node.has(Flags::ABSTRACT).into()), ("declare", node.has(Flags::DECLARE).into())],
        );
        class
    }

    fn class_member(&mut self, node: Node<'p>) -> Value<'p> {
        let (kinds, key) = match node.plain() {
            View::Function { form: Form::StaticBlock, body: Some(body), .. } => {
                return es!(self, "StaticBlock", node, node, body: self.body(body));
            }
            View::Function { name: Some(key), .. } => (["MethodDefinition", "TSAbstractMethodDefinition"], key),
            View::Property { key, .. } if node.has(Flags::ACCESSOR) => {
                (["AccessorProperty", "TSAbstractAccessorProperty"], key)
            }
            View::Property { key, .. } => (["PropertyDefinition", "TSAbstractPropertyDefinition"], key),
            _ => return self.type_member(node),
        };
        let (key, is_computed) = self.key(key);
        let member = es!(self, kinds[usize::from(node.has(Flags::ABSTRACT))], node, node, key: key,
            computed: is_computed, static: node.has(Flags::STATIC));
        let (name, detail, value) = match node.form() {
            Some(Form::Constructor) => ("kind", "constructor".into(), self.function(node)),
            Some(_) => ("kind", accessor_kind(node).unwrap_or("method").into(), self.function(node)),
            None => (
                "typeAnnotation",
                self.annotation(node.annotation()),
                self.optional(node.initializer(), Self::expression),
            ),
        };
        self.set(&member, name, detail);
        self.set(&member, "value", value);
        self.set_decorators(&member, node);
        self.set_typescript(&member, modifiers(node));
        member
    }

    /// `<T, U>`, from the first and the last in it.
    pub(super) fn angle_brackets(&self, first: Node, last: Node) -> Span {
        let after = last.token_after();
        let end = if after.is(",") { self.source.token_after(after.span.end) } else { after }.span.start + 1;
        Span::new(first.token_before().span.end.saturating_sub(1), end)
    }
}
