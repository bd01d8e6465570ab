//! One fault gets one finding, whichever rules see it.

use crate::support::sandbox::Sandbox;

const LOOKUP: &str = "export const size = (bins: Map<string, { size: number }>) => bins.get('a').size;\n";

const CLAIM: &str = "declare function unreachable(value: never): never;
export function price(metal: 'gold' | 'tin') {
  switch (metal) {
    case 'gold': return 9;
    default: return unreachable(metal);
  }
}
";

/// Each finding's rule and severity.
fn graded(config: &str, code: &str) -> Vec<String> {
    let report = Sandbox::new(&[("jslint.yaml", config), ("a.ts", code)]).json(&[]);
    let messages = report[0]["messages"].as_array().unwrap();
    messages.iter().map(|it| format!("{} {}", it["ruleId"].as_str().unwrap(), it["severity"])).collect()
}

#[test]
fn the_most_specific_rule_reports_at_the_highest_level() {
    let both = "rules: { no-unsafe-nullish-access: error, no-unchecked-map-get: warn }";
    assert_eq!(graded(both, LOOKUP), ["no-unchecked-map-get 2"]);
    assert_eq!(graded("rules: { no-unsafe-nullish-access: warn }", LOOKUP), ["no-unsafe-nullish-access 1"]);
    assert_eq!(
        graded("rules: { no-type-mismatch: error, if-exhaustiveness-check: warn }", CLAIM),
        ["if-exhaustiveness-check 2"]
    );
    assert_eq!(graded("extends: [recommended]", CLAIM), ["if-exhaustiveness-check 2"]);
}

#[test]
fn a_comment_for_either_rule_covers_the_fault() {
    for rule in ["no-unsafe-nullish-access", "no-unchecked-map-get"] {
        let config = "extends: [strict]\nreportUnusedDisableDirectives: true";
        assert_eq!(graded(config, &format!("// jslint-disable-next-line {rule}\n{LOOKUP}")), [""; 0]);
    }
}

#[test]
fn the_peers_presets_give_a_fault_the_peers_name_and_keep_its_level() {
    let chain = "export const size = (name: string) => name?.length;\n";
    assert_eq!(graded("extends: [strict]", chain), ["no-unnecessary-optional-chain 2"]);
    let lowered = "extends: [strict, strict-type-checked]\nrules: { no-unnecessary-condition: warn }";
    assert_eq!(graded(lowered, chain), ["no-unnecessary-condition 2"]);
}

#[test]
fn a_switch_named_in_the_config_is_judged_as_the_peer_does() {
    let partial = "export function open(day: 1 | 2 | 3 | 4) { switch (day) { case 1: console.log(day); } }\n";
    let forgotten = partial.replace("case 1:", "case 1: case 2: case 3:");
    let named = "extends: [recommended]\nrules: { switch-exhaustiveness-check: error }";
    assert_eq!(graded("extends: [recommended]", partial), [""; 0]);
    assert_eq!(graded("extends: [recommended]", &forgotten), ["switch-exhaustiveness-check 1"]);
    assert_eq!(graded(named, partial), ["switch-exhaustiveness-check 2"]);
}

#[test]
fn a_baseline_hides_a_fault_that_it_knows_under_another_rule() {
    let sandbox = Sandbox::new(&[("jslint.yaml", "rules: { no-type-mismatch: error }"), ("a.ts", CLAIM)]);
    sandbox.run(&["--write-baseline"]);
    sandbox.write("jslint.yaml", "extends: [strict]");
    assert_eq!(sandbox.findings(&["--prune-baseline"]), [""; 0]);
    assert_eq!(sandbox.findings(&["--no-baseline"]), ["a.ts:3 if-exhaustiveness-check"]);
}

#[test]
fn the_type_that_a_default_should_have_depends_on_no_other_rule() {
    let sandbox = Sandbox::new(&[
        ("node_modules/io/index.d.ts", "export function close(done: (error: Error | null) => void): void;"),
        ("a.ts", "import { close } from 'io';\nclose((error = null) => error);\n"),
        ("jslint.yaml", "rules: { consistent-nullish: error }"),
    ]);
    assert_eq!(sandbox.findings(&[]), [""; 0]);
    assert_eq!(sandbox.findings(&["--rule", "no-unsafe-enum-assignment: error"]), [""; 0]);
}
