//! The flat syntax tree that JavaScript, TypeScript and JSDoc all lower to.

mod flags;
mod kind;
mod name;
mod operators;
mod tree;
mod words;

pub use flags::Flags;
pub use kind::{Children, Form, Keyword, Kind, Number, Tag};
pub use name::{Name, NameSet, known};
pub use operators::{AssignOp, BinaryOp, Precedence, UnaryOp, UpdateOp};
pub use tree::{FlowId, Head, HeadId, List, NodeId, Span, SymbolId, Tree};
pub use words::{is_word_byte, word_length};

/// The deepest nesting of syntax that is accepted, in code and in JSDoc types alike.
pub const MAX_NESTING: u32 = 5_000;
