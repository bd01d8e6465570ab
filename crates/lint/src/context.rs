use crate::Job;
use crate::modules::Modules;
use crate::{Blame, Finding, Fix, Insight, Origin, Rewrite, Safety};
use jslint_model::inside::Inside;
use jslint_model::{Model, Node};
use jslint_model::{TypeFlags, View};
use jslint_syntax::Source;
use jslint_syntax::estree::Estree;
use jslint_syntax::globals::{Environment, Globals, SourceType};
use jslint_syntax::paths::CodePath;
use jslint_syntax::scopes::{Scope, ScopeKind};
use jslint_tree::NodeId;
use jslint_tree::Tag;
use jslint_tree::{Kind, Name, Span, SymbolId};
use rustc_hash::{FxHashMap, FxHashSet};
use std::any::{Any, TypeId};
use std::cell::OnceCell;
use std::cell::{Cell, RefCell};
use std::hash::Hash;
use std::rc::Rc;

/// Which fixes a run has a use for. The others are not built.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum FixesWanted {
    None,
    /// Those that `--fix` or `--fix-unsafe` may apply.
    Automatic,
    #[default]
    All,
}

/// The question, the node that it is about, and its variant.
type CacheKey = (TypeId, NodeId, usize);

/// What a rule is given. For a rule that needs types, it dereferences to the model's questions.
pub struct Context<'p> {
    pub source: Source<'p>,
    pub(crate) job: Job<'p>,
    pub(crate) model: Option<Model<'p>>,
    pub(crate) globals: OnceCell<Globals>,
    pub(crate) estree: OnceCell<Estree<'p>>,
    pub(crate) rule: Cell<&'static str>,
    pub(crate) findings: RefCell<Vec<Finding>>,
    pub(crate) undefined_types: RefCell<Vec<Name>>,
    pub(crate) missing_packages: RefCell<Vec<Name>>,
    pub(crate) seen: RefCell<FxHashSet<(&'static str, Name, SymbolId)>>,
    pub(crate) cache: RefCell<FxHashMap<CacheKey, Rc<dyn Any>>>,
}

impl<'p> std::ops::Deref for Context<'p> {
    type Target = Model<'p>;

    fn deref(&self) -> &Model<'p> {
        self.model.as_ref().expect("a rule that asks for types says so in its `Meta`")
    }
}

impl<'p> Context<'p> {
    pub fn report(&self, place: impl Into<Span>, message: impl Into<String>) -> Report<'_, 'p> {
        let finding =
            Finding { rule: Some(self.rule.get()), span: place.into(), message: message.into(), ..Finding::default() };
        Report { cx: self, finding }
    }

    /// Works something out once for a node of this file, so that a rule that asks for each use stays linear. The type of
    /// the first argument, such as a function, names the question, and `variant` tells several of its kind apart.
    pub fn once<Answer: 'static, Question: 'static>(
        &self,
        _: Question,
        (node, variant): (Node, usize),
        work_out: impl FnOnce() -> Answer,
    ) -> Rc<Answer> {
        let key = (TypeId::of::<Question>(), node.id, variant);
        let known = self.cache.borrow().get(&key).cloned().and_then(|answer| answer.downcast().ok());
        known.unwrap_or_else(|| {
            let answer = Rc::new(work_out());
            self.cache.borrow_mut().insert(key, answer.clone());
            answer
        })
    }

    /// The nodes of this file by a key, built on the first call. `key_of` tells one index from another.
    pub fn index<Key, KeyOf>(&self, key_of: KeyOf) -> Rc<FxHashMap<Key, Vec<NodeId>>>
    where
        Key: Hash + Eq + 'static,
        KeyOf: Fn(Node) -> Option<Key> + Copy + 'static,
    {
        self.once(key_of, (self.source.root(), 0), || {
            let mut index = FxHashMap::<Key, Vec<NodeId>>::default();
            for node in self.source.nodes() {
                key_of(node).into_iter().for_each(|key| index.entry(key).or_default().push(node.id));
            }
            index
        })
    }

    /// True the first time that this rule asks about a name in this file.
    pub fn is_first_time(&self, name: Node) -> bool {
        let Kind::Ident { name, symbol, .. } = name.kind() else { return true };
        self.seen.borrow_mut().insert((self.rule.get(), name, symbol))
    }

    /// Counts a JSDoc type name that means nothing, where that is no finding but hides the type from every rule.
    pub fn note_undefined_type(&self, name: Name) {
        self.undefined_types.borrow_mut().push(name);
    }

