use jslint_lint::prelude::*;
use jslint_lint::regex::{Term, WrittenRegex};

const DOCS: &str = r#"
`RegExp` with a constant pattern, where a literal would do.

## Example

Reported:

```js
export const pattern = new RegExp("^a+");
```

Accepted:

```js
export const pattern = /^a+/;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct PreferRegexLiterals {
    /// Also report `RegExp` around a literal.
    disallow_redundant_wrapping: bool,
}

impl Rule for PreferRegexLiterals {
    const META: Meta = Meta::untyped("prefer-regex-literals", Peer::Eslint, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Call, Tag::New];
    const NAMES: &[&str] = &["RegExp"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((_, args)) = node
            .call_parts()
            .filter(|&(callee, args)| (1..=2).contains(&args.len()) && cx.means_global(callee, "RegExp"))
        else {
            return;
        };
        let (Some(first), Some(flags)) =
            (args.first(), args.get(1).map_or(Some(None), |it| fixed_text(it, cx).map(Some)))
        else {
            return;
        };
        let (pattern, flags) = match WrittenRegex::of_literal(first) {
            Some(literal) if self.disallow_redundant_wrapping => (literal.pattern, flags.or(literal.flags)),
            None if let Some(text) = fixed_text(first, cx) => (for_literal(text), flags),
            _ => return,
        };
        let flags = flags.unwrap_or_default();
        cx.report(node, "Write this regular expression as a literal.").suggest("Write a literal", || {
            let is_valid = Term::parse(&pattern, flags).is_ok()
                && (first.is(Tag::Regex) || pattern.chars().all(|it| it == ' ' || it.is_ascii_graphic()));
            is_valid.then(|| Rewrite::retype(node, [], format!("/{pattern}/{flags}")))?
        });
    }
}

fn fixed_text<'p>(argument: Node<'p>, cx: &Context) -> Option<&'p str> {
    match argument.plain() {
        View::Tagged { callee, args, .. } if cx.means_global(callee, "String.raw") => {
            args.only()?.text().strip_prefix('`')?.strip_suffix('`')
        }
        _ => argument.text_value(),
    }
}

fn for_literal(pattern: &str) -> String {
    let (mut text, mut is_escaped) = (String::new(), false);
    for letter in pattern.chars() {
        match [('/', '/'), ('\n', 'n'), ('\r', 'r'), ('\t', 't'), ('\u{b}', 'v'), ('\u{c}', 'f')]
            .into_iter()
            .find(|it| it.0 == letter)
        {
            Some((_, escape)) => text.extend((!is_escaped).then_some('\\').into_iter().chain([escape])),
            None => text.push(letter),
        }
        is_escaped = letter == '\\' && !is_escaped;
    }
    if text.is_empty() { "(?:)".to_owned() } else { text }
}
