//! How messages speak of a look-up.

use jslint_lint::prelude::*;

/// "`name`"
pub fn shown(get: MapGet) -> String {
    format!("`{}`", excerpt(get.call.text()))
}
