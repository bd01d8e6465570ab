use jslint_lint::prelude::*;

const DOCS: &str = r#"
`any` as a type, which turns the compiler's checks off.

## Example

Reported:

```ts
export const describe = (berth: any) => berth;
```

Accepted:

```ts
export const describe = (berth: unknown) => berth;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoExplicitAny {
    /// Have `--fix` write `unknown`, which may bring compiler errors.
    fix_to_unknown: bool,
    /// Accept `any[]` on a rest parameter.
    ignore_rest_args: bool,
    /// Also check the types in JSDoc.
    jsdoc: bool,
}

impl Rule for NoExplicitAny {
    const META: Meta = Meta::untyped("no-explicit-any", Peer::TypeScript, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Keyword];

    fn sees_jsdoc(&self) -> bool {
        self.jsdoc
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if !matches!(node.view(), View::Keyword { which: Keyword::Any }) || !matches!(node.text(), "any" | "*") {
            return;
        }
        let list = if node.holder().holder().is(Tag::ReadonlyType) { node.holder().holder() } else { node.holder() };
        let is_list = matches!(node.holder().plain(), View::TypeRef { name, .. } if name.is_name("Array") || name.is_name("ReadonlyArray"))
            || node.holder().is(Tag::ArrayType);
        if self.ignore_rest_args && is_list && list.holder().is(Tag::Param) && list.holder().has(Flags::REST) {
            return;
        }
        let rewrite = || {
            if node.holder().is(Tag::KeyofType) {
                Rewrite::retype(node.holder(), [], "PropertyKey")
            } else {
                Rewrite::retype(node, [], "unknown")
            }
        };
        let report = cx.report(node, "`any` turns the compiler's checks off.");
        if self.fix_to_unknown {
            report.fix("Write a type that is checked", || (Safety::Safe, rewrite()))
        } else {
            report.suggest("Write a type that is checked", rewrite)
        };
    }
}
