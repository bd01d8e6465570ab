use jslint_lint::prelude::*;
use jslint_lint::tags::{head, param_of, precedes_required, tags};

const DOCS: &str = r#"
`{?T}` on a parameter that a caller in the same file leaves out, or a default in the tag that the code contradicts.

`?` adds `null`; it does not make a parameter optional. Square brackets do.

## Example

Reported:

```js
/** @param {?number} limit */
function list(limit) { return limit; }
list();
```

Accepted:

```js
/** @param {?number} [limit] */
function list(limit) { return limit; }
list();
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CheckOptionalParams {}

impl Rule for CheckOptionalParams {
    const META: Meta = Meta::typed("jsdoc/check-optional-params", DOCS).trusts_comments().fix(Safety::Unsafe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, file: Node<'p>, cx: &Context<'p>) {
        for (tag, param) in tags(file).filter_map(|tag| Some((tag, param_of(file, tag)?))) {
            let name = cx.text(tag.name);
            match param.initializer() {
                Some(default) if differs(cx.text(tag.default), default) => {
                    cx.report(
                        tag.default,
                        format!(
                            "The default of `{name}` is `{}` in the code, not `{}`.",
                            excerpt(default.text()),
                            excerpt(cx.text(tag.default))
                        ),
                    )
                    .origin(Some(default), "the real default")
                    .fix("Copy the real default", || {
                        (
                            Safety::Unsafe,
                            (!default.text().contains(['\n', '*', ']']))
                                .then(|| Rewrite::of_comments([Edit::replace(tag.default, default.text())])),
                        )
                    });
                }
                None if !param.has(Flags::OPTIONAL | Flags::REST) && cx.source.node(tag.ty).is(Tag::NullableType) => {
                    let Some(call) = call_without(param, cx) else { continue };
                    cx.report(
                        head(tag),
                        format!("`?` lets `{name}` be `null`, but not be left out, and a caller leaves it out."),
                    )
                    .origin(Some(call), "it is left out here")
                    .help(format!("Write `[{name}]`."))
                    .fix("Make it optional", || {
                        (
                            if precedes_required(param) { Safety::Suggestion } else { Safety::Unsafe },
                            Rewrite::of_comments([Edit::replace(tag.name, format!("[{name}]"))]),
                        )
                    });
                }
                _ => {}
            }
        }
    }
}

/// Only two literals can be told to differ.
fn differs(written: &str, default: Node) -> bool {
    let unquoted = written.strip_prefix(['\'', '"', '`']).and_then(|rest| rest.strip_suffix(['\'', '"', '`']));
    let number = |text: &str| text.replace('_', "").parse::<f64>().ok().filter(|it| it.is_finite());
    let is_literal = unquoted.is_some() || number(written).is_some() || matches!(written, "true" | "false" | "null");
    is_literal
        && match default.view() {
            View::String { value } => {
                ![value.as_str(), &default.text()[1..default.text().len() - 1]].contains(&unquoted.unwrap_or(written))
            }
            View::Number { value } => number(written) != Some(value.get()),
            View::Unary { op: UnaryOp::Minus, .. } => {
                number(default.text()).is_some_and(|it| Some(it) != number(written))
            }
            View::Bool { .. } | View::Null => written != default.text(),
            _ => false,
        }
}

/// A call of the parameter's function that stops before it.
fn call_without<'p>(param: Node<'p>, cx: &Context<'p>) -> Option<Node<'p>> {
    let (function, position) = (param.parent(), param.parent().params().position(param)?);
    let name = if function.form() == Some(Form::Constructor) {
        function.parent().name()
    } else {
        function.name().or(function.parent().name())
    };
    let calls = cx.index(|call| Some(call.invocation()?.0.name()));
    calls.get(&name)?.iter().map(|&id| param.source().node(id)).find(|&call| {
        let is_short = |args: Nodes| args.len() <= position && !args.iter().any(|argument| argument.is(Tag::Spread));
        call.invocation().is_some_and(|(_, args)| is_short(args))
            && only(cx.candidate_signatures(call)).and_then(Signature::declaration) == Some(function)
    })
}
