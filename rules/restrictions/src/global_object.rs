//! The names of the global object.

use jslint_lint::prelude::*;

/// `window`, `globalThis` and their kin, also as in `window.window`.
pub fn is_global_object(object: Node, cx: &Context) -> bool {
    let is_named = |name: &str| {
        let mut links = std::iter::successors(Some(object), |link| link.accessed_object());
        links.all(|link| link.static_name() == Some(name) || cx.is_global_name(link, name))
    };
    ["globalThis", "window", "global", "self"].into_iter().any(is_named)
}
