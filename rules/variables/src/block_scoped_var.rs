use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `var` that is used outside the block that declares it.

## Example

Reported:

```js
export function pick(a) { if (a) { var size = 1; } return size; }
```

Accepted:

```js
export function pick(a) { var size; if (a) { size = 1; } return size; }
```
"#;

/// A use is reported for each declaration that it is outside of, and minified code declares a name thousands of times.
const MAX_DECLARATIONS: usize = 16;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct BlockScopedVar {}

impl Rule for BlockScopedVar {
    const META: Meta = Meta::untyped("block-scoped-var", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::Variables];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if !node.is_var() {
            return;
        }
        let is_block =
            |outer: &Node| matches!(outer.tag(), Tag::Block | Tag::For | Tag::ForIn | Tag::ForOf | Tag::Switch);
        let Some(block) = node.ancestors().find(is_block) else { return };
        let is_early = |binding: &Node| {
            binding.variable().is_some_and(|it| it.bindings().take(MAX_DECLARATIONS).any(|it| it == *binding))
        };
        for variable in node.bindings().into_iter().filter(is_early).filter_map(InScope::variable) {
            for used in variable.references().filter(|used| !block.span().contains(used.node().span())) {
                cx.report(used.node(), format!("`{}` is used outside the block of its `var`.", variable.name()))
                    .origin(Some(node), "it is declared here");
            }
        }
    }
}
