use crate::support::sandbox::{BINARY, FAULTY, FIXABLE, FIXED, Sandbox, finish};

#[test]
fn exit_codes_are_eslints() {
    let sandbox = Sandbox::new(&[("clean.js", "export {};\n"), ("faulty.js", FAULTY)]);
    let as_warning = ["--rule", "no-for-in-array: warn"];
    assert_eq!(sandbox.run(&["clean.js"]).code, 0);
    assert_eq!(sandbox.run(&[]).code, 1);
    assert_eq!(sandbox.run(&as_warning).code, 0);
    assert_eq!(sandbox.run(&[&as_warning[..], &["--max-warnings", "1"]].concat()).code, 0);
    assert_eq!(sandbox.run(&[&as_warning[..], &["--max-warnings", "0", "--quiet"]].concat()).code, 1);
    assert_eq!(sandbox.findings(&[&as_warning[..], &["--quiet"]].concat()), [""; 0]);
    assert_eq!(sandbox.run(&["absent.js"]).code, 2);
    assert_eq!(sandbox.run(&["--no-such-flag"]).code, 2);
}

#[test]
fn finds_every_kind_of_source_and_skips_what_is_ignored() {
    let linted = ["a.cjs", "a.cts", "a.js", "a.jsx", "a.mjs", "a.mts", "a.ts", "a.tsx"];
    let skipped = ["node_modules/x/a.js", "built/a.js", "vendor/a.js", "a.txt"];
    let sandbox =
        Sandbox::new(&[(".gitignore", "built\n"), ("jslint.yaml", "extends: [recommended]\nignores: ['vendor/**']\n")]);
    linted.iter().chain(&skipped).for_each(|name| sandbox.write(name, FAULTY));
    sandbox.write("b.js", "export const element = <b>JSX in .js</b>;\n");
    assert_eq!(sandbox.findings(&[]), linted.map(|name| format!("{name}:1 no-for-in-array")));
    assert_eq!(sandbox.findings(&["built/a.js", "vendor/a.js"]), ["built/a.js:1 no-for-in-array"]);
}

#[test]
fn a_syntax_error_is_one_finding_and_other_files_go_on() {
    let sandbox = Sandbox::new(&[("a.js", "\nconst = 1;\n"), ("b.js", FAULTY), ("c.js", "let twice;\nlet twice;\n")]);
    assert_eq!(
        sandbox.findings(&[]),
        ["a.js:2 Unexpected token", "b.js:1 no-for-in-array", "c.js:2 Identifier `twice` has already been declared"]
    );
    assert_eq!(sandbox.json(&[])[0]["messages"][0]["fatal"], true);
}

#[test]
fn a_name_declared_twice_is_a_syntax_error() {
    let sandbox = Sandbox::new(&[("a.js", "let a;\nvar a;\n"), ("b.js", "var b;\nvar b;\nfunction b() {}\n")]);
    let run = sandbox.run(&["--format", "compact"]);
    assert!(run.out.starts_with("a.js:2:5: error") && !run.out.contains("b.js"), "{}", run.out);
}

#[test]
fn comments_disable_rules_in_both_spellings() {
    let fault = FAULTY.trim_end();
    let text = format!(
        "{fault} // jslint-disable-line\n// eslint-disable-next-line @typescript-eslint/no-for-in-array, no-console -- on purpose\n{fault}\n\
         /* jslint-disable no-for-in-array */\n{fault}\n/* eslint-enable */\n{fault}\n// jslint-disable-next-line await-thenable\n{fault}\n\
         // eslint-disable-next-line no-console\n// eslint-disable-next-line\nexport {{}};\n"
    );
    let sandbox = Sandbox::new(&[("a.js", &text)]);
    assert_eq!(sandbox.findings(&[]), ["a.js:7 no-for-in-array", "a.js:9 no-for-in-array"]);
    assert_eq!(sandbox.findings(&["--no-inline-config"]).len(), 5);
    let unused = "a.js:8 This comment disables `await-thenable`, which reports nothing here. Remove it.";
    assert_eq!(
        sandbox.findings(&["--report-unused-disable-directives"]),
        ["a.js:7 no-for-in-array", unused, "a.js:9 no-for-in-array"]
    );
}

