//! What a function's caller promises to give it.

use crate::context::Context;
use crate::prelude::*;

/// The signatures through which a function will be called.
fn promised<'p>(function: Node<'p>, cx: &Context<'p>) -> Vec<Signature<'p>> {
    let class = function.parent();
    let (View::Class { .. }, Some(name)) = (class.view(), function.name()) else {
        return cx.expected_signature(function).into_iter().collect();
    };
    let implemented = class.interfaces().iter().map(|node| cx.written_type(node));
    let bases = cx.declared_type(class).bases().chain(implemented);
    let is_method = function.form() == Some(Form::Method) && !function.has(Flags::STATIC);
    bases
        .filter(|_| is_method)
        .filter_map(|base| base.property_type(name)?.non_nullish().single_call_signature())
        .collect()
}

/// The first parameter that may get `undefined` and does not take it, with the one that it answers to.
pub fn unsafe_param<'p>(function: Node<'p>, cx: &Context<'p>) -> Option<(Node<'p>, Option<Node<'p>>)> {
    let is_required = |node: &Node| {
        node.annotation().is_some() && node.initializer().is_none() && !node.has(Flags::OPTIONAL | Flags::REST)
    };
    if !cx.types_tell_of_null()
        || function.body().is_none()
        || !function.params().iter().any(|param| is_required(&param))
    {
        return None;
    }
    let promised = promised(function, cx);
    function.params().iter().enumerate().filter(|(_, it)| is_required(it)).find_map(|(position, param)| {
        let may_be_undefined = |signature: &&Signature<'p>| {
            signature.param_type(position).is_some_and(|param| param.may_be(TypeFlags::UNDEFINED))
        };
        let signature = promised.iter().find(may_be_undefined)?;
        let own = cx.declared_type(param).constrained();
        (cx.builtin(Builtin::Undefined).is_assignable_to(own) == Answer::No)
            .then(|| (param, signature.param_node(position)))
    })
}
