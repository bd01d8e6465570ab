//! What a rule is, and the forms that it takes in the registry and in a run.

use crate::options::{OptionArray, Place};
use crate::{Context, ESLINT_PREFIX, Meta, Peer};
use jslint_model::{ModelHost, Node};
use jslint_summary::Needs;
use jslint_syntax::globals::Environment;
use jslint_tree::{Flags, Name, NodeId, Tag};
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::de::DeserializeOwned;
use serde_json::Value;
use std::sync::Arc;

/// A rule. The type's fields are its options.
pub trait Rule: DeserializeOwned + JsonSchema + Send + Sync + 'static {
    const META: Meta;
    /// The kinds of node that `check` is called for. `File` comes once for each file.
    const NODES: &'static [Tag];
    /// For a rule about a few names. A name, a member, a call or a type whose last word is none of them is skipped.
    /// What has no such word, like `a[b]` or a literal, still comes to `check`.
    const NAMES: &'static [&'static str] = &[];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>);

    /// Says how ESLint spells the options after the level.
    fn read(array: OptionArray) -> OptionArray {
        array.object()
    }

    /// Refuses options that are right alone and wrong together.
    fn validate(&self) -> Result<(), String> {
        Ok(())
    }

    /// Turns typescript-eslint's rule into its twin, which is ESLint's.
    fn into_eslints(self) -> Self {
        self
    }

    /// For a rule whose needs depend on its options or on the config.
    fn needs(&self, environment: &Environment) -> Needs {
        let uses_types = Self::META.may_use_types && environment.uses_types;
        if uses_types { Self::META.needs | Needs::TYPES } else { Self::META.needs }
    }

    /// Whether `check` is also called for the types and the declarations in JSDoc.
    fn sees_jsdoc(&self) -> bool {
        Self::META.needs.contains(Needs::TYPES)
    }

    /// Whether it has nothing to say without `strictNullChecks`. A run tells those who asked for it by name.
    fn needs_strict_null_checks(&self) -> bool {
        false
    }
}

/// The rules of one crate, which the docs list together.
pub struct Family {
    pub title: &'static str,
    pub rules: &'static [Definition],
}

/// A rule as the registry holds it.
#[derive(Clone, Copy)]
pub struct Definition {
    pub meta: Meta,
    read: fn(OptionArray) -> OptionArray,
    build: fn(&Meta, Value, &Environment) -> Result<ActiveRule, String>,
    pub options_schema: fn(&mut SchemaGenerator) -> Schema,
}

impl Definition {
    pub const fn of<R: Rule>() -> Definition {
        Definition { meta: R::META, read: R::read, build: build::<R>, options_schema: R::json_schema }
    }

    /// ESLint's own rule, if this one stands for two.
    pub fn eslint_twin(&self) -> Option<Definition> {
        (self.meta.peer == Peer::Both).then(|| {
            let name = Name::new(&format!("{ESLINT_PREFIX}{}", self.meta.name)).as_str();
            Definition { meta: Meta { name, peer: Peer::Eslint, counterparts: &[], ..self.meta }, ..*self }
        })
    }

    /// The options after a level as one object. `None` if the rule has no place for one of them.
    pub fn read_options(&self, written: &[Value]) -> Option<Value> {
        (self.read)(OptionArray::new(written)).finish()
    }

    pub fn option_places(&self) -> Vec<Place> {
        (self.read)(OptionArray::new(&[])).places()
    }

    /// Takes an object of options. The error says what is wrong with them.
    pub fn activate(&self, options: Value, environment: &Environment) -> Result<ActiveRule, String> {
        (self.build)(&self.meta, options, environment)
    }
}

fn build<R: Rule>(meta: &Meta, options: Value, environment: &Environment) -> Result<ActiveRule, String> {
    let rule: R = serde_json::from_value(options).map_err(|error| error.to_string())?;
    rule.validate()?;
    let rule = if meta.name == R::META.name { rule } else { rule.into_eslints() };
    let (needs, needs_strict_null_checks) = (rule.needs(environment), rule.needs_strict_null_checks());
    let sees_jsdoc = rule.sees_jsdoc();
    let active = ActiveRule::new(meta.name, R::NODES.into(), move |node, cx| {
        if sees_jsdoc || !node.has(Flags::FROM_DOC) {
            rule.check(node, cx);
        }
    });
    let names = R::NAMES.iter().map(|name| Name::new(name)).collect();
    let Meta { trusts_comments, shares_faults, .. } = *meta;
    Ok(ActiveRule { names, needs, needs_strict_null_checks, trusts_comments, shares_faults, ..active })
}

type Check = dyn for<'p> Fn(&[NodeId], Option<ModelHost<'p>>, &Context<'p>) + Send + Sync;

/// A rule with its options.
#[derive(Clone)]
pub struct ActiveRule {
    pub name: &'static str,
    pub needs: Needs,
    pub needs_strict_null_checks: bool,
    pub shares_faults: bool,
    pub(crate) trusts_comments: bool,
    pub(crate) nodes: Arc<[Tag]>,
    pub(crate) names: Arc<[Name]>,
    pub(crate) check: Arc<Check>,
}

impl ActiveRule {
    /// A rule that needs types. `check` is called for each node of the listed kinds.
    pub fn new(
        name: &'static str,
        nodes: Arc<[Tag]>,
        check: impl for<'p> Fn(Node<'p>, &Context<'p>) + Send + Sync + 'static,
    ) -> ActiveRule {
        let check: Arc<Check> = Arc::new(move |ids, host, cx| {
            for &id in ids {
                host.inspect(|host| host.renew_budget());
                check(cx.source.node(id), cx);
            }
        });
        ActiveRule {
            name,
            needs: Needs::TYPES,
            needs_strict_null_checks: false,
            shares_faults: false,
            trusts_comments: false,
            nodes,
            names: Arc::default(),
            check,
        }
    }
}
