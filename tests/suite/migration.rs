//! typescript-eslint's presets, its ways to write options, and a flat config carried over.

use crate::support::sandbox::Sandbox;

const CODE: &str = "export const label = (rows: string[], count: number) => {\n  delete rows[0];\n  return `${count}` + rows?.length;\n};\n";

fn rules_found(config: &str, code: &str) -> Vec<String> {
    let findings = Sandbox::new(&[("jslint.yaml", config), ("a.ts", code)]).findings(&[]);
    let mut rules: Vec<_> =
        findings.iter().filter_map(|finding| finding.rsplit(' ').next()).map(str::to_owned).collect();
    rules.sort();
    rules
}

#[test]
fn each_preset_has_its_own_rules_and_options() {
    assert_eq!(rules_found("extends: [recommended-type-checked]", CODE), ["no-array-delete"]);
    let strict =
        ["no-array-delete", "no-unnecessary-condition", "restrict-plus-operands", "restrict-template-expressions"];
    assert_eq!(rules_found("extends: [strict-type-checked]", CODE), strict);
}

#[test]
fn a_fault_keeps_its_typescript_eslint_name_beside_our_presets() {
    let code = "export const size = (rows: string[]) => rows?.length;\n";
    assert_eq!(rules_found("extends: [strict]", code), ["no-unnecessary-optional-chain"]);
    assert_eq!(rules_found("extends: [strict, strict-type-checked]", code), ["no-unnecessary-condition"]);
}

#[test]
fn options_may_be_written_as_in_eslint() {
    let config = "rules:\n  return-await: [error, always]\n  naming-convention: [error, { selector: variable, format: [UPPER_CASE] }]\n";
    assert_eq!(
        rules_found(config, "export const load = async () => Promise.resolve();\n"),
        ["naming-convention", "return-await"]
    );
}

#[test]
fn a_comment_configures_its_file() {
    let with =
        |comment: &str| rules_found("rules: { no-array-delete: error }", &format!("/* eslint {comment} */\n{CODE}"));
    assert_eq!(with("@typescript-eslint/no-array-delete:0, curly: 2 -- by design"), [""; 0]);
    assert_eq!(
        with("@typescript-eslint/restrict-template-expressions: ['error', { allowNumber: false }]"),
        ["no-array-delete", "restrict-template-expressions"]
    );
    assert_eq!(with("no-unnecessary-condition: error"), ["no-array-delete"]);
}

#[test]
fn a_flat_config_becomes_a_preset_and_the_differences() {
    if std::process::Command::new("node").arg("--version").output().is_err() {
        return eprintln!("skipped: a flat config needs Node");
    }
    let config = r#"
        const rules = ["dot-notation", "non-nullable-type-assertion-style", "prefer-find", "prefer-includes",
          "prefer-nullish-coalescing", "prefer-optional-chain", "prefer-string-starts-ends-with"];
        console.log("noise");
        export default [
          { ignores: ["built/", "*.cjs"] },
          { rules: Object.fromEntries(rules.map((rule) => [`@typescript-eslint/${rule}`, "error"])) },
          { files: ["test/**"], rules: { "@typescript-eslint/prefer-find": 0, "@typescript-eslint/dot-notation": 0 } },
          { rules: { "@typescript-eslint/dot-notation": ["warn", { allowKeywords: false }], "house/no-temp": 2 } },
        ];"#;
    let sandbox = Sandbox::new(&[("eslint.config.mjs", config)]);
    let report = sandbox.run(&["init", "--from-eslint", "eslint.config.mjs"]).out;
    assert!(report.contains("house/no-temp") && report.contains("`eslint: eslint.config.mjs`"), "{report}");

    let expected = [
        "patterns: eslint",
        r#"files: ["**/*.{js,cjs,mjs}"]"#,
        "extends: [stylistic-type-checked]",
        r#"ignores: ["built/", "*.cjs"]"#,
        "rules:",
        "  dot-notation: [warn, { allowKeywords: false }]",
        "  prefer-regexp-exec: off",
        "overrides:",
        r#"  - files: ["test/**"]"#,
        "    rules:",
        "      prefer-find: off",
    ];
    assert_eq!(sandbox.read("jslint.yaml").lines().collect::<Vec<_>>(), expected);
}

#[test]
fn patterns_can_have_eslints_meaning() {
    let config = "patterns: eslint\nfiles: ['**/*.@(js|ts)']\nignores: ['gen/**', '!gen/', '!gen/kept.js']\noverrides:\n\
                  - { files: [['src/*', '!**/*.spec.*']], ignores: [src/], rules: { no-debugger: error } }\n\
                  - { files: ['gen/*.j{s,}'], rules: { no-debugger: error } }\n";
    let names = ["src/a.js", "src/a.spec.js", "src/a.jsx", "src/deep/b.js", "gen/kept.js", "gen/made.js"];
    let sandbox = Sandbox::new(&names.map(|name| (name, "debugger;\n")));
    sandbox.write("jslint.yaml", config);
    assert_eq!(sandbox.findings(&[]), ["gen/kept.js:1 no-debugger", "src/a.js:1 no-debugger"]);
}

#[test]
fn a_retired_rule_says_what_became_of_it() {
    let said = |name: &str| Sandbox::new(&[]).run(&["--rule", &format!("'{name}': error")]).err;
    assert!(said("no-new-object").contains("`no-object-constructor`"));
    assert!(said("@typescript-eslint/indent").contains("formatter"));
    assert!(said("unicorn/no-null").contains("--eslint"));
    assert!(said("unused-private").contains("`no-unused-private-class-members`"));
    assert!(!said("@typescript-eslint/no-loop-func").contains("error"));
}

#[test]
fn init_picks_the_presets_that_suit_the_files() {
    for (name, has_typescript) in [("a.js", false), ("a.d.ts", false), ("a.tsx", true)] {
        let sandbox = Sandbox::new(&[(name, "")]);
        sandbox.run(&["init"]);
        assert_eq!(sandbox.read("jslint.yaml").contains("typescript-recommended"), has_typescript, "{name}");
    }
}

#[test]
fn the_list_of_rules_takes_a_filter() {
    let listed = |filter| Sandbox::new(&[]).run(&["rules", filter]);
    assert!(listed("regular expressions").out.contains("no-regex-spaces") && !listed("regular").out.contains("curly "));
    assert_eq!(listed("typescript-stylistic").out.lines().count(), 14);
    assert_eq!(listed("no such thing").code, 2);
}

#[test]
fn a_byte_order_mark_is_added_and_removed() {
    for (when, before, after) in [("always", "go();\n", "\u{feff}go();\n"), ("never", "\u{feff}go();\n", "go();\n")] {
        let sandbox = Sandbox::new(&[("a.js", before)]);
        assert_eq!(sandbox.run(&["--fix", "--rule", &format!("unicode-bom: [error, {when}]")]).code, 0);
        assert_eq!(sandbox.read("a.js"), after);
    }
}
