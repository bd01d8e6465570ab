//! From byte offsets to lines and columns.

/// 1-based, with the column in UTF-16 units, as in ESLint.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    pub line: u32,
    pub column: u32,
}

/// A point from which counting is cheap, even on one endless line.
#[derive(Clone, Copy)]
struct Mark {
    offset: usize,
    units: u32,
    line: u32,
}

const BYTES_PER_MARK: usize = 256;

/// Lines end at LF, CRLF or CR, as in editors.
pub struct Lines<'t> {
    text: &'t str,
    has_cr: bool,
    marks: Vec<Mark>,
}

fn count_units(text: &str) -> u32 {
    (if text.is_ascii() { text.len() } else { text.encode_utf16().count() }) as u32
}

impl<'t> Lines<'t> {
    pub fn new(text: &'t str) -> Lines<'t> {
        let mut lines = Lines { text, has_cr: memchr::memchr(b'\r', text.as_bytes()).is_some(), marks: Vec::new() };
        let mut last = Mark { offset: 0, units: 0, line: 1 };
        for offset in (0..=text.len()).step_by(BYTES_PER_MARK).map(|at| text.floor_char_boundary(at)) {
            let units = last.units + count_units(&text[last.offset..offset]);
            last = Mark { offset, units, line: lines.line_from(last, offset) };
            lines.marks.push(last);
        }
        lines
    }

    /// Where the lines after an offset start, up to and including `end`.
    fn starts(&self, from: usize, end: usize) -> impl Iterator<Item = usize> {
        let bytes = self.text.as_bytes();
        let after_breaks = memchr::memchr2_iter(b'\n', b'\r', &bytes[from..end]).map(move |at| from + at + 1);
        after_breaks.filter(move |&at| bytes[at - 1] == b'\n' || bytes.get(at) != Some(&b'\n'))
    }

    fn line_from(&self, mark: Mark, offset: usize) -> u32 {
        let count_line_feeds = || memchr::memchr_iter(b'\n', &self.text.as_bytes()[mark.offset..offset]).count();
        mark.line + if self.has_cr { self.starts(mark.offset, offset).count() } else { count_line_feeds() } as u32
    }

    /// The number of UTF-16 units before an offset.
    pub fn units(&self, offset: u32) -> u32 {
        let offset = self.text.floor_char_boundary(offset as usize);
        let mark = self.marks[offset / BYTES_PER_MARK];
        mark.units + count_units(&self.text[mark.offset..offset])
    }

    pub fn line(&self, offset: u32) -> u32 {
        let offset = self.text.len().min(offset as usize);
        self.line_from(self.marks[offset / BYTES_PER_MARK], offset)
    }

    pub fn position(&self, offset: u32) -> Position {
        let line = self.line(offset);
        let before =
            self.units_on_short_line(offset).unwrap_or_else(|| self.units(offset) - self.units(self.start_of(line)));
        Position { line, column: before + 1 }
    }

    /// The units between the start of a line and an offset, if that start is near.
    fn units_on_short_line(&self, offset: u32) -> Option<u32> {
        let end = Some(self.text.floor_char_boundary(offset as usize)).filter(|_| !self.has_cr)?;
        let from = end.saturating_sub(BYTES_PER_MARK);
        let line_feed = memchr::memrchr(b'\n', &self.text.as_bytes()[from..end])?;
        Some(count_units(&self.text[from + line_feed + 1..end]))
    }

    /// The end of the text for a line past the last.
    pub fn start_of(&self, line: u32) -> u32 {
        let Some(mark) = self.marks[..self.marks.partition_point(|mark| mark.line < line)].last() else { return 0 };
        self.starts(mark.offset, self.text.len()).nth((line - mark.line - 1) as usize).unwrap_or(self.text.len()) as u32
    }

    /// The offset of a point on a line, counted with `width` for each character. It stops at the line's end.
    pub fn offset(&self, line: u32, mut count: usize, width: fn(char) -> usize) -> u32 {
        let passed = self
            .text_of(line)
            .chars()
            .take_while(|&c| count.checked_sub(width(c)).inspect(|&left| count = left).is_some());
        self.start_of(line) + passed.map(char::len_utf8).sum::<usize>() as u32
    }

    /// All the text from the start of a line.
    pub fn text_from(&self, line: u32) -> &'t str {
        &self.text[self.start_of(line) as usize..]
    }

    /// Without its line end.
    pub fn text_of(&self, line: u32) -> &'t str {
        self.text[self.start_of(line) as usize..self.start_of(line + 1) as usize].trim_end_matches(['\n', '\r'])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_are_those_of_counting_from_the_start() {
        for ends in [&["\n"][..], &["\r\n", "\r", "\n"]] {
            let rows: Vec<_> = (0..400).map(|at| "é😀x".repeat(1 + at % 7 * at % 90) + ends[at % ends.len()]).collect();
            let (text, mut start) = (rows.concat(), 0);
            let lines = Lines::new(&text);
            for (line, row) in (1..).zip(&rows) {
                let written = row.trim_end();
                let column = written.encode_utf16().count() as u32 + 1;
                assert_eq!((lines.start_of(line), lines.text_of(line)), (start as u32, written));
                assert_eq!(lines.position((start + written.len()) as u32), Position { line, column });
                start += row.len();
            }
        }
    }
}
