//! The generated files are current, and the examples in the docs do what the docs say.

use crate::support::markdown::{blocks, config_of};
use crate::support::rules_with_pages;
use crate::support::sandbox::{BINARY, ROOT, Sandbox, finish};
use std::path::Path;

/// With `UPDATE=1`, writes the file in place of comparing it.
fn assert_generated(name: &str, args: &[&str]) {
    let (path, text) = (Path::new(ROOT).join(name), Sandbox::new(&[]).run(args).out);
    if std::env::var_os("UPDATE").is_some() {
        std::fs::write(&path, &text).unwrap();
    }
    assert!(
        std::fs::read_to_string(path).is_ok_and(|stored| stored == text),
        "{name} is out of date: run `UPDATE=1 cargo test`"
    );
}

#[test]
fn the_schema_is_current() {
    assert_generated("config-schema/jslint.schema.json", &["schema"]);
}

#[test]
fn the_rule_pages_are_current() {
    assert_generated("docs/rules/README.md", &["rules", "--markdown"]);
    for rule in rules_with_pages() {
        assert_generated(&format!("docs/rules/{}.md", rule.meta.name.replace('/', "-")), &["explain", rule.meta.name]);
    }
    assert_eq!(std::fs::read_dir(Path::new(ROOT).join("docs/rules")).unwrap().count(), rules_with_pages().count() + 1);
}

#[test]
fn each_rule_reports_its_first_example_and_accepts_its_second() {
    let mut wrong = Vec::new();
    for rule in rules_with_pages() {
        let (options, examples): (Vec<_>, Vec<_>) =
            blocks(rule.meta.docs).into_iter().partition(|it| it.words[0] == "yaml");
        // The blocks with a name are the files beside both examples.
        let (others, examples): (Vec<_>, Vec<_>) = examples.into_iter().partition(|it| it.words.len() > 1);
        let [bad, good] = &examples[..] else { panic!("{} needs two examples", rule.meta.name) };
        let (name, config) = (format!("example.{}", bad.words[0]), config_of(rule.meta.name, &options));
        let [reported, accepted] = [bad, good].map(|example| {
            let sandbox = Sandbox::new(&[(&name, &example.text), ("jslint.yaml", &config)]);
            others.iter().for_each(|other| sandbox.write(&other.file_name(), &other.text));
            sandbox.findings(&[&name])
        });
        if reported.is_empty() || !reported.iter().all(|it| it.ends_with(rule.meta.name)) || !accepted.is_empty() {
            wrong.push(format!("{}: {reported:?} {accepted:?}", rule.meta.name));
        }
    }
    assert_eq!(wrong, [""; 0]);
}

#[test]
fn the_example_project_shows_the_four_families() {
    let mut command = std::process::Command::new(BINARY);
    command.args(["--format", "compact", "examples/harbour"]).current_dir(ROOT);
    let rules: Vec<_> =
        finish(command, "").out.lines().map(|line| line.rsplit(['[', ']']).nth(1).unwrap().to_owned()).collect();
    assert_eq!(
        rules,
        [
            "switch-exhaustiveness-check",
            "no-unchecked-map-get",
            "no-unsafe-union-access",
            "jsdoc/no-type-param-conflict"
        ]
    );
}
