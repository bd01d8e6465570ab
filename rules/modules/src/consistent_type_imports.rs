use crate::imports::keyword_type_of;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
An import that is used only in types and does not say `type`, or the other way round.

Under `emitDecoratorMetadata` a file with decorators is left alone, since their metadata turns types into values.

## Example

Reported:

```ts
import { Stats } from "node:fs"; export type Size = Stats["size"];
```

Accepted:

```ts
import type { Stats } from "node:fs"; export type Size = Stats["size"];
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ConsistentTypeImports {
    /// `type-imports`, or `no-type-imports`.
    prefer: Prefer,
    /// `separate-type-imports` writes `import type`, and `inline-type-imports` writes `type` before each name.
    fix_style: FixStyle,
    /// Report `import("…")` in a type.
    disallow_type_annotations: bool,
}

impl Default for ConsistentTypeImports {
    fn default() -> Self {
        ConsistentTypeImports {
            prefer: Prefer::default(),
            fix_style: FixStyle::default(),
            disallow_type_annotations: true,
        }
    }
}

impl Rule for ConsistentTypeImports {
    const META: Meta =
        Meta::untyped("consistent-type-imports", Peer::TypeScript, DOCS).needs(Needs::SCOPES).fix(Safety::Unsafe);
    const NODES: &[Tag] = &[Tag::Import, Tag::ImportType];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.is(Tag::ImportType) {
            if self.disallow_type_annotations {
                cx.report(node, "Import this type at the top of the file.");
            }
            return;
        }
        if self.prefer == Prefer::NoTypeImports {
            for marked in [node]
                .into_iter()
                .chain(node.items().iter())
                .filter(|it| it.has(Flags::TYPE_ONLY) && (*it == node || !node.has(Flags::TYPE_ONLY)))
            {
                cx.report(marked, "The config forbids `type` in an import.").fix("Remove it", || {
                    (Safety::Unsafe, Rewrite::rebuild(node, [], [Edit::delete(keyword_type_of(marked))]))
                });
            }
            return;
        }
        let has_attributes = matches!(node.view(), View::Import { attributes, .. } if !attributes.is_empty());
        if node.is_js() || node.has(Flags::TYPE_ONLY) || has_attributes {
            return;
        }
        let of_types: Vec<_> =
            node.items().iter().filter(|&it| !it.has(Flags::TYPE_ONLY) && is_only_a_type(it, cx)).collect();
        if of_types.is_empty() || cx.emits_type_metadata() {
            return;
        }
        let names: Vec<_> = of_types.iter().filter_map(|it| Some(format!("`{}`", it.name_node()?.text()))).collect();
        let run = of_types[0].span().through(of_types[of_types.len() - 1]);
        let values = node.items().iter().filter(|it| !of_types.contains(it) && !it.has(Flags::TYPE_ONLY));
        let is_apart = values.clone().next().is_some() && values.clone().all(|it| !run.contains(it.span()));
        let place = if is_apart { run } else { node.span() };
        cx.report(place, format!("Only types use {}.", listed(&names)))
            .fix("Import with `type`", || (Safety::Unsafe, self.with_type(node, &of_types)));
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Prefer {
    #[default]
    TypeImports,
    NoTypeImports,
}
#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum FixStyle {
    #[default]
    SeparateTypeImports,
    InlineTypeImports,
}

fn is_only_a_type(specifier: Node, cx: &Context) -> bool {
    let Some(variable) = specifier.name_node().and_then(InScope::variable) else { return false };
    let is_type = |used: Reference| {
        let (name, outer) = (used.node(), used.node().ancestors().find(|it| !it.is(Tag::Member)));
        match outer.map(Node::tag) {
            Some(Tag::ExportSpecifier) => {
                name.parent().has(Flags::TYPE_ONLY) || name.parent().parent().has(Flags::TYPE_ONLY)
            }
            Some(Tag::ExportValue | Tag::ImportEquals) => false,
            Some(Tag::ComputedKey) => {
                outer.is_some_and(|key| matches!(key.parent().parent().tag(), Tag::Interface | Tag::TypeLiteral))
            }
            _ => used.is_type() || name.is_in_type(),
        }
    };
    let is_in_markup = cx.jsx_names().contains(&variable.name())
        || (cx.source.framework().is_some() && variable.is_used_outside_code());
    variable.references().len() > 0 && !is_in_markup && variable.references().all(is_type)
}

impl ConsistentTypeImports {
    fn with_type<'p>(&self, import: Node<'p>, of_types: &[Node<'p>]) -> Option<Rewrite> {
        let (named, others): (Vec<_>, Vec<_>) = import.items().iter().partition(|it| it.has(Flags::BRACED));
        let is_inline = self.fix_style == FixStyle::InlineTypeImports;
        let is_all_types = import.items().iter().all(|it| of_types.contains(&it) || it.has(Flags::TYPE_ONLY));
        let (types_in_braces, other_types): (Vec<Node>, Vec<Node>) =
            of_types.iter().partition(|it| it.has(Flags::BRACED));
        let mut edits = Vec::new();
        let mut moved = if is_inline { other_types } else { of_types.to_vec() };
        if is_inline {
            edits.extend(types_in_braces.iter().map(|it| Edit::insert(it.span().start, "type ")));
        }
        // What stays of an import of types alone is one clause, with `type` before it.
        if is_all_types && (!is_inline || named.is_empty()) {
            let staying = others.last().map_or(&named[..], std::slice::from_ref);
            moved = import.items().iter().filter(|it| !staying.contains(it)).collect();
            edits.extend(
                staying.iter().filter(|it| it.has(Flags::TYPE_ONLY)).map(|&it| Edit::delete(keyword_type_of(it))),
            );
            edits.push(Edit::insert(import.first_token().span.end, " type"));
        }
        edits.extend(removals(import, &moved));
        Some(into_type_imports(import, &moved)?.and(Rewrite::rebuild(import, [], edits)))
    }
}

/// Adds the names to an `import type` of the same module, or else writes new ones before the import.
fn into_type_imports(import: Node, moved: &[Node]) -> Option<Rewrite> {
    let (source, module) = (import.source(), import.source().slice(import.module_span()?));
    let (named, others): (Vec<Node>, Vec<Node>) = moved.iter().partition(|it| it.has(Flags::BRACED));
    let unmarked = |it: &Node| {
        if it.has(Flags::TYPE_ONLY) {
            source.slice(Span::new(keyword_type_of(*it).end, it.span().end))
        } else {
            source.slice(*it)
        }
    };
    let names = named.iter().map(unmarked).collect::<Vec<_>>().join(", ");
    let takes_names = |it: &Node| {
        it.is(Tag::Import)
            && it.has(Flags::TYPE_ONLY)
            && it.has(Flags::BRACED)
            && it.module_span().is_some_and(|it| source.slice(it) == module)
    };
    let last_name =
        import.parent().statements().filter(takes_names).find_map(|it| it.items().last()).filter(|_| !named.is_empty());

    let braces = (!named.is_empty() && last_name.is_none()).then(|| format!("{{ {names} }}"));
    let end = if import.text().ends_with(';') { ";" } else { "" };
    let line_break = format!("{}{}", source.line_end(import.span().end), source.indentation(import.span().start));
    let clauses = braces.into_iter().chain(others.iter().map(|it| it.text().to_owned()));
    let lines: String = clauses.map(|clause| format!("import type {clause} from {module}{end}{line_break}")).collect();
    let new = Rewrite::of_spelling((!lines.is_empty()).then(|| Edit::insert(import.span().start, lines)));
    Some(last_name.into_iter().fold(new, |new, last| {
        new.and(Rewrite::extend(last.parent(), [Edit::insert(last.span().end, format!(", {names}"))]))
    }))
}

/// Takes names out with their commas, and the braces too if none is left in them.
fn removals<'p>(import: Node<'p>, moved: &[Node<'p>]) -> Vec<Edit> {
    let all: Vec<_> = import.items().iter().collect();
    let keeps_braces = all.iter().any(|it| it.has(Flags::BRACED) && !moved.contains(it));
    let runs =
        all.chunk_by(|a, b| moved.contains(a) == moved.contains(b) && a.has(Flags::BRACED) == b.has(Flags::BRACED));
    let removal = |run: &[Node]| {
        let (first, last) = (run[0], run[run.len() - 1]);
        let (before, after) = (first.token_before(), last.token_after());
        Edit::delete(match first.has(Flags::BRACED) && !keeps_braces {
            true => {
                let close = if after.is(",") { import.source().token_after(after.span.end) } else { after };
                import.source().token_before(before.span.start).span.through(close)
            }
            false if before.is(",") && all.last() == Some(&last) => before.span.through(last),
            false => Span::new(first.span().start, import.source().token_after(after.span.end).span.start),
        })
    };
    runs.filter(|run| moved.contains(&run[0])).map(removal).collect()
}
