//! The `@param` tags that the rules on their parts look at.

use jslint_blocks::params::parameters;
use jslint_blocks::prelude::*;
use jslint_lint::prelude::*;

/// Each with whether it is for a destructured parameter as a whole. The settings may leave those and their parts out.
pub fn param_tags<'d>(doc: &'d Documented, cx: &Context) -> Vec<(&'d BlockTag, bool)> {
    let params = doc.function().map(|function| parameters(function, false)).unwrap_or_default();
    let (mut params, mut is_destructured, mut all) = (params.iter(), false, Vec::new());
    for tag in doc.tags_for("param", cx) {
        let is_whole = !tag.name.contains('.');
        if is_whole {
            is_destructured = params.next().is_some_and(|param| param.members.is_some());
        }
        if !(is_destructured && doc.settings.exempt_destructured_roots_from_checks) {
            all.push((tag, is_whole && is_destructured));
        }
    }
    all
}
