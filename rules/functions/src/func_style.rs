use jslint_lint::prelude::*;

const DOCS: &str = r#"
A function that is declared, or is assigned to a variable, against the config.

## Example

Reported:

```js
function moor() {} moor();
```

Accepted:

```js
const moor = function () {}; moor();
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct FuncStyle {
    /// `expression` or `declaration`.
    style: Style,
    /// With `declaration`, accept an arrow function.
    allow_arrow_functions: bool,
    /// With `declaration`, accept a variable that has a type.
    allow_type_annotation: bool,
    /// `{ namedExports }`: the style for named exports, or `ignore`.
    overrides: Overrides,
}

impl Rule for FuncStyle {
    const META: Meta = Meta::untyped("func-style", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Function];

    fn read(array: OptionArray) -> OptionArray {
        array.value("style").object()
    }

    fn check<'p>(&self, function: Node<'p>, cx: &Context<'p>) {
        let variable = function.holder();
        let statement = if function.form() == Some(Form::Declaration) { function } else { variable.parent() };
        let style = self.overrides.named_exports.filter(|_| statement.has(Flags::EXPORT)).unwrap_or(self.style);
        match (function.form(), style) {
            (Some(Form::Declaration), Style::Expression) if function.is_function() && !function.has(Flags::DEFAULT) => {
                let is_overloaded = function.name_node().is_some_and(|name| {
                    name.local_declarations()
                        .iter()
                        .any(|it| it.is(Tag::Function) && it.body().is_none() && !it.has(Flags::FROM_DOC))
                });
                if !is_overloaded {
                    cx.report(function, "Assign this function to a variable.");
                }
            }
            (Some(Form::Expression | Form::Arrow), Style::Declaration) if variable.is(Tag::Variable) => {
                let needs_arrow = || {
                    self.allow_arrow_functions
                        || function.any_own(&mut |part| matches!(part.tag(), Tag::This | Tag::Super))
                };
                let is_accepted = (function.is_arrow() && needs_arrow())
                    || (self.allow_type_annotation && variable.written_type().is_some());
                if !is_accepted {
                    cx.report(variable, "Write this as a function declaration.");
                }
            }
            _ => {}
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Style {
    #[default]
    Expression,
    Declaration,
    Ignore,
}
#[derive(Clone, Default, Deserialize, Serialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct Overrides {
    named_exports: Option<Style>,
}
