//! The places where a value is given to something that expects a type of it.

use crate::constants::member_name;
use crate::prelude::*;

/// Calls `each` with the values that a node stores, passes or returns.
pub fn given_values<'p>(node: Node<'p>, mut each: impl FnMut(Node<'p>)) {
    let mut give = |value: Node<'p>| {
        if !matches!(value.tag(), Tag::Spread | Tag::Hole | Tag::Missing) {
            each(value)
        }
    };
    match node.view() {
        View::Array { .. } | View::Property { .. } if node.has(Flags::TARGET) || node.parent().has(Flags::TARGET) => {}
        View::Assign { op: Some(op), .. } if !op.is_logical() => {}
        View::Array { .. } => node.items().iter().for_each(give),
        View::Call { args, .. } | View::New { args, .. } => args.iter().for_each(give),
        View::Yield { argument: value } | View::JsxAttribute { value, .. } => value.into_iter().for_each(give),
        View::Return { .. } | View::Function { .. } => {
            crate::syntax::returned_value(node).into_iter().for_each(|(value, _)| give(value))
        }
        _ => node.initializer().into_iter().for_each(give),
    }
}

/// What the bases of a member's class, and the interfaces that it implements, declare under its name.
pub fn inherited_types<'p>(member: Node<'p>, cx: &Context<'p>) -> Vec<Type<'p>> {
    let class = member.parent();
    let Some(name) =
        member.name_node().and_then(member_name).filter(|_| class.is(Tag::Class) && !member.has(Flags::STATIC))
    else {
        return Vec::new();
    };
    let interfaces = class.interfaces().iter().map(|written| cx.written_type(written));
    cx.declared_type(class).bases().chain(interfaces).filter_map(|base| base.property_type(Name::new(name))).collect()
}
