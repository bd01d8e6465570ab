//! Where new text meets the old: tokens that would run together, and statements that would.

use crate::finding::Edit;
use crate::rewrite::placement::leading_in;
use jslint_model::Node;
use jslint_model::inside::Inside;
use jslint_project::File;
use jslint_syntax::InSource;
use jslint_tree::{Kind, Span};

/// A line that starts with one of these goes on from a line that has no semicolon.
const CONTINUING_SIGNS: [char; 8] = ['(', '[', '`', '+', '-', '/', '*', '<'];

pub(super) fn is_word_char(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '_' | '$' | '\\')
}

/// `name(` as `name` and `(`.
pub(super) fn split_last_sign(piece: &str) -> impl Iterator<Item = &str> {
    let word = piece.trim_end_matches(|c| !is_word_char(c));
    [word, &piece[word.len()..]].into_iter().filter(|part| !part.is_empty())
}

/// The text from its first token on.
pub(super) fn skip_trivia(mut text: &str) -> &str {
    loop {
        text = text.trim_start();
        text = match (text.strip_prefix("//"), text.strip_prefix("/*")) {
            (Some(line), _) => line.split_once(['\n', '\r']).map_or("", |(_, rest)| rest),
            (_, Some(block)) => block.split_once("*/").map_or("", |(_, rest)| rest),
            _ => return text,
        };
    }
}

/// Adds a space where `return<number>n` would become `returnn`, or `a+<number>+b` would become `a++b`.
pub(super) fn between_tokens(file: &File, mut edit: Edit) -> Edit {
    let old = edit.span.text(&file.text);
    let before = Span::new(0, edit.span.start).text(&file.text).chars().next_back();
    let after = Span::new(edit.span.end, file.text.len() as u32).text(&file.text).chars().next();
    let run_together = |left: Option<char>, right: Option<char>| match left.zip(right) {
        Some((left, right)) => {
            (is_word_char(left) && is_word_char(right)) || (left == right && matches!(left, '+' | '-' | '/'))
        }
        None => false,
    };
    let (first, last) = (edit.text.chars().next(), edit.text.chars().next_back());
    if run_together(last, after) && !run_together(old.chars().next_back().or(before), after) {
        edit.text.push(' ');
    }
    if run_together(before, first.or(after)) && !run_together(before, old.chars().next().or(after)) {
        edit.text.insert(0, ' ');
    }
    edit
}

/// Adds the semicolons that the new code of a node needs. `None` if a comment before it would become a cast.
pub(super) fn between_statements(place: Node, mut edit: Edit) -> Option<Edit> {
    let file = place.file();
    let (new, old) = (skip_trivia(&edit.text), skip_trivia(edit.span.text(&file.text)));
    if edit.text.starts_with('(')
        && !edit.span.text(&file.text).starts_with('(')
        && follows_cast_comment(place, edit.span.start)
    {
        return None;
    }
    if new.starts_with(CONTINUING_SIGNS) && !old.starts_with(CONTINUING_SIGNS) && follows_open_statement(place) {
        edit.text.insert(0, ';');
    }

    // After a type, a `(` on the next line starts a statement. After a value it does not.
    let mut ending_here = place.ancestors().take_while(|outer| outer.span().end == place.span().end);
    let is_last = ending_here.any(|outer| is_open(outer) || matches!(outer.parent().kind(), Kind::Class { .. }));
    if is_last && continues_line(file, edit.span.end) && !edit.text.ends_with(';') {
        edit.text.push(';');
    }
    Some(edit)
}

/// Whether the next token after an offset would go on from a line that has no semicolon. Markup is no token.
pub(super) fn continues_line(file: &File, offset: u32) -> bool {
    let next = skip_trivia(&file.text[offset as usize..]);
    let start = (file.text.len() - next.len()) as u32;
    next.starts_with(CONTINUING_SIGNS) && file.is_code(Span::new(offset, start + 1))
}

/// Whether an edit writes what ends a component's script, or changes how HTML looks for that end.
pub(super) fn ends_script(file: &File, edit: &Edit) -> bool {
    const REACH: usize = 8;
    let start = file.text.floor_char_boundary((edit.span.start as usize).saturating_sub(REACH));
    let around = Span::new(start as u32, file.text.ceil_char_boundary(edit.span.end as usize + REACH) as u32);
    let marks = |text: &str| {
        let text = text.to_ascii_lowercase();
        ["</script", "<!--", "\n---"].iter().map(|mark| text.matches(mark).count()).sum::<usize>()
    };
    file.component.is_some()
        && marks(&crate::finding::spliced(&file.text, around, std::slice::from_ref(edit)))
            > marks(around.text(&file.text))
}

fn follows_cast_comment(place: Node, start: u32) -> bool {
    place.source().comment_before(start).map(|comment| comment.text(&place.file().text)).is_some_and(|text| {
        place.is_js() && text.starts_with("/**") && (text.contains("@type") || text.contains("@satisfies"))
    })
}

pub(super) fn follows_open_statement(place: Node) -> bool {
    let whole = leading_in(place).last().unwrap_or(place);
    let statement = if matches!(whole.parent().kind(), Kind::Statement { .. }) { whole.parent() } else { whole };
    let siblings = statement.parent().items();
    let is_list = matches!(
        statement.parent().kind(),
        Kind::File { .. } | Kind::Block { .. } | Kind::Case { .. } | Kind::Namespace { .. }
    );
    let mut earlier = siblings.iter().take(siblings.position(statement).unwrap_or(0));
    is_list && earlier.rfind(|sibling| !sibling.has(jslint_tree::Flags::FROM_DOC)).is_some_and(ends_open)
}

/// Whether a statement lacks the semicolon that would keep the next line apart from it.
pub fn ends_open(statement: Node) -> bool {
    let mut last = None;
    statement
        .for_each_child(|child| last = Some(child).filter(|child| child.span().end == statement.span().end).or(last));
    match statement.kind() {
        Kind::If { .. }
        | Kind::For { .. }
        | Kind::ForIn { .. }
        | Kind::ForOf { .. }
        | Kind::While { .. }
        | Kind::Labeled { .. }
        | Kind::With { .. } => last.is_some_and(ends_open),
        _ => is_open(statement),
    }
}

/// Whether it is a statement that takes a semicolon, and has none.
fn is_open(node: Node) -> bool {
    let takes_one = matches!(
        node.kind(),
        Kind::Import { .. }
            | Kind::Export { .. }
            | Kind::ExportAll { .. }
            | Kind::Break { .. }
            | Kind::Continue { .. }
            | Kind::Statement { .. }
            | Kind::Directive { .. }
            | Kind::Variables { .. }
            | Kind::Return { .. }
            | Kind::Throw { .. }
            | Kind::ExportValue { .. }
            | Kind::TypeAlias { .. }
            | Kind::ImportEquals { .. }
    );
    takes_one && !node.text().ends_with(';')
}
