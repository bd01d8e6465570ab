//! The keys that say where code runs, and runs in which no rule needs types.

use crate::support::in_process::{Project, on_engine_threads};
use crate::support::sandbox::Sandbox;
use serde_json::json;

const OVERRIDES: &str = "
env: [browser]
globals: { FLAG: readonly, event: off }
settings: { tool: { mode: fast, depth: 1 } }
rules: { no-undef: error, curly: [warn, multi] }
overrides:
  - files: [server/**]
    env: [node]
    globals: { FLAG: writable }
    sourceType: commonjs
    settings: { tool: { depth: 2 } }
    useTypes: true
";

fn printed(sandbox: &Sandbox, file: &str) -> serde_json::Value {
    serde_json::from_str(&sandbox.run(&["--print-config", file]).out).unwrap()
}

#[test]
fn an_override_adds_sets_and_merges_maps() {
    let code = "document.title = FLAG;\nprocess.exit(event);\n";
    let sandbox = Sandbox::new(&[("jslint.yaml", OVERRIDES), ("a.js", code), ("server/a.js", code)]);
    assert_eq!(sandbox.findings(&[]), ["a.js:2 no-undef", "a.js:2 no-undef", "server/a.js:2 no-undef"]);
    let expected = json!({
        "env": ["browser", "node"],
        "globals": { "FLAG": "writable", "event": "off" },
        "sourceType": "commonjs",
        "settings": { "tool": { "mode": "fast", "depth": 2 } },
        "useTypes": true,
        "reportUnusedDisableDirectives": false,
        "fixes": {},
        "rules": { "curly": ["warn", { "style": "multi" }], "no-undef": "error" },
    });
    assert_eq!(printed(&sandbox, "server/a.js"), expected);
    sandbox.write("jslint.yaml", expected.to_string());
    assert_eq!(printed(&sandbox, "a.js"), expected);
}

#[test]
fn the_source_type_follows_the_extension_then_the_package_then_the_syntax() {
    let cases = [
        ("a.mjs", "", "module"),
        ("typed/a.cjs", "", "commonjs"),
        ("typed/b.js", "", "module"),
        ("b.js", "export {};", "module"),
        ("c.js", "require('x');", "commonjs"),
        ("d.js", "var a;", "script"),
    ];
    let sandbox = Sandbox::new(&[("typed/package.json", r#"{ "type": "module" }"#)]);
    for (name, text, expected) in cases {
        sandbox.write(name, text);
        assert_eq!(printed(&sandbox, name)["sourceType"], expected, "{name}");
    }
}

#[test]
fn a_mistake_in_these_keys_or_in_an_array_of_options_is_named() {
    for (config, named) in [
        ("env: [browsr]", "Did you mean `browser`?"),
        ("globals: { FLAG: yes please }", "`FLAG` is readonly, writable or off"),
        ("sourceType: esm", "esm"),
        ("rules: { curly: [error, multi, consistent, more] }", "[level, style, branches]"),
        ("rules: { curly: [error, mutli] }", "mutli"),
        ("rules: { no-restricted-syntax: [error, 'Literal[value='] }", "at character 15"),
    ] {
        let run = Sandbox::new(&[("jslint.yaml", config), ("a.js", "")]).run(&[]);
        assert!(run.code == 2 && run.err.contains(named), "{config}: {run:?}");
    }
}

#[test]
fn global_comments_count_unless_comments_are_off() {
    let sandbox =
        Sandbox::new(&[("jslint.yaml", "env: []\nrules: { no-undef: 2 }"), ("a.js", "/* global a */\na();\n")]);
    assert_eq!(sandbox.findings(&[]), [""; 0]);
    assert_eq!(sandbox.findings(&["--no-inline-config"]), ["a.js:2 no-undef"]);
}

#[test]
fn syntax_rules_alone_read_no_import_and_keep_no_file() {
    let sandbox = Sandbox::new(&[
        ("jslint.yaml", "rules: { curly: error }\nignores: [b.js]"),
        ("tsconfig.json", r#"{ "compilerOptions": { "allowJs": true } }"#),
        ("a.js", "import './b.js';\nimport 'absent';\nif (a) b();\n"),
        ("b.js", ""),
    ]);
    on_engine_threads(|| {
        let project = Project::open(&sandbox);
        let outcomes = project.lint();
        assert_eq!(project.findings(&outcomes), ["a.js:3 curly"]);
        assert_eq!(project.workspace.files_from_disk().count(), 0);
        assert!(project.workspace.find(&sandbox.root.join("b.js")).is_none());
    });
}

#[test]
fn a_comment_that_turns_on_a_typed_rule_brings_the_types() {
    let code = "/* eslint @typescript-eslint/no-for-in-array: 2, no-undef: 2 */\nfor (const key in [1]) use(key);\n";
    let sandbox = Sandbox::new(&[("jslint.yaml", "rules: { curly: error }"), ("a.js", code)]);
    assert_eq!(sandbox.findings(&[]), ["a.js:2 no-for-in-array", "a.js:2 curly"]);
}

#[test]
fn a_comment_for_a_finding_that_types_excuse_counts_as_used() {
    let code = "declare function stop(): never;\nswitch (Math.random()) {\n  case 1: stop();\n  case 2: // eslint-disable-line no-fallthrough\n}\n";
    let sandbox = Sandbox::new(&[("jslint.yaml", "useTypes: true\nrules: { no-fallthrough: 2 }"), ("a.ts", code)]);
    assert_eq!(sandbox.findings(&["--report-unused-disable-directives"]), [""; 0]);
}
