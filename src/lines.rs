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
    offset: u32,
    units: u32,
}

const BYTES_PER_MARK: usize = 256;

pub struct Lines<'t> {
    text: &'t str,
    starts: Vec<u32>,
    /// Empty for ASCII, where bytes are units.
    marks: Vec<Mark>,
}

impl<'t> Lines<'t> {
    /// Lines end at LF, CRLF or CR, as in editors.
    pub fn new(text: &'t str) -> Lines<'t> {
        let bytes = text.as_bytes();
        let mut starts = Vec::with_capacity(bytes.len() / 16 + 1);
        starts.push(0);
        for at in memchr::memchr2_iter(b'\n', b'\r', bytes) {
            if bytes[at] == b'\n' || bytes.get(at + 1) != Some(&b'\n') {
                starts.push(at as u32 + 1);
            }
        }
        let (mut marks, mut last) = (Vec::new(), Mark { offset: 0, units: 0 });
        if !text.is_ascii() {
            for at in (0..=text.len()).step_by(BYTES_PER_MARK).map(|at| text.floor_char_boundary(at)) {
                let part = &text[last.offset as usize..at];
                let units = if part.is_ascii() { part.len() } else { part.encode_utf16().count() };
                last = Mark { offset: at as u32, units: last.units + units as u32 };
                marks.push(last);
            }
        }
        Lines { text, starts, marks }
    }

    /// The number of UTF-16 units before an offset.
    pub fn units(&self, offset: u32) -> u32 {
        let offset = self.text.floor_char_boundary(offset as usize);
        match self.marks.get(offset / BYTES_PER_MARK) {
            Some(mark) => mark.units + self.text[mark.offset as usize..offset].encode_utf16().count() as u32,
            None => offset as u32,
        }
    }

    pub fn line(&self, offset: u32) -> u32 {
        self.starts.partition_point(|&start| start <= offset) as u32
    }

    pub fn position(&self, offset: u32) -> Position {
        let line = self.line(offset);
        Position { line, column: self.units(offset) - self.units(self.start_of(line)) + 1 }
    }

    /// The end of the text for a line past the last.
    pub fn start_of(&self, line: u32) -> u32 {
        self.starts.get((line as usize).saturating_sub(1)).copied().unwrap_or(self.text.len() as u32)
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
