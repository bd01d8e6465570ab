use jslint_lint::prelude::*;
use jslint_lint::tags::{head, tag_of};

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
    const META: Meta = Meta::typed("jsdoc/check-signature", DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, function: Node<'p>, cx: &Context<'p>) {
        let holder = function.parent();
        let on_holder = || {
            holder.annotation().filter(|written| written.has(Flags::FROM_DOC) && holder.initializer() == Some(function))
        };
        let Some(written) = function.whole_type().or_else(on_holder).filter(|_| function.form() != Some(Form::Setter))
        else {
            return;
        };
        let (ty, Some(tag)) =
            (cx.written_type(written).constraint_or_self(), tag_of(written).filter(|tag| tag.kind == TagKind::Type))
        else {
            return;
        };
        let signatures: Vec<_> = ty.members().flat_map(|member| member.call_signatures()).collect();
        if signatures.is_empty() {
            if !ty.some(|member| member.is_callable())
                && cx.context_free_type_of(function).is_assignable_to(ty) == Answer::No
            {
                cx.report(
                    head(tag),
                    format!("`@type` types the whole function, and `{}` is no function type.", excerpt(written.text())),
                )
                .help("For its result, use `@returns`.")
                .suggest("Use `@returns`", || Rewrite::of_comments([Edit::replace(tag.word, "@returns")]));
            }
            return;
        }
        let is_needed = |node: Node| !node.has(Flags::OPTIONAL | Flags::REST) && node.initializer().is_none();
        let needed = function.params().iter().rposition(is_needed).map_or(0, |last| last + 1);
        let most = signatures.iter().map(|signature| signature.max_args().unwrap_or(usize::MAX)).max().unwrap_or(0);
        if let Some(extra) = function.params().get(most).filter(|_| needed > most) {
            let defaults = function
                .params()
                .iter()
                .skip(most)
                .filter(|&node| is_needed(node))
                .map(|node| Rewrite::extend(node, [Edit::insert(node.span().end, " = undefined")]));
            cx.report(
                head(tag),
                format!("This type passes no argument for `{}`, which the function requires.", excerpt(extra.text())),
            )
            .origin(Some(extra), "it is always `undefined`")
            .suggest("Make the extra parameters optional", || defaults.reduce(Rewrite::and));
        }
    }
}
