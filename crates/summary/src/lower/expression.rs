use super::{Lowering, flag_if};
use jslint_tree::{BinaryOp, Flags, FlowId, Form, Kind, List, Name, NodeId, Number, SymbolId, UnaryOp, UpdateOp};
use oxc_ast::ast::*;
use oxc_span::GetSpan;

const NO_FLOW: FlowId = FlowId::NONE;

impl Lowering<'_> {
    pub(super) fn expression(&mut self, expression: &Expression) -> NodeId {
        match expression {
            Expression::Identifier(it) => self.ident(it.span, &it.name),
            _ => self.nested(expression.span(), |this| this.any_expression(expression)),
        }
    }

    pub(super) fn optional_expression(&mut self, expression: Option<&Expression>) -> NodeId {
        expression.map_or(NodeId::NONE, |expression| self.expression(expression))
    }

    pub(super) fn ident(&mut self, at: Span, name: &str) -> NodeId {
        self.node(at, Kind::Ident { name: self.name(at, name), symbol: SymbolId::NONE, flow: NO_FLOW })
    }

    fn any_expression(&mut self, expression: &Expression) -> NodeId {
        let at = expression.span();
        let mut flags = Flags::empty();
        let kind = match expression {
            Expression::Identifier(it) => return self.ident(at, &it.name),
            Expression::ThisExpression(_) => Kind::This { flow: NO_FLOW },
            Expression::Super(_) => Kind::Super,
            Expression::NullLiteral(_) => Kind::Null,
            Expression::BooleanLiteral(it) => Kind::Bool { value: it.value },
            Expression::NumericLiteral(it) => Kind::Number { value: Number::new(it.value) },
            Expression::BigIntLiteral(it) => Kind::BigInt { digits: Name::new(&it.value) },
            Expression::StringLiteral(it) => Kind::String { value: Name::new(&it.value) },
            Expression::RegExpLiteral(_) => Kind::Regex,
            Expression::TemplateLiteral(it) if it.expressions.is_empty() => {
                flags = Flags::BACKTICKS;
                template_text(&it.quasis[0])
            }
            Expression::TemplateLiteral(it) => {
                Kind::Template { parts: self.template_parts(&it.quasis, &it.expressions, Self::expression) }
            }
            Expression::TaggedTemplateExpression(it) => {
                let (callee, type_args) = (self.expression(&it.tag), self.type_args(it.type_arguments.as_deref()));
                let args = self.collect(|this| {
                    this.add(|this| this.node(it.quasi.span, Kind::TemplateStrings));
                    this.add_all(&it.quasi.expressions, Self::expression);
                });
                Kind::Tagged { callee, type_args, args }
            }
            Expression::ArrayExpression(it) => Kind::Array {
                elements: self.list(&it.elements, |this, element| match element {
                    ArrayExpressionElement::SpreadElement(spread) => this.spread(spread.span, &spread.argument),
                    ArrayExpressionElement::Elision(hole) => this.node(hole.span, Kind::Hole),
                    _ => this.optional_expression(element.as_expression()),
                }),
            },
            Expression::ObjectExpression(it) => {
                Kind::Object { members: self.list(&it.properties, Self::object_member) }
            }
            Expression::ArrowFunctionExpression(it) => return self.documented(at, |this| this.arrow(it)),
            Expression::FunctionExpression(it) => {
                return self.documented(at, |this| this.function(it, Form::Expression));
            }
            Expression::ClassExpression(it) => return self.documented(at, |this| this.class(it, Flags::EXPRESSION)),
            Expression::ParenthesizedExpression(it) => {
                return self.documented(at, |this| {
                    let inner = this.expression(&it.expression);
                    this.node(at, Kind::Paren { inner })
                });
            }
            Expression::CallExpression(it) => return self.call(it),
            Expression::NewExpression(it) => Kind::New {
                callee: self.expression(&it.callee),
                type_args: self.type_args(it.type_arguments.as_deref()),
                args: self.arguments(&it.arguments),
            },
            Expression::ComputedMemberExpression(_)
            | Expression::StaticMemberExpression(_)
            | Expression::PrivateFieldExpression(_) => {
                return self.member(expression.to_member_expression());
            }
            Expression::ChainExpression(it) => {
                return match &it.expression {
                    ChainElement::CallExpression(call) => self.call(call),
                    ChainElement::TSNonNullExpression(it) => self.non_null(it),
                    member => self.member(member.to_member_expression()),
                };
            }
            Expression::ImportExpression(it) => Kind::ImportCall {
                source: self.expression(&it.source),
                options: self.optional_expression(it.options.as_ref()),
            },
            Expression::ImportMeta(_) => Kind::ImportMeta,
            Expression::NewTarget(_) => Kind::NewTarget,
            Expression::UnaryExpression(it) => {
                Kind::Unary { op: unary(it.operator), operand: self.expression(&it.argument) }
            }
            Expression::UpdateExpression(it) => {
                flags = flag_if(it.prefix, Flags::PREFIX);
                Kind::Update {
                    op: if it.operator == UpdateOperator::Increment {
                        UpdateOp::Increment
                    } else {
                        UpdateOp::Decrement
                    },
                    operand: self.in_parentheses(at, it.argument.span(), |this| this.simple_target(&it.argument)),
                }
            }
            Expression::BinaryExpression(it) => self.binary(binary(it.operator), &it.left, &it.right),
            Expression::LogicalExpression(it) => self.binary(logical(it.operator), &it.left, &it.right),
            Expression::PrivateInExpression(it) => Kind::Binary {
                op: BinaryOp::In,
                left: self.node(it.left.span, Kind::Key { name: private_name(&it.left) }),
                right: self.expression(&it.right),
            },
            Expression::SequenceExpression(it) => return self.sequence(&it.expressions),
            Expression::AssignmentExpression(it) => Kind::Assign {
                op: (it.operator.to_binary_operator().map(binary)).or(it.operator.to_logical_operator().map(logical)),
                target: self.in_parentheses(at, it.left.span(), |this| this.target(&it.left)),
                value: self.expression(&it.right),
                ty: NodeId::NONE,
            },
            Expression::ConditionalExpression(it) => Kind::Conditional {
                test: self.expression(&it.test),
                then: self.expression(&it.consequent),
                otherwise: self.expression(&it.alternate),
            },
            Expression::AwaitExpression(it) => Kind::Await { argument: self.expression(&it.argument) },
            Expression::YieldExpression(it) => {
                flags = flag_if(it.delegate, Flags::GENERATOR);
                Kind::Yield { argument: self.optional_expression(it.argument.as_ref()) }
            }
            Expression::TSAsExpression(it) => return self.cast(at, &it.expression, &it.type_annotation),
            Expression::TSTypeAssertion(it) => return self.cast(at, &it.expression, &it.type_annotation),
            Expression::TSSatisfiesExpression(it) => return self.satisfies(it),
            Expression::TSNonNullExpression(it) => return self.non_null(it),
            Expression::TSInstantiationExpression(it) => Kind::Instantiation {
                expression: self.expression(&it.expression),
                type_args: self.type_args(Some(&it.type_arguments)),
            },
            Expression::JSXElement(it) => return self.jsx_element(it),
            Expression::JSXFragment(it) => return self.jsx_fragment(it),
            Expression::V8IntrinsicExpression(_) => Kind::Missing,
        };
        self.flagged(at, kind, flags)
    }

    fn binary(&mut self, op: BinaryOp, left: &Expression, right: &Expression) -> Kind {
        Kind::Binary { op, left: self.expression(left), right: self.expression(right) }
    }

    /// A balanced tree of commas, so that the long sequences of minified code stay shallow.
    fn sequence(&mut self, expressions: &[Expression]) -> NodeId {
        let [first, .., last] = expressions else { return self.optional_expression(expressions.first()) };
        let (left, right) = expressions.split_at(expressions.len().div_ceil(2));
        let kind = Kind::Binary { op: BinaryOp::Comma, left: self.sequence(left), right: self.sequence(right) };
        self.node(first.span().merge(last.span()), kind)
    }

    pub(super) fn template_parts<T>(
        &mut self,
        texts: &[TemplateElement],
        holes: &[T],
        lower: impl Fn(&mut Self, &T) -> NodeId,
    ) -> List {
        self.collect(|this| {
            for (index, text) in texts.iter().enumerate() {
                this.add(|this| this.node(text.span, template_text(text)));
                this.add(|this| holes.get(index).map_or(NodeId::NONE, |hole| lower(this, hole)));
            }
        })
    }

    pub(super) fn spread(&mut self, at: Span, argument: &Expression) -> NodeId {
        let argument = self.expression(argument);
        self.node(at, Kind::Spread { argument })
    }

    fn arguments(&mut self, arguments: &[Argument]) -> List {
        self.list(arguments, |this, argument| match argument {
            Argument::SpreadElement(spread) => this.spread(spread.span, &spread.argument),
            _ => this.optional_expression(argument.as_expression()),
        })
    }

    /// Parentheses end a chain, and are a node of their own, so a link only has to look at the one before.
    fn chain_flags(&self, mut before: NodeId, optional: bool) -> Flags {
        while let Kind::NonNull { expression } = self.out.tree.kind(before) {
            before = expression;
        }
        flag_if(optional, Flags::OPTIONAL | Flags::IN_CHAIN) | (self.out.tree.flags(before) & Flags::IN_CHAIN)
    }

    fn call(&mut self, call: &CallExpression) -> NodeId {
        let callee = self.expression(&call.callee);
        let (type_args, args) = (self.type_args(call.type_arguments.as_deref()), self.arguments(&call.arguments));
        self.flagged(call.span, Kind::Call { callee, type_args, args }, self.chain_flags(callee, call.optional))
    }

    pub(super) fn member(&mut self, member: &MemberExpression) -> NodeId {
        let (object, flow) = (self.expression(member.object()), NO_FLOW);
        let kind = match member {
            MemberExpression::StaticMemberExpression(it) => {
                Kind::Member { object, name: self.name(it.property.span, &it.property.name), flow }
            }
            MemberExpression::PrivateFieldExpression(it) => {
                Kind::Member { object, name: private_name(&it.field), flow }
            }
            MemberExpression::ComputedMemberExpression(it) => {
                Kind::Index { object, index: self.expression(&it.expression), flow }
            }
        };
        self.flagged(member.span(), kind, self.chain_flags(object, member.optional()))
    }

    pub(super) fn cast(&mut self, at: Span, expression: &Expression, ty: &TSType) -> NodeId {
        let is_angled = ty.span().start < expression.span().start;
        let expression = self.expression(expression);
        let ty = if ty.is_const_type_reference() { NodeId::NONE } else { self.ty(ty) };
        self.flagged(at, Kind::Cast { expression, ty }, flag_if(is_angled, Flags::PREFIX))
    }

    pub(super) fn satisfies(&mut self, it: &TSSatisfiesExpression) -> NodeId {
        let kind = Kind::Satisfies { expression: self.expression(&it.expression), ty: self.ty(&it.type_annotation) };
        self.node(it.span, kind)
    }

    pub(super) fn non_null(&mut self, it: &TSNonNullExpression) -> NodeId {
        let expression = self.expression(&it.expression);
        self.node(it.span, Kind::NonNull { expression })
    }

    pub(super) fn key(&mut self, key: &PropertyKey) -> NodeId {
        let kind = match key {
            PropertyKey::StaticIdentifier(it) => Kind::Key { name: self.name(it.span, &it.name) },
            PropertyKey::PrivateIdentifier(it) => Kind::Key { name: private_name(it) },
            PropertyKey::StringLiteral(it) => Kind::Key { name: Name::new(&it.value) },
            PropertyKey::NumericLiteral(it) => Kind::Key { name: Number::new(it.value).to_name() },
            _ => Kind::ComputedKey { expression: self.optional_expression(key.as_expression()) },
        };
        self.node(key.span(), kind)
    }

    fn object_member(&mut self, member: &ObjectPropertyKind) -> NodeId {
        let property = match member {
            ObjectPropertyKind::SpreadProperty(spread) => return self.spread(spread.span, &spread.argument),
            ObjectPropertyKind::ObjectProperty(property) => property,
        };
        self.documented(property.span, |this| {
            let key = this.key(&property.key);
            let form = match property.kind {
                PropertyKind::Get => Some(Form::Getter),
                PropertyKind::Set => Some(Form::Setter),
                PropertyKind::Init => property.method.then_some(Form::Method),
            };
            if let (Some(form), Expression::FunctionExpression(function)) = (form, &property.value) {
                return this.named_function(property.span, function, form, key, Flags::empty());
            }
            let kind = Kind::Property { key, ty: NodeId::NONE, value: this.expression(&property.value) };
            this.flagged(property.span, kind, flag_if(property.shorthand, Flags::SHORTHAND))
        })
    }
}

