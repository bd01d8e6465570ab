use jslint_lint::prelude::*;

const DOCS: &str = r#"
A comment such as `@ts-ignore` that silences the compiler, or one that does not say why.

## Example

Reported:

```ts
// @ts-ignore
export const depth: string = 4;
```

Accepted:

```ts
// @ts-expect-error: the test needs a wrong type
export const depth: string = 4;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct BanTsComment {
    /// `true` forbids it, `allow-with-description` asks for a reason, and `{ descriptionFormat }` for one that matches.
    #[serde(rename = "ts-expect-error")]
    expect_error: Ban,
    /// The same, for `@ts-ignore`.
    #[serde(rename = "ts-ignore")]
    ignore: Ban,
    /// For `@ts-nocheck`.
    #[serde(rename = "ts-nocheck")]
    nocheck: Ban,
    /// For `@ts-check`.
    #[serde(rename = "ts-check")]
    check: Ban,
    /// The least number of characters in a reason.
    minimum_description_length: usize,
}

impl Default for BanTsComment {
    fn default() -> Self {
        BanTsComment {
            expect_error: Ban::Named(Leave::AllowWithDescription),
            ignore: Ban::Whether(true),
            nocheck: Ban::Whether(true),
            check: Ban::Whether(false),
            minimum_description_length: 3,
        }
    }
}

impl Rule for BanTsComment {
    const META: Meta = Meta::untyped("ban-ts-comment", Peer::TypeScript, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, file: Node<'p>, cx: &Context<'p>) {
        for &comment in cx.source.comments() {
            let Some((word, reason)) = directive_in(cx.text(comment)) else { continue };
            let is_too_late = || file.statements().next().is_some_and(|first| first.span().start < comment.start);
            let ban = match word {
                "expect-error" => &self.expect_error,
                "ignore" => &self.ignore,
                "check" => &self.check,
                _ if is_too_late() => continue,
                _ => &self.nocheck,
            };
            let length = unicode_segmentation::UnicodeSegmentation::graphemes(reason.trim(), true).count();
            let fault = match ban {
                Ban::Whether(false) | Ban::Formatted { description_format: None } => continue,
                Ban::Whether(true) => "is forbidden".to_owned(),
                _ if length < self.minimum_description_length => {
                    format!("needs a reason of at least {} characters", self.minimum_description_length)
                }
                Ban::Formatted { description_format: Some(format) } if !format.is_match(reason) => {
                    "needs a reason in the config's format".to_owned()
                }
                _ => continue,
            };
            cx.report(comment, format!("`@ts-{word}` {fault}.")).suggest("Write `@ts-expect-error`", || {
                (word == "ignore").then(|| {
                    Rewrite::of_comment_words(Edit::replace(
                        comment,
                        cx.text(comment).replacen("@ts-ignore", "@ts-expect-error", 1),
                    ))
                })
            });
        }
    }
}

#[derive(Clone, Deserialize, Serialize, JsonSchema)]
#[serde(untagged)]
enum Ban {
    Whether(bool),
    Named(Leave),
    Formatted {
        #[serde(rename = "descriptionFormat")]
        description_format: Option<Pattern>,
    },
}
#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Leave {
    #[default]
    AllowWithDescription,
}

/// The word after `@ts-`, and the rest. In a block comment, the compiler reads only the last line.
fn directive_in(comment: &str) -> Option<(&'static str, &str)> {
    let (text, words) = match comment.strip_prefix("//") {
        Some(text) => (text.trim_start_matches('/'), &["expect-error", "ignore", "nocheck", "check"][..]),
        None => (
            comment
                .strip_suffix("*/")?
                .rsplit(['\n', '\r', '\u{2028}', '\u{2029}'])
                .next()?
                .trim_start()
                .trim_start_matches(['/', '*']),
            &["expect-error", "ignore"][..],
        ),
    };
    let rest = text.trim_start().strip_prefix("@ts-")?;
    let (word, reason) = words.iter().find_map(|&word| Some((word, rest.strip_prefix(word)?)))?;
    (!word.ends_with("check") || !comment.starts_with("////")).then_some((word, reason))
}