    /// Counts an import that is no finding, since no package at all is installed.
    pub fn note_missing_package(&self, specifier: Name) {
        self.missing_packages.borrow_mut().push(specifier);
    }

    /// The other files, for a rule that says `Needs::MODULES`.
    pub fn modules(&self) -> Modules<'_, 'p> {
        Modules { workspace: self.job.workspace, shared: &self.job.shared }
    }

    /// For the crates that write a type down. Like `types`, it is there only under `useTypes`.
    pub fn model_host(&self) -> Option<(jslint_model::ModelHost<'p>, &'p jslint_project::File)> {
        Some((self.job.host.filter(|_| self.job.environment.uses_types)?, self.job.file))
    }

    /// Whether the compiler may take types from this file's JSDoc, so that a change to a tag can bring an error.
    pub fn compiler_reads_jsdoc(&self) -> bool {
        let asks = |&comment: &Span| self.text(comment).contains("@ts-check");
        let work_out = || {
            self.job.workspace.project_of(self.job.file.whole.0).reads_jsdoc()
                || self.source.comments().iter().any(asks)
        };
        self.source.root().is_js()
            && *self.once(jslint_project::Project::reads_jsdoc, (self.source.root(), 0), work_out)
    }

    /// False in a project without `strictNullChecks`, whose annotations say nothing about `null` and `undefined`.
    pub fn types_tell_of_null(&self) -> bool {
        self.compiler_options().strict_null_checks()
    }

    pub fn text(&self, span: impl Into<Span>) -> &'p str {
        self.source.slice(span)
    }

    /// The model, for a rule that can do without it. It is there only under `useTypes`.
    pub fn types(&self) -> Option<Model<'p>> {
        self.model.filter(|_| self.job.environment.uses_types)
    }

    pub fn environment(&self) -> &Environment {
        &self.job.environment
    }

    /// Whether the findings have to be ESLint's, even where jslint knows better.
    pub fn follows_eslint(&self) -> bool {
        self.job.environment.in_eslint.is_some()
    }

    /// The names that the file's JSX uses without spelling them.
    pub fn jsx_names(&self) -> &[Name] {
        &self.job.jsx_names
    }

    pub fn source_type(&self) -> SourceType {
        self.job.source_type
    }

    /// Whether what a scope declares is global, as at the top of a script.
    pub fn is_global_scope(&self, scope: Scope) -> bool {
        scope.kind() == ScopeKind::Top && self.source_type() == SourceType::Script
    }

    pub fn is_strict(&self, scope: Scope) -> bool {
        scope.is_strict_by_code() || self.source_type() == SourceType::Module
    }

    /// The globals of the language, of the config and of this file's comments.
    pub fn globals(&self) -> &Globals {
        let Job { environment, source_type, reads_comments, .. } = &self.job;
        self.globals.get_or_init(|| Globals::of(self.source, environment.clone(), *source_type, *reads_comments))
    }

    /// Whether a name or a dotted name is this global, such as `Object.assign` or `globalThis.Object.assign`.
    pub fn means_global(&self, node: Node, path: &str) -> bool {
        let root = || std::iter::successors(Some(node.bare()), |inner| Some(inner.object()?.bare())).last()?.name();
        crate::constants::is_global_path(node, path) && root().is_some_and(|root| self.has_global(root))
    }

    /// Like `means_global`, for a plain name alone.
    pub fn is_global_name(&self, node: Node, name: &str) -> bool {
        node.bare().is(jslint_tree::Tag::Ident) && self.means_global(node, name)
    }

    /// With no `env`, any name may be a global.
    pub fn has_global(&self, name: Name) -> bool {
        let access = self.globals().access(name);
        access.map_or(self.environment().sets.is_none(), |access| access != jslint_syntax::globals::Access::Off)
    }

    /// Whether the file has decorators that turn the types of what they decorate into values.
    pub fn emits_type_metadata(&self) -> bool {
        self.job.emits_type_metadata
    }

    /// The file as selectors see it.
    pub fn estree(&self) -> &Estree<'p> {
        self.estree.get_or_init(|| Estree::of(self.source, self.source_type() == SourceType::Module))
    }

    /// The ways through a function, the file or a field's value, by syntax alone.
    pub fn path_of(&self, owner: Node<'p>) -> Rc<CodePath> {
        self.once(CodePath::owner_of, (owner, 0), || CodePath::of(owner, &|_| false))
    }

    /// Like `path_of`. Under `useTypes`, a call that returns `never` ends a path, and an exhaustive `switch` always
    /// matches.
    pub fn path_with_types(&self, owner: Node<'p>) -> Rc<CodePath> {
        let Some(model) = self.types() else { return self.path_of(owner) };
        let never_ends = |statement: Node<'p>| match statement.plain() {
            View::Statement { expression, .. } => {
                matches!(expression.tag(), Tag::Call | Tag::Await) && model.type_of(expression).is(TypeFlags::NEVER)
            }
            _ => model.is_exhaustive(statement),
        };
        self.once(CodePath::owner_of, (owner, 1), || CodePath::of(owner, &never_ends))
    }
}

