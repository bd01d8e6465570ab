//! How messages speak of a look-up.

use jslint_lint::excerpt;
use jslint_model::MapGet;

/// "`ages.get(name)`"
pub fn shown(get: MapGet) -> String {
    format!("`{}`", excerpt(get.call.text()))
}
