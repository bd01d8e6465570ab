//! The rules that are on for one file, with their levels and options.

use super::Listed;
use super::format::Grade;
use super::{Catalog, Custom, Layer, Level, Mistake};
use crate::eslint::{Side, Split};
use crate::problem::Severity;
use jslint_lint::prelude::{Environment, Needs, SourceType};
use jslint_lint::{ActiveRule, ESLINT_PREFIX};
use jslint_lint::{Finding, RuleSet, Safety};
use jslint_rules::{Entry, Preset};
use rustc_hash::FxHashMap;
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::sync::Arc;

/// What one layer of a config says about one rule.
#[derive(Clone)]
pub(super) struct Setting {
    pub rule: &'static str,
    pub level: Level,
    /// Without any, those of an earlier layer stay.
    pub options: Option<Value>,
    /// The preset that it comes from.
    pub preset: Option<(Preset, Entry)>,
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
        self.0.iter().any(|setting| setting.preset.is_some_and(|(preset, _)| preset.is_peers))
    }

    /// Those of the last preset that has the rule.
    fn excuses(&self) -> Option<&'static str> {
        let (_, entry) = self.0.iter().rev().find_map(|setting| setting.preset)?;
        entry.excuses.filter(|_| !(entry.excuses_end_if_named && self.is_named()))
    }

    fn options(&self) -> Value {
        let given = self.0.iter().rfind(|setting| setting.options.is_some());
        let mut options = given.and_then(|setting| setting.options.clone()).unwrap_or_else(|| json!({}));
        if given.is_none_or(|setting| setting.preset.is_some())
            && let Some(excuses) = self.excuses()
            && let (Value::Object(options), Ok(Value::Object(more))) = (&mut options, serde_json::from_str(excuses))
        {
            options.extend(more);
        }
        options
    }
}

/// How the findings of a rule that is on are shown.
struct Standing {
    level: Level,
    options: Value,
    /// The most trustworthy grade of its fixes, before the config's say.
    fix: Option<Safety>,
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
    pub environment: Arc<Environment>,
    standings: FxHashMap<&'static str, Standing>,
    grades: Grades,
    pub catalog: Catalog,
    pub reports_unused: bool,
    /// Set where the rules come from an ESLint config.
    pub eslint: Option<Arc<Split>>,
    /// What it was made from, in order.
    sources: Vec<Setting>,
}

impl Settings {
    pub(super) fn combine(
        sources: Vec<Setting>,
        grades: Grades,
        environment: Arc<Environment>,
        catalog: &Catalog,
        reports_unused: bool,
    ) -> Settings {
        let mut histories = FxHashMap::<&str, History>::default();
        sources.iter().for_each(|setting| histories.entry(setting.rule).or_default().0.push(setting));
        let (mut rules, mut standings) = (Vec::new(), FxHashMap::default());
        for rule in catalog.all() {
            let meta = rule.meta();
            let Some(history) = histories.get(meta.name).filter(|history| history.level() != Level::Off) else {
                continue;
            };
            // The options were checked when they were read.
            rules.extend(rule.activate(history.options(), &environment));
            let whole = meta.part_of.and_then(|whole| histories.get(whole));
            let standing = Standing {
                level: history.level(),
                options: history.options(),
                fix: meta.fix,
                is_named: history.is_named(),
                is_recommended: history
                    .0
                    .last()
                    .and_then(|last| last.preset)
                    .is_some_and(|(preset, _)| preset == Preset::RECOMMENDED),
                gives_way: !history.is_named() && whole.is_some_and(History::is_in_peers_preset),
            };
            standings.insert(meta.name, standing);
        }
        Settings {
            rules: RuleSet::new(rules),
            environment,
            standings,
            grades,
            catalog: catalog.clone(),
            reports_unused,
            eslint: None,
            sources,
        }
    }

