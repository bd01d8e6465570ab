use crate::wording::shown;
use jslint_lint::maps::reads_private_state;
use jslint_lint::prelude::*;
use jslint_lint::uses::{make_optional, next_link, written_nullish};

const DOCS: &str = r#"
`get(key)!`, `get(key) as V`, or a JSDoc cast that drops the `undefined` of a map's `get`, with no proof.

The assertion only moves the failure to a later line. The proofs are those of `no-unchecked-map-get`.

## Example

Reported:

```ts
export const ageOf = (ages: Map<string, number>, name: string) => ages.get(name)!;
```

Accepted:

```ts
export function ageOf(ages: Map<string, number>, name: string) {
  if (!ages.has(name)) throw new RangeError(name);
  return ages.get(name)!;
}
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoMapGetAssertion {
    /// Accept an assertion where the key is proven to be there.
    allow_proven: bool,
    /// Accept a `WeakMap` of private state: one that is read with `this`, or that a constructor fills.
    allow_private_state: bool,
}

impl Default for NoMapGetAssertion {
    fn default() -> Self {
        Self { allow_proven: true, allow_private_state: false }
    }
}

impl Rule for NoMapGetAssertion {
    const META: Meta = Meta::typed("no-map-get-assertion", DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::NonNull, Tag::Cast];

    fn check<'p>(&self, assertion: Node<'p>, cx: &Context<'p>) {
        let (View::NonNull { expression } | View::Cast { expression, .. }) = assertion.view() else { return };
        let Some(get) = cx.map_get(past_opaque_casts(expression, cx)) else { return };
        let asserted = cx.type_of(assertion).constrained();
        let keeps_undefined = asserted.may_be(TypeFlags::OPAQUE | TypeFlags::VOID_LIKE);
        if keeps_undefined
            || !cx.type_of(get.call).may_be(TypeFlags::UNDEFINED)
            || is_tested(assertion)
            || (self.allow_private_state && reads_private_state(get, cx))
            || (self.allow_proven && get.is_proven())
        {
            return;
        }
        let link = next_link(assertion).filter(|link| assertion.is(Tag::NonNull) && !link.has(Flags::OPTIONAL));
        cx.report(
            assertion,
            format!("This asserts that {} finds its key, and nothing shows that it does.", shown(get)),
        )
        .origin(cx.origin_of(get.map), "the map's type comes from here")
        .help("Handle `undefined`, or check `has` first.")
        .suggest("Use `?.`", || link.and_then(|link| make_optional(link, cx)))
        .suggest("Throw if the key is absent", || with_throw(get, cx));
    }
}

/// Whether the absent case is handled after all: by `??`, `||` or `?.`, or by a test of the variable that takes the
/// value.
fn is_tested(assertion: Node) -> bool {
    let handles = |value: Node| {
        let (value, user) = (value.with_parens(), value.with_parens().parent());
        match user.view() {
            View::Binary { op, left, right } => {
                (op.is_logical() && left == value)
                    || (op.is_equality()
                        && [left, right].iter().any(|&side| {
                            written_nullish(side)
                                .is_some_and(|nullish| op.is_loose() || nullish == TypeFlags::UNDEFINED)
                        }))
            }
            View::If { .. } | View::Unary { op: UnaryOp::Not, .. } => true,
            View::Conditional { test, .. } => test == value,
            _ => next_link(value).is_some_and(|link| link.has(Flags::OPTIONAL)),
        }
    };
    let holder = Some(assertion.parent()).filter(|node| node.is(Tag::Variable)).and_then(Node::name_node);
    let first_use = holder.filter(|name| name.is(Tag::Binding)).and_then(|name| name.uses().next());
    handles(assertion) || first_use.is_some_and(handles)
}

/// `get(key) as unknown as User` asserts no less than one cast does.
fn past_opaque_casts<'p>(value: Node<'p>, cx: &Context<'p>) -> Node<'p> {
    match value.skip_parens().view() {
        View::Cast { expression, ty: Some(ty) } if cx.written_type(ty).is(TypeFlags::ANY | TypeFlags::UNKNOWN) => {
            past_opaque_casts(expression, cx)
        }
        _ => value.skip_parens(),
    }
}

fn with_throw<'p>(get: MapGet<'p>, cx: &Context<'p>) -> Option<Rewrite> {
    get.values().filter(|values| !values.may_be(TypeFlags::NULLISH))?;
    let message = cx.source.quoted("The key is not in the map");
    Rewrite::replace(
        get.call,
        Code::expression(&format!("$0 ?? (() => {{ throw new Error({message}); }})()"), &[Code::of(get.call)])?,
    )
}
