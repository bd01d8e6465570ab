use jslint_blocks::prelude::*;
use jslint_blocks::vocabulary::{is_among, is_known};
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A tag that is not known, or that the project spells otherwise.

`settings.jsdoc.mode` says which tags are known, and `settings.jsdoc.tagNamePreference` which word is wanted for each.

## Example

Reported:

```js
/** @return {number} */
const count = () => 1;
```

Accepted:

```js
/** @returns {number} */
const count = () => 1;
```
"#;

const INLINE: &str = "link linkcode linkplain tutorial inheritDoc label include includeCode";
const OF_JSX: &str = "jsx jsxFrag jsxImportSource jsxRuntime";
/// What TypeScript's own syntax says.
const SAID_BY_TYPES: &str =
    "augments callback class enum implements private property protected public readonly this type typedef";
/// What it says too, but for code that is only declared.
const SAID_BY_CODE: &str = "abstract access constant constructs export exports function global instance interface member \
    memberof method mixes mixin module name namespace override requires static";

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct CheckTagNames {
    /// More tags to accept.
    defined_tags: Vec<String>,
    /// The tags to accept in `{@…}`, in place of the usual ones.
    inline_tags: Option<Vec<String>>,
    /// Accept `@jsx` and its kin.
    jsx_tags: bool,
    /// Report the tags that say what TypeScript's syntax does.
    typed: bool,
    /// Whether those are removed.
    enable_fixer: bool,
}

impl Default for CheckTagNames {
    fn default() -> Self {
        CheckTagNames { defined_tags: Vec::new(), inline_tags: None, jsx_tags: false, typed: false, enable_fixer: true }
    }
}

impl Rule for CheckTagNames {
    const META: Meta = Meta::untyped("jsdoc/check-tag-names", Peer::Plugin, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in blocks(cx) {
            self.check_inline(&block, block.description_lines().iter().map(|line| line.content), None, cx);
            for tag in block.tags.iter().filter(|tag| !(self.jsx_tags && is_among(&tag.word, OF_JSX))) {
                if self.typed && self.is_redundant(&block, tag, cx) {
                    self.report_redundant(&block, tag, cx);
                } else {
                    self.check_word(&block, tag, cx);
                }
                self.check_inline(&block, block.description_pieces(tag), Some(tag), cx);
            }
        }
    }
}

impl CheckTagNames {
    fn check_word(&self, block: &Block, tag: &BlockTag, cx: &Context) {
        let (settings, word) = (&block.settings, tag.word.as_str());
        let preference = settings.preference_for(word);
        let is_defined = self.defined_tags.contains(&tag.word) || settings.structured_tags.contains_key(word);
        if !(is_known(word, settings.mode) || is_defined || preference.is_some() || settings.is_replacement(word)) {
            cx.report(tag.word_span, format!("`@{word}` is no known tag."))
                .help("List it under `definedTags` if it is yours.");
            return;
        }
        match settings.word_for(word) {
            None => block.report_forbidden(tag, cx),
            Some(wanted) if wanted != word => {
                let advice = preference.and_then(|preference| preference.message.clone());
                cx.report(tag.word_span, advice.unwrap_or_else(|| format!("Write `@{wanted}`, not `@{word}`.")))
                    .fix(format!("Use `@{wanted}`"), || {
                        block.cut(Edit::replace(tag.word_span, format!("@{wanted}")), cx)
                    });
            }
            Some(_) => {}
        }
    }

    fn is_redundant<'p>(&self, block: &Block<'p>, tag: &BlockTag, cx: &Context<'p>) -> bool {
        let is_declared = |subject: Subject| {
            let is_at_top = cx.source.is_declarations() && subject.node.parent().is(Tag::File);
            is_at_top || subject.node.has(Flags::DECLARE) || subject.node.ancestors().any(|it| it.has(Flags::DECLARE))
        };
        is_among(&tag.word, SAID_BY_TYPES)
            || (tag.word == "template" && tag.text().is_empty())
            || (is_among(&tag.word, SAID_BY_CODE) && !Subject::after(block, cx).is_none_or(is_declared))
    }

    fn report_redundant(&self, block: &Block, tag: &BlockTag, cx: &Context) {
        let report =
            cx.report(tag.word_span, format!("`@{}` says what TypeScript's syntax is there to say.", tag.word));
        if self.enable_fixer {
            // What the tag says in words stays.
            let kept = if tag.name.is_empty() { block.description_pieces(tag).next() } else { Some(tag.name_span) };
            let kept = kept.filter(|_| !tag.description.is_empty());
            let edit = kept
                .map_or_else(|| block.remove_tag(tag), |kept| Edit::delete(Span::new(tag.word_span.start, kept.start)));
            report.fix("Remove the tag", || block.cut(edit, cx));
        }
    }

    fn check_inline(&self, block: &Block, prose: impl Iterator<Item = Span>, owner: Option<&BlockTag>, cx: &Context) {
        let is_allowed =
            |word| self.inline_tags.as_ref().map_or(is_among(word, INLINE), |all| all.iter().any(|it| it == word));
        for (word, place) in prose.flat_map(|piece| block.inline_tags(piece)).filter(|&(word, _)| !is_allowed(word)) {
            cx.report(owner.map_or(place, |tag| tag.word_span), format!("`{{@{word}}}` is no known inline tag."));
        }
    }
}
