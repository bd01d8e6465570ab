//! All that a rule can reach, beside the modules of this crate.

pub use crate::options::OptionArray;
pub use crate::options::pattern::Pattern;
pub use crate::wording::{excerpt, listed};
pub use crate::{Code, Context, Definition, Edit, Family, Insight, Meta, Peer, Report, Rewrite, Rule, Safety, only};
pub use jslint_jsdoc::{DocTag, TagKind};
pub use jslint_model::{
    Answer, Builtin, Effects, MapGet, Model, Node, Nodes, Outcome, Property, Reason, Signature, Symbol, Type,
    TypeFlags, Value, View,
};
pub use jslint_project::Origin;
pub use jslint_summary::{Doc, Framework, Needs, SymbolFlags, TokenKind};
pub use jslint_syntax::constants::Constant;
pub use jslint_syntax::globals::{Access, Environment, SourceType};
pub use jslint_syntax::paths::CodePath;
pub use jslint_syntax::scopes::{InScope, Reference, Scope, ScopeKind, Variable};
pub use jslint_syntax::{Expressions, Functions, InSource, Shapes, Source, Step, Token, Tokens, Walks, Written};
pub use jslint_tree::{BinaryOp, Flags, Form, Keyword, Name, NodeId, Number, Span, Tag, UnaryOp, UpdateOp, known};
pub use schemars::JsonSchema;
pub use serde::{Deserialize, Serialize};
