use jslint_lint::prelude::*;

const DOCS: &str = r#"
A block that is nested more deeply than the config allows.

## Example

With:

```yaml
max: 1
```

Reported:

```js
for (const row of [1]) { if (row) console.log(row); }
```

Accepted:

```js
for (const row of [1]) console.log(row);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct MaxDepth {
    /// The greatest depth.
    #[serde(alias = "maximum")]
    max: usize,
}

impl Default for MaxDepth {
    fn default() -> Self {
        MaxDepth { max: 4 }
    }
}

impl Rule for MaxDepth {
    const META: Meta = Meta::untyped("max-depth", Peer::Eslint, DOCS);
    const NODES: &[Tag] =
        &[Tag::If, Tag::Switch, Tag::Try, Tag::With, Tag::For, Tag::ForIn, Tag::ForOf, Tag::While, Tag::DoWhile];

    fn read(array: OptionArray) -> OptionArray {
        array.value("max").object()
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let is_else_if =
            |it: Node| it.is(Tag::If) && it.parent().branches().is_some_and(|(_, _, otherwise)| otherwise == Some(it));
        let nests = |it: &Node| Self::NODES.contains(&it.tag()) && !is_else_if(*it);
        if !nests(&node) {
            return;
        }
        let depth = 1 + node.ancestors().take_while(|outer| !outer.is(Tag::Function)).filter(nests).count();
        if depth > self.max {
            let keyword = Span::new(
                node.span().start,
                node.span().start + node.text().bytes().take_while(u8::is_ascii_lowercase).count() as u32,
            );
            cx.report(keyword, format!("This is nested {depth} deep, and the limit is {}.", self.max));
        }
    }
}
