//! Property tests. The seed is fixed, so a failure repeats.

use crate::support::in_process::{Project, on_engine_threads};
use crate::support::sandbox::{ROOT, Sandbox, files_under};
use jslint_engine::{LiveWorkspace, Outcome, Target, thread_pool};
use jslint_summary::{Checks, Summary};
use jslint_tree::Span;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};
use std::num::NonZeroUsize;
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
    fn findings_do_not_depend_on_what_else_is_linted(order in Just((0..samples().len()).collect::<Vec<_>>()).prop_shuffle(), threads in 1..6usize) {
        let sandbox = Sandbox::new(&[("jslint.yaml", "extends: [all]")]);
        samples().iter().for_each(|(name, text)| sandbox.write(name, text));
        let lint = |project: &Project, threads| {
            let mut findings = thread_pool(NonZeroUsize::new(threads)).unwrap().install(|| project.findings(&project.lint()));
            findings.sort();
            findings
        };
        let mut project = on_engine_threads(|| Project::open(&sandbox));
        let (all, usual) = (project.targets.clone(), lint(&project, 1));
        prop_assert!(!usual.is_empty());

        // The queue follows the targets.
        project.targets = order.iter().filter_map(|&at| all.get(at).cloned()).collect();
        prop_assert_eq!(&lint(&project, threads), &usual);

        // A file that is linted alone gets a checker that has just started.
        for target in std::mem::take(&mut project.targets).into_iter().take(8) {
            let prefix = format!("{}:", project.name(target.id));
            project.targets = vec![target];
            let together: Vec<_> = usual.iter().filter(|finding| finding.starts_with(&prefix)).cloned().collect();
            prop_assert_eq!(lint(&project, 1), together);
        }
    }

    #[test]
    fn findings_do_not_depend_on_earlier_drafts(drafts in prop::collection::vec(select(samples()), 2..6)) {
        let sandbox = Sandbox::new(&[("jslint.yaml", "extends: [all]")]);
        let name = &drafts[drafts.len() - 1].0;
        sandbox.write(name, &drafts[drafts.len() - 1].1);
        let (edited, fresh) = on_engine_threads(|| {
            let (project, mut live) = (Project::open(&sandbox), LiveWorkspace::default());
            let id = live.changed().add_linted(project.workspace.path(project.targets[0].id));
            let target = Target { id, settings: project.targets[0].settings.clone() };
            let lint_draft = |(_, text): &(String, String)| {
                live.edit(id, text);
                live.lint_edited(&target).outcomes
            };
            (drafts.iter().map(lint_draft).collect::<Vec<_>>().pop().unwrap(), project.lint())
        });
        let shown = |outcomes: &[Outcome]| outcomes[0].problems.iter().map(|it| (it.finding.span, it.finding.message.clone())).collect::<Vec<_>>();
        prop_assert_eq!(shown(&edited), shown(&fresh));
    }
}
