use crate::batch::{Batch, NODES_PER_BATCH};
use crate::{ActiveRule, Context, Finding, FixesWanted};
use jslint_model::ModelHost;
use jslint_project::File;
use jslint_project::Workspace;
use jslint_summary::Needs;
use jslint_syntax::Source;
use jslint_syntax::globals::{Environment, SourceType};
use jslint_tree::{Name, NameSet};
use rustc_hash::FxHashMap;
use std::any::{Any, TypeId};
use std::cell::OnceCell;
use std::cell::{Cell, RefCell};
use std::sync::Arc;
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

/// The rules that are on for a file.
#[derive(Clone)]
pub struct RuleSet {
    rules: Arc<[ActiveRule]>,
    /// All that are among the `NAMES` of a rule.
    names: Arc<NameSet>,
}

/// One file, with all that its rules are run under.
pub struct Job<'p> {
    pub file: &'p File,
    pub workspace: &'p Workspace,
    pub shared: Shared,
    /// `None` if no rule needs types.
    pub host: Option<ModelHost<'p>>,
    pub environment: Arc<Environment>,
    pub source_type: SourceType,
    /// The names that its JSX compiles to calls of.
    pub jsx_names: Vec<Name>,
    /// Whether it has decorators, under `emitDecoratorMetadata`.
    pub emits_type_metadata: bool,
    /// Whether `/* global */` and `/* exported */` comments count.
    pub reads_comments: bool,
    pub fixes_wanted: FixesWanted,
}

/// What rules have worked out about several files, by its type. It lasts as long as no file changes.
#[derive(Clone, Default)]
pub struct Shared(Arc<Mutex<FxHashMap<TypeId, Arc<dyn Any + Send + Sync>>>>);

impl Shared {
    pub(crate) fn get<T: Default + Send + Sync + 'static>(&self) -> Arc<T> {
        let mut all = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let known = all.entry(TypeId::of::<T>()).or_insert_with(|| Arc::new(T::default()));
        known.clone().downcast().unwrap_or_default()
    }
}

/// What the rules say about one file.
pub struct Results {
    pub findings: Vec<Finding>,
    /// The JSDoc type names that mean nothing and were not reported.
    pub undefined_types: Vec<Name>,
    /// The imports that were not reported, since no package at all is installed.
    pub missing_packages: Vec<Name>,
}

thread_local! {
    static BATCH: RefCell<Batch> = const { RefCell::new(Batch::new()) };
}

impl RuleSet {
    pub fn new(rules: Vec<ActiveRule>) -> RuleSet {
        let mut names = NameSet::default();
        rules.iter().flat_map(|rule| rule.names.iter()).for_each(|&name| _ = names.insert(name));
        RuleSet { rules: rules.into(), names: Arc::new(names) }
    }

    pub fn rules(&self) -> &[ActiveRule] {
        &self.rules
    }

    pub fn needs(&self) -> Needs {
        self.rules.iter().map(|rule| rule.needs).collect()
    }

    pub fn has(&self, rule: &str) -> bool {
        self.rules.iter().any(|active| active.name == rule)
    }

    /// One pass over a file's nodes. If `times` has an entry for each rule, the time spent is added to it.
    pub fn run(&self, job: Job, times: &mut [Duration]) -> Results {
        let Job { file, host, .. } = job;
        let cx = Context {
            source: Source::of(file),
            job,
            model: host.map(ModelHost::model),
            globals: OnceCell::new(),
            estree: OnceCell::new(),
            rule: Cell::new(""),
            findings: RefCell::default(),
            undefined_types: RefCell::default(),
            missing_packages: RefCell::default(),
            seen: RefCell::default(),
            cache: RefCell::default(),
        };
        file.warm_up();
        BATCH.with_borrow_mut(|batch| {
            for first in (0..file.tree.size()).step_by(NODES_PER_BATCH) {
                batch.fill(file, first..file.tree.size().min(first + NODES_PER_BATCH));
                for (position, rule) in self.rules.iter().enumerate() {
                    let clock = times.get_mut(position).map(|total| (total, Instant::now()));
                    cx.rule.set(rule.name);
                    for &tag in rule.nodes.iter() {
                        let nodes = match *rule.names {
                            [] => batch.nodes(tag),
                            _ => batch.nodes_named(cx.source, tag, &rule.names, &self.names),
                        };
                        (rule.check)(nodes, host, &cx);
                    }
                    clock.into_iter().for_each(|(total, start)| *total += start.elapsed());
                }
            }
        });
        let mut findings = cx.findings.into_inner();
        let may_blame = |name| self.rules.iter().any(|rule| Some(rule.name) == name && rule.shares_faults);
        debug_assert!(
            findings.iter().all(|it| it.blame.is_none() || may_blame(it.rule)),
            "`META` lacks `shares_faults`"
        );
        Finding::sort(&mut findings);
        findings.dedup();
        let undefined_types = cx.undefined_types.into_inner();
        // Types that name nothing, in a file that no compiler checks, were written only to be read.
        if !undefined_types.is_empty() {
            for rule in self.rules.iter().filter(|rule| rule.trusts_comments) {
                findings.iter_mut().filter(|finding| finding.rule == Some(rule.name)).for_each(|it| it.is_minor = true);
            }
        }
        Results { findings, undefined_types, missing_packages: cx.missing_packages.into_inner() }
    }
}
