//! Reads a file's style from its text, and writes text in that style.

use jslint_model::Node;
use jslint_project::File;
use jslint_tree::{Kind, Span};

const MAX_EXCERPT_CHARS: usize = 40;

/// Source text as it goes into a message: on one line, and short.
pub fn excerpt(text: &str) -> String {
    let mut chars = text.split_whitespace().flat_map(|word| std::iter::once(' ').chain(word.chars())).skip(1);
    let mut shown: String = chars.by_ref().take(MAX_EXCERPT_CHARS).collect();
    if chars.next().is_some() {
        shown.push('…');
    }
    shown.replace(" .", ".")
}

/// "a", "a and b", "a, b and c", "a, b, c, d, e and 3 more".
pub fn listed(items: &[String]) -> String {
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [first @ .., last] if items.len() <= 6 => format!("{} and {last}", first.join(", ")),
        _ => format!("{} and {} more", items[..5].join(", "), items.len() - 5),
    }
}

pub fn is_identifier(text: &str) -> bool {
    text.starts_with(|first: char| !first.is_ascii_digit())
        && text.chars().all(|c| c.is_ascii_alphanumeric() || c == '_' || c == '$')
}

/// The line end in use nearest to an offset.
pub fn line_end(file: &File, near: u32) -> &'static str {
    let (before, after) = file.text.split_at(file.text.floor_char_boundary(near as usize));
    match memchr::memchr2(b'\n', b'\r', after.as_bytes())
        .map(|at| at + before.len())
        .or_else(|| before.trim_end_matches('\n').rfind('\r').filter(|_| before.contains("\r\n")))
    {
        Some(at) if file.text[at..].starts_with("\r\n") => "\r\n",
        Some(at) if file.text[at..].starts_with('\r') => "\r",
        _ => "\n",
    }
}

pub fn line_start(file: &File, offset: u32) -> u32 {
    memchr::memrchr2(b'\n', b'\r', Span::new(0, offset).text(&file.text).as_bytes()).map_or(0, |at| at as u32 + 1)
}

/// The white space that the line of an offset starts with.
pub fn indentation(file: &File, offset: u32) -> &str {
    let line = Span::new(line_start(file, offset), offset).text(&file.text);
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}

/// One level of the file's indentation.
pub fn indent_unit(file: &File) -> &str {
    let code_lines = file.text.lines().filter(|line| !line.trim_start().starts_with('*') && !line.trim().is_empty());
    code_lines
        .take(1_000)
        .map(|line| &line[..line.len() - line.trim_start_matches([' ', '\t']).len()])
        .find(|text| !text.is_empty())
        .unwrap_or("  ")
}

/// A string literal with the quotes that the file uses.
pub fn quoted(file: &File, value: &str) -> String {
    let quote = file.quote();
    let mut text = String::from(quote);
    for c in value.chars() {
        match c {
            '\n' => text += "\\n",
            '\t' => text += "\\t",
            _ if c == quote || c == '\\' => text.extend(['\\', c]),
            _ if c.is_control() || matches!(c, '\u{2028}' | '\u{2029}') => text += &format!("\\u{:04x}", c as u32),
            _ => text.push(c),
        }
    }
    text.push(quote);
    text
}

/// Where a token first stands in a span, outside comments.
pub fn find_token(file: &File, within: Span, token: &str) -> Option<Span> {
    let found = within.text(&file.text).match_indices(token).map(|(at, _)| within.start + at as u32);
    let comments = file.comments_in(within);
    found
        .map(|start| Span::new(start, start + token.len() as u32))
        .find(|&span| !comments.iter().any(|comment| comment.contains(span)))
}

/// A node's span with the JSDoc casts that belong to its first token.
pub fn span_with_casts(node: Node) -> Span {
    let (docs, start) = (&node.file.docs, node.span().start);
    let before = docs[..docs.partition_point(|doc| doc.span.start < start)].last();
    let cast = before.filter(|doc| {
        matches!(node.at(doc.host).kind(), Kind::Cast { .. } | Kind::Satisfies { .. })
            && node.at(doc.host).span().start == start
    });
    Span::new(cast.map_or(start, |doc| doc.span.start), node.span().end)
}

pub fn text_with_casts(node: Node<'_>) -> &str {
    span_with_casts(node).text(&node.file.text)
}
