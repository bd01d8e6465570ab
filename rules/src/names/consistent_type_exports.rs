use jslint_lint::{Context, Edit, Meta, Preset, Rewrite, Rule, Safety};
use jslint_model::{Node, Symbol};
use jslint_summary::SymbolFlags;
use jslint_tree::{Flags, Kind, Tag, known};
use schemars::JsonSchema;
use serde::Deserialize;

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
    /// Where values are exported too, suggest `type` before each name.
    fix_mixed_exports_with_inline_type_specifier: bool,
}

impl Rule for ConsistentTypeExports {
    const META: Meta = Meta::new("consistent-type-exports", Preset::All, DOCS)
        .fix(Safety::Suggestion)
        .counterparts(&["@typescript-eslint/consistent-type-exports"]);
    const NODES: &[Tag] = &[Tag::Export, Tag::ExportAll];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.is_js() || node.has(Flags::TYPE_ONLY) {
            return;
        }
        let specifiers: Vec<_> = if let Kind::Export { specifiers, .. } = node.kind() {
            node.list(specifiers).iter().collect()
        } else {
            Vec::new()
        };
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
        let mark = |offset| Edit::insert(offset, "type ");
        let edits: Vec<_> = match types.len() == specifiers.len() || types.is_empty() {
            true => vec![Edit::insert(node.span().start + "export".len() as u32, " type")],
            false => types
                .iter()
                .filter(|_| self.fix_mixed_exports_with_inline_type_specifier)
                .map(|specifier| mark(specifier.span().start))
                .collect(),
        };
        cx.report(node.span(), "This exports types as if they were values. Use `export type`.").fix(
            Safety::Suggestion,
            "Add `type`",
            Rewrite::within(node, edits),
        );
    }
}

fn exported_symbol<'p>(specifier: Node<'p>, cx: &Context<'p>) -> Option<Symbol<'p>> {
    let Kind::ExportSpecifier { local, .. } = specifier.kind() else { return None };
    cx.symbol_at(if matches!(specifier.at(local).kind(), Kind::Ident { .. }) { specifier.at(local) } else { specifier })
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
    let (Kind::Export { source, .. } | Kind::ExportAll { source }) = node.kind() else { return false };
    let is_star = |specifier: &Node| specifier.any_within(&mut |part| part.name() == Some(known::STAR));
    let is_whole = matches!(node.kind(), Kind::ExportAll { .. }) || specifiers.iter().any(is_star);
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
fn is_passed_as_type<'p>(module: Symbol<'p>, name: jslint_tree::Name, cx: &Context<'p>) -> bool {
    let statements = module.declarations().iter().flat_map(|file| file.items().iter());
    let passes_it = |statement: &Node<'p>| {
        let Kind::ExportAll { source } = statement.kind() else { return false };
        cx.module(*statement, source).is_some_and(|inner| inner.export(name).is_some())
    };
    statements.filter(passes_it).map(|statement| statement.has(Flags::TYPE_ONLY)).reduce(|all, next| all && next)
        == Some(true)
}
