use crate::leaks::{is_any_array, leaks_any, value_leaks_any};
use jslint_lint::prelude::*;

const DOCS: &str = r#"
Passing an `any` to a parameter that has a type.

An `any` inside a type argument counts too, as when a `Set<any>` is passed for a `Set<string>`.

## Example

Reported:

```ts
export const root = Math.sqrt(JSON.parse('4'));
```

Accepted:

```ts
export const root = Math.sqrt(Number(JSON.parse('4')));
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnsafeArgument {}

impl Rule for NoUnsafeArgument {
    const META: Meta = Meta::typed("no-unsafe-argument", DOCS).counterparts(&["@typescript-eslint/no-unsafe-argument"]);
    const NODES: &[Tag] = &[Tag::Call, Tag::New, Tag::Tagged];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((callee, args)) = node.invocation().filter(|(_, args)| !args.is_empty()) else { return };
        if cx.type_of(callee).is(TypeFlags::ANY | TypeFlags::NOT_KNOWN) {
            return;
        }
        let signature = cx.resolved_signature(node);
        let mut position = 0;
        for argument in args.iter() {
            match argument.view() {
                View::Spread { argument: values } => {
                    position += check_spread(argument, cx.type_of(values), signature, position, cx)
                }
                View::TemplateStrings => position += 1,
                _ => {
                    if let Some(wanted) = param_at(signature, position, args.len())
                        .filter(|&wanted| value_leaks_any(argument, wanted, cx))
                    {
                        report(argument, cx.type_of(argument), wanted, cx);
                    }
                    position += 1;
                }
            }
        }
    }
}

/// With `...parts: [...string[], Handler]`, the number of arguments says which element one of them is for.
fn param_at(signature: Signature<'_>, position: usize, count: usize) -> Option<Type<'_>> {
    let fixed = signature.declared_params().count().saturating_sub(1);
    let tuple = signature.declared_params().last().filter(|_| signature.has_rest() && position >= fixed);
    let elements: Vec<_> = tuple.and_then(Type::tuple_elements).into_iter().flatten().collect();
    match elements.iter().position(|element| element.is_rest) {
        Some(rest) if position - fixed >= rest => {
            Some(elements[elements.len().saturating_sub(count - position).max(rest)].ty)
        }
        _ => signature.param_type(position),
    }
}

/// Returns how many parameters the spread certainly fills.
fn check_spread<'p>(
    spread: Node<'p>,
    values: Type<'p>,
    signature: Signature<'p>,
    first: usize,
    cx: &Context<'p>,
) -> usize {
    if values.is(TypeFlags::ANY) || is_any_array(values) {
        cx.report(spread, format!("This spreads `{values}`, so nothing checks the arguments."));
    }
    let elements: Vec<_> = values.tuple_elements().into_iter().flatten().collect();
    for (position, element) in (first..).zip(&elements) {
        if let Some(wanted) = signature.param_type(position).filter(|&wanted| leaks_any(element.ty, wanted)) {
            report(spread, element.ty, wanted, cx);
        }
    }
    elements.len()
}

fn report<'p>(argument: Node<'p>, found: Type<'p>, wanted: Type<'p>, cx: &Context<'p>) {
    cx.report(
        argument.bare().span(),
        format!("`{found}` is passed where `{wanted}` is declared, and nothing checks it."),
    );
}
