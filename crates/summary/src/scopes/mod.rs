//! Scopes as ESLint has them. `oxc_semantic` says what each name means, and this module keys that by our nodes.

mod build;
mod resolution;

pub(crate) use resolution::Resolution;

use jslint_tree::{Name, NodeId};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScopeKind {
    /// The globals in a script, and otherwise the file's own names.
    Top,
    /// Holds only the name of a function expression, around that function.
    FunctionName,
    /// The parameters and the body.
    Function,
    Block,
    Switch,
    /// The `let` or `const` in the head of a loop.
    Loop,
    /// Holds only the parameter. The body is a block inside it.
    Catch,
    With,
    Class,
    /// The value of a class's field.
    Field,
    StaticBlock,
    Namespace,
    Enum,
    /// The type parameters of a type, or the parameters of a signature in one.
    Type,
}

impl ScopeKind {
    /// Whether a `var` inside it stays inside it.
    pub fn holds_vars(self) -> bool {
        matches!(self, Self::Top | Self::Function | Self::Field | Self::StaticBlock | Self::Namespace)
    }
}

/// Scopes are listed outer first, so those inside one follow it directly.
#[derive(Debug)]
pub struct ScopeRecord {
    pub kind: ScopeKind,
    pub node: NodeId,
    /// The top scope is its own parent.
    pub parent: u32,
    /// The position after the last scope inside it.
    pub end: u32,
    /// Whether the code itself makes it strict. A config may call the whole file a module.
    pub is_strict: bool,
    pub variables: SmallVec<[u32; 4]>,
}

#[derive(Debug)]
pub struct VariableRecord {
    pub name: Name,
    pub scope: u32,
    /// Empty for `arguments`.
    pub bindings: SmallVec<[NodeId; 2]>,
    pub references: SmallVec<[u32; 4]>,
}

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Usage: u8 {
        const READ = 1;
        const WRITE = 1 << 1;
        /// With `WRITE`: a declaration gives the variable its value.
        const INITIAL = 1 << 2;
        /// It names a type, and not a value.
        const TYPE = 1 << 3;
    }
}

#[derive(Debug)]
pub struct ReferenceRecord {
    /// A name, or the binding of a declaration that has a value.
    pub node: NodeId,
    pub variable: Option<u32>,
    pub usage: Usage,
}

#[derive(Debug, Default)]
pub struct Scopes {
    pub scopes: Vec<ScopeRecord>,
    pub variables: Vec<VariableRecord>,
    /// In the order in which they are written.
    pub references: Vec<ReferenceRecord>,
    /// For each node, the scope that it stands in.
    scope_at: Vec<u32>,
    /// For each binding its variable, and for each name its reference.
    record_at: Vec<u32>,
    by_name: FxHashMap<(u32, Name), u32>,
}

const NO_RECORD: u32 = u32::MAX;

impl Scopes {
    pub fn scope_at(&self, node: NodeId) -> u32 {
        self.scope_at[node.index()]
    }

    /// The position of a binding's variable, or of a name's reference.
    pub fn record_at(&self, node: NodeId) -> Option<u32> {
        Some(self.record_at[node.index()]).filter(|&record| record != NO_RECORD)
    }

    pub fn own_variable(&self, scope: u32, name: Name) -> Option<u32> {
        self.by_name.get(&(scope, name)).copied()
    }

    /// A scope, and each around it.
    pub fn outwards(&self, scope: u32) -> impl Iterator<Item = u32> {
        std::iter::successors(Some(scope), |&inner| (inner != 0).then(|| self.scopes[inner as usize].parent))
    }

    pub fn look_up(&self, scope: u32, name: Name) -> Option<u32> {
        self.outwards(scope).find_map(|outer| self.own_variable(outer, name))
    }

    pub fn encloses(&self, outer: u32, inner: u32) -> bool {
        (outer..self.scopes[outer as usize].end).contains(&inner)
    }
}
