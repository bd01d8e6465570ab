//! What the engine and the docs know about a rule.

use crate::{Preset, Safety};
use serde_json::Value;

/// How ESLint writes a rule's options after its level. One object always works too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    Object,
    /// Several objects, which are merged.
    Objects,
    /// One word, which is the value of this option.
    Word(&'static str),
    /// Any number of objects, which are the items of this option.
    List(&'static str),
}

impl Spelling {
    /// The options as one object, or `None` if they are not spelt this way.
    pub fn read(self, written: &[Value]) -> Option<Value> {
        match (self, written) {
            (Spelling::List(key), [first, ..]) if first.get(key).is_none() && *first != serde_json::json!({}) => {
                Some(serde_json::json!({ key: written }))
            }
            (Spelling::Word(key), [word @ Value::String(_)]) => Some(serde_json::json!({ key: word })),
            (_, [object @ Value::Object(_)]) => Some(object.clone()),
            (Spelling::Objects, _) if written.iter().all(Value::is_object) => {
                Some(Value::Object(written.iter().filter_map(Value::as_object).flat_map(Clone::clone).collect()))
            }
            _ => None,
        }
    }
}

/// Options that excuse what is true but harmless. They give way to a config's own options for the rule.
#[derive(Clone, Copy, Debug)]
pub struct Quiet {
    pub under: QuietUnder,
    pub json: &'static str,
}

/// Which preset has to be the last that names the rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum QuietUnder {
    Recommended,
    /// `recommended`, and the config does not name the rule itself.
    RecommendedAlone,
    /// `recommended`, `strict` or `all`.
    OwnPresets,
}

#[derive(Clone, Copy, Debug)]
pub struct Meta {
    pub name: &'static str,
    /// Markdown. The first paragraph says what the rule reports, and the examples run as tests.
    pub docs: &'static str,
    /// The smallest of our own presets that has it on.
    pub preset: Preset,
    /// The smallest of typescript-eslint's that does.
    pub type_checked: Option<Preset>,
    /// The options that `strict-type-checked` gives it, as JSON.
    pub strict_options: Option<&'static str>,
    pub spelling: Spelling,
    /// The options that presets give it, as JSON, where they are not the defaults.
    pub preset_options: Option<&'static str>,
    pub quiet: Option<Quiet>,
    /// Whether `recommended` has it as a warning.
    pub starts_as_warning: bool,
    /// The rule under whose name typescript-eslint reports the same, so that comments for that one disable this too.
    pub part_of: Option<&'static str>,
    /// The most trustworthy grade of its fixes.
    pub fix: Option<Safety>,
    /// Whether the compiler reports the same, so that `@ts-ignore` and its kin silence the rule too.
    pub overlaps_compiler: bool,
    /// Whether it takes JSDoc at its word. Where that is mere documentation, `recommended` only warns.
    pub trusts_comments: bool,
    /// The ESLint rules that do the same job.
    pub counterparts: &'static [&'static str],
}

impl Meta {
    pub const fn new(name: &'static str, preset: Preset, docs: &'static str) -> Meta {
        Meta {
            name,
            docs,
            preset,
            type_checked: None,
            strict_options: None,
            spelling: Spelling::Object,
            preset_options: None,
            quiet: None,
            starts_as_warning: false,
            part_of: None,
            fix: None,
            overlaps_compiler: false,
            trusts_comments: false,
            counterparts: &[],
        }
    }

    pub const fn fix(self, safety: Safety) -> Meta {
        Meta { fix: Some(safety), ..self }
    }

    pub const fn overlaps_compiler(self) -> Meta {
        Meta { overlaps_compiler: true, ..self }
    }

    pub const fn trusts_comments(self) -> Meta {
        Meta { trusts_comments: true, ..self }
    }

    pub const fn counterparts(self, counterparts: &'static [&'static str]) -> Meta {
        Meta { counterparts, ..self }
    }

    pub const fn preset_options(self, json: &'static str) -> Meta {
        Meta { preset_options: Some(json), ..self }
    }

    pub const fn quiet_options(self, json: &'static str) -> Meta {
        self.quiet_under(QuietUnder::Recommended, json)
    }

    pub const fn quiet_under(self, under: QuietUnder, json: &'static str) -> Meta {
        Meta { quiet: Some(Quiet { under, json }), ..self }
    }

    pub const fn starts_as_warning(self) -> Meta {
        Meta { starts_as_warning: true, ..self }
    }

    pub const fn part_of(self, rule: &'static str) -> Meta {
        Meta { part_of: Some(rule), ..self }
    }

    pub const fn type_checked(self, preset: Preset) -> Meta {
        Meta { type_checked: Some(preset), ..self }
    }

    pub const fn strict_options(self, json: &'static str) -> Meta {
        Meta { strict_options: Some(json), ..self }
    }

    pub const fn spelling(self, spelling: Spelling) -> Meta {
        Meta { spelling, ..self }
    }

    /// The first paragraph of the docs, on one line.
    pub fn summary(&self) -> String {
        self.docs.trim().split("\n\n").next().unwrap_or_default().replace('\n', " ")
    }
}
