use jslint_lint::prelude::*;

const DOCS: &str = r#"
A use of `console`.

## Example

Reported:

```js
console.log("here");
```

Accepted:

```js
process.stdout.write("here");
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoConsole {
    /// The methods to accept.
    allow: Vec<String>,
}

impl Rule for NoConsole {
    const META: Meta = Meta::untyped("no-console", Peer::Eslint, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Member, Tag::Index];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if !node.accessed_object().is_some_and(|it| it.is_free_name("console"))
            || self.allow.iter().any(|it| node.static_name() == Some(it))
        {
            return;
        }
        let statement = Some(node.holder().holder()).filter(|it| node.is_called() && it.is(Tag::Statement));
        cx.report(node, "The config forbids this use of `console`.")
            .suggest("Remove the statement", || Rewrite::remove_statement(statement?));
    }
}
