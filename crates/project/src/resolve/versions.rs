//! What a package offers to some versions of the compiler only.

use crate::config::path_map;
use serde_json::Value;

/// The major and minor version that jslint stands in for.
const COMPILER_VERSION: (u32, u32) = (6, 0);

/// The entry of `typesVersions` that applies.
pub(super) fn paths_for_compiler(manifest: &Value) -> Option<Vec<(String, Vec<String>)>> {
    path_map(manifest["typesVersions"].as_object()?.iter().find(|(range, _)| allows_compiler(range))?.1)
}

pub(super) fn allows_compiler(range: &str) -> bool {
    let holds = |comparison: &str| {
        let version = comparison.trim_start_matches(['<', '>', '=', '~', '^']);
        let mut numbers = version.split('.').map(|number| number.parse::<u32>().ok());
        let Some(major) = numbers.next().flatten() else { return true };
        let minor = numbers.next().flatten();
        let order = COMPILER_VERSION.cmp(&(major, minor.unwrap_or(COMPILER_VERSION.1)));
        match &comparison[..comparison.len() - version.len()] {
            "<" => order.is_lt(),
            "<=" => order.is_le(),
            ">" => order.is_gt(),
            ">=" => order.is_ge(),
            _ => order.is_eq(),
        }
    };
    let range = range.replace("= ", "=").replace("< ", "<").replace("> ", ">");
    range.split("||").any(|alternative| alternative.split_whitespace().all(holds))
}
