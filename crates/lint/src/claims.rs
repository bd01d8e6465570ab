//! Chains of `if` statements that lead up to a claim that nothing is left.

use jslint_model::Node;
use jslint_tree::Kind;

fn root(mut node: Node<'_>) -> Node<'_> {
    while let Some(object) = node.object() {
        node = object.skip_wrappers();
    }
    node
}

/// The `if` statements about a value whose tests have all failed where it stands, last first.
pub fn chain_before<'p>(value: Node<'p>) -> Vec<Node<'p>> {
    let subject = root(value.skip_parens());
    let is_about = |statement: &Node<'p>| {
        matches!(statement.kind(), Kind::If { .. })
            && statement.test().is_some_and(|node| node.any_within(&mut |part| part.is_same_expression(subject)))
    };
    let mut chain = Vec::new();
    if !matches!(subject.kind(), Kind::Ident { .. } | Kind::This { .. }) {
        return chain;
    }
    let mut inner = value;
    for outer in value.ancestors() {
        match outer.kind() {
            Kind::If { otherwise, .. } if otherwise == inner.id && is_about(&outer) => chain.push(outer),
            Kind::Block { .. } | Kind::File { .. } => {
                let before = outer.items().iter().take(outer.items().position(inner).unwrap_or(0)).rev();
                // A few other statements may stand between the last `if` and the check.
                let skipped = before
                    .clone()
                    .take(if chain.is_empty() { 3 } else { 0 })
                    .take_while(|node| matches!(node.kind(), Kind::Statement { .. } | Kind::Variables { .. }))
                    .count();
                for first in before.skip(skipped).take_while(is_about) {
                    let next = |node: &Node<'p>| {
                        if let Kind::If { otherwise, .. } = node.kind() {
                            Some(node.at(otherwise)).filter(is_about)
                        } else {
                            None
                        }
                    };
                    chain.extend(std::iter::successors(Some(first), next).collect::<Vec<_>>().into_iter().rev());
                }
            }
            Kind::If { .. } | Kind::Function { .. } | Kind::Case { .. } | Kind::Conditional { .. } => break,
            _ => {}
        }
        inner = outer;
    }
    chain
}
