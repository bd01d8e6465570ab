//! Imports and exports.

use super::{Estree, Field, Value, es};
use crate::{Tokens, Written};
use jslint_model::{Node, View};
use jslint_tree::{Flags, Span, Tag, known};

fn kind_of(name: &'static str, node: Node) -> [Field<'static>; 1] {
    [(name, if node.has(Flags::TYPE_ONLY) { "type" } else { "value" }.into())]
}

impl<'p> Estree<'p> {
    /// The tree marks an exported declaration with a flag, and ESTree puts a node around it.
    pub(super) fn exported_statement(&mut self, node: Node<'p>) -> Value<'p> {
        let declaration = self.statement(node);
        let (kind, specifiers) = match () {
            _ if !node.has(Flags::EXPORT) || node.is(Tag::ExportValue) => return declaration,
            _ if node.has(Flags::DEFAULT) => ("ExportDefaultDeclaration", Value::Undefined),
            _ => ("ExportNamedDeclaration", Value::List(Vec::new())),
        };
        let export = es!(self, kind, node.statement_span(), node, declaration: declaration, specifiers: specifiers);
        let is_type = matches!(node.tag(), Tag::Interface | Tag::TypeAlias) || node.has(Flags::DECLARE);
        self.set_typescript(&export, [("exportKind", if is_type { "type" } else { "value" }.into())]);
        export
    }

    pub(super) fn module_statement(&mut self, node: Node<'p>) -> Value<'p> {
        let statement = match node.plain() {
            View::Import { specifiers, .. } => {
                es!(self, "ImportDeclaration", node, node, specifiers: self.list(specifiers.iter(), Self::specifier))
            }
            // `export * as all from "…"`
            View::Export { specifiers, .. }
                if let Some(all) = specifiers.only().filter(|it| it.span() == node.span()) =>
            {
                es!(self, "ExportAllDeclaration", node, node, exported: self.outer_name(all))
            }
            View::Export { specifiers, .. } => {
                es!(self, "ExportNamedDeclaration", node, node, declaration: Value::Null,
                specifiers: self.list(specifiers.iter(), Self::specifier))
            }
            View::ExportAll { .. } => es!(self, "ExportAllDeclaration", node, node, exported: Value::Null),
            View::ExportValue { expression, .. } if node.has(Flags::DEFAULT) => {
                return es!(self, "ExportDefaultDeclaration", node, node, declaration: self.expression(expression));
            }
            View::ExportValue { expression, .. } => {
                return es!(self, "TSExportAssignment", node, node, expression: self.expression(expression));
            }
            View::ExportAsNamespace { name } => {
                return es!(self, "TSNamespaceExportDeclaration", node, node, id: self.expression(name));
            }
            View::ImportEquals { name, entity, .. } => return self.import_equals(node, name, entity),
            _ => return Value::Null,
        };
        if let View::Import { attributes, .. } | View::Export { attributes, .. } | View::ExportAll { attributes, .. } =
            node.view()
        {
            let (source, attributes) = (self.module(node), self.list(attributes.iter(), Self::attribute));
            self.set(&statement, "source", source);
            self.set(&statement, "attributes", attributes);
        }
        self.set_typescript(&statement, kind_of(if node.is(Tag::Import) { "importKind" } else { "exportKind" }, node));
        statement
    }

    pub(super) fn module(&mut self, node: Node<'p>) -> Value<'p> {
        node.module_span().map_or(Value::Null, |span| self.word(span, node))
    }

    fn outer_name(&mut self, specifier: Node<'p>) -> Value<'p> {
        specifier.outer_name_span().map_or(Value::Null, |span| self.word(span, specifier))
    }

    fn specifier(&mut self, node: Node<'p>) -> Value<'p> {
        let (specifier, kind) = match node.view() {
            View::ImportSpecifier { imported, local } if !node.has(Flags::BRACED) => {
                let kind = if imported == known::STAR { "ImportNamespaceSpecifier" } else { "ImportDefaultSpecifier" };
                return es!(self, kind, node, node, local: self.expression(local));
            }
            View::ImportSpecifier { local, .. } => (
                es!(self, "ImportSpecifier", node, node, imported: self.outer_name(node), local: self.expression(local)),
                "importKind",
            ),
            View::ExportSpecifier { local, .. } => (
                es!(self, "ExportSpecifier", node, node, local: self.expression(local), exported: self.outer_name(node)),
                "exportKind",
            ),
            _ => return Value::Null,
        };
        self.set_typescript(&specifier, kind_of(kind, node));
        specifier
    }

    fn attribute(&mut self, node: Node<'p>) -> Value<'p> {
        let View::ImportAttribute { value, .. } = node.view() else { return Value::Null };
        es!(self, "ImportAttribute", node, node, key: self.word(node.first_token().span, node), value: self.literal(value))
    }

    fn import_equals(&mut self, node: Node<'p>, name: Node<'p>, entity: Option<Node<'p>>) -> Value<'p> {
        let reference = match (entity, node.module_span()) {
            (Some(entity), _) => self.type_name(entity),
            (None, module) => {
                let require = self.source.token_after(name.token_after().span.end);
                let call =
                    Span::new(require.span.start, self.source.token_after(module.unwrap_or_default().end).span.end);
                es!(self, "TSExternalModuleReference", call, node, expression: self.module(node))
            }
        };
        let statement =
            es!(self, "TSImportEqualsDeclaration", node, node, id: self.expression(name), moduleReference: reference);
        self.set_typescript(&statement, kind_of("importKind", node));
        statement
    }
}
