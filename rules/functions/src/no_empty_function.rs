use jslint_lint::prelude::*;

const DOCS: &str = r#"
A function with an empty body, and no comment in it.

## Example

Reported:

```js
export function onClose() {}
```

Accepted:

```js
export function onClose() { /* Nothing to release. */ }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoEmptyFunction {
    /// The kinds to accept, such as `arrowFunctions`, `methods`, `constructors` or `overrideMethods`.
    allow: Vec<Kind>,
}

impl Rule for NoEmptyFunction {
    const META: Meta = Meta::untyped("no-empty-function", Peer::Both, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, function: Node<'p>, cx: &Context<'p>) {
        let Some(body) = function.body().filter(|body| body.is(Tag::Block) && body.statements().next().is_none())
        else {
            return;
        };
        let declares_fields = function.params().iter().any(|param| param.has(Flags::FIELD));
        if function.is_function()
            && !declares_fields
            && !body.has_comments()
            && !self.allow.iter().any(|kind| kind.covers(function))
        {
            cx.report(body, format!("{} is empty.", function.described()))
                .suggest("Say that it is meant to be", || {
                    Rewrite::of_spelling([Edit::replace(body.span(), "{ /* empty */ }")])
                });
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
enum Kind {
    #[default]
    Functions,
    ArrowFunctions,
    GeneratorFunctions,
    AsyncFunctions,
    Methods,
    GeneratorMethods,
    AsyncMethods,
    Getters,
    Setters,
    Constructors,
    #[serde(rename = "private-constructors")]
    PrivateConstructorsInKebabCase,
    #[serde(rename = "protected-constructors")]
    ProtectedConstructorsInKebabCase,
    PrivateConstructors,
    ProtectedConstructors,
    DecoratedFunctions,
    OverrideMethods,
}

impl Kind {
    fn of(function: Node) -> Kind {
        let by_manner = |plain, generator, asynchronous| {
            if function.has(Flags::GENERATOR) {
                generator
            } else if function.has(Flags::ASYNC) {
                asynchronous
            } else {
                plain
            }
        };
        match function.form() {
            Some(Form::Arrow) => Kind::ArrowFunctions,
            Some(Form::Getter) => Kind::Getters,
            Some(Form::Setter) => Kind::Setters,
            Some(Form::Constructor) => Kind::Constructors,
            Some(Form::Method) => by_manner(Kind::Methods, Kind::GeneratorMethods, Kind::AsyncMethods),
            _ => by_manner(Kind::Functions, Kind::GeneratorFunctions, Kind::AsyncFunctions),
        }
    }

    fn covers(self, function: Node) -> bool {
        let is_constructor = |flag| function.form() == Some(Form::Constructor) && function.has(flag);
        match self {
            Kind::PrivateConstructors | Kind::PrivateConstructorsInKebabCase => is_constructor(Flags::PRIVATE),
            Kind::ProtectedConstructors | Kind::ProtectedConstructorsInKebabCase => is_constructor(Flags::PROTECTED),
            Kind::DecoratedFunctions => function.is_method_like() && !function.decorators().is_empty(),
            Kind::OverrideMethods => function.has(Flags::OVERRIDE),
            _ => self == Kind::of(function),
        }
    }
}
