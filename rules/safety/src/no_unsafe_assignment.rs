use crate::leaks::{is_any_array, value_leaks_any};
use jslint_lint::constants::member_name;
use jslint_lint::prelude::*;
use jslint_lint::syntax::pattern_parts;

const DOCS: &str = r#"
Storing an `any` in a variable, a property or a pattern.

From there it spreads unseen. Storing it as `unknown` is accepted.

## Example

Reported:

```ts
export const settings = JSON.parse('{}');
```

Accepted:

```ts
export const settings: unknown = JSON.parse('{}');
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnsafeAssignment {}

impl Rule for NoUnsafeAssignment {
    const META: Meta =
        Meta::typed("no-unsafe-assignment", DOCS).counterparts(&["@typescript-eslint/no-unsafe-assignment"]);
    const NODES: &[Tag] =
        &[Tag::Variable, Tag::Param, Tag::Element, Tag::Assign, Tag::Property, Tag::Spread, Tag::JsxAttribute];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        match node.view() {
            View::Spread { argument } if node.parent().is(Tag::Array) && !node.parent().has(Flags::TARGET) => {
                let values = cx.type_of(argument);
                if values.is(TypeFlags::ANY) || is_any_array(values) {
                    cx.report(node, format!("This spreads `{values}` into an array."));
                }
            }
            View::JsxAttribute { value: Some(value), .. } => {
                check_value(value, value, || cx.expected_type(value), cx);
            }
            View::Assign { op: None, target, value, .. } => {
                let declared = || {
                    if matches!(target.tag(), Tag::Array | Tag::Object) { None } else { Some(cx.type_of(target)) }
                };
                if !check_value(node, value, declared, cx) {
                    check_pattern(target, || cx.type_of(value), cx);
                }
            }
            View::Property { .. } if node.parent().has(Flags::TARGET) => {}
            View::Property { value: Some(value), .. } if node.parent().is(Tag::Object) => {
                check_value(node, value, || cx.expected_type(value), cx);
            }
            View::Variable { .. } | View::Param { .. } | View::Element { .. } | View::Property { .. } => {
                let Some((target, value)) = node.name_node().zip(node.initializer()) else { return };
                let declared = || {
                    (node.annotation().is_some() || matches!(node.tag(), Tag::Param | Tag::Element))
                        .then(|| cx.declared_type(node))
                };
                if !check_value(node, value, declared, cx) {
                    check_pattern(target, || cx.type_of(value), cx);
                }
            }
            _ => {}
        }
    }
}

/// Says whether it reported.
fn check_value<'p>(at: Node<'p>, value: Node<'p>, declared: impl Fn() -> Option<Type<'p>>, cx: &Context<'p>) -> bool {
    let found = cx.type_of(value);
    let message = if found.is(TypeFlags::ANY) {
        declared()
            .is_none_or(|wanted| !wanted.is(TypeFlags::UNKNOWN | TypeFlags::NOT_KNOWN))
            .then(|| "An `any` is stored here, and nothing checks it.".to_owned())
    } else {
        // `new Array(3)` is declared to hold `any`, but it is empty.
        let is_new_array = matches!(value.view(), View::New { callee, .. } if callee.is_global(known::ARRAY));
        let wanted = (found.is(TypeFlags::OBJECT) && !is_new_array)
            .then(declared)
            .flatten()
            .filter(|&wanted| value_leaks_any(value, wanted, cx));
        wanted.map(|wanted| format!("`{found}` is stored as `{wanted}`, and nothing checks it."))
    };
    message.map(|message| cx.report(at, message).origin(cx.origin_of(value), "its type comes from here")).is_some()
}

fn check_pattern<'p>(pattern: Node<'p>, whole: impl FnOnce() -> Type<'p>, cx: &Context<'p>) {
    if matches!(pattern.tag(), Tag::Array | Tag::ArrayPattern | Tag::Object | Tag::ObjectPattern) {
        check_parts(pattern, whole(), cx);
    }
}

fn check_parts<'p>(pattern: Node<'p>, whole: Type<'p>, cx: &Context<'p>) {
    if matches!(pattern.tag(), Tag::Array | Tag::ArrayPattern) && is_any_array(whole) {
        cx.report(pattern, "Each name in this pattern becomes `any`.");
        return;
    }
    for part in pattern_parts(pattern) {
        let taken = match part.key {
            Some(key) => member_name(key).and_then(|name| whole.property_type(Name::new(name))),
            None => {
                whole.tuple_elements().and_then(|mut elements| elements.nth(part.position)).map(|element| element.ty)
            }
        };
        match taken {
            Some(ty) if ty.is(TypeFlags::ANY) => {
                drop(cx.report(part.target.span(), format!("`{}` becomes `any` here.", excerpt(part.target.text()))))
            }
            Some(ty) if part.default.is_none() => check_parts(part.target, ty, cx),
            _ => {}
        }
    }
}
