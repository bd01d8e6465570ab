use jslint_lint::prelude::*;

const DOCS: &str = r#"
A loop that never comes round a second time.

## Example

Reported:

```js
for (const row of [1, 2]) { console.log(row); break; }
```

Accepted:

```js
for (const row of [1, 2]) { if (row > 1) break; console.log(row); }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUnreachableLoop {
    /// The kinds of loop to accept, by their names in ESTree.
    ignore: Vec<LoopKind>,
}

impl Rule for NoUnreachableLoop {
    const META: Meta = Meta::untyped("no-unreachable-loop", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::For, Tag::ForIn, Tag::ForOf, Tag::While, Tag::DoWhile];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let kind = match node.tag() {
            Tag::For => LoopKind::For,
            Tag::ForIn => LoopKind::ForIn,
            Tag::ForOf => LoopKind::ForOf,
            Tag::While => LoopKind::While,
            _ => LoopKind::DoWhile,
        };
        let path = cx.path_of(CodePath::owner_of(node));
        if !self.ignore.contains(&kind) && path.reaches(node) && !path.repeats(node) {
            cx.report(node, "Every way through this loop's body leaves the loop.");
        }
    }
}

#[derive(PartialEq, Deserialize, Serialize, JsonSchema)]
enum LoopKind {
    #[serde(rename = "ForStatement")]
    For,
    #[serde(rename = "ForInStatement")]
    ForIn,
    #[serde(rename = "ForOfStatement")]
    ForOf,
    #[serde(rename = "WhileStatement")]
    While,
    #[serde(rename = "DoWhileStatement")]
    DoWhile,
}
