use jslint_lint::prelude::*;

const DOCS: &str = r#"
An import that is used only in types and does not say `type`, or the other way round.

A file with decorators is left alone, since their metadata may turn a type into a value.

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
                    (
                        Safety::Unsafe,
                        Rewrite::rebuild(node, [], [Edit::delete(crate::imports::keyword_type_of(marked))]),
                    )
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
        if of_types.is_empty() || cx.may_emit_type_metadata() {
            return;
        }
        let names: Vec<_> = of_types.iter().filter_map(|it| Some(format!("`{}`", it.name_node()?.text()))).collect();
        cx.report(node, format!("Only types use {}.", listed(&names)))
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
    fn with_type(&self, import: Node, of_types: &[Node]) -> Option<Rewrite> {
        let (source, module) = (import.source(), import.source().slice(import.module_span()?));
        let (named, others): (Vec<_>, Vec<_>) = import.items().iter().partition(|it| it.has(Flags::BRACED));
        let is_type = |it: &Node| of_types.contains(it);
        let is_inline = self.fix_style == FixStyle::InlineTypeImports;
        let edits = if is_inline && !others.iter().any(is_type) {
            of_types.iter().map(|it| Edit::insert(it.span().start, "type ")).collect()
        } else if import.items().iter().all(|it| is_type(&it) || it.has(Flags::TYPE_ONLY))
            && others.len() + named.len().min(1) == 1
        {
            let unmarked = named
                .iter()
                .filter(|it| it.has(Flags::TYPE_ONLY))
                .map(|&it| Edit::delete(crate::imports::keyword_type_of(it)));
            unmarked.chain([Edit::insert(import.first_token().span.end, " type")]).collect()
        } else {
            let list = |names: Vec<String>| (!names.is_empty()).then(|| format!("{{ {} }}", names.join(", ")));
            let moved =
                list(named.iter().filter(|it| is_type(it) && !is_inline).map(|it| it.text().to_owned()).collect());
            let moved = moved.into_iter().chain(others.iter().filter(|it| is_type(it)).map(|it| it.text().to_owned()));
            let staying = list(
                named
                    .iter()
                    .filter(|it| is_inline || !is_type(it))
                    .map(|it| format!("{}{}", if is_type(it) { "type " } else { "" }, it.text()))
                    .collect(),
            );
            let staying: Vec<_> =
                others.iter().filter(|it| !is_type(it)).map(|it| it.text().to_owned()).chain(staying).collect();
            let clauses =
                moved.map(|clause| format!("type {clause}")).chain((!staying.is_empty()).then(|| staying.join(", ")));
            let end = if import.text().ends_with(';') { ";" } else { "" };
            let lines: Vec<_> = clauses.map(|clause| format!("import {clause} from {module}{end}")).collect();
            vec![Edit::replace(
                import.span(),
                lines.join(&format!(
                    "{}{}",
                    source.line_end(import.span().end),
                    source.indentation(import.span().start)
                )),
            )]
        };
        Some(Rewrite::rebuild(import, [], edits))
    }
}
