use jslint_lint::prelude::*;
use std::cell::LazyCell;

const DOCS: &str = "
White space other than a space, a tab or a line end, which looks like one and is none.

## Example

Reported:

```js
export const depth =\u{a0}4;
```

Accepted:

```js
export const depth = 4;
```
";

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoIrregularWhitespace {
    /// Accept it in strings.
    skip_strings: bool,
    /// Accept it in comments.
    skip_comments: bool,
    /// Accept it in regular expressions.
    skip_reg_exps: bool,
    /// Accept it in templates.
    skip_templates: bool,
    /// Accept it in the text of elements.
    #[serde(rename = "skipJSXText")]
    skip_jsx_text: bool,
}

impl Default for NoIrregularWhitespace {
    fn default() -> Self {
        NoIrregularWhitespace {
            skip_strings: true,
            skip_comments: false,
            skip_reg_exps: false,
            skip_templates: false,
            skip_jsx_text: false,
        }
    }
}

impl Rule for NoIrregularWhitespace {
    const META: Meta = Meta::untyped("no-irregular-whitespace", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        let (text, strings) = (cx.source.text(), LazyCell::new(|| quoted_strings(cx.source)));

        let ends_line = |letter| matches!(letter, '\u{2028}' | '\u{2029}');
        let may_start_one = |&(_, byte): &(usize, u8)| byte >= 0xc2 || byte == 0x0b || byte == 0x0c;
        let blocks = text
            .as_bytes()
            .chunks(BLOCK_BYTES)
            .enumerate()
            .filter(|(_, block)| !block.is_ascii() || memchr::memchr2(0x0b, 0x0c, block).is_some());
        let starts = blocks
            .flat_map(|(number, block)| (number * BLOCK_BYTES..).zip(block.iter().copied()))
            .filter(may_start_one);
        let letters = starts.filter_map(|(at, _)| Some((at, text.get(at..)?.chars().next()?)));
        for (at, found) in letters.filter(|&(_, letter)| is_irregular(letter) || ends_line(letter)) {
            let goes_on = text[..at].ends_with(is_irregular) && !ends_line(found);
            let length = if ends_line(found) {
                found.len_utf8()
            } else {
                text[at..].len() - text[at..].trim_start_matches(is_irregular).len()
            };
            let place = Span::new(at as u32, (at + length) as u32);
            if !goes_on && cx.source.is_code(place) && !self.is_skipped(place, cx.source, &strings) {
                cx.report(place, "This is no ordinary white space.");
            }
        }
    }
}

/// Plain text is skipped in blocks of this size.
const BLOCK_BYTES: usize = 512;

fn is_irregular(letter: char) -> bool {
    matches!(
        letter,
        '\u{b}' | '\u{c}' | '\u{85}' | '\u{a0}' | '\u{1680}' | '\u{180e}' | '\u{2000}'
            ..='\u{200b}' | '\u{202f}' | '\u{205f}' | '\u{3000}' | '\u{feff}'
    )
}

/// In order.
fn quoted_strings(source: Source) -> Vec<Span> {
    let is_quoted =
        |node: &Node| node.is(Tag::String) && !node.is_template_text() && node.text().starts_with(['"', '\'']);
    let mut spans: Vec<_> = source.nodes().filter(is_quoted).map(Node::span).collect();
    spans.sort();
    spans
}

impl NoIrregularWhitespace {
    fn is_skipped(&self, place: Span, source: Source, strings: &[Span]) -> bool {
        let is_in = |all: &[Span]| {
            all.get(all.partition_point(|it| it.end <= place.start)).is_some_and(|it| it.contains(place))
        };
        if is_in(source.comments()) {
            return self.skip_comments;
        }
        // Most of it is in strings, and asking for a token has the whole file read again.
        if is_in(strings) {
            return self.skip_strings;
        }
        let token = source.token_after(source.token_before(place.start).span.end);
        token.span.contains(place)
            && match token.kind {
                TokenKind::String => self.skip_strings,
                TokenKind::Regex => self.skip_reg_exps,
                TokenKind::Template => self.skip_templates,
                TokenKind::JsxText => {
                    if token.text.starts_with(['"', '\'']) {
                        self.skip_strings
                    } else {
                        self.skip_jsx_text
                    }
                }
                _ => false,
            }
    }
}
