use jslint_lint::constants::member_name;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A getter whose result its setter does not take.

`box.size = box.size` should always be allowed.

## Example

Reported:

```ts
export interface Box { get size(): string; set size(value: number); }
```

Accepted:

```ts
export interface Box { get size(): string; set size(value: number | string); }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RelatedGetterSetterPairs {}

impl Rule for RelatedGetterSetterPairs {
    const META: Meta = Meta::typed("related-getter-setter-pairs", DOCS)
        .counterparts(&["@typescript-eslint/related-getter-setter-pairs"]);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some(written) =
            node.annotation().filter(|_| node.form() == Some(Form::Getter) && !node.parent().is(Tag::Object))
        else {
            return;
        };
        let key = |member: Node<'p>| member.name_node().map(|key| member_name(key).unwrap_or(key.text()));
        let setter = node.parent().items().iter().find(|&other| {
            other.form() == Some(Form::Setter)
                && key(other) == key(node)
                && other.has(Flags::STATIC) == node.has(Flags::STATIC)
        });
        if let Some(param) = setter.and_then(|setter| only(setter.params().iter()))
            && cx.written_type(written).is_assignable_to(cx.declared_type(param)) == Answer::No
        {
            cx.report(written, "The setter does not take what this getter returns.")
                .origin(Some(param), "the setter's parameter");
        }
    }
}
