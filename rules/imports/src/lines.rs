//! The lines that a statement takes up, and moving statements with theirs.

use crate::inert::is_inert;
use jslint_lint::prelude::*;

/// The statement with the comments on its first and its last line.
pub fn with_comments(statement: Node) -> Span {
    let (source, mut span) = (statement.source(), statement.statement_span());
    while let Some(comment) =
        source.comment_before(span.start).filter(|it| !source.has_line_break_in(Span::new(it.start, span.start)))
    {
        span.start = comment.start;
    }
    for comment in source.comments_in(Span::new(span.end, source.text().len() as u32)) {
        let gap = Span::new(span.end, comment.start);
        if !source.slice(gap).trim().is_empty() || source.has_line_break_in(gap.through(*comment)) {
            break;
        }
        span.end = comment.end;
    }
    span
}

/// The same with its indentation and its line break, and with the comments that stand directly above. Above the first
/// statement they belong to the file, unless they speak of the next line.
pub fn whole_lines(statement: Node) -> Span {
    let (source, mut span) = (statement.source(), with_comments(statement));
    let is_first = statement.previous_statement().is_none_or(|before| before.is(Tag::Directive));
    let starts_line = |start: u32| source.slice(Span::new(source.line_start(start), start)).trim().is_empty();
    while let Some(comment) = source.comment_before(span.start) {
        let text = source.slice(comment);
        let is_its_own =
            !is_first || ["-next-line", "@ts-ignore", "@ts-expect-error"].iter().any(|word| text.contains(word));
        if !is_its_own || !starts_line(comment.start) || source.line_breaks_in(Span::new(comment.end, span.start)) > 1 {
            break;
        }
        span.start = comment.start;
    }
    let rest = source.text()[span.end as usize..].trim_start_matches([' ', '\t']);
    let next_line = rest.strip_prefix("\r\n").or(rest.strip_prefix('\n'));
    let end = next_line.map_or(span.end, |next| (source.text().len() - next.len()) as u32);
    Span::new(if starts_line(span.start) { source.line_start(span.start) } else { span.start }, end)
}

/// The check of a fix looks for each moved statement among all of them, so a longer run gets no fix.
const MAX_STATEMENTS: usize = 400;

/// Statements that follow each other, as pieces of text that can change places. What stands between them stays.
pub struct Shuffle<'p> {
    statements: Vec<Node<'p>>,
    pieces: Vec<(Option<Node<'p>>, Span)>,
    whole: Span,
}

impl<'p> Shuffle<'p> {
    pub fn of(statements: &[Node<'p>]) -> Option<Shuffle<'p>> {
        let start = whole_lines(*statements.first().filter(|_| statements.len() <= MAX_STATEMENTS)?).start;
        let (mut pieces, mut end) = (Vec::new(), start);
        for &statement in statements {
            let lines = whole_lines(statement);
            pieces.push((None, Span::new(end, lines.start.max(end))));
            pieces.push((Some(statement), Span::new(lines.start.max(end), lines.end)));
            end = lines.end;
        }
        Some(Shuffle { statements: statements.to_vec(), pieces, whole: Span::new(start, end) })
    }

    /// The statements as they now stand.
    fn order(&self) -> Vec<Node<'p>> {
        self.pieces.iter().filter_map(|&(statement, _)| statement).collect()
    }

    fn position_of(&self, statement: Node<'p>) -> Option<usize> {
        self.pieces.iter().position(|&(own, _)| own == Some(statement))
    }

    /// Puts a statement before another, or with `is_after` behind it.
    pub fn place(&mut self, moved: Node<'p>, beside: Node<'p>, is_after: bool) -> Option<()> {
        let piece = self.pieces.remove(self.position_of(moved)?);
        self.pieces.insert(self.position_of(beside)? + usize::from(is_after), piece);
        Some(())
    }

    /// Safe if the statements that may do something keep their order.
    pub fn grade(&self, cx: &Context) -> Safety {
        let acts = |statement: &Node| !is_inert(*statement, cx.modules());
        Safety::Safe.only_if(self.statements.iter().copied().filter(acts).eq(self.order().into_iter().filter(acts)))
    }

    pub fn rewrite(&self) -> Option<Rewrite> {
        let (source, mut text) = (self.statements.first()?.source(), String::new());
        for &(statement, span) in &self.pieces {
            text += source.slice(span);
            if statement.is_some() && !text.ends_with('\n') {
                text += source.line_end(span.start);
            }
        }
        let edit = Rewrite::of_spelling([Edit::replace(self.whole, text)]);
        let moves = self.statements.iter().map(|&statement| Rewrite::rebuild(statement, [statement], []));
        (self.order() != self.statements).then(|| moves.fold(edit, Rewrite::and))
    }
}
