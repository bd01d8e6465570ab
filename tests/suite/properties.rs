//! Property tests. The seed is fixed, so a failure repeats.

use crate::sandbox::{ROOT, Sandbox, files_under};
use jslint_summary::{Checks, Summary};
use jslint_tree::Span;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};
use std::path::Path;

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(7), failure_persistence: None, max_shrink_iters: 50, ..Config::default() }
}

const PIECES: &[&str] = &[
    " @param ",
    " @type ",
    " @typedef ",
    " @template ",
    " @callback ",
    " @returns ",
    " @import ",
    " @overload ",
    " @property ",
    "{",
    "}",
    "[",
    "]",
    "(",
    ")",
    "<",
    ">",
    "|",
    "&",
    "?",
    "!",
    "=",
    "=>",
    "...",
    ".",
    ",",
    ":",
    "*",
    "\n * ",
    " ",
    "'",
    "\"",
    "`",
    "${",
    "\\",
    "a",
    "é😀",
    "1",
    "-",
    "function",
    "typeof ",
    "keyof ",
    "import(",
    "new ",
    " extends ",
    "infer ",
    " is ",
    " in ",
    "module:",
    "~",
    "from ",
];

/// The acceptance cases, which between them set off most rules.
fn samples() -> Vec<(String, String)> {
    let sources = files_under(&Path::new(ROOT).join("tests/cases"))
        .into_iter()
        .filter(|it| it.ancestors().nth(2).is_some_and(|it| it.ends_with("cases")));
    sources
        .map(|path| (path.file_name().unwrap().to_string_lossy().into_owned(), std::fs::read_to_string(&path).unwrap()))
        .collect()
}

proptest! {
    #![proptest_config(seeded(3_000))]

    #[test]
    fn the_jsdoc_parser_keeps_its_spans_inside_the_comment(pieces in prop::collection::vec(select(PIECES), 0..24)) {
        let comment = format!("/** {} */", pieces.concat());
        let (whole, text) = (Span::new(0, comment.len() as u32), format!("{comment} function f(a) {{}}"));
        let summary = Summary::new(Path::new("a.js"), text.clone(), Checks::All);
        let of_tags = summary.tags().iter().flat_map(|tag| [tag.span, tag.word, tag.braces, tag.name, tag.default, tag.description]);
        let of_types = summary.nodes().filter(|&id| summary.tree.has(id, jslint_tree::Flags::FROM_DOC)).map(|id| summary.tree.span(id));
        for span in of_tags.chain(of_types) {
            prop_assert!(whole.contains(span) && text.get(span.start as usize..span.end as usize).is_some(), "{span:?}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn fixes_parse_and_settle(dropped in prop::collection::vec(any::<Index>(), 0..4)) {
        let sandbox = Sandbox::new(&[("jslint.yaml", "extends: [all]")]);
        for (name, text) in samples() {
            let mut lines: Vec<_> = text.lines().collect();
            dropped.iter().for_each(|index| _ = lines.remove(index.index(lines.len())));
            sandbox.write(&name, lines.join("\n"));
        }
        let broken = |findings: &[String]| findings.iter().filter(|it| it.matches(' ').count() > 1).cloned().collect::<Vec<_>>();
        let (before, after) = (sandbox.findings(&[]), sandbox.findings(&["--fix-unsafe"]));
        prop_assert_eq!(broken(&before), broken(&after));
        prop_assert_eq!(sandbox.run(&["--diff", "--fix-unsafe"]).out, "");
    }

    #[test]
    fn threads_and_file_order_do_not_change_the_output(order in Just(samples()).prop_shuffle(), threads in 2..6u8) {
        let sandbox = Sandbox::new(&[("jslint.yaml", "extends: [all]")]);
        order.iter().for_each(|(name, text)| sandbox.write(name, text));
        let (threads, names) = (threads.to_string(), order.iter().map(|(name, _)| name.as_str()));
        let args: Vec<_> = ["--threads", &threads].into_iter().chain(names).collect();
        prop_assert_eq!(sandbox.run(&args).out, sandbox.run(&["--threads", "1"]).out);
    }
}
