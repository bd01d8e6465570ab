use crate::{Blame, Finding, Fix, Insight, Origin, Rewrite, Safety};
use jslint_model::{Model, Node};
use jslint_project::File;
use jslint_tree::NodeId;
use jslint_tree::{Kind, Name, Span, SymbolId};
use rustc_hash::{FxHashMap, FxHashSet};
use std::any::{Any, TypeId};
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

/// What a rule is given. It dereferences to the model's questions.
pub struct Context<'p> {
    pub(crate) model: Model<'p>,
    pub file: &'p File,

    pub(crate) fixes_wanted: FixesWanted,
    pub(crate) rule: Cell<&'static str>,
    pub(crate) findings: RefCell<Vec<Finding>>,
    pub(crate) undefined_types: RefCell<Vec<Name>>,
    pub(crate) seen: RefCell<FxHashSet<(&'static str, Name, SymbolId)>>,
    pub(crate) cache: RefCell<FxHashMap<CacheKey, Rc<dyn Any>>>,
}

impl<'p> std::ops::Deref for Context<'p> {
    type Target = Model<'p>;

    fn deref(&self) -> &Model<'p> {
        &self.model
    }
}

impl<'p> Context<'p> {
    pub fn report(&self, span: Span, message: impl Into<String>) -> Report<'_, 'p> {
        let finding = Finding { rule: Some(self.rule.get()), span, message: message.into(), ..Finding::default() };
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
        self.once(key_of, (Node::root(self.file), 0), || {
            let mut index = FxHashMap::<Key, Vec<NodeId>>::default();
            for id in self.file.nodes() {
                key_of(Node { file: self.file, id }).into_iter().for_each(|key| index.entry(key).or_default().push(id));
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

    /// False in a project without `strictNullChecks`, whose annotations say nothing about `null` and `undefined`.
    pub fn types_tell_of_null(&self) -> bool {
        self.compiler_options().strict_null_checks()
    }

    pub fn text(&self, span: Span) -> &'p str {
        span.text(&self.file.text)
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

    /// Makes it a warning under `recommended`.
    pub fn minor_if(mut self, is_minor: bool) -> Self {
        self.finding.is_minor = is_minor;
        self
    }

    /// Points at a second place, if there is one apart from the first.
    pub fn origin(mut self, node: Option<Node<'p>>, text: impl Into<String>) -> Self {
        let is_apart = |node: &Node| node.file.id != self.cx.file.id || !self.finding.span.contains(node.span());
        self.finding.origin = node.filter(is_apart).map(|node| {
            let ((file, offset), span) = (node.file.whole, node.span());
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
        if self.cx.fixes_wanted >= FixesWanted::Automatic {
            let (safety, rewrite) = build();
            self.finding
                .fixes
                .extend(rewrite.into().and_then(|rewrite| rewrite.into_fix(self.cx, safety, title.into())));
        }
        self
    }

    /// Adds something that a person might want, and that is never applied unasked.
    pub fn suggest<R: Into<Option<Rewrite>>>(mut self, title: impl Into<String>, build: impl FnOnce() -> R) -> Self {
        if self.cx.fixes_wanted == FixesWanted::All {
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
