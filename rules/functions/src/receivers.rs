//! The `this` of a call.

use jslint_lint::prelude::*;

/// Whether a plain call of `function` would have that value as its `this`. Parentheses count, as they may end a chain.
pub fn is_usual_this(function: Node, this: Node) -> bool {
    function.accessed_object().map_or(this.is_nothing(), |object| {
        jslint_lint::label::is_same_code(object, this)
            && object.text().matches('(').count() == this.text().matches('(').count()
    })
}
