use jslint_lint::literal::escapes;
use jslint_lint::prelude::*;
use jslint_lint::regex::{Part, Term, WrittenRegex};

const DOCS: &str = r#"
A backslash that changes nothing, in a string, a template or a regular expression.

Often it was meant to survive, as in `new RegExp("\d")`, which matches the letter.

## Example

Reported:

```js
export const version = new RegExp("\d+");
```

Accepted:

```js
export const version = new RegExp("\\d+");
```
"#;

/// What a backslash gives a meaning to, or takes one from.
const IN_STRINGS: &str = "\\bfnrtuvx0123456789";
const IN_PATTERNS: &str = "\\]bcdDfnpPrsStuvwWx0123456789";
const OUTSIDE_CLASSES: &str = "^$.*+?/|()[{}Bk";
const IN_SET_CLASSES: &str = "-/|()[{}q";
/// With the flag `v`, two of these in a row are reserved.
const DOUBLED_SIGNS: &str = "!#$%&*+,.:;<=>?@^`~";

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUselessEscape {
    /// Characters that may always be escaped in a regular expression.
    allow_regex_characters: Vec<String>,
}

impl Rule for NoUselessEscape {
    const META: Meta = Meta::untyped("no-useless-escape", Peer::Eslint, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] =
        &[Tag::String, Tag::Key, Tag::Directive, Tag::Regex, Tag::Import, Tag::Export, Tag::ExportAll];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if !node.text().contains('\\') {
            return;
        }
        match node.view() {
            View::Regex => self.check_regex(node, cx),
            // JSX has no escapes.
            View::String { .. } if node.parent().is(Tag::JsxAttribute) && !node.has(Flags::BRACED) => {}
            View::String { .. } if node.is_template_text() => check_text(node, node.span(), '`', cx),
            _ => {
                let written = node.module_span().unwrap_or(node.span());
                if let Some(quote @ ('"' | '\'' | '`')) = cx.text(written).chars().next() {
                    check_text(node, written, quote, cx);
                }
            }
        }
    }
}

fn check_text<'p>(node: Node<'p>, written: Span, quote: char, cx: &Context<'p>) {
    for piece in escapes(cx.text(written), written.start).filter(|piece| piece.value.is_some()) {
        let Some(escaped) = cx.text(piece.span).chars().nth(1) else { continue };
        let prevents_hole = quote == '`'
            && match escaped {
                '$' => cx.source.text()[piece.span.end as usize..].starts_with('{'),
                '{' => cx.text(Span::new(0, piece.span.start)).ends_with('$'),
                _ => false,
            };
        if escaped != quote && !IN_STRINGS.contains(escaped) && !prevents_hole {
            report(node, piece.span.start, escaped, cx);
        }
    }
}

impl NoUselessEscape {
    fn check_regex<'p>(&self, literal: Node<'p>, cx: &Context<'p>) {
        let Some((tree, regex)) = WrittenRegex::of_literal(literal).and_then(|regex| Some((regex.tree()?, regex)))
        else {
            return;
        };
        let mut waiting = vec![(&tree, None)];
        while let Some((term, class)) = waiting.pop() {
            let around_children = if matches!(term.part, Part::Class { .. }) { Some(term) } else { class };
            waiting.extend(term.children.iter().map(|child| (child, around_children)));
            if let Part::Character(_) = term.part
                && let Some(escaped) = regex.text_of(term.span).strip_prefix('\\').and_then(|rest| only(rest.chars()))
                && !self.allow_regex_characters.iter().any(|allowed| allowed.chars().eq([escaped]))
                && !is_needed(escaped, term.span, class, &regex)
            {
                report(literal, regex.place_of(term.span).start, escaped, cx);
            }
        }
    }
}

fn is_needed(escaped: char, place: Span, class: Option<&Term>, regex: &WrittenRegex) -> bool {
    let Some(class) = class.map(|class| class.span) else {
        return IN_PATTERNS.contains(escaped) || OUTSIDE_CLASSES.contains(escaped);
    };
    let before = regex.text_of(Span::new(class.start + 1, place.start));
    let after = regex.text_of(Span::new(place.end, class.end - 1));
    let is_doubled = after.starts_with(escaped) || (before.ends_with(escaped) && before != "^");
    match escaped {
        _ if IN_PATTERNS.contains(escaped) => true,
        '^' if before.is_empty() => true,
        _ if regex.flags.is_some_and(|flags| flags.contains('v')) => {
            IN_SET_CLASSES.contains(escaped) || (DOUBLED_SIGNS.contains(escaped) && is_doubled)
        }
        _ => escaped == '-' && !before.is_empty() && !after.is_empty(),
    }
}

fn report<'p>(node: Node<'p>, backslash: u32, escaped: char, cx: &Context<'p>) {
    let span = Span::new(backslash, backslash + 1);
    cx.report(span, format!("The backslash in `\\{escaped}` changes nothing."))
        .suggest("Remove the backslash", || Rewrite::reword(node, [Edit::delete(span)]))
        .suggest("Make it a real backslash", || Rewrite::reword(node, [Edit::insert(backslash, "\\")]));
}
