use jslint_lint::prelude::*;

const DOCS: &str = r#"
A file of components that exports something else too, so that Fast Refresh has to reload the page.

It checks `.jsx` and `.tsx` files, but for tests and stories.

## Example

Reported:

```jsx
export const Title = () => <h1>Shop</h1>;
export const pad = (text) => text.padStart(8);
```

Accepted:

```jsx
export const Title = () => <h1>Shop</h1>;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct OnlyExportComponents {
    /// More functions that make a component, beside `memo`, `forwardRef` and `lazy`.
    #[serde(rename = "extraHOCs")]
    extra_hocs: Vec<String>,
    /// The exports that the framework takes care of, such as `loader`.
    allow_export_names: Vec<String>,
    /// Accept a constant string, number or boolean.
    allow_constant_export: bool,
    /// Accept an object of components.
    allow_compound_components: bool,
    /// Check `.js` files that import React too.
    #[serde(rename = "checkJS")]
    check_js: bool,
}

/// What the statements of a file come to.
#[derive(Default)]
struct Findings<'p> {
    has_exports: bool,
    exports_component: bool,
    other_exports: Vec<Node<'p>>,
    local_components: Vec<Node<'p>>,
}

impl Rule for OnlyExportComponents {
    const META: Meta = Meta::untyped("react-refresh/only-export-components", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, file: Node<'p>, cx: &Context<'p>) {
        if !self.is_checked(cx.source) {
            return;
        }
        let mut found = Findings::default();
        for statement in file.statements().filter(|it| {
            !it.has(Flags::TYPE_ONLY | Flags::DECLARE) && !matches!(it.tag(), Tag::Interface | Tag::TypeAlias)
        }) {
            self.add_statement(statement, &mut found, cx);
        }
        let (places, message) = match (found.has_exports, found.exports_component) {
            (_, true) => {
                (found.other_exports, "Fast Refresh needs a file that exports components alone. Move this to another.")
            }
            (true, false) => {
                (found.local_components, "Fast Refresh does not see a component in a file that exports none.")
            }
            (false, false) => {
                (found.local_components, "Fast Refresh does not see a component in a file with no export.")
            }
        };
        places.into_iter().for_each(|place| drop(cx.report(place, message)));
    }
}

fn is_component_name(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_uppercase()) && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
}

fn has_component_name(node: Node) -> bool {
    node.name().is_some_and(|name| is_component_name(name.as_str()))
}

fn is_component_class(class: Node) -> bool {
    class.base().is_some()
        && class.members().any(|member| member.is_method_like() && member.static_name() == Some("render"))
}

impl OnlyExportComponents {
    fn is_checked(&self, source: Source) -> bool {
        let name = source.path().file_name().unwrap_or_default().to_string_lossy();
        let imports_react = || source.imported_modules().any(|module| module.as_str() == "react");
        let has_components = name.ends_with(".jsx")
            || name.ends_with(".tsx")
            || (self.check_js && name.ends_with(".js") && imports_react());
        has_components && ![".test.", ".spec.", ".cy.", ".stories."].iter().any(|word| name.contains(word))
    }

    fn add_statement<'p>(&self, statement: Node<'p>, found: &mut Findings<'p>, cx: &Context<'p>) {
        let is_export = statement.has(Flags::EXPORT) || matches!(statement.tag(), Tag::Export | Tag::ExportAll);
        found.has_exports |= is_export;
        match statement.plain() {
            View::ExportAll { .. } => {
                drop(cx.report(statement, "Nothing shows that `export *` hands on components alone."))
            }
            View::Export { specifiers, .. } => {
                specifiers.iter().for_each(|specifier| self.add_specifier(specifier, found, cx))
            }
            View::ExportValue { expression, .. } if is_export => {
                self.add_default(statement, expression.skip_wrappers(), found, cx)
            }
            View::Function { name: None, .. } | View::Class { name: None, .. } => {
                self.add_default(statement, statement, found, cx)
            }
            View::Function { body: None, .. } => {}
            View::Variables { declarations } => {
                for declaration in declarations.iter() {
                    self.add_declaration(declaration, declaration.initializer(), is_export, found);
                }
            }
            View::Function { .. } => self.add_declaration(statement, Some(statement), is_export, found),
            _ if is_export => self.add_declaration(statement, Some(statement), is_export, found),
            _ => {}
        }
    }

    fn add_specifier<'p>(&self, specifier: Node<'p>, found: &mut Findings<'p>, cx: &Context<'p>) {
        let View::ExportSpecifier { local, exported } = specifier.view() else { return };
        let name = if exported == known::DEFAULT { local.name().unwrap_or(exported) } else { exported }.as_str();
        let value = local.local_declaration().filter(|it| it.is(Tag::Variable)).and_then(Node::initializer);
        if local.name() == Some(known::STAR) {
            cx.report(specifier, "Nothing shows that `export *` hands on components alone.");
        } else if is_component_name(name) && value.is_none_or(|value| self.is_component(value.skip_wrappers())) {
            found.exports_component = true;
        } else if !self.allow_export_names.iter().any(|allowed| allowed == name) {
            found.other_exports.push(specifier);
        }
    }

    fn add_default<'p>(&self, statement: Node<'p>, value: Node<'p>, found: &mut Findings<'p>, cx: &Context<'p>) {
        let innermost = std::iter::successors(Some(value), |outer| self.wrapped_by(*outer)).last().unwrap_or(value);
        let is_anonymous = matches!(innermost.tag(), Tag::Function | Tag::Class) && innermost.name_node().is_none();
        if is_anonymous {
            cx.report(
                if value.is(Tag::Function) { statement.statement_span() } else { value.span() },
                "Fast Refresh needs a component to have a name.",
            );
        } else if self.is_component(value) {
            found.exports_component = true;
        } else {
            found.other_exports.push(value);
        }
    }

    fn add_declaration<'p>(
        &self,
        declaration: Node<'p>,
        value: Option<Node<'p>>,
        is_export: bool,
        found: &mut Findings<'p>,
    ) {
        let (name, value) = (declaration.name_node().unwrap_or(declaration), value.map(Node::skip_wrappers));
        let is_allowed = self.allow_export_names.iter().any(|allowed| allowed == name.text())
            || (self.allow_constant_export && value.is_some_and(is_constant));
        match has_component_name(name) && value.is_some_and(|value| self.is_component(value)) {
            _ if is_export && is_allowed => {}
            true if is_export => found.exports_component = true,
            true => found.local_components.push(name),
            false if is_export => found.other_exports.push(name),
            false => {}
        }
    }

    /// `memo` for `React.memo(…)`, and `styled` for `styled.div(…)` or `styled(Box)(…)`.
    fn maker_of(&self, callee: Node) -> Option<&'static str> {
        let is_maker = |name: &&str| {
            matches!(*name, "memo" | "forwardRef" | "lazy") || self.extra_hocs.iter().any(|extra| extra == name)
        };
        let own = callee.name().map(Name::as_str).filter(is_maker);
        own.or_else(|| self.maker_of(callee.object().or(callee.callee())?.bare()))
    }

    /// The `inner` of `memo(inner)` or `forwardRef(inner)`.
    fn wrapped_by<'p>(&self, call: Node<'p>) -> Option<Node<'p>> {
        let (callee, args) = call.call_parts()?;
        args.first().filter(|_| matches!(self.maker_of(callee), Some("memo" | "forwardRef"))).map(Node::skip_wrappers)
    }

    fn is_component(&self, value: Node) -> bool {
        match value.plain() {
            View::Ident { name } | View::Member { name, .. } => is_component_name(name.as_str()),
            View::Function { name, .. } => name.is_none_or(has_component_name),
            View::Class { .. } => is_component_class(value),
            View::Conditional { then, otherwise, .. } => {
                self.is_component(then.skip_wrappers()) && self.is_component(otherwise.skip_wrappers())
            }
            View::Object { members } if self.allow_compound_components => {
                !members.is_empty()
                    && members.iter().all(|it| {
                        has_component_name(it) && self.is_component(it.initializer().unwrap_or(it).skip_wrappers())
                    })
            }
            View::Call { callee, .. } | View::Tagged { callee, .. } => match self.wrapped_by(value) {
                Some(inner) => self.is_component(inner),
                None => self.maker_of(callee).is_some(),
            },
            _ => false,
        }
    }
}

fn is_constant(value: Node) -> bool {
    value.is_literal() || value.is_text() || matches!(value.tag(), Tag::Unary | Tag::Template | Tag::Binary)
}
