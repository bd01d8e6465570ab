use jslint_lint::prelude::*;

const DOCS: &str = r#"
A name with an underscore inside it, unless it is all capitals.

## Example

Reported:

```js
export const berth_depth = 4;
```

Accepted:

```js
export const berthDepth = 4;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Camelcase {
    /// `always` also checks the properties that the code defines. Else `never`.
    properties: When,
    /// Accept a name that a pattern takes over as it is.
    ignore_destructuring: bool,
    /// Accept a name that an import takes over as it is.
    ignore_imports: bool,
    /// Accept the globals that the config declares.
    ignore_globals: bool,
    /// The names to accept, or patterns for them.
    allow: Vec<Pattern>,
}

impl Rule for Camelcase {
    const META: Meta = Meta::untyped("camelcase", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[
        Tag::Binding,
        Tag::Ident,
        Tag::Key,
        Tag::Member,
        Tag::Labeled,
        Tag::Break,
        Tag::Continue,
        Tag::ExportSpecifier,
    ];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((place, name)) = crate::written_names::name_at(node) else { return };
        let inner = name.trim_start_matches('#').trim_matches('_');
        if inner.contains('_')
            && inner != inner.to_uppercase()
            && self.is_checked(node, cx)
            && !self.allow.iter().any(|it| it.is_match(name))
        {
            cx.report(place, format!("`{name}` is not in camel case."));
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum When {
    #[default]
    Always,
    Never,
}
impl Camelcase {
    fn is_checked(&self, name: Node, cx: &Context) -> bool {
        let holder = name.holder();
        match name.tag() {
            Tag::Key => {
                self.properties == When::Always
                    && matches!(holder.parent().tag(), Tag::Object | Tag::Class)
                    && !holder.has(Flags::TARGET)
            }
            Tag::Member => {
                self.properties == When::Always
                    && !jslint_lint::syntax::is_private_name(name)
                    && name.has(Flags::TARGET)
                    && !holder.is(Tag::Update)
                    && !holder.is_loop()
            }
            Tag::Binding => self.checks_declaration(name),
            Tag::Ident if name.is_local() => {
                name.variable().is_some_and(|it| it.bindings().any(is_value)) && self.checks_use(name)
            }
            Tag::Ident if name.name().is_some_and(|it| cx.globals().has(it)) => {
                !self.ignore_globals && self.checks_use(name)
            }
            Tag::Ident => name.reference().is_some() && self.checks_use(name),
            _ => true,
        }
    }

    fn checks_declaration(&self, binding: Node) -> bool {
        let holder = binding.parent();
        match holder.view() {
            View::ImportSpecifier { imported, .. } => {
                !(self.ignore_imports && holder.has(Flags::BRACED) && binding.name() == Some(imported))
            }
            View::Element { .. } => {
                !(self.ignore_destructuring
                    && holder.static_name() == Some(binding.text())
                    && !holder.has_computed_key())
            }
            _ => binding.variable().is_some_and(|it| it.binding() == Some(binding) && it.bindings().any(is_value)),
        }
    }

    /// A name that is called or passed on may be another's choice.
    fn checks_use(&self, name: Node) -> bool {
        let holder = name.holder();
        let member = if holder.is(Tag::Assign) { holder.parent() } else { holder };
        let is_taken_over = member.is(Tag::Property) && member.static_name() == Some(name.text());
        let is_default = match holder.plain() {
            View::Assign { value, .. } => holder.has(Flags::TARGET) && value == name,
            View::Param { .. } | View::Element { .. } => true,
            _ => false,
        };
        !(matches!(holder.tag(), Tag::Call | Tag::New | Tag::Jsx)
            || is_default
            || (self.ignore_destructuring && is_taken_over))
    }
}

fn is_value(binding: Node) -> bool {
    let declaration = binding.parent().root_declaration();
    match declaration.tag() {
        Tag::Function => declaration.is_function(),
        Tag::Param => declaration.parent().is_function(),
        kind => matches!(kind, Tag::Variable | Tag::Class | Tag::ImportSpecifier | Tag::Catch),
    }
}
