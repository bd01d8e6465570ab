//! Labels.

use jslint_lint::prelude::*;

/// The label that a `break` or a `continue` names.
pub fn label_of(jump: Node) -> Option<Name> {
    match jump.view() {
        View::Break { label } | View::Continue { label } => label.is_some().then_some(label),
        _ => None,
    }
}
