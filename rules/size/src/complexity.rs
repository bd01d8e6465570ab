use jslint_lint::prelude::*;

const DOCS: &str = r#"
A function with more ways through it than the config allows.

## Example

With:

```yaml
max: 2
```

Reported:

```js
export const label = (a, b) => (a ? "a" : b ? "b" : "none");
```

Accepted:

```js
export const label = (a) => (a ? "a" : "none");
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Complexity {
    /// The greatest complexity.
    #[serde(alias = "maximum")]
    max: usize,
    /// `classic` counts each `case`, and `modified` a whole `switch` once.
    variant: Variant,
}

impl Default for Complexity {
    fn default() -> Self {
        Complexity { max: 20, variant: Variant::default() }
    }
}

impl Rule for Complexity {
    const META: Meta = Meta::untyped("complexity", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Function, Tag::Property];

    fn read(array: OptionArray) -> OptionArray {
        array.value("max").object()
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let field_value = node.initializer().filter(|_| node.is(Tag::Property) && node.parent().is(Tag::Class));
        if field_value.is_none() && node.body().is_none() {
            return;
        }
        let mut complexity = 1;
        node.any_own(&mut |part| {
            complexity += usize::from(self.branches(part));
            false
        });
        if complexity > self.max {
            let place = field_value.map_or_else(
                || if node.is_function() { node.head_span() } else { node.first_token().span },
                |it| it.bare().span(),
            );
            cx.report(
                place,
                format!("{} has a complexity of {complexity}, and the limit is {}.", node.described(), self.max),
            );
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Variant {
    #[default]
    Classic,
    Modified,
}
impl Complexity {
    fn branches(&self, part: Node) -> bool {
        match part.view() {
            View::If { .. } | View::Conditional { .. } | View::Catch { .. } => true,
            View::Binary { op, .. } | View::Assign { op: Some(op), .. } => op.is_logical(),
            View::Assign { .. } => part.has(Flags::TARGET),
            View::Param { init, .. } | View::Element { init, .. } => init.is_some(),
            View::Member { .. } | View::Index { .. } | View::Call { .. } => part.has(Flags::OPTIONAL),
            View::Case { test, .. } => test.is_some() && self.variant == Variant::Classic,
            View::Switch { .. } => self.variant == Variant::Modified,
            _ => part.is_loop(),
        }
    }
}
