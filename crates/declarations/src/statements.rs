//! Declares one top-level thing: a type, a variable, a function or a class.

use crate::exports::{Export, Target, added_members};
use crate::imports::{is_importable, is_only_imported};
use crate::module::Exported;
use crate::signatures::Style;
use crate::text::{Text, block, marked};
use crate::writer::{Writer, definition, is_class};
use jslint_model::inside::Inside;
use jslint_model::{Node, Type, Value};
use jslint_tree::{Flags, Form, Kind, SymbolId, known};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Visibility {
    Exported,
    Private,
}

impl Visibility {
    fn of(is_exported: bool) -> Visibility {
        if is_exported { Visibility::Exported } else { Visibility::Private }
    }

    pub fn keyword(self) -> &'static str {
        if self == Visibility::Exported { "export " } else { "declare " }
    }
}

impl<'p> Writer<'p> {
    pub fn declare_local(&mut self, id: SymbolId, exported: Exported<'p>) {
        let (root, symbol) = (self.root, self.root.file().symbol(id));
        let declarations = || symbol.declarations.iter().map(move |&id| root.at(id));
        let is_namespace = |node: &Node| matches!(node.kind(), Kind::Namespace { .. });
        let alias =
            declarations().find(|node| matches!(node.kind(), Kind::TypeAlias { .. }) && symbol.name != known::EMPTY);
        for declaration in alias.into_iter().chain(declarations().filter(is_namespace)) {
            let text = self.type_declaration(
                declaration,
                if exported.as_type {
                    "export "
                } else if is_namespace(&declaration) {
                    "declare "
                } else {
                    ""
                },
            );
            self.statements.push((declaration.span().start, text));
        }
        let is_value = |node: &Node| {
            matches!(
                node.kind(),
                Kind::Variable { .. } | Kind::Element { .. } | Kind::Function { .. } | Kind::Class { .. }
            )
        };
        let Some(value) =
            declarations().find(is_value).filter(|&value| !is_only_imported(symbol) || !is_importable(value))
        else {
            return;
        };
        let (name, visibility) = (symbol.name.as_str(), Visibility::of(exported.as_value.is_some()));
        let comment = Some(self.comment(value))
            .filter(|own| !own.is_empty())
            .or(exported.as_value.map(|site| self.comment(site)))
            .unwrap_or_default();
        let text = match definition(value) {
            Some(definition) => self.definition(definition, &comment, name, visibility),
            None => {
                self.begin(value, name.to_owned());
                let keyword = if value.root_declaration().has(Flags::CONST) { "const" } else { "let" };
                let ty = self.variable_type(value);
                format!(
                    "{comment}{}{keyword} {}: {};",
                    visibility.keyword(),
                    marked(name, value.name_node().unwrap_or(value)),
                    ty.text
                )
            }
        };
        self.statements.push((value.span().start, text));
    }

    /// Declares an export that has no top-level name in the source.
    pub fn declare_export(&mut self, export: &Export<'p>, name: &str, visibility: Visibility) {
        let comment = self.comment(export.site);
        let text = match export.target {
            Target::Definition(node) if !self.lookups.declared.insert(node) => return,
            Target::Definition(node) => self.definition(node, &comment, name, visibility),
            Target::MemberOf(owner) => {
                self.begin(export.site, name.to_owned());
                let ty = self.member_type(owner, export);
                let text = self.preferring_written(ty, export.site);
                let keyword = if matches!(export.name, known::DEFAULT | known::EXPORT_EQUALS)
                    || owner == self.root
                    || export.site.form() == Some(Form::Getter)
                {
                    "const"
                } else {
                    "let"
                };
                format!("{comment}{}{keyword} {}: {};", visibility.keyword(), marked(name, export.site), text.text)
            }
            _ => return,
        };
        self.statements.push((export.site.span().start, text));
    }

