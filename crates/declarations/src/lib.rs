//! Writes the declaration file of a JavaScript file.
//!
//! What is annotated is printed as it was written, in TypeScript's syntax. The model is asked only for what is
//! inferred.

mod classes;
mod comments;
mod exports;
mod imports;
mod in_place;
mod inferred;
mod members;
mod module;
mod naming;
mod read_back;
mod signatures;
mod statements;
mod text;
mod writer;
mod written;

use jslint_model::inside::Inside;
use jslint_model::{ModelHost, Node};
use jslint_project::File;
use jslint_tree::Span;

pub use in_place::{spell_result, spell_type};
pub use read_back::{ReadBack, declaration_extension, holds_only_types, read_back};

pub struct Declarations {
    pub text: String,
    /// Offsets in `text`, each with the offset in the source that it stands for. In order.
    pub origins: Vec<(u32, u32)>,
    /// What had to be written as `any`. In order.
    pub gaps: Vec<Gap>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Gap {
    pub span: Span,
    /// The declaration, such as `Cart.total`.
    pub name: String,
    /// Completes "The type is not known because …".
    pub reason: String,
}

impl Declarations {
    /// The place in the source that the nearest name before an offset stands for.
    fn origin_of(&self, offset: u32) -> u32 {
        let before = self.origins.iter().take_while(|&&(at, _)| at <= offset).last();
        before.map_or(if self.origins.is_empty() { offset } else { 0 }, |&(_, origin)| origin)
    }
}

/// A TypeScript file must hold only types.
pub fn declare<'p>(host: ModelHost<'p>, file: &'p File) -> Declarations {
    if !Node::root(file).is_js() {
        return Declarations { text: file.text.replace("\r\n", "\n"), origins: Vec::new(), gaps: Vec::new() };
    }
    let mut writer = writer::Writer::new(host, file);
    let (text, origins) = text::take_marks(&writer.module());
    writer.gaps.sort();
    writer.gaps.dedup();
    Declarations { text, origins, gaps: writer.gaps }
}
