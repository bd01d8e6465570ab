//! Custom rules: what patterns match, what fixes give, and how mistakes are told.

use crate::support::markdown::blocks;
use crate::support::sandbox::{ROOT, Sandbox};
use serde_json::{Value, json};

fn with_rule(rule: &Value, files: &[(&str, &str)]) -> Sandbox {
    let mut rule = rule.clone();
    rule.as_object_mut().unwrap().entry("message").or_insert("No.".into());
    let sandbox = Sandbox::new(files);
    sandbox.write(
        "jslint.yaml",
        json!({ "customRules": { "mine": rule }, "rules": { "custom/mine": "error" } }).to_string(),
    );
    sandbox
}

/// Each line is a statement. Those that end in `// <-` are reported.
fn assert_matches(rule: Value, name: &str, lines: &[&str]) {
    let mut found = with_rule(&rule, &[(name, &lines.join("\n"))]).findings(&[]);
    found.dedup();
    assert_eq!(found, crate::support::markdown::marked_findings(name, &lines.join("\n"), "custom/mine"), "{rule}");
}

fn assert_pattern(pattern: &str, lines: &[&str]) {
    assert_matches(json!({ "pattern": pattern }), "a.tsx", lines);
}

fn fixed(pattern: &str, fix: &str, text: &str) -> String {
    let sandbox = with_rule(&json!({ "pattern": pattern, "fix": fix }), &[("a.ts", text)]);
    assert_eq!(sandbox.run(&[]).code, 1, "{pattern} does not match {text}");
    sandbox.run(&["--fix-unsafe"]);
    sandbox.read("a.ts")
}

#[test]
fn the_documented_rules_pass_their_examples() {
    let blocks = blocks(&std::fs::read_to_string(format!("{ROOT}/docs/custom-rules.md")).unwrap());
    let sandbox = Sandbox::new(&[("app.js", &blocks.iter().find(|block| block.words[0] == "js").unwrap().text)]);
    let mut names = Vec::new();
    for block in blocks.iter().filter(|block| block.words[0] == "yaml") {
        names.push(format!("./{}.yaml", names.len()));
        sandbox.write(&names[names.len() - 1], &block.text);
    }
    sandbox.write("jslint.yaml", json!({ "extends": names }).to_string());
    let run = sandbox.run(&["test-rules"]);
    assert_eq!((run.code, run.out.as_str()), (0, "Rules: 10. Examples: 22. Wrong: 0.\n"), "{}", run.err);
}

#[test]
fn spacing_comments_parentheses_and_quotes_do_not_matter() {
    assert_pattern(
        "f($A, 'x', 16)",
        &[
            "(f)( /* c */ (a + b), \"x\", 0x10); // <-",
            "f(a, `x`, 16); // <-",
            "f(a, 'y', 16);",
            "f(a, 'x');",
            "f?.(a, 'x', 16);",
        ],
    );
}

#[test]
fn a_hole_that_recurs_is_the_same_code() {
    assert_pattern("$A === $A", &["a.b(1) === (a . b(1)); // <-", "a.b(1) === a.b(2);", "a?.b === a.b;"]);
    assert_pattern("$_ === $_", &["a === b; // <-"]);
    assert_pattern("($X) => $F($X)", &["(a) => f(a); // <-", "(a: string) => f(a); // <-", "(a) => f(b);"]);
    assert_pattern("this.$NAME = $NAME", &["this.a = a; // <-", "this.a = b;"]);
}

#[test]
fn a_list_hole_takes_any_number() {
    assert_pattern("f($$$, 0, $$$)", &["f(0); // <-", "f(1, ...a, 0, 2); // <-", "f(1);", "f();"]);
    assert_pattern("({ $$$, id: $_, $$$ })", &["x = { a, id: 1 }; // <-", "x = { a };"]);
    assert_pattern(
        "function $F($$$) $$$",
        &["function f(a, ...b) { g(); } // <-", "x = async function g() {}; // <-", "x = () => {};"],
    );
    assert_pattern("switch (true) { $$$ }", &["switch (true) { case a: break; default: } // <-", "switch (a) {}"]);
    assert_pattern(
        "import { $$$ } from 'old'",
        &["import { a, b as c } from 'old'; // <-", "import { d } from 'new';"],
    );
    assert_pattern("<img $$$ />", &["<img src='a' {...b} />; // <-", "<a />;"]);
    assert_pattern("sql`$$$`", &["sql`a ${b}`; // <-", "css`a`;"]);
    assert_pattern(
        "for ($$$; $$$; $$$) $$$",
        &["for (;;) {} // <-", "for (let i = 0; i; i++) f(); // <-", "for (a of b) {}"],
    );
}

