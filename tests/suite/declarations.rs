//! `jslint declarations`: the pages in tests/declarations, and how files are written.

use crate::support::markdown::pages;
use crate::support::sandbox::{ROOT, Sandbox};

const DECLARE: [&str; 3] = ["declarations", "--out-dir", "types"];

/// A block whose name is under `types/` is what the others give. `UPDATE=1` writes it anew.
#[test]
fn the_pages_give_their_declarations() {
    for page in pages("tests/declarations") {
        let path = format!("{ROOT}/tests/declarations/{}.md", page.stem);
        for section in &page.sections {
            let (results, inputs): (Vec<_>, Vec<_>) =
                section.blocks.iter().partition(|block| block.file_name().starts_with("types/"));
            let sandbox = Sandbox::new(&[]);
            inputs.iter().for_each(|block| sandbox.write(&block.file_name(), &block.text));
            let run = sandbox.run(&DECLARE);
            assert!(run.code == 0 && !results.is_empty(), "{}: {run:?}", section.heading);
            for result in results {
                let written = sandbox.read(&result.file_name());
                let found = written.split_once('\n').unwrap().1;
                if std::env::var_os("UPDATE").is_none() {
                    assert_eq!(found, result.text, "{}", section.heading);
                    continue;
                }
                let text = std::fs::read_to_string(&path).unwrap();
                let (before, after) = text.split_at(text.find(&format!("## {}\n", section.heading)).unwrap());
                let block = |text: &str| format!("{}\n{text}```", result.file_name());
                std::fs::write(&path, before.to_owned() + &after.replacen(&block(&result.text), &block(found), 1))
                    .unwrap();
            }
        }
    }
}

#[test]
fn check_fails_for_a_missing_or_stale_file_and_writes_nothing() {
    let sandbox = Sandbox::new(&[("src/a.mjs", "export const a = 1;"), ("src/b.cjs", "exports.b = 1;")]);
    let check = || sandbox.run(&[&DECLARE[..], &["--check"]].concat());
    assert!(check().err.contains("types/src/a.d.mts is missing") && !sandbox.root.join("types").exists());
    assert_eq!(sandbox.run(&DECLARE).out, "Written: 2. Up to date: 0. Errors: 0.\n");
    assert_eq!(check().code, 0);
    sandbox.write("src/b.cjs", "exports.b = 'two';");
    let stale = check();
    assert_eq!((stale.code, stale.err.as_str()), (1, "error: types/src/b.d.cts is out of date.\n"));

    let written = || std::fs::metadata(sandbox.root.join("types/src/a.d.mts")).unwrap().modified().unwrap();
    let before = written();
    assert_eq!(sandbox.run(&DECLARE).out, "Written: 1. Up to date: 1. Errors: 0.\n");
    assert_eq!(written(), before);
}

#[test]
fn a_broken_source_and_a_file_of_another_writer_are_left_alone() {
    let sandbox =
        Sandbox::new(&[("a.js", "export const a = 1;"), ("b.js", "export const b = 1;"), ("types/b.d.ts", "// mine")]);
    let run = sandbox.run(&DECLARE);
    assert!(run.code == 1 && run.err.contains("types/b.d.ts was not written by jslint"), "{run:?}");
    let old = sandbox.read("types/a.d.ts");
    sandbox.write("a.js", "\nexport const = ;");
    assert!(sandbox.run(&DECLARE).err.contains("error: a.js:2: "));
    assert_eq!([sandbox.read("types/a.d.ts"), sandbox.read("types/b.d.ts")], [old, "// mine".to_owned()]);
}

#[test]
fn what_is_not_known_is_any_and_is_reported() {
    let sandbox = Sandbox::new(&[("a.js", "import { make } from 'absent';\nexport const made = make();")]);
    let run = sandbox.run(&DECLARE);
    assert!(
        run.code == 0 && run.err.contains("a.js:2: `made` has `any`") && run.err.contains("an import was not found"),
        "{run:?}"
    );
    assert!(sandbox.read("types/a.d.ts").ends_with("export const made: any;\n"));
}

#[test]
fn an_old_declaration_beside_its_source_does_not_stand_in_for_it() {
    let sandbox =
        Sandbox::new(&[("a.js", "export let a = 1;"), ("b.js", "import { a } from './a.js';\nexport const b = [a];")]);
    sandbox.run(&["declarations", "--out-dir", "."]);
    sandbox.write("a.js", "export let a = '';");
    sandbox.run(&["declarations", "--out-dir", "."]);
    assert!(sandbox.read("b.d.ts").contains("string[]"));
}

#[test]
fn a_file_with_no_place_of_its_own_is_refused() {
    let sandbox = Sandbox::new(&[("in/a.js", ""), ("in/a.jsx", ""), ("out.js", "")]);
    assert!(sandbox.run(&DECLARE).err.contains("Two files"));
    let mut from_inside = sandbox.command(crate::support::sandbox::BINARY, &[&DECLARE[..], &["../out.js"]].concat());
    from_inside.current_dir(sandbox.root.join("in"));
    assert_eq!(crate::support::sandbox::finish(from_inside, "").code, 2);
}

#[test]
fn an_import_of_a_source_with_no_declaration_is_an_error() {
    let sandbox = Sandbox::new(&[
        ("src/index.js", "export const version = 1;\nexport * from './tides.js';\n"),
        ("src/tides.ts", "export const high = () => 1;\n"),
    ]);
    let run = sandbox.run(&DECLARE);
    assert!(run.code == 1 && run.err.contains("src/index.js:2: ") && run.err.contains("src/tides.ts"), "{run:?}");
}
