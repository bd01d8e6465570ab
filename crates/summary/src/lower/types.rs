//! TypeScript's type syntax.

use super::{Lowering, flag_if};
use crate::lower::expression::template_text;
use crate::lower::function::Parts;
use jslint_tree::{Flags, FlowId, Form, Keyword, Kind, List, Name, NodeId, Number, known};
use oxc_ast::ast::*;
use oxc_span::GetSpan;

const NONE: NodeId = NodeId::NONE;

macro_rules! head {
    ($it:ident, $this:expr, $returns:expr) => {
        Parts { type_params: $it.type_parameters.as_deref(), this: $this, params: &$it.params, returns: $returns }
    };
}

impl Lowering<'_> {
    pub(super) fn ty(&mut self, ty: &TSType) -> NodeId {
        self.nested(ty.span(), |this| this.any_type(ty))
    }

    fn optional_type(&mut self, ty: Option<&TSType>) -> NodeId {
        ty.map_or(NONE, |ty| self.ty(ty))
    }

    pub(super) fn annotation(&mut self, annotation: Option<&TSTypeAnnotation>) -> NodeId {
        self.optional_type(annotation.map(|it| &it.type_annotation))
    }

    pub(super) fn type_args(&mut self, args: Option<&TSTypeParameterInstantiation>) -> List {
        args.map_or(List::NONE, |args| self.list(&args.params, Self::ty))
    }

    pub(super) fn type_params(&mut self, params: Option<&TSTypeParameterDeclaration>) -> List {
        params.map_or(List::NONE, |params| self.list(&params.params, Self::type_param))
    }

    fn type_param(&mut self, it: &TSTypeParameter) -> NodeId {
        let kind = Kind::TypeParam {
            name: self.binding(&it.name),
            constraint: self.optional_type(it.constraint.as_ref()),
            default: self.optional_type(it.default.as_ref()),
        };
        self.flagged(
            it.span,
            kind,
            flag_if(it.r#const, Flags::CONST) | flag_if(it.r#in, Flags::IN) | flag_if(it.out, Flags::OUT),
        )
    }

    fn any_type(&mut self, ty: &TSType) -> NodeId {
        let keyword = |which| Kind::Keyword { which };
        let mut flags = Flags::empty();
        let kind = match ty {
            TSType::TSAnyKeyword(_) | TSType::JSDocUnknownType(_) => keyword(Keyword::Any),
            TSType::TSBigIntKeyword(_) => keyword(Keyword::BigInt),
            TSType::TSBooleanKeyword(_) => keyword(Keyword::Boolean),
            TSType::TSIntrinsicKeyword(_) => keyword(Keyword::Intrinsic),
            TSType::TSNeverKeyword(_) => keyword(Keyword::Never),
            TSType::TSNullKeyword(_) => keyword(Keyword::Null),
            TSType::TSNumberKeyword(_) => keyword(Keyword::Number),
            TSType::TSObjectKeyword(_) => keyword(Keyword::Object),
            TSType::TSStringKeyword(_) => keyword(Keyword::String),
            TSType::TSSymbolKeyword(_) => keyword(Keyword::Symbol),
            TSType::TSUndefinedKeyword(_) => keyword(Keyword::Undefined),
            TSType::TSUnknownKeyword(_) => keyword(Keyword::Unknown),
            TSType::TSVoidKeyword(_) => keyword(Keyword::Void),
            TSType::TSThisType(_) => keyword(Keyword::This),
            TSType::TSTypeReference(it) => {
                return self.type_reference(it.span, &it.type_name, it.type_arguments.as_deref());
            }
            TSType::TSLiteralType(it) => literal(&it.literal),
            TSType::TSArrayType(it) => Kind::ArrayType { element: self.ty(&it.element_type) },
            TSType::TSTupleType(it) => Kind::TupleType { elements: self.list(&it.element_types, Self::tuple_element) },
            TSType::TSNamedTupleMember(_) => keyword(Keyword::Unreadable),
            TSType::TSUnionType(it) => Kind::UnionType { types: self.list(&it.types, Self::ty) },
            TSType::TSIntersectionType(it) => Kind::IntersectionType { types: self.list(&it.types, Self::ty) },
            TSType::TSParenthesizedType(it) => Kind::Paren { inner: self.ty(&it.type_annotation) },
            TSType::TSTypeLiteral(it) => Kind::TypeLiteral { members: self.list(&it.members, Self::type_member) },
            TSType::TSFunctionType(it) => {
                let head = head!(it, it.this_param.as_deref(), Some(&it.return_type));
                self.signature(Form::FunctionType, NONE, head, |_| NONE)
            }
            TSType::TSConstructorType(it) => {
                flags = flag_if(it.r#abstract, Flags::ABSTRACT);
                self.signature(Form::ConstructorType, NONE, head!(it, None, Some(&it.return_type)), |_| NONE)
            }
            TSType::TSConditionalType(it) => Kind::ConditionalType {
                check: self.ty(&it.check_type),
                extends: self.ty(&it.extends_type),
                branches: self.list(&[&it.true_type, &it.false_type], |this, it| this.ty(it)),
            },
            TSType::TSInferType(it) => Kind::InferType { param: self.type_param(&it.type_parameter) },
            TSType::TSIndexedAccessType(it) => {
                Kind::IndexedType { object: self.ty(&it.object_type), index: self.ty(&it.index_type) }
            }
            TSType::TSTypeOperatorType(it) => match it.operator {
                TSTypeOperatorOperator::Keyof => Kind::KeyofType { operand: self.ty(&it.type_annotation) },
                TSTypeOperatorOperator::Readonly => Kind::ReadonlyType { operand: self.ty(&it.type_annotation) },
                TSTypeOperatorOperator::Unique => keyword(Keyword::UniqueSymbol),
            },
            TSType::TSMappedType(it) => {
                flags = modifier(it.optional, Flags::OPTIONAL, Flags::REMOVE_OPTIONAL)
                    | modifier(it.readonly, Flags::READONLY, Flags::REMOVE_READONLY);
                let (name, constraint) = (self.binding(&it.key), self.ty(&it.constraint));
                Kind::MappedType {
                    param: self.node(it.key.span, Kind::TypeParam { name, constraint, default: NONE }),
                    rename: self.optional_type(it.name_type.as_ref()),
                    ty: self.optional_type(it.type_annotation.as_ref()),
                }
            }
            TSType::TSTemplateLiteralType(it) => {
                Kind::TemplateType { parts: self.template_parts(&it.quasis, &it.types, Self::ty) }
            }
            TSType::TSTypePredicate(it) => {
                flags = flag_if(it.asserts, Flags::ASSERTS);
                let param = match &it.parameter_name {
                    TSTypePredicateName::Identifier(it) => Name::new(&it.name),
                    TSTypePredicateName::This(_) => known::THIS,
                };
                Kind::Predicate { param, ty: self.annotation(it.type_annotation.as_deref()) }
            }
            TSType::TSTypeQuery(it) => match &it.expr_name {
                TSTypeQueryExprName::TSImportType(import) => {
                    flags = Flags::TYPEOF;
                    self.import_type(import)
                }
                name => Kind::TypeQuery {
                    expression: self.type_name(name.to_ts_type_name()),
                    args: self.type_args(it.type_arguments.as_deref()),
                },
            },
            TSType::TSImportType(it) => self.import_type(it),
            TSType::JSDocNullableType(it) => Kind::NullableType { ty: self.ty(&it.type_annotation) },
            TSType::JSDocNonNullableType(it) => return self.ty(&it.type_annotation),
        };
        self.flagged(ty.span(), kind, flags)
    }

    pub(super) fn type_reference(
        &mut self,
        at: Span,
        name: &TSTypeName,
        args: Option<&TSTypeParameterInstantiation>,
    ) -> NodeId {
        let kind = Kind::TypeRef { name: self.type_name(name), args: self.type_args(args) };
        self.node(at, kind)
    }

    fn type_name(&mut self, name: &TSTypeName) -> NodeId {
        match name {
            TSTypeName::IdentifierReference(it) if it.name != "this" => self.ident(it.span, &it.name),
            TSTypeName::QualifiedName(it) => self.nested(it.span, |this| this.qualified_name(it)),
            _ => self.node(name.span(), Kind::This { flow: FlowId::NONE }),
        }
    }

    pub(super) fn qualified_name(&mut self, it: &TSQualifiedName) -> NodeId {
        let object = self.type_name(&it.left);
        self.node(it.span, Kind::Member { object, name: Name::new(&it.right.name), flow: FlowId::NONE })
    }

    fn import_type(&mut self, it: &TSImportType) -> Kind {
        let (mut names, mut rest) = (Vec::new(), it.qualifier.as_ref());
        while let Some(qualifier) = rest {
            let (name, left) = match qualifier {
                TSImportTypeQualifier::Identifier(name) => (&**name, None),
                TSImportTypeQualifier::QualifiedName(it) => (&it.right, Some(&it.left)),
            };
            names.push(name);
            rest = left;
        }
        names.reverse();
        let path = self.list(&names, |this, it| this.node(it.span, Kind::Key { name: Name::new(&it.name) }));
        Kind::ImportType {
            source: Name::new(&it.source.value),
            path,
            args: self.type_args(it.type_arguments.as_deref()),
        }
    }

    fn tuple_element(&mut self, element: &TSTupleElement) -> NodeId {
        let (mut inner, mut flags, mut label) = (element, Flags::empty(), known::NONE);
        let ty = loop {
            let ty = match inner {
                TSTupleElement::TSOptionalType(optional) => {
                    flags |= Flags::OPTIONAL;
                    &optional.type_annotation
                }
                TSTupleElement::TSRestType(rest) => {
                    flags |= Flags::REST;
                    &rest.type_annotation
                }
                _ => inner.to_ts_type(),
            };
            let TSType::TSNamedTupleMember(named) = ty else { break self.ty(ty) };
            flags |= flag_if(named.optional, Flags::OPTIONAL);
            (inner, label) = (&named.element_type, Name::new(&named.label.name));
        };
        self.flagged(element.span(), Kind::TupleElement { label, ty }, flags)
    }

    pub(super) fn type_member(&mut self, member: &TSSignature) -> NodeId {
        self.documented(member.span(), |this| {
            let (kind, flags) = match member {
                TSSignature::TSIndexSignature(it) => return this.index_signature(it),
                TSSignature::TSPropertySignature(it) => (
                    Kind::Property {
                        key: this.key(&it.key),
                        ty: this.annotation(it.type_annotation.as_deref()),
                        value: NONE,
                    },
                    flag_if(it.optional, Flags::OPTIONAL) | flag_if(it.readonly, Flags::READONLY),
                ),
                TSSignature::TSCallSignatureDeclaration(it) => {
                    let head = head!(it, it.this_param.as_deref(), it.return_type.as_deref());
                    (this.signature(Form::CallSignature, NONE, head, |_| NONE), Flags::empty())
                }
                TSSignature::TSConstructSignatureDeclaration(it) => {
                    let head = head!(it, None, it.return_type.as_deref());
                    (this.signature(Form::ConstructSignature, NONE, head, |_| NONE), Flags::empty())
                }
                TSSignature::TSMethodSignature(it) => {
                    let form = match it.kind {
                        TSMethodSignatureKind::Method => Form::Method,
                        TSMethodSignatureKind::Get => Form::Getter,
                        TSMethodSignatureKind::Set => Form::Setter,
                    };
                    let (key, head) =
                        (this.key(&it.key), head!(it, it.this_param.as_deref(), it.return_type.as_deref()));
                    (this.signature(form, key, head, |_| NONE), flag_if(it.optional, Flags::OPTIONAL))
                }
            };
            this.flagged(member.span(), kind, flags)
        })
    }

    pub(super) fn index_signature(&mut self, it: &TSIndexSignature) -> NodeId {
        let (key, ty) =
            (self.annotation(Some(&it.parameter.type_annotation)), self.annotation(Some(&it.type_annotation)));
        let flags = flag_if(it.readonly, Flags::READONLY) | flag_if(it.r#static, Flags::STATIC);
        self.flagged(it.span, Kind::IndexSignature { label: Name::new(&it.parameter.name), key, ty }, flags)
    }
}

fn modifier(written: Option<TSMappedTypeModifierOperator>, added: Flags, removed: Flags) -> Flags {
    match written {
        None => Flags::empty(),
        Some(TSMappedTypeModifierOperator::Minus) => removed,
        Some(_) => added,
    }
}

fn literal(literal: &TSLiteral) -> Kind {
    match literal {
        TSLiteral::BooleanLiteral(it) => Kind::Bool { value: it.value },
        TSLiteral::NumericLiteral(it) => Kind::Number { value: Number::new(it.value) },
        TSLiteral::BigIntLiteral(it) => Kind::BigInt { digits: Name::new(&it.value) },
        TSLiteral::StringLiteral(it) => Kind::String { value: Name::new(&it.value) },
        TSLiteral::TemplateLiteral(it) if it.quasis.len() == 1 => template_text(&it.quasis[0]),
        TSLiteral::TemplateLiteral(_) => Kind::Keyword { which: Keyword::Unreadable },
        TSLiteral::UnaryExpression(it) => match &it.argument {
            Expression::NumericLiteral(it) => Kind::Number { value: Number::new(-it.value) },
            Expression::BigIntLiteral(it) => Kind::BigInt { digits: Name::new(&format!("-{}", it.value)) },
            _ => Kind::Keyword { which: Keyword::Unreadable },
        },
    }
}
