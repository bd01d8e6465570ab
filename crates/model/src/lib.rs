//! The type model: the TypeScript compiler's answers, computed only when a rule asks.
//!
//! A [`Checker`] serves one thread and one program. All that it creates lives in an arena and is compared by address.

mod calls;
mod checker;
mod declared;
mod expressions;
mod flow;
mod generics;
mod infer;
mod members;
mod node;
mod query;
mod relate;
mod store;
mod symbols;
mod types;

pub use bumpalo::Bump as Arena;
pub use checker::Checker;
pub use flow::facts::Facts;
pub use members::property::{Prop, PropFlags};
pub use members::signature::{Predicate, Sig};
pub use node::{Node, Nodes};
pub use query::map_proof::MapGet;
pub use symbols::Sym;
pub use types::{Data, Ty, TypeFlags};

/// What nearly every module of the checker needs.
mod prelude {
    pub(crate) use crate::checker::{Checker, Purpose};
    pub(crate) use crate::expressions::Mode;
    pub(crate) use crate::flow::facts::Facts;
    pub(crate) use crate::generics::instantiate::Mapper;
    pub(crate) use crate::members::property::{IndexInfo, Prop, PropFlags, Source};
    pub(crate) use crate::members::signature::{Predicate, Sig};
    pub(crate) use crate::node::{Node, Nodes};
    pub(crate) use crate::relate::Relation;
    pub(crate) use crate::symbols::Sym;
    pub(crate) use crate::types::{Data, Element, Shape, Slot, Ty, TypeFlags as T, Types};
    pub(crate) use jslint_summary::SymbolFlags as S;
    pub(crate) use jslint_tree::{BinaryOp, Flags, Form, Kind, Name, NodeId, UnaryOp, known};
    pub(crate) use smallvec::{SmallVec, smallvec};
    pub(crate) use std::cell::Cell;
}
