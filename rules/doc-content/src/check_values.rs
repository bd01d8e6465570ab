use jslint_blocks::prelude::*;
use jslint_blocks::vocabulary::is_among;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `@version`, `@since`, `@license`, `@author`, `@kind`, `@variation` or `@import` whose value is missing or is not valid.

A version follows semantic versioning, and a licence is an SPDX expression.

## Example

Reported:

```js
/** @since last spring */
```

Accepted:

```js
/** @since 2.1.0 */
```
"#;

const KINDS: &str = "class constant event external file function member mixin module namespace typedef";

#[derive(Deserialize, Serialize, JsonSchema)]
#[serde(untagged)]
enum Licenses {
    Any(bool),
    Listed(Vec<String>),
}

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct CheckValues {
    /// The authors that may be named.
    allowed_authors: Option<Vec<String>>,
    /// The licences that may be named, or `true` for any text.
    allowed_licenses: Option<Licenses>,
    /// A regular expression whose first group finds the licence in the tag's text. By default that is the first line.
    license_pattern: Option<String>,
    /// A `@variation` has to be a whole number above zero.
    numeric_only_variation: bool,
}

impl Rule for CheckValues {
    const META: Meta = Meta::untyped("jsdoc/check-values", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn validate(&self) -> Result<(), String> {
        self.license_pattern.as_deref().map(Pattern::of_literal).transpose().map(drop)
    }

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in blocks(cx) {
            for word in ["version", "since", "kind", "variation", "license", "author"] {
                for tag in
                    block.tags_for(word, cx).into_iter().filter(|_| word != "variation" || self.numeric_only_variation)
                {
                    let lines: Vec<_> = block.description_pieces(tag).map(|piece| cx.text(piece)).collect();
                    if let Some(wanted) = self.unmet(word, &tag.text(), &lines) {
                        cx.report(tag.word_span, format!("`@{}` takes {wanted}.", tag.word));
                    }
                }
            }
            for tag in block.tags_called("import").filter(|_| block.settings.mode == Mode::Typescript) {
                if !block.is_valid_import(tag) {
                    cx.report(tag.word_span, "This does not parse as an import.");
                }
            }
        }
    }
}

impl CheckValues {
    /// What the value should have been. `None` if it is right.
    fn unmet(&self, word: &str, value: &str, lines: &[&str]) -> Option<&'static str> {
        let (is_right, wanted) = match word {
            "kind" => (is_among(value, KINDS), "a kind of symbol, such as `class` or `function`"),
            "variation" => (value.parse::<u64>().is_ok_and(|number| number > 0), "a whole number above zero"),
            "license" => (self.is_license(lines), "a licence that the project allows, as SPDX names it"),
            "author" => {
                let is_allowed =
                    self.allowed_authors.as_ref().is_none_or(|all| all.iter().any(|author| author == value));
                (!value.is_empty() && is_allowed, "the name of one of the project's authors")
            }
            _ => {
                (semver::Version::parse(value.strip_prefix('v').unwrap_or(value)).is_ok(), "a version such as `1.2.0`")
            }
        };
        (!is_right).then_some(wanted)
    }

    fn is_license(&self, lines: &[&str]) -> bool {
        let (text, pattern) =
            (lines.join("\n"), self.license_pattern.as_deref().and_then(|it| Pattern::of_literal(it).ok()));
        let name = pattern.map_or(lines.first().copied(), |pattern| pattern.capture(&text)).unwrap_or_default().trim();
        let mode =
            spdx::ParseMode { allow_deprecated: true, allow_postfix_plus_on_gpl: true, ..spdx::ParseMode::STRICT };
        !name.is_empty()
            && match &self.allowed_licenses {
                Some(Licenses::Any(true)) => true,
                Some(Licenses::Listed(all)) => all.iter().any(|allowed| allowed == name),
                _ => spdx::Expression::parse_mode(name, mode).is_ok(),
            }
    }
}
