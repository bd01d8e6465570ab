//! Where in a constructor `super()` has been called.

use jslint_lint::prelude::*;

/// What the class of a constructor extends.
pub fn base_for(constructor: Node<'_>) -> Option<Node<'_>> {
    let is_constructor = constructor.form() == Some(Form::Constructor) && constructor.is_function();
    let base = is_constructor.then(|| constructor.parent().base())??;
    Some(if let View::Instantiation { expression, .. } = base.plain() { expression } else { base.bare() })
}

pub fn is_super_call(node: Node) -> bool {
    node.is(Tag::Call) && node.callee().is_some_and(|callee| callee.is(Tag::Super))
}

/// For each segment of the constructor's path.
pub struct SuperCalls {
    pub surely_before: Vec<bool>,
    pub surely_after: Vec<bool>,
    pub maybe_before: Vec<bool>,
}

impl SuperCalls {
    pub fn of(path: &CodePath, cx: &Context) -> SuperCalls {
        let has_call = |nodes: &[NodeId]| nodes.iter().any(|&id| is_super_call(cx.source.node(id)));
        let calls: Vec<_> = path.segments.iter().map(|segment| has_call(&segment.nodes)).collect();
        let reached = |mut waiting: Vec<usize>, stops_at_call: bool| {
            let mut is_reached = vec![false; calls.len()];
            while let Some(at) = waiting.pop() {
                let stops = std::mem::replace(&mut is_reached[at], true) || (stops_at_call && calls[at]);
                if !stops {
                    waiting.extend(&path.segments[at].next);
                }
            }
            is_reached
        };
        let after_calls = path.segments.iter().zip(&calls).filter(|it| *it.1).flat_map(|it| it.0.next.clone());
        let surely_before: Vec<_> = reached(vec![0], true).into_iter().map(|is_reached| !is_reached).collect();
        let surely_after = surely_before.iter().zip(&calls).map(|(before, inside)| *before || *inside).collect();
        SuperCalls { surely_before, surely_after, maybe_before: reached(after_calls.collect(), false) }
    }
}