#[test]
fn statements_members_and_modifiers() {
    assert_pattern("f($$$);", &["f(); // <-", "x = f();"]);
    assert_pattern("var $A = $_", &["var a = 1; // <-", "export var b: number = 1; // <-", "let c = 1;"]);
    assert_pattern("async $M($$$) { $$$ }", &["class A { static async a() {} } // <-", "class B { b() {} }"]);
    assert_pattern("catch ($_) {}", &["try {} catch (a) { /* no */ } // <-", "try {} catch (a) { f(); }"]);
    assert_pattern("if ($_) return;", &["() => { if (a) return; else f(); }; // <-", "() => { if (a) return 1; };"]);
    assert_pattern("$_ as any", &["a as any; // <-", "a as unknown;"]);
    assert_pattern("Date", &["Date; // <-", "let a: Date;"]);
}

#[test]
fn any_and_what_is_not_known_meet_no_condition_on_types() {
    let code = |marks: [&str; 3]| {
        [
            "import { lost } from './lost.js'; declare const loose: any, maybe: Date | null;".to_owned(),
            "f(lost); f(loose);".to_owned(),
            format!("f(new Date()); if (maybe) f(maybe);{}", marks[0]),
            format!("f(maybe);{}", marks[1]),
            format!("f(1);{}", marks[2]),
        ]
    };
    const YES: &str = " // <-";
    for (condition, marks) in [
        (json!({ "type": "Date" }), [YES, "", ""]),
        (json!({ "mayBe": "Date" }), [YES, YES, ""]),
        (json!({ "not": { "type": "Date" } }), ["", YES, YES]),
        (json!({ "not": { "mayBe": "Date" } }), ["", "", YES]),
    ] {
        assert_matches(
            json!({ "pattern": "f($A)", "where": { "A": condition } }),
            "a.ts",
            &code(marks).each_ref().map(String::as_str),
        );
    }
}

#[test]
fn a_condition_makes_a_list_hole_try_again() {
    let rule = json!({ "pattern": "f($$$, $A, $$$)", "where": { "A": { "type": "RegExp" } } });
    assert_matches(rule, "a.js", &["f(1, /a/, 2); // <-", "f(1, 2);", "f(/** @type {RegExp} */ (g())); // <-"]);
}

#[test]
fn a_bare_hole_matches_once_within_nested_surroundings() {
    let rule = json!({ "pattern": "$VALUE", "inside": "log($$$)", "where": { "VALUE": { "type": "RegExp" } } });
    assert_matches(rule, "a.js", &["log(log([/a/])); // <-", "other(/a/);", "other(() => log(/a/)); // <-", "log(1);"]);
}

#[test]
fn conditions_on_syntax() {
    let rule = json!({ "pattern": "test($_, $BODY)", "where": { "BODY": { "not": { "has": "expect($$$)" } } } });
    assert_matches(rule, "a.js", &["test('a', () => { f(); }); // <-", "test('a', () => { if (a) expect(1).ok(); });"]);
    let rule = json!({ "pattern": "$_.$NAME", "where": { "NAME": { "text": "^_" } }, "notInside": "class $_ { $$$ }" });
    assert_matches(rule, "a.js", &["a._b; // <-", "a.b_;", "class A extends B { c() { a._b; } }"]);
}

#[test]
fn is_follows_imports_to_the_declaration() {
    let files = [
        ("db.cjs", "function wipe() {}\nfunction keep() {}\nmodule.exports = { wipe, keep };"),
        ("index.js", "export { wipe as clear, keep } from './db.cjs';"),
        (
            "a.js",
            "import * as all from './index.js';\nimport { clear } from './index.js';\nclear();\nall.clear();\nall.keep();\n{ const clear = () => {}; clear(); }",
        ),
    ];
    let rule = json!({ "pattern": "$F()", "where": { "F": { "is": "import('./db.cjs').wipe" } } });
    assert_eq!(with_rule(&rule, &files).findings(&[]), ["a.js:3 custom/mine", "a.js:4 custom/mine"]);
    let rule = json!({ "pattern": "$F()", "where": { "F": { "is": "Array.prototype.sort" } } });
    assert_matches(rule, "a.js", &["[1].sort(); // <-", "({ sort() {} }).sort();"]);
}

#[test]
fn many_list_holes_on_a_long_list_end() {
    let rule = json!({ "pattern": "[$$$, $_, $$$, $_, $$$, $_, $$$, $_, $$$, $_, $$$, x]" });
    assert_matches(rule, "a.js", &[&format!("[{}];", "1,".repeat(5_000)), "[1, 1, 1, 1, 1, x]; // <-"]);
}

