use jslint_lint::prelude::*;
use rustc_hash::FxHashSet;

const DOCS: &str = r#"
A `case` with the same test as an earlier one.

## Example

Reported:

```js
switch (process.arch) { case "arm": break; case "arm": break; }
```

Accepted:

```js
switch (process.arch) { case "arm": break; case "x64": break; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoDuplicateCase {}

impl Rule for NoDuplicateCase {
    const META: Meta = Meta::untyped("no-duplicate-case", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Switch];

    fn check<'p>(&self, switch: Node<'p>, cx: &Context<'p>) {
        let mut seen = FxHashSet::default();
        for case in switch.items().iter() {
            if case.test().is_some_and(|test| !seen.insert(jslint_lint::label::fingerprint(test))) {
                cx.report(case, "An earlier case has the same test, so this one never matches.");
            }
        }
    }
}
