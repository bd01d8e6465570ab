//! Imports that nothing uses.

use jslint_lint::prelude::*;

/// Whether JSX in the file may be compiled to calls of this name.
pub fn is_implied_by_jsx(binding: Node, cx: &Context) -> bool {
    let (file, options) = (binding.source(), cx.compiler_options());
    if !file.has_jsx() {
        return false;
    }
    let factory = file.pragma("@jsx").or(options.jsx_factory.as_deref()).unwrap_or("React");
    let fragment = file.pragma("@jsxFrag").or(options.jsx_fragment_factory.as_deref()).unwrap_or("Fragment");
    [factory, fragment].iter().any(|name| name.split('.').next() == Some(binding.text()))
}

/// Removes one name from an import. The statement stays, since loading the module may do something, unless it imports
/// only types.
pub fn removal(specifier: Node) -> Option<Rewrite> {
    let statement = specifier.parent();
    let View::Import { specifiers, .. } = statement.view() else { return None };
    let (all, position) = (specifiers, specifiers.position(specifier)?);
    let is_alike = |other: &Node| other.has(Flags::BRACED) == specifier.has(Flags::BRACED);
    let previous = position.checked_sub(1).and_then(|before| all.get(before));
    let span = match (previous, all.get(position + 1)) {
        (None, None) => return statement.has(Flags::TYPE_ONLY).then(|| Rewrite::remove_statement(statement))?,
        (_, Some(next)) if is_alike(&next) => Span::new(specifier.span().start, next.span().start),
        (Some(previous), _) if is_alike(&previous) => Span::new(previous.span().end, specifier.span().end),
        // `import unused, { kept } from`
        (None, Some(next)) => Span::new(
            specifier.span().start,
            statement.source().find_token(Span::new(specifier.span().end, next.span().start), "{")?.start,
        ),
        // `import kept, { unused } from`
        (Some(previous), _) => {
            let close = statement.source().find_token(Span::new(specifier.span().end, statement.span().end), "}")?;
            let braces = Rewrite::drop_modifier(statement, Flags::BRACED, []);
            return Some(
                Rewrite::remove(specifier, [Edit::delete(Span::new(previous.span().end, close.end))]).and(braces),
            );
        }
    };
    Some(Rewrite::remove(specifier, [Edit::delete(span)]))
}
