//! Parses a piece of code, in the first surroundings that it fits.

use jslint_model::Node;
use jslint_model::inside::Inside;
use jslint_project::File;
use jslint_tree::{Kind, NodeId, Span};
use regex::Regex;
use std::sync::LazyLock;

/// Patterns are matched by recursion, and no real one comes near this.
const MAX_BYTES: usize = 4096;

/// For an expression, a statement, one with `yield`, a `catch`, and a member of a class.
const SURROUNDINGS: [(&str, &str); 5] =
    [("(", "\n)"), ("", ""), ("async function* _() {", "\n}"), ("try {} ", ""), ("class _ extends _ {", "\n}")];

/// Where the grammar takes no bare word, `$$$` gets what it needs: in `switch (x) { $$$ }`, `function f() $$$` and
/// `export $$$ from "a"`.
static BODIES: LazyLock<[(Regex, &str); 3]> = LazyLock::new(|| {
    [
        (r"^export\s+(\$\$\$\w*)\s+from\b", "export { ${1} } from"),
        (r"(switch\s*\([^{]*\)\s*\{\s*)(\$\$\$\w*)", "${1}case ${2}:"),
        (r"\)\s*(\$\$\$\w*)$", ") { ${1} }"),
    ]
    .map(|(spelling, meaning)| (Regex::new(spelling).expect("a valid expression"), meaning))
});

fn has_doc_cast(text: &str) -> bool {
    static CAST: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(r"(?s)/\*\*\s*@(type|satisfies)\b.*?\*/\s*\(").expect("a valid expression"));
    CAST.is_match(text)
}

pub(crate) struct Snippet {
    file: File,
    root: NodeId,
    /// Where the piece starts in the file.
    pub offset: u32,
}

impl Snippet {
    /// The error completes "The pattern …".
    pub fn parse(text: &str) -> Result<Snippet, String> {
        if text.len() > MAX_BYTES {
            return Err(format!("is longer than {MAX_BYTES} bytes"));
        }
        let in_any =
            |text: &str| SURROUNDINGS.iter().find_map(|&(before, after)| Snippet::between(before, text, after));
        let with_bodies =
            || BODIES.iter().find_map(|(spelling, meaning)| in_any(&spelling.replace_all(text, *meaning)));
        in_any(text).or_else(with_bodies).ok_or_else(|| match File::detached(text.to_owned()).errors.first() {
            Some(error) => format!("does not parse: {}", error.message.trim_end_matches('.')),
            None => "must be one expression or one statement".to_owned(),
        })
    }

    fn between(before: &str, text: &str, after: &str) -> Option<Snippet> {
        let file = Some([before, text, after].concat())
            // Only JavaScript has JSDoc casts.
            .map(|code| if has_doc_cast(text) { File::detached_javascript(code) } else { File::detached(code) })
            .filter(|file| file.errors.is_empty())?;
        let own = Span::new(before.len() as u32, (before.len() + text.len()) as u32);
        let is_inside = |&id: &NodeId| {
            let node = Node::of(&file, id);
            id != file.root && own.contains(node.span()) && crate::syntax::is_code(node)
        };
        let length = |id| file.tree.span(id).end - file.tree.span(id).start;
        let widest = Node::of(&file, file.nodes().filter(is_inside).max_by_key(|&id| (length(id), id))?);
        let is_blank = |gap: Span| {
            let code = file
                .comments_in(gap)
                .iter()
                .fold(gap.text(&file.text).to_owned(), |rest, comment| rest.replacen(comment.text(&file.text), "", 1));
            // The node of an exported declaration starts after the keywords.
            code.split_whitespace().all(|word| matches!(word, "export" | "default"))
        };
        let root = match widest.kind() {
            Kind::Statement { expression, .. } if !widest.text().ends_with(';') => expression,
            _ => widest.id,
        };
        let is_whole =
            is_blank(Span::new(own.start, widest.span().start)) && is_blank(Span::new(widest.span().end, own.end));
        is_whole.then_some(Snippet { file, root, offset: own.start })
    }

    pub fn root(&self) -> Node<'_> {
        Node::of(&self.file, self.root).skip_parens()
    }
}
