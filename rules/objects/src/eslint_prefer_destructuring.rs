use jslint_lint::prelude::*;

const DOCS: &str = r#"
A variable that takes a member, where a pattern would do.

This is ESLint's rule. [`prefer-destructuring`](prefer-destructuring.md) also knows what is an array.

## Example

Reported:

```js
const env = process.env; export { env };
```

Accepted:

```js
const { env } = process; export { env };
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct EslintPreferDestructuring {
    /// Check `list[0]`. Once any of these four is set, those that are not are off.
    array: Option<bool>,
    /// Check `object.name`.
    object: Option<bool>,
    /// `{ array, object }`, for declarations alone.
    #[serde(rename = "VariableDeclarator")]
    declarations: Option<Kinds>,
    /// The same, for assignments.
    #[serde(rename = "AssignmentExpression")]
    assignments: Option<Kinds>,
    /// Also report a member that goes to a variable of another name.
    enforce_for_renamed_properties: bool,
}

impl Rule for EslintPreferDestructuring {
    const META: Meta = Meta::untyped("eslint/prefer-destructuring", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Variable, Tag::Assign];

    fn read(array: OptionArray) -> OptionArray {
        array.objects()
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (target, access, own) = match node.plain() {
            View::Variable { target, init: Some(init), .. } if !node.parent().has(Flags::USING) => {
                (target, init, &self.declarations)
            }
            View::Assign { op: None, target, value, .. } if !node.has(Flags::TARGET) => {
                (target, value, &self.assignments)
            }
            _ => return,
        };
        let Some(object) = access.accessed_object().filter(|it| {
            !it.is(Tag::Super) && !access.has(Flags::IN_CHAIN) && !jslint_lint::syntax::is_private_name(access)
        }) else {
            return;
        };
        let is_unset =
            self.array.is_none() && self.object.is_none() && self.declarations.is_none() && self.assignments.is_none();
        let kinds = own
            .clone()
            .unwrap_or(Kinds { array: self.array.unwrap_or(is_unset), object: self.object.unwrap_or(is_unset) });
        let index = if let View::Index { index, .. } = access.plain() { Some(index) } else { None };
        if index.is_some_and(|index| index.number_value().is_some_and(|it| it.fract() == 0.0)) {
            if kinds.array {
                cx.report(node, "Take this item out with an array pattern.");
            }
            return;
        }
        let is_namesake = index.is_none_or(Expressions::is_quoted)
            && target.plain_name().is_some_and(|name| access.static_name() == Some(name));
        if kinds.object && (is_namesake || self.enforce_for_renamed_properties) {
            let is_plain = is_namesake && index.is_none() && node.is(Tag::Variable) && node.annotation().is_none();
            let object = if object.binary_op() == Some(BinaryOp::Comma) { object.wrapped() } else { object };
            cx.report(node, "Take this member out with an object pattern.").fix("Write a pattern", || {
                (
                    Safety::Safe,
                    is_plain
                        .then(|| Rewrite::retype(node, [object], format!("{{{}}} = {}", target.text(), object.text())))
                        .flatten(),
                )
            });
        }
    }
}

#[derive(Clone, Default, Deserialize, Serialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct Kinds {
    array: bool,
    object: bool,
}
