use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;
use std::collections::BTreeMap;

const DOCS: &str = r#"
The description of a `@param` with no hyphen before it, or under `never` with one.

## Example

Reported:

```js
/** @param text What to trim. */
function trim(text) {}
```

Accepted:

```js
/** @param text - What to trim. */
function trim(text) {}
```
"#;

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum When {
    #[default]
    Always,
    Never,
    Any,
}

#[derive(Deserialize, Serialize, JsonSchema)]
#[serde(untagged)]
enum ByTag {
    Each(BTreeMap<String, When>),
    All(When),
}

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct RequireHyphenBeforeParamDescription {
    /// Whether a `@param` has a hyphen.
    when: When,
    /// The same for other tags. `*` stands for all that are not named.
    tags: Option<ByTag>,
}

impl Rule for RequireHyphenBeforeParamDescription {
    const META: Meta =
        Meta::untyped("jsdoc/require-hyphen-before-param-description", Peer::Plugin, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn read(array: OptionArray) -> OptionArray {
        array.value("when").object()
    }

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in blocks(cx) {
            let param = block.word_for("param", cx);
            for tag in &block.tags {
                let when = match &self.tags {
                    _ if Some(tag.word.as_str()) == param => Some(&self.when),
                    Some(ByTag::Each(all)) => all.get(&tag.word).or(all.get("*")),
                    _ => None,
                };
                let Some(first) = block.description_pieces(tag).next() else { continue };
                let after_hyphen = cx.text(first).strip_prefix('-').map(str::trim_start);
                // A description that starts on a line of its own needs none.
                let is_beside_name = !cx.source.has_line_break_in(Span::new(tag.rest.start, first.start));
                match (when, after_hyphen) {
                    (Some(When::Always), None) if is_beside_name => {
                        cx.report(first, format!("The description of this `@{}` is to start with a hyphen.", tag.word))
                            .fix("Add the hyphen", || block.fix([Edit::insert(first.start, "- ")], cx));
                    }
                    (Some(When::Always), Some("")) if first.end < tag.rest.end => {
                        cx.report(first, "This hyphen has no description beside it.").fix("Remove the hyphen", || {
                            block.fix([Edit::delete(Span::new(tag.rest.start, first.end))], cx)
                        });
                    }
                    (Some(When::Never), Some(rest)) => {
                        let hyphen = Span::new(first.start, first.end - rest.len() as u32);
                        cx.report(
                            hyphen,
                            format!("The description of this `@{}` is to start with no hyphen.", tag.word),
                        )
                        .fix("Remove the hyphen", || block.fix([Edit::delete(hyphen)], cx));
                    }
                    _ => {}
                }
            }
        }
    }
}
