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
    if text.len() > MAX_BYTES || bracket_depth(text) > MAX_BRACKETS {
        return refuse("it is too large or too deeply nested for a config");
    }
    let convert = |error| explained(&error, text);
    // Counts the values without keeping them, so that aliases cannot fill the memory.
    let budget = std::cell::Cell::new(MAX_VALUES);
    serde::de::DeserializeSeed::deserialize(Counter(&budget), serde_yaml::Deserializer::from_str(text))
        .map_err(convert)?;
    let mut value: serde_yaml::Value = serde_yaml::from_str(text).map_err(convert)?;
    apply_merges(&mut value).map_err(convert)?;
    name_null_keys(&mut value);
    serde_json::to_value(value).or_else(|_| refuse("a key is not text"))
}

/// `eqeqeq` has an option named `null`.
fn name_null_keys(value: &mut serde_yaml::Value) {
    if let Some(mapping) = value.as_mapping_mut() {
        let named = mapping.shift_remove(serde_yaml::Value::Null).map(|value| ("null".into(), value));
        mapping.extend(named);
        mapping.values_mut().for_each(name_null_keys);
    }
    value.as_sequence_mut().into_iter().flatten().for_each(name_null_keys);
}

/// From the inside out, since a mapping that is merged may itself merge another.
fn apply_merges(value: &mut serde_yaml::Value) -> Result<(), serde_yaml::Error> {
    match value {
        serde_yaml::Value::Mapping(entries) => entries.values_mut().try_for_each(apply_merges)?,
        serde_yaml::Value::Sequence(items) => return items.iter_mut().try_for_each(apply_merges),
        _ => return Ok(()),
    }
    value.apply_merge()
}

/// How deeply `[` and `{` nest, outside quotes, comments and plain text.
fn bracket_depth(text: &str) -> usize {
    let (mut depth, mut deepest, mut quote) = (0usize, 0, None);
    for line in text.lines() {
        let (mut starts_value, mut previous) = (true, ' ');
        // Outside brackets, an open quote may be prose in a block of text.
        quote = quote.filter(|_| depth > 0);
        let mut letters = line.chars();
        while let Some(letter) = letters.next() {
            match (quote, letter) {
                (Some('"'), '\\') => drop(letters.next()),
                (Some(open), _) => quote = quote.filter(|_| letter != open),
                (None, '#') if previous.is_whitespace() => break,
                (None, '"' | '\'') if starts_value || previous == '\'' => quote = Some(letter),
                (None, '[' | '{') if starts_value || depth > 0 => depth += 1,
                (None, ']' | '}') => depth = depth.saturating_sub(1),
                _ => {}
            }
            let is_lead =
                matches!(letter, '[' | '{' | ',' | ':' | '-' | '?') && (starts_value || depth > 0 || letter == ':');
            starts_value = is_lead || (letter.is_whitespace() && (starts_value || line.contains(['&', '!'])));
            (previous, deepest) = (letter, deepest.max(depth));
        }
    }
    deepest
}

/// Names the slips that people make most, which the parser describes in its own terms.
fn explained(error: &serde_yaml::Error, text: &str) -> SyntaxError {
    let (line, message) = (error.location().map_or(1, |it| it.line()), error.to_string());
    let written = text.lines().nth(line.saturating_sub(1)).unwrap_or_default();
    let repeated = message.split_once("duplicate entry with key \"").and_then(|(_, rest)| rest.split('"').next());
    if let Some(key) = repeated {
        return SyntaxError { line: line_of_repeat(text, line, key), message: format!("`{key}` is given twice") };
    }
    let message = if written[..written.len() - written.trim_start().len()].contains('\t') {
        "this line is indented with a tab, where YAML takes only spaces".to_owned()
    } else if written.contains('*') && (message.contains("alias") || message.contains("anchor")) {
        "a value that starts with `*` names an anchor, so put a pattern in quotes".to_owned()
    } else {
        message
    };
    SyntaxError { line, message }
}

/// The parser gives the line where the mapping starts.
fn line_of_repeat(text: &str, first_line: usize, key: &str) -> usize {
    let indent = |line: &str| line.len() - line.trim_start_matches([' ', '-']).len();
    let mut lines = (1..).zip(text.lines()).skip(first_line.saturating_sub(1)).peekable();
    let level = lines.peek().map(|(_, line)| indent(line));
    let has_key = |line: &str| {
        line.trim_start_matches([' ', '-']).split(':').next().is_some_and(|it| it.trim_matches(['"', '\'', ' ']) == key)
    };
    lines
        .filter(|(_, line)| Some(indent(line)) == level && has_key(line))
        .nth(1)
        .map_or(first_line, |(number, _)| number)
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
