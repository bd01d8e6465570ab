use super::tags::*;
use crate::prelude::*;

const DOCS: &str = r#"
A `@type` on a function that is not a function type, or has fewer parameters than the function requires.

`@type` types the whole function. It is often written where `@returns` was meant.

## Example

Reported:

```js
/** @type {string} */
export function name() { return 'Ada'; }
```

Accepted:

```js
/** @returns {string} */
export function name() { return 'Ada'; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CheckSignature {}

impl Rule for CheckSignature {
    const META: Meta = Meta::new("jsdoc/check-signature", Recommended, DOCS).fix(Suggestion);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, function: Node<'p>, cx: &Context<'_, 'p>) {
        let holder = function.parent();
        let on_holder =
            || holder.annotation().filter(|it| it.has(Flags::FROM_DOC) && holder.initializer() == Some(function));
        let Some(written) = function.whole_type().or_else(on_holder).filter(|_| function.form() != Some(Form::Setter))
        else {
            return;
        };
        let (ty, Some(tag)) =
            (cx.constraint_or_self(cx.written_type(written)), tag_of(written).filter(|it| it.kind == TagKind::Type))
        else {
            return;
        };
        let signatures: Vec<_> = ty.members().iter().flat_map(|&it| cx.call_signatures(it)).collect();
        if signatures.is_empty() {
            if !ty.some(|it| cx.is_callable(it))
                && cx.surely_assignable(cx.context_free_type_of(function), ty) == Some(false)
            {
                cx.report(
                    head(tag),
                    format!("`@type` types the whole function, and `{}` is no function type.", excerpt(written.text())),
                )
                .help("For its result, use `@returns`.")
                .fix(Suggestion, "Use `@returns`", [Edit::replace(tag.word, "@returns")]);
            }
            return;
        }
        let is_needed = |it: Node| !it.has(Flags::OPTIONAL | Flags::REST) && it.initializer().is_none();
        let needed = function.params().iter().rposition(is_needed).map_or(0, |last| last + 1);
        let most = signatures
            .iter()
            .map(|&&it| if cx.takes_any_number(it) { usize::MAX } else { cx.param_count(it) })
            .max()
            .unwrap_or(0);
        if let Some(extra) = function.params().get(most).filter(|_| needed > most) {
            let defaults = function
                .params()
                .iter()
                .skip(most)
                .filter(|&it| is_needed(it))
                .map(|it| Edit::insert(it.span().end, " = undefined"));
            cx.report(
                head(tag),
                format!("This type passes no argument for `{}`, which the function requires.", excerpt(extra.text())),
            )
            .origin(Some(extra), "it is always `undefined`")
            .fix(Suggestion, "Make the extra parameters optional", defaults);
        }
    }
}
