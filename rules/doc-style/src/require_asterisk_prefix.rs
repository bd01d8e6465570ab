use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A line of a doc comment that does not start with `*`, or under `never` one that does.

## Example

Reported:

```js
/**
 Counts the rows.
 */
```

Accepted:

```js
/**
 * Counts the rows.
 */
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

#[derive(Default, Deserialize, Serialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
struct ByTag {
    always: Vec<String>,
    never: Vec<String>,
    any: Vec<String>,
}

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct RequireAsteriskPrefix {
    /// Whether lines start with a star.
    when: When,
    /// The tags that differ from that. `*description` stands for the text before the first tag.
    tags: ByTag,
}

impl Rule for RequireAsteriskPrefix {
    const META: Meta = Meta::untyped("jsdoc/require-asterisk-prefix", Peer::Plugin, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn read(array: OptionArray) -> OptionArray {
        array.value("when").object()
    }

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in blocks(cx) {
            let of_tags = block.tags.iter().map(|tag| (tag.word.as_str(), tag.lines.clone()));
            for (word, positions) in
                std::iter::once(("*description", 0..block.description_lines().len())).chain(of_tags)
            {
                let when = self.when_for(word);
                let lines = positions.filter(|&at| at > 0 && at < block.lines.len() - 1).map(|at| block.lines[at]);
                let wrong: Vec<_> =
                    lines.filter(|line| when != When::Any && line.star.is_empty() == (when == When::Always)).collect();
                let Some(first) = wrong.first() else { continue };
                let (message, title) = match when {
                    When::Always => ("This line is to start with `*`.", "Add the `*`"),
                    _ => ("This line is to start with no `*`.", "Remove the `*`"),
                };
                cx.report(first.span, message)
                    .fix(title, || block.fix(wrong.iter().map(|line| toggle_star(&block, line)), cx));
            }
        }
    }
}

impl RequireAsteriskPrefix {
    fn when_for(&self, word: &str) -> When {
        let lists = [(When::Always, &self.tags.always), (When::Never, &self.tags.never), (When::Any, &self.tags.any)];
        lists
            .into_iter()
            .find(|(_, words)| words.iter().any(|listed| listed == word))
            .map_or(self.when, |(when, _)| when)
    }
}

fn toggle_star(block: &Block, line: &Line) -> Edit {
    if !line.star.is_empty() {
        return Edit::delete(Span::new(line.star.start, line.content.start));
    }
    let space = if line.is_blank() { "" } else { " " };
    Edit::replace(line.indent(), format!("{} *{space}", block.source.indentation(block.span.start)))
}
