//! The parts of an import.

use jslint_lint::prelude::*;

/// The word `type` of an import or of one of its names, with the white space after it.
pub fn keyword_type_of(marked: Node) -> Span {
    let keyword = marked.source().find_token(marked, "type").unwrap_or(Span::at(marked.span().start));
    let rest = marked.source().slice(Span::new(keyword.end, marked.span().end));
    Span::new(keyword.start, marked.span().end - rest.trim_start().len() as u32)
}
