//! The checker's state, and its guards against cycles and runaway work.

use crate::expressions::contextual::Context;
use crate::flow::FlowState;
use crate::members::found::SpareTables;
use crate::members::signature::SignatureRef;
use crate::node::Node;
use crate::relate::Pair;
use crate::relate::variance::Variance;
use crate::store::{FileTable, Id, Memo, Pool, Stack, with_value};
use crate::symbols::SymbolRef;
use crate::types::{Intrinsics, Ty};
use bumpalo::Bump;
use jslint_project::{CompilerOptions, FileId, Program, Workspace};
use jslint_summary::Import;
use jslint_tree::{Name, NameSet, known};
use std::any::TypeId;
use std::cell::{Cell, OnceCell};

/// What is being worked out about something, for telling a cycle from a second question.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Purpose {
    Type,
    DeclaredType,
    AliasTarget,
    BaseTypes,
    BaseConstructor,
    Constraint,
    Default,
    Return,
    Members,
    Signatures,
    Indexes,
    Awaited,
    Iterated,
    IteratedAsync,
    Widened,
    Simplified,
    Keys,
    MappedKeys,
    Regular,
    Permissive,
    Restrictive,
    Typeof,
}

#[derive(Default)]
pub(crate) struct Tables<'p> {
    pub interned: Pool<Ty<'p>>,
    /// The union of a wide union and one other type.
    pub wide_unions: Memo<[Ty<'p>; 2], Ty<'p>>,
    pub unions: Pool<Ty<'p>>,
    pub subtype_unions: Memo<Ty<'p>, Ty<'p>>,

    pub shapes: Memo<u64, Ty<'p>>,
    /// Types that are derived from one other type.
    pub derived: Memo<(Ty<'p>, Purpose), Option<Ty<'p>>>,
    /// The type of an expression, a declaration or a type annotation.
    pub node_types: FileTable<Ty<'p>>,
    pub local_symbols: FileTable<SymbolRef<'p>>,
    pub node_symbols: Memo<Node<'p>, SymbolRef<'p>>,
    pub globals: Memo<Name, Option<SymbolRef<'p>>>,
    pub modules: Memo<(FileId, Import), Option<SymbolRef<'p>>>,
    pub imported: Memo<FileId, ()>,
    pub ambient_modules: Memo<Name, Option<SymbolRef<'p>>>,
    pub exports: Memo<(SymbolRef<'p>, Name), Option<SymbolRef<'p>>>,
    pub star_sources: Memo<(SymbolRef<'p>, Name), SymbolRef<'p>>,
    pub constants: Memo<Node<'p>, Option<Ty<'p>>>,
    pub accessors: Memo<Node<'p>, SymbolRef<'p>>,
    pub texts: Memo<(Ty<'p>, u32), &'p str>,
    pub symbol_keys: Memo<Name, Ty<'p>>,
    pub outer_params: Memo<Node<'p>, &'p [Ty<'p>]>,
    pub infer_params: Memo<Node<'p>, &'p [Ty<'p>]>,
    /// The address of something generic, the arguments given to it, and the result.
    pub instantiations: Pool<Id<'p, (u64, &'p [Ty<'p>], Ty<'p>)>>,
    pub signatures: Memo<Node<'p>, SignatureRef<'p>>,
    pub signature_instances: Pool<SignatureRef<'p>>,
    pub untyped_signatures: Memo<Ty<'p>, SignatureRef<'p>>,
    pub trial_orders: Memo<&'p [SignatureRef<'p>], &'p [SignatureRef<'p>]>,
    pub calls: Memo<Node<'p>, SignatureRef<'p>>,
    pub contextualized: Memo<Node<'p>, Option<SignatureRef<'p>>>,
    pub sensitive_literals: Memo<Node<'p>, bool>,
    pub contextual_this: Memo<Node<'p>, Ty<'p>>,
    /// `None` where the relation holds only because a type is not known.
    pub relations: Memo<Pair<'p>, Option<bool>>,
    /// What is left of a declared union once a type is assigned to it.
    pub assigned: Memo<(Ty<'p>, Ty<'p>), Ty<'p>>,
    pub alias_variances: Memo<SymbolRef<'p>, &'p [Variance]>,
    pub jsx_namespaces: Memo<FileId, Option<SymbolRef<'p>>>,
    pub discriminants: Memo<(Ty<'p>, Name), bool>,
    /// The contexts of the current file's literals and functions, as they are with no question open.
    pub settled_contexts: Memo<Node<'p>, Option<Ty<'p>>>,
    /// What a union expects of a callback with so many required parameters.
    pub callback_signatures: Memo<(Ty<'p>, usize), Option<SignatureRef<'p>>>,
    pub spare_tables: SpareTables<'p>,
    pub rules_answers: Memo<(Ty<'p>, TypeId, u32), bool>,
}

pub struct Checker<'p> {
    pub(crate) arena: &'p Bump,
    pub(crate) workspace: &'p Workspace,
    pub program: &'p Program,
    pub(crate) options: &'p CompilerOptions,
    pub types: Intrinsics<'p>,
    pub(crate) tables: Tables<'p>,
    /// Spares the table for the names that the model itself asks for, which have the lowest keys.
    pub(crate) known_globals: [Cell<Option<Option<SymbolRef<'p>>>>; known::COUNT],
    /// Any other name that a type lacks needs no look at `Object` and `Function`.
    pub(crate) implied_names: OnceCell<NameSet>,
    pub(crate) flow: FlowState<'p>,
    pub(crate) contexts: Stack<Context<'p>>,
    pub(crate) open_calls: Stack<Node<'p>>,
    pub(crate) open_reverse_maps: Stack<Ty<'p>>,
    pub(crate) next_id: Cell<u32>,
    open: Stack<(u64, Purpose)>,
    /// Questions below this position are hidden from the search for cycles.
    open_floor: Cell<usize>,
    /// The lowest open question that a cycle has led back to.
    cycle_start: Cell<usize>,
    pub(crate) instantiation_depth: Cell<u32>,
    pub(crate) constraint_depth: Cell<u32>,
    /// Whether the last pass over a call's arguments left out a generic function.
    pub(crate) skipped_generic: Cell<bool>,
    pub(crate) has_met_limit: Cell<bool>,
    /// How many comparisons have gone through a generic mapped type.
    pub(crate) indirect_uses: Cell<u32>,
    /// The work done for the current question from outside.
    pub(crate) steps: Cell<u32>,
    stack_base: usize,
}

/// The compiler's own limit is five million instantiations.
const MAX_STEPS: u32 = 1_000_000;
/// Each new question searches the open ones for a cycle.
const MAX_OPEN_QUESTIONS: usize = 4_000;

fn stack_position() -> usize {
    let marker = 0u8;
    std::ptr::from_ref(std::hint::black_box(&marker)) as usize
}

impl<'p> Checker<'p> {
    /// Needs a thread with [`jslint_summary::STACK_BYTES`] of stack.
    pub(crate) fn new(arena: &'p Bump, workspace: &'p Workspace, program: &'p Program) -> Checker<'p> {
        let next_id = Cell::new(0);
        let checker = Checker {
            arena,
            workspace,
            program,
            options: program.project.options(),
            types: Intrinsics::new(arena, &next_id),
            tables: Tables::default(),
            known_globals: [const { Cell::new(None) }; known::COUNT],
            implied_names: OnceCell::new(),
            flow: FlowState::default(),
            contexts: Stack::default(),
            open_calls: Stack::default(),
            open_reverse_maps: Stack::default(),
            next_id,
            open: Stack::default(),
            open_floor: Cell::new(0),
            cycle_start: Cell::new(usize::MAX),
            instantiation_depth: Cell::new(0),
            constraint_depth: Cell::new(0),
            skipped_generic: Cell::new(false),
            has_met_limit: Cell::new(false),
            indirect_uses: Cell::new(0),
            steps: Cell::new(0),
            stack_base: stack_position(),
        };
        checker.tables.unions.get_or(checker.types.boolean.members(), |_| false, || checker.types.boolean);
        checker.apply_augmentations();
        let implied_names = checker.list_implied_names();
        checker.implied_names.get_or_init(|| implied_names);
        checker
    }

    /// Starts a new question from outside, with a full budget.
    pub(crate) fn renew_budget(&self) {
        self.steps.set(0);
    }

    pub(crate) fn alloc<V>(&self, value: V) -> Id<'p, V> {
        Id(self.arena.alloc(value))
    }

    pub(crate) fn slice<V: Copy>(&self, values: &[V]) -> &'p [V] {
        match *values {
            [] => &[],
            [only] => std::slice::from_ref(self.arena.alloc(only)),
            _ => self.arena.alloc_slice_copy(values),
        }
    }

    pub(crate) fn is_stack_low(&self) -> bool {
        self.stack_base.abs_diff(stack_position()) > jslint_summary::STACK_BYTES / 4
    }

    /// Counts a step of work, and says whether the budget is spent.
    pub(crate) fn spend_step(&self) -> bool {
        self.steps.set(self.steps.get().saturating_add(1));
        let is_spent = self.steps.get() > MAX_STEPS;
        if is_spent {
            self.has_met_limit.set(true);
        }
        is_spent
    }

    /// Answers a question that may lead back to itself. Every question on such a cycle yields `None`.
    pub(crate) fn resolving<R>(&self, subject: u64, purpose: Purpose, compute: impl FnOnce() -> R) -> Option<R> {
        if let Some((position, _)) = self.open.find(self.open_floor.get(), |&open| open == (subject, purpose)) {
            self.cycle_start.set(self.cycle_start.get().min(position));
            return None;
        }
        if self.is_stack_low() || self.open.len() > MAX_OPEN_QUESTIONS {
            return None;
        }
        let (position, outer_cycle) = (self.open.len(), self.cycle_start.replace(usize::MAX));
        let result = self.open.with((subject, purpose), compute);
        let cycle = self.cycle_start.get();
        self.cycle_start.set(if cycle < position { outer_cycle.min(cycle) } else { outer_cycle });
        (cycle > position).then_some(result)
    }

    /// Like `resolving`, but only the question that is asked twice goes unanswered.
    pub(crate) fn unless_open<R>(&self, subject: u64, purpose: Purpose, compute: impl FnOnce() -> R) -> Option<R> {
        (!self.is_open(subject, purpose) && !self.is_stack_low()).then(|| self.open.with((subject, purpose), compute))
    }

    pub(crate) fn is_open(&self, subject: u64, purpose: Purpose) -> bool {
        self.open.find(self.open_floor.get(), |&open| open == (subject, purpose)).is_some()
    }

    /// Whether nothing is being worked out, so that no answer is provisional.
    pub(crate) fn is_idle(&self) -> bool {
        self.open.is_empty() && self.contexts.is_empty() && self.open_calls.is_empty()
    }

    /// Lets open questions be asked again: resolving a call settles the callbacks that they may wait on.
    pub(crate) fn with_fresh_questions<R>(&self, run: impl FnOnce() -> R) -> R {
        with_value(&self.open_floor, self.open.len(), run)
    }

    pub(crate) fn derived(&self, ty: Ty<'p>, purpose: Purpose, compute: impl FnOnce() -> Ty<'p>) -> Ty<'p> {
        self.tables.derived.get_or((ty, purpose), || Some(compute())).unwrap_or(ty)
    }
}
