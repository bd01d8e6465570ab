use jslint_lint::prelude::*;

const DOCS: &str = r#"
An array type that is not written as the config asks: `T[]` or `Array<T>`.

## Example

Reported:

```ts
export const depths: Array<number> = [];
```

Accepted:

```ts
export const depths: number[] = [];
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ArrayType {
    /// `array`, `generic`, or `array-simple` for `T[]` only where `T` is a plain name.
    default: Style,
    /// The same, for a read-only array.
    readonly: Option<Style>,
    /// Also check the types in JSDoc.
    jsdoc: bool,
}

impl Rule for ArrayType {
    const META: Meta = Meta::untyped("array-type", Peer::TypeScript, DOCS).needs(Needs::SCOPES).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::ArrayType, Tag::TypeRef];

    fn sees_jsdoc(&self) -> bool {
        self.jsdoc
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (place, element, is_readonly) = match node.plain() {
            View::ArrayType { element } if node.holder().is(Tag::ReadonlyType) => (node.holder(), Some(element), true),
            View::ArrayType { element } => (node, Some(element), false),
            View::TypeRef { name, args }
                if args.len() < 2
                    && name.name().is_some_and(|name| node.scope().look_up(name).is_none())
                    && !matches!(node.parent().tag(), Tag::Class | Tag::Interface) =>
            {
                match (name.plain_name(), args.first()) {
                    (Some(own @ ("Array" | "ReadonlyArray")), Some(element)) => (node, Some(element), own != "Array"),
                    (Some("Readonly"), Some(array)) if let View::ArrayType { element } = array.plain() => {
                        (node, Some(element), true)
                    }
                    _ => return,
                }
            }
            _ => return,
        };
        let Some(element) = element else { return };
        let style = self.readonly.filter(|_| is_readonly).unwrap_or(self.default);
        let wants_brackets = style == Style::Array || (style == Style::ArraySimple && is_simple(element));
        if wants_brackets == node.is(Tag::ArrayType) {
            return;
        }
        let template = match (wants_brackets, is_readonly) {
            (true, false) => "$0[]",
            (true, true) => "readonly $0[]",
            (false, false) => "Array<$0>",
            (false, true) => "ReadonlyArray<$0>",
        };
        let is_hidden =
            || !wants_brackets && node.scope().look_up(Name::new(template.trim_end_matches("<$0>"))).is_some();
        if !node.has(Flags::FROM_DOC) && is_hidden() {
            return;
        }
        cx.report(place, format!("Write this type as `{}`.", template.replace("$0", "T"))).fix("Rewrite it", || {
            (Safety::Safe, Code::ty(template, &[Code::of(element)]).and_then(|code| Rewrite::replace(place, code)))
        });
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Style {
    #[default]
    Array,
    Generic,
    ArraySimple,
}

fn is_simple(ty: Node) -> bool {
    match ty.plain() {
        View::Keyword { .. } | View::ArrayType { .. } | View::Null => true,
        View::TypeRef { name, args } => {
            args.is_empty() || (name.is_name("Array") && args.only().is_some_and(is_simple))
        }
        _ => false,
    }
}
