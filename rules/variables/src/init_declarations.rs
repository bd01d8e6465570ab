use jslint_lint::prelude::*;

const DOCS: &str = r#"
A variable that is declared without a value, or with one, against the config.

ESLint's twin asks for a value by default. typescript-eslint's reports nothing until `when` is given, as its original
does under ESLint 10.

## Example

With:

```yaml
when: always
```

Reported:

```js
let berth; berth = 1; console.log(berth);
```

Accepted:

```js
let berth = 1; console.log(berth);
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct InitDeclarations {
    /// `always` asks for a value, and `never` forbids one on `var` and `let`.
    when: Option<When>,
    /// With `never`, accept one in the head of a loop.
    ignore_for_loop_init: bool,
    #[serde(skip)]
    is_eslints: bool,
}

impl Rule for InitDeclarations {
    const META: Meta = Meta::untyped("init-declarations", Peer::Both, DOCS);
    const NODES: &[Tag] = &[Tag::Variable];

    fn read(array: OptionArray) -> OptionArray {
        array.value("when").object()
    }

    fn into_eslints(self) -> Self {
        Self { is_eslints: true, ..self }
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (statement, View::Variable { target, init, .. }) = (node.parent(), node.plain()) else { return };
        let Some(name) = target.plain_name().filter(|_| statement.is(Tag::Variables)) else { return };
        if node.ancestors().any(|outer| outer.has(Flags::DECLARE)) {
            return;
        }
        let has_value = init.is_some() || statement.starts_loop();
        let is_excepted =
            statement.has(Flags::CONST | Flags::USING) || (self.ignore_for_loop_init && statement.starts_loop());
        match self.when.or(self.is_eslints.then_some(When::Always)) {
            Some(When::Always) if !has_value => {
                drop(cx.report(target, format!("`{name}` is declared without a value.")))
            }
            Some(When::Never) if has_value && !is_excepted => {
                drop(cx.report(node, format!("`{name}` gets its value where it is declared.")))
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
    Never,
}
