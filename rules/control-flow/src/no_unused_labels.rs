use jslint_lint::prelude::*;

const DOCS: &str = r#"
A label that no `break` or `continue` names.

## Example

Reported:

```js
rows: for (const row of [1, 2]) console.log(row);
```

Accepted:

```js
for (const row of [1, 2]) console.log(row);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnusedLabels {}

impl Rule for NoUnusedLabels {
    const META: Meta = Meta::untyped("no-unused-labels", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Labeled];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::Labeled { label, body } = node.view() else { return };
        // Svelte gives `$:` a meaning of its own.
        let is_reactive = cx.source.framework() == Some(Framework::Svelte) && label.as_str() == "$";
        if is_reactive || body.any_within(&mut |inner| crate::labels::label_of(inner) == Some(label)) {
            return;
        }
        let may_become_directive = matches!(body.plain(), View::Statement { expression, .. } if expression.is(Tag::String))
            && node
                .ancestors()
                .find(|outer| !outer.is(Tag::Labeled))
                .is_some_and(|outer| outer.is(Tag::File) || outer.is_function_body());
        cx.report(node.label_span().unwrap_or(node.span()), format!("The label `{label}` is never used.")).fix(
            "Remove the label",
            || {
                let rewrite = || Rewrite::retype(node, [body], body.text_with_casts());
                (Safety::Safe, (!may_become_directive).then(rewrite).flatten())
            },
        );
    }
}
