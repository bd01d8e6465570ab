use crate::{Context, Safety};
use jslint_model::{ModelHost, Node};
use jslint_tree::{NodeId, Tag};
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::de::DeserializeOwned;
use serde_json::Value;
use std::sync::Arc;

/// The first three are our own, each larger than the last. The others are typescript-eslint's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Preset {
    Recommended,
    Strict,
    All,
    RecommendedTypeChecked,
    StrictTypeChecked,
    StylisticTypeChecked,
}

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

impl Preset {
    pub const EVERY: [Preset; 6] = [
        Preset::Recommended,
        Preset::Strict,
        Preset::All,
        Preset::RecommendedTypeChecked,
        Preset::StrictTypeChecked,
        Preset::StylisticTypeChecked,
    ];

    pub fn is_type_checked(self) -> bool {
        self > Preset::All
    }

    pub fn named(name: &str) -> Option<Preset> {
        Preset::EVERY.into_iter().find(|preset| preset.name() == name)
    }

    pub fn has(self, rule: &Meta) -> bool {
        match self {
            Preset::StrictTypeChecked => {
                matches!(rule.type_checked, Some(Preset::RecommendedTypeChecked | Preset::StrictTypeChecked))
            }
            _ if self.is_type_checked() => rule.type_checked == Some(self),
            _ => rule.preset <= self,
        }
    }

    /// The options that it gives a rule, where they are not the defaults.
    pub fn options_for(self, rule: &Meta) -> Option<Value> {
        let json = match self {
            Preset::StrictTypeChecked => rule.strict_options,
            _ if self.is_type_checked() => None,
            _ => rule.preset_options,
        };
        serde_json::from_str(json?).ok()
    }

    pub fn name(self) -> &'static str {
        ["recommended", "strict", "all", "recommended-type-checked", "strict-type-checked", "stylistic-type-checked"]
            [self as usize]
    }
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
    /// The options that `recommended` gives it to keep a first run quiet, where the larger presets do not.
    pub quiet_options: Option<&'static str>,
    /// Whether `recommended` has it as a warning.
    pub starts_as_warning: bool,
    /// The rule under whose name typescript-eslint reports the same, so that comments for that one disable this too.
    pub part_of: Option<&'static str>,
    /// The most trustworthy grade of its fixes.
    pub fix: Option<Safety>,
    /// Whether the compiler reports the same, so that `@ts-ignore` and its kin silence the rule too.
    pub overlaps_compiler: bool,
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
            quiet_options: None,
            starts_as_warning: false,
            part_of: None,
            fix: None,
            overlaps_compiler: false,
            counterparts: &[],
        }
    }

    pub const fn fix(self, safety: Safety) -> Meta {
        Meta { fix: Some(safety), ..self }
    }

    pub const fn overlaps_compiler(self) -> Meta {
        Meta { overlaps_compiler: true, ..self }
    }

    pub const fn counterparts(self, counterparts: &'static [&'static str]) -> Meta {
        Meta { counterparts, ..self }
    }

    pub const fn preset_options(self, json: &'static str) -> Meta {
        Meta { preset_options: Some(json), ..self }
    }

    pub const fn quiet_options(self, json: &'static str) -> Meta {
        Meta { quiet_options: Some(json), ..self }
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

/// A rule. The type's fields are its options.
pub trait Rule: DeserializeOwned + JsonSchema + Send + Sync + 'static {
    const META: Meta;
    /// The kinds of node that `check` is called for. `File` comes once for each file.
    const NODES: &'static [Tag];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>);
}

type Check = dyn for<'p> Fn(&[NodeId], ModelHost<'p>, &Context<'p>) + Send + Sync;

/// A rule as the registry holds it.
pub struct Definition {
    pub meta: Meta,

    build: fn(Value) -> Result<ActiveRule, serde_json::Error>,
    pub options_schema: fn(&mut SchemaGenerator) -> Schema,
}

impl Definition {
    pub const fn of<R: Rule>() -> Definition {
        Definition { meta: R::META, build: build::<R>, options_schema: R::json_schema }
    }

    /// Takes an object of options. The error says what is wrong with them.
    pub fn activate(&self, options: Value) -> Result<ActiveRule, String> {
        (self.build)(options).map_err(|error| error.to_string())
    }
}

fn build<R: Rule>(options: Value) -> Result<ActiveRule, serde_json::Error> {
    let rule: R = serde_json::from_value(options)?;
    Ok(ActiveRule::new(R::META.name, R::NODES.into(), move |node, cx| rule.check(node, cx)))
}

/// A rule with its options.
#[derive(Clone)]
pub struct ActiveRule {
    pub name: &'static str,
    pub(crate) nodes: Arc<[Tag]>,
    pub(crate) check: Arc<Check>,
}

impl ActiveRule {
    /// `check` is called for each node of the listed kinds.
    pub fn new(
        name: &'static str,
        nodes: Arc<[Tag]>,
        check: impl for<'p> Fn(Node<'p>, &Context<'p>) + Send + Sync + 'static,
    ) -> ActiveRule {
        let check: Arc<Check> = Arc::new(move |ids, host, cx| {
            for &id in ids {
                host.renew_budget();
                check(Node { file: cx.file, id }, cx);
            }
        });
        ActiveRule { name, nodes, check }
    }
}
