use crate::leaks::{is_any_array, value_leaks_any};
use jslint_lint::prelude::*;
use jslint_lint::promises::is_thenable;
use jslint_lint::syntax::returned_value;

const DOCS: &str = r#"
Returning an `any`, an `any[]` or a promise of `any`.

A function that declares its result as `any` or `unknown` may do so, in TypeScript or with `@returns`.

## Example

Reported:

```ts
export const load = (text: string) => JSON.parse(text);
```

Accepted:

```ts
export const load = (text: string): unknown => JSON.parse(text);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnsafeReturn {}

impl Rule for NoUnsafeReturn {
    const META: Meta = Meta::typed("no-unsafe-return", DOCS).counterparts(&["@typescript-eslint/no-unsafe-return"]);
    const NODES: &[Tag] = &[Tag::Return, Tag::Function];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((value, function)) = returned_value(node) else { return };
        let found = cx.type_of(value);
        if !found.may_be(TypeFlags::ANY | TypeFlags::OBJECT) {
            return;
        }
        let is_async = function.has(Flags::ASYNC);
        let is_promise_of_any = || is_async && is_thenable(found) && found.awaited().is(TypeFlags::ANY);
        let is_loose = found.is(TypeFlags::ANY) || is_any_array(found) || is_promise_of_any();
        // A promise that a plain function only passes on is for whoever awaits it.
        let is_passed_on = || is_thenable(found) && found.awaited().is(TypeFlags::ANY);
        if !is_loose && (found.paired_args(found).is_empty() || is_passed_on()) {
            return;
        }
        let results = declared_results(function, cx);
        let takes_it = |wanted: Type<'p>| {
            let is_meant = |found: Type<'p>, wanted: Type<'p>| {
                function.annotation().is_some() && (found == wanted || wanted.is(TypeFlags::ANY))
            };
            let is_unknown = |ty: Type<'p>| ty.is(TypeFlags::UNKNOWN) || !ty.is_known();
            is_meant(found, wanted)
                || (is_async && is_meant(found.awaited(), wanted.awaited()))
                || is_unknown(wanted.awaited())
                || (is_any_array(found) && wanted.array_element().is_some_and(is_unknown))
        };
        let span = if node == function { value.bare().span() } else { node.span() };
        if results.iter().any(|&wanted| takes_it(wanted)) {
            return;
        }
        if is_loose {
            cx.report(span, format!("This returns `{found}`, which nothing checks."))
                .origin(cx.origin_of(value), "its type comes from here");
        } else if let Some(wanted) = results.first().filter(|&&wanted| value_leaks_any(value, wanted, cx)) {
            cx.report(span, format!("This returns `{found}` as `{wanted}`, and nothing checks it."));
        }
    }
}

/// What the function's surroundings expect it to return, or else what it says itself.
fn declared_results<'p>(function: Node<'p>, cx: &Context<'p>) -> Vec<Type<'p>> {
    let expected =
        matches!(function.form(), Some(Form::Arrow | Form::Expression)).then(|| cx.expected_type(function)).flatten();
    let mut results: Vec<_> = expected
        .into_iter()
        .flat_map(Type::members)
        .flat_map(Type::call_signatures)
        .map(Signature::return_type)
        .collect();
    results.extend(expected.filter(|ty| !ty.is_known()));
    if expected.is_none() || function.annotation().is_some() {
        results.push(cx.signature_of(function).return_type());
    }
    results
}
