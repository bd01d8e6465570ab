//! The projects in tests/cases.

use crate::support::in_process::Project;
use crate::support::markdown::{differences, marked_findings};
use crate::support::sandbox::{ROOT, Sandbox, files_under};
use std::path::{Path, PathBuf};

fn entries(folder: &Path) -> Vec<PathBuf> {
    std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

/// Each case with its name.
pub fn all() -> Vec<(String, PathBuf)> {
    let folder = Path::new(ROOT).join("tests/cases");
    let cases = entries(&folder).into_iter().flat_map(|family| entries(&family));
    cases.map(|case| (jslint_project::relative(&folder, &case), case)).collect()
}

/// A case is a file or a folder. `// rules: a, b` turns rules on.
pub fn faults(case: &Path) -> Vec<String> {
    let (sandbox, mut rules, mut expected) = (Sandbox::new(&[]), std::collections::BTreeSet::new(), Vec::new());
    let base = if case.is_dir() { case } else { case.parent().unwrap() };
    for path in files_under(case) {
        let name = path.strip_prefix(base).unwrap().to_string_lossy().replace('\\', "/");
        let text = std::fs::read_to_string(&path).unwrap();
        let named = text.lines().filter_map(|line| line.strip_prefix("// rules: ")).flat_map(|list| list.split(", "));
        rules.extend(named.map(|rule| format!("  {rule}: error\n")));
        expected.extend(marked_findings(&name, &text, ""));
        sandbox.write(&name, text);
    }
    sandbox.write("jslint.yaml", format!("rules:\n{}", String::from_iter(rules)));
    let project = Project::open(&sandbox);
    differences(expected, project.findings(&project.lint()))
        .iter()
        .map(|fault| format!("{}: {fault}", case.display()))
        .collect()
}
