use crate::exported::readable;
use crate::references::ModuleRef;
use crate::surface::{declared_names, reach_of};
use jslint_lint::prelude::*;
use rustc_hash::FxHashMap;

const DOCS: &str = r#"
A name that a module exports twice, also through `export *`, and an `export *` that brings no name.

## Example

Reported:

```js sizes.js
export const small = 1;
```

```js
export const small = 2;
export * from "./sizes.js";
```

Accepted:

```js
export const large = 2;
export * from "./sizes.js";
```
"#;

/// One statement's claim to a name.
struct Claim<'p> {
    statement: Node<'p>,
    place: Node<'p>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Export {}

impl Rule for Export {
    const META: Meta = Meta::untyped("import/export", Peer::Plugin, DOCS).needs(Needs::MODULES);
    const NODES: &[Tag] = &[Tag::File, Tag::Namespace];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let mut claims = FxHashMap::<(Name, bool), Vec<Claim>>::default();
        for statement in node.statements() {
            let is_type = matches!(statement.tag(), Tag::Interface | Tag::TypeAlias);
            for (name, place) in names_exported_by(statement, cx) {
                claims.entry((name, is_type && name != known::DEFAULT)).or_default().push(Claim { statement, place });
            }
        }
        for ((name, _), mut claims) in claims {
            // A namespace merges with its namesake, and an overload is a part of its function.
            let merges = |it: Node| it.is(Tag::Namespace) || (it.is(Tag::Function) && it.body().is_none());
            claims.retain(|claim| !merges(claim.statement));
            for claim in claims
                .iter()
                .filter(|_| claims.len() > 1 && !claims.iter().all(|claim| claim.statement.is(Tag::Interface)))
            {
                let place =
                    if claim.place == claim.statement { claim.statement.statement_span() } else { claim.place.span() };
                cx.report(place, format!("`{name}` is exported more than once."));
            }
        }
    }
}

fn names_exported_by<'p>(statement: Node<'p>, cx: &Context<'p>) -> Vec<(Name, Node<'p>)> {
    let exported = |specifier: Node<'p>| match specifier.view() {
        View::ExportSpecifier { exported, .. } => Some((exported, specifier)),
        _ => None,
    };
    match statement.tag() {
        Tag::Export => statement.items().iter().filter_map(exported).collect(),
        Tag::ExportAll => {
            let Some((reference, file)) = ModuleRef::of(statement).and_then(|it| Some((it, readable(it, cx)?))) else {
                return Vec::new();
            };
            let reach = reach_of(file, cx.modules());
            if reach.names().next().is_none() && reach.is_whole {
                cx.report(reference.span(), format!("`{}` has no named export.", reference.text()));
            }
            reach.names().map(|name| (name, statement)).collect()
        }
        _ if statement.has(Flags::DEFAULT) => vec![(known::DEFAULT, statement)],
        _ if statement.has(Flags::EXPORT) => {
            declared_names(statement).into_iter().filter_map(|name| Some((name.name()?, name))).collect()
        }
        _ => Vec::new(),
    }
}
