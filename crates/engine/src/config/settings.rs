//! The rules that are on for one file, with their levels and options.

use super::format::Grade;
use super::{Catalog, Custom, Layer, Level, Mistake};
use crate::problem::Severity;
use jslint_lint::{Finding, Meta, Preset, QuietUnder, RuleSet, Safety};
use rustc_hash::FxHashMap;
use serde_json::{Value, json};

/// What one layer of a config says about one rule.
#[derive(Clone)]
pub(super) struct Setting {
    pub rule: &'static str,
    pub level: Level,
    /// Without any, those of an earlier layer stay.
    pub options: Option<Value>,
    /// The preset that it comes from.
    pub preset: Option<Preset>,
}

/// All that the layers say about one rule, in their order.
#[derive(Default)]
struct History<'a>(Vec<&'a Setting>);

impl History<'_> {
    fn level(&self) -> Level {
        self.0.last().map_or(Level::Off, |setting| setting.level)
    }

    fn is_named(&self) -> bool {
        self.0.iter().any(|setting| setting.preset.is_none())
    }

    fn is_in_peers_preset(&self) -> bool {
        self.0.iter().any(|setting| setting.preset.is_some_and(Preset::is_type_checked))
    }

    fn is_quiet(&self, under: QuietUnder) -> bool {
        self.0.iter().rev().find_map(|setting| setting.preset).is_some_and(|last| match under {
            QuietUnder::Recommended => last == Preset::Recommended,
            QuietUnder::RecommendedAlone => last == Preset::Recommended && !self.is_named(),
            QuietUnder::OwnPresets => !last.is_type_checked(),
        })
    }

    fn options(&self, rule: &Meta) -> Value {
        let given = self.0.iter().rfind(|setting| setting.options.is_some());
        let mut options = given.and_then(|setting| setting.options.clone()).unwrap_or_else(|| json!({}));
        if given.is_none_or(|setting| setting.preset.is_some())
            && let Some(quiet) = rule.quiet.filter(|quiet| self.is_quiet(quiet.under))
            && let (Value::Object(options), Ok(Value::Object(more))) = (&mut options, serde_json::from_str(quiet.json))
        {
            options.extend(more);
        }
        options
    }
}

/// How the findings of a rule that is on are shown.
#[derive(Clone, Copy)]
struct Standing {
    level: Level,
    is_named: bool,
    /// Its level is that of `recommended`, under which a minor finding is a warning.
    is_recommended: bool,
    /// Under typescript-eslint's presets a fault goes by typescript-eslint's name, unless the config names ours.
    gives_way: bool,
}

/// What the key `fixes` says, by rule.
type Grades = FxHashMap<&'static str, Grade>;

/// What applies to one file.
pub struct Settings {
    pub rules: RuleSet,
    standings: FxHashMap<&'static str, Standing>,
    grades: Grades,
    pub catalog: Catalog,
    pub reports_unused: bool,
    /// What it was made from, in order.
    sources: Vec<Setting>,
}

impl Settings {
    pub(super) fn combine(sources: Vec<Setting>, grades: Grades, catalog: &Catalog, reports_unused: bool) -> Settings {
        let mut histories = FxHashMap::<&str, History>::default();
        sources.iter().for_each(|setting| histories.entry(setting.rule).or_default().0.push(setting));
        let (mut rules, mut standings) = (Vec::new(), FxHashMap::default());
        for rule in catalog.all() {
            let meta = rule.meta();
            let Some(history) = histories.get(meta.name).filter(|history| history.level() != Level::Off) else {
                continue;
            };
            // The options were checked when they were read.
            rules.extend(rule.activate(history.options(&meta)));
            let whole = meta.part_of.and_then(|whole| histories.get(whole));
            let standing = Standing {
                level: history.level(),
                is_named: history.is_named(),
                is_recommended: history.0.last().is_some_and(|last| last.preset == Some(Preset::Recommended)),
                gives_way: !history.is_named() && whole.is_some_and(History::is_in_peers_preset),
            };
            standings.insert(meta.name, standing);
        }
        Settings { rules: RuleSet::new(rules), standings, grades, catalog: catalog.clone(), reports_unused, sources }
    }

    /// With the rules of a comment such as `/* eslint RULE: off */`, whose first word is gone.
    pub(crate) fn with_comment(&self, list: &str) -> Result<Settings, Mistake> {
        // A bare name such as `dot-notation` may mean ESLint's own rule, so it turns none of ours on.
        let is_meant =
            |name: &str| self.catalog.find(name).is_some_and(|rule| rule.meta().name != name || self.rules.has(name));
        let sources = self.sources.iter().cloned().chain(Layer::from_comment(list, &self.catalog, is_meant)?.settings);
        Ok(Settings::combine(sources.collect(), self.grades.clone(), &self.catalog, self.reports_unused))
    }

    /// Gives a finding's fix the grade that the config asks for.
    pub(crate) fn regrade(&self, finding: &mut Finding) {
        let safety = match finding.rule.and_then(|rule| self.grades.get(rule)) {
            None => return,
            Some(Grade::Off) => return finding.fixes.clear(),
            Some(Grade::Safe) => Safety::Safe,
            Some(Grade::Unsafe) => Safety::Unsafe,
            Some(Grade::Suggestion) => Safety::Suggestion,
        };
        finding.fixes.iter_mut().filter(|fix| !fix.is_alternative).for_each(|fix| fix.safety = safety);
    }

    pub(crate) fn severity_of(&self, finding: &Finding) -> Severity {
        let is_warning = |rule: &Standing| rule.level == Level::Warn || (finding.is_minor && rule.is_recommended);
        match finding.rule.and_then(|rule| self.standings.get(rule)).is_some_and(is_warning) {
            true => Severity::Warning,
            false => Severity::Error,
        }
    }

    /// Whether another rule's finding of the same fault is shown in place of this rule's.
    pub(crate) fn gives_way(&self, rule: &str) -> bool {
        self.standings.get(rule).is_some_and(|standing| standing.gives_way)
    }

    /// The rules that were asked for by name, and have nothing to say without `strictNullChecks`.
    pub(crate) fn named_rules_about_null(&self) -> impl Iterator<Item = &'static str> {
        let about_null = self.rules.rules().iter().filter(|rule| rule.needs_strict_null_checks);
        about_null.map(|rule| rule.name).filter(|name| self.standings.get(name).is_some_and(|rule| rule.is_named))
    }

    /// The custom rules that are on.
    pub fn custom_rules(&self) -> impl Iterator<Item = &Custom> {
        self.catalog.custom.iter().filter(|custom| self.rules.has(custom.rule.meta.name))
    }
}
