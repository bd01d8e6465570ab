use jslint_lint::prelude::*;

const DOCS: &str = r#"
`object["name"]` where `object.name` would do.

This is ESLint's rule. [`dot-notation`](dot-notation.md) also knows private members and index signatures.

## Example

Reported:

```js
export const home = import.meta["url"];
```

Accepted:

```js
export const home = import.meta.url;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct EslintDotNotation {
    /// Whether a reserved word of ES3 may follow a dot.
    allow_keywords: bool,
    /// The names that may stay in brackets.
    allow_pattern: Option<Pattern>,
}

impl Default for EslintDotNotation {
    fn default() -> Self {
        EslintDotNotation { allow_keywords: true, allow_pattern: None }
    }
}

impl Rule for EslintDotNotation {
    const META: Meta = Meta::untyped("eslint/dot-notation", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Index, Tag::Member];

    fn check<'p>(&self, access: Node<'p>, cx: &Context<'p>) {
        let is_forbidden = |name: &str| !self.allow_keywords && KEYWORDS.split(' ').any(|keyword| keyword == name);
        let (Some(name), Some(object)) = (access.static_name(), access.object()) else { return };
        let (place, is_optional) = (jslint_lint::syntax::name_span(access), access.has(Flags::OPTIONAL));
        if access.is(Tag::Member) {
            if is_forbidden(name) && !access.is_in_type() {
                cx.report(place, format!("`{name}` is a reserved word.")).fix("Use brackets", || {
                    (
                        Safety::Safe,
                        respelt(access, object, &format!("{}[\"{name}\"]", if is_optional { "?." } else { "" })),
                    )
                });
            }
            return;
        }
        let is_word = name.starts_with(|it: char| !it.is_ascii_digit())
            && name.chars().all(|it| it.is_ascii_alphanumeric() || "_$".contains(it));
        if is_word
            && !is_forbidden(name)
            && !self.allow_pattern.as_ref().is_some_and(|it| !it.is_empty() && it.is_match(name))
        {
            let dot = if is_optional {
                "?."
            } else if object.text().bytes().all(|it| it.is_ascii_digit() || it == b'_') && object.is(Tag::Number) {
                " ."
            } else {
                "."
            };
            // The compiler takes `a["b"]` where it refuses `a.b`, as for a private member.
            cx.report(place, format!("Write `.{name}`.")).fix("Use a dot", || {
                (
                    if access.is_js() { Safety::Safe } else { Safety::Suggestion },
                    respelt(access, object, &format!("{dot}{name}")),
                )
            });
        }
    }
}

const KEYWORDS: &str = "abstract boolean break byte case catch char class const continue debugger default delete do \
    double else enum export extends false final finally float for function goto if implements import in instanceof int \
    interface long native new null package private protected public return short static super switch synchronized this \
    throw throws transient true try typeof var void volatile while with";

fn respelt<'p>(access: Node<'p>, object: Node<'p>, text: &str) -> Option<Rewrite> {
    let start = access.source().token_after(object.span().end).span.start;
    (!object.is_name("let"))
        .then(|| Rewrite::rebuild(access, [object], [Edit::replace(Span::new(start, access.span().end), text)]))
}
