use crate::{Context, Meta};
use jslint_model::{ModelHost, Node};
use jslint_tree::{NodeId, Tag};
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::de::DeserializeOwned;
use serde_json::Value;
use std::sync::Arc;

/// A rule. The type's fields are its options.
pub trait Rule: DeserializeOwned + JsonSchema + Send + Sync + 'static {
    const META: Meta;
    /// The kinds of node that `check` is called for. `File` comes once for each file.
    const NODES: &'static [Tag];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>);

    /// Whether it has nothing to say without `strictNullChecks`. A run tells those who asked for it by name.
    fn needs_strict_null_checks(&self) -> bool {
        false
    }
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
    let needs_strict_null_checks = rule.needs_strict_null_checks();
    let active = ActiveRule::new(R::META.name, R::NODES.into(), move |node, cx| rule.check(node, cx));
    Ok(ActiveRule { needs_strict_null_checks, trusts_comments: R::META.trusts_comments, ..active })
}

/// A rule with its options.
#[derive(Clone)]
pub struct ActiveRule {
    pub name: &'static str,
    pub needs_strict_null_checks: bool,
    pub(crate) trusts_comments: bool,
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
        ActiveRule { name, needs_strict_null_checks: false, trusts_comments: false, nodes, check }
    }
}
