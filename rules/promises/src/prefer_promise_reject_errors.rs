use jslint_lint::constants::member_name;
use jslint_lint::kinds::{is_built_in, is_error_like};
use jslint_lint::options::specifier::Specifier;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
Rejecting a promise with a value that is not an `Error`.

Such a value has no stack trace.

## Example

Reported:

```ts
export const failed = Promise.reject('out of range');
```

Accepted:

```ts
export const failed = Promise.reject(new RangeError('out of range'));
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct PreferPromiseRejectErrors {
    /// Other types to accept: names, or `{ from, name }`.
    allow: Vec<Specifier>,
    /// Accept a rejection with no value.
    allow_empty_reject: bool,
    /// Accept a value of type `any`.
    allow_throwing_any: bool,
    /// Accept a value of type `unknown`.
    allow_throwing_unknown: bool,
}

impl Rule for PreferPromiseRejectErrors {
    const META: Meta = Meta::typed("prefer-promise-reject-errors", DOCS)
        .counterparts(&["@typescript-eslint/prefer-promise-reject-errors"]);
    const NODES: &[Tag] = &[Tag::Call];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((_, args)) = node.invocation().filter(|(callee, _)| rejects(callee.skip_parens(), cx)) else { return };
        let is_accepted = args.get(0).map_or(self.allow_empty_reject, |reason| {
            let ty = cx.type_of(reason);
            is_error_like(ty)
                || (ty.is(TypeFlags::ANY) && self.allow_throwing_any)
                || (ty.is(TypeFlags::UNKNOWN) && self.allow_throwing_unknown)
                || self.allow.iter().any(|specifier| specifier.matches_type(ty))
        });
        if !is_accepted {
            cx.report(node, "This rejects with something that is not an `Error`.");
        }
    }
}

/// Whether it is `Promise.reject`, or the second parameter of a promise's executor.
fn rejects<'p>(callee: Node<'p>, cx: &Context<'p>) -> bool {
    let is_promise_class = |class: Node<'p>| {
        let ty = cx.type_of(class).non_nullish();
        is_built_in(ty, "PromiseConstructor")
            || ty.construct_signatures().any(|signature| is_built_in(signature.return_type(), "Promise"))
            || is_built_in(ty, "Promise")
    };
    if let Some(owner) = callee.object() {
        return member_name(callee) == Some("reject") && is_promise_class(owner);
    }
    callee.local_declarations().iter().any(|param| {
        let (executor, made) = (param.parent(), param.parent().with_parens().parent());
        made.is(Tag::New)
            && executor.params().get(1) == Some(param)
            && made
                .invocation()
                .is_some_and(|(class, args)| args.get(0) == Some(executor.with_parens()) && is_promise_class(class))
    })
}
