//! Where the spelling of a regular expression matters.

use jslint_lint::prelude::*;

/// Safe, unless the code reads the pattern back as text.
pub fn grade_of_respelling(regex: Node) -> Safety {
    let user = regex.holder();
    let is_read = user.is_access() && matches!(user.static_name(), Some("source" | "toString"));
    Safety::Safe.only_if(!is_read && !user.is(Tag::Template))
}
