//! Regular expressions in configs, which mean what they do in JavaScript.

/// Look-around and back-references need backtracking. A search that takes more steps than this finds nothing.
const MAX_BACKTRACKS: usize = 100_000;
const WORD: &str = "[0-9A-Za-z_]";

#[derive(Clone)]
pub struct Regex {
    source: String,
    compiled: fancy_regex::Regex,
}

impl Regex {
    /// The error says what is wrong with it.
    pub fn new(source: &str) -> Result<Regex, String> {
        Regex::with_flags(source, "")
    }

    /// Of the flags, `i`, `m` and `s` count. A pattern is always read as with `u`.
    pub fn with_flags(source: &str, flags: &str) -> Result<Regex, String> {
        let modes: String =
            flags.chars().filter(|flag| "ims".contains(*flag)).map(|flag| format!("(?{flag})")).collect();
        let compiled =
            fancy_regex::RegexBuilder::new(&(modes + &translated(source))).backtrack_limit(MAX_BACKTRACKS).build();
        let cause = |error| match error {
            fancy_regex::Error::ParseError(_, cause) => cause.to_string().to_lowercase(),
            other => other.to_string().to_lowercase(),
        };
        Ok(Regex { source: source.to_owned(), compiled: compiled.map_err(cause)? })
    }

    pub fn is_match(&self, text: &str) -> bool {
        self.compiled.is_match(text).unwrap_or(false)
    }

    pub fn matches_start(&self, text: &str) -> bool {
        matches!(self.compiled.find(text), Ok(Some(found)) if found.start() == 0)
    }

    pub fn capture<'t>(&self, text: &'t str) -> Option<&'t str> {
        let groups = self.compiled.captures(text).ok()??;
        Some(groups.get(1).or(groups.get(0))?.as_str())
    }

    pub fn as_str(&self) -> &str {
        &self.source
    }
}

/// Respells what the engine would read otherwise. What JavaScript has no use for, such as `(?i)`, passes as it is.
fn translated(source: &str) -> String {
    let (mut text, mut rest, mut is_in_class) = (String::new(), source, false);
    while let Some(next) = rest.chars().next() {
        let (length, piece) = match next {
            '\\' => escape(rest, is_in_class),
            '[' if is_in_class => named_class(rest).map_or((1, r"\[".to_owned()), |name| (name.len(), name.to_owned())),
            '[' if rest.starts_with("[^]") => (3, r"[\s\S]".to_owned()),
            '[' if rest.starts_with("[]") => (2, r"[^\s\S]".to_owned()),
            '&' | '~' if is_in_class => (1, format!(r"\{next}")),
            _ => {
                is_in_class = next == '[' || (is_in_class && next != ']');
                (next.len_utf8(), next.to_string())
            }
        };
        text += &piece;
        rest = &rest[length..];
    }
    text
}

/// `[:alpha:]`
fn named_class(text: &str) -> Option<&str> {
    let (name, _) = text.strip_prefix("[:")?.split_once(":]")?;
    (!name.is_empty() && name.bytes().all(|byte| byte.is_ascii_lowercase())).then(|| &text[..name.len() + 4])
}

/// The length of the escape that starts a text, and what stands for it.
fn escape(text: &str, is_in_class: bool) -> (usize, String) {
    let mut after = text.chars().skip(1);
    let Some(letter) = after.next() else { return (1, text.to_owned()) };
    let meaning = match letter {
        'w' => WORD.to_owned(),
        'W' => WORD.replacen('[', "[^", 1),
        'd' => "[0-9]".to_owned(),
        'D' => "[^0-9]".to_owned(),
        'b' if is_in_class => r"\x08".to_owned(),
        'b' => format!("(?:(?<={WORD})(?!{WORD})|(?<!{WORD})(?={WORD}))"),
        'B' => format!("(?:(?<={WORD})(?={WORD})|(?<!{WORD})(?!{WORD}))"),
        '0' => r"\x00".to_owned(),
        'c' if let Some(key) = after.next().filter(char::is_ascii_alphabetic) => {
            return (3, format!(r"\x{:02x}", key as u8 % 32));
        }
        _ if letter.is_ascii_alphanumeric() => format!(r"\{letter}"),
        _ => format!(r"\x{{{:x}}}", letter as u32),
    };
    (1 + letter.len_utf8(), meaning)
}

#[cfg(test)]
mod tests {
    use super::Regex;

    #[test]
    fn patterns_mean_what_they_do_in_javascript() {
        let cases = [
            (r"^\w{1,255}$", "size_2", "größe"),
            (r"^[\w-]+$", "a-b", "a b"),
            ("[.[]", "rows[0]", "rows"),
            ("^(?!_)", "a", "_a"),
            (r"(?<=get)\d", "get1", "set1"),
            (r"\bid\b", "éidé", "idle"),
            (r"^(a)\1\/$", "aa/", "ab/"),
            ("^[^]$", "\n", "ab"),
            ("(?i)^[[:alpha:]]$", "A", "1"),
        ];
        for (source, matching, other) in cases {
            let regex = Regex::new(source).unwrap();
            assert_eq!((regex.is_match(matching), regex.is_match(other)), (true, false), "{source}");
        }
    }

    #[test]
    fn a_search_that_would_never_end_finds_nothing() {
        assert!(!Regex::new(r"^(?=a)(a|a)*\1b").unwrap().is_match(&"a".repeat(200)));
    }
}
