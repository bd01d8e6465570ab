//! The members of objects and classes.

use crate::prelude::*;
use rustc_hash::FxHashMap;
use std::cmp::Ordering;

/// The names that members have taken: for reading, for writing, or both.
#[derive(Default)]
pub struct Taken(FxHashMap<(&'static str, bool), [bool; 2]>);

impl Taken {
    /// False if the member replaces an earlier one.
    pub fn add(&mut self, name: &'static str, member: Node) -> bool {
        let (reads, writes) = (member.form() != Some(Form::Setter), member.form() != Some(Form::Getter));
        let [is_read, is_written] = self.0.entry((name, member.has(Flags::STATIC))).or_default();
        let is_new = !((reads && *is_read) || (writes && *is_written));
        (*is_read, *is_written) = (*is_read || reads, *is_written || writes);
        is_new
    }
}

/// Puts `a2` before `a10`, and signs before digits and letters.
pub fn natural_order(first: &str, second: &str) -> Ordering {
    let pieces = |text: &str| -> Vec<(u8, u128)> {
        let letters: Vec<char> = text.chars().collect();
        let rank = |piece: &[char]| match piece[0] {
            '0'..='9' => (1, String::from_iter(piece).parse().unwrap_or(u128::MAX)),
            '-' => (0, 127),
            letter => (if letter.is_ascii_alphabetic() || !letter.is_ascii() { 2 } else { 0 }, letter as u128),
        };
        letters.chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit()).map(rank).collect()
    };
    pieces(first).cmp(&pieces(second))
}

/// Whether signatures with no body stand beside a function or a method, under its name.
pub fn has_overloads(function: Node) -> bool {
    let name = |it: Node| it.name_node().map(|name| name.text().to_owned());
    let is_signature =
        |other: Node| other.form() == function.form() && other.body().is_none() && name(other) == name(function);
    function.parent().items().iter().any(is_signature)
}
