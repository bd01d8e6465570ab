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
    assert!(report.contains("house/no-temp") && report.contains("disableTypeChecked"), "{report}");

    let expected = [
        "extends: [stylistic-type-checked]",
        r#"ignores: ["/built/", "/*.cjs"]"#,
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
