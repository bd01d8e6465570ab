//! Whether control can run off the end of a statement, by syntax alone, as ESLint sees it.

use jslint_model::Node;
use jslint_tree::{Kind, known};

pub fn can_complete(statement: Node) -> bool {
    let of = |id| can_complete(statement.at(id));
    let is_endless = || {
        statement.test().is_none_or(|test| match test.skip_parens().kind() {
            Kind::Bool { value } => value,
            Kind::Number { value } => value.get() != 0.0,
            _ => false,
        })
    };
    match statement.kind() {
        Kind::Return { .. } | Kind::Throw { .. } | Kind::Break { .. } | Kind::Continue { .. } => false,
        Kind::Block { .. } | Kind::Case { .. } => statement.items().iter().all(can_complete),
        Kind::If { then, otherwise, .. } => otherwise.is_none() || of(then) || of(otherwise),
        Kind::For { .. } | Kind::While { .. } => !is_endless() || is_left(statement),
        Kind::DoWhile { body, .. } => (!is_endless() && (of(body) || is_continued(statement))) || is_left(statement),
        Kind::Labeled { body, .. } => of(body) || is_left(statement),
        Kind::Switch { .. } => {
            statement.items().iter().all(|case| case.test().is_some())
                || statement.items().last().is_some_and(can_complete)
                || is_left(statement)
        }
        Kind::Try { block, handler, finalizer } => {
            (of(block) || (handler.is_some() && of(handler))) && (finalizer.is_none() || of(finalizer))
        }
        Kind::Catch { body, .. } | Kind::With { body, .. } => of(body),
        _ => true,
    }
}

/// Whether a `continue` goes on with this very loop.
fn is_continued(statement: Node) -> bool {
    statement.any_within(&mut |part| match part.kind() {
        Kind::Continue { label: known::NONE } => {
            part.ancestors().find(|&outer| jslint_lint::syntax::is_loop(outer)) == Some(statement)
        }
        Kind::Continue { label } => {
            matches!(statement.parent().kind(), Kind::Labeled { label: own, .. } if own == label)
        }
        _ => false,
    })
}

/// Whether a `break` that can be reached leaves this very statement.
fn is_left(statement: Node) -> bool {
    statement.any_within(&mut |part| {
        let Kind::Break { label } = part.kind() else { return false };
        let is_target = |outer: &Node| match outer.kind() {
            Kind::Labeled { label: own, .. } => own == label,
            _ => {
                label == known::NONE
                    && (jslint_lint::syntax::is_loop(*outer) || matches!(outer.kind(), Kind::Switch { .. }))
            }
        };
        let follows_exit = || {
            part.parent()
                .items()
                .iter()
                .take_while(|&earlier| earlier != part)
                .any(|earlier| matches!(earlier.kind(), Kind::Return { .. } | Kind::Throw { .. }))
        };
        part.ancestors().find(is_target) == Some(statement) && !follows_exit()
    })
}
