//! Imports that nothing uses.

use jslint_lint::source::find_token;
use jslint_lint::{Context, Edit, Rewrite};
use jslint_model::Node;
use jslint_tree::{Kind, Span};

/// Whether JSX in the file may be compiled to calls of this name.
pub fn is_implied_by_jsx(binding: Node, cx: &Context) -> bool {
    let factory = binding.file.pragma("@jsx").or(cx.compiler_options().jsx_factory.as_deref()).unwrap_or("React");
    binding.file.has_jsx
        && [factory, binding.file.pragma("@jsxFrag").unwrap_or("Fragment")]
            .iter()
            .any(|name| name.split('.').next() == Some(binding.text()))
}

/// Removes one name from the braces of an import. The statement stays, since loading the module may do something.
pub fn removal(specifier: Node) -> Option<Rewrite> {
    let statement = specifier.parent();
    let Kind::Import { specifiers, .. } = statement.kind() else { return None };
    let open = find_token(statement.file, Span::new(statement.span().start, specifier.span().start), "{")?;
    let mut named = statement.list(specifiers).iter().filter(|other| other.span().start > open.start);
    let next = named.clone().find(|other| other.span().start > specifier.span().start);
    let previous = named.rfind(|other| other.span().start < specifier.span().start);
    let span = next
        .map(|next| Span::new(specifier.span().start, next.span().start))
        .or(previous.map(|previous| Span::new(previous.span().end, specifier.span().end)))?;
    Some(Rewrite::within(statement, [Edit::delete(span)]))
}