#[test]
fn compiler_comments_silence_only_the_rules_that_overlap_it() {
    let code =
        format!("const m = new Map([[1, 'a']]);\n// @ts-expect-error\n\nm.get(2).length; {FAULTY}m.get(3).length;\n");
    let sandbox = Sandbox::new(&[("a.js", &code), ("b.js", &format!("// @ts-nocheck\n{code}export {{}};"))]);
    assert_eq!(
        sandbox.findings(&[]),
        ["a.js:4 no-for-in-array", "a.js:5 no-unchecked-map-get", "b.js:5 no-for-in-array"]
    );
}

#[test]
fn fix_applies_only_safe_fixes() {
    let lookup = "export const size = (/** @type {Map<1, string>} */ m) => m.get(1).length;\n";
    let sandbox = Sandbox::new(&[("a.js", FIXABLE), ("b.js", lookup)]);
    assert!(
        sandbox
            .run(&[])
            .out
            .ends_with("2 errors and 0 warnings in 2 files. 1 fixable with --fix. 1 fixable with --fix-unsafe.\n")
    );
    assert_eq!(sandbox.findings(&["--fix"]), ["b.js:1 no-unchecked-map-get"]);
    assert_eq!((sandbox.read("a.js").as_str(), sandbox.read("b.js").as_str()), (FIXED, lookup));
    assert_eq!(sandbox.run(&["--fix-unsafe"]).out, "No problems in 2 files. Applied 1 fix.\n");
    assert_eq!(sandbox.read("b.js"), lookup.replace(").length", ")?.length"));
}

#[test]
fn a_fix_that_changes_types_in_another_file_settles_in_one_run() {
    let first = "/* @type {Map<string, string>} */\nexport const names = JSON.parse('');\n";
    let sandbox = Sandbox::new(&[
        ("a.js", "import { names } from './z.js';\nconsole.log(names.get('a').length);\n"),
        ("z.js", first),
    ]);
    assert_eq!(sandbox.findings(&[]), ["z.js:1 jsdoc/no-ignored-tag"]);
    assert_eq!(sandbox.run(&["--fix-unsafe"]).code, 0);
    assert!(sandbox.read("a.js").contains("get('a')?.length"));
}

#[test]
fn a_pass_that_changes_most_files_reaches_the_rest_too() {
    let sandbox = Sandbox::new(&[("a.js", "import { names } from './0.js';\nconsole.log(names.get('a').length);\n")]);
    for number in 0..120 {
        sandbox.write(
            &format!("{number}.js"),
            "/* @type {Map<string, string>} */\nexport const names = JSON.parse('');\n",
        );
    }
    assert_eq!(sandbox.run(&["--fix-unsafe"]).code, 0);
    assert!(sandbox.read("a.js").contains("get('a')?.length"));
}

#[test]
fn a_statement_is_not_joined_to_one_that_is_getting_a_doc_comment() {
    let sandbox = Sandbox::new(&[
        ("jslint.yaml", "rules: { one-var: error, jsdoc/no-inline-param-type: error }"),
        ("a.js", "const first = (/** @type {string} */ path) => path;\nconst second = (size) => size;\n"),
    ]);
    sandbox.run(&["--fix-unsafe"]);
    let documented =
        "/**\n * @param {string} path\n */\nconst first = (path) => path;\nconst second = (size) => size;\n";
    assert_eq!(sandbox.read("a.js"), documented);
}

#[test]
fn diff_prints_a_patch_that_git_applies() {
    let forms = [("with space.js", "", "\n"), ("sub/crlf.js", "\u{feff}", "\r\n"), ("é\"q.js", "", "\n")];
    let form = |text: &str, (_, bom, end): (&str, &str, &str)| format!("{bom}{}", text.trim_end().replace('\n', end));
    let sandbox = Sandbox::new(&[]);
    forms.iter().filter(|it| cfg!(unix) || !it.0.contains('"')).for_each(|&it| sandbox.write(it.0, form(FIXABLE, it)));
    let run = sandbox.run(&["--diff"]);
    assert_eq!((run.code, sandbox.read(forms[0].0)), (1, form(FIXABLE, forms[0])));
    assert_eq!(finish(sandbox.command("git", &["apply"]), &run.out).code, 0, "{}", run.out);
    forms[..2].iter().for_each(|&it| assert_eq!(sandbox.read(it.0), form(FIXED, it)));
    let again = sandbox.run(&["--diff"]);
    assert_eq!((again.code, again.out.as_str()), (0, ""));
}

