use jslint_lint::calls::infers_result;
use jslint_lint::prelude::*;
use jslint_lint::uses::is_condition;

const DOCS: &str = r#"
A cast that only takes `null` and `undefined` away.

`!` says that without repeating the type. JavaScript has no `!`, so the rule is silent there.

## Example

Reported:

```ts
export const sure = (name?: string) => name as string;
```

Accepted:

```ts
export const sure = (name?: string) => name!;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NonNullableTypeAssertionStyle {}

impl Rule for NonNullableTypeAssertionStyle {
    const META: Meta = Meta::typed("non-nullable-type-assertion-style", DOCS)
        .fix(Safety::Safe)
        .counterparts(&["@typescript-eslint/non-nullable-type-assertion-style"]);
    const NODES: &[Tag] = &[Tag::Cast];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::Cast { expression: value, ty: Some(ty) } = node.view() else { return };
        if node.is_js() {
            return;
        }
        let claimed = cx.written_type(ty);
        let found = cx.type_of(value);
        let may_be_nullish = |member: Type<'p>| member.constrained().may_be(TypeFlags::NULLISH | TypeFlags::OPAQUE);
        if found.is(TypeFlags::UNION)
            && found.may_be(TypeFlags::NULLISH)
            && found.filter(|member| !member.is(TypeFlags::NULLISH)) == claimed
            && !claimed.some(may_be_nullish)
        {
            cx.report(node, "This cast only takes `null` and `undefined` away, as `!` does.").fix("Use `!`", || {
                // Unlike a cast, `!` passes on narrowing, and the type that its place expects.
                let is_tested = is_condition(node)
                    || node.with_parens().parent().object().is_some() && claimed.is(TypeFlags::UNION);
                let bang = Code::expression("$0!", &[Code::of(value)]);
                (
                    Safety::Safe.only_if(!is_tested && !infers_result(value, cx)),
                    bang.and_then(|bang| Rewrite::replace(node, bang)),
                )
            });
        }
    }
}
