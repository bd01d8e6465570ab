//! Decides which side runs each rule of an ESLint config. Where there is any doubt, ESLint does.

use super::our_rule;
use crate::config::{Level, Settings};
use jslint_bridge::{Compiler, FileConfig, ListedFile, Reader, RuleInUse};
use jslint_lint::prelude::{Environment, Name};
use serde_json::Value;

#[derive(Clone, Debug, PartialEq)]
pub enum Side {
    /// With the options as our rule takes them.
    Jslint(Value),
    /// With the reason.
    Eslint(String),
    /// jslint.yaml turns it off, or only errors are asked for.
    Neither,
}

/// One rule of the ESLint config.
#[derive(Clone, Debug)]
pub struct Placed {
    /// As the config spells it.
    pub name: &'static str,
    /// Our rule of the same meaning.
    pub ours: Option<&'static str>,
    pub level: Level,
    /// Whether jslint.yaml gave it that level.
    pub is_overruled: bool,
    pub is_fixable: bool,
    pub side: Side,
}

/// How the work on a file is shared.
#[derive(Debug, Default)]
pub struct Split {
    pub rules: Vec<Placed>,
    /// False if jslint cannot read the file as ESLint does.
    pub(crate) is_shared: bool,
    /// For a file that was named, and that ESLint ignores.
    pub(super) notice: Option<String>,
    pub(super) has_odd_comment: bool,
    pub(super) has_types: bool,
    /// The tsconfigs that the ESLint config names.
    pub projects: Vec<std::path::PathBuf>,
    pub(super) compiler: Option<Compiler>,
    pub(super) unused_level: Option<Level>,
    pub(crate) ignores_comments: bool,
    pub(super) fingerprint: String,
}

pub(super) fn level_of(severity: u8) -> Level {
    [Level::Off, Level::Warn, Level::Error][usize::from(severity.min(2))]
}

/// What a split is decided by.
pub(super) struct Facts<'a> {
    pub config: &'a FileConfig,
    pub file: &'a ListedFile,
    /// What jslint.yaml says of the file.
    pub own: &'a Settings,
    pub compiler: Option<Compiler>,
    pub skips_warnings: bool,
}

impl Facts<'_> {
    /// ESLint may give its own parser a component's file, which jslint would read as a component.
    pub fn is_shared(&self) -> bool {
        let path = &self.file.path;
        self.config.reader != Reader::Other
            && jslint_project::is_source(path)
            && jslint_summary::Framework::of(path).is_none()
    }

    fn place(&self, rule: &RuleInUse, earlier: &[Placed]) -> Placed {
        let definition = rule.usual_name.as_deref().and_then(our_rule);
        let ours = definition.map(|definition| definition.meta.name);
        let own_level = ours.and_then(|ours| self.own.given_level(ours));
        let level = own_level.unwrap_or(level_of(rule.severity));
        let options = definition.and_then(|definition| {
            let options = definition.read_options(&rule.options)?;
            definition.activate(options.clone(), &Environment::default()).is_ok().then_some(options)
        });
        let in_eslint = |reason: &str| Side::Eslint(reason.to_owned());
        let side = match (options, &rule.doubt) {
            _ if level == Level::Off || (level == Level::Warn && self.skips_warnings) => Side::Neither,
            (_, None) if ours.is_none() => in_eslint("jslint lacks it"),
            _ if !self.is_shared() => in_eslint("another parser, language or processor reads the file"),
            (_, Some(doubt)) => in_eslint(doubt),
            _ if self.file.commented_rules.contains(&rule.name) => in_eslint("a comment in the file sets it"),
            _ if earlier.iter().any(|other| other.ours == ours) => in_eslint("it is on under another name too"),
            (None, _) => in_eslint("jslint lacks one of its options"),
            (Some(options), _) => {
                let doubt = ours.and_then(|ours| jslint_rules::doubt_under_settings(ours, &self.config.settings));
                doubt.map_or(Side::Jslint(options), Side::Eslint)
            }
        };
        let (name, is_overruled) = (Name::new(&rule.name).as_str(), own_level.is_some());
        Placed { name, ours, level, is_overruled, is_fixable: rule.is_fixable, side }
    }

    pub fn split(&self) -> Split {
        let mut rules = Vec::new();
        for rule in &self.config.rules {
            rules.push(self.place(rule, &rules));
        }
        Split {
            rules,
            is_shared: self.is_shared(),
            notice: None,
            has_odd_comment: self.file.has_odd_comment,
            has_types: self.config.has_types,
            projects: self.config.projects.clone(),
            compiler: self.compiler.clone(),
            unused_level: Some(level_of(self.config.unused_severity)).filter(|&level| level != Level::Off),
            ignores_comments: self.config.ignores_comments,
            fingerprint: self.config.fingerprint.clone(),
        }
    }
}

impl Split {
    pub fn needs_eslint(&self) -> bool {
        let has_share = self.rules.iter().any(|rule| matches!(rule.side, Side::Eslint(_)));
        self.notice.is_none() && (has_share || self.has_odd_comment || !self.is_shared)
    }

    /// The rules that ESLint is not to run.
    pub(super) fn skipped(&self, is_whole: bool) -> Vec<&'static str> {
        let is_skipped =
            |rule: &&Placed| rule.side == Side::Neither || (!is_whole && matches!(rule.side, Side::Jslint(_)));
        self.rules.iter().filter(is_skipped).map(|rule| rule.name).collect()
    }

    /// The rule of the config that one of ours runs in place of.
    pub(super) fn run_by(&self, ours: &str) -> Option<&Placed> {
        self.rules.iter().find(|rule| rule.ours == Some(ours) && matches!(rule.side, Side::Jslint(_)))
    }

    pub fn named(&self, name: &str) -> Option<&Placed> {
        self.rules.iter().find(|rule| rule.name == name)
    }
}
