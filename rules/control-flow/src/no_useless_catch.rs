use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `catch` that only throws again what it caught.

## Example

Reported:

```js
try { JSON.parse("{"); } catch (error) { throw error; }
```

Accepted:

```js
try { JSON.parse("{"); } catch (error) { console.error(error); throw error; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUselessCatch {}

impl Rule for NoUselessCatch {
    const META: Meta = Meta::untyped("no-useless-catch", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Catch];

    fn check<'p>(&self, handler: Node<'p>, cx: &Context<'p>) {
        let View::Catch { param: Some(param), body } = handler.plain() else { return };
        let (Some(name), Some(first)) = (param.name_node().unwrap_or(param).plain_name(), body.statements().next())
        else {
            return;
        };
        if matches!(first.plain(), View::Throw { value } if value.is_name(name)) {
            let has_finalizer = matches!(handler.parent().view(), View::Try { finalizer: Some(_), .. });
            cx.report(
                if has_finalizer { handler } else { handler.parent() },
                "This `catch` only throws the error again.",
            );
        }
    }
}
