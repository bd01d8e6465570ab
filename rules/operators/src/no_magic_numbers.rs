use jslint_lint::prelude::*;

const DOCS: &str = r#"
A number that has no name to say what it means.

## Example

Reported:

```js
export const seconds = (minutes) => minutes * 60;
```

Accepted:

```js
const SECONDS_PER_MINUTE = 60; export const seconds = (minutes) => minutes * SECONDS_PER_MINUTE;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoMagicNumbers {
    /// The numbers to accept. A bigint is a string, such as `"10n"`.
    ignore: Vec<Ignored>,
    /// Also report the value of a property.
    detect_objects: bool,
    /// Report a number that is the value of a `let` or a `var`.
    enforce_const: bool,
    /// Accept an index.
    ignore_array_indexes: bool,
    /// Accept a default in a parameter or a pattern.
    ignore_default_values: bool,
    /// Accept the value of a field.
    ignore_class_field_initial_values: bool,
    /// Accept the value of a `readonly` field.
    ignore_readonly_class_properties: bool,
    /// Accept the value of an enum's member.
    ignore_enums: bool,
    /// Accept a literal type in a type alias.
    ignore_numeric_literal_types: bool,
    /// Accept an index in a type.
    ignore_type_indexes: bool,
}

impl Rule for NoMagicNumbers {
    const META: Meta = Meta::untyped("no-magic-numbers", Peer::Both, DOCS);
    const NODES: &[Tag] = &[Tag::Number, Tag::BigInt];

    fn check<'p>(&self, literal: Node<'p>, cx: &Context<'p>) {
        let signed = Some(literal.holder())
            .filter(|it| matches!(it.view(), View::Unary { op: UnaryOp::Minus | UnaryOp::Plus, .. }))
            .unwrap_or(literal);
        let value = Constant::of(signed);
        let is_it = |ignored: &Ignored| match (ignored, value) {
            (Ignored::Number(number), Some(Constant::Number(value))) => *number == value,
            (Ignored::BigInt(text), Some(Constant::BigInt(value))) => text.trim_end_matches('n').parse() == Ok(value),
            _ => false,
        };
        if !self.ignore.iter().any(is_it) && !self.is_accepted(signed) {
            cx.report(signed, format!("Give {} a name that says what it means, as a constant.", signed.text()));
        }
    }
}

#[derive(Clone, Deserialize, Serialize, JsonSchema)]
#[serde(untagged)]
enum Ignored {
    Number(f64),
    BigInt(String),
}
impl NoMagicNumbers {
    fn is_accepted(&self, number: Node) -> bool {
        let holder = number.holder();
        let is_index = || {
            jslint_lint::constants::constant_number(number)
                .is_some_and(|it| it.fract() == 0.0 && (0.0..f64::from(u32::MAX)).contains(&it))
        };
        match holder.plain() {
            View::Variable { .. } if !holder.written_type().is_some_and(|it| it.bare() == number) => {
                !self.enforce_const || holder.parent().has(Flags::CONST)
            }
            View::Param { init, .. } | View::Element { init, .. } if init == Some(number) => self.ignore_default_values,
            View::Assign { .. } if holder.has(Flags::TARGET) => self.ignore_default_values,
            View::Assign { target, .. } => !self.detect_objects && !target.is(Tag::Ident),
            View::Property { value, .. } if holder.parent().is(Tag::Class) => {
                value == Some(number)
                    && (self.ignore_class_field_initial_values
                        || (self.ignore_readonly_class_properties && holder.has(Flags::READONLY)))
            }
            View::Property { .. } if holder.parent().is(Tag::Object) => !self.detect_objects,
            View::Index { index, .. } => self.ignore_array_indexes && index == number && is_index(),
            View::Call { callee, args, .. } => {
                args.get(1) == Some(number) && (callee.is_name("parseInt") || callee.is_member_of("Number", "parseInt"))
            }
            View::ComputedKey { .. } => !self.detect_objects && holder.parent().parent().is(Tag::Object),
            View::Jsx { .. } | View::JsxAttribute { .. } => true,
            View::EnumMember { .. } => self.ignore_enums,
            _ => match number
                .ancestors()
                .find(|it| !matches!(it.tag(), Tag::Paren | Tag::UnionType | Tag::IntersectionType))
                .map(Node::tag)
            {
                Some(Tag::TypeAlias) => self.ignore_numeric_literal_types,
                Some(Tag::IndexedType) => self.ignore_type_indexes,
                _ => false,
            },
        }
    }
}
