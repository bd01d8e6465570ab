use jslint_lint::options::specifier::Specifier;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A value in a template that does not make good text.

An object becomes `[object Object]`, and an array loses its brackets.

## Example

Reported:

```ts
export const label = (point: { x: number }) => `at ${point}`;
```

Accepted:

```ts
export const label = (point: { x: number }) => `at ${point.x}`;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct RestrictTemplateExpressions {
    /// Other types to accept, with what extends them: names, or `{ from, name }`.
    allow: Vec<Specifier>,
    /// Accept `any`.
    allow_any: bool,
    /// Accept an array of what is accepted.
    allow_array: bool,
    /// Accept a boolean.
    allow_boolean: bool,
    /// Accept `never`.
    allow_never: bool,
    /// Accept `null` and `undefined`.
    allow_nullish: bool,
    /// Accept a number or a bigint.
    allow_number: bool,
    /// Accept a regular expression.
    allow_reg_exp: bool,
}

impl Default for RestrictTemplateExpressions {
    fn default() -> Self {
        Self {
            allow: vec![Specifier::of_lib(&["Error", "URL", "URLSearchParams"])],
            allow_any: true,
            allow_array: false,
            allow_boolean: true,
            allow_never: false,
            allow_nullish: true,
            allow_number: true,
            allow_reg_exp: true,
        }
    }
}

impl Rule for RestrictTemplateExpressions {
    const META: Meta = Meta::typed("restrict-template-expressions", DOCS)
        .counterparts(&["@typescript-eslint/restrict-template-expressions"]);
    const NODES: &[Tag] = &[Tag::Template];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::Template { parts } = node.view() else { return };
        for value in parts.iter().skip(1).step_by(2) {
            let ty = cx.type_of(value).constrained();
            if !self.accepts(ty, 0) {
                cx.report(value.bare().span(), format!("`{ty}` is put into a template. Turn it into a string first."))
                    .origin(cx.origin_of(value), "its type comes from here");
            }
        }
    }
}

impl RestrictTemplateExpressions {
    fn accepts(&self, ty: Type, depth: u32) -> bool {
        let kinds = [
            (true, TypeFlags::STRING_LIKE | TypeFlags::NOT_KNOWN),
            (self.allow_any, TypeFlags::ANY),
            (self.allow_boolean, TypeFlags::BOOLEAN_LITERAL),
            (self.allow_never, TypeFlags::NEVER),
            (self.allow_nullish, TypeFlags::NULLISH),
            (self.allow_number, TypeFlags::NUMBER_LIKE | TypeFlags::BIGINT_LIKE),
        ];
        if ty.is(TypeFlags::UNION) {
            return ty.every(|member| self.accepts(member, depth));
        }
        ty.parts().any(|part| {
            kinds.iter().any(|&(is_allowed, kind)| is_allowed && part.is(kind))
                || (self.allow_reg_exp && part.is_global(Name::new("RegExp")))
                || part.has_unknown_base()
                || self.allow.iter().any(|specifier| specifier.matches_type_or_base(part))
                || (self.allow_array
                    && depth < MAX_DEPTH
                    && part.is_array_or_tuple()
                    && part.number_index().is_some_and(|element| self.accepts(element.constrained(), depth + 1)))
        })
    }
}

/// An array type may hold itself.
const MAX_DEPTH: u32 = 8;
