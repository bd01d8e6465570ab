//! Functions, parameters and classes.

use super::{Lowering, flag_if};
use jslint_tree::{Flags, Form, Head, Kind, List, NodeId, SymbolId, known};
use oxc_ast::ast::*;
use oxc_span::GetSpan;

/// The parts that every kind of signature has.
pub(super) struct Parts<'r, 'a> {
    pub type_params: Option<&'r TSTypeParameterDeclaration<'a>>,
    pub this: Option<&'r TSThisParameter<'a>>,
    pub params: &'r FormalParameters<'a>,
    pub returns: Option<&'r TSTypeAnnotation<'a>>,
}

fn access_flags(accessibility: Option<TSAccessibility>) -> Flags {
    match accessibility {
        Some(TSAccessibility::Private) => Flags::PRIVATE,
        Some(TSAccessibility::Protected) => Flags::PROTECTED,
        Some(TSAccessibility::Public) => Flags::PUBLIC,
        None => Flags::empty(),
    }
}

impl Lowering<'_> {
    pub(super) fn signature(
        &mut self,
        form: Form,
        name: NodeId,
        head: Parts,
        body: impl FnOnce(&mut Self) -> NodeId,
    ) -> Kind {
        let (type_params, params) = (self.type_params(head.type_params), self.params(head.this, head.params));
        let returns = self.annotation(head.returns);
        Kind::Function {
            form,
            name,
            head: self.out.tree.push_signature(type_params, params, returns),
            body: body(self),
        }
    }

    pub(super) fn function(&mut self, function: &Function, form: Form) -> NodeId {
        let name = function.id.as_ref().map_or(NodeId::NONE, |id| self.binding(id));
        self.named_function(function.span, function, form, name, flag_if(function.declare, Flags::DECLARE))
    }

    pub(super) fn named_function(&mut self, at: Span, it: &Function, form: Form, name: NodeId, flags: Flags) -> NodeId {
        let (type_params, returns) = (it.type_parameters.as_deref(), it.return_type.as_deref());
        let head = Parts { type_params, this: it.this_param.as_deref(), params: &it.params, returns };
        let kind = self
            .signature(form, name, head, |this| it.body.as_ref().map_or(NodeId::NONE, |body| this.function_body(body)));
        self.flagged(at, kind, flags | flag_if(it.r#async, Flags::ASYNC) | flag_if(it.generator, Flags::GENERATOR))
    }

    pub(super) fn arrow(&mut self, it: &ArrowFunctionExpression) -> NodeId {
        let (type_params, returns) = (it.type_parameters.as_deref(), it.return_type.as_deref());
        let head = Parts { type_params, this: None, params: &it.params, returns };
        let kind = self.signature(Form::Arrow, NodeId::NONE, head, |this| match &it.body {
            ArrowFunctionBody::FunctionBody(body) => this.function_body(body),
            body => this.optional_expression(body.as_expression()),
        });
        self.flagged(it.span, kind, flag_if(it.r#async, Flags::ASYNC))
    }

    fn params(&mut self, this_param: Option<&TSThisParameter>, params: &FormalParameters) -> List {
        self.collect(|this| {
            if let Some(param) = this_param {
                let target = this.node(param.this_span, Kind::Binding { name: known::THIS, symbol: SymbolId::NONE });
                let ty = this.annotation(param.type_annotation.as_deref());
                this.add(|this| this.node(param.span, Kind::Param { ty, init: NodeId::NONE, target }));
            }
            this.add_all(&params.items, |this, param| this.documented(param.span, |this| this.param(param)));
            if let Some(rest) = &params.rest {
                this.add(|this| {
                    this.documented(rest.span, |this| {
                        let target = this.pattern(&rest.rest.argument);
                        let ty = this.annotation(rest.type_annotation.as_deref());
                        this.flagged(rest.span, Kind::Param { ty, init: NodeId::NONE, target }, Flags::REST)
                    })
                });
            }
        })
    }

    fn param(&mut self, it: &FormalParameter) -> NodeId {
        let (target, ty) = (self.pattern(&it.pattern), self.annotation(it.type_annotation.as_deref()));
        let init = self.optional_expression(it.initializer.as_deref());
        let flags = flag_if(it.optional, Flags::OPTIONAL)
            | flag_if(it.readonly, Flags::READONLY)
            | flag_if(it.r#override, Flags::OVERRIDE)
            | flag_if(it.readonly || it.r#override || it.accessibility.is_some(), Flags::FIELD);
        self.flagged(it.span, Kind::Param { ty, init, target }, flags | access_flags(it.accessibility))
    }

    pub(super) fn class(&mut self, class: &Class, flags: Flags) -> NodeId {
        let name = class.id.as_ref().map_or(NodeId::NONE, |id| self.binding(id));
        let type_params = self.type_params(class.type_parameters.as_deref());
        let extends = class.heritage.as_ref().map_or(NodeId::NONE, |it| {
            let (expression, args) = (self.expression(&it.expression), it.type_arguments.as_deref());
            let kind = Kind::Instantiation { expression, type_args: self.type_args(args) };
            self.node(args.map_or(it.expression.span(), |args| it.expression.span().merge(args.span)), kind)
        });
        let interfaces = self.list(&class.implements, |this, it| {
            this.type_reference(it.span, &it.expression, it.type_arguments.as_deref())
        });
        let members = self.collect(|this| {
            for member in &class.body.body {
                this.add(|this| this.documented(member.span(), |this| this.class_member(member)));
                match member {
                    ClassElement::MethodDefinition(method) => {
                        this.add_all(&method.decorators, Self::decorator);
                        method
                            .value
                            .params
                            .items
                            .iter()
                            .for_each(|param| this.add_all(&param.decorators, Self::decorator));
                    }
                    ClassElement::AccessorProperty(accessor) => this.add_all(&accessor.decorators, Self::decorator),
                    ClassElement::PropertyDefinition(it) => this.add_all(&it.decorators, Self::decorator),
                    _ => {}
                }
            }
            this.add_all(&class.decorators, Self::decorator);
        });
        let flags = flags | flag_if(class.r#abstract, Flags::ABSTRACT) | flag_if(class.declare, Flags::DECLARE);
        let head = self.out.tree.push_head(Head { type_params, extends, interfaces, ..Head::default() });
        self.flagged(class.span, Kind::Class { name, head, members }, flags)
    }

    fn decorator(&mut self, decorator: &Decorator) -> NodeId {
        let expression = self.expression(&decorator.expression);
        self.node(decorator.span, Kind::Decorator { expression })
    }

    fn class_member(&mut self, member: &ClassElement) -> NodeId {
        let shared = flag_if(member.r#static(), Flags::STATIC)
            | flag_if(member.is_abstract(), Flags::ABSTRACT)
            | access_flags(member.accessibility());
        let (key, ty, value, flags) = match member {
            ClassElement::StaticBlock(it) => {
                let (form, body) = (Form::StaticBlock, self.block(it.span, &it.body));
                let kind =
                    Kind::Function { form, name: NodeId::NONE, head: self.out.tree.push_head(Head::default()), body };
                return self.flagged(it.span, kind, Flags::STATIC);
            }
            ClassElement::MethodDefinition(it) => {
                let form = match it.kind {
                    MethodDefinitionKind::Constructor => Form::Constructor,
                    MethodDefinitionKind::Method => Form::Method,
                    MethodDefinitionKind::Get => Form::Getter,
                    MethodDefinitionKind::Set => Form::Setter,
                };
                let (key, flags) = (
                    self.key(&it.key),
                    shared | flag_if(it.optional, Flags::OPTIONAL) | flag_if(it.r#override, Flags::OVERRIDE),
                );
                return self.named_function(it.span, &it.value, form, key, flags);
            }
            ClassElement::TSIndexSignature(it) => return self.index_signature(it),
            ClassElement::PropertyDefinition(it) => {
                let flags = flag_if(it.optional, Flags::OPTIONAL)
                    | flag_if(it.readonly, Flags::READONLY)
                    | flag_if(it.r#override, Flags::OVERRIDE)
                    | flag_if(it.definite, Flags::DEFINITE)
                    | flag_if(it.declare, Flags::DECLARE);
                (&it.key, &it.type_annotation, &it.value, flags)
            }
            ClassElement::AccessorProperty(it) => {
                let flags = Flags::ACCESSOR | flag_if(it.r#override, Flags::OVERRIDE) | access_flags(it.accessibility);
                (&it.key, &it.type_annotation, &it.value, flags)
            }
        };
        let (key, ty) = (self.key(key), self.annotation(ty.as_deref()));
        let value = self.optional_expression(value.as_ref());
        self.flagged(member.span(), Kind::Property { key, ty, value }, shared | flags)
    }
}