#[test]
fn a_fix_keeps_the_meaning_of_its_place() {
    assert_eq!(fixed("sum($A, $B)", "$A + $B", "2 * sum(a ? b : c, d - e);"), "2 * ((a ? b : c) + (d - e));");
    assert_eq!(fixed("id($A)", "$A", "id(a + b) * 2;"), "(a + b) * 2;");
    assert_eq!(fixed("f($$$ALL)", "g($$$ALL, 1)", "f(); f(a, /* b */ ...c);"), "g(1); g(a, /* b */ ...c, 1);");
    assert_eq!(fixed("f($$$ALL)", "g(1, $$$ALL)", "f();"), "g(1);");
    assert_eq!(fixed("old.$NAME", "fresh.$NAME", "old.a(1);"), "fresh.a(1);");
    assert_eq!(fixed("f($A);", "void f($A)", "f(a);"), "void f(a);");
    assert_eq!(fixed("log($$$);", "", "a();\n  log(1);\nb();\n"), "a();\nb();\n");
}

#[test]
fn a_report_offers_no_safe_fix_that_clashes_with_code_far_away() {
    let far = "work();\n".repeat(40);
    for (pattern, fix, harmless, clashing, code) in [
        ("old();", "let taken = use(taken);", "let other;", "let taken;", "old();"),
        ("old($A)", "delete $A", "work();", "export const strict = 1;", "old(name);"),
        ("old($A)", "delete $A", "'use sloppy';", "'use strict';", "old(name);"),
    ] {
        let is_offered = |around: &str| {
            let text = match around {
                _ if around.starts_with("let") => format!("function f() {{\n{far}{around}\n{far}{code}\n{far}}}"),
                _ if around.starts_with('\'') => format!("'first';\n{around}\n{far}{code}\n{far}"),
                _ => format!("{far}{around}\n{far}{code}\n{far}"),
            };
            let sandbox = with_rule(&json!({ "pattern": pattern, "fix": fix, "fixGrade": "safe" }), &[("a.js", &text)]);
            sandbox.json(&[])[0]["messages"][0]["fix"].is_object()
        };
        assert_eq!([harmless, clashing].map(is_offered), [true, false], "{clashing}");
    }
}

#[test]
fn a_fix_that_would_lose_or_break_something_is_withheld() {
    for (pattern, fix, text) in [
        ("f($A)", "g($A)", "f(/* why */ a);"),
        ("f($A)", "g($A)", "f<string>(a);"),
        ("if ($A) $B", "while ($A) $B", "if (a) b(); else c();"),
        ("$A.f()", "g($A)", "a?.b.f();"),
        ("f($A)", "await g($A)", "() => f(a);"),
        ("old", "fresh", "x = { old };"),
        ("f('$TEXT')", "g('$TEXT')", "f(\"it's\");"),
        ("log($$$);", "", "if (a) log(1);"),
    ] {
        assert_eq!(fixed(pattern, fix, text), text);
    }
}

#[test]
fn only_a_fix_that_says_it_is_safe_goes_in_with_fix() {
    for (grade, after) in [("safe", "g();"), ("unsafe", "f();"), ("suggestion", "f();")] {
        let sandbox = with_rule(&json!({ "pattern": "f()", "fix": "g()", "fixGrade": grade }), &[("a.js", "f();")]);
        sandbox.run(&["--fix"]);
        assert_eq!(sandbox.read("a.js"), after);
    }
}

#[test]
fn a_mistake_ends_the_run_with_its_line_and_writes_nothing() {
    for (line, cause) in [
        ("inside: f($A", "does not parse"),
        ("inside: [a; b]", "one expression or one statement"),
        ("notInside: $$$", "code around"),
        ("where: { B: { type: Date } }", "no hole `$B`"),
        ("where: { A: { type: Dtae } }", "no global `Dtae`"),
        ("where: { A: { type: 'Map<Dtae, 1>' } }", "no global `Dtae`"),
        ("where: { A: { type: 'Date<' } }", "not a type"),
        ("where: { A: { type: 'Date} a */' } }", "not a type"),
        ("where: { A: { type: 'import(\"./a.js\").Lost' } }", "`Lost` was not found"),
        ("where: { A: { type: 'import(\"./lost.js\").A' } }", "`./lost.js` was not found"),
        ("where: { A: { is: JSON.prase } }", "`prase` was not found"),
        ("where: { A: { text: '(' } }", "opening parenthesis without closing parenthesis"),
        ("where: { A: { typ: Date } }", "Did you mean `type`?"),
        ("where: { A: {} }", "empty"),
        ("help: Use $B.", "`$B`"),
        ("insde: f()", "Did you mean `inside`?"),
    ] {
        let config = format!(
            "customRules:\n  mine:\n    message: No.\n    pattern: f($A)\n    {line}\n    fix: g($A)\nrules: {{ custom/mine: error }}"
        );
        let sandbox = Sandbox::new(&[("jslint.yaml", &config), ("a.js", "export default f(1);")]);
        let run = sandbox.run(&["--fix-unsafe"]);
        assert!(run.code == 2 && run.err.contains("jslint.yaml:5: ") && run.err.contains(cause), "{line}: {run:?}");
        assert_eq!(sandbox.read("a.js"), "export default f(1);");
    }
}

