use super::{Lowering, flag_if};
use crate::lower::expression::template_text;
use jslint_tree::{Flags, FlowId, Form, Head, Kind, List, Name, NodeId, SymbolId, known};
use oxc_ast::ast::*;
use oxc_span::GetSpan;

const NONE: NodeId = NodeId::NONE;

impl Lowering<'_> {
    /// The statements of a block that ends at `end`, then those that its JSDoc declares.
    pub(super) fn statements(&mut self, statements: &[Statement], end: u32) -> List {
        self.body(&[], statements, end)
    }

    pub(super) fn body(&mut self, directives: &[Directive], statements: &[Statement], end: u32) -> List {
        let outer = self.doc_statements.len();
        self.collect(|this| {
            this.add_all(directives, |this, directive| {
                this.node(directive.span, Kind::Directive { value: Name::new(&directive.directive) })
            });
            this.add_all(statements, Self::statement);
            this.take_docs(end);
            this.scratch.extend(this.doc_statements.drain(outer..));
        })
    }

    pub(super) fn block(&mut self, at: Span, statements: &[Statement]) -> NodeId {
        // Comments before the brace declare their types in the block outside.
        self.take_docs(at.start);
        let body = self.statements(statements, at.end);
        self.node(at, Kind::Block { body })
    }

    pub(super) fn function_body(&mut self, function: &FunctionBody) -> NodeId {
        self.take_docs(function.span.start);
        let body = self.body(&function.directives, &function.statements, function.span.end);
        self.node(function.span, Kind::Block { body })
    }

    fn statement(&mut self, statement: &Statement) -> NodeId {
        let at = statement.span();
        // Before a parenthesis, a comment is a cast on the expression.
        if self.text.as_bytes().get(at.start as usize) == Some(&b'(') {
            return self.nested(at, |this| this.any_statement(statement));
        }
        self.nested(at, |this| this.documented(at, |this| this.any_statement(statement)))
    }

    fn any_statement(&mut self, statement: &Statement) -> NodeId {
        let label = |label: &Option<LabelIdentifier>| label.as_ref().map_or(known::NONE, |it| Name::new(&it.name));
        let mut flags = Flags::empty();
        let kind = match statement {
            Statement::BlockStatement(it) => return self.block(it.span, &it.body),
            Statement::EmptyStatement(_) => Kind::Empty,
            Statement::DebuggerStatement(_) => Kind::Debugger,
            Statement::ExpressionStatement(it) => {
                Kind::Statement { expression: self.expression(&it.expression), ty: NONE }
            }
            Statement::IfStatement(it) => Kind::If {
                test: self.expression(&it.test),
                then: self.statement(&it.consequent),
                otherwise: it.alternate.as_ref().map_or(NONE, |it| self.statement(it)),
            },
            Statement::WhileStatement(it) => {
                Kind::While { test: self.expression(&it.test), body: self.statement(&it.body) }
            }
            Statement::DoWhileStatement(it) => {
                Kind::DoWhile { body: self.statement(&it.body), test: self.expression(&it.test) }
            }
            Statement::ForStatement(it) => Kind::For {
                init: match &it.init {
                    Some(ForStatementInit::VariableDeclaration(it)) => self.loop_variables(it),
                    init => self.optional_expression(init.as_ref().and_then(ForStatementInit::as_expression)),
                },
                test: self.optional_expression(it.test.as_ref()),
                rest: self.loop_rest(it.update.as_ref(), &it.body),
            },
            Statement::ForInStatement(it) => Kind::ForIn {
                left: self.loop_target(&it.left),
                right: self.expression(&it.right),
                body: self.statement(&it.body),
            },
            Statement::ForOfStatement(it) => {
                flags = flag_if(it.r#await, Flags::ASYNC);
                let (left, right) = (self.loop_target(&it.left), self.expression(&it.right));
                Kind::ForOf { left, right, body: self.statement(&it.body) }
            }
            Statement::BreakStatement(it) => Kind::Break { label: label(&it.label) },
            Statement::ContinueStatement(it) => Kind::Continue { label: label(&it.label) },
            Statement::LabeledStatement(it) => {
                Kind::Labeled { label: Name::new(&it.label.name), body: self.statement(&it.body) }
            }
            Statement::ReturnStatement(it) => {
                Kind::Return { value: self.optional_expression(it.argument.as_ref()), flow: FlowId::NONE }
            }
            Statement::ThrowStatement(it) => Kind::Throw { value: self.expression(&it.argument) },
            Statement::WithStatement(it) => {
                Kind::With { object: self.expression(&it.object), body: self.statement(&it.body) }
            }
            Statement::SwitchStatement(it) => Kind::Switch {
                discriminant: self.expression(&it.discriminant),
                cases: self.list(&it.cases, |this, case| {
                    let test = this.optional_expression(case.test.as_ref());
                    let body = this.list(&case.consequent, Self::statement);
                    this.node(case.span, Kind::Case { test, body })
                }),
            },
            Statement::TryStatement(it) => Kind::Try {
                block: self.block(it.block.span, &it.block.body),
                handler: it.handler.as_ref().map_or(NONE, |it| self.catch(it)),
                finalizer: it.finalizer.as_ref().map_or(NONE, |it| self.block(it.span, &it.body)),
            },
            _ => {
                return match statement.as_declaration() {
                    Some(declaration) => self.declaration(declaration),
                    None => self.module_declaration(statement.to_module_declaration()),
                };
            }
        };
        self.flagged(statement.span(), kind, flags)
    }

    fn catch(&mut self, clause: &CatchClause) -> NodeId {
        let param = clause
            .param
            .as_ref()
            .map_or(NONE, |it| self.variable(it.span, &it.pattern, it.type_annotation.as_deref(), None, Flags::LET));
        let body = self.block(clause.body.span, &clause.body.body);
        self.node(clause.span, Kind::Catch { param, body })
    }

    fn loop_rest(&mut self, update: Option<&Expression>, body: &Statement) -> List {
        let pair = [self.optional_expression(update), self.statement(body)];
        self.out.tree.push_list(&pair)
    }

    fn loop_target(&mut self, left: &ForStatementLeft) -> NodeId {
        match left {
            ForStatementLeft::VariableDeclaration(it) => self.loop_variables(it),
            _ => self.target(left.to_assignment_target()),
        }
    }

    /// The compiler reads no JSDoc before the keyword in a loop's head.
    fn loop_variables(&mut self, it: &VariableDeclaration) -> NodeId {
        self.take_docs(it.span.start);
        self.variables(it)
    }

    fn variables(&mut self, it: &VariableDeclaration) -> NodeId {
        let flags = flag_if(it.declare, Flags::DECLARE)
            | match it.kind {
                VariableDeclarationKind::Var => Flags::empty(),
                VariableDeclarationKind::Let => Flags::LET,
                VariableDeclarationKind::Const => Flags::CONST,
                VariableDeclarationKind::Using => Flags::CONST | Flags::USING,
                VariableDeclarationKind::AwaitUsing => Flags::CONST | Flags::USING | Flags::ASYNC,
            };
        let declarations = self.list(&it.declarations, |this, it| {
            this.variable(
                it.span,
                &it.id,
                it.type_annotation.as_deref(),
                it.init.as_ref(),
                flags | flag_if(it.definite, Flags::DEFINITE),
            )
        });
        self.flagged(it.span, Kind::Variables { declarations }, flags)
    }

    fn variable(
        &mut self,
        at: Span,
        pattern: &BindingPattern,
        ty: Option<&TSTypeAnnotation>,
        init: Option<&Expression>,
        flags: Flags,
    ) -> NodeId {
        self.documented(at, |this| {
            let (target, ty, init) = (this.pattern(pattern), this.annotation(ty), this.optional_expression(init));
            this.flagged(at, Kind::Variable { ty, init, target }, flags)
        })
    }

    pub(super) fn declaration(&mut self, declaration: &Declaration) -> NodeId {
        let mut flags = flag_if(declaration.declare(), Flags::DECLARE);
        let kind = match declaration {
            Declaration::VariableDeclaration(it) => return self.variables(it),
            Declaration::FunctionDeclaration(it) => return self.function(it, Form::Declaration),
            Declaration::ClassDeclaration(it) => return self.class(it, Flags::empty()),
            Declaration::TSInterfaceDeclaration(it) => return self.interface(it),
            Declaration::TSNamespaceDeclaration(it) => return self.namespace(it),
            Declaration::TSTypeAliasDeclaration(it) => Kind::TypeAlias {
                name: self.binding(&it.id),
                type_params: self.type_params(it.type_parameters.as_deref()),
                ty: self.ty(&it.type_annotation),
            },
            Declaration::TSEnumDeclaration(it) => {
                flags |= flag_if(it.r#const, Flags::CONST);
                Kind::Enum { name: self.binding(&it.id), members: self.list(&it.body.members, Self::enum_member) }
            }
            Declaration::TSExternalModuleDeclaration(it) => Kind::Namespace {
                name: self.node(it.id.span, Kind::String { value: Name::new(&it.id.value) }),
                body: it.body.as_ref().map_or(List::NONE, |body| self.statements(&body.body, body.span.end)),
            },
            Declaration::TSGlobalDeclaration(it) => {
                Kind::Namespace { name: NONE, body: self.statements(&it.body.body, it.span.end) }
            }
            Declaration::TSImportEqualsDeclaration(it) => {
                flags |= flag_if(it.import_kind.is_type(), Flags::TYPE_ONLY);
                self.import_equals(it)
            }
        };
        self.flagged(declaration.span(), kind, flags)
    }

    fn enum_member(&mut self, member: &TSEnumMember) -> NodeId {
        self.documented(member.span, |this| {
            let name = match &member.id {
                TSEnumMemberName::ComputedTemplateString(it) => match it.quasis.first().map(template_text) {
                    Some(Kind::String { value }) => value,
                    _ => known::EMPTY,
                },
                id => Name::new(&id.static_name()),
            };
            let name = this.node(member.id.span(), Kind::Binding { name, symbol: SymbolId::NONE });
            let init = this.optional_expression(member.initializer.as_ref());
            this.node(member.span, Kind::EnumMember { name, init })
        })
    }

    fn namespace(&mut self, it: &TSNamespaceDeclaration) -> NodeId {
        let name = self.binding(&it.id);
        let body = match &it.body {
            TSNamespaceDeclarationBody::TSModuleBlock(block) => self.statements(&block.body, block.span.end),
            TSNamespaceDeclarationBody::TSNamespaceDeclaration(inner) => {
                let inner = self.nested(inner.span, |this| this.namespace(inner));
                self.out.tree.add_flags(inner, Flags::EXPORT);
                self.out.tree.push_list(&[inner])
            }
        };
        self.flagged(it.span, Kind::Namespace { name, body }, flag_if(it.declare, Flags::DECLARE))
    }

    pub(super) fn interface(&mut self, it: &TSInterfaceDeclaration) -> NodeId {
        let (name, type_params) = (self.binding(&it.id), self.type_params(it.type_parameters.as_deref()));
        let interfaces = self.list(&it.extends, |this, base| {
            this.type_reference(base.span, &base.type_name, base.type_arguments.as_deref())
        });
        let head = self.out.tree.push_head(Head { type_params, interfaces, ..Head::default() });
        let kind = Kind::Interface { name, head, members: self.list(&it.body.body, Self::type_member) };
        self.node(it.span, kind)
    }
}
