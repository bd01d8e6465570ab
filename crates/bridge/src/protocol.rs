//! The questions and the answers. script/protocol.d.ts has the same shapes. Offsets count bytes.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use std::path::{Path, PathBuf};

/// How ESLint is set up, as its own flags would.
#[derive(Clone, Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Options {
    pub cwd: PathBuf,
    /// Without it, ESLint looks for one.
    pub config_file: Option<PathBuf>,
    pub rules: Map<String, Value>,
    pub extensions: Vec<String>,
    pub ignore_patterns: Vec<String>,
    pub ignores_nothing: bool,
    pub ignores_comments: bool,
    /// The severity of an unused disable comment, in place of the config's.
    pub unused_severity: Option<u8>,
    pub warns_of_ignored: bool,
    pub allows_unmatched: bool,
    pub is_timed: bool,
    /// Whether each file is linted once, which lets typescript-eslint build a cheaper kind of program.
    pub is_single_run: bool,
    /// ESLint's names of the rules that jslint has. No other rule is traced to its package.
    pub our_rules: Vec<String>,
}

#[derive(Serialize)]
#[serde(tag = "ask", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub(crate) enum Question<'a> {
    Start { options: &'a Options, peers: &'a [crate::peers::Peer] },
    List { patterns: &'a [PathBuf] },
    Place { path: &'a Path, text: &'a str },
    Assume { path: &'a Path, compiler: Option<&'a Compiler> },
    Lint { job: &'a Job<'a> },
    Entries { file: &'a Path },
    Sources,
}

/// The files that ESLint would lint, each with its config.
#[derive(Debug, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Listing {
    pub eslint_major: u32,
    pub config_file: Option<PathBuf>,
    pub configs: Vec<FileConfig>,
    pub files: Vec<ListedFile>,
}

#[derive(Debug, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct ListedFile {
    pub path: PathBuf,
    /// A position in the listing. `None` for a file that was named and is ignored.
    pub config: Option<usize>,
    /// Why it is ignored.
    pub notice: Option<String>,
    /// The rules that its `/* eslint … */` comments speak of.
    pub commented_rules: Vec<String>,
    /// Whether it has a comment that only ESLint can judge, such as one for a rule that does not exist.
    pub has_odd_comment: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Reader {
    Espree,
    Typescript,
    /// Another parser, another language or a processor.
    Other,
}

#[derive(Debug, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct FileConfig {
    /// Those that are on.
    pub rules: Vec<RuleInUse>,
    pub reader: Reader,
    pub source_type: String,
    pub globals: Map<String, Value>,
    pub settings: Map<String, Value>,
    pub unused_severity: u8,
    pub ignores_comments: bool,
    /// Whether the parser is told to build a TypeScript program.
    pub has_types: bool,
    /// The tsconfigs that it names for that.
    pub projects: Vec<PathBuf>,
    /// Changes with anything that could change ESLint's findings, but for the text.
    pub fingerprint: String,
}

#[derive(Debug, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct RuleInUse {
    /// As the config spells it.
    pub name: String,
    pub severity: u8,
    pub options: Vec<Value>,
    /// Its usual name, if it is a rule that jslint has, as its package exports it.
    pub usual_name: Option<String>,
    /// Why jslint's rule of that name may not be the same.
    pub doubt: Option<String>,
    pub is_fixable: bool,
}

/// The compiler options that typescript-eslint's parser would take from a program.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Compiler {
    pub lib: Option<Vec<String>>,
    pub target: Option<String>,
    pub jsx: Option<String>,
    pub jsx_factory: Option<String>,
    pub jsx_fragment_factory: Option<String>,
}

/// What a parser takes for granted in each file.
#[derive(Debug, Default, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Assumptions {
    pub jsx_names: Vec<String>,
    pub globals: Vec<String>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Job<'a> {
    pub path: &'a Path,
    pub text: &'a str,
    pub has_bom: bool,
    /// The rules that are not to run.
    pub skipped: &'a [&'a str],
    /// Whether jslint lints the file too. It then applies the disable comments, to the findings of both.
    pub is_shared: bool,
    pub compiler: Option<&'a Compiler>,
    pub may_build_program: bool,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Answer {
    pub messages: Vec<Message>,
    /// The names of the variables that a rule has marked as used.
    pub marks: Vec<Mark>,
    /// Milliseconds, by rule.
    #[serde(default, skip_serializing)]
    pub times: Vec<(String, f64)>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Mark {
    pub start: u32,
    pub is_global: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Message {
    pub rule: Option<String>,
    pub severity: u8,
    pub is_fatal: bool,
    pub text: String,
    pub range: [u32; 2],
    pub fix: Option<Replacement>,
    /// Each with its title.
    pub suggestions: Vec<(String, Replacement)>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Replacement {
    pub range: [u32; 2],
    pub text: String,
}

/// One object of a flat config, as it is written.
#[derive(Debug, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Entry {
    /// Where its patterns start, from the current folder.
    pub folder: String,
    /// Each is a glob, a list of globs that must all match, or something that is no glob.
    pub files: Vec<Value>,
    pub ignores: Vec<Value>,
    /// Whether it has nothing but `ignores`, which then hold for all rules.
    pub only_ignores: bool,
    pub rules: Vec<WrittenRule>,
    pub globals: Map<String, Value>,
    pub source_type: Option<String>,
    pub settings: Map<String, Value>,
    pub reports_unused: Option<bool>,
    /// Whether its files are read by something else than a parser of JavaScript or TypeScript.
    pub is_other_language: bool,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct WrittenRule {
    pub name: String,
    /// A level, alone or in a list with options.
    pub setting: Value,
    pub usual_name: Option<String>,
    pub is_fixable: bool,
}
