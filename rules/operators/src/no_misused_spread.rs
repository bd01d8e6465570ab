use jslint_lint::kinds::{is_built_in, is_some};
use jslint_lint::options::specifier::Specifier;
use jslint_lint::prelude::*;
use jslint_lint::syntax::can_await;

const DOCS: &str = r#"
A spread that loses what it seems to copy.

In an object, that is a promise, a function, a class, an instance, an array or another iterable. In an array or a call,
it is a string, which falls apart into code points.

## Example

Reported:

```ts
export const copy = (ages: Map<string, number>) => ({ ...ages });
```

Accepted:

```ts
export const copy = (ages: Map<string, number>) => Object.fromEntries(ages);
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoMisusedSpread {
    /// Types that may be spread: names, or `{ from, name }`.
    allow: Vec<Specifier>,
}

impl Rule for NoMisusedSpread {
    const META: Meta = Meta::typed("no-misused-spread", DOCS)
        .fix(Safety::Suggestion)
        .counterparts(&["@typescript-eslint/no-misused-spread"]);
    const NODES: &[Tag] = &[Tag::Spread];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::Spread { argument: value } = node.view() else { return };
        if node.parent().has(Flags::TARGET) {
            return;
        }
        let ty = cx.type_of(value).constrained();
        let loss = if matches!(node.parent().tag(), Tag::Object | Tag::Jsx) {
            loss_in_object(ty)
        } else {
            (!node.parent().is(Tag::New) && is_some(ty, TypeFlags::STRING_LIKE))
                .then_some("a string splits it into code points, which breaks up emoji and accents")
        };
        if let Some(loss) = loss.filter(|_| {
            !self.allow.iter().any(|specifier| specifier.matches_type(ty) || specifier.matches_written(value, cx))
        }) {
            let wrapped = |template, is_fitting: bool| {
                Rewrite::replace(value, Code::expression(template, &[Code::of(value)]).filter(|_| is_fitting)?)
            };
            let is_in_object = !matches!(node.parent().tag(), Tag::Array | Tag::Call);
            cx.report(node, format!("Spreading {loss}."))
                .suggest("Add `await`", || wrapped("await $0", is_built_in(ty, "Promise") && can_await(node)))
                .suggest("Use `Object.fromEntries`", || {
                    wrapped(
                        "Object.fromEntries($0)",
                        is_in_object && (is_built_in(ty, "Map") || is_built_in(ty, "ReadonlyMap")),
                    )
                });
        }
    }
}

fn loss_in_object(ty: Type<'_>) -> Option<&'static str> {
    let has = |test: &dyn Fn(Type) -> bool| {
        ty.some(|member| member.parts().any(|part| part.is(TypeFlags::OBJECT) && test(part)))
    };
    let is_instance = |part: Type| {
        part.is_instance()
            && part.symbol().is_some_and(|symbol| {
                symbol.is(SymbolFlags::CLASS) || (symbol.is(SymbolFlags::VARIABLE) && symbol.ty().is_constructor())
            })
    };
    Some(if has(&|part| is_built_in(part, "Promise")) {
        "a promise copies nothing of its value. Await it first"
    } else if has(&|part| part.call_signatures().len() > 0 && part.properties().next().is_none()) {
        "a function copies nothing. It may be meant to be called"
    } else if has(&|part| ["Map", "ReadonlyMap", "WeakMap"].iter().any(|name| is_built_in(part, name))) {
        "a map into an object copies none of its entries"
    } else if has(&|part| part.is_array_or_tuple()) {
        "an array into an object makes its positions the keys"
    } else if has(&|part| part.property(Name::new("__@iterator")).is_some()) {
        "an iterable into an object copies none of its values"
    } else if has(&is_instance) {
        "an instance loses its class and its methods"
    } else if has(&|part| {
        part.is_constructor() && part.construct_signatures().any(|signature| is_instance(signature.return_type()))
    }) {
        "a class copies only its static fields"
    } else {
        return None;
    })
}
