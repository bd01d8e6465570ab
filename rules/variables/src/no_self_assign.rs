use jslint_lint::prelude::*;

const DOCS: &str = r#"
An assignment of something to itself.

## Example

Reported:

```js
let depth = 1; depth = depth;
```

Accepted:

```js
let depth = 1; depth = depth + 1;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoSelfAssign {
    /// Also report it for a property.
    props: bool,
}

impl Default for NoSelfAssign {
    fn default() -> Self {
        NoSelfAssign { props: true }
    }
}

impl Rule for NoSelfAssign {
    const META: Meta = Meta::untyped("no-self-assign", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Assign];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if let View::Assign { op, target, value, .. } = node.plain()
            && op.is_none_or(BinaryOp::is_logical)
            && !node.has(Flags::TARGET)
        {
            self.compare(target, value, cx);
        }
    }
}

impl NoSelfAssign {
    fn compare(&self, target: Node, value: Node, cx: &Context) {
        match (target.plain(), value.plain()) {
            (View::Array { elements: targets }, View::Array { elements: values }) => {
                for (position, (target, value)) in targets.iter().zip(values.iter()).enumerate() {
                    if target.is(Tag::Spread) && position + 1 < values.len() {
                        break;
                    }
                    self.compare(target, value, cx);
                    if value.is(Tag::Spread) {
                        break;
                    }
                }
            }
            (View::Spread { argument: target }, View::Spread { argument: value }) => self.compare(target, value, cx),
            (View::Object { members: targets }, View::Object { members: values }) => {
                // A spread may replace whatever comes before it.
                for value in
                    values.iter().rev().take_while(|it| !it.is(Tag::Spread)).filter(|it| it.static_name().is_some())
                {
                    let namesakes = targets.iter().filter(|target| target.static_name() == value.static_name());
                    for (target, value) in namesakes.filter_map(|target| target.initializer().zip(value.initializer()))
                    {
                        self.compare(target, value, cx);
                    }
                }
            }
            _ if (target.bare().is(Tag::Ident) || (self.props && target.is_access()))
                && target.is_same_place(value) =>
            {
                cx.report(value.bare(), format!("`{}` is assigned to itself.", excerpt(value.bare().text())));
            }
            _ => {}
        }
    }
}
