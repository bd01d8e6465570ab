use jslint_lint::prelude::*;

const DOCS: &str = r#"
A comment for TSLint, which no longer exists.

## Example

Reported:

```ts
// tslint:disable-next-line
export const depth = 4;
```

Accepted:

```ts
export const depth = 4;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct BanTslintComment {}

impl Rule for BanTslintComment {
    const META: Meta = Meta::untyped("ban-tslint-comment", Peer::TypeScript, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for &comment in cx.source.comments() {
            let rest = cx.source.comment_text(comment).trim_start().strip_prefix("tslint:");
            let word = rest.and_then(|rest| rest.split(|it: char| it == ':' || it.is_whitespace()).next());
            if matches!(
                word.map(|it| it.trim_end_matches("-line").trim_end_matches("-next")),
                Some("enable" | "disable")
            ) {
                cx.report(comment, "Nothing reads a comment for TSLint.").fix("Remove it", || {
                    (
                        Safety::Safe,
                        Rewrite::of_comment_words(Edit::delete(crate::directives::with_own_line(comment, cx.source))),
                    )
                });
            }
        }
    }
}
