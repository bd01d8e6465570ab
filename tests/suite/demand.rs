//! Work that is put off or left out must change no answer.

use crate::support::in_process::{Project, on_engine_threads};
use crate::support::sandbox::Sandbox;
use jslint_engine::{Changes, Linter, Selection, Surface};
use jslint_lint::Safety;
use jslint_project::Encoding;

const TSCONFIG: (&str, &str) = ("tsconfig.json", r#"{ "compilerOptions": { "strict": true, "types": [] } }"#);

#[test]
fn only_a_real_import_in_an_unlinted_file_brings_a_packages_globals() {
    for (other, expected) in
        [("import 'p';", 1), ("export {};\n// import 'p';", 0), ("export const a = `import 'p'`;", 0)]
    {
        let sandbox = Sandbox::new(&[
            TSCONFIG,
            ("node_modules/p/index.d.ts", "declare var list: number[];"),
            ("main.ts", "for (const key in list) key;\nexport {};"),
            ("mention.ts", "export {};\n// import 'p';"),
            ("other.ts", other),
        ]);
        assert_eq!(sandbox.findings(&["main.ts"]).len(), expected, "{other}");
    }
}

#[test]
fn an_unlinted_file_still_deprecates_and_augments() {
    let sandbox = Sandbox::new(&[
        TSCONFIG,
        ("jslint.yaml", "rules: { no-deprecated: error, no-for-in-array: error }"),
        ("old.ts", "export interface All {}\n/** @deprecated */\nexport const old = {} as All;"),
        ("more.ts", "export {};\ndeclare module './old' { interface All { list: number[] } }"),
        ("main.ts", "import { old } from './old';\nfor (const key in\nold.list) key;"),
    ]);
    assert_eq!(sandbox.findings(&["main.ts"]), ["main.ts:2 no-for-in-array", "main.ts:3 no-deprecated"]);
}

#[test]
fn a_fix_that_changes_an_inferred_type_reaches_the_importer() {
    let sandbox = Sandbox::new(&[
        TSCONFIG,
        ("jslint.yaml", "rules: { prefer-const: error, no-unnecessary-condition: error }"),
        ("mode.ts", "let mode = 'fast';\nexport { mode };"),
        ("main.ts", "import { mode } from './mode';\nif (mode === 'fast') console.log();"),
    ]);
    on_engine_threads(|| {
        let mut project = Project::open(&sandbox);
        assert_eq!(project.findings(&project.lint()), ["mode.ts:1 prefer-const"]);
        let left = project.fix(Safety::Unsafe);
        assert_eq!(project.findings(&left), ["main.ts:2 no-unnecessary-condition"]);
    });
}

#[test]
fn a_change_outdates_only_the_files_that_can_see_it() {
    let library =
        |body| format!("export function size(): number {{ return {body}; }}\nexport const half = () => {body} / 2;");
    let sandbox = Sandbox::new(&[
        TSCONFIG,
        ("library.ts", &library("1")),
        ("user.ts", "import { half } from './library';\nexport const a = half().toFixed();"),
        ("stranger.ts", "export const b = [1].length;"),
    ]);
    on_engine_threads(|| {
        let mut project = Project::open(&sandbox);
        let linter = Linter { records_basis: true, ..Linter::default() };
        let alone = |target| linter.lint(&project.workspace, std::slice::from_ref(target)).outcomes;
        let outcomes: Vec<_> = project.targets.iter().flat_map(alone).collect();
        let id = project.workspace.find(&sandbox.root.join("library.ts")).unwrap();
        let before = Surface::of(project.workspace.module(id));
        for (text, expected) in [
            (library("1").replace("return 1", "return 2"), &[][..]),
            (library("2"), &["user.ts"]),
            (library("1") + "\ndeclare global { var c: 1; }", &["stranger.ts", "user.ts"]),
        ] {
            project.workspace.set_text(id, Some((text, Encoding::default())));
            let mut changes = Changes::default();
            changes.add(id, before, Surface::of(project.workspace.module(id)));
            let outdated = outcomes.iter().filter(|it| it.id != id && it.basis.is_outdated_by(&changes));
            assert_eq!(outdated.map(|it| project.name(it.id)).collect::<Vec<_>>(), expected);
        }
    });
}

#[test]
fn the_local_rules_run_with_no_types_and_call_no_comment_unused() {
    let sandbox = Sandbox::new(&[
        ("jslint.yaml", "reportUnusedDisableDirectives: true\nrules: { no-debugger: error, no-for-in-array: error }"),
        (
            "a.js",
            "debugger;\nfor (const a in [1]);\n// jslint-disable-next-line no-for-in-array\nfor (const a in [1]);",
        ),
    ]);
    on_engine_threads(|| {
        let project = Project::open(&sandbox);
        let linter = Linter { selection: Selection::Local, ..Linter::default() };
        assert_eq!(
            project.findings(&linter.lint(&project.workspace, &project.targets).outcomes),
            ["a.js:1 no-debugger"]
        );
    });
}
