use crate::support::sandbox::{FAULTY, Sandbox};

fn error_of(config: &str) -> String {
    let run = Sandbox::new(&[("jslint.yaml", config), ("a.js", FAULTY)]).run(&[]);
    assert_eq!(run.code, 2, "{config}");
    run.err
}

fn severity_under(config: &str) -> Option<u64> {
    Sandbox::new(&[("jslint.yaml", config), ("a.js", FAULTY)]).json(&[])[0]["messages"][0]["severity"].as_u64()
}

#[test]
fn a_mistake_is_named_with_its_line_and_the_nearest_valid_name() {
    let mistakes = [
        (
            "# rules\nrules:\n  no-for-in-aray: error\n",
            "jslint.yaml:3: Unknown rule `no-for-in-aray`. Did you mean `no-for-in-array`?",
        ),
        ("extends: [all]\nignore: [a]\n", "jslint.yaml:2: Unknown key `ignore`. Did you mean `ignores`?"),
        (
            "\nextends: [recomended]\n",
            "jslint.yaml:2: `recomended` is neither a preset nor a file. Did you mean `recommended`?",
        ),
        (
            "rules:\n  no-map-get-assertion:\n    - error\n    - alowProven: true\n",
            "jslint.yaml:4: Unknown option `alowProven`. Did you mean `allowProven`?",
        ),
        (
            "rules:\n  await-thenable: eror\n",
            "jslint.yaml:2: Unknown level \"eror\" for `await-thenable`. Did you mean `error`?",
        ),
        ("overrides:\n  - files: [a]\n    rule: {}\n", "jslint.yaml:3: Unknown key `rule`. Did you mean `rules`?"),
        (
            "rules:\n  no-unguarded-global: [2, { env: [broser] }]\n",
            "jslint.yaml:2: Unknown value `broser`. Did you mean `browser`?",
        ),
        (
            "rules:\n  no-misused-promises: [2, { checksVoidReturn: { argumets: false } }]\n",
            "Unknown option `argumets`. Did you mean `arguments`?",
        ),
        ("rules:\n  no-map-get-assertion: [2, { allowProven: 3 }]\n", "jslint.yaml:2: Bad value for `allowProven`"),
        ("rules:\n  a: [\n", "jslint.yaml:3: This is not valid YAML"),
        ("extends: [./jslint.yaml]\n", "leads in a circle of `extends`"),
    ];
    for (config, expected) in mistakes {
        assert!(error_of(config).contains(expected), "{}", error_of(config));
    }
}

#[test]
fn levels_and_names_may_be_written_as_in_eslint() {
    for (setting, severity) in [
        ("no-for-in-array: Error", Some(2)),
        ("no-for-in-array: 1", Some(1)),
        ("no-for-in-array: off", None),
        ("'@typescript-eslint/no-for-in-array': [2]", Some(2)),
    ] {
        assert_eq!(severity_under(&format!("rules:\n  {setting}\n")), severity, "{setting}");
    }
}

#[test]
fn an_empty_config_turns_nothing_on() {
    for config in ["", "# nothing\n", "rules:\n", "extends:\noverrides:\n"] {
        assert_eq!(severity_under(config), None, "{config}");
    }
}

#[test]
fn anchors_and_merges_work() {
    assert_eq!(
        severity_under(
            "overrides:\n  - { files: b.js, rules: &shared { no-for-in-array: warn } }\nrules:\n  <<: *shared\n"
        ),
        Some(1)
    );
}

#[test]
fn an_alias_bomb_is_refused() {
    let levels =
        (1..12).map(|level| format!("l{level}: &l{level} [{}]\n", vec![format!("*l{}", level - 1); 9].join(", ")));
    assert!(error_of(&format!("l0: &l0 [x]\n{}", levels.collect::<String>())).contains("not valid YAML"));
    assert!(error_of(&"[".repeat(200_000)).contains("too deeply nested"));
}

#[test]
fn the_nearest_config_applies_with_what_it_extends_and_overrides() {
    let outer = "extends: [recommended]\noverrides:\n  - files: ['test/**']\n    ignores: [kept.js]\n    rules: { no-for-in-array: off }\n";
    let sandbox = Sandbox::new(&[
        ("jslint.yaml", outer),
        ("off/.jslint.yml", ""),
        ("on/jslint.yml", "extends: ../jslint.yaml\n"),
    ]);
    ["a.js", "off/a.js", "on/a.js", "test/deep/a.js", "test/kept.js"]
        .iter()
        .for_each(|name| sandbox.write(name, FAULTY));
    assert_eq!(
        sandbox.findings(&[]),
        ["a.js", "on/a.js", "test/kept.js"].map(|name| format!("{name}:1 no-for-in-array"))
    );
    assert_eq!(sandbox.findings(&["--config", "off/.jslint.yml"]), [""; 0]);
}

#[test]
fn a_level_alone_keeps_the_options_of_the_preset() {
    let code = "/** @param {1 | 2} n */\nexport function f(n) { switch (n) { case 1: break; default: } }\n";
    let findings = |config| Sandbox::new(&[("jslint.yaml", config), ("a.js", code)]).findings(&[]).len();
    assert_eq!(findings("extends: [recommended]\nrules: { switch-exhaustiveness-check: warn }"), 0);
    assert_eq!(findings("rules: { switch-exhaustiveness-check: warn }"), 1);
}

#[test]
fn ignores_reach_above_their_config_and_below_another() {
    let sandbox =
        Sandbox::new(&[("dist/a.js", FAULTY), ("vendor/a.js", FAULTY), ("vendor/jslint.yaml", "extends: [all]")]);
    sandbox.write("jslint.yaml", "extends: [recommended]\nignores: [vendor/**]");
    sandbox.write("settings/other.yaml", "extends: [recommended]\nignores: [../dist/**]");
    assert_eq!(sandbox.findings(&[]), ["dist/a.js:1 no-for-in-array"]);
    assert_eq!(sandbox.findings(&["-c", "settings/other.yaml"]), ["vendor/a.js:1 no-for-in-array"]);
}

#[test]
fn a_named_folder_is_linted_however_git_ignores_it() {
    for form in ["built", "built/", "built/*", "built/**"] {
        let sandbox = Sandbox::new(&[("built/a.js", FAULTY), (".gitignore", form)]);
        assert_eq!((sandbox.findings(&[]).len(), sandbox.findings(&["built"]).len()), (0, 1), "{form}");
    }
}

#[test]
fn a_config_in_a_legacy_encoding_is_called_that() {
    let sandbox = Sandbox::new(&[("a.js", "")]);
    sandbox.write("jslint.yaml", b"# \x90\xdd\x92\xe8\nrules: {}\n");
    assert!(sandbox.run(&[]).err.contains("not UTF-8"));
}
