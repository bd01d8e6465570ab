use jslint_lint::prelude::*;

const DOCS: &str = r#"
A block that stands alone and scopes nothing.

## Example

Reported:

```js
{ console.log("start"); }
```

Accepted:

```js
{ const started = Date.now(); console.log(started); }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoLoneBlocks {}

impl Rule for NoLoneBlocks {
    const META: Meta = Meta::untyped("no-lone-blocks", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::Block];

    fn check<'p>(&self, block: Node<'p>, cx: &Context<'p>) {
        let parent = block.parent();
        let is_sole = parent.statements().nth(1).is_none();
        let is_lone = matches!(parent.tag(), Tag::Block | Tag::File) || (parent.is(Tag::Case) && !is_sole);
        if !is_lone || block.has(Flags::APART) {
            return;
        }
        let is_scoped =
            |it: Node| it.is_lexical_declaration() && (!it.is(Tag::Function) || cx.is_strict(block.scope()));
        if !block.statements().any(is_scoped) || (parent.is(Tag::Block) && is_sole) {
            cx.report(block, "This block does nothing that its statements would not do without it.");
        }
    }
}
