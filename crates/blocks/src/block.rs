//! One doc comment.

use crate::lines::{Line, joined, lines_of, pieces};
use crate::settings::Settings;
use crate::tags::{BlockTag, tags_of};
use jslint_lint::prelude::*;
use std::rc::Rc;

pub struct Parsed {
    pub span: Span,
    /// There is at least one.
    pub lines: Vec<Line>,
    pub tags: Vec<BlockTag>,
    /// What stands before the first tag, on one line.
    pub description: String,
}

#[derive(Clone)]
pub struct Block<'p> {
    pub source: Source<'p>,
    pub settings: Rc<Settings>,
    parsed: Rc<Parsed>,
}

impl std::ops::Deref for Block<'_> {
    type Target = Parsed;

    fn deref(&self) -> &Parsed {
        &self.parsed
    }
}

fn parse(text: &str, span: Span) -> Rc<Parsed> {
    let lines = lines_of(text, span);
    let tags = tags_of(text, &lines);
    let description =
        joined(text, &lines, tags.first().map_or(span, |first| Span::new(span.start, first.word_span.start)));
    Rc::new(Parsed { span, lines, tags, description })
}

fn parsed_in(cx: &Context) -> Rc<Vec<Rc<Parsed>>> {
    let is_doc = |&comment: &Span| {
        let inside = cx.text(comment).strip_prefix("/**").and_then(|rest| rest.strip_suffix("*/"));
        inside.is_some_and(|inside| inside.starts_with(char::is_whitespace))
    };
    let all =
        || cx.source.comments().iter().copied().filter(is_doc).map(|span| parse(cx.source.text(), span)).collect();
    cx.once(parse, (cx.source.root(), 0), all)
}

/// Every doc comment of the file.
pub fn all_blocks<'p>(cx: &Context<'p>) -> Vec<Block<'p>> {
    let settings = Settings::of(cx);
    let block = |parsed: &Rc<Parsed>| Block { source: cx.source, settings: settings.clone(), parsed: parsed.clone() };
    parsed_in(cx).iter().map(block).collect()
}

/// The doc comments that the settings do not say to ignore.
pub fn blocks<'p>(cx: &Context<'p>) -> impl Iterator<Item = Block<'p>> + use<'p> {
    all_blocks(cx).into_iter().filter(|block| !block.is_ignored())
}

/// Whether a place lies in a doc comment that the settings say to ignore.
pub fn is_in_ignored_block(place: Span, cx: &Context) -> bool {
    cx.environment().settings.contains_key("jsdoc") && Block::around(place, cx).is_some_and(|block| block.is_ignored())
}

impl<'p> Block<'p> {
    /// The doc comment that holds a place.
    pub fn around(place: Span, cx: &Context<'p>) -> Option<Block<'p>> {
        let all = parsed_in(cx);
        let parsed = all[..all.partition_point(|it| it.span.start <= place.start)].last()?.clone();
        parsed.span.contains(place).then(|| Block { source: cx.source, settings: Settings::of(cx), parsed })
    }

    /// Reads any `/* … */` as if it were a doc comment.
    pub fn of_comment(comment: Span, cx: &Context<'p>) -> Block<'p> {
        Block { source: cx.source, settings: Settings::of(cx), parsed: parse(cx.source.text(), comment) }
    }

    pub fn is_ignored(&self) -> bool {
        let is_private = |tag: &BlockTag| tag.word == "private" || (tag.word == "access" && tag.text() == "private");
        (self.settings.ignore_private && self.tags.iter().any(is_private))
            || (self.settings.ignore_internal && self.has("internal"))
    }

    /// Whether it has a tag of this word, in capitals or not.
    pub fn has(&self, word: &str) -> bool {
        self.tags.iter().any(|tag| tag.word.eq_ignore_ascii_case(word))
    }

    pub fn has_any(&self, words: &[impl AsRef<str>]) -> bool {
        words.iter().any(|word| self.has(word.as_ref()))
    }

    pub fn tags_called<'b>(&'b self, word: &'b str) -> impl DoubleEndedIterator<Item = &'b BlockTag> + Clone {
        self.tags.iter().filter(move |tag| tag.word == word)
    }

    /// What the project writes for a tag. If it forbids the tag, a use of it is reported.
    pub fn word_for<'b>(&'b self, word: &'b str, cx: &Context) -> Option<&'b str> {
        let preferred = self.settings.word_for(word);
        if let (None, Some(tag)) = (preferred, self.tags_called(word).next()) {
            self.report_forbidden(tag, cx);
        }
        preferred
    }

    pub fn report_forbidden(&self, tag: &BlockTag, cx: &Context) {
        let advice = self.settings.preference_for(&tag.word).and_then(|preference| preference.message.as_deref());
        cx.report(tag.word_span, jslint_lint::forbidden(&format!("`@{}`", tag.word), advice));
    }

    /// The tags that are spelt as [`Self::word_for`] says.
    pub fn tags_for<'b>(&'b self, word: &'b str, cx: &Context) -> Vec<&'b BlockTag> {
        self.word_for(word, cx).map(|word| self.tags_called(word).collect()).unwrap_or_default()
    }

    pub fn is_one_line(&self) -> bool {
        self.lines.len() == 1
    }

    pub fn last_line(&self) -> Line {
        self.lines[self.lines.len() - 1]
    }

    /// The lines before the first tag.
    pub fn description_lines(&self) -> &[Line] {
        &self.lines[..self.tags.first().map_or(self.lines.len(), |first| first.lines.start)]
    }

    /// What stands after a tag's type and name, line by line.
    pub fn description_pieces(&self, tag: &BlockTag) -> impl Iterator<Item = Span> {
        pieces(&self.lines[tag.lines.clone()], tag.rest).filter_map(|piece| {
            let text = self.source.slice(piece).trim_start();
            (!text.is_empty()).then(|| Span::new(piece.end - text.len() as u32, piece.end))
        })
    }

    /// Each `{@word …}` in a piece of prose, with the place of its `@word`.
    pub fn inline_tags(&self, prose: Span) -> impl Iterator<Item = (&'p str, Span)> + use<'p> {
        let text = self.source.slice(prose);
        text.match_indices("{@").filter_map(move |(at, _)| {
            let inside = text[at + 2..].split_once('}')?.0;
            let word = inside.split(char::is_whitespace).next().filter(|word| !word.is_empty())?;
            let start = prose.start + at as u32 + 1;
            Some((word, Span::new(start, start + 1 + word.len() as u32)))
        })
    }

    /// Where a finding about the whole comment goes: its first line.
    pub fn head(&self) -> Span {
        if self.is_one_line() { self.span } else { self.lines[0].span }
    }
}
