use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
An `@word` in the prose of a doc comment, which TypeScript takes for the start of a tag.

It holds in the mode `typescript` alone. The text of an `@example` is left as it is.

## Example

Reported:

```js
/** Runs at @midnight. */
```

Accepted:

```js
/** Runs at `@midnight`. */
```
"#;

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Escape {
    #[default]
    Backslash,
    Backticks,
}

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct EscapeInlineTags {
    /// The words that may stand unescaped.
    allowed_inline_tags: Vec<String>,
    /// Whether the word is escaped by a fix.
    enable_fixer: bool,
    /// How it is escaped.
    fix_type: Escape,
}

impl Rule for EscapeInlineTags {
    const META: Meta = Meta::untyped("jsdoc/escape-inline-tags", Peer::Plugin, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in blocks(cx).filter(|block| block.settings.mode == Mode::Typescript) {
            let of_tags =
                block.tags.iter().filter(|tag| tag.word != "example").flat_map(|tag| block.description_pieces(tag));
            let prose = block.description_lines().iter().map(|line| line.content).chain(of_tags);
            for place in prose.flat_map(|piece| bare_tags(cx.text(piece), piece.start)) {
                let word = cx.text(place);
                if self.allowed_inline_tags.iter().any(|allowed| *allowed == word[1..]) {
                    continue;
                }
                let report = cx
                    .report(place, format!("`{word}` would be read as a tag."))
                    .help("Put it in backticks, or after a backslash.");
                let edits = match self.fix_type {
                    Escape::Backslash => vec![Edit::insert(place.start, "\\")],
                    Escape::Backticks => vec![Edit::insert(place.start, "`"), Edit::insert(place.end, "`")],
                };
                if self.enable_fixer {
                    report.fix("Escape it", || block.fix(edits, cx));
                }
            }
        }
    }
}

/// Each `@word` that starts the text or follows white space.
fn bare_tags(text: &str, start: u32) -> impl Iterator<Item = Span> {
    text.match_indices('@').filter_map(move |(at, _)| {
        let length = text[at + 1..].bytes().take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_').count();
        let is_bare = length > 0 && (at == 0 || text[..at].ends_with(char::is_whitespace));
        is_bare.then(|| Span::new(start + at as u32, start + (at + 1 + length) as u32))
    })
}
