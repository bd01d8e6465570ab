use jslint_lint::prelude::*;

const DOCS: &str = r#"
A short trick, such as `+value`, that converts a type.

The fix of `!!value` is safe where no type is narrowed by it. The others are suggestions, and under `useTypes` unsafe fixes where the value is a string,
a number or a boolean.

## Example

Reported:

```js
export const depth = +process.argv[2];
```

Accepted:

```js
export const depth = Number(process.argv[2]);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoImplicitCoercion {
    /// Report `!!value` and `~list.indexOf(item)`.
    boolean: bool,
    /// Report `+value`, `- -value`, `value * 1` and `value - 0`.
    number: bool,
    /// Report `"" + value`.
    string: bool,
    /// Report a template that is one hole.
    disallow_template_shorthand: bool,
    /// The tricks to accept: `~`, `!!`, `+`, `- -`, `-` and `*`.
    allow: Vec<String>,
}

impl Default for NoImplicitCoercion {
    fn default() -> Self {
        NoImplicitCoercion {
            boolean: true,
            number: true,
            string: true,
            disallow_template_shorthand: false,
            allow: Vec::new(),
        }
    }
}

impl Rule for NoImplicitCoercion {
    const META: Meta = Meta::untyped("no-implicit-coercion", Peer::Eslint, DOCS)
        .needs(Needs::SCOPES)
        .fix(Safety::Safe)
        .may_use_types();
    const NODES: &[Tag] = &[Tag::Unary, Tag::Binary, Tag::Assign, Tag::Template];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((trick, template, value)) =
            self.trick_in(node).filter(|(trick, ..)| !self.allow.iter().any(|it| it == trick))
        else {
            return;
        };
        let value = if value.binary_op() == Some(BinaryOp::Comma) { value.wrapped() } else { value };
        let target = if let View::Assign { target, .. } = node.plain() { Some(target) } else { None };
        let report = cx.report(node, format!("Write `{}`.", excerpt(&template.replace("$0", value.text()))));
        let rewrite = || Rewrite::with_template(node, template, &[target.unwrap_or(value)]);
        match trick {
            "~" => report,
            "!!" if node.scope().look_up(Name::new("Boolean")).is_some() => {
                report.suggest("Convert it by name", rewrite)
            }
            // The compiler narrows by `!!`, and not by a call.
            "!!" => report.fix("Convert it by name", || (Safety::Safe.only_if(!may_narrow(node)), rewrite())),
            _ if jslint_lint::with_types::primitive_kind(value, cx).is_some() => {
                report.fix("Convert it by name", || (Safety::Unsafe, rewrite()))
            }
            _ => report.suggest("Convert it by name", rewrite),
        };
    }
}

impl NoImplicitCoercion {
    /// Its name in `allow`, what to write instead, and the value that it converts.
    fn trick_in<'p>(&self, node: Node<'p>) -> Option<(&'static str, &'static str, Node<'p>)> {
        let is_empty = |side: Node| side.text_value() == Some("");
        let as_number = |trick, value| (self.number && !is_number(value)).then_some((trick, "Number($0)", value));
        let as_string = |value| (self.string && !is_string(value)).then_some(("+", "String($0)", value));
        match node.plain() {
            View::Unary { op: UnaryOp::Not, operand } if self.boolean => {
                Some(("!!", "Boolean($0)", operand.operand_of(UnaryOp::Not)?))
            }
            View::Unary { op: UnaryOp::Complement, operand } if self.boolean => {
                matches!(operand.method_parts()?.1, "indexOf" | "lastIndexOf").then_some(("~", "$0 !== -1", operand))
            }
            View::Unary { op: UnaryOp::Plus, operand } => as_number("+", operand),
            View::Unary { op: UnaryOp::Minus, operand } => as_number("- -", operand.operand_of(UnaryOp::Minus)?),
            // `a * 1 / 2` multiplies by a fraction.
            View::Binary { op: BinaryOp::Multiply, right, .. }
                if right.number_value() == Some(1.0)
                    && matches!(node.parent().view(), View::Binary { op: BinaryOp::Divide, left, .. } if left == node) =>
            {
                None
            }
            View::Binary { op: BinaryOp::Multiply, left, right } if right.number_value() == Some(1.0) => {
                as_number("*", left)
            }
            View::Binary { op: BinaryOp::Multiply, left, right } if left.number_value() == Some(1.0) => {
                as_number("*", right)
            }
            View::Binary { op: BinaryOp::Subtract, left, right } if right.number_value() == Some(0.0) => {
                as_number("-", left)
            }
            View::Binary { op: BinaryOp::Add, left, right } if is_empty(left) => as_string(right),
            View::Binary { op: BinaryOp::Add, left, right } if is_empty(right) => as_string(left),
            View::Assign { op: Some(BinaryOp::Add), target, value, .. } if self.string && is_empty(value) => {
                Some(("+", "$0 = String($0)", target))
            }
            View::Template { parts }
                if self.disallow_template_shorthand && parts.len() == 3 && parts.iter().step_by(2).all(is_empty) =>
            {
                parts.get(1).filter(|&it| !is_string(it)).map(|it| ("`", "String($0)", it))
            }
            _ => None,
        }
    }
}

/// Whether the value decides what runs, at once or through a variable.
fn may_narrow(value: Node) -> bool {
    value.is_condition()
        || matches!(value.holder().tag(), Tag::Binary | Tag::Unary | Tag::Variable | Tag::Function | Tag::Return)
}

fn calls(value: Node, names: &[&str]) -> bool {
    matches!(value.plain(), View::Call { callee, .. } if names.iter().any(|name| callee.is_name(name)))
}

fn is_number(value: Node) -> bool {
    value.is(Tag::Number)
        || value.is(Tag::Binary) && value.binary_op().is_some_and(BinaryOp::is_arithmetic)
        || calls(value, &["Number", "parseInt", "parseFloat"])
}

fn is_string(value: Node) -> bool {
    value.is_text() || calls(value, &["String"])
}
