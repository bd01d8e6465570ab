//! The places where a value is given to something that expects a type of it.

use crate::Context;
use crate::constants::member_name;
use jslint_model::{Node, Type};
use jslint_tree::{Flags, Kind, Name};

/// Calls `each` with the values that a node stores, passes or returns.
pub fn given_values<'p>(node: Node<'p>, mut each: impl FnMut(Node<'p>)) {
    let mut give = |value: Node<'p>| {
        if !matches!(value.kind(), Kind::Spread { .. } | Kind::Hole | Kind::Missing) {
            each(value)
        }
    };
    match node.kind() {
        Kind::Array { .. } | Kind::Property { .. } if node.has(Flags::TARGET) || node.parent().has(Flags::TARGET) => {}
        Kind::Assign { op: Some(op), .. } if !op.is_logical() => {}
        Kind::Array { .. } => node.items().iter().for_each(give),
        Kind::Call { args, .. } | Kind::New { args, .. } => node.list(args).iter().for_each(give),
        Kind::Yield { argument: value } | Kind::JsxAttribute { value, .. } => {
            node.get(value).into_iter().for_each(give)
        }
        Kind::Return { .. } | Kind::Function { .. } => {
            crate::syntax::returned_value(node).into_iter().for_each(|(value, _)| give(value))
        }
        _ => node.initializer().into_iter().for_each(give),
    }
}

/// What the bases of a member's class, and the interfaces that it implements, declare under its name.
pub fn inherited_types<'p>(member: Node<'p>, cx: &Context<'p>) -> Vec<Type<'p>> {
    let class = member.parent();
    let Some(name) = member
        .name_node()
        .and_then(member_name)
        .filter(|_| matches!(class.kind(), Kind::Class { .. }) && !member.has(Flags::STATIC))
    else {
        return Vec::new();
    };
    let interfaces = class.list(class.head().interfaces).iter().map(|written| cx.written_type(written));
    cx.declared_type(class).bases().chain(interfaces).filter_map(|base| base.property_type(Name::new(name))).collect()
}
