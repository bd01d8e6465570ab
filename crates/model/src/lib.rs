//! The type model: the TypeScript compiler's answers, computed only when a rule asks.
//!
//! [`Model`] is the front door. Its questions take nodes, and its answers are handles ([`Type`], [`Signature`],
//! [`Property`], [`Symbol`], [`MapGet`]) that can be asked further. The checker behind them is private.

mod api;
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

pub use api::compiler_view::CompilerView;
pub use api::host::ModelHost;
pub use api::maps::MapGet;
pub use api::model::{Builtin, Model};
pub use api::properties::Property;
pub use api::relations::Answer;
pub use api::signatures::{Guard, Signature};
pub use api::spelling::Layer;
pub use api::symbols::Symbol;
pub use api::types::{TupleElement, Type, Value};
pub use node::history::Outcome;
pub use node::inside;
pub use node::view::View;
pub use node::{Node, Nodes};
pub use query::sameness::Effects;
pub use types::Slot;
pub use types::flags::TypeFlags;
pub use types::reason::Reason;

pub use api::structure::IndexSignature;
