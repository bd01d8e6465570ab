use jslint_lint::prelude::*;

const DOCS: &str = r#"
`Object.prototype.hasOwnProperty.call`, where `Object.hasOwn` would do.

## Example

Reported:

```js
export const has = (table) => Object.prototype.hasOwnProperty.call(table, "depth");
```

Accepted:

```js
export const has = (table) => Object.hasOwn(table, "depth");
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PreferObjectHasOwn {}

impl Rule for PreferObjectHasOwn {
    const META: Meta =
        Meta::untyped("prefer-object-has-own", Peer::Eslint, DOCS).needs(Needs::SCOPES).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Call];
    const NAMES: &[&str] = &["call"];

    fn check<'p>(&self, call: Node<'p>, cx: &Context<'p>) {
        let Some((method, "call", _)) = call.method_parts() else { return };
        let Some(owner) = method.accessed_object().filter(|_| method.static_name() == Some("hasOwnProperty")) else {
            return;
        };
        let is_base = owner.is_name("Object")
            || owner.is_member_of("Object", "prototype")
            || (owner.is(Tag::Object) && owner.items().is_empty());
        if is_base && call.scope().look_up(known::OBJECT).is_none() && cx.has_global(known::OBJECT) {
            // The project's `lib` may be older than that method.
            cx.report(call, "Use `Object.hasOwn`.").fix("Call `Object.hasOwn`", || {
                (Safety::Suggestion, call.callee().and_then(|it| Rewrite::retype(it.bare(), [], "Object.hasOwn")))
            });
        }
    }
}
