use jslint_lint::prelude::*;

const DOCS: &str = r#"
Exporting a type without `type`.

A tool that sees one file at a time cannot tell that such an export must be dropped. `export type … from` no longer
loads the module, so the fix is a suggestion.

## Example

Reported:

```ts
interface Box { size: number }
export { Box };
```

Accepted:

```ts
interface Box { size: number }
export type { Box };
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ConsistentTypeExports {
    /// Where values are exported too, the fix puts `type` before each name, and makes no second statement.
    fix_mixed_exports_with_inline_type_specifier: bool,
}

impl Rule for ConsistentTypeExports {
    const META: Meta = Meta::typed("consistent-type-exports", DOCS)
        .fix(Safety::Safe)
        .counterparts(&["@typescript-eslint/consistent-type-exports"]);
    const NODES: &[Tag] = &[Tag::Export, Tag::ExportAll];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.is_js() || node.has(Flags::TYPE_ONLY) {
            return;
        }
        let specifiers: Vec<_> =
            if let View::Export { specifiers, .. } = node.view() { specifiers.iter().collect() } else { Vec::new() };
        let types: Vec<_> = specifiers
            .iter()
            .copied()
            .filter(|&specifier| {
                !specifier.has(Flags::TYPE_ONLY) && exported_symbol(specifier, cx).is_some_and(is_type)
            })
            .collect();
        if types.is_empty() && !exports_only_types(node, &specifiers, cx) {
            return;
        }
        let is_mixed = !types.is_empty() && specifiers.iter().any(|specifier| !types.contains(specifier));
        cx.report(node, "This exports types as if they were values. Use `export type`.").fix("Add `type`", || {
            match () {
                // `export *` loads its module, and `export type *` does not.
                _ if !is_mixed => (
                    if types.is_empty() { Safety::Unsafe } else { Safety::Safe },
                    Some(marked(node, "export".len(), " type")),
                ),
                _ if self.fix_mixed_exports_with_inline_type_specifier
                    || specifiers.iter().any(|it| it.has(Flags::TYPE_ONLY)) =>
                {
                    (Safety::Safe, types.iter().map(|&specifier| marked(specifier, 0, "type ")).reduce(Rewrite::and))
                }
                _ => (Safety::Safe, split_off(node, &specifiers, &types)),
            }
        });
    }
}

fn marked(node: Node, offset: usize, word: &str) -> Rewrite {
    Rewrite::add_modifier(node, Flags::TYPE_ONLY, [Edit::insert(node.span().start + offset as u32, word)])
}

/// Moves the types to a statement of their own, before this one.
fn split_off<'p>(statement: Node<'p>, all: &[Node<'p>], types: &[Node<'p>]) -> Option<Rewrite> {
    let (file, whole) = (statement.source(), statement.span());
    let close = file.find_token(Span::new(all.last()?.span().end, whole.end), "}")?;
    let names: Vec<_> = types.iter().map(|specifier| specifier.text()).collect();
    let (rest, gap) = (Span::new(close.end, whole.end).text(file.text()), file.line_end(whole.start));
    let added = format!("export type {{ {} }}{rest}{gap}{}", names.join(", "), file.indentation(whole.start));
    let last_kept = all.iter().rposition(|specifier| !types.contains(specifier))?;
    let removals = all.iter().enumerate().filter(|(_, specifier)| types.contains(specifier)).map(|(at, &specifier)| {
        let span = match at < last_kept {
            true => Span::new(specifier.span().start, all[at + 1].span().start),
            false => Span::new(all[at - 1].span().end, specifier.span().end),
        };
        Rewrite::remove(specifier, [Edit::delete(span)])
    });
    Some(removals.fold(Rewrite::extend(statement.parent(), [Edit::insert(whole.start, added)]), Rewrite::and))
}

fn exported_symbol<'p>(specifier: Node<'p>, cx: &Context<'p>) -> Option<Symbol<'p>> {
    let View::ExportSpecifier { local, .. } = specifier.view() else { return None };
    cx.symbol_at(if local.is(Tag::Ident) { local } else { specifier })
}

fn is_type(symbol: Symbol) -> bool {
    let is_marked =
        |declaration: &Node| declaration.has(Flags::TYPE_ONLY) || declaration.parent().has(Flags::TYPE_ONLY);
    let is_value = |link: Symbol| link.is(SymbolFlags::VALUE);
    symbol
        .alias_chain()
        .take_while(|&link| !is_value(link))
        .any(|link| link.declarations().iter().any(is_marked) || !link.is(SymbolFlags::ALIAS))
}

/// For `export *`, with or without a name.
fn exports_only_types<'p>(node: Node<'p>, specifiers: &[Node<'p>], cx: &Context<'p>) -> bool {
    let (View::Export { source, .. } | View::ExportAll { source, .. }) = node.view() else { return false };
    let is_star = |specifier: &Node| specifier.any_within(&mut |part| part.name() == Some(known::STAR));
    let is_whole = node.is(Tag::ExportAll) || specifiers.iter().any(is_star);
    let module = is_whole.then(|| cx.module(node, source)).flatten();
    module.and_then(|module| {
        Some(
            module
                .export_names()?
                .into_iter()
                .all(|name| module.export(name).is_some_and(is_type) || is_passed_as_type(module, name, cx)),
        )
    }) == Some(true)
}

/// Whether a module has a name only through `export type *`.
fn is_passed_as_type<'p>(module: Symbol<'p>, name: Name, cx: &Context<'p>) -> bool {
    let statements = module.declarations().iter().flat_map(|file| file.items().iter());
    let passes_it = |statement: &Node<'p>| {
        let View::ExportAll { source, .. } = statement.view() else { return false };
        cx.module(*statement, source).is_some_and(|inner| inner.export(name).is_some())
    };
    statements.filter(passes_it).map(|statement| statement.has(Flags::TYPE_ONLY)).reduce(|all, next| all && next)
        == Some(true)
}
