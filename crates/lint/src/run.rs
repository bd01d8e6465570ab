use crate::{ActiveRule, Context, Finding, FixesWanted};
use jslint_model::ModelHost;
use jslint_project::File;
use jslint_project::Workspace;
use jslint_summary::Needs;
use jslint_syntax::Source;
use jslint_syntax::globals::{Environment, SourceType};
use jslint_tree::{Name, NodeId, Tag};
use rustc_hash::FxHashMap;
use std::any::{Any, TypeId};
use std::cell::OnceCell;
use std::cell::{Cell, RefCell};
use std::sync::Arc;
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

/// Enough to keep a rule's code in the processor's cache while it runs, and few enough to keep the nodes there too.
const NODES_PER_BATCH: usize = 4096;

/// The rules that are on for a file.
#[derive(Clone)]
pub struct RuleSet {
    rules: Arc<[ActiveRule]>,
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
    static BATCH: RefCell<[Vec<NodeId>; Tag::COUNT]> = const { RefCell::new([const { Vec::new() }; Tag::COUNT]) };
}

impl RuleSet {
    pub fn new(rules: Vec<ActiveRule>) -> RuleSet {
        RuleSet { rules: rules.into() }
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
        BATCH.with_borrow_mut(|by_tag| {
            for first in (0..file.tree.size()).step_by(NODES_PER_BATCH) {
                by_tag.iter_mut().for_each(Vec::clear);
                for id in (first..file.tree.size().min(first + NODES_PER_BATCH)).map(|index| NodeId(index as u32)) {
                    if file.is_in_tree(id) {
                        by_tag[file.tree.kind(id).tag() as usize].push(id);
                    }
                }
                for (position, rule) in self.rules.iter().enumerate() {
                    let clock = times.get_mut(position).map(|total| (total, Instant::now()));
                    cx.rule.set(rule.name);
                    rule.nodes.iter().for_each(|&tag| (rule.check)(&by_tag[tag as usize], host, &cx));
                    clock.into_iter().for_each(|(total, start)| *total += start.elapsed());
                }
            }
        });
        let mut findings = cx.findings.into_inner();
        findings.sort_by(|a, b| (a.span, a.rule, &a.message).cmp(&(b.span, b.rule, &b.message)));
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
