use jslint_blocks::prelude::*;
use jslint_blocks::vocabulary::is_among;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
Text after a tag that takes none, such as `@async` or `@override`.

The fix removes the text. `ignorePrivate` and `ignoreInternal` do not hold for this rule.

## Example

Reported:

```js
/** @override the base's */
```

Accepted:

```js
/** @override */
```
"#;

const EMPTY: &str = "abstract async generator global hideconstructor ignore inheritdoc inheritDoc inner instance internal \
    overload override readonly";
/// Closure lets these have a type.
const OF_ACCESS: &str = "package private protected public static";

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct EmptyTags {
    /// More tags that take no text.
    tags: Vec<String>,
}

impl Rule for EmptyTags {
    const META: Meta = Meta::untyped("jsdoc/empty-tags", Peer::Plugin, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in all_blocks(cx) {
            let of_mode = if block.settings.mode == Mode::Closure { "interface" } else { OF_ACCESS };
            let takes_none = |tag: &&BlockTag| {
                is_among(&tag.word, EMPTY) || is_among(&tag.word, of_mode) || self.tags.contains(&tag.word)
            };
            for tag in block.tags.iter().filter(takes_none).filter(|tag| {
                tag.braces.is_some()
                    || !cx.text(Span::new(tag.word_span.end, tag.rest.end)).trim_matches([' ', '*']).is_empty()
            }) {
                cx.report(tag.word_span, format!("`@{}` takes no text.", tag.word))
                    .fix("Remove the text", || block.cut(Edit::delete(Span::new(tag.word_span.end, tag.rest.end)), cx));
            }
        }
    }
}
