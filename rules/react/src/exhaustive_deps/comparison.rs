//! Holds a list of dependencies against what its callback uses.

use super::captures::Captures;

pub struct Listed {
    pub path: String,
    /// Whether it is declared outside the component, so that a change to it renders nothing.
    pub is_external: bool,
}

#[derive(Default)]
pub struct Comparison {
    pub missing: Vec<String>,
    pub needless: Vec<String>,
    pub repeated: Vec<String>,
    /// The list as it should be.
    pub wanted: Vec<String>,
}

/// `a` covers `a` and `a.b`.
fn covers(outer: &str, inner: &str) -> bool {
    inner.strip_prefix(outer).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

impl Captures<'_> {
    /// An effect may list more than it uses, to run when that changes.
    pub fn compare(&self, listed: &[Listed], is_effect: bool) -> Comparison {
        let stable = self.all.iter().filter(|capture| capture.is_stable).map(|capture| capture.path.as_str());
        let settled: Vec<_> = listed.iter().map(|entry| entry.path.as_str()).chain(stable).collect();
        let used = || self.all.iter().map(|capture| capture.path.as_str());
        let is_under_other =
            |path: &str| used().chain(settled.iter().copied()).any(|outer| outer != path && covers(outer, path));
        let mut missing: Vec<_> = used().filter(|path| !settled.contains(path) && !is_under_other(path)).collect();
        // The members of one variable stand together.
        missing.sort_by_key(|path| used().position(|first| first.split('.').next() == path.split('.').next()));

        let mut result =
            Comparison { missing: missing.into_iter().map(str::to_owned).collect(), ..Comparison::default() };
        for Listed { path, is_external } in listed {
            let is_needed = used().any(|inner| covers(path, inner)) && !is_under_other(path);
            let list = match (is_needed, result.wanted.contains(path)) {
                (true, true) => &mut result.repeated,
                (true, false) => &mut result.wanted,
                _ if is_effect && !path.ends_with(".current") && !is_external => &mut result.wanted,
                _ => &mut result.needless,
            };
            list.extend((!list.contains(path)).then(|| path.clone()));
        }
        result.wanted.extend(result.missing.clone());
        result
    }
}
