use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;
use std::collections::HashSet;

const DOCS: &str = r#"
A `@property` that is there twice, or that describes a member of something with no `@property`.

## Example

Reported:

```js
/**
 * @typedef {object} Box
 * @property {number} size.width
 */
```

Accepted:

```js
/**
 * @typedef {object} Box
 * @property {object} size
 * @property {number} size.width
 */
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct CheckPropertyNames {
    /// Whether a fix removes the second of two.
    enable_fixer: bool,
}

impl Rule for CheckPropertyNames {
    const META: Meta = Meta::untyped("jsdoc/check-property-names", Peer::Plugin, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in blocks(cx) {
            let Some(word) = block.word_for("property", cx) else { continue };
            for of_type in block.tags.split(|tag| tag.word == "typedef") {
                let (properties, mut seen) = (of_type.iter().filter(|tag| tag.word == word), HashSet::new());
                if let Some(again) = properties.clone().find(|tag| !seen.insert(&tag.name)) {
                    let report = cx.report(again.word_span, format!("`{}` has a `@{word}` already.", again.name));
                    if self.enable_fixer {
                        report.fix("Remove this one", || block.cut(block.remove_tag(again), cx));
                    }
                } else if let Some((tag, root)) = first_orphan(properties) {
                    cx.report(
                        tag.word_span,
                        format!("This describes a member of `{root}`, and does not follow the `@{word}` for that."),
                    );
                }
            }
        }
    }
}

fn first_orphan<'t>(properties: impl Iterator<Item = &'t BlockTag>) -> Option<(&'t BlockTag, &'t str)> {
    let mut last_root = None;
    for tag in properties {
        match tag.name.split_once('.').map(|(root, _)| root.trim_end_matches("[]")) {
            Some(root) if last_root != Some(root) => return Some((tag, root)),
            Some(_) => {}
            None => last_root = Some(tag.name.as_str()),
        }
    }
    None
}
