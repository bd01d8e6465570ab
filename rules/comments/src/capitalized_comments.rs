use jslint_lint::prelude::*;

const DOCS: &str = r#"
A comment that starts with a small letter, or with a capital, against the config.

Comments for tools are accepted. Unlike in ESLint, so are those for `c8` and `v8`, which a capital would turn off.

## Example

Reported:

```js
// the depth in metres
```

Accepted:

```js
// The depth in metres
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct CapitalizedComments {
    /// `always` asks for a capital, and `never` for a small letter.
    when: When,
    /// Accept a comment that starts with a match.
    ignore_pattern: Option<Pattern>,
    /// Accept one with code before and after it on its line.
    ignore_inline_comments: bool,
    /// Accept one that follows another.
    ignore_consecutive_comments: bool,
    /// Those three, for `//` comments alone.
    line: Option<Exceptions>,
    /// The same, for `/* */` comments.
    block: Option<Exceptions>,
}

impl Rule for CapitalizedComments {
    const META: Meta = Meta::untyped("capitalized-comments", Peer::Eslint, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::File];

    fn read(array: OptionArray) -> OptionArray {
        array.value("when").object()
    }

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        let general = Exceptions {
            ignore_pattern: self.ignore_pattern.clone(),
            ignore_inline_comments: self.ignore_inline_comments,
            ignore_consecutive_comments: self.ignore_consecutive_comments,
        };
        for &comment in cx.source.comments() {
            let text = cx.source.comment_text(comment);
            let words = text.trim_start_matches(|it: char| it.is_whitespace() || it == '*');
            let Some(first) = words
                .chars()
                .next()
                .filter(|&it| if self.when == When::Always { it.is_lowercase() } else { it.is_uppercase() })
            else {
                continue;
            };
            let exceptions =
                if cx.text(comment).starts_with("//") { &self.line } else { &self.block }.as_ref().unwrap_or(&general);
            let is_url =
                words.split_once("://").is_some_and(|(scheme, _)| !scheme.contains([':', '/', '?', '#', ' ', '\n']));
            if crate::directives::is_for_a_tool(text.trim_start())
                || is_url
                || exceptions.cover(comment, words, cx.source)
            {
                continue;
            }
            let start = comment.start + 2 + (text.len() - words.len()) as u32;
            let changed: String =
                if self.when == When::Always { first.to_uppercase().collect() } else { first.to_lowercase().collect() };
            // The word may be a name, or may speak to a tool that jslint does not know.
            cx.report(comment, format!("This comment has to start with `{changed}`.")).fix("Change the letter", || {
                (
                    Safety::Suggestion,
                    Rewrite::of_comment_words(Edit::replace(
                        Span::new(start, start + first.len_utf8() as u32),
                        changed.clone(),
                    )),
                )
            });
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
#[derive(Clone, Default, Deserialize, Serialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct Exceptions {
    ignore_pattern: Option<Pattern>,
    ignore_inline_comments: bool,
    ignore_consecutive_comments: bool,
}
impl Exceptions {
    fn cover(&self, comment: Span, words: &str, source: Source) -> bool {
        let (before, after) = crate::directives::line_around(comment, source);
        self.ignore_pattern.as_ref().is_some_and(|it| it.matches_start(words))
            || (self.ignore_inline_comments && !before.is_empty() && !after.is_empty())
            || (self.ignore_consecutive_comments && source.comment_before(comment.start).is_some())
    }
}
