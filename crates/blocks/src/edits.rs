//! Changes to a doc comment, and the grade that they earn.

use crate::block::Block;
use crate::tags::BlockTag;
use jslint_lint::prelude::*;
use jslint_tree::Tree;

/// What the compiler takes from a comment.
fn typed_tags(comment: &str) -> Vec<(TagKind, String)> {
    let mut tags = Vec::new();
    jslint_jsdoc::scan(comment, Span::new(0, comment.len() as u32), &mut Tree::default(), &mut tags);
    let has_effect = |tag: &&DocTag| match tag.kind {
        TagKind::Other => matches!(tag.word.text(comment), "@override" | "@public"),
        TagKind::Returns | TagKind::Throws => tag.ty.is_some(),
        _ => true,
    };
    let meaning = |tag: &DocTag| {
        let head = Span::new(tag.word.end, tag.description.start.max(tag.word.end)).text(comment);
        let head = if tag.default.is_empty() { head } else { &head[..(tag.default.start - tag.word.end) as usize] };
        let lines = head.lines().map(|line| line.trim_start().trim_start_matches('*'));
        (
            tag.kind,
            lines
                .flat_map(str::chars)
                .filter(|c| !c.is_whitespace())
                .collect::<String>()
                .trim_end_matches(['=', ']'])
                .to_owned(),
        )
    };
    tags.iter().filter(has_effect).map(meaning).collect()
}

impl Block<'_> {
    fn edited(&self, edits: &[Edit]) -> String {
        let (mut text, mut sorted) = (self.source.slice(self.span).to_owned(), edits.to_vec());
        sorted.sort_by_key(|edit| edit.span);
        for Edit { span, text: new } in sorted.iter().rev() {
            let inside = |offset: u32| (offset.clamp(self.span.start, self.span.end) - self.span.start) as usize;
            if text.get(inside(span.start)..inside(span.end)).is_some() {
                text.replace_range(inside(span.start)..inside(span.end), new);
            }
        }
        text
    }

    /// Safe, unless the compiler would take other types from the comment than before.
    pub fn grade(&self, edits: &[Edit], cx: &Context) -> Safety {
        let is_same = || typed_tags(self.source.slice(self.span)) == typed_tags(&self.edited(edits));
        Safety::Safe.only_if(!cx.compiler_reads_jsdoc() || is_same())
    }

    /// A fix that keeps every word of the prose.
    pub fn fix(&self, edits: impl IntoIterator<Item = Edit>, cx: &Context) -> (Safety, Rewrite) {
        let edits: Vec<_> = edits.into_iter().collect();
        (self.grade(&edits, cx), Rewrite::of_comments(edits).inside_token())
    }

    /// A fix for a rule that is there to remove or replace some words.
    pub fn cut(&self, edit: Edit, cx: &Context) -> (Safety, Rewrite) {
        (self.grade(std::slice::from_ref(&edit), cx), Rewrite::of_comment_words(edit))
    }

    /// A line break, and what stands before a line's star.
    pub fn line_break(&self) -> String {
        format!("{}{} ", self.source.line_end(self.span.start), self.source.indentation(self.span.start))
    }

    /// Moves what stands after the `/**` to a line of its own.
    pub fn break_after_opening(&self) -> Edit {
        Edit::replace(self.lines[0].gap(), format!("{}* ", self.line_break()))
    }

    /// Moves the `*/` to a line of its own.
    pub fn break_before_closing(&self) -> Edit {
        Edit::replace(Span::new(self.last_line().content.end, self.last_line().span.end), self.line_break())
    }

    /// Adds lines before the one at a position. Past the last, they go at the end.
    pub fn insert_lines(&self, position: usize, texts: &[String]) -> Vec<Edit> {
        let added: String =
            texts.iter().map(|text| format!("{}* {text}", self.line_break()).trim_end().to_owned()).collect();
        let (first, last) = (self.lines[0], self.lines.len() - 1);
        let position = position.min(if self.last_line().is_blank() { last } else { last + 1 });
        let mut edits = Vec::new();
        if self.is_one_line() && first.is_blank() {
            return vec![Edit::replace(first.gap(), added + &self.line_break())];
        } else if position == 0 {
            edits.push(Edit::replace(first.gap(), added + &self.break_after_opening().text));
        } else {
            edits.extend(self.is_one_line().then(|| self.break_after_opening()));
            let before = self.lines[position - 1];
            edits.push(Edit::insert(if position > last { before.content.end } else { before.span.end }, added));
        }
        edits.extend((self.is_one_line() || position > last).then(|| self.break_before_closing()));
        edits
    }

    /// Removes lines that are neither the first nor the last.
    pub fn remove_lines(&self, positions: std::ops::Range<usize>) -> Edit {
        Edit::delete(Span::new(self.lines[positions.start].span.start, self.lines[positions.end].span.start))
    }

    /// Removes the comment, with its line if it has that to itself.
    pub fn remove(&self) -> Edit {
        let (text, line_start) = (self.source.text(), self.source.line_start(self.span.start));
        let rest = text[self.span.end as usize..].trim_start_matches([' ', '\t']);
        let is_first = self.source.slice(Span::new(line_start, self.span.start)).trim().is_empty();
        let offset = |rest: &str| (text.len() - rest.len()) as u32;
        match rest.strip_prefix("\r\n").or(rest.strip_prefix('\n')).filter(|_| is_first) {
            Some(next_line) => Edit::delete(Span::new(line_start, offset(next_line))),
            None if is_first => Edit::delete(Span::new(self.span.start, offset(rest))),
            None => Edit::delete(self.span),
        }
    }

    /// Removes a tag, and the comment too if it says nothing else.
    pub fn remove_tag(&self, tag: &BlockTag) -> Edit {
        let end = self.line_after(tag);
        match () {
            _ if self.tags.len() == 1 && self.description.is_empty() => self.remove(),
            _ if tag.lines.start > 0 && end < self.lines.len() => self.remove_lines(tag.lines.start..end),
            _ => Edit::delete(tag.span()),
        }
    }

    pub fn remove_type(&self, tag: &BlockTag) -> Edit {
        Edit::delete(Span::new(tag.word_span.end, tag.braces.unwrap_or(tag.word_span).end))
    }

    pub fn set_type(&self, tag: &BlockTag, ty: &str) -> Edit {
        Edit { text: format!(" {{{ty}}}"), ..self.remove_type(tag) }
    }

    /// The position of the line after a tag's last word.
    pub fn line_after(&self, tag: &BlockTag) -> usize {
        tag.lines.start + self.lines[tag.lines.clone()].partition_point(|line| line.span.start < tag.rest.end)
    }
}
