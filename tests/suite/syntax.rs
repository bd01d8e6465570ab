//! Early errors, and jslint's own scopes held against those of `oxc_semantic`.

use crate::support::in_process::on_engine_threads;
use crate::support::markdown::pages;
use crate::support::sandbox::{ROOT, files_under};
use jslint_summary::{Checks, Language, Summary};
use jslint_tree::{Flags, Kind};
use oxc_semantic::SemanticBuilder;
use oxc_span::{GetSpan, SourceType};
use std::collections::BTreeMap;
use std::path::Path;

fn errors(name: &str, text: &str) -> usize {
    on_engine_threads(|| Summary::new(Path::new(name), text.to_owned(), Checks::All).errors.len())
}

#[test]
fn code_that_no_engine_loads_is_an_error() {
    let everywhere = [
        "break;",
        "continue;",
        "for (;;) break rows;",
        "a: a: ;",
        "a: for (;;) { (function () { break a; }); }",
        "class A { f() { this.#x; } }",
    ];
    for text in everywhere {
        assert_eq!([errors("a.js", text), errors("a.ts", text)], [1, 1], "{text}");
    }
    for text in [
        "export { missing };",
        "let a; let a;",
        "let [a, a] = [];",
        "'use strict'; with ({}) ;",
        "function f() { super.x; }",
    ] {
        assert_eq!(errors("a.js", text), 1, "{text}");
    }
}

#[test]
fn what_types_explain_or_a_comment_expects_is_no_error() {
    assert_eq!(errors("a.ts", "import type { A } from './a'; const A = 1; export { Global };"), 0);
    assert_eq!(errors("a.ts", "class A { f() {\n// @ts-expect-error\nthis.#x; } }"), 0);
    assert_eq!(errors("a.js", "var a; var a; function f(b, b) {} with ({}) ; return;"), 0);
}

/// For the start of each name in code, the starts of the declarations that oxc resolves it to.
fn oxc_resolutions(path: &Path, text: &str) -> BTreeMap<u32, Vec<u32>> {
    let (arena, source) = (oxc_allocator::Allocator::default(), SourceType::from_path(path).unwrap().with_module(true));
    let source = if source.is_javascript() { source.with_jsx(true) } else { source };
    let program = oxc_parser::Parser::new(&arena, text, source).parse().program;
    let semantic = SemanticBuilder::new().with_build_nodes(true).build(&program).semantic;
    let scoping = semantic.scoping();
    let start = |id| semantic.nodes().kind(scoping.get_reference(id).node_id()).span().start;
    let mut resolved: BTreeMap<_, _> =
        scoping.root_unresolved_references_ids().flatten().map(|id| (start(id), Vec::new())).collect();
    for symbol in scoping.symbol_ids() {
        let repeated = scoping.symbol_redeclarations(symbol).iter().map(|again| again.span.start);
        let starts: Vec<_> = repeated.chain([scoping.symbol_span(symbol).start]).collect();
        resolved.extend(scoping.get_resolved_reference_ids(symbol).iter().map(|&id| (start(id), starts.clone())));
    }
    resolved
}

/// The names that the two resolve differently, and how many were compared.
fn scope_differences(path: &Path, text: &str) -> (Vec<String>, usize) {
    let summary = Summary::new(path, text.to_owned(), Checks::All);
    let (theirs, tree) = (oxc_resolutions(path, text), &summary.tree);
    let (mut differences, mut compared) = (Vec::new(), 0);
    for id in summary.nodes().filter(|&id| !tree.has(id, Flags::FROM_DOC)) {
        let (Kind::Ident { name, symbol, .. }, Some(expected)) = (tree.kind(id), theirs.get(&tree.span(id).start))
        else {
            continue;
        };
        let written =
            summary.symbol(symbol).declarations.iter().filter(|&&declaration| !tree.has(declaration, Flags::FROM_DOC));
        let ours: Vec<_> = written.map(|&declaration| tree.span(tree.kind(declaration).name_node()).start).collect();
        if ours.is_empty() != expected.is_empty()
            || !(ours.is_empty() || ours.iter().any(|start| expected.contains(start)))
        {
            differences.push(format!(
                "{}: `{name}` at {}: {ours:?}, not {expected:?}",
                path.display(),
                tree.span(id).start
            ));
        }
        compared += 1;
    }
    (differences, compared)
}

/// `SCOPES_OF=FOLDER` adds the files of a folder.
#[test]
fn names_resolve_as_oxc_resolves_them() {
    let blocks = ["tests/types", "tests/rules"]
        .into_iter()
        .flat_map(pages)
        .flat_map(|page| page.sections)
        .flat_map(|section| section.blocks);
    let mut sources: Vec<_> = blocks.map(|block| (block.file_name().into(), block.text)).collect();
    let folders = [Some(Path::new(ROOT).join("tests/cases")), std::env::var_os("SCOPES_OF").map(Into::into)];
    let files = folders.iter().flatten().flat_map(|folder| files_under(folder));
    sources.extend(files.filter_map(|path| Some((path.clone(), std::fs::read_to_string(path).ok()?))));
    sources.retain(|(path, _)| matches!(Language::of(path), Some(Language::JavaScript | Language::TypeScript)));
    let (differences, compared): (Vec<_>, Vec<_>) =
        on_engine_threads(|| sources.iter().map(|(path, text)| scope_differences(path, text)).unzip());
    assert_eq!(differences.concat(), [""; 0]);
    assert!(compared.iter().sum::<usize>() > 3_000);
}
