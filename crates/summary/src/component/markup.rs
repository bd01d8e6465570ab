//! Which names the markup may use, and which it may assign. It goes by words, and errs towards yes.

use jslint_tree::{Name, Span, is_word_byte, word_length};
use rustc_hash::{FxHashMap, FxHashSet};

/// How far from a name its `bind:`, or the `] =` of its pattern, may stand.
const MAX_REACH: usize = 120;

#[derive(Debug, Default)]
pub(crate) struct Markup {
    /// With the first place of each.
    pub words: FxHashMap<Name, Span>,
    pub assigned: FxHashSet<Name>,
    /// The `src` of a template that is in another file, and so may use any name.
    pub elsewhere: Option<Span>,
}

impl Markup {
    /// `skipped` is in order.
    pub fn of(text: &str, skipped: &[Span]) -> Markup {
        let (mut markup, mut start) = (Markup::default(), 0);
        for gap in skipped.iter().chain([&Span::at(text.len() as u32)]) {
            markup.read(Span::new(start, gap.start).text(text), start);
            start = gap.end;
        }
        markup
    }

    fn read(&mut self, text: &str, offset: u32) {
        let mut at = 0;
        while let Some(skipped) = text.as_bytes()[at..].iter().position(|&byte| is_word_byte(byte)) {
            let start = at + skipped;
            at = start + word_length(&text.as_bytes()[start..]);
            let (before, word, after) = (&text[..start], &text[start..at], &text[at..]);
            let place = Span::new(offset + start as u32, offset + at as u32);
            self.words.entry(Name::new(word)).or_insert(place);
            if !before.ends_with('-') {
                for spelling in other_spellings(&text[start..]) {
                    self.words.entry(Name::new(&spelling)).or_insert(place);
                }
            }
            if is_assigned(before, after) {
                self.assigned.insert(Name::new(word));
            }
        }
    }
}

/// In Vue, `<date-picker>` is `DatePicker`, `v-focus` is `vFocus`, and `:is-open` alone reads `isOpen`.
fn other_spellings(text: &str) -> [String; 2] {
    let name = text.split(|c: char| !c.is_alphanumeric() && !matches!(c, '-' | '_' | '$')).next().unwrap_or_default();
    let capitalized = |part: &str| {
        let mut letters = part.chars();
        letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect::<String>()
    };
    let (first, others) = name.split_once('-').unwrap_or((name, ""));
    let others: String = others.split('-').map(capitalized).collect();
    [capitalized(first) + &others, first.to_owned() + &others]
}

fn is_assigned(before: &str, after: &str) -> bool {
    let before = &before[before.ceil_char_boundary(before.len().saturating_sub(MAX_REACH))..];
    let after = &after[..after.floor_char_boundary(MAX_REACH)];
    let starts_with_assignment = |text: &str| {
        let rest = text.trim_start().trim_start_matches(['+', '-', '*', '/', '%', '&', '|', '^', '?']);
        (rest.starts_with('=') && !rest.starts_with("==") && !rest.starts_with("=>"))
            || ["<<=", ">>=", ">>>="].iter().any(|sign| rest.starts_with(sign))
    };
    let is_stepped =
        ["++", "--"].iter().any(|sign| before.trim_end().ends_with(sign) || after.trim_start().starts_with(sign));
    // `[a, b] = pair`
    let in_pattern = after
        .match_indices([']', '}'])
        .any(|(end, _)| !after[..end].contains(['(', '"', '<', '=']) && starts_with_assignment(&after[end + 1..]));
    // `bind:value={name}`, `bind:name`, `v-model="name"` and `ref="name"`
    let attribute = before
        .trim_end_matches(|c: char| c.is_whitespace() || "\"'{=".contains(c))
        .rsplit(char::is_whitespace)
        .next()
        .unwrap_or_default();
    let is_bound = attribute.starts_with("bind:") || attribute.starts_with("v-model") || attribute == "ref";
    starts_with_assignment(after) || is_stepped || in_pattern || is_bound
}
