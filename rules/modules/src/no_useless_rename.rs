use jslint_lint::prelude::*;

const DOCS: &str = r#"
An import, an export or a part of a pattern that is renamed to the name that it has.

## Example

Reported:

```js
import { join as join } from "node:path";
```

Accepted:

```js
import { join } from "node:path";
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUselessRename {
    /// Accept it in patterns.
    ignore_destructuring: bool,
    /// Accept it in exports.
    ignore_export: bool,
    /// Accept it in imports.
    ignore_import: bool,
}

impl Rule for NoUselessRename {
    const META: Meta = Meta::untyped("no-useless-rename", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::ImportSpecifier, Tag::ExportSpecifier, Tag::Element, Tag::Property];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let is_no_pattern = node.is(Tag::Property) && !node.has(Flags::TARGET);
        if is_no_pattern || node.has(Flags::SHORTHAND) || node.has_computed_key() {
            return;
        }
        let (old, new) = match node.plain() {
            View::ImportSpecifier { imported, local } if !self.ignore_import && node.has(Flags::BRACED) => {
                (Some(imported), local)
            }
            View::ExportSpecifier { local, exported } if !self.ignore_export => (Some(exported), local),
            View::Element { key: Some(key), target, .. } if !self.ignore_destructuring => (key.name(), target),
            View::Property { key, value: Some(value), .. } if !self.ignore_destructuring => {
                (key.name(), if let View::Assign { target, .. } = value.plain() { target } else { value })
            }
            _ => return,
        };
        if matches!(new.tag(), Tag::Ident | Tag::Binding | Tag::Key) && old == new.name() {
            cx.report(node, format!("`{}` is renamed to the name that it has.", new.text()))
                .fix("Write the name once", || (Safety::Safe, shortened(node, new)));
        }
    }
}

fn shortened(node: Node, name: Node) -> Option<Rewrite> {
    let needless = match node.tag() {
        Tag::ImportSpecifier => vec![Span::new(node.outer_name_span()?.start, name.span().start)],
        Tag::ExportSpecifier => vec![Span::new(name.span().end, node.span().end)],
        // `{ size: (size) = 1 } = box` has no short form that keeps its parentheses.
        _ if name.parent().is(Tag::Assign) && name.parent().span().start != name.span().start => return None,
        _ if node.is(Tag::Element) || name.parent().is(Tag::Assign) => {
            vec![Span::new(node.span().start, name.span().start)]
        }
        _ => vec![Span::new(node.span().start, name.span().start), Span::new(name.span().end, node.span().end)],
    };
    Some(Rewrite::of_spelling(needless.into_iter().filter(|span| !span.is_empty()).map(Edit::delete)))
}
