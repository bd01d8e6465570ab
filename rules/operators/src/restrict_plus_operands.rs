use jslint_lint::prelude::*;

const DOCS: &str = r#"
`+` on values that cannot sensibly be added or joined.

Objects, symbols, `unknown` and `never` are always reported, and so is a `bigint` beside a `number`.

## Example

Reported:

```js
export const total = [1, 2] + 3;
```

Accepted:

```js
export const total = [1, 2].length + 3;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct RestrictPlusOperands {
    /// Accept `any`.
    allow_any: bool,
    /// Accept booleans.
    allow_boolean: bool,
    /// Accept `null` and `undefined`.
    allow_nullish: bool,
    /// Accept a number or a bigint beside a string.
    allow_number_and_string: bool,
    /// Accept a regular expression beside a string.
    allow_reg_exp: bool,
    /// Leave `+=` alone.
    skip_compound_assignments: bool,
}

impl Default for RestrictPlusOperands {
    fn default() -> Self {
        Self {
            allow_any: true,
            allow_boolean: true,
            allow_nullish: true,
            allow_number_and_string: true,
            allow_reg_exp: true,
            skip_compound_assignments: false,
        }
    }
}

impl Rule for RestrictPlusOperands {
    const META: Meta =
        Meta::typed("restrict-plus-operands", DOCS).counterparts(&["@typescript-eslint/restrict-plus-operands"]);
    const NODES: &[Tag] = &[Tag::Binary, Tag::Assign];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let sides = match node.view() {
            View::Binary { op: BinaryOp::Add, left, right } => [left, right],
            View::Assign { op: Some(BinaryOp::Add), target, value, .. } if !self.skip_compound_assignments => {
                [target, value]
            }
            _ => return,
        };
        let sides = sides.map(Node::skip_parens);
        let told =
            |ty: Type<'p>| if cx.types_tell_of_null() || !ty.is(TypeFlags::UNION) { ty } else { ty.non_nullish() };
        let types = sides.map(|node| told(cx.type_of(node).constraint_or_self().base_of_literals()));
        let invalid: Vec<_> = (0..2).filter(|&side| self.is_invalid(types[side], types[1 - side])).collect();
        for &side in &invalid {
            cx.report(
                sides[side].span(),
                format!("`{}` is `{}`, which `+` cannot use sensibly.", excerpt(sides[side].text()), types[side]),
            )
            .origin(cx.origin_of(sides[side]), "its type comes from here")
            .help("Convert it to a number or a string first.");
        }
        let has = |side: usize, flags| types[side].some(|member| member.is(flags));
        let mixes = |a, b| (has(0, a) && has(1, b)) || (has(0, b) && has(1, a));
        if invalid.is_empty()
            && (mixes(TypeFlags::NUMBER_LIKE, TypeFlags::BIGINT_LIKE)
                || (!self.allow_number_and_string
                    && mixes(TypeFlags::STRING_LIKE, TypeFlags::NUMBER_LIKE | TypeFlags::BIGINT_LIKE)))
        {
            cx.report(node, format!("`+` mixes `{}` and `{}`.", types[0], types[1]))
                .help("Convert one to the other's type.");
        }
    }
}

impl RestrictPlusOperands {
    fn is_invalid(&self, ty: Type, other: Type) -> bool {
        let optional = [
            (self.allow_any, TypeFlags::ANY),
            (self.allow_boolean, TypeFlags::BOOLEAN_LITERAL),
            (self.allow_nullish, TypeFlags::NULLISH),
        ];
        let refused =
            optional.iter().filter(|it| !it.0).fold(TypeFlags::SYMBOL_LIKE | TypeFlags::UNKNOWN, |all, it| all | it.1);
        let is_refused = |member: Type| match member.is_global(known::REG_EXP) {
            true => !self.allow_reg_exp || other.is(TypeFlags::NUMBER_LIKE),
            false => member.is(refused) || member.parts().all(|part| part.is(TypeFlags::OBJECT)),
        };
        ty.is_known() && (ty.is(TypeFlags::NEVER) || ty.some(is_refused))
    }
}
