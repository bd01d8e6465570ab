use jslint_lint::prelude::*;

const DOCS: &str = r#"
A function expression that has no name, or has one, against the config.

## Example

Reported:

```js
setTimeout(function () {});
```

Accepted:

```js
setTimeout(function tick() {});
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct FuncNames {
    /// `always`, `never`, or `as-needed` for one that gets no name from its place.
    when: When,
    /// The same, for generators.
    generators: Option<When>,
}

impl Rule for FuncNames {
    const META: Meta = Meta::untyped("func-names", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::Function];

    fn read(array: OptionArray) -> OptionArray {
        array.value("when").object()
    }

    fn check<'p>(&self, function: Node<'p>, cx: &Context<'p>) {
        let is_default_export =
            function.form() == Some(Form::Declaration) && function.name_node().is_none() && function.is_function();
        if function.form() != Some(Form::Expression) && !is_default_export {
            return;
        }
        let when = self.generators.filter(|_| function.has(Flags::GENERATOR)).unwrap_or(self.when);
        let is_named_by_place = match function.holder().plain() {
            View::Variable { target, .. }
            | View::Param { target, .. }
            | View::Element { target, .. }
            | View::Assign { target, .. } => target.plain_name().is_some(),
            _ => function.as_member().is_some(),
        };
        match (function.name_node(), when) {
            (Some(name), When::Never) if name.variable().is_some_and(|it| it.references().len() == 0) => {
                drop(cx.report(function.head_span(), "This function needs no name."))
            }
            (None, When::Always | When::AsNeeded) if when == When::Always || !is_named_by_place => {
                drop(cx.report(function.head_span(), "This function has no name to show in a stack trace."))
            }
            _ => {}
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum When {
    #[default]
    Always,
    AsNeeded,
    Never,
}
