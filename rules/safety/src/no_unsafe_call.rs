use jslint_lint::kinds::is_built_in;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
Calling or constructing an `any` or a bare `Function`.

Nothing checks the arguments, and the result is `any`.

## Example

Reported:

```ts
export const run = (task: Function) => task();
```

Accepted:

```ts
export const run = (task: () => void) => task();
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnsafeCall {}

impl Rule for NoUnsafeCall {
    const META: Meta = Meta::typed("no-unsafe-call", DOCS).counterparts(&["@typescript-eslint/no-unsafe-call"]);
    const NODES: &[Tag] = &[Tag::Call, Tag::New, Tag::Tagged];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some(callee) = node.callee() else { return };
        let ty = cx.type_of(callee).constrained();
        let has_signature = || {
            ty.is_constructor()
                || ty
                    .call_signatures()
                    .any(|signature| !node.is(Tag::New) || !signature.return_type().is(TypeFlags::VOID))
        };
        if ty.is(TypeFlags::ANY) || (ty.is(TypeFlags::STRUCTURED) && !has_signature() && is_built_in(ty, "Function")) {
            let span = if node.is(Tag::New) { node.span() } else { callee.bare().span() };
            cx.report(span, format!("`{}` is `{ty}`, so nothing checks this call.", excerpt(callee.text())))
                .origin(cx.origin_of(callee), "its type comes from here");
        }
    }
}
