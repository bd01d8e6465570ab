use crate::inert::loads_nothing;
use crate::references::ModuleRef;
use jslint_lint::platform::is_node_module;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
`type` before single names of an import, or under `prefer-inline` before the braces.

`import { type A }` loads the module under `verbatimModuleSyntax`, and `import type { A }` never does. So a fix that turns
one into the other is safe only if loading the module does nothing.

## Example

Reported:

```ts
import { type Stats } from "node:fs";
```

Accepted:

```ts
import type { Stats } from "node:fs";
```
"#;

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
enum Style {
    #[default]
    #[serde(rename = "prefer-top-level", alias = "top-level")]
    TopLevel,
    #[serde(rename = "prefer-inline", alias = "inline")]
    Inline,
    #[serde(rename = "prefer-top-level-if-only-type-imports")]
    TopLevelIfOnlyTypes,
}

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ConsistentTypeSpecifierStyle {
    /// Where the word `type` stands.
    style: Style,
}

impl Rule for ConsistentTypeSpecifierStyle {
    const META: Meta = Meta::untyped("import/consistent-type-specifier-style", Peer::Plugin, DOCS)
        .needs(Needs::MODULES)
        .fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Import];

    fn read(array: OptionArray) -> OptionArray {
        array.value("style")
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (Some(import), names) = (ModuleRef::of(node), node.items()) else { return };
        let safety = || Safety::Safe.only_if(loads_nothing(import, cx.modules()));
        if self.style == Style::Inline {
            // `resolution-mode` needs an `import type`.
            let has_attributes = matches!(node.view(), View::Import { attributes, .. } if !attributes.is_empty());
            if import.is_marked_type()
                && !has_attributes
                && !names.is_empty()
                && names.iter().all(|name| name.has(Flags::BRACED))
            {
                cx.report(node, "`type` is to stand before each name.")
                    .fix("Move it there", || (safety(), move_keyword(node, true)));
            }
        } else if !import.is_marked_type() && import.is_type_only() {
            cx.report(node, "`type` is to stand before the braces.")
                .fix("Move it there", || (safety(), move_keyword(node, false)));
        } else if self.style == Style::TopLevel {
            // The compiler would report a missing module once more.
            let is_found = || is_node_module(import.text()) || import.target(cx.modules()).is_some();
            for name in names.iter().filter(|name| name.has(Flags::TYPE_ONLY)) {
                cx.report(name, "This is to stand in an `import type` of its own.")
                    .fix("Move the types there", || (Safety::Safe.only_if(is_found()), split(import, cx)));
            }
        }
    }
}

/// The word `type` with the space after it.
fn keyword_of(marked: Node) -> Option<Span> {
    let keyword = marked.source().find_token(marked, "type")?;
    Some(Span::new(keyword.start, marked.source().token_after(keyword.end).span.start))
        .filter(|&span| !marked.source().has_comment_in(span))
}

fn move_keyword(import: Node, to_names: bool) -> Option<Rewrite> {
    let toggle = |node: Node, start: u32, is_added: bool| match is_added {
        true => Some(Rewrite::add_modifier(node, Flags::TYPE_ONLY, [Edit::insert(start, "type ")])),
        false => Some(Rewrite::drop_modifier(node, Flags::TYPE_ONLY, [Edit::delete(keyword_of(node)?)])),
    };
    let whole = toggle(import, import.source().find_token(import, "{")?.start, !to_names)?;
    import.items().iter().try_fold(whole, |rewrite, name| Some(rewrite.and(toggle(name, name.span().start, to_names)?)))
}

fn split(import: ModuleRef, cx: &Context) -> Option<Rewrite> {
    let (node, start) = (import.node, import.node.span().start);
    let (types, values): (Vec<_>, Vec<_>) = node.items().iter().partition(|name| name.has(Flags::TYPE_ONLY));
    let (braced, bare): (Vec<Node>, Vec<Node>) = values.iter().partition(|name| name.has(Flags::BRACED));
    let in_braces = |names: Vec<&str>| format!("{{ {} }}", names.join(", "));
    let kept = bare
        .iter()
        .map(|name| name.text().to_owned())
        .chain((!braced.is_empty()).then(|| in_braces(braced.iter().map(|name| name.text()).collect())));
    let from = cx.text(Span::new(import.span().start, node.span().end));
    let types = in_braces(types.iter().map(|name| name.text().trim_start_matches("type").trim_start()).collect());
    let text = format!(
        "import {} from {from}{}{}import type {types} from {from}",
        kept.collect::<Vec<_>>().join(", "),
        cx.source.line_end(start),
        cx.source.indentation(start)
    );
    Rewrite::retype(node, values, text)
}
