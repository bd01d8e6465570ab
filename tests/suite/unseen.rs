//! What the run could not see, and what `recommended` holds back.

use crate::support::sandbox::{FAULTY, Sandbox};

const BLIND: &str = "import 'tide/tables';\nimport 'tide';\nimport './gone.js';\nimport './look.css';\n\
    import 'node:fs';\nconsole.log(process.argv, document.title, typeof window);\n";

#[test]
fn each_cause_gets_one_line_in_every_format_and_the_exit_code_stays() {
    let sandbox = Sandbox::new(&[("a.js", BLIND), ("b.js", "/** @param {Node2} a */\nexport function f(a) {}\n")]);
    for format in ["pretty", "json", "sarif"] {
        let run = sandbox.run(&["--format", format]);
        let lines: Vec<_> = run.err.lines().map(|line| line.split(". ").next().unwrap()).collect();
        assert_eq!(
            lines,
            [
                "What the run could not see:",
                "warning: 2 imports of packages that were not found: `tide`",
                "warning: 1 import of files that were not found: `./gone.js`",
                "warning: 2 uses of Node without its types: `node:fs`, `process`",
                "warning: 1 use of the browser without its types: `document`",
                "warning: 1 undefined type name in unchecked JSDoc: `Node2`",
            ]
        );
        assert_eq!(run.code, 0);
    }
}

#[test]
fn deny_unresolved_fails_a_blind_run_and_no_other() {
    let code = |files: &[(&str, &str)]| Sandbox::new(files).run(&["--deny-unresolved"]).code;
    assert_eq!(code(&[("a.js", BLIND)]), 1);
    assert_eq!(code(&[("a.txt", "")]), 1);
    assert_eq!(code(&[("a.ts", ""), ("tsconfig.json", "{")]), 1);
    assert_eq!(code(&[("a.ts", "import 'tide';"), ("b.d.ts", "declare module 'tide';")]), 0);
    assert_eq!(code(&[("a.js", "/** @param {Node2} a */\nexport function f(a) {}\n")]), 0);
}

#[test]
fn web_types_are_built_in_and_give_way_to_installed_ones() {
    let sandbox = Sandbox::new(&[
        ("a.js", "fetch('/');\n(await fetch('/')).json();\n"),
        ("tsconfig.json", r#"{"compilerOptions":{"types":[],"allowJs":true}}"#),
    ]);
    assert_eq!(sandbox.findings(&[]), ["a.js:1 no-floating-promises", "a.js:2 no-floating-promises"]);
    sandbox.write("node_modules/@types/web/index.d.ts", "declare function fetch(url: string): PromiseLike<any>;");
    assert_eq!(sandbox.findings(&[]), [""; 0]);
}

#[test]
fn typescript_5_leaves_null_checks_off_unless_they_are_set() {
    let sandbox = Sandbox::new(&[
        ("a.ts", "export const f = (s: string) => s?.length;"),
        ("jslint.yaml", "extends: [strict]"),
        ("tsconfig.json", "{}"),
    ]);
    assert_eq!(sandbox.findings(&[]).len(), 1);
    sandbox.write("node_modules/typescript/package.json", r#"{"version":"5.9.2"}"#);
    assert_eq!(sandbox.findings(&[]).len(), 0);
    sandbox.write("tsconfig.json", r#"{"compilerOptions":{"strict":true}}"#);
    assert_eq!(sandbox.findings(&[]).len(), 1);
}

#[test]
fn only_recommended_is_quiet() {
    let code = "setTimeout(async () => {});\nexport const one = new Map<string, 1>().get('')!;\n";
    let levels = |config| {
        let report = Sandbox::new(&[("a.ts", code), ("jslint.yaml", config)]).json(&[]);
        report[0]["messages"]
            .as_array()
            .unwrap()
            .iter()
            .map(|message| message["severity"].as_i64().unwrap())
            .collect::<Vec<_>>()
    };
    assert_eq!(levels("extends: [recommended]"), [1]);
    assert_eq!(levels("extends: [recommended, strict]"), [2, 2]);
    assert_eq!(levels("rules: { no-misused-promises: error }"), [2]);
}

#[test]
fn a_long_report_is_counted_by_rule_and_points_to_the_baseline() {
    let report = |count| Sandbox::new(&[("a.js", &FAULTY.repeat(count))]).run(&[]).out;
    assert!(!report(9).contains("  error    no-for-in-array"));
    assert!(report(10).contains("    10  error    no-for-in-array") && !report(10).contains("--write-baseline"));
    assert!(report(30).contains("--write-baseline"));
}

#[test]
fn a_rule_about_null_that_is_asked_for_by_name_says_once_why_it_is_silent() {
    let loose = r#"{ "compilerOptions": { "strictNullChecks": false } }"#;
    let sandbox =
        Sandbox::new(&[("tsconfig.json", loose), ("a.ts", ""), ("b.ts", ""), ("jslint.yaml", "extends: [strict]")]);
    assert_eq!(sandbox.run(&[]).err, "");
    let run = sandbox.run(&["--rule", "no-unnecessary-condition: warn", "--deny-unresolved"]);
    assert!(run.code == 0 && run.err.matches("`no-unnecessary-condition`").count() == 1, "{run:?}");
}

#[test]
fn a_denied_import_is_placed_and_can_be_allowed() {
    let sandbox = Sandbox::new(&[("a.js", "import 'virtual:icons';\nimport './gone.js';\n")]);
    let run = sandbox.run(&["--deny-unresolved", "--allow-unresolved", "virtual:*"]);
    assert!(run.code == 1 && run.err.contains("a.js:2: `./gone.js`") && !run.err.contains("virtual"), "{run:?}");
    let allowed = ["--deny-unresolved", "--allow-unresolved", "virtual:icons", "--allow-unresolved", "./gone.js"];
    assert_eq!(sandbox.run(&allowed).code, 0);
}
