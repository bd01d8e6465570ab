//! All use of `serde_yaml`, which is stable but no longer maintained.

use serde_json::Value;

/// Configs are small, and the parser's time grows with the square of the nesting.
const MAX_BYTES: usize = 1 << 20;
const MAX_BRACKETS: usize = 200;
const MAX_VALUES: usize = 200_000;

pub struct SyntaxError {
    pub line: usize,
    pub message: String,
}

/// Anchors and `<<` merges are resolved. An empty text is `null`.
pub fn parse(text: &str) -> Result<Value, SyntaxError> {
    let refuse = |message: &str| Err(SyntaxError { line: 1, message: message.to_owned() });
    let depths = text.bytes().scan(0usize, |depth, byte| {
        *depth = (*depth + usize::from(matches!(byte, b'[' | b'{'))).saturating_sub(matches!(byte, b']' | b'}').into());
        Some(*depth)
    });
    if text.len() > MAX_BYTES || depths.max().is_some_and(|depth| depth > MAX_BRACKETS) {
        return refuse("it is too large or too deeply nested for a config");
    }
    let convert = |error: serde_yaml::Error| SyntaxError {
        line: error.location().map_or(1, |it| it.line()),
        message: error.to_string(),
    };
    // Counts the values without keeping them, so that aliases cannot fill the memory.
    let budget = std::cell::Cell::new(MAX_VALUES);
    serde::de::DeserializeSeed::deserialize(Counter(&budget), serde_yaml::Deserializer::from_str(text))
        .map_err(convert)?;
    let mut value: serde_yaml::Value = serde_yaml::from_str(text).map_err(convert)?;
    value.apply_merge().map_err(convert)?;
    serde_json::to_value(value).or_else(|_| refuse("a key is not text"))
}

/// The line of the last key of a path, as far as the keys can be found in order.
pub fn line_of(text: &str, path: &[&str]) -> usize {
    let is_word = |c: char| c.is_alphanumeric() || "-_/@$".contains(c);
    let mut at = 0;
    for key in path.iter().filter(|key| !key.is_empty()) {
        let stands_alone = |&start: &usize| {
            let before = &text[text[..start].rfind('\n').map_or(0, |newline| newline + 1)..start];
            !before.ends_with(is_word) && !before.contains('#') && !text[start + key.len()..].starts_with(is_word)
        };
        let places = || text[at..].match_indices(key).map(|(offset, _)| at + offset).filter(stands_alone);
        // A word may stand in a message before it stands as a key.
        let is_key = |&start: &usize| text[start + key.len()..].trim_start_matches(['"', '\'', ' ']).starts_with(':');
        at = places().find(is_key).or_else(|| places().next()).unwrap_or(at);
    }
    text[..at].matches('\n').count() + 1
}

#[derive(Clone, Copy)]
struct Counter<'a>(&'a std::cell::Cell<usize>);

impl<'de> serde::de::DeserializeSeed<'de> for Counter<'_> {
    type Value = ();

    fn deserialize<D: serde::Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl Counter<'_> {
    fn spend<E: serde::de::Error>(self, amount: usize) -> Result<(), E> {
        self.0.set(self.0.get().checked_sub(amount).ok_or_else(|| E::custom("its aliases expand too far"))?);
        Ok(())
    }
}

macro_rules! scalars {
    ($($method:ident($($ty:ty)?))*) => {
        $(fn $method<E: serde::de::Error>(self $(, _: $ty)?) -> Result<(), E> {
            self.spend(1)
        })*
    };
}

impl<'de> serde::de::Visitor<'de> for Counter<'_> {
    type Value = ();

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("plain YAML, with no tags")
    }

    scalars!(visit_bool(bool) visit_i64(i64) visit_u64(u64) visit_f64(f64) visit_unit() visit_none());

    fn visit_str<E: serde::de::Error>(self, text: &str) -> Result<(), E> {
        self.spend(1 + text.len() / 64)
    }

    fn visit_seq<A: serde::de::SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        while items.next_element_seed(self)?.is_some() {}
        self.spend(1)
    }

    fn visit_map<A: serde::de::MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        while entries.next_entry_seed(self, self)?.is_some() {}
        self.spend(1)
    }
}
