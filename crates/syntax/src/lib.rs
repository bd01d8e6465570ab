//! What a rule can ask without types: text, tokens, scopes, globals, constants, code paths, regular expressions and
//! ESTree selectors. Each is worked out when it is first asked for.

#![expect(clippy::wrong_self_convention, reason = "a node is `Copy`, which the lint cannot see from a trait")]

pub mod constants;
pub mod estree;
mod expressions;
mod functions;
pub mod globals;
pub mod js_regex;
pub mod literal;
pub mod paths;
pub mod platform;
pub mod regex;
pub mod scopes;
pub mod selector;
mod shapes;
mod source;
mod style;
mod tokens;
mod walk;
mod written;

pub use expressions::Expressions;
pub use functions::Functions;
pub use shapes::Shapes;
pub use source::{InSource, Source};
pub use tokens::{Token, Tokens};
pub use walk::{Step, Walk, Walks};
pub use written::Written;
