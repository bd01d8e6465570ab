use crate::spelling::grade_of_respelling;
use jslint_lint::prelude::*;
use jslint_lint::regex::{Part, Term, WrittenRegex};

const DOCS: &str = r#"
Several spaces in a row in a regular expression, which are hard to count.

## Example

Reported:

```js
export const pattern = /a   b/;
```

Accepted:

```js
export const pattern = /a {3}b/;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoRegexSpaces {}

impl Rule for NoRegexSpaces {
    const META: Meta = Meta::untyped("no-regex-spaces", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Regex, Tag::Call, Tag::New];
    const NAMES: &[&str] = &["RegExp"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some(regex) =
            WrittenRegex::spelt_out(node).filter(|it| it.node.text().contains("  ") && it.flags.is_some())
        else {
            return;
        };
        let Some(tree) = regex.tree() else { return };
        let is_space =
            |term: &Term| matches!(term.part, Part::Character(0x20)) && regex.text_of(term.span).ends_with(' ');
        let goes_on = |before: &Term, term: &Term| is_space(before) && regex.text_of(term.span) == " ";
        let is_in_class =
            |term: &Term| tree.all().any(|it| matches!(it.part, Part::Strings) && it.span.contains(term.span));
        let sequences = tree.all().filter(|term| matches!(term.part, Part::Sequence) && !is_in_class(term));
        let runs = sequences.flat_map(|it| it.children.chunk_by(goes_on)).filter(|run| run.len() > 1);
        let Some(run) = runs.min_by_key(|run| run[0].span) else { return };
        cx.report(node, format!("Write these {0} spaces as ` {{{0}}}`.", run.len())).fix("Count them", || {
            let place = regex.place_of(Span::new(run[0].span.end - 1, run[run.len() - 1].span.end));
            let is_plain = node.is(Tag::Regex) || !regex.node.text().contains('\\');
            (
                grade_of_respelling(node),
                is_plain.then(|| Rewrite::reword(regex.node, [Edit::replace(place, format!(" {{{}}}", run.len()))])),
            )
        });
    }
}
