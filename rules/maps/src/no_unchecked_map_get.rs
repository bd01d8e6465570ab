use crate::wording::shown;
use jslint_lint::calls::refuses_undefined;
use jslint_lint::maps::{reads_private_state, unchecked_lookup};
use jslint_lint::prelude::*;
use jslint_lint::uses::{USERS, chain_end, grade_of_adding_undefined, make_optional, required_operands};

const DOCS: &str = r#"
The result of a map's `get`, used as if it were there, with no proof that it is.

It covers `Map`, `WeakMap`, `ReadonlyMap` and their subclasses, and a result that is used directly or through a
variable: for a member, a call, arithmetic, a spread, destructuring, or an argument that takes no `undefined`.
The values may be of any type, so a bare `new Map()` counts, though the compiler sees only `any` there.

Unlike the compiler, it accepts these proofs, on the same map and key, along every path: `has`, `set`, an earlier
`get` that was tested, iteration over the map's own keys, and the literal entries of a constant map that nothing
shrinks. `delete`, `clear` and an assignment to the key or the map end a proof, and a closure does not inherit one.

## Example

Reported:

```js
/** @param {Map<string, string[]>} shelves @param {string} genre */
export function count(shelves, genre) {
  return shelves.get(genre).length;
}
```

Accepted:

```js
/** @param {Map<string, string[]>} shelves @param {string} genre */
export function count(shelves, genre) {
  return shelves.has(genre) ? shelves.get(genre).length : 0;
}
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUncheckedMapGet {
    /// Report a variable that holds the result at its first use only.
    once_per_variable: bool,
    /// Accept a `WeakMap` of private state: one that is read with `this`, or that a constructor fills.
    allow_private_state: bool,
}

impl Rule for NoUncheckedMapGet {
    const META: Meta =
        Meta::typed("no-unchecked-map-get", DOCS).fix(Safety::Unsafe).overlaps_compiler().shares_faults();
    const NODES: &[Tag] = USERS;

    fn check<'p>(&self, user: Node<'p>, cx: &Context<'p>) {
        required_operands(user, cx, |operand, usage| {
            if let Some(get) = self.fault(user, operand, cx) {
                report(operand, get, usage, cx)
                    .fix("Use `?.`", || (grade_of_adding_undefined(chain_end(user), cx), make_optional(user, cx)));
            }
        });
        for (position, argument) in
            user.invocation().into_iter().flat_map(|(_, args)| args.iter().map(Node::skip_parens).enumerate())
        {
            let is_refused = unchecked_lookup(user, argument, cx).is_some() && refuses_undefined(user, position, cx);
            if is_refused && let Some(get) = self.fault(user, argument, cx) {
                report(argument, get, "the parameter takes no `undefined`", cx);
            }
        }
    }
}

impl NoUncheckedMapGet {
    fn fault<'p>(&self, user: Node<'p>, operand: Node<'p>, cx: &Context<'p>) -> Option<MapGet<'p>> {
        let get = unchecked_lookup(user, operand, cx)
            .filter(|&get| !(self.allow_private_state && reads_private_state(get, cx)))?;
        // Rules meet nodes kind by kind, so the first use has to be looked for.
        let is_faulty = |used: Node<'p>| {
            let (user, mut is_required) = (used.with_parens().parent(), false);
            required_operands(user, cx, |required, _| is_required |= required == used);
            is_required && unchecked_lookup(user, used, cx).is_some()
        };
        let is_repeat = || {
            operand.uses().any(|used| used.span().start < operand.span().start && is_faulty(used))
                || !cx.is_first_time(operand)
        };
        (!(self.once_per_variable && is_repeat())).then_some(get)
    }
}

fn report<'a, 'p>(operand: Node<'p>, get: MapGet<'p>, usage: &str, cx: &'a Context<'p>) -> Report<'a, 'p> {
    let (subject, origin, label) = match operand == get.call {
        true => (shown(get), cx.origin_of(get.map), "the map's type comes from here"),
        false => (format!("`{}`", excerpt(operand.text())), Some(get.call), "it is looked up here"),
    };
    cx.report(operand, format!("{subject} is `undefined` if the key is absent, but {usage}."))
        .blames(operand.span(), Insight::Exact)
        .origin(origin, label)
        .help(format!(
            "Test the result, give it a default with `??`, or check `{}.has({})` first.",
            excerpt(get.map.text()),
            excerpt(get.key.text())
        ))
}
