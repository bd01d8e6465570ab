use crate::prelude::*;
use crate::promises::thenables::{may_be_object, method_call};

const DOCS: &str = r#"
Turning an object into a string when it has only the default `toString`, which gives `[object Object]`.

## Example

Reported:

```js
const user = { name: 'Ada' };
export const greeting = `Hello, ${user}`;
```

Accepted:

```js
const user = { name: 'Ada' };
export const greeting = `Hello, ${user.name}`;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoBaseToString {
    /// Types that are accepted, with those that extend them.
    ignored_type_names: Vec<String>,
    /// Also report values of type `unknown`.
    check_unknown: bool,
}

impl Default for NoBaseToString {
    fn default() -> Self {
        Self {
            ignored_type_names: ["Error", "RegExp", "URL", "URLSearchParams"].map(String::from).into(),
            check_unknown: false,
        }
    }
}

/// How often a value prints as `[object Object]`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Useless {
    Never,
    Sometimes,
    Always,
}

impl Rule for NoBaseToString {
    const META: Meta =
        Meta::new("no-base-to-string", Strict, DOCS).counterparts(&["@typescript-eslint/no-base-to-string"]);
    const NODES: &[Tag] = &[Tag::Binary, Tag::Assign, Tag::Template, Tag::Call];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'_, 'p>) {
        match node.kind() {
            Kind::Binary { op: BinaryOp::Add, left, right }
            | Kind::Assign { op: Some(BinaryOp::Add), target: left, value: right, .. } => {
                for (value, other) in [(node.at(right), node.at(left)), (node.at(left), node.at(right))] {
                    if may_be_object(value) && cx.constrained_type_of(other).every(|it| it.may_be(T::STRING_LIKE)) {
                        self.check_value(value, cx);
                    }
                }
            }
            Kind::Template { parts } => {
                node.list(parts).iter().filter(|&it| may_be_object(it)).for_each(|it| self.check_value(it, cx))
            }
            Kind::Call { callee, args, .. } if node.at(callee).is_global(known::STRING) => {
                node.list(args)
                    .get(0)
                    .filter(|it| !matches!(it.kind(), Kind::Spread { .. }))
                    .into_iter()
                    .for_each(|it| self.check_value(it, cx));
            }
            Kind::Call { callee, .. } if matches!(node.at(callee).kind(), Kind::Member { .. }) => {
                match method_call(node, cx) {
                    Some((value, "toString" | "toLocaleString")) => self.check_value(value, cx),
                    Some((array, "join")) => {
                        let arrays = cx.filter(cx.constrained_type_of(array), |it| {
                            it.parts().into_iter().any(|part| cx.is_array_or_tuple(part))
                        });
                        report(array, self.useless(arrays, 0, cx), "The elements of ", cx);
                    }
                    _ => {}
                }
            }
            _ => {}
        }
    }
}

fn report<'p>(value: Node<'p>, useless: Useless, prefix: &str, cx: &Context<'_, 'p>) {
    if useless != Useless::Never {
        let value = value.skip_parens();
        cx.report(
            value.span(),
            format!(
                "{prefix}`{}` {} print as `[object Object]`.",
                excerpt(value.text()),
                if useless == Useless::Always { "will" } else { "may" }
            ),
        )
        .origin(cx.origin_of(value), "its type comes from here")
        .help("Print a property, use `JSON.stringify`, or give the type a `toString`.");
    }
}

impl NoBaseToString {
    fn check_value<'p>(&self, value: Node<'p>, cx: &Context<'_, 'p>) {
        report(value, self.useless(cx.type_of(value), 0, cx), "", cx);
    }

    fn is_ignored<'p>(&self, ty: Ty<'p>, cx: &Context<'_, 'p>) -> bool {
        let name = cx.type_name(ty);
        name.is_some_and(|name| self.ignored_type_names.iter().any(|it| it == name.as_str()))
            || cx.bases_of(ty).iter().any(|&base| self.is_ignored(base, cx))
    }

    fn useless<'p>(&self, ty: Ty<'p>, depth: u32, cx: &Context<'_, 'p>) -> Useless {
        let ty = cx.unfold(cx.base_constraint(ty).unwrap_or(cx.t.unknown));
        let of = |inner: &Ty<'p>| self.useless(*inner, depth + 1, cx);
        match ty.data {
            _ if ty.is(T::UNKNOWN) && self.check_unknown => Useless::Sometimes,
            _ if depth > 4
                || !ty.is(T::STRUCTURED | T::NON_PRIMITIVE)
                || self.is_ignored(ty, cx)
                || cx.has_unknown_base(ty) =>
            {
                Useless::Never
            }
            Data::Union(members) => members
                .iter()
                .map(of)
                .reduce(|a, b| if a == b { a } else { Useless::Sometimes })
                .unwrap_or(Useless::Never),
            Data::Intersection(parts) => parts.iter().map(of).min().unwrap_or(Useless::Never),
            Data::Tuple { elements, .. } => elements.iter().map(|it| of(&it.ty)).max().unwrap_or(Useless::Never),
            _ => cx
                .array_element(ty)
                .as_ref()
                .map_or_else(|| if has_own_conversion(ty, cx) { Useless::Never } else { Useless::Always }, of),
        }
    }
}

fn has_own_conversion<'p>(ty: Ty<'p>, cx: &Context<'_, 'p>) -> bool {
    let is_own = |it: jslint_model::Prop| it.declaration.is_none_or(|it| it.parent().name() != Some(known::OBJECT));
    ["toString", "toLocaleString", "valueOf", "__@toPrimitive"]
        .into_iter()
        .any(|name| cx.property(ty, Name::new(name)).is_some_and(is_own))
}