#[test]
fn a_type_that_is_not_installed_is_a_note() {
    for (ty, missing) in [("import('rxjs').Subscription", "`rxjs`"), ("HTMLElement", "`HTMLElement`")] {
        let run =
            with_rule(&json!({ "pattern": "f($A)", "where": { "A": { "type": ty } } }), &[("a.js", "f(1);")]).run(&[]);
        assert!(run.code == 0 && run.err.contains("could not see") && run.err.contains(missing), "{run:?}");
    }
}

#[test]
fn a_rule_from_a_package_is_a_rule_like_any_other() {
    let shared = "customRules:\n  no-row:\n    pattern: f($A)\n    where: { A: { type: 'import(\"./row.js\").Row' } }\n    message: Not $A.\nrules: { custom/no-row: error }";
    let code = "f({ id: '<a>[b]' });\nf(1);\n// jslint-disable-next-line custom/no-row\nf({ id: '' });\n";
    let sandbox = Sandbox::new(&[
        ("node_modules/@acme/rules/jslint.yaml", shared),
        ("node_modules/@acme/rules/row.d.ts", "export interface Row { id: string }"),
        (
            "jslint.yaml",
            "extends: ['@acme/rules/jslint.yaml']\noverrides: [{ files: b.js, rules: { custom/no-row: off } }]",
        ),
        ("a.js", code),
        ("b.js", code),
    ]);
    assert_eq!(sandbox.findings(&[]), ["a.js:1 custom/no-row"]);
    assert_eq!(sandbox.run(&["--rule", "custom/no-row: warn", "a.js"]).code, 0);
    assert!(sandbox.run(&["rules"]).out.contains("custom/no-row"));
    assert!(sandbox.run(&["explain", "custom/no-row"]).out.contains("f($A)"));
    assert!(sandbox.run(&["-f", "junit"]).out.contains("&lt;a&gt;"));
    let sarif: Value = serde_json::from_str(&sandbox.run(&["-f", "sarif"]).out).unwrap();
    assert_eq!(sarif["runs"][0]["tool"]["driver"]["rules"][0]["id"], "custom/no-row");
    sandbox.run(&["--write-baseline"]);
    assert_eq!(sandbox.run(&[]).code, 0);
}

#[test]
fn a_wrong_example_is_named() {
    let config = "customRules:\n  mine:\n    message: No.\n    pattern: f<string>()\n    examples:\n      reported:\n        - f<string>()\n        - g()\n      accepted:\n        - (\n";
    let run = Sandbox::new(&[("jslint.yaml", config)]).run(&["test-rules"]);
    let lines: Vec<_> = run.out.lines().collect();
    assert_eq!(
        (run.code, lines[0], lines.len()),
        (1, "jslint.yaml:8: `custom/mine`: the example `g()` should be reported, and is accepted.", 3)
    );
    assert!(lines[1].contains("does not parse"));
}

#[test]
fn a_fix_adds_the_import_that_it_needs_once() {
    let config = "customRules:\n  own-clone:\n    pattern: structuredClone($A)\n    message: Use ours.\n    \
                  fix: clone($A)\n    fixImports: { clone: ./lib/clone.js }\nrules: { custom/own-clone: error }\n";
    let calls = "export const pair = [structuredClone(1), structuredClone(2)];\n";
    let taken = format!("const clone = 1;\n{calls}");
    let sandbox = Sandbox::new(&[
        ("jslint.yaml", config),
        ("lib/clone.js", "export const clone = (value) => structuredClone(value);\n"),
        ("src/a.js", &format!("\"use client\";\n{calls}")),
        ("src/taken.js", &taken),
    ]);
    sandbox.run(&["--fix-unsafe"]);
    assert_eq!(
        sandbox.read("src/a.js"),
        "\"use client\";\nimport { clone } from \"../lib/clone.js\";\nexport const pair = [clone(1), clone(2)];\n"
    );
    assert_eq!(sandbox.read("src/taken.js"), taken);
    assert!(sandbox.read("lib/clone.js").contains("structuredClone"));
}
