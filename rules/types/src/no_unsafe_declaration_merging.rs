use jslint_lint::prelude::*;

const DOCS: &str = r#"
A class and an interface of one name. The compiler does not check that the class has the interface's members.

## Example

Reported:

```ts
export interface Berth { depth: number } export class Berth {}
```

Accepted:

```ts
export interface Deep { depth: number } export class Berth implements Deep { depth = 4; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnsafeDeclarationMerging {}

impl Rule for NoUnsafeDeclarationMerging {
    const META: Meta = Meta::untyped("no-unsafe-declaration-merging", Peer::TypeScript, DOCS);
    const NODES: &[Tag] = &[Tag::Class, Tag::Interface];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let other = if node.is(Tag::Class) { Tag::Interface } else { Tag::Class };
        if let Some(name) =
            node.name_node().filter(|name| !node.is_js() && name.local_declarations().iter().any(|it| it.is(other)))
        {
            cx.report(
                name,
                format!("`{}` is both a class and an interface, whose members nothing initializes.", name.text()),
            );
        }
    }
}
