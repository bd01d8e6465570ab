use jslint_lint::prelude::*;

const DOCS: &str = r#"
A use of a name before its declaration.

## Example

Reported:

```js
console.log(depth); const depth = 1;
```

Accepted:

```js
const depth = 1; console.log(depth);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUseBeforeDefine {
    /// `nofunc` is short for `functions: false`.
    mode: Option<Mode>,
    /// Whether it holds for functions.
    functions: bool,
    /// Whether it holds for a class that is used in a function.
    classes: bool,
    /// Whether it holds for a variable that is used in a function.
    variables: bool,
    /// Whether it holds for enums.
    enums: bool,
    /// Whether it holds for interfaces and type aliases.
    typedefs: bool,
    /// Accept a use in a type.
    ignore_type_references: bool,
    /// Accept a use in `export { … }`.
    allow_named_exports: bool,
    #[serde(skip)]
    is_eslints: bool,
}

impl Default for NoUseBeforeDefine {
    fn default() -> Self {
        NoUseBeforeDefine {
            mode: None,
            functions: true,
            classes: true,
            variables: true,
            enums: true,
            typedefs: true,
            ignore_type_references: true,
            allow_named_exports: false,
            is_eslints: false,
        }
    }
}

impl Rule for NoUseBeforeDefine {
    const META: Meta = Meta::untyped("no-use-before-define", Peer::Both, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::File];

    fn read(array: OptionArray) -> OptionArray {
        array.value("mode").object()
    }

    fn into_eslints(self) -> Self {
        Self { is_eslints: true, ..self }
    }

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for used in cx.source.references().filter(|used| !used.is_initial()) {
            let Some((variable, binding)) = used.variable().and_then(|it| Some((it, it.binding()?))) else { continue };
            let declaration = binding.parent().root_declaration();
            let is_before = used.node().span().end < binding.span().end;
            if (is_before || self.is_in_own_value(used, variable, binding))
                && self.is_checked(used, variable, declaration)
            {
                cx.report(used.node(), format!("`{}` is used before its declaration.", used.name()))
                    .origin(Some(binding), "it is declared here");
            }
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Mode {
    #[default]
    Nofunc,
}
impl NoUseBeforeDefine {
    fn is_checked<'p>(&self, used: Reference<'p>, variable: Variable<'p>, declaration: Node) -> bool {
        let name = used.node();
        if name.parent().is(Tag::ExportSpecifier) {
            if self.allow_named_exports {
                return false;
            }
            if !self.is_eslints {
                return true;
            }
        }
        let is_in_type = used.is_type() || name.is_in_type();
        let is_in_signature = name
            .ancestors()
            .any(|it| it.is(Tag::Function) && it.body().is_none() && it.span().contains(declaration.span()));
        let is_deferred = || !self.runs_with(used, variable);
        let is_accepted = (is_in_type && self.ignore_type_references) || is_in_signature;
        !is_accepted
            && match declaration.tag() {
                Tag::Function => self.functions && self.mode.is_none(),
                Tag::Class => {
                    (self.classes || !is_deferred())
                        && !name.ancestors().any(|it| it.is(Tag::Decorator) && it.parent() == declaration)
                }
                Tag::Variable => self.variables || !is_deferred(),
                Tag::Enum => self.enums || !(self.is_eslints || is_deferred()),
                Tag::Interface | Tag::TypeAlias | Tag::TypeParam => self.typedefs,
                _ => true,
            }
    }

    /// Whether the use runs as a part of the code that declares the variable. A static initializer does.
    fn runs_with<'p>(&self, used: Reference<'p>, variable: Variable<'p>) -> bool {
        let is_static = |scope: Scope| match scope.kind() {
            ScopeKind::StaticBlock => true,
            ScopeKind::Field => scope.node().has(Flags::STATIC) || scope.node().parent().has(Flags::STATIC),
            _ => false,
        };
        let outer =
            |scope: &Scope<'p>| Some(scope.parent().filter(|_| self.is_eslints && is_static(*scope))?.var_scope());
        std::iter::successors(Some(used.scope().var_scope()), outer).any(|scope| scope == variable.scope().var_scope())
    }

    fn is_in_own_value<'p>(&self, used: Reference<'p>, variable: Variable<'p>, binding: Node) -> bool {
        let (place, declaration) = (used.node().span(), binding.parent().root_declaration());
        let holds = |part: Node| part.span().contains(place);
        let is_inside = match declaration.tag() {
            Tag::Class => {
                self.is_eslints
                    && holds(declaration)
                    && !declaration.members().any(|it| it.initializer().or(it.body()).is_some_and(holds))
            }
            Tag::Variable | Tag::Param => {
                let iterated = match declaration.parent().parent().view() {
                    View::ForIn { right, .. } | View::ForOf { right, .. } => Some(right),
                    _ => None,
                };
                let parts = binding.ancestors().take_while(|&part| part != declaration.parent());
                parts.filter_map(Node::initializer).chain(iterated).any(holds)
            }
            _ => false,
        };
        is_inside
            && !used.is_type()
            && if self.is_eslints { self.runs_with(used, variable) } else { used.scope() == variable.scope() }
    }
}
