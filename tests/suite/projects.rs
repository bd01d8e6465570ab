//! Configs of the compiler, packages and monorepos.

use crate::support::sandbox::Sandbox;

/// The type of `value`, which `main.ts` gets with the given line.
fn imported_type(line: &str, files: &[(&str, &str)]) -> String {
    type_in(&Sandbox::new(files), "main.ts", line)
}

fn type_in(sandbox: &Sandbox, name: &str, line: &str) -> String {
    sandbox.write(name, format!("{line}\nvalue;\nexport {{}};\n"));
    sandbox.run(&["types", name]).out.lines().last().unwrap().split("  ").last().unwrap().to_owned()
}

fn declares(text: &str) -> String {
    format!("export declare const value: '{text}';")
}

#[test]
fn packages_resolve_as_for_the_compiler() {
    let (right, wrong) = (declares("right"), declares("wrong"));
    let layouts: [(&str, &[(&str, &str)]); 8] = [
        (
            "p",
            &[
                ("node_modules/p/package.json", r#"{"types":"t.d.ts","main":"m.js"}"#),
                ("node_modules/p/t.d.ts", &right),
            ],
        ),
        (
            "p",
            &[
                ("node_modules/p/package.json", r#"{"exports":{"types":"./t.d.ts","default":"./m.js"}}"#),
                ("node_modules/p/t.d.ts", &right),
            ],
        ),
        (
            "p",
            &[
                ("node_modules/p/package.json", r#"{"exports":"./m.js"}"#),
                ("node_modules/p/m.js", ""),
                ("node_modules/@types/p/index.d.ts", &right),
            ],
        ),
        ("@s/p", &[("node_modules/@types/s__p/index.d.ts", &right)]),
        (
            "p",
            &[
                ("node_modules/p/package.json", r#"{"types":"t.d.ts","typesVersions":{"<=4.9":{"*":["old/*"]}}}"#),
                ("node_modules/p/old/t.d.ts", &wrong),
                ("node_modules/p/t.d.ts", &right),
            ],
        ),
        (
            "#own",
            &[
                ("package.json", r##"{"imports":{"#own":"./own.js"}}"##),
                ("own.js", "export const value = 'wrong';"),
                ("own.d.ts", &right),
            ],
        ),
        ("p", &[("node_modules/p/index.js", "/** @type {'right'} */\nexports.value = 'right';")]),
        ("p", &[("ambient.d.ts", "declare module 'p' { const value: 'right'; }")]),
    ];
    for (specifier, files) in layouts {
        assert_eq!(imported_type(&format!("import {{ value }} from '{specifier}';"), files), "\"right\"", "{files:?}");
    }
}

#[test]
fn a_package_with_no_types_is_not_guessed_at() {
    assert!(
        imported_type("import { value } from 'p';", &[("node_modules/p/index.js", "exports.value = null;")])
            .starts_with("not known")
    );
}

#[test]
fn json_modules_have_their_shape() {
    assert_eq!(
        imported_type("import value from './a.json';", &[("a.json", r#"{ "sizes": [1, 2] }"#)]),
        "{ sizes: number[] }"
    );
}

#[test]
fn a_tsconfig_may_have_comments_and_extend_others() {
    let files = [
        ("tsconfig.json", "{ // JSONC\n \"extends\": [\"./config/paths\", \"strictest\"], }"),
        ("config/paths.json", r#"{ "compilerOptions": { "paths": { "~/*": ["../lib/*"] } } }"#),
        ("node_modules/strictest/tsconfig.json", r#"{ "compilerOptions": { "noUncheckedIndexedAccess": true } }"#),
        ("lib/list.ts", "export const list = [1];"),
    ];
    assert_eq!(imported_type("import { list } from '~/list'; const value = list[0];", &files), "number | undefined");
}

#[test]
fn built_in_types_follow_the_installed_typescript() {
    let files = |folder: &str, config: &str| {
        let sandbox = Sandbox::new(&[
            ("tsconfig.json", config),
            ("node_modules/@types/a/index.d.ts", "interface Box { a: 1 }"),
            ("node_modules/@types/b/index.d.ts", "interface Box { b: 1 }"),
        ]);
        for (name, text) in [
            ("es5", "interface Box { es5: 1 }"),
            ("es2020", "/// <reference lib=\"es5\" />\ninterface Box { es2020: 1 }"),
            ("es2020.full", "interface Box { full: 1 }"),
        ] {
            sandbox.write(&format!("node_modules/{folder}/lib/lib.{name}.d.ts"), text);
        }
        type_in(&sandbox, "main.ts", "declare const value: keyof Box;")
    };
    assert_eq!(
        files("typescript", r#"{ "compilerOptions": { "lib": ["ES2020"], "types": ["b"] } }"#),
        r#""b" | "es2020" | "es5""#
    );
    assert_eq!(
        files("@typescript/typescript-linux-x64", r#"{ "compilerOptions": { "target": "es2020" } }"#),
        r#""full""#
    );
}

#[test]
fn each_package_of_a_monorepo_has_its_own_options_and_globals() {
    let sandbox = Sandbox::new(&[
        ("tsconfig.json", r#"{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }"#),
        ("tsconfig.app.json", r#"{ "include": ["app"] }"#),
        ("app/globals.d.ts", "declare const value: 'app';"),
        ("lib/tsconfig.json", "{}"),
        ("lib/globals.d.ts", "declare const value: 'lib';"),
    ]);
    assert_eq!([type_in(&sandbox, "app/main.ts", ""), type_in(&sandbox, "lib/main.ts", "")], ["\"app\"", "\"lib\""]);
}

#[cfg(unix)]
#[test]
fn a_linked_package_finds_its_dependencies_beside_its_real_folder() {
    let store = "node_modules/.pnpm/p@1/node_modules";
    let sandbox = Sandbox::new(&[
        (&format!("{store}/p/index.d.ts"), "export * from 'q';"),
        (&format!("{store}/q/index.d.ts"), &declares("deep")),
    ]);
    std::os::unix::fs::symlink(".pnpm/p@1/node_modules/p", sandbox.root.join("node_modules/p")).unwrap();
    assert_eq!(type_in(&sandbox, "main.ts", "import { value } from 'p';"), "\"deep\"");
}

#[test]
fn one_file_alone_gets_the_findings_that_it_gets_in_the_whole_project() {
    let sandbox = Sandbox::new(&[
        ("package.json", "{}"),
        ("a/use.ts", "for (const key in shared.list);\nexport {};"),
        ("b/add.ts", "declare global { var shared: { list: string[] } }\nexport {};"),
    ]);
    assert_eq!(sandbox.findings(&["a/use.ts"]), ["a/use.ts:1 no-for-in-array"]);
    assert_eq!(sandbox.findings(&["a/use.ts"]), sandbox.findings(&[]));
}

#[test]
fn a_broken_tsconfig_is_mentioned_and_the_run_goes_on() {
    let run = Sandbox::new(&[("tsconfig.json", "{ \"extends\": "), ("a.ts", crate::support::sandbox::FAULTY)]).run(&[]);
    assert!(run.code == 1 && run.err.contains("tsconfig.json is not used"), "{run:?}");
}

#[test]
fn a_relative_import_prefers_types_and_files() {
    let (right, wrong) = (declares("right"), "export const value = 'wrong';");
    let layouts: [(&str, &[(&str, &str)]); 4] = [
        ("./a.js", &[("a.js", wrong), ("a.d.ts", &right)]),
        ("./b/../b/a", &[("b/a.js", wrong), ("b/a.ts", &right), ("b/a/index.ts", wrong)]),
        ("./a.b", &[("a.b.ts", &right), ("a.ts", wrong)]),
        ("./a", &[("a/index.ts", &right), ("a.ts/index.ts", wrong)]),
    ];
    for (specifier, files) in layouts {
        assert_eq!(imported_type(&format!("import {{ value }} from '{specifier}';"), files), "\"right\"", "{files:?}");
    }
}

#[test]
fn a_long_declaration_file_of_a_package_merges_and_is_shown_as_a_whole() {
    let filler: String = (0..2_000).map(|at| format!("interface Filler{at} {{ a: 1 }}\n")).collect();
    let types =
        format!("interface Page {{ title: string }}\n{filler}interface Page {{\n/** @deprecated */\nold: 1 }}\n");
    let sandbox = Sandbox::new(&[
        ("node_modules/@types/page/index.d.ts", &types),
        ("a.ts", "export const read = (page: Page) => [page.old, page.title ?? ''];\n"),
    ]);
    let shown = sandbox.run(&["--rule", "no-deprecated: error", "--rule", "no-unnecessary-condition: error"]).out;
    assert!(shown.contains("page/index.d.ts:2004:1") && shown.contains("page/index.d.ts:1:25"), "{shown}");
}