#[test]
fn a_patch_leaves_out_the_fix_of_a_fault_that_a_rule_with_no_fix_tells_better() {
    let code = "export function show(box?: { open(): void }) {\n  box.open();\n  if (box) console.log();\n}\n";
    let sandbox = Sandbox::new(&[("a.ts", code), ("jslint.yaml", "rules: { no-unsafe-nullish-access: error }")]);
    assert!(sandbox.run(&["--diff", "--fix-unsafe"]).out.contains("box?.open()"));
    sandbox.write("jslint.yaml", "rules: { no-unsafe-nullish-access: error, no-contradicted-guard: error }");
    assert_eq!(sandbox.run(&["--diff", "--fix-unsafe"]).out, "");
}

#[test]
fn standard_input_is_linted_in_its_files_place() {
    let sandbox = Sandbox::new(&[("src/list.js", "export const list = [1];\n"), ("src/a.js", "")]);
    let args = ["--stdin", "--stdin-filename", "src/a.js", "--format", "compact"];
    let run = finish(sandbox.command(BINARY, &args), "import { list } from './list.js';\nfor (const key in list);\n");
    assert!(run.code == 1 && run.out.starts_with("src/a.js:2:1: error:"), "{run:?}");
    let fixed = finish(sandbox.command(BINARY, &[&args[..], &["--fix"]].concat()), FIXABLE);
    assert_eq!((fixed.code, fixed.out.as_str(), sandbox.read("src/a.js").as_str()), (0, FIXED, ""));
}

#[test]
fn init_writes_a_config_that_works_and_keeps_an_existing_one() {
    let sandbox = Sandbox::new(&[("a.js", FAULTY)]);
    assert_eq!(sandbox.run(&["init"]).code, 0);
    assert_eq!(sandbox.findings(&[]), ["a.js:1 no-for-in-array"]);
    sandbox.write("jslint.yaml", "rules: {}");
    assert_eq!((sandbox.run(&["init"]).code, sandbox.read("jslint.yaml").as_str()), (2, "rules: {}"));
}

#[test]
fn init_carries_rules_over_from_eslint_and_lists_the_rest() {
    let printed = r#"{ "rules": { "n/no-sync": [2], "n/hashbang": [0], "semi": [2], "jsdoc/check-param-names": [1, { "checkLater": false }],
        "@typescript-eslint/no-floating-promises": [2, { "ignoreVoid": false }] } }"#;
    let sandbox = Sandbox::new(&[("printed.json", printed), ("a.js", "void (async () => {})();\n")]);
    let report = sandbox.run(&["init", "--from-eslint", "printed.json"]).out;
    assert!(
        ["  n/no-sync\n", "checkLater", "formatter: semi."].iter().all(|it| report.contains(it))
            && !report.contains("hashbang"),
        "{report}"
    );
    assert_eq!(sandbox.findings(&[]), ["a.js:1 no-floating-promises"]);
    assert!(sandbox.read("jslint.yaml").contains("jsdoc/check-param-names: warn"));
}

#[test]
fn the_small_commands_answer() {
    let sandbox = Sandbox::new(&[("a.js", "import { x } from 'absent';\nx; 'a'.length;\n")]);
    assert_eq!(
        sandbox.run(&["types", "a.js"]).out,
        "a.js:2:1  x  not known: an import was not found\na.js:2:4  'a'.length  number\n"
    );
    assert_eq!(sandbox.run(&["rules"]).out.lines().count(), crate::support::rules_with_pages().count() + 1);
    assert!(sandbox.run(&["explain", "await-thenabel"]).err.contains("Did you mean `await-thenable`?"));
    assert!(sandbox.run(&["completions", "bash"]).out.contains("--fix-unsafe"));
    assert!(sandbox.run(&["--timing", "--diff"]).err.contains("read, parse and resolve"));
    let timing = sandbox.run(&["--timing"]).err;
    assert!(timing.contains("read, parse and resolve") && timing.contains("no-floating-promises"), "{timing}");
}
