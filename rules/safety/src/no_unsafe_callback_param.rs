use jslint_lint::callbacks::unsafe_param;
use jslint_lint::prelude::*;
use jslint_lint::uses::required_operands;

const DOCS: &str = r#"
A callback or method that requires a value which its caller may leave out or pass as `undefined`.

The compiler lets this pass for methods, and for parameters that are optional in the callback's type. Under
`recommended` it is a warning if the function only passes the value on.

## Example

Reported:

```ts
declare function each(visit: (name: string, note?: string) => void): void;
each((name: string, note: string) => note.length);
```

Accepted:

```ts
declare function each(visit: (name: string, note?: string) => void): void;
each((name: string, note?: string) => note?.length);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnsafeCallbackParam {}

impl Rule for NoUnsafeCallbackParam {
    const META: Meta =
        Meta::typed("no-unsafe-callback-param", DOCS).trusts_comments().fix(Safety::Suggestion).shares_faults();
    const NODES: &[Tag] = &[Tag::Function];

    fn needs_strict_null_checks(&self) -> bool {
        true
    }

    fn check<'p>(&self, function: Node<'p>, cx: &Context<'p>) {
        let Some((param, theirs)) = unsafe_param(function, cx) else { return };
        let widened = |written: Node| match written.view() {
            View::UnionType { .. } => {
                Some(Rewrite::extend(written, [Edit::insert(written.span().end, " | undefined")]))
            }
            _ => Rewrite::replace(written, Code::ty("$0 | undefined", &[Code::of(written)])?),
        };
        let name = param.name_node().unwrap_or(param);
        cx.report(
            name,
            format!("`{}` is required here, but the caller may give `undefined` for it.", excerpt(name.text())),
        )
        .minor_if(is_only_passed_on(name, cx))
        .blames(param.span(), Insight::Exact)
        .origin(theirs, "this is what the caller promises")
        .help("Accept `undefined`, or give it a default.")
        .suggest("Accept `undefined`", || param.annotation().and_then(widened));
    }
}

/// Whether the function itself does nothing with the parameter that `undefined` would break.
fn is_only_passed_on<'p>(name: Node<'p>, cx: &Context<'p>) -> bool {
    let is_required = |used: Node<'p>| {
        let mut found = false;
        required_operands(used.with_parens().parent(), cx, |operand, _| found |= operand == used);
        found
    };
    name.is(Tag::Binding) && !name.uses().any(is_required)
}
