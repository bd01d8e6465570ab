//! Whether a node fits a selector.

use super::{Class, Comparison, Operand, Relation, Test};
use crate::estree::{EsId, Estree, Value};
use oxc_syntax::number::ToJsString;
use rustc_hash::FxHashMap;
use std::borrow::Cow;
use std::cell::RefCell;

/// A part of a selector, by its address, with the node that it is asked about and the anchor.
type Question = (*const Test, EsId, Option<EsId>);

pub(super) struct Matcher<'t, 'p> {
    tree: &'t Estree<'p>,
    /// Whether a node or one before it fits. Without these, `a b c d` would try each choice of ancestors.
    known: RefCell<FxHashMap<Question, bool>>,
}

impl<'t, 'p> Matcher<'t, 'p> {
    pub fn new(tree: &'t Estree<'p>) -> Self {
        Matcher { tree, known: RefCell::default() }
    }

    /// Inside a `:has`, `anchor` is the node that it was asked of, and nothing outside that is seen.
    pub fn fits(&self, test: &Test, id: EsId, anchor: Option<EsId>) -> bool {
        let node = &self.tree.nodes[id];
        match test {
            Test::Anything => true,
            Test::Anchor => anchor == Some(id),
            Test::Kind(kind) => node.kind.eq_ignore_ascii_case(kind),
            Test::Class(class) => self.is_of_class(id, *class),
            Test::Attribute(path, None) => !matches!(*self.value_at(id, path), Value::Undefined | Value::Null),
            Test::Attribute(path, Some((comparison, operand))) => {
                compares(&self.value_at(id, path), *comparison, operand)
            }
            Test::Field(path) => {
                let step = |inner: EsId, name: &String| {
                    self.parent(inner, anchor).filter(|_| self.tree.nodes[inner].place.0 == name)
                };
                path.iter().rev().try_fold(id, step).is_some()
            }
            Test::Position { count, from_end } => self
                .list_around(id, anchor)
                .is_some_and(|(list, position)| *count == if *from_end { list.len() - position } else { position + 1 }),
            Test::All(all) => all.iter().all(|test| self.fits(test, id, anchor)),
            Test::Any(all) => all.iter().any(|test| self.fits(test, id, anchor)),
            Test::Not(test) => !self.fits(test, id, anchor),
            Test::Has(test) => self.holds(test, id, id),
            Test::Related(left, relation, right) => {
                self.fits(right, id, anchor) && self.follows(left, *relation, id, anchor)
            }
        }
    }

    fn holds(&self, test: &Test, id: EsId, anchor: EsId) -> bool {
        self.fits(test, id, Some(anchor)) || self.tree.nodes[id].children().any(|child| self.holds(test, child, anchor))
    }

    fn follows(&self, left: &Test, relation: Relation, id: EsId, anchor: Option<EsId>) -> bool {
        let before = |id| match relation {
            Relation::Child | Relation::Descendant => self.parent(id, anchor),
            Relation::Sibling | Relation::Adjacent => {
                let (list, position) = self.list_around(id, anchor)?;
                list[..position].iter().rev().find_map(|item| item.nodes().next())
            }
        };
        if matches!(relation, Relation::Child | Relation::Adjacent) {
            return before(id).is_some_and(|other| self.fits(left, other, anchor));
        }
        let (mut passed, mut answer) = (Vec::new(), false);
        for other in std::iter::successors(before(id), |&other| before(other)) {
            let known = self.known.borrow().get(&(left as *const Test, other, anchor)).copied();
            passed.push(other);
            answer = known.unwrap_or_else(|| self.fits(left, other, anchor));
            if answer || known.is_some() {
                break;
            }
        }
        self.known.borrow_mut().extend(passed.into_iter().map(|other| ((left as *const Test, other, anchor), answer)));
        answer
    }

    fn parent(&self, id: EsId, anchor: Option<EsId>) -> Option<EsId> {
        self.tree.nodes[id].parent.filter(|_| anchor != Some(id))
    }

