//! JSON that is safe in a log: its readers get the text, and a terminal or a CI runner finds nothing to act on.

use crate::output::acts_on_terminal;
use rayon::prelude::*;
use serde::{Serialize, Serializer};
use std::cell::RefCell;
use std::io::{Result, Write};

const ITEMS_PER_BATCH: usize = 256;
const BYTES_PER_CHUNK: usize = 64;

struct Inert;

impl serde_json::ser::Formatter for Inert {
    fn write_string_fragment<W: ?Sized + Write>(&mut self, out: &mut W, text: &str) -> Result<()> {
        write_inert(text, out)
    }
}

/// The text is a part of a string, or a whole piece of JSON: outside its strings, that holds nothing to escape.
fn write_inert<W: ?Sized + Write>(text: &str, out: &mut W) -> Result<()> {
    let is_suspect = |byte: u8| (byte == b'#') | (byte >= 0x7f);
    let mut written = 0;
    // Whole chunks are tested with no branch, which the compiler turns into vector instructions.
    let chunks = (0..).step_by(BYTES_PER_CHUNK).zip(text.as_bytes().chunks(BYTES_PER_CHUNK));
    for (start, chunk) in chunks.filter(|(_, chunk)| chunk.iter().fold(false, |found, &byte| found | is_suspect(byte)))
    {
        for at in (start..start + chunk.len()).filter(|&at| is_suspect(text.as_bytes()[at])) {
            let Some(letter) = text.get(at..).and_then(|rest| rest.chars().next()) else { continue };
            if text[at..].starts_with("##[") || text[at..].starts_with("##vso[") || acts_on_terminal(letter) {
                write!(out, "{}\\u{:04x}", &text[written..at], letter as u32)?;
                written = at + letter.len_utf8();
            }
        }
    }
    out.write_all(&text.as_bytes()[written..])
}

/// The value, and a line end.
pub fn write(value: &impl Serialize, out: &mut dyn Write) -> Result<()> {
    value.serialize(&mut serde_json::Serializer::with_formatter(&mut *out, Inert))?;
    out.write_all(b"\n")
}

/// A list, and a line end. Its items are made and spelt out on all threads, a batch at a time.
pub fn write_list<'a, T: Sync, Item: Serialize>(
    all: &'a [T],
    item: impl Fn(&'a T) -> Item + Sync,
    out: &mut dyn Write,
) -> Result<()> {
    out.write_all(b"[")?;
    let mut separator = "";
    for batch in all.chunks(ITEMS_PER_BATCH) {
        for json in batch.par_iter().map(|one| serde_json::to_string(&item(one))).collect::<Vec<_>>() {
            out.write_all(std::mem::replace(&mut separator, ",").as_bytes())?;
            write_inert(&json?, out)?;
        }
    }
    out.write_all(b"]\n")
}

/// A list whose items are made one at a time, as they are written.
pub struct Streamed<Items>(RefCell<Items>);

impl<Items> Streamed<Items> {
    pub fn new(items: Items) -> Self {
        Streamed(RefCell::new(items))
    }
}

impl<Items: Iterator<Item: Serialize>> Serialize for Streamed<Items> {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.collect_seq(&mut *self.0.borrow_mut())
    }
}
