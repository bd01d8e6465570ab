use crate::support::sandbox::{FAULTY, Sandbox};

const NAME: &str = "jslint-baseline.jsonl";
/// What version 1 looks like. Every later release must read it.
const VERSION_1: &str = "{\"jslintBaseline\":1}\n{\"file\":\"a.js\",\"rule\":\"no-for-in-array\",\"code\":\"for(constkeyin[1])console.log(key);\"}\n";

#[test]
fn known_findings_stay_hidden_when_they_move_and_new_ones_show() {
    let sandbox = Sandbox::new(&[("a.js", FAULTY)]);
    assert_eq!(sandbox.run(&["--write-baseline"]).code, 0);
    assert_eq!(sandbox.read(NAME), VERSION_1);
    sandbox.write("a.js", format!("\n\n{{\n    {FAULTY}}}\n"));
    assert_eq!(sandbox.run(&[]).out, "No problems in 1 file. 1 more in the baseline.\n");
    sandbox.write("a.js", format!("for (const other in [2]);\n{FAULTY}{FAULTY}"));
    assert_eq!(sandbox.findings(&[]), ["a.js:1 no-for-in-array", "a.js:3 no-for-in-array"]);
}

#[test]
fn pruning_drops_what_is_mended_or_gone_and_adds_nothing() {
    let sandbox = Sandbox::new(&[("a.js", FAULTY), ("gone.js", FAULTY), ("mended.js", FAULTY)]);
    sandbox.run(&["--write-baseline"]);
    std::fs::remove_file(sandbox.root.join("gone.js")).unwrap();
    sandbox.write("mended.js", "for (const other in [2]);\n");
    assert_eq!(sandbox.findings(&["--prune-baseline", "mended.js"]), ["mended.js:1 no-for-in-array"]);
    assert_eq!(sandbox.read(NAME), VERSION_1);
}

#[test]
fn the_config_can_name_the_path() {
    let sandbox = Sandbox::new(&[
        ("a.js", FAULTY),
        ("ci/.keep", ""),
        ("jslint.yaml", "extends: [recommended]\nbaseline: ci/known.jsonl\n"),
    ]);
    sandbox.run(&["--write-baseline"]);
    assert_eq!(sandbox.read("ci/known.jsonl"), VERSION_1.replace("a.js", "../a.js"));
    assert_eq!(sandbox.run(&[]).code, 0);
}

#[test]
fn a_damaged_or_newer_baseline_is_an_error_and_is_kept() {
    for (text, message) in [
        (format!("{VERSION_1}<<<<<<< HEAD\n"), ":3: The baseline is damaged"),
        (VERSION_1.replace(":1}", ":3}"), "from a newer jslint"),
    ] {
        let sandbox = Sandbox::new(&[("a.js", FAULTY), (NAME, &text)]);
        let run = sandbox.run(&["--write-baseline"]);
        assert!(run.code == 2 && run.err.contains(message), "{run:?}");
        assert_eq!(sandbox.read(NAME), text);
    }
}

fn switch_over(members: &str) -> String {
    format!(
        "export function price(metal: 'gold' | 'lead' | {members}) {{\n  switch (metal) {{ case 'gold': case 'lead': return 9; }}\n}}\n"
    )
}

#[test]
fn a_switch_is_hidden_only_for_the_members_that_it_lacked() {
    let sandbox = Sandbox::new(&[("a.ts", &switch_over("'tin' | 'zinc'"))]);
    sandbox.run(&["--write-baseline"]);
    assert!(sandbox.read(NAME).starts_with("{\"jslintBaseline\":2}"));
    sandbox.write("a.ts", switch_over("'tin'"));
    assert_eq!(sandbox.run(&["--prune-baseline"]).code, 0);
    sandbox.write("a.ts", switch_over("'tin' | 'zinc'"));
    let run = sandbox.run(&["--prune-baseline"]);
    assert!(run.code == 1 && run.out.contains("New since the baseline: `\"zinc\"`."), "{run:?}");
}

#[test]
fn an_entry_of_version_1_hides_any_members() {
    let old = "{\"jslintBaseline\":1}\n{\"file\":\"a.ts\",\"rule\":\"switch-exhaustiveness-check\",\
               \"code\":\"switch(metal){case'gold':case'lead':return9;}\"}\n";
    let sandbox = Sandbox::new(&[("a.ts", &switch_over("'tin' | 'zinc'")), (NAME, old)]);
    assert_eq!(sandbox.run(&["--prune-baseline"]).code, 0);
    assert_eq!(sandbox.read(NAME), old);
    assert_eq!(sandbox.findings(&["--no-baseline"]), ["a.ts:2 switch-exhaustiveness-check"]);
}
