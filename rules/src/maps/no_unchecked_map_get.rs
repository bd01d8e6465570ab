use crate::maps::wording::shown;
use jslint_lint::calls::refuses_undefined;
use jslint_lint::maps::{is_unchecked, lookup_behind};
use jslint_lint::uses::{USERS, make_optional, required_operands};
use jslint_lint::{Context, Edit, Meta, Preset, Rule, Safety, excerpt};
use jslint_model::Node;
use jslint_tree::Tag;
use schemars::JsonSchema;
use serde::Deserialize;

const DOCS: &str = r#"
The result of a map's `get`, used as if it were there, with no proof that it is.

It covers `Map`, `WeakMap`, `ReadonlyMap` and their subclasses, and a result that is used directly or through a
variable: for a member, a call, arithmetic, a spread, destructuring, or an argument that takes no `undefined`.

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

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUncheckedMapGet {}

impl Rule for NoUncheckedMapGet {
    const META: Meta =
        Meta::new("no-unchecked-map-get", Preset::Recommended, DOCS).fix(Safety::Unsafe).overlaps_compiler();
    const NODES: &[Tag] = USERS;

    fn check<'p>(&self, user: Node<'p>, cx: &Context<'p>) {
        required_operands(user, cx, |operand, usage| {
            if is_unchecked(user, operand, cx) {
                report(operand, usage, make_optional(user, cx), cx);
            }
        });
        for (position, argument) in user.invocation().into_iter().flat_map(|(_, args)| args.iter().enumerate()) {
            if is_unchecked(user, argument.skip_parens(), cx) && refuses_undefined(user, position, cx) {
                report(argument.skip_parens(), "the parameter takes no `undefined`", None, cx);
            }
        }
    }
}

fn report<'p>(operand: Node<'p>, usage: &str, edit: Option<Edit>, cx: &Context<'p>) {
    let Some(get) = lookup_behind(operand, cx) else { return };
    let (subject, origin, label) = match operand == get.call {
        true => (shown(get), cx.origin_of(get.map), "the map's type comes from here"),
        false => (format!("`{}`", operand.text()), Some(get.call), "it is looked up here"),
    };
    cx.report(operand.span(), format!("{subject} is `undefined` if the key is absent, but {usage}."))
        .origin(origin, label)
        .help(format!(
            "Test the result, give it a default with `??`, or check `{}.has({})` first.",
            excerpt(get.map.text()),
            excerpt(get.key.text())
        ))
        .fix(Safety::Unsafe, "Use `?.`", edit);
}
