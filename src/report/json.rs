//! JSON that is safe in a log: its readers get the text, and a terminal or a CI runner finds nothing to act on.

use crate::output::acts_on_terminal;
use rayon::prelude::*;
use serde::{Serialize, Serializer};
use std::cell::RefCell;
use std::io::{Result, Write};

const ITEMS_PER_BATCH: usize = 256;

struct Inert;

impl serde_json::ser::Formatter for Inert {
    fn write_string_fragment<W: ?Sized + Write>(&mut self, out: &mut W, text: &str) -> Result<()> {
        if !text.bytes().fold(false, |found, byte| found | (byte == b'#') | (byte >= 0x7f)) {
            return out.write_all(text.as_bytes());
        }
        let mut written = 0;
        for (at, letter) in text.char_indices() {
            let starts_command = letter == '#' && (text[at..].starts_with("##[") || text[at..].starts_with("##vso["));
            if starts_command || acts_on_terminal(letter) {
                write!(out, "{}\\u{:04x}", &text[written..at], letter as u32)?;
                written = at + letter.len_utf8();
            }
        }
        out.write_all(&text.as_bytes()[written..])
    }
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
    let spell = |one| {
        let mut bytes = Vec::new();
        item(one).serialize(&mut serde_json::Serializer::with_formatter(&mut bytes, Inert)).map(|()| bytes)
    };
    out.write_all(b"[")?;
    let mut separator = "";
    for batch in all.chunks(ITEMS_PER_BATCH) {
        for bytes in batch.par_iter().map(spell).collect::<Vec<_>>() {
            out.write_all(std::mem::replace(&mut separator, ",").as_bytes())?;
            out.write_all(&bytes?)?;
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