pub(super) fn template_text(text: &TemplateElement) -> Kind {
    Kind::String { value: Name::new(text.value.cooked.as_ref().unwrap_or(&text.value.raw)) }
}

fn private_name(name: &PrivateIdentifier) -> Name {
    Name::new(&format!("#{}", name.name))
}

fn unary(operator: UnaryOperator) -> UnaryOp {
    match operator {
        UnaryOperator::UnaryPlus => UnaryOp::Plus,
        UnaryOperator::UnaryNegation => UnaryOp::Minus,
        UnaryOperator::LogicalNot => UnaryOp::Not,
        UnaryOperator::BitwiseNot => UnaryOp::Complement,
        UnaryOperator::Typeof => UnaryOp::Typeof,
        UnaryOperator::Void => UnaryOp::Void,
        UnaryOperator::Delete => UnaryOp::Delete,
    }
}

fn logical(operator: LogicalOperator) -> BinaryOp {
    match operator {
        LogicalOperator::And => BinaryOp::And,
        LogicalOperator::Or => BinaryOp::Or,
        LogicalOperator::Coalesce => BinaryOp::Coalesce,
    }
}

fn binary(operator: BinaryOperator) -> BinaryOp {
    match operator {
        BinaryOperator::Equality => BinaryOp::LooseEq,
        BinaryOperator::Inequality => BinaryOp::LooseNe,
        BinaryOperator::StrictEquality => BinaryOp::StrictEq,
        BinaryOperator::StrictInequality => BinaryOp::StrictNe,
        BinaryOperator::LessThan => BinaryOp::Less,
        BinaryOperator::LessEqualThan => BinaryOp::LessEq,
        BinaryOperator::GreaterThan => BinaryOp::Greater,
        BinaryOperator::GreaterEqualThan => BinaryOp::GreaterEq,
        BinaryOperator::In => BinaryOp::In,
        BinaryOperator::Instanceof => BinaryOp::Instanceof,
        BinaryOperator::Addition => BinaryOp::Add,
        BinaryOperator::Subtraction => BinaryOp::Subtract,
        BinaryOperator::Multiplication => BinaryOp::Multiply,
        BinaryOperator::Division => BinaryOp::Divide,
        BinaryOperator::Remainder => BinaryOp::Remainder,
        BinaryOperator::Exponential => BinaryOp::Power,
        BinaryOperator::ShiftLeft => BinaryOp::ShiftLeft,
        BinaryOperator::ShiftRight => BinaryOp::ShiftRight,
        BinaryOperator::ShiftRightZeroFill => BinaryOp::ShiftRightUnsigned,
        BinaryOperator::BitwiseAnd => BinaryOp::BitAnd,
        BinaryOperator::BitwiseOR => BinaryOp::BitOr,
        BinaryOperator::BitwiseXOR => BinaryOp::BitXor,
    }
}