/// A finding that can still be added to. It is filed when it goes out of scope.
pub struct Report<'a, 'p> {
    cx: &'a Context<'p>,
    finding: Finding,
}

impl<'p> Report<'_, 'p> {
    pub fn help(mut self, text: impl Into<String>) -> Self {
        self.finding.help = Some(text.into());
        self
    }

    /// Names the code that is at fault, where other rules can see the same fault.
    pub fn blames(mut self, span: impl Into<Option<Span>>, insight: Insight) -> Self {
        self.finding.blame = span.into().map(|span| Blame { span, insight });
        self
    }

    /// Lists the members that are missing, so that a baseline can tell a new one.
    pub fn members(mut self, members: impl IntoIterator<Item = impl ToString>) -> Self {
        self.finding.members = members.into_iter().map(|member| member.to_string()).collect();
        self
    }

    /// Drops the finding where types show that it is none. A comment that disables it still counts as used.
    pub fn excused_if(mut self, is_excused: impl FnOnce() -> bool) -> Self {
        self.finding.is_excused = self.cx.types().is_some() && is_excused();
        self
    }

    /// Makes it a warning under `recommended`.
    pub fn minor_if(mut self, is_minor: bool) -> Self {
        self.finding.is_minor = is_minor;
        self
    }

    /// Points at a second place, if there is one apart from the first.
    pub fn origin(mut self, node: Option<Node<'p>>, text: impl Into<String>) -> Self {
        let is_apart = |node: &Node| node.file().id != self.cx.job.file.id || !self.finding.span.contains(node.span());
        // In an editor, a model may still hold what an earlier text of this file has added to another module.
        let own = self.cx.job.file;
        let is_current = |node: &Node| node.file().id == own.id || node.file().whole.0 != own.whole.0;
        self.finding.origin = node.filter(is_apart).filter(is_current).map(|node| {
            let ((file, offset), span) = (node.file().whole, node.span());
            Origin { file, span: Span::new(offset + span.start, offset + span.end), text: text.into() }
        });
        self
    }

    /// Adds the rule's fix, with the grade that it earns in this place. `build` runs only if the run has a use for it.
    pub fn fix<R: Into<Option<Rewrite>>>(
        mut self,
        title: impl Into<String>,
        build: impl FnOnce() -> (Safety, R),
    ) -> Self {
        if self.cx.job.fixes_wanted >= FixesWanted::Automatic {
            let (safety, rewrite) = build();
            self.finding
                .fixes
                .extend(rewrite.into().and_then(|rewrite| rewrite.into_fix(self.cx, safety, title.into())));
        }
        self
    }

    /// Adds the fix that gives the file a byte order mark, or takes that away.
    pub fn fix_byte_order_mark(mut self, title: &str) -> Self {
        let no_edit = Fix::foreign(Safety::Safe, title, crate::Edit::insert(0, ""));
        self.finding.fixes.push(Fix { is_foreign: false, toggles_mark: true, ..no_edit });
        self
    }

    /// Adds something that a person might want, and that is never applied unasked.
    pub fn suggest<R: Into<Option<Rewrite>>>(mut self, title: impl Into<String>, build: impl FnOnce() -> R) -> Self {
        if self.cx.job.fixes_wanted == FixesWanted::All {
            let fix = build().into().and_then(|rewrite| rewrite.into_fix(self.cx, Safety::Suggestion, title.into()));
            self.finding.fixes.extend(fix.map(|fix| Fix { is_alternative: true, ..fix }));
        }
        self
    }
}

impl Drop for Report<'_, '_> {
    fn drop(&mut self) {
        self.cx.findings.borrow_mut().push(std::mem::take(&mut self.finding));
    }
}
