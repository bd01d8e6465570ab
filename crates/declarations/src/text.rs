//! Pieces of TypeScript as text.

use jslint_model::Node;

pub(crate) const INDENT: &str = "  ";

/// An object type stays on one line up to this length.
const MAX_INLINE: usize = 60;

/// Around the source offset of a name. No other text that is written holds a control character.
const MARK: char = '\u{1}';

const RESERVED: &str = "arguments await break case catch class const continue debugger default delete do else enum eval \
    export extends false finally for function if implements import in instanceof interface let new null package private \
    protected public return static super switch this throw true try typeof var void while with yield";

/// How tightly a type holds together, from the loosest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Rank {
    /// Also a conditional type.
    Function,
    Union,
    Intersection,
    /// `keyof`, `typeof` and `readonly`.
    Operator,
    Primary,
}

#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Text {
    pub text: String,
    rank: Rank,
}

impl Text {
    pub fn new(rank: Rank, text: impl Into<String>) -> Text {
        Text { text: text.into(), rank }
    }

    pub fn plain(text: impl Into<String>) -> Text {
        Text::new(Rank::Primary, text)
    }

    /// In parentheses, if it holds together less than its place needs.
    pub fn at(self, least: Rank) -> String {
        if self.rank < least { format!("({})", self.text) } else { self.text }
    }

    pub fn union(members: impl IntoIterator<Item = Text>) -> Text {
        Text::joined(members, Rank::Union, " | ")
    }

    pub fn intersection(parts: impl IntoIterator<Item = Text>) -> Text {
        Text::joined(parts, Rank::Intersection, " & ")
    }

    fn joined(items: impl IntoIterator<Item = Text>, rank: Rank, sign: &str) -> Text {
        let mut seen = rustc_hash::FxHashSet::default();
        let mut items: Vec<_> = items.into_iter().filter(|item| seen.insert(item.text.clone())).collect();
        match items.len() {
            1 => items.remove(0),
            _ => Text::new(rank, items.into_iter().map(|item| item.at(rank)).collect::<Vec<_>>().join(sign)),
        }
    }

    pub fn or(self, word: &str) -> Text {
        let has_it = self.rank == Rank::Union && self.text.ends_with(&format!(" | {word}"));
        if has_it { self } else { Text::union([self, Text::plain(word)]) }
    }

    pub fn array(self) -> Text {
        Text::plain(self.at(Rank::Primary) + "[]")
    }

    pub fn readonly(self) -> Text {
        Text::new(Rank::Operator, format!("readonly {}", self.at(Rank::Primary)))
    }

    pub fn conditional([check, extends, then, otherwise]: [Text; 4]) -> Text {
        Text::new(
            Rank::Function,
            format!(
                "{} extends {} ? {} : {}",
                check.at(Rank::Union),
                extends.at(Rank::Union),
                then.text,
                otherwise.text
            ),
        )
    }

    /// The members have no `;` yet.
    pub fn object(members: &[String]) -> Text {
        let is_short = members.iter().map(String::len).sum::<usize>() <= MAX_INLINE
            && !members.iter().any(|member| member.contains('\n'));
        Text::plain(if is_short && !members.is_empty() {
            format!("{{ {} }}", members.join("; "))
        } else {
            block(members.iter().map(|member| format!("{member};")))
        })
    }
}

/// Lines in braces.
pub(crate) fn block(lines: impl IntoIterator<Item = String>) -> String {
    let new_line = format!("\n{INDENT}");
    let body: String = lines.into_iter().map(|line| new_line.clone() + &line.replace('\n', &new_line)).collect();
    if body.is_empty() { "{}".to_owned() } else { format!("{{{body}\n}}") }
}

/// `<A, B>`, or nothing.
pub(crate) fn angled(items: &[String]) -> String {
    if items.is_empty() { String::new() } else { format!("<{}>", items.join(", ")) }
}

pub(crate) fn quoted(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

/// The text between the holes of a template type.
pub(crate) fn in_template(text: &str) -> String {
    let escaped = quoted(text);
    escaped[1..escaped.len() - 1].replace('`', "\\`").replace("${", "\\${")
}

pub(crate) fn is_word(name: &str) -> bool {
    let is_start = |c: char| c.is_alphabetic() || c == '_' || c == '$';
    name.starts_with(is_start) && name.chars().all(|c| is_start(c) || c.is_numeric())
}

/// Whether a declaration can have this name.
pub(crate) fn is_declarable(name: &str) -> bool {
    is_word(name) && !RESERVED.split(' ').any(|word| word == name)
}

/// The name of a member or an export.
pub(crate) fn key(name: &str) -> String {
    let is_index = name.parse::<u32>().is_ok_and(|index| index.to_string() == name);
    if is_word(name) || is_index { name.to_owned() } else { quoted(name) }
}

/// A name, with where it is in the source.
pub(crate) fn marked(name: &str, origin: Node) -> String {
    format!("{MARK}{}{MARK}{name}{MARK}{}{MARK}", origin.span().start, origin.span().end)
}

/// The text without its marks, and where each led.
pub(crate) fn take_marks(marked: &str) -> (String, Vec<(u32, u32)>) {
    let (mut text, mut origins) = (String::with_capacity(marked.len()), Vec::new());
    for (position, piece) in marked.split(MARK).enumerate() {
        match position % 2 {
            0 => text += piece,
            _ => origins.extend(piece.parse().ok().map(|origin| (text.len() as u32, origin))),
        }
    }
    (text, origins)
}
