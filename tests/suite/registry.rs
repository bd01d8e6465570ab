//! The registry and the presets are whole, and every rule has tests.

use crate::support::markdown::pages;
use crate::support::rules_with_pages;
use crate::support::sandbox::{ROOT, Sandbox};
use jslint_rules::Preset;
use serde_json::{Value, json};
use std::path::Path;

#[test]
fn each_rule_has_tests_of_each_option_and_shows_its_fix() {
    let (pages, mut lacks) = (pages("tests/rules"), Vec::new());
    for rule in rules_with_pages() {
        let sections: Vec<_> =
            pages.iter().filter(|page| page.rule() == rule.meta.name).flat_map(|it| &it.sections).collect();
        let blocks = || sections.iter().flat_map(|section| &section.blocks);
        let mut need =
            |is_there: bool, what: &str| lacks.extend((!is_there).then(|| format!("{}: {what}", rule.meta.name)));
        need(sections.len() > 1 && blocks().any(|block| block.text.contains(" <-")), "two tests");
        need(rule.meta.fix.is_none() || blocks().any(|block| block.result_of().is_some()), "its fix");
        let is_in_array = blocks().any(|block| block.words == ["yaml", "options"]);
        let schema = (rule.options_schema)(&mut schemars::SchemaGenerator::default());
        for option in schema.get("properties").and_then(Value::as_object).into_iter().flat_map(|it| it.keys()) {
            let has_place = rule.option_places().iter().any(|place| place.name() == Some(option));
            need(
                (has_place && is_in_array) || blocks().any(|block| block.text.contains(&format!("{option}:"))),
                option,
            );
        }
    }
    assert!(lacks.is_empty(), "These have no test:\n{}", lacks.join("\n"));
}

#[test]
fn each_preset_names_rules_with_options_that_they_take() {
    for entry in Preset::EVERY.iter().flat_map(|preset| preset.entries()) {
        let rule = jslint_rules::find(entry.rule).unwrap_or_else(|| panic!("{} is no rule", entry.rule));
        assert_eq!(rule.meta.name, entry.rule);
        for options in entry.options.into_iter().chain(entry.excuses) {
            rule.activate(serde_json::from_str(options).unwrap(), &Default::default()).map(drop).unwrap();
        }
    }
}

#[test]
fn each_rule_runs_with_no_options_under_a_name_of_its_own() {
    for rule in jslint_rules::all() {
        assert_eq!(rule.activate(json!({}), &Default::default()).map(|it| it.name), Ok(rule.meta.name));
        assert!(std::ptr::eq(jslint_rules::find(rule.meta.name).unwrap(), rule), "{}", rule.meta.name);
    }
}

#[test]
fn a_prefix_says_whose_rule_is_meant() {
    let found = |name| jslint_rules::find(name).map(|rule| rule.meta.name);
    assert_eq!(["no-shadow", "@typescript-eslint/no-shadow"].map(found), [Some("no-shadow"); 2]);
    assert_eq!(["eslint/no-shadow", "eslint/curly"].map(found), [Some("eslint/no-shadow"), Some("curly")]);
    assert_eq!(["@typescript-eslint/curly", "eslint/await-thenable"].map(found), [None; 2]);
}

#[test]
fn twins_report_once_and_share_their_comments() {
    let code =
        "const a = 1;\nexport const f = (a) => a;\nexport const g = (a) => a; // eslint-disable-line no-shadow\n";
    for rules in ["no-shadow: 2", "eslint/no-shadow: 2", "no-shadow: 1, eslint/no-shadow: 2"] {
        let sandbox = Sandbox::new(&[("a.js", code), ("jslint.yaml", &format!("rules: {{ {rules} }}"))]);
        let report = sandbox.json(&["--report-unused-disable-directives"]);
        let found: Vec<_> =
            report[0]["messages"].as_array().unwrap().iter().map(|it| json!([it["line"], it["severity"]])).collect();
        assert_eq!(found, [json!([2, 2])], "{rules}");
    }
}

/// This is what keeps the summary and the stored form of the tree out of a rule's reach.
#[test]
fn a_family_depends_on_no_crate_of_ours_below_lint() {
    let folders = std::fs::read_dir(Path::new(ROOT).join("rules")).unwrap().map(|entry| entry.unwrap().path());
    let manifests: Vec<_> = folders.filter_map(|it| std::fs::read_to_string(it.join("Cargo.toml")).ok()).collect();
    assert_eq!(manifests.len(), jslint_rules::FAMILIES.len());
    for manifest in manifests {
        let ours: Vec<_> = manifest.lines().filter(|line| line.starts_with("jslint")).collect();
        let allowed = ["jslint-lint.", "jslint-blocks.", "jslint-declarations."];
        assert!(ours.iter().all(|line| allowed.iter().any(|name| line.starts_with(name))), "{ours:?}");
    }
}
