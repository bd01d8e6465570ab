//! An outline must list all that parsing finds.

use jslint_summary::{Checks, Outline, Summary};
use jslint_tree::Name;
use std::path::Path;

fn parse(text: &str) -> Summary {
    Summary::new(Path::new("a.d.ts"), text.to_owned(), Checks::Grammar)
}

fn globals(summary: &Summary) -> Vec<Name> {
    summary.global_containers().flat_map(|it| &it.exports).map(|&(name, _)| name).collect()
}

/// What the outline lacks, or `None` if there is none.
fn lacking(text: &str) -> Option<Vec<Name>> {
    let (outline, whole) = (Outline::of(text)?, parse(text));
    assert_eq!(outline.references, whole.references);
    assert!(whole.module_blocks().all(|(.., only_adds)| !only_adds));
    let mut lacking = Vec::new();
    let mut compare = |found: &[Name], listed: &[Name]| lacking.extend(found.iter().filter(|it| !listed.contains(it)));
    let missing = whole.imports.iter().filter(|import| !outline.imports.contains(import));
    compare(&missing.map(|import| import.specifier).collect::<Vec<_>>(), &[]);
    compare(&whole.deprecated_names, &outline.deprecated_names);
    compare(&globals(&whole), &outline.parts.iter().flat_map(|it| it.globals.clone()).collect::<Vec<_>>());
    for part in &outline.parts {
        let parsed = parse(part.span.text(text));
        assert!(parsed.errors.is_empty() || !whole.errors.is_empty(), "{}", part.span.text(text));
        assert_eq!(parsed.is_module, whole.is_module);
        compare(&globals(&parsed), &part.globals);
        compare(&parsed.module_blocks().map(|(_, name, _)| name).collect::<Vec<_>>(), &part.modules);
    }
    assert_eq!(outline.parts.iter().map(|it| it.span.text(text)).collect::<String>(), text);
    Some(lacking)
}

const OUTLINED: &[&str] = &[
    "interface A<T extends {}> extends B { a: '}' }\ntype C = `${'{'}}`\ndeclare const enum D {}\n",
    "declare var a: Map<B, C>, b: (x: 1, y: 2) => void, module: 1, type: 2, c;\ndeclare function* d(type: 1);\n",
    "declare var a: 1\ndeclare let b: { c: 1 }\ndeclare abstract class D {}\ndeclare namespace E.F {}\nimport G = E.F;\n",
    "declare module 'a' { import b from 'b'; export * from \"c\"; global { var d: import('d').D } }\ndeclare module '*.e';\n",
    "/// <reference lib='dom' />\n/* { */ /// <reference path=\"b\" />\nimport 'a'; declare global { interface A {} }\n",
    "import a = require('a'); export interface B { c: { d: typeof import( 'd' ) }; e: `${import('e').E}` }\n",
    "/** @deprecated */ declare class A extends B {}\n/** @deprecated */ // why\ndeclare function c(/** @deprecated */ d);\n",
    "interface A { /** @deprecated */ readonly '\"b-c': 1; /** @deprecated */ get d(): 1; /** @deprecated */ e\n f: 1 }\n",
    "interface AConstructor { /** @deprecated */ new (): 1 }\ndeclare var B: { /** @deprecated */ <T>(): 1 };\n",
    "declare class A { /** @deprecated */ private constructor(); }\nexport { /** @deprecated */ A as B };\n",
];

#[test]
fn an_outline_lacks_nothing() {
    for text in OUTLINED {
        assert_eq!(lacking(text), Some(Vec::new()), "{text}");
    }
}

#[test]
fn a_long_script_is_split_between_statements_and_a_module_is_not() {
    let script = OUTLINED[..4].concat().repeat(100);
    for (text, is_split) in [(script.as_str(), true), (&(OUTLINED[0].repeat(400) + "export {}"), false)] {
        assert_eq!(lacking(text), Some(Vec::new()));
        assert_eq!(Outline::of(text).unwrap().parts.len() > 1, is_split);
    }
}

#[test]
fn what_needs_a_parser_has_no_outline() {
    let deep = "{".repeat(200_000);
    for text in [
        "export {}; declare module 'a' { interface A {} }",
        "declare module 'a' { module 'b' { interface B {} } }",
        "export = a; export as namespace a;",
        "declare const { a }: { a: 1 };",
        "declare var \\u0061: 1;",
        "declare\u{a0}var a: 1;",
        "interface A { b: { /** @deprecated */ (): 1 } }",
        "interface A {",
        "interface A { b: 'c }",
        &deep,
    ] {
        assert!(Outline::of(text).is_none(), "{text:.80}");
    }
}
