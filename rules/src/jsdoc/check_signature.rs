use jslint_jsdoc::TagKind;
use jslint_lint::tags::{head, tag_of};
use jslint_lint::{Context, Edit, Meta, Preset, Rule, Safety, excerpt};
use jslint_model::{Answer, Node};
use jslint_tree::{Flags, Form, Tag};
use schemars::JsonSchema;
use serde::Deserialize;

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
    const META: Meta = Meta::new("jsdoc/check-signature", Preset::Recommended, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, function: Node<'p>, cx: &Context<'p>) {
        let holder = function.parent();
        let on_holder =
            || holder.annotation().filter(|it| it.has(Flags::FROM_DOC) && holder.initializer() == Some(function));
        let Some(written) = function.whole_type().or_else(on_holder).filter(|_| function.form() != Some(Form::Setter))
        else {
            return;
        };
        let (ty, Some(tag)) =
            (cx.written_type(written).constraint_or_self(), tag_of(written).filter(|it| it.kind == TagKind::Type))
        else {
            return;
        };
        let signatures: Vec<_> = ty.members().flat_map(|it| it.call_signatures()).collect();
        if signatures.is_empty() {
            if !ty.some(|it| it.is_callable()) && cx.context_free_type_of(function).is_assignable_to(ty) == Answer::No {
                cx.report(
                    head(tag),
                    format!("`@type` types the whole function, and `{}` is no function type.", excerpt(written.text())),
                )
                .help("For its result, use `@returns`.")
                .fix(Safety::Suggestion, "Use `@returns`", [Edit::replace(tag.word, "@returns")]);
            }
            return;
        }
        let is_needed = |it: Node| !it.has(Flags::OPTIONAL | Flags::REST) && it.initializer().is_none();
        let needed = function.params().iter().rposition(is_needed).map_or(0, |last| last + 1);
        let most = signatures.iter().map(|signature| signature.max_args().unwrap_or(usize::MAX)).max().unwrap_or(0);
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
            .fix(Safety::Suggestion, "Make the extra parameters optional", defaults);
        }
    }
}
