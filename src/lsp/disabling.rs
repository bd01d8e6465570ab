//! The comment that disables one finding.

use jslint_engine::Lines;
use jslint_lint::prelude::{Edit, Source, Tag};
use jslint_model::Node;
use jslint_project::File;

/// A comment above the line. Where that would land inside a comment, a template or JSX, a pair of comments around it.
pub fn disabling(file: &File, lines: &Lines, offset: u32, rule: &str) -> Vec<Edit> {
    let line = lines.line(offset);
    let (start, newline) = (lines.start_of(line), Source::of(file).line_end(offset));
    let is_text = |node: &Node| matches!(node.tag(), Tag::Template | Tag::TemplateStrings | Tag::String | Tag::Jsx);
    let texts = Source::of(file).nodes().filter(is_text).map(Node::span).chain(file.comments.iter().copied());
    if let Some(around) = texts.filter(|span| span.start < start && start < span.end).min() {
        return vec![
            Edit::insert(around.start, format!("/* jslint-disable {rule} */ ")),
            Edit::insert(around.end, format!(" /* jslint-enable {rule} */")),
        ];
    }
    // In a component, the line may start with the script's tag.
    if !file.is_code(jslint_tree::Span::at(start)) {
        return vec![Edit::insert(offset, format!("/* jslint-disable-line {rule} */ "))];
    }
    let above = if line > 1 { lines.text_of(line - 1) } else { "" };
    match above.find("// jslint-disable-next-line ") {
        Some(at) => vec![Edit::insert(
            lines.start_of(line - 1) + (at + "// jslint-disable-next-line ".len()) as u32,
            format!("{rule}, "),
        )],
        // A comment above that speaks of the next line has to stay directly above it.
        None if above.contains("-next-line") || above.contains("@ts-") => {
            let first_token = start + Source::of(file).indentation(offset).len() as u32;
            vec![Edit::insert(first_token, format!("/* jslint-disable-line {rule} */ "))]
        }
        None => vec![Edit::insert(
            start,
            format!("{}// jslint-disable-next-line {rule}{newline}", Source::of(file).indentation(offset)),
        )],
    }
}