    fn list_around(&self, id: EsId, anchor: Option<EsId>) -> Option<(&'t [Value<'p>], usize)> {
        let (field, position) = self.tree.nodes[id].place;
        let Value::List(list) = self.tree.nodes[self.parent(id, anchor)?].field(field)? else { return None };
        Some((list, position?))
    }

    fn is_of_class(&self, id: EsId, class: Class) -> bool {
        let node = &self.tree.nodes[id];
        match class {
            Class::Statement => node.kind.ends_with("Statement") || self.is_of_class(id, Class::Declaration),
            Class::Declaration => node.kind.ends_with("Declaration"),
            Class::Pattern => node.kind.ends_with("Pattern") || self.is_of_class(id, Class::Expression),
            Class::Function => {
                matches!(node.kind, "FunctionDeclaration" | "FunctionExpression" | "ArrowFunctionExpression")
            }
            Class::Expression if node.kind == "Identifier" => {
                node.parent.is_none_or(|parent| self.tree.nodes[parent].kind != "MetaProperty")
            }
            Class::Expression => {
                node.kind.ends_with("Expression") || node.kind.ends_with("Literal") || node.kind == "MetaProperty"
            }
        }
    }

    fn value_at(&self, id: EsId, path: &[String]) -> Cow<'t, Value<'p>> {
        path.iter().fold(Cow::Owned(Value::Node(id)), |value, name| {
            let found = match (&*value, name.as_str()) {
                (Value::Node(id), "type") => Some(Cow::Owned(Value::Text(self.tree.nodes[*id].kind))),
                (Value::Node(id), "parent") => {
                    self.tree.nodes[*id].parent.map(|parent| Cow::Owned(Value::Node(parent)))
                }
                (Value::Node(id), _) => self.tree.nodes[*id].field(name).map(Cow::Borrowed),
                (Value::List(items), "length") => Some(Cow::Owned(Value::Number(items.len() as f64))),
                (Value::Text(text), "length") => Some(Cow::Owned(Value::Number(text.encode_utf16().count() as f64))),
                (Value::List(items), _) => {
                    name.parse().ok().and_then(|at: usize| items.get(at)).cloned().map(Cow::Owned)
                }
                (Value::Record(fields), _) => fields.iter().find(|it| it.0 == name).map(|it| Cow::Owned(it.1.clone())),
                (Value::Null, _) => Some(Cow::Owned(Value::Null)),
                _ => None,
            };
            found.unwrap_or(Cow::Owned(Value::Undefined))
        })
    }
}

/// As `String(value)` gives it.
fn text_of<'a>(value: &Value<'a>) -> Cow<'a, str> {
    match value {
        Value::Undefined => "undefined".into(),
        Value::Null => "null".into(),
        Value::Bool(value) => value.to_string().into(),
        Value::Number(value) => value.to_js_string().into(),
        Value::Text(text) => (*text).into(),
        Value::List(items) => items.iter().map(text_of).collect::<Vec<_>>().join(",").into(),
        Value::Record(fields) if let [("text", text)] = &fields[..] => text_of(text),
        Value::Node(_) | Value::Record(_) => "[object Object]".into(),
    }
}

fn type_of(value: &Value) -> &'static str {
    match value {
        Value::Undefined => "undefined",
        Value::Bool(_) => "boolean",
        Value::Number(_) => "number",
        Value::Text(_) => "string",
        Value::Null | Value::Node(_) | Value::List(_) | Value::Record(_) => "object",
    }
}

fn compares(value: &Value, comparison: Comparison, operand: &Operand) -> bool {
    let order = |text: &str| match (value, text.parse::<f64>()) {
        (Value::Number(number), Ok(other)) => number.partial_cmp(&other),
        (Value::Text(own), Err(_)) => Some((*own).cmp(text)),
        _ => None,
    };
    match (comparison, operand) {
        (Comparison::Equal, Operand::Text(text)) => text_of(value) == *text,
        (Comparison::Equal, Operand::Type(name)) => type_of(value) == name,
        (Comparison::Equal, Operand::Pattern(pattern)) => matches!(value, Value::Text(text) if pattern.is_match(text)),
        (Comparison::Unequal, Operand::Pattern(pattern)) => !pattern.is_match(&text_of(value)),
        (Comparison::Unequal, _) => !compares(value, Comparison::Equal, operand),
        (Comparison::Less, Operand::Text(text)) => order(text).is_some_and(|order| order.is_lt()),
        (Comparison::LessOrEqual, Operand::Text(text)) => order(text).is_some_and(|order| order.is_le()),
        (Comparison::Greater, Operand::Text(text)) => order(text).is_some_and(|order| order.is_gt()),
        (Comparison::GreaterOrEqual, Operand::Text(text)) => order(text).is_some_and(|order| order.is_ge()),
        _ => false,
    }
}
