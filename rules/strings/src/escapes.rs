//! The escapes of a string, as they are written.

use jslint_lint::prelude::*;

/// The offset of each backslash that starts an escape in a quoted string, with the text after it.
pub fn in_quotes(string: Node<'_>) -> impl Iterator<Item = (u32, &str)> {
    let is_quoted = || (string.is_quoted() || string.is(Tag::Directive)) && !string.parent().is(Tag::JsxAttribute);
    let text = Some(string.text()).filter(|text| text.contains('\\') && is_quoted()).unwrap_or_default();
    let mut escaped = None;
    let starts =
        text.match_indices('\\').filter(move |&(at, _)| escaped != Some(at) && escaped.replace(at + 1) != Some(at));
    starts.map(move |(at, _)| (string.span().start + at as u32, &text[at + 1..]))
}
