//! Imports and exports.

use super::{Lowering, flag_if};
use jslint_tree::{Flags, Form, Kind, List, Name, NodeId, known};
use oxc_ast::ast::*;
use oxc_span::GetSpan;

fn is_named(specifier: &ImportDeclarationSpecifier) -> bool {
    matches!(specifier, ImportDeclarationSpecifier::ImportSpecifier(_))
}

impl Lowering<'_> {
    pub(super) fn module_declaration(&mut self, declaration: &ModuleDeclaration) -> NodeId {
        let at = declaration.span();
        let kind = match declaration {
            ModuleDeclaration::ImportDeclaration(it) => return self.import(it),
            ModuleDeclaration::ExportDeclaration(it) => {
                let node = self.declaration(&it.declaration);
                self.out.tree.add_flags(node, Flags::EXPORT);
                return node;
            }
            ModuleDeclaration::ExportDefaultDeclaration(it) => return self.export_default(it),
            ModuleDeclaration::ExportNamedDeclaration(it) => Kind::Export {
                source: known::NONE,
                specifiers: self.list(&it.specifiers, |this, it| this.export_specifier(it, false)),
                attributes: List::NONE,
            },
            ModuleDeclaration::ExportFromDeclaration(it) => Kind::Export {
                source: Name::new(&it.source.value),
                specifiers: self.list(&it.specifiers, |this, it| this.export_specifier(it, true)),
                attributes: self.attributes(it.with_clause.as_deref()),
            },
            ModuleDeclaration::ExportAllDeclaration(it) => {
                let source = Name::new(&it.source.value);
                let attributes = self.attributes(it.with_clause.as_deref());
                let Some(exported) = &it.exported else {
                    return self.flagged(
                        at,
                        Kind::ExportAll { source, attributes },
                        flag_if(it.export_kind.is_type(), Flags::TYPE_ONLY),
                    );
                };
                let local = self.node(exported.span(), Kind::Key { name: known::STAR });
                let specifier = self.node(at, Kind::ExportSpecifier { local, exported: Name::new(&exported.name()) });
                Kind::Export { source, specifiers: self.out.tree.push_list(&[specifier]), attributes }
            }
            ModuleDeclaration::TSExportAssignment(it) => {
                Kind::ExportValue { expression: self.expression(&it.expression), ty: NodeId::NONE }
            }
            ModuleDeclaration::TSNamespaceExportDeclaration(it) => {
                let name = Kind::Binding { name: Name::new(&it.id.name), symbol: Default::default() };
                Kind::ExportAsNamespace { name: self.node(it.id.span, name) }
            }
        };
        let is_type_only = match declaration {
            ModuleDeclaration::ExportNamedDeclaration(it) => it.export_kind.is_type(),
            ModuleDeclaration::ExportFromDeclaration(it) => it.export_kind.is_type(),
            ModuleDeclaration::ExportAllDeclaration(it) => it.export_kind.is_type(),
            _ => false,
        };
        self.flagged(at, kind, flag_if(is_type_only, Flags::TYPE_ONLY))
    }

    fn import(&mut self, it: &ImportDeclaration) -> NodeId {
        let kind = Kind::Import {
            source: Name::new(&it.source.value),
            specifiers: self.list(it.specifiers.as_ref().map_or(&[], |list| list), Self::import_specifier),
            attributes: self.attributes(it.with_clause.as_deref()),
        };
        let has_braces = it.specifiers.as_ref().is_some_and(|all| all.last().is_none_or(is_named));
        let flags = flag_if(it.import_kind.is_type(), Flags::TYPE_ONLY)
            | flag_if(has_braces, Flags::BRACED)
            | flag_if(it.phase.is_some(), Flags::PHASED);
        self.flagged(it.span, kind, flags)
    }

    fn attributes(&mut self, clause: Option<&WithClause>) -> List {
        self.list(clause.map_or(&[], |clause| &clause.with_entries), |this, it| {
            let value = this.node(it.value.span, Kind::String { value: Name::new(&it.value.value) });
            let name = match &it.key {
                ImportAttributeKey::Identifier(word) => Name::new(&word.name),
                ImportAttributeKey::StringLiteral(text) => Name::new(&text.value),
            };
            this.node(it.span, Kind::ImportAttribute { name, value })
        })
    }

    fn import_specifier(&mut self, specifier: &ImportDeclarationSpecifier) -> NodeId {
        let imported = match specifier {
            ImportDeclarationSpecifier::ImportSpecifier(it) => Name::new(&it.imported.name()),
            ImportDeclarationSpecifier::ImportDefaultSpecifier(_) => known::DEFAULT,
            ImportDeclarationSpecifier::ImportNamespaceSpecifier(_) => known::STAR,
        };
        let local = self.binding(specifier.local());
        let is_short =
            matches!(specifier, ImportDeclarationSpecifier::ImportSpecifier(it) if it.imported.span() == it.local.span);
        let is_type_only =
            matches!(specifier, ImportDeclarationSpecifier::ImportSpecifier(named) if named.import_kind.is_type());
        self.flagged(
            specifier.span(),
            Kind::ImportSpecifier { imported, local },
            flag_if(is_type_only, Flags::TYPE_ONLY)
                | flag_if(is_named(specifier), Flags::BRACED)
                | flag_if(is_short, Flags::SHORTHAND),
        )
    }

    fn export_specifier(&mut self, it: &ExportSpecifier, has_source: bool) -> NodeId {
        self.documented(it.span, |this| {
            let local = match has_source {
                true => this.node(it.local.span(), Kind::Key { name: Name::new(&it.local.name()) }),
                false => this.ident(it.local.span(), &it.local.name()),
            };
            let kind = Kind::ExportSpecifier { local, exported: Name::new(&it.exported.name()) };
            let short = flag_if(it.local.span() == it.exported.span(), Flags::SHORTHAND);
            this.flagged(it.span, kind, flag_if(it.export_kind.is_type(), Flags::TYPE_ONLY) | short)
        })
    }

    fn export_default(&mut self, it: &ExportDefaultDeclaration) -> NodeId {
        let node = match &it.declaration {
            ExportDefaultDeclarationKind::FunctionDeclaration(it) => self.function(it, Form::Declaration),
            ExportDefaultDeclarationKind::ClassDeclaration(it) => self.class(it, Flags::empty()),
            ExportDefaultDeclarationKind::TSInterfaceDeclaration(it) => self.interface(it),
            value => {
                let expression = self.optional_expression(value.as_expression());
                self.node(it.span, Kind::ExportValue { expression, ty: NodeId::NONE })
            }
        };
        self.out.tree.add_flags(node, Flags::EXPORT | Flags::DEFAULT);
        node
    }

    pub(super) fn import_equals(&mut self, it: &TSImportEqualsDeclaration) -> Kind {
        let name = self.binding(&it.id);
        let (source, entity) = match &it.module_reference {
            TSModuleReference::ExternalModuleReference(it) => (Name::new(&it.expression.value), NodeId::NONE),
            TSModuleReference::IdentifierReference(it) => (known::NONE, self.ident(it.span, &it.name)),
            TSModuleReference::QualifiedName(it) => (known::NONE, self.qualified_name(it)),
        };
        Kind::ImportEquals { name, source, entity }
    }
}
