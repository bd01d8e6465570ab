//! Doc comments as their readers see them: lines, and the tags that start a line.
//!
//! `jslint-jsdoc` reads a comment as the compiler does, for its types. The rules that judge a comment as documentation
//! need its layout and all its tags, in TypeScript too, and find the code that it describes as ESLint's plugin does.

mod attachment;
mod block;
mod comment_tree;
mod contexts;
mod edits;
mod lines;
pub mod params;
pub mod settings;
mod tags;
mod types;
pub mod vocabulary;

pub mod prelude {
    pub use crate::attachment::Subject;
    pub use crate::block::{Block, all_blocks, blocks, is_in_ignored_block};
    pub use crate::contexts::{Contexts, Details, Documented, documented};
    pub use crate::lines::Line;
    pub use crate::settings::{Mode, Settings};
    pub use crate::tags::BlockTag;
    pub use crate::types::{DocType, Part};
}
