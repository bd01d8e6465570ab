use jslint_lint::prelude::*;

const DOCS: &str = r#"
Variables of one declaration that are not in alphabetical order.

## Example

Reported:

```js
let width = 1, depth = 2; console.log(width, depth);
```

Accepted:

```js
let depth = 2, width = 1; console.log(width, depth);
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct SortVars {
    /// Sort without regard to case.
    ignore_case: bool,
}

impl Rule for SortVars {
    const META: Meta = Meta::untyped("sort-vars", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Variables];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.items().len() < 2 {
            return;
        }
        let name_of = |variable: Node| {
            variable
                .name_node()?
                .plain_name()
                .map(|name| if self.ignore_case { name.to_lowercase() } else { name.to_owned() })
        };
        let named: Vec<_> = node.items().iter().filter_map(|variable| Some((name_of(variable)?, variable))).collect();
        let mut greatest = "";
        for (name, variable) in &named {
            if name.as_str() >= greatest {
                greatest = name;
                continue;
            }
            cx.report(*variable, format!("`{name}` belongs before `{greatest}`.")).fix("Sort them", || {
                let mut sorted = named.clone();
                sorted.sort_by(|a, b| a.0.cmp(&b.0));
                let edits = named.iter().zip(sorted).map(|(old, new)| Edit::replace(old.1.span(), new.1.text()));
                let is_inert = named.iter().all(|(_, it)| it.initializer().is_none_or(Expressions::is_literal));
                // A comment would stay where it is, and then speak of another variable.
                (
                    Safety::Safe.only_if(!node.has_comments() && !crate::comments::is_documented(node)),
                    is_inert.then(|| Rewrite::rebuild(node, node.items().iter(), edits)),
                )
            });
        }
    }
}
