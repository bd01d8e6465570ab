//! Works out the value of an expression that is made of constants.

use super::{constant_of, is_global_path};
use jslint_model::{Node, View};
use jslint_tree::{BinaryOp, Name, Number, UnaryOp};
use oxc_syntax::number::ToJsString;

/// `const b = a + a, c = b + b…` doubles with each line, so the work for one value has a limit.
const MAX_STEPS: usize = 200;
const MAX_TEXT_BYTES: usize = 1 << 16;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Constant {
    Undefined,
    Null,
    Bool(bool),
    Number(f64),
    BigInt(i128),
    String(Name),
}

impl Constant {
    /// Follows variables that are never assigned again. `None` if the value is not a known primitive.
    pub fn of(node: Node) -> Option<Constant> {
        Evaluation { steps_left: MAX_STEPS }.value_of(node)
    }

    /// The value of a literal, or of a template with no holes.
    pub fn of_literal(node: Node) -> Option<Constant> {
        Some(match node.plain() {
            View::Null => Constant::Null,
            View::Bool { value } => Constant::Bool(value),
            View::Number { value } => Constant::Number(value.get()),
            View::BigInt { digits } => Constant::BigInt(digits.as_str().parse().ok()?),
            View::String { value } => Constant::String(value),
            _ => return None,
        })
    }

    pub fn is_truthy(self) -> bool {
        match self {
            Constant::Undefined | Constant::Null => false,
            Constant::Bool(value) => value,
            Constant::Number(value) => value != 0.0 && !value.is_nan(),
            Constant::BigInt(value) => value != 0,
            Constant::String(text) => !text.as_str().is_empty(),
        }
    }

    pub fn is_nullish(self) -> bool {
        matches!(self, Constant::Undefined | Constant::Null)
    }

    /// What `typeof` says.
    pub fn type_name(self) -> &'static str {
        match self {
            Constant::Undefined => "undefined",
            Constant::Null => "object",
            Constant::Bool(_) => "boolean",
            Constant::Number(_) => "number",
            Constant::BigInt(_) => "bigint",
            Constant::String(_) => "string",
        }
    }

    /// As `String(value)` gives it.
    pub fn to_text(self) -> Option<Name> {
        Some(match self {
            Constant::Undefined => Name::new("undefined"),
            Constant::Null => Name::new("null"),
            Constant::Bool(value) => Name::new(&value.to_string()),
            Constant::Number(value) if value.is_finite() => Number::new(value).to_name(),
            Constant::Number(value) => Name::new(&value.to_js_string()),
            Constant::BigInt(value) => Name::new(&value.to_string()),
            Constant::String(text) => text,
        })
    }

    /// As `+value` gives it. Strings are left out, since reading them is a grammar of its own.
    fn to_number(self) -> Option<f64> {
        match self {
            Constant::Undefined => Some(f64::NAN),
            Constant::Null => Some(0.0),
            Constant::Bool(value) => Some(f64::from(u8::from(value))),
            Constant::Number(value) => Some(value),
            Constant::BigInt(_) | Constant::String(_) => None,
        }
    }
}

struct Evaluation {
    steps_left: usize,
}

impl Evaluation {
    fn value_of(&mut self, node: Node) -> Option<Constant> {
        self.steps_left = self.steps_left.checked_sub(1)?;
        let node = constant_of(node);
        match node.plain() {
            View::Ident { name } if !node.is_local() => match name.as_str() {
                "undefined" => Some(Constant::Undefined),
                "NaN" => Some(Constant::Number(f64::NAN)),
                "Infinity" => Some(Constant::Number(f64::INFINITY)),
                _ => None,
            },
            View::Template { parts } => self.concatenation(parts.iter()),
            View::Tagged { callee, args, .. } if is_global_path(callee, "String.raw") => {
                let text = args.only()?.text().strip_prefix('`')?.strip_suffix('`')?;
                Some(Constant::String(Name::new(text)))
            }
            View::Unary { op, operand } => unary(op, self.value_of(operand)?),
            View::Binary { op, left, right } => self.binary(op, left, right),
            View::Conditional { test, then, otherwise } => {
                let taken = if self.value_of(test)?.is_truthy() { then } else { otherwise };
                self.value_of(taken)
            }
            _ => Constant::of_literal(node),
        }
    }

    fn concatenation<'p>(&mut self, parts: impl Iterator<Item = Node<'p>>) -> Option<Constant> {
        let values: Option<Vec<_>> = parts.map(|part| self.value_of(part)).collect();
        joined(&values?)
    }

    fn binary(&mut self, op: BinaryOp, left: Node, right: Node) -> Option<Constant> {
        let left = self.value_of(left)?;
        match op {
            BinaryOp::And if !left.is_truthy() => Some(left),
            BinaryOp::Or if left.is_truthy() => Some(left),
            BinaryOp::Coalesce if !left.is_nullish() => Some(left),
            BinaryOp::And | BinaryOp::Or | BinaryOp::Coalesce | BinaryOp::Comma => self.value_of(right),
            _ => combined(op, left, self.value_of(right)?),
        }
    }
}

fn joined(values: &[Constant]) -> Option<Constant> {
    let text: Option<String> = values.iter().map(|value| value.to_text().map(Name::as_str)).collect();
    text.filter(|text| text.len() <= MAX_TEXT_BYTES).map(|text| Constant::String(Name::new(&text)))
}

fn unary(op: UnaryOp, value: Constant) -> Option<Constant> {
    Some(match (op, value) {
        (UnaryOp::Void, _) => Constant::Undefined,
        (UnaryOp::Not, _) => Constant::Bool(!value.is_truthy()),
        (UnaryOp::Typeof, _) => Constant::String(Name::new(value.type_name())),
        (UnaryOp::Minus, Constant::BigInt(value)) => Constant::BigInt(value.checked_neg()?),
        (UnaryOp::Minus, _) => Constant::Number(-value.to_number()?),
        (UnaryOp::Plus, _) => Constant::Number(value.to_number()?),
        (UnaryOp::Complement | UnaryOp::Delete, _) => return None,
    })
}

fn combined(op: BinaryOp, left: Constant, right: Constant) -> Option<Constant> {
    let has_text = matches!(left, Constant::String(_)) || matches!(right, Constant::String(_));
    let numbers = || left.to_number().zip(right.to_number());
    Some(match op {
        BinaryOp::Add if has_text => joined(&[left, right])?,
        BinaryOp::StrictEq | BinaryOp::StrictNe => Constant::Bool((left == right) == op.tests_equal()),
        BinaryOp::Add => numbers().map(|(left, right)| Constant::Number(left + right))?,
        BinaryOp::Subtract => numbers().map(|(left, right)| Constant::Number(left - right))?,
        BinaryOp::Multiply => numbers().map(|(left, right)| Constant::Number(left * right))?,
        BinaryOp::Divide => numbers().map(|(left, right)| Constant::Number(left / right))?,
        BinaryOp::Remainder => numbers().map(|(left, right)| Constant::Number(left % right))?,
        _ => return None,
    })
}
