use jslint_lint::prelude::*;
use jslint_lint::promises::is_thenable;
use jslint_lint::syntax::{function_head, own_nodes, returned_values};

const DOCS: &str = r#"
An `async` function that neither awaits nor returns a promise.

## Example

Reported:

```ts
export async function total(a: number, b: number) { return a + b; }
```

Accepted:

```ts
export function total(a: number, b: number) { return a + b; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RequireAwait {}

impl Rule for RequireAwait {
    const META: Meta =
        Meta::typed("require-await", DOCS).fix(Safety::Suggestion).counterparts(&["@typescript-eslint/require-await"]);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some(body) = node.body().filter(|_| node.has(Flags::ASYNC)) else { return };
        if body.is(Tag::Block) && body.items().is_empty() {
            return;
        }
        let may_be_promise = |value: Node<'p>| !cx.type_of(value).is_known() || is_thenable(cx.type_of(value));
        let (mut awaits, mut yields) = (false, Vec::new());
        own_nodes(node, &mut |part| match part.view() {
            View::Await { .. } => awaits = true,
            View::ForOf { .. } | View::Variables { .. } | View::Variable { .. } => awaits |= part.has(Flags::ASYNC),
            View::Yield { argument } => yields.extend(argument.map(|value| (value, part.has(Flags::GENERATOR)))),
            _ => {}
        });
        let is_async_iterable = |value: Node<'p>| {
            cx.type_of(value)
                .constrained()
                .some(|member| !member.is_known() || member.property(Name::new("__@asyncIterator")).is_some())
        };
        let yields_promise = || {
            yields
                .iter()
                .any(|&(value, delegates)| if delegates { is_async_iterable(value) } else { may_be_promise(value) })
        };
        if !awaits && !returned_values(node).into_iter().any(may_be_promise) && !yields_promise() {
            cx.report(function_head(node), "This function is `async`, but has nothing to wait for.")
                .help("Remove `async`, unless callers need a promise.")
                .suggest("Remove `async`", || without_async(node));
        }
    }
}

/// Also takes the `Promise` from a declared result.
fn without_async(function: Node) -> Option<Rewrite> {
    let keyword = function.source().find_token(function.span(), "async")?;
    let blanks =
        function.source().text()[keyword.end as usize..].bytes().take_while(|byte| *byte == b' ').count() as u32;
    let edit = Edit::delete(Span::new(keyword.start, keyword.end + blanks));
    let rewrite = Rewrite::drop_modifier(function, Flags::ASYNC, [edit]);
    let Some(written) = function.annotation() else { return Some(rewrite) };
    let View::TypeRef { name, .. } = written.view() else { return None };
    let result = match name.name()?.as_str() {
        "Promise" => Rewrite::unwrap(written, written.type_args().get(0)?),
        "AsyncGenerator" => Rewrite::replace(name, Code::expression("Generator", &[])?),
        _ => None,
    };
    Some(rewrite.and(result?).dropping_tags())
}
