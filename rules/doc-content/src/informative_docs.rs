use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;
use std::collections::BTreeMap;

const DOCS: &str = r#"
A description that only repeats the name of what it describes.

## Example

Reported:

```js
/** The user id. */
let userId;
```

Accepted:

```js
/** Stays the same when the address changes. */
let userId;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct InformativeDocs {
    /// Words that count as the same, such as `{ id: [identifier] }`.
    aliases: BTreeMap<String, Vec<String>>,
    /// The tags that are not checked.
    excluded_tags: Vec<String>,
    /// Words that add nothing.
    useless_words: Vec<String>,
}

impl Default for InformativeDocs {
    fn default() -> Self {
        InformativeDocs {
            aliases: BTreeMap::from([("a".to_owned(), vec!["an".to_owned(), "our".to_owned()])]),
            excluded_tags: Vec::new(),
            useless_words: ["a", "an", "i", "in", "of", "s", "the"].map(str::to_owned).into(),
        }
    }
}

impl Rule for InformativeDocs {
    const META: Meta = Meta::untyped("jsdoc/informative-docs", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in blocks(cx) {
            let names = Subject::after(&block, cx).map(|subject| names_of(subject.node)).unwrap_or_default().join(" ");
            let is_repeated = self.only_repeats(&block.description, &names);
            if is_repeated {
                cx.report(block.head(), "This description only repeats the name.");
            }
            for tag in block.tags.iter().filter(|tag| !self.excluded_tags.contains(&tag.word)) {
                if self.only_repeats(&tag.description, &format!("{names} {}", tag.name)) {
                    cx.report(tag.word_span, format!("This `@{}` only repeats the name.", tag.word));
                }
            }
        }
    }
}

impl InformativeDocs {
    fn only_repeats(&self, description: &str, names: &str) -> bool {
        let known = self.words_of(names);
        let adds_nothing = |word: &String| known.contains(word) || self.useless_words.contains(word);
        !description.is_empty() && self.words_of(description).iter().all(adds_nothing)
    }

    /// In small letters, with `userId` as two words.
    fn words_of(&self, text: &str) -> Vec<String> {
        let mut spaced = String::new();
        for (before, letter) in std::iter::once(' ').chain(text.chars()).zip(text.chars()) {
            let starts_word = before.is_lowercase() && letter.is_uppercase();
            spaced.extend(starts_word.then_some(' ').into_iter().chain(letter.to_lowercase()));
        }
        let usual = |word: &str| {
            self.aliases
                .iter()
                .find(|(_, others)| others.iter().any(|it| it == word))
                .map_or(word.to_owned(), |(usual, _)| usual.clone())
        };
        spaced.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty()).map(usual).collect()
    }
}

/// Its own name, that of the class or the object around a member, and that of a variable's value.
fn names_of(node: Node) -> Vec<&'static str> {
    let related = match node.plain() {
        View::Variables { declarations } => return declarations.first().map(names_of).unwrap_or_default(),
        View::Variable { init, .. } => init,
        _ if matches!(node.parent().tag(), Tag::Class | Tag::Interface | Tag::Enum) => Some(node.parent()),
        _ => None,
    };
    [Some(node), related]
        .into_iter()
        .flatten()
        .filter_map(|named| Some(named.name()?.as_str()))
        .filter(|name| !name.starts_with('#'))
        .collect()
}
