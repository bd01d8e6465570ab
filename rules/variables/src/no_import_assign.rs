use jslint_lint::prelude::*;

const DOCS: &str = r#"
An assignment to an import, or to a member of an imported namespace. Both throw.

## Example

Reported:

```js
import { depth } from "node:util"; depth = 1;
```

Accepted:

```js
import { inspect } from "node:util"; inspect.depth = 1;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoImportAssign {}

impl Rule for NoImportAssign {
    const META: Meta = Meta::untyped("no-import-assign", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::ImportSpecifier];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::ImportSpecifier { imported, local } = node.view() else { return };
        for used in local.variable().into_iter().flat_map(Variable::references) {
            let name = used.node();
            if used.is_write() {
                cx.report(writing_of(name), format!("`{}` is an import, and so read-only.", used.name()));
            } else if imported.as_str() == "*" && changes_a_member(name, cx) {
                cx.report(writing_of(name), format!("The members of the namespace `{}` are read-only.", used.name()));
            }
        }
    }
}

const MUTATORS: [&str; 9] = [
    "Object.assign",
    "Object.defineProperty",
    "Object.defineProperties",
    "Object.freeze",
    "Object.setPrototypeOf",
    "Reflect.defineProperty",
    "Reflect.deleteProperty",
    "Reflect.set",
    "Reflect.setPrototypeOf",
];

fn changes_a_member(name: Node, cx: &Context) -> bool {
    let access = name.holder();
    let mutates = |(call, position): (Node, usize)| {
        position == 0 && call.callee().is_some_and(|callee| MUTATORS.iter().any(|it| cx.means_global(callee, it)))
    };
    (access.accessed_object() == Some(name) && crate::writes::is_changed(access))
        || name.passed_to().is_some_and(mutates)
}

fn writing_of(name: Node) -> Node {
    let writes = |outer: &Node| {
        matches!(outer.tag(), Tag::Update | Tag::Unary | Tag::Call | Tag::ForIn | Tag::ForOf)
            || (outer.is(Tag::Assign) && !outer.has(Flags::TARGET))
    };
    name.ancestors().find(writes).unwrap_or(name)
}
