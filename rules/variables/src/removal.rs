//! Takes the declaration of an unused name away.

use jslint_lint::prelude::*;

/// `None` where that would drop something that runs, or move the names after it.
pub fn removal(binding: Node) -> Option<Rewrite> {
    let declaration = binding.parent();
    let (holder, value) = (declaration.parent(), declaration.initializer().map(Node::bare));
    match declaration.view() {
        View::ImportSpecifier { .. } => from_import(declaration),
        View::Variable { .. } if holder.is(Tag::Variables) && holder.items().len() == 1 => {
            value.is_none_or(is_inert).then(|| Rewrite::remove_statement(holder))?
        }
        View::Variable { .. } if holder.is(Tag::Variables) && value.is_none_or(is_inert) => {
            from_list(declaration, holder.items())
        }
        View::Element { .. } if holder.is(Tag::ObjectPattern) || holder.items().last() == Some(declaration) => {
            // Without it, a rest beside it would gain the property.
            let changes_rest = holder.items().last().is_some_and(|last| last != declaration && last.has(Flags::REST));
            (!changes_rest).then(|| from_list(declaration, holder.items()))?
        }
        // In a signature with no body, a parameter is there for the callers.
        View::Param { .. } if holder.body().is_some() && holder.params().last() == Some(declaration) => {
            from_list(declaration, holder.params())
        }
        View::Function { .. } | View::Class { .. } | View::Interface { .. } | View::TypeAlias { .. } => {
            Rewrite::remove_statement(declaration)
        }
        _ => None,
    }
}

fn is_inert(value: Node) -> bool {
    Constant::of(value).is_some() || matches!(value.tag(), Tag::Function | Tag::Ident | Tag::Regex)
}

/// With the comma before or after it.
fn from_list(item: Node, list: Nodes) -> Option<Rewrite> {
    let (position, source) = (list.position(item)?, item.source());
    // The text is read here, since asking for a token would have the whole file scanned again.
    let rest = source.text()[item.span().end as usize..].trim_start();
    let after_comma = (source.text().len() - rest.len() + 1) as u32;
    let edit = match (position.checked_sub(1).and_then(|before| list.get(before)), list.get(position + 1)) {
        (_, Some(next)) => Edit::delete(Span::new(item.span().start, next.span().start)),
        (Some(before), None) => Edit::delete(source.find_token(before.span().until(item), ",")?.through(item)),
        // `value => 1` needs parentheses without its parameter.
        (None, None) if rest.starts_with("=>") => Edit::replace(item.span(), "()"),
        (None, None) if rest.starts_with(',') => Edit::delete(Span::new(item.span().start, after_comma)),
        (None, None) => Edit::delete(item.span()),
    };
    Some(Rewrite::remove(item, [edit]))
}

/// Removes one name from an import. The statement stays, since loading the module may do something, unless it imports
/// only types.
fn from_import(specifier: Node) -> Option<Rewrite> {
    let statement = specifier.parent();
    let View::Import { specifiers: all, .. } = statement.view() else { return None };
    let position = all.position(specifier)?;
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
