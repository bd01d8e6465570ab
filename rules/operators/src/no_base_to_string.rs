use jslint_lint::calls::{may_be_object, method_call};
use jslint_lint::prelude::*;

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

/// How far arrays of arrays are followed, since a type may hold itself.
const MAX_DEPTH: u32 = 4;

/// How often a value prints as `[object Object]`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Useless {
    Never,
    Sometimes,
    Always,
}

impl Rule for NoBaseToString {
    const META: Meta = Meta::typed("no-base-to-string", DOCS).counterparts(&["@typescript-eslint/no-base-to-string"]);
    const NODES: &[Tag] = &[Tag::Binary, Tag::Assign, Tag::Template, Tag::Call];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        match node.view() {
            View::Binary { op: BinaryOp::Add, left, right }
            | View::Assign { op: Some(BinaryOp::Add), target: left, value: right, .. } => {
                for (value, other) in [(right, left), (left, right)] {
                    if may_be_object(value)
                        && cx.type_of(other).constrained().every(|member| member.may_be(TypeFlags::STRING_LIKE))
                    {
                        self.check_value(value, cx);
                    }
                }
            }
            View::Template { parts } => {
                parts.iter().filter(|&node| may_be_object(node)).for_each(|node| self.check_value(node, cx))
            }
            View::Call { callee, args, .. } if callee.is_global(known::STRING) => {
                args.get(0)
                    .filter(|node| !node.is(Tag::Spread))
                    .into_iter()
                    .for_each(|node| self.check_value(node, cx));
            }
            View::Call { callee, .. } if callee.is(Tag::Member) => match method_call(node, cx) {
                Some((value, "toString" | "toLocaleString")) => self.check_value(value, cx),
                Some((array, "join")) => {
                    let arrays =
                        cx.type_of(array).constrained().filter(|ty| ty.parts().any(|part| part.is_array_or_tuple()));
                    report(array, self.useless(arrays, 0), "The elements of ", cx);
                }
                _ => {}
            },
            _ => {}
        }
    }
}

fn report<'p>(value: Node<'p>, useless: Useless, prefix: &str, cx: &Context<'p>) {
    if useless != Useless::Never {
        let value = value.skip_parens();
        cx.report(
            value,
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
    fn check_value<'p>(&self, value: Node<'p>, cx: &Context<'p>) {
        // An alias of a union leaves no trace in the type, so the annotation has to tell.
        let is_ignored = |written: Node| {
            self.ignored_type_names.iter().any(|name| jslint_lint::syntax::type_name(written) == Some(name))
        };
        let useless = self.useless(cx.type_of(value), 0);
        if useless != Useless::Never && !cx.origin_of(value).is_some_and(is_ignored) {
            report(value, useless, "", cx);
        }
    }

    fn is_ignored(&self, ty: Type) -> bool {
        ty.name().is_some_and(|name| self.ignored_type_names.iter().any(|ignored| ignored == name.as_str()))
            || ty.bases().any(|base| self.is_ignored(base))
    }

    fn useless(&self, ty: Type, depth: u32) -> Useless {
        let ty = ty.constrained();
        let of = |inner| self.useless(inner, depth + 1);
        if ty.is(TypeFlags::UNKNOWN) && self.check_unknown {
            return Useless::Sometimes;
        }
        if depth > MAX_DEPTH
            || !ty.is(TypeFlags::STRUCTURED | TypeFlags::NON_PRIMITIVE)
            || self.is_ignored(ty)
            || ty.has_unknown_base()
        {
            return Useless::Never;
        }
        let combined = if ty.is(TypeFlags::UNION) {
            ty.members().map(of).reduce(|first, second| if first == second { first } else { Useless::Sometimes })
        } else if ty.is(TypeFlags::INTERSECTION) {
            ty.parts().map(of).min()
        } else if let Some(elements) = ty.tuple_elements() {
            elements.map(|element| of(element.ty)).max()
        } else {
            ty.array_element().map(of).or_else(|| (!has_own_conversion(ty)).then_some(Useless::Always))
        };
        combined.unwrap_or(Useless::Never)
    }
}

fn has_own_conversion(ty: Type) -> bool {
    let is_own = |method: Property| {
        method.declaration().is_none_or(|declaration| declaration.parent().name() != Some(known::OBJECT))
    };
    ["toString", "toLocaleString", "valueOf", "__@toPrimitive"]
        .into_iter()
        .any(|name| ty.property(Name::new(name)).is_some_and(is_own))
}
