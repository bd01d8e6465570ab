use jslint_lint::prelude::*;
use rustc_hash::FxHashMap;

const DOCS: &str = r#"
Two imports of one module that could be one.

## Example

Reported:

```js
import { join } from "node:path"; import { sep } from "node:path";
```

Accepted:

```js
import { join, sep } from "node:path";
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoDuplicateImports {
    /// Also count an `export … from`.
    include_exports: bool,
    /// Accept an `import type` beside an import of values.
    allow_separate_type_imports: bool,
}

impl Rule for NoDuplicateImports {
    const META: Meta = Meta::untyped("no-duplicate-imports", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, file: Node<'p>, cx: &Context<'p>) {
        let mut seen = FxHashMap::<Name, Vec<Node>>::default();
        for statement in file.statements() {
            let source = match statement.view() {
                View::Import { source, .. } => source,
                View::Export { source, .. } | View::ExportAll { source, .. }
                    if self.include_exports && source.is_some() =>
                {
                    source
                }
                _ => continue,
            };
            let earlier = seen.entry(source).or_default();
            for (is_import, verb) in [(true, "imported"), (false, "exported")] {
                if earlier.iter().any(|&other| other.is(Tag::Import) == is_import && self.can_merge(statement, other)) {
                    cx.report(statement, format!("`{source}` is {verb} already."));
                }
            }
            // One of each sort is enough to hold the later ones against.
            let sort_of = |it: Node| (it.is(Tag::Import), it.has(Flags::TYPE_ONLY), shape_of(it));
            if !earlier.iter().any(|&other| sort_of(other) == sort_of(statement)) {
                earlier.push(statement);
            }
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Bare,
    Default,
    Named,
    Namespace,
    Everything,
}

fn shape_of(statement: Node) -> Shape {
    let shape = |specifier: Node| match specifier.view() {
        View::ImportSpecifier { imported, .. } if imported.as_str() == "*" => Some(Shape::Namespace),
        View::ImportSpecifier { .. } => specifier.has(Flags::BRACED).then_some(Shape::Named),
        _ => Some(if specifier.span() == statement.span() { Shape::Namespace } else { Shape::Named }),
    };
    let plain = if statement.is(Tag::ExportAll) {
        Shape::Everything
    } else if statement.items().is_empty() {
        Shape::Bare
    } else {
        Shape::Default
    };
    statement.items().iter().find_map(shape).unwrap_or(plain)
}

impl NoDuplicateImports {
    fn can_merge(&self, first: Node, second: Node) -> bool {
        let of_types = [first, second].map(|it| it.has(Flags::TYPE_ONLY));
        let fits = |pair| match pair {
            (Shape::Default, Shape::Named) => of_types != [true; 2],
            (Shape::Everything, other) => matches!(other, Shape::Everything | Shape::Bare),
            pair => pair != (Shape::Namespace, Shape::Named),
        };
        let (first, second) = (shape_of(first), shape_of(second));
        fits((first, second))
            && fits((second, first))
            && (!self.allow_separate_type_imports || of_types[0] == of_types[1])
    }
}
