//! The subpaths under which a package offers one of its files.

use serde_json::Value;
use std::path::Path;

/// The keys of `exports` that may lead to a file, without their `./`. Those that name it come first.
pub fn exported_subpaths(file: &Path) -> Vec<String> {
    let read = |folder: &Path| serde_json::from_slice::<Value>(&std::fs::read(folder.join("package.json")).ok()?).ok();
    let manifest =
        file.ancestors().find_map(|folder| Some((folder, read(folder).filter(|it| it["name"].is_string())?)));
    let Some((folder, manifest)) = manifest else { return Vec::new() };
    let own = format!("./{}", crate::relative(folder, file));
    let (mut direct, mut others) = (Vec::new(), Vec::new());
    for (key, target) in manifest["exports"].as_object().into_iter().flatten() {
        let Some(subpath) = key.strip_prefix("./") else { continue };
        match wildcard_value(target, &own) {
            Some(value) => direct.push(subpath.replace('*', value)),
            None if !subpath.contains('*') => others.push(subpath.to_owned()),
            None => {}
        }
    }
    [direct, others].concat()
}

/// What the `*` of a target stands for if the target is this path, under any condition.
fn wildcard_value<'a>(target: &Value, path: &'a str) -> Option<&'a str> {
    match target {
        Value::String(pattern) => match pattern.split_once('*') {
            Some((head, tail)) => path.strip_prefix(head)?.strip_suffix(tail),
            None => (pattern == path).then_some(""),
        },
        Value::Object(conditions) => conditions.values().find_map(|inner| wildcard_value(inner, path)),
        _ => None,
    }
}
