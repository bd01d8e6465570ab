use jslint_tree::{FlowId, Name, NodeId, SymbolId};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

bitflags::bitflags! {
    /// What a name stands for. Declarations of one name in one scope merge their flags.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct SymbolFlags: u16 {
        const VARIABLE = 1;
        const FUNCTION = 1 << 1;
        const CLASS = 1 << 2;
        const INTERFACE = 1 << 3;
        const TYPE_ALIAS = 1 << 4;
        const TYPE_PARAM = 1 << 5;
        const ENUM = 1 << 6;
        const ENUM_MEMBER = 1 << 7;
        /// A module, or a namespace that holds a value.
        const VALUE_MODULE = 1 << 8;
        const TYPE_MODULE = 1 << 9;
        const ALIAS = 1 << 10;
        /// A member, or an export that is an expression.
        const PROPERTY = 1 << 11;
        /// With `VARIABLE`: declared by `const` or `using`.
        const CONST = 1 << 12;
        const PARAM = 1 << 13;
        /// With `VARIABLE`: declared by `var`.
        const HOISTED = 1 << 14;
        /// With `VARIABLE`: a component's parent, its markup or a `$:` statement assigns it.
        const SET_BY_FRAMEWORK = 1 << 15;

        const VALUE = Self::VARIABLE.bits() | Self::FUNCTION.bits() | Self::CLASS.bits() | Self::ENUM.bits()
            | Self::ENUM_MEMBER.bits() | Self::VALUE_MODULE.bits() | Self::PROPERTY.bits();
        const TYPE = Self::CLASS.bits() | Self::INTERFACE.bits() | Self::TYPE_ALIAS.bits() | Self::TYPE_PARAM.bits()
            | Self::ENUM.bits() | Self::ENUM_MEMBER.bits();
        const NAMESPACE = Self::VALUE_MODULE.bits() | Self::TYPE_MODULE.bits() | Self::ENUM.bits();
    }
}

#[derive(Debug, Default)]
pub struct Symbol {
    pub name: Name,
    pub flags: SymbolFlags,
    pub declarations: SmallVec<[NodeId; 4]>,
    /// The file, namespace or enum that exports it under its own name, through which it may merge.
    pub container: NodeId,
    /// Where its last reassignment ends: 0 for none, `u32::MAX` if another function assigns it.
    pub last_assignment: u32,
    /// Flow nodes before this one come before its declaration.
    pub flow_floor: FlowId,
    /// No flow node before this one bears on it.
    pub first_mention: Option<FlowId>,
    /// Whether anything but an assignment does.
    pub is_tested: bool,
}

impl Symbol {
    pub fn is_assigned(&self) -> bool {
        self.last_assignment != 0
    }

    pub fn is_assigned_in_closure(&self) -> bool {
        self.last_assignment == u32::MAX
    }
}

/// Something with exports.
#[derive(Debug, Default)]
pub struct Container {
    pub node: NodeId,
    /// In source order.
    pub exports: Vec<(Name, SymbolId)>,
    pub(crate) by_name: FxHashMap<Name, SymbolId>,
    /// The sources of its `export *` statements.
    pub stars: Vec<Name>,
}

impl Container {
    pub fn export(&self, name: Name) -> Option<SymbolId> {
        self.by_name.get(&name).copied()
    }

    pub(crate) fn add(&mut self, name: Name, symbol: SymbolId) {
        if self.by_name.insert(name, symbol).is_none() {
            self.exports.push((name, symbol));
        }
    }
}

/// Where an assignment puts a member.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// `F.x = …`
    Static,
    /// `this.x = …` or `F.prototype.x = …`
    Instance,
    /// `F.prototype = { … }`
    WholePrototype,
}

/// A member declared by an assignment, a bare `this.x;` or `Object.defineProperty`.
#[derive(Clone, Copy, Debug)]
pub struct Expando {
    /// `NONE` where the key is a name that has to be evaluated.
    pub name: Name,
    pub place: Place,
    pub node: NodeId,
}
