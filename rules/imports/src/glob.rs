//! A pattern for paths or specifiers in an option.

use globset::{GlobBuilder, GlobMatcher};
use jslint_lint::prelude::*;

#[derive(Clone, Deserialize, Serialize, JsonSchema)]
#[serde(try_from = "String", into = "String")]
#[schemars(with = "String")]
pub struct Glob {
    text: String,
    /// For the text without a leading `!`.
    matcher: GlobMatcher,
    /// What a `!(…)` in it rules out.
    exception: Option<GlobMatcher>,
}

/// The options of minimatch that jslint has.
#[derive(Default, Deserialize, Serialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct GlobOptions {
    /// A pattern with no slash is for the last part alone.
    match_base: bool,
    /// A `*` always takes a name that starts with a dot.
    dot: bool,
    /// A `#` never starts a comment.
    nocomment: bool,
    /// A leading `!` stands for itself.
    nonegate: bool,
}

impl TryFrom<String> for Glob {
    type Error = String;

    fn try_from(text: String) -> Result<Glob, String> {
        let compile = |pattern: &str| {
            let plain =
                with_braces(pattern).ok_or(format!("jslint cannot match `{text}`. Write its choices in braces"))?;
            let glob = GlobBuilder::new(&plain).literal_separator(true).empty_alternates(true).build();
            glob.map(|glob| glob.compile_matcher()).map_err(|error| error.to_string())
        };
        let pattern = if is_negated(&text) { &text[1..] } else { &text };
        let (matcher, exception) =
            match pattern.split_once("!(").and_then(|(start, rest)| Some((start, rest.split_once(')')?))) {
                Some((start, (choices, end))) => {
                    (compile(&format!("{start}*{end}"))?, Some(compile(&format!("{start}@({choices}){end}"))?))
                }
                None => (compile(pattern)?, None),
            };
        Ok(Glob { text, matcher, exception })
    }
}

fn is_negated(pattern: &str) -> bool {
    pattern.starts_with('!') && !pattern.starts_with("!(")
}

/// Turns `@(a|b)`, `+(a|b)` and `?(a|b)` into braces. `None` for a group that braces cannot say.
fn with_braces(pattern: &str) -> Option<String> {
    let Some(open) = pattern.find('(').filter(|&open| pattern[..open].ends_with(['@', '+', '?', '*', '!'])) else {
        return Some(pattern.to_owned());
    };
    let (choices, rest) = pattern[open + 1..].split_once(')').filter(|_| pattern[..open].ends_with(['@', '+', '?']))?;
    let or_nothing = if pattern[..open].ends_with('?') { "," } else { "" };
    Some(format!("{}{{{}{or_nothing}}}{}", &pattern[..open - 1], choices.replace('|', ","), with_braces(rest)?))
}

impl From<Glob> for String {
    fn from(glob: Glob) -> String {
        glob.text
    }
}

impl Glob {
    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn has_wildcard(&self) -> bool {
        self.text.contains(['*', '?', '{', '[', '('])
    }

    pub fn is_match(&self, path: &str) -> bool {
        let fits =
            self.matcher.is_match(path) && !self.exception.as_ref().is_some_and(|ruled_out| ruled_out.is_match(path));
        fits != is_negated(&self.text)
    }

    pub fn is_match_with(&self, path: &str, options: &GlobOptions) -> bool {
        if options.nonegate && is_negated(&self.text) {
            return path.strip_prefix('!').is_some_and(|rest| self.matcher.is_match(rest));
        }
        let is_for_base = options.match_base && !self.text.contains('/');
        self.is_match(path.rsplit('/').next().filter(|_| is_for_base).unwrap_or(path))
    }

    /// A relative pattern starts from `base`.
    pub fn fits_file(&self, file: &std::path::Path, base: &std::path::Path) -> bool {
        let relative = jslint_lint::modules::relative(base, file);
        let as_written = if self.text.starts_with("./") { format!("./{relative}") } else { relative };
        self.is_match(&as_written) || (!is_negated(&self.text) && self.is_match(&jslint_lint::modules::slashed(file)))
    }
}
