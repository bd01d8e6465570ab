//! How holes are spelt, and the names that a rule gives them.

use regex::Regex;
use std::ops::Range;
use std::sync::LazyLock;

/// `$NAME`, `$_`, `$$$` or `$$$NAME`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Hole<'t> {
    /// `None` if it keeps nothing.
    pub name: Option<&'t str>,
    pub is_list: bool,
}

impl<'t> Hole<'t> {
    pub fn of(word: &'t str) -> Option<Hole<'t>> {
        let (name, is_list) = match word.strip_prefix("$$$") {
            Some(name) => (name, true),
            None => (word.strip_prefix('$').filter(|name| !name.is_empty())?, false),
        };
        let is_upper_case = name.chars().all(|c| c.is_ascii_uppercase() || c.is_ascii_digit() || c == '_');
        (is_upper_case && !name.starts_with(|first: char| first.is_ascii_digit()))
            .then(|| Hole { name: Some(name).filter(|name| !name.is_empty() && !name.starts_with('_')), is_list })
    }

    /// The holes among the words of a text.
    pub fn all_in(text: &'t str) -> impl Iterator<Item = (Range<usize>, Hole<'t>)> {
        static WORD: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"[0-9A-Za-z_$]+").expect("a valid expression"));
        static PIECE: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"\$*[^$]+|\$+").expect("a valid expression"));
        // In a string, holes may touch each other, and the `${` of a template: `$A$B`, `$TEXT${$VALUE}`.
        WORD.find_iter(text).flat_map(move |word| {
            let opens_hole = word.len() > 1
                && word.as_str().ends_with('$')
                && text[word.end()..].starts_with('{')
                && word.as_str() != "$$$";
            let pieces = PIECE.find_iter(&word.as_str()[..word.len() - usize::from(opens_hole)]);
            let hole = |piece: regex::Match<'t>| {
                Some((word.start() + piece.start()..word.start() + piece.end(), Hole::of(piece.as_str())?))
            };
            pieces.map(hole).collect::<Option<Vec<_>>>().unwrap_or_default()
        })
    }
}

/// The position of a name among a rule's holes.
pub(crate) type Slot = usize;

#[derive(Default)]
pub(crate) struct HoleNames(Vec<String>);

impl HoleNames {
    pub fn add(&mut self, name: &str) -> Slot {
        self.find(name).unwrap_or_else(|| {
            self.0.push(name.to_owned());
            self.0.len() - 1
        })
    }

    pub fn find(&self, name: &str) -> Option<Slot> {
        self.0.iter().position(|known| known == name)
    }
}
