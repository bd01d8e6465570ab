use jslint_lint::prelude::*;
use jslint_lint::tags::{doc_before, with_trailing_space};

const DOCS: &str = r#"
A declared or exported function whose parameters are typed only inline.

TypeScript 6 then takes all of them for optional, and `Parameters<>` of the function goes wrong. Callbacks that are
passed as arguments are exempt.

## Example

Reported:

```js
export function greet(/** @type {string} */ name) { return name; }
```

Accepted:

```js
/** @param {string} name */
export function greet(name) { return name; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoInlineParamType {}

impl Rule for NoInlineParamType {
    const META: Meta = Meta::typed("jsdoc/no-inline-param-type", DOCS).fix(Safety::Unsafe);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, function: Node<'p>, cx: &Context<'p>) {
        let Some(host) = host_of(function)
            .filter(|_| function.is_js() && function.body().is_some() && cx.tagged_signature(function).is_none())
        else {
            return;
        };
        let inline: Vec<_> = function
            .params()
            .iter()
            .filter_map(|param| Some((param, doc_before(param)?, param.annotation()?)))
            .collect();
        let own = doc_before(host);
        let has_param_tags = own
            .is_some_and(|doc| cx.source.tags_of(doc).iter().any(|tag| tag.kind == TagKind::Param && tag.ty.is_some()));
        let Some(&(first, ..)) = inline.first().filter(|_| !has_param_tags) else { return };
        let start = host.statement_span().start;
        let (newline, indent) = (cx.source.line_end(start), cx.source.indentation(start));
        let line = |&(param, _, ty): &(Node, _, Node)| {
            Some(format!("{indent} * @param {{{}}} {}{newline}", ty.text(), param.name()?))
        };
        let lines: Option<String> = inline.iter().map(line).collect();
        // After other code on its line, a new comment would document nothing.
        let lines = lines.filter(|_| own.is_some() || cx.source.line_start(start) + indent.len() as u32 == start);
        let addition = lines.and_then(|lines| match own {
            None => Some(Edit::insert(start, format!("/**{newline}{lines}{indent} */{newline}{indent}"))),
            Some(doc)
                if cx.source.tags_of(doc).iter().any(|tag| {
                    matches!(tag.kind, TagKind::Param | TagKind::Typedef | TagKind::Callback | TagKind::Overload)
                }) =>
            {
                None
            }
            Some(doc) => {
                let content = cx.text(Span::new(0, doc.span.end - 2)).trim_end();
                Some(Edit::replace(
                    Span::new(content.len() as u32, doc.span.end - 2),
                    format!("{newline}{lines}{indent} "),
                ))
            }
        });
        let are_bare = inline.iter().all(|it| match cx.source.tags_of(it.1) {
            [only] => only.description.is_empty() && only.word.start <= it.1.span.start + 4,
            _ => false,
        });
        let removals = inline.iter().map(|it| Edit::delete(with_trailing_space(function, it.1.span)));
        cx.report(first, "These parameters are typed only inline, so TypeScript 6 lets callers leave them out.")
            .help("Type them with `@param`.")
            .fix("Move the types to `@param` tags", || {
                (Safety::Unsafe, addition.filter(|_| are_bare).map(|edit| Rewrite::of_comments(removals.chain([edit]))))
            });
    }
}

/// The declaration that takes a function's JSDoc, unless the function is just a value.
fn host_of(function: Node<'_>) -> Option<Node<'_>> {
    let holder = function.parent();
    match (function.form()?, holder.view()) {
        (Form::Declaration, _) | (Form::Method | Form::Constructor, View::Class { .. }) => Some(function),
        (_, View::Variable { .. }) if holder.parent().items().len() == 1 => Some(holder.parent()),
        (_, View::ExportValue { .. }) => Some(holder),
        (_, View::Assign { target, .. }) if target.text().trim_start_matches("module.").starts_with("exports") => {
            Some(holder.parent())
        }
        _ => None,
    }
}
