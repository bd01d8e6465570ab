//! TypeScript's types, and the declarations that only TypeScript has.

use super::declarations::{accessor_kind, modifiers};
use super::{Estree, Value, es};
use crate::{Tokens, Written};
use jslint_model::{Node, Nodes, View};
use jslint_tree::{Flags, Form, Keyword, Span, Tag, known};

fn keyword_kind(keyword: Keyword) -> &'static str {
    match keyword {
        Keyword::Any | Keyword::Unreadable => "TSAnyKeyword",
        Keyword::Unknown => "TSUnknownKeyword",
        Keyword::Never => "TSNeverKeyword",
        Keyword::Void => "TSVoidKeyword",
        Keyword::Undefined => "TSUndefinedKeyword",
        Keyword::Null => "TSNullKeyword",
        Keyword::String => "TSStringKeyword",
        Keyword::Number => "TSNumberKeyword",
        Keyword::BigInt => "TSBigIntKeyword",
        Keyword::Boolean => "TSBooleanKeyword",
        Keyword::Symbol | Keyword::UniqueSymbol => "TSSymbolKeyword",
        Keyword::Object => "TSObjectKeyword",
        Keyword::This => "TSThisType",
        Keyword::Intrinsic => "TSIntrinsicKeyword",
    }
}

impl<'p> Estree<'p> {
    /// A type with the `:` or the `=>` before it.
    pub(super) fn annotation(&mut self, ty: Option<Node<'p>>) -> Value<'p> {
        ty.filter(|_| self.is_typescript).map_or(Value::Undefined, |ty| {
            es!(self, "TSTypeAnnotation", ty.token_before().span.through(ty.wrapped()), ty, typeAnnotation: self.ty(ty))
        })
    }

    fn in_angle_brackets(&mut self, kind: &'static str, owner: Node<'p>, items: Nodes<'p>) -> Value<'p> {
        items.first().zip(items.last()).filter(|_| self.is_typescript).map_or(Value::Undefined, |(first, last)| {
            es!(self, kind, self.angle_brackets(first, last), owner, params: self.list(items.iter(), Self::ty))
        })
    }

    pub(super) fn type_arguments(&mut self, owner: Node<'p>) -> Value<'p> {
        self.in_angle_brackets("TSTypeParameterInstantiation", owner, owner.type_args())
    }

    pub(super) fn type_parameters(&mut self, owner: Node<'p>) -> Value<'p> {
        self.in_angle_brackets("TSTypeParameterDeclaration", owner, owner.type_params())
    }

    pub(super) fn type_name(&mut self, name: Node<'p>) -> Value<'p> {
        match name.view() {
            View::Member { object, .. } => es!(self, "TSQualifiedName", name, name, left: self.type_name(object),
                right: self.word(name.last_token().span, name)),
            _ => self.expression(name),
        }
    }

    pub(super) fn heritage(&mut self, kind: &'static str, base: Node<'p>) -> Value<'p> {
        let View::TypeRef { name, .. } = base.view() else { return Value::Null };
        es!(self, kind, base, base, expression: self.expression(name), typeArguments: self.type_arguments(base))
    }

    pub(super) fn ty(&mut self, node: Node<'p>) -> Value<'p> {
        let node = node.bare();
        match node.plain() {
            View::Keyword { which: Keyword::UniqueSymbol } => {
                es!(self, "TSTypeOperator", node, node, operator: "unique",
                typeAnnotation: es!(self, "TSSymbolKeyword", node.last_token(), node))
            }
            View::Keyword { which } => es!(self, keyword_kind(which), node, node),
            View::TypeRef { name, .. } => es!(self, "TSTypeReference", node, node, typeName: self.type_name(name),
                typeArguments: self.type_arguments(node)),
            View::TypeParam { name, constraint, default } => es!(self, "TSTypeParameter", node, node,
                name: self.expression(name), constraint: self.optional(constraint, Self::ty),
                default: self.optional(default, Self::ty), in: node.has(Flags::IN), out: node.has(Flags::OUT),
                const: node.has(Flags::CONST)),
            View::ArrayType { element } => es!(self, "TSArrayType", node, node, elementType: self.ty(element)),
            View::TupleType { elements } => {
                es!(self, "TSTupleType", node, node, elementTypes: self.list(elements.iter(), Self::tuple_element))
            }
            View::UnionType { types } => es!(self, "TSUnionType", node, node, types: self.list(types.iter(), Self::ty)),
            View::IntersectionType { types } => {
                es!(self, "TSIntersectionType", node, node, types: self.list(types.iter(), Self::ty))
            }
            View::TypeLiteral { members } => {
                es!(self, "TSTypeLiteral", node, node, members: self.list(members.iter(), Self::type_member))
            }
            View::MappedType { param, rename, ty } => self.mapped_type(node, param, rename, ty),
            View::ConditionalType { check, extends, then, otherwise } => es!(self, "TSConditionalType", node, node,
                checkType: self.ty(check), extendsType: self.ty(extends), trueType: self.ty(then), falseType: self.ty(otherwise)),
            View::InferType { param } => es!(self, "TSInferType", node, node, typeParameter: self.ty(param)),
            View::IndexedType { object, index } => {
                es!(self, "TSIndexedAccessType", node, node, objectType: self.ty(object), indexType: self.ty(index))
            }
            View::KeyofType { operand } | View::ReadonlyType { operand } => {
                es!(self, "TSTypeOperator", node, node, operator: node.first_token().text, typeAnnotation: self.ty(operand))
            }
            View::TypeQuery { expression, .. } => {
                es!(self, "TSTypeQuery", node, node, exprName: self.type_name(expression),
                typeArguments: self.type_arguments(node))
            }
            View::ImportType { path, .. } => self.import_type(node, path),
            View::TemplateType { parts } => es!(self, "TSTemplateLiteralType", node, node,
                quasis: self.quasis(node, node.span(), &Self::holes(parts)), types: self.list(Self::holes(parts), Self::ty)),
            View::Predicate { param, ty } => self.predicate(node, param == known::THIS, ty),
            View::Function { .. } => self.type_member(node),
            _ => es!(self, "TSLiteralType", node, node, literal: self.literal_in_type(node)),
        }
    }

    fn literal_in_type(&mut self, node: Node<'p>) -> Value<'p> {
        let digits = node.last_token();
        match node.view() {
            _ if node.text().starts_with('`') => self.template(node, node.span(), &[]),
            View::Number { value } if digits.span != node.span() => {
                es!(self, "UnaryExpression", node, node, operator: "-",
                prefix: true, argument: es!(self, "Literal", digits, node, value: Value::Number(-value.get()), raw: digits.text))
            }
            _ => self.literal(node),
        }
    }

    fn tuple_element(&mut self, node: Node<'p>) -> Value<'p> {
        let View::TupleElement { label, ty } = node.plain() else { return Value::Null };
        let (is_rest, is_optional, mut element) = (node.has(Flags::REST), node.has(Flags::OPTIONAL), self.ty(ty));
        if label.is_some() {
            let name = self.source.token_after(node.span().start + if is_rest { "...".len() as u32 } else { 0 }).span;
            element = es!(self, "TSNamedTupleMember", name.through(node), node, label: self.word(name, node),
                elementType: element, optional: is_optional);
        } else if is_optional {
            element = es!(self, "TSOptionalType", node, node, typeAnnotation: element);
        }
        if is_rest { es!(self, "TSRestType", node, node, typeAnnotation: element) } else { element }
    }

    fn mapped_type(
        &mut self,
        node: Node<'p>,
        param: Node<'p>,
        rename: Option<Node<'p>>,
        ty: Option<Node<'p>>,
    ) -> Value<'p> {
        let View::TypeParam { name, constraint, .. } = param.plain() else { return Value::Null };
        let modifier = |added, removed| match () {
            _ if node.has(removed) => Value::Text("-"),
            _ if node.has(added) => Value::Bool(true),
            _ => Value::Undefined,
        };
        es!(self, "TSMappedType", node, node, key: self.expression(name), constraint: self.optional(constraint, Self::ty),
            nameType: self.optional(rename, Self::ty), typeAnnotation: self.optional(ty, Self::ty),
            optional: modifier(Flags::OPTIONAL, Flags::REMOVE_OPTIONAL), readonly: modifier(Flags::READONLY, Flags::REMOVE_READONLY))
    }

    fn import_type(&mut self, node: Node<'p>, path: Nodes<'p>) -> Value<'p> {
        let mut qualifier = Value::Null;
        for name in path.iter() {
            let (right, whole) = (self.written_key(name), path.first().unwrap_or(name).span().through(name));
            qualifier = if qualifier == Value::Null {
                right
            } else {
                es!(self, "TSQualifiedName", whole, node, left: qualifier, right: right)
            };
        }
        let keyword = if node.has(Flags::TYPEOF) {
            self.source.token_after(node.first_token().span.end)
        } else {
            node.first_token()
        };
        let import = es!(self, "TSImportType", keyword.span.through(node), node, source: self.module(node),
            qualifier: qualifier, typeArguments: self.type_arguments(node));
        if node.has(Flags::TYPEOF) { es!(self, "TSTypeQuery", node, node, exprName: import) } else { import }
    }

    fn predicate(&mut self, node: Node<'p>, is_this: bool, ty: Option<Node<'p>>) -> Value<'p> {
        let word = if node.has(Flags::ASSERTS) {
            self.source.token_after(node.first_token().span.end)
        } else {
            node.first_token()
        };
        let name = if is_this { es!(self, "TSThisType", word, node) } else { self.word(word.span, node) };
        let annotation =
            self.optional(ty, |this, ty| es!(this, "TSTypeAnnotation", ty, ty, typeAnnotation: this.ty(ty)));
        es!(self, "TSTypePredicate", node, node, asserts: node.has(Flags::ASSERTS), parameterName: name, typeAnnotation: annotation)
    }

    pub(super) fn type_member(&mut self, node: Node<'p>) -> Value<'p> {
        let kind = match node.form() {
            Some(Form::CallSignature) => "TSCallSignatureDeclaration",
            Some(Form::ConstructSignature) => "TSConstructSignatureDeclaration",
            Some(Form::FunctionType) => "TSFunctionType",
            Some(Form::ConstructorType) => "TSConstructorType",
            Some(_) => "TSMethodSignature",
            None if node.is(Tag::Property) => "TSPropertySignature",
            None => "TSIndexSignature",
        };
        let (key, is_computed) = node.name_node().map_or((Value::Undefined, false), |key| self.key(key));
        let member = es!(self, kind, node, node, key: key, computed: is_computed, static: node.has(Flags::STATIC));
        self.set_typescript(&member, modifiers(node));
        let fields = match node.view() {
            View::IndexSignature { label, key, ty } => {
                let name = self.source.token_before(key.token_before().span.start).span.through(key);
                let param = es!(self, "Identifier", name, node, name: label.as_str(), typeAnnotation: self.annotation(Some(key)));
                vec![("parameters", Value::List(vec![param])), ("typeAnnotation", self.annotation(Some(ty)))]
            }
            View::Property { ty, .. } => vec![("typeAnnotation", self.annotation(ty))],
            _ => {
                self.set_signature(&member, node);
                vec![
                    ("kind", accessor_kind(node).unwrap_or("method").into()),
                    ("abstract", node.has(Flags::ABSTRACT).into()),
                ]
            }
        };
        self.set_typescript(&member, fields);
        member
    }

    pub(super) fn type_declaration(&mut self, node: Node<'p>) -> Value<'p> {
        let declaration = match node.plain() {
            View::Interface { name, members } => {
                es!(self, "TSInterfaceDeclaration", node, node, id: self.expression(name),
                typeParameters: self.type_parameters(node),
                extends: self.list(node.interfaces().iter(), |this, base| this.heritage("TSInterfaceHeritage", base)),
                body: es!(self, "TSInterfaceBody", node.braces_span(), node, body: self.list(members.iter(), Self::type_member)))
            }
            View::TypeAlias { name, ty, .. } => {
                es!(self, "TSTypeAliasDeclaration", node, node, id: self.expression(name),
                typeParameters: self.type_parameters(node), typeAnnotation: self.ty(ty))
            }
            View::Enum { name, members } => es!(self, "TSEnumDeclaration", node, node, id: self.expression(name),
                const: node.has(Flags::CONST),
                body: es!(self, "TSEnumBody", node.braces_span(), node, members: self.list(members.iter(), Self::enum_member))),
            _ => self.namespace(node),
        };
        self.set(&declaration, "declare", node.has(Flags::DECLARE).into());
        declaration
    }

    fn enum_member(&mut self, node: Node<'p>) -> Value<'p> {
        es!(self, "TSEnumMember", node, node, id: self.optional(node.name_node(), Self::written_key),
            initializer: self.optional(node.initializer(), Self::expression))
    }

    /// The tree holds `namespace a.b {}` as one namespace in another.
    fn namespace(&mut self, node: Node<'p>) -> Value<'p> {
        let keyword = if node.has(Flags::DECLARE) {
            self.source.token_after(node.first_token().span.end)
        } else {
            node.first_token()
        };
        let first = node.name_node().map_or(keyword.span, Node::span);
        let (mut id, mut innermost) = (self.word(first, node), node);
        while let Some(inner) = innermost.items().only().filter(|it| it.is(Tag::Namespace) && it.token_before().is("."))
        {
            let name = inner.name_node().map_or(Span::default(), Node::span);
            id = es!(self, "TSQualifiedName", first.through(name), node, left: id, right: self.word(name, inner));
            innermost = inner;
        }
        let body = match node.last_token().is("}") {
            true => es!(self, "TSModuleBlock", node.braces_span(), node, body: self.body(innermost)),
            false => Value::Undefined,
        };
        es!(self, "TSModuleDeclaration", node, node, id: id, body: body, kind: keyword.text, global: keyword.is("global"))
    }
}