    /// `@enum` on a default export makes it a type too, which needs the name that the value was given.
    pub fn declare_default_enum(&mut self, export: Option<SymbolId>, name: &str) {
        let root = self.root;
        for alias in export.iter().flat_map(|&id| &root.file().symbol(id).declarations).map(|&id| root.at(id)) {
            if let Kind::TypeAlias { ty, .. } = alias.kind()
                && alias.name() == Some(known::DEFAULT)
            {
                let text = format!("type {name} = {};", self.written(alias.at(ty)).text);
                self.statements.push((alias.span().start, text));
            }
        }
    }

    fn member_type(&self, owner: Node<'p>, export: &Export<'p>) -> Option<Type<'p>> {
        match owner.kind() {
            Kind::File { .. } if export.name == known::EXPORT_EQUALS => Some(self.model.required_type(owner)),
            Kind::File { .. } => Some(self.model.symbol_of(owner).export(export.name)?.ty()),
            Kind::Object { .. } => self.model.type_of(owner).widened().property_type(export.name),
            _ => self.model.symbol_of(owner).ty().property_type(export.name),
        }
    }

    fn variable_type(&mut self, variable: Node<'p>) -> Text {
        if let Some(written) = variable.annotation() {
            return self.written(written);
        }
        let declared = self.model.symbol_of(variable).ty();
        match declared.value() {
            Some(Value::UniqueSymbol(owner)) if owner == variable => Text::plain("unique symbol"),
            _ => self.preferring_written(Some(declared), variable),
        }
    }

    /// A type that the model has found, in the words of the declaration's annotation or cast if they say the same.
    pub fn preferring_written(&mut self, ty: Option<Type<'p>>, declaration: Node<'p>) -> Text {
        let Some(ty) = ty else { return self.gap(jslint_model::Reason::PropertyNotFound) };
        let cast = declaration
            .initializer()
            .and_then(|value| if let Kind::Cast { ty, .. } = value.kind() { value.get(ty) } else { None });
        match declaration.annotation().or(cast).map(|written| (written, self.model.written_type(written))) {
            Some((written, meant)) if meant == ty => self.written(written),
            Some((written, meant)) if meant.or_undefined() == ty => self.written(written).or("undefined"),
            _ => self.inferred(ty),
        }
    }

    fn definition(&mut self, node: Node<'p>, comment: &str, name: &str, visibility: Visibility) -> String {
        self.begin(node, name.to_owned());
        let origin = node.name_node().or(node.parent().name_node()).unwrap_or(node);
        let text = match is_class(node) {
            true => format!(
                "{comment}{}class {}{}",
                visibility.keyword(),
                marked(name, origin),
                self.scoped(|this| this.class(node, name))
            ),
            false => {
                self.overloads(
                    node,
                    comment,
                    &format!("{}function {}", visibility.keyword(), marked(name, origin)),
                    Style::Member,
                )
                .join(";\n")
                    + ";"
            }
        };
        let added = self.namespace(name, &added_members(node), visibility);
        [text].into_iter().chain(added).collect::<Vec<_>>().join("\n")
    }

    /// A `@typedef`, a `@callback` or an `@enum`, or the namespace that a dotted name puts one in.
    pub fn type_declaration(&mut self, node: Node<'p>, keyword: &str) -> String {
        let name = node.name().unwrap_or(known::EMPTY).as_str();
        self.begin(node, name.to_owned());
        let shown = marked(name, node.name_node().unwrap_or(node));
        match node.kind() {
            Kind::TypeAlias { ty, .. } => self.scoped(|this| {
                let params = this.written_type_params(node);
                format!(
                    "{}{keyword}type {shown}{params} = {};",
                    this.alias_comment(node),
                    this.written(node.at(ty)).text
                )
            }),
            _ => format!(
                "{keyword}namespace {shown} {}",
                block(node.items().iter().map(|inner| self.type_declaration(inner, "")))
            ),
        }
    }
}
