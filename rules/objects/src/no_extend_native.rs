use jslint_lint::prelude::*;

const DOCS: &str = r#"
A change to the prototype of a built-in class.

## Example

Reported:

```js
Array.prototype.last = function () { return this.at(-1); };
```

Accepted:

```js
export const last = (rows) => rows.at(-1);
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoExtendNative {
    /// The classes that may be changed.
    exceptions: Vec<String>,
}

impl Rule for NoExtendNative {
    const META: Meta = Meta::untyped("no-extend-native", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Member, Tag::Index];
    const NAMES: &[&str] = &["prototype"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some(class) = node.accessed_object().filter(|_| {
            node.name() == Some(known::PROTOTYPE) || (node.is(Tag::Index) && node.static_name() == Some("prototype"))
        }) else {
            return;
        };
        let is_built_in = |name: &&str| {
            name.starts_with(char::is_uppercase)
                && jslint_lint::platform::has_global("builtin", name)
                && cx.is_global_name(class, name)
        };
        let Some(name) =
            class.plain_name().filter(is_built_in).filter(|name| !self.exceptions.iter().any(|it| it == name))
        else {
            return;
        };
        let access = node.holder();
        let assignment = Some(access.holder()).filter(|it| {
            access.accessed_object() == Some(node)
                && matches!(it.plain(), View::Assign { target, .. } if target == access)
        });
        let defines = |call: Node| {
            call.method_parts().is_some_and(|(object, method, _)| {
                object.is_name("Object") && matches!(method, "defineProperty" | "defineProperties")
            })
        };
        if let Some(change) =
            assignment.or(node.passed_to().filter(|&(call, position)| position == 0 && defines(call)).map(|it| it.0))
        {
            cx.report(change, format!("This changes `{name}.prototype` for all code."));
        }
    }
}
