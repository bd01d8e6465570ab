use jslint_lint::prelude::*;

const DOCS: &str = r#"
`has(key)` and then `get(key)` on one map, where its values cannot be nullish.

One `get` answers both questions, and its type then needs no assertion.

## Example

Reported:

```js
/** @param {Map<string, number>} ages @param {string} name */
export const ageOf = (ages, name) => (ages.has(name) ? ages.get(name) : 0);
```

Accepted:

```js
/** @param {Map<string, number>} ages @param {string} name */
export const ageOf = (ages, name) => ages.get(name) ?? 0;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PreferSingleMapLookup {}

impl Rule for PreferSingleMapLookup {
    const META: Meta = Meta::typed("prefer-single-map-lookup", DOCS).fix(Safety::Unsafe);
    const NODES: &[Tag] = &[Tag::Conditional, Tag::If];

    fn needs_strict_null_checks(&self) -> bool {
        true
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((test, then, otherwise)) = node.branches() else { return };
        let (has, present, absent) = match test.skip_parens().view() {
            View::Unary { op: UnaryOp::Not, operand } => (operand.skip_parens(), otherwise, Some(then)),
            _ => (test.skip_parens(), Some(then), otherwise),
        };
        let Some(present) = present else { return };
        let Some(get) = lookup_after(has, present, cx) else { return };
        let values = get.values().map(Type::constrained);
        if !cx.types_tell_of_null()
            || get.is_overridden()
            || values.is_none_or(|ty| ty.may_be(TypeFlags::OPAQUE | TypeFlags::NULLISH | TypeFlags::VOID))
        {
            return;
        }
        // A `!` is no longer needed, but a cast may be.
        let value = match present.skip_parens().view() {
            View::NonNull { expression } => expression,
            _ => present,
        };
        let is_whole_branch = node.is(Tag::Conditional) && value.skip_parens() == get.call;
        let is_plain = is_whole_branch
            && !has.has(Flags::IN_CHAIN)
            && [get.map, get.key].iter().all(|&part| cx.effects_of(part) == Effects::None);
        let replacement = is_plain
            .then(|| Rewrite::replace(node, Code::expression("$0 ?? $1", &[Code::of(get.call), Code::of(absent?)])?))
            .flatten();
        cx.report(has, format!("`{}` is searched twice for `{}`.", excerpt(get.map.text()), excerpt(get.key.text())))
            .origin(Some(get.call), "the second search")
            .help("Call `get` once, and compare its result with `undefined`.")
            .fix("Use `get` with `??`", || (Safety::Unsafe, replacement));
    }
}

/// A `get` in a branch that asks for what `has` just found.
fn lookup_after<'p>(has: Node<'p>, branch: Node<'p>, cx: &Context<'p>) -> Option<MapGet<'p>> {
    let (callee, args) = has.invocation().filter(|it| it.0.name() == Some(known::HAS))?;
    let (map, key, mut found) = (callee.object()?, args.get(0)?, None);
    branch.any_within(&mut |inner| {
        let is_same = |get: &MapGet<'p>| get.map.is_same_expression(map) && get.key.is_same_expression(key);
        found = cx.map_get(inner).filter(is_same).filter(|&get| get.is_proven());
        found.is_some()
    });
    found
}