    /// With the rules of a comment such as `/* eslint RULE: off */`, whose first word is gone.
    pub(crate) fn with_comment(&self, list: &str) -> Result<Settings, Mistake> {
        let commented = Layer::from_comment(list, &self.catalog, |name| self.meant_in_comment(name))?;
        let sources = self.sources.iter().cloned().chain(commented.settings).collect();
        Ok(Settings::combine(
            sources,
            self.grades.clone(),
            self.environment.clone(),
            &self.catalog,
            self.reports_unused,
        ))
    }

    /// The comment may be there for an ESLint that runs beside jslint. So it changes the rules that are on, and turns
    /// on only a typed rule that it names with a prefix.
    fn meant_in_comment(&self, name: &str) -> Vec<&'static str> {
        let Some(meta) = self.catalog.find(name).map(Listed::meta) else { return Vec::new() };
        let is_bare = meta.name == name;
        let twin = jslint_rules::find(&format!("{ESLINT_PREFIX}{name}")).map(|twin| twin.meta.name);
        let is_typed = meta.needs.contains(Needs::TYPES) || !meta.counterparts.is_empty();
        let is_meant = |rule: &&str| self.rules.has(rule) || (!is_bare && is_typed);
        [meta.name].into_iter().chain(twin).filter(is_meant).collect()
    }

    /// The level that these settings give a rule, if they speak of it.
    pub(crate) fn given_level(&self, rule: &str) -> Option<Level> {
        self.sources.iter().rfind(|setting| setting.rule == rule).map(|setting| setting.level)
    }

    /// With jslint's share of an ESLint config beneath them. Its fixes are those that `eslint --fix` would apply.
    pub(crate) fn under_eslint(&self, split: Split, environment: Environment) -> Settings {
        let (mut sources, mut grades, mut elsewhere) = (Vec::new(), Grades::default(), Vec::new());
        for (rule, placed) in split.rules.iter().filter_map(|placed| Some((placed.ours?, placed))) {
            let Side::Jslint(options) = &placed.side else {
                elsewhere.push(rule);
                continue;
            };
            sources.push(Setting { rule, level: placed.level, options: Some(options.clone()), preset: None });
            grades.insert(rule, if placed.is_fixable { Grade::Safe } else { Grade::Suggestion });
        }
        // A preset's options would displace those of the ESLint config.
        let own = self.sources.iter().filter(|setting| !elsewhere.contains(&setting.rule)).map(|setting| Setting {
            options: setting.options.clone().filter(|_| setting.preset.is_none() || !grades.contains_key(setting.rule)),
            ..setting.clone()
        });
        sources.extend(own);
        grades.extend(&self.grades);
        let combined = Settings::combine(sources, grades, Arc::new(environment), &self.catalog, self.reports_unused);
        Settings { eslint: Some(Arc::new(split)), ..combined }
    }

    /// Whether jslint need not even parse the file.
    pub(crate) fn is_all_eslints(&self) -> bool {
        self.rules.rules().is_empty() && self.eslint.as_ref().is_some_and(|split| !split.is_shared)
    }

    /// As a config that gives every file these settings.
    pub fn to_config(&self) -> Value {
        let setting = |rule: &ActiveRule| {
            let Standing { level, options, .. } = self.standings.get(rule.name)?;
            let has_options = options.as_object().is_some_and(|options| !options.is_empty());
            Some((rule.name, if has_options { json!([level.name(), options]) } else { json!(level.name()) }))
        };
        let Environment { sets, globals, source_type, settings, uses_types, .. } = &*self.environment;
        json!({
            "env": sets,
            "globals": BTreeMap::from_iter(globals.iter().map(|(name, access)| (name, access.name()))),
            "sourceType": source_type.map(SourceType::name),
            "settings": settings,
            "useTypes": uses_types,
            "reportUnusedDisableDirectives": self.reports_unused,
            "fixes": BTreeMap::from_iter(&self.grades),
            "rules": BTreeMap::from_iter(self.rules.rules().iter().filter_map(setting)),
        })
    }

    pub(crate) fn may_fix(&self, rule: &str, allowed: Safety) -> bool {
        let own_grade = self.standings.get(rule).and_then(|standing| standing.fix);
        self.grades.contains_key(rule) || own_grade.is_some_and(|grade| grade <= allowed)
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
