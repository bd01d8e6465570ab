use jslint_lint::prelude::*;

const DOCS: &str = r#"
A comment that starts with `TODO`, `FIXME` or `XXX`.

## Example

Reported:

```js
// TODO: measure it
```

Accepted:

```js
// Measured at low tide.
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoWarningComments {
    /// The words to report, in any case.
    terms: Vec<String>,
    /// Where they count: at the `start` of a comment, or `anywhere`.
    location: Location,
    /// The characters that may come before the start.
    decoration: Vec<char>,
}

impl Default for NoWarningComments {
    fn default() -> Self {
        NoWarningComments {
            terms: ["todo", "fixme", "xxx"].map(String::from).into(),
            location: Location::default(),
            decoration: Vec::new(),
        }
    }
}

impl Rule for NoWarningComments {
    const META: Meta = Meta::untyped("no-warning-comments", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        let is_word = |letter: char| letter.is_ascii_alphanumeric() || letter == '_';
        let is_decoration = |letter: char| letter.to_lowercase().all(|lower| self.decoration.contains(&lower));
        let words: Vec<_> = self.terms.iter().map(|term| term.to_lowercase()).collect();
        let longest = words.iter().map(String::len).max().unwrap_or(0);
        for &comment in cx.source.comments() {
            let written = cx.source.comment_text(comment).trim_start_matches(|it: char| {
                it.is_whitespace() || (self.location == Location::Start && is_decoration(it))
            });
            let is_own_setting = written.starts_with("eslint") && written.contains("no-warning-comments");
            let searched = if self.location == Location::Start { longest + 1 } else { written.len() };
            let text = written[..written.ceil_char_boundary(searched)].to_lowercase();
            for (term, word) in self.terms.iter().zip(&words).filter(|_| !is_own_setting) {
                let is_whole = |at: usize| {
                    let joins_before = word.starts_with(is_word) && text[..at].ends_with(is_word);
                    let joins_after = word.ends_with(is_word) && text[at + word.len()..].starts_with(is_word);
                    !joins_before && !joins_after
                };
                let is_found = if self.location == Location::Start {
                    text.starts_with(word) && is_whole(0)
                } else {
                    text.match_indices(word).any(|(at, _)| is_whole(at))
                };
                if is_found {
                    cx.report(comment, format!("This comment says `{term}`."));
                }
            }
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Location {
    #[default]
    Start,
    Anywhere,
}
