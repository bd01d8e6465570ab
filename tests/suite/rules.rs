//! The pages in tests/rules, their snapshots, and the projects in tests/cases.

use crate::in_process::{Project, on_engine_threads};
use crate::markdown::{Block, Page, Section, differences, marked_findings, pages, without_marks};
use crate::sandbox::{ROOT, Sandbox, files_under};
use jslint_engine::{Lines, Outcome};
use jslint_lint::{Finding, Safety};
use jslint_project::FileId;
use jslint_tree::Span;
use rayon::prelude::*;
use serde_json::Value;
use std::fmt::Write;
use std::path::{Path, PathBuf};

fn rule_of(page: &Page) -> String {
    page.stem.replace("jsdoc-", "jsdoc/")
}

fn inputs(section: &Section) -> impl Iterator<Item = &Block> {
    section.blocks.iter().filter(|block| block.result_of().is_none() && block.words != ["yaml"])
}

fn sandbox_for(rule: &str, section: &Section) -> Sandbox {
    let options = section.blocks.iter().find(|block| block.words == ["yaml"]).map_or("", |block| block.text.trim());
    let sandbox = Sandbox::new(&[("jslint.yaml", &format!("rules:\n  {rule}: [error, {{ {options} }}]\n"))]);
    inputs(section).for_each(|block| sandbox.write(&block.file_name(), without_marks(&block.text)));
    sandbox
}

/// Applies the first fix of each finding that `--fix` would leave, where it overlaps no later one.
fn take_suggestions(project: &mut Project) {
    for outcome in project.lint() {
        let mut text = project.workspace.text(outcome.id).to_owned();
        let mut untouched = u32::MAX;
        for problem in outcome.problems.iter().rev() {
            let fix = problem.finding.fixes.iter().find(|fix| fix.safety != Safety::Safe);
            if let Some(fix) = fix.filter(|fix| fix.span().end <= untouched) {
                text.replace_range(fix.span().start as usize..fix.span().end as usize, &fix.text(&text));
                untouched = fix.span().start;
            }
        }
        project.workspace.set_text(outcome.id, Some((text, Default::default())));
    }
}

fn faults(rule: &str, section: &Section) -> Vec<String> {
    let sandbox = sandbox_for(rule, section);
    let mut project = Project::open(&sandbox);
    let expected = inputs(section).flat_map(|block| marked_findings(&block.file_name(), &block.text, rule)).collect();
    let mut faults = differences(expected, project.findings(&project.lint()));

    for (block, action) in section.blocks.iter().filter_map(|block| Some((block, block.result_of()?))) {
        let mut fixed = Project::open(&sandbox);
        match action {
            "suggestion" => take_suggestions(&mut fixed),
            "--fix" => drop(fixed.fix(Safety::Safe)),
            _ => drop(fixed.fix(Safety::Unsafe)),
        }
        let text = fixed.text(&block.file_name());
        if text != block.text {
            faults.push(format!("{action} gave:\n{text}"));
        }
    }

    // No fix of any grade may break the syntax, or fail to settle.
    let left = project.fix(Safety::Unsafe);
    take_suggestions(&mut project);
    let problems = left.into_iter().chain(project.lint()).flat_map(|outcome| outcome.problems);
    faults.extend(problems.filter(|problem| problem.finding.rule.is_none()).map(|problem| problem.finding.message));
    faults.iter().map(|fault| format!("{rule} / {}: {fault}", section.heading)).collect()
}

#[test]
fn each_rule_reports_and_fixes_as_its_page_says() {
    let pages = pages("tests/rules");
    let of_page =
        |page: &Page| page.sections.iter().flat_map(|section| faults(&rule_of(page), section)).collect::<Vec<_>>();
    let failures: Vec<_> = on_engine_threads(|| pages.par_iter().flat_map_iter(of_page).collect());
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

fn underlined(project: &Project, id: FileId, span: Span, label: &str) -> String {
    let lines = Lines::new(project.workspace.text(id));
    let (start, end) = (lines.position(span.start), lines.position(span.end));
    let text = lines.text_of(start.line);
    let width = if start.line == end.line { end.column } else { text.len() as u32 + 1 } - start.column;
    let marks = " ".repeat(start.column as usize - 1) + &"^".repeat(width as usize);
    format!(
        "  {}:{}:{}-{}:{}\n  | {text}\n  | {marks} {label}\n",
        project.name(id),
        start.line,
        start.column,
        end.line,
        end.column
    )
}

fn render(project: &Project, id: FileId, finding: &Finding) -> String {
    let mut out = underlined(project, id, finding.span, &finding.message);
    if let Some(origin) = &finding.origin {
        // A line of the embedded declarations would tie every snapshot to their layout.
        let is_embedded = project.name(origin.file).starts_with('<');
        out += &if is_embedded {
            format!("  built in: {}\n", origin.text)
        } else {
            underlined(project, origin.file, origin.span, &origin.text)
        };
    }
    if let Some(help) = &finding.help {
        writeln!(out, "  help: {help}").unwrap();
    }
    let before = project.workspace.text(id);
    for fix in &finding.fixes {
        writeln!(out, "  {:?}: {}", fix.safety, fix.title).unwrap();
        let after =
            [&before[..fix.span().start as usize], &fix.text(before), &before[fix.span().end as usize..]].concat();
        for change in similar::TextDiff::from_lines(before, &after).iter_all_changes() {
            if change.tag() != similar::ChangeTag::Equal {
                writeln!(out, "  {} {}", change.tag(), change.value().trim_end()).unwrap();
            }
        }
    }
    out
}

fn render_page(page: &Page) -> String {
    let mut out = String::new();
    for section in &page.sections {
        let sandbox = sandbox_for(&rule_of(page), section);
        let project = Project::open(&sandbox);
        writeln!(out, "## {}\n", section.heading).unwrap();
        for Outcome { id, problems } in project.lint() {
            problems.iter().for_each(|problem| writeln!(out, "{}", render(&project, id, &problem.finding)).unwrap());
        }
    }
    out
}

#[test]
fn findings_look_as_their_snapshots_do() {
    let pages = pages("tests/rules");
    let rendered: Vec<_> = on_engine_threads(|| pages.par_iter().map(render_page).collect());
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path("../snapshots");
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    settings
        .bind(|| pages.iter().zip(rendered).for_each(|(page, text)| insta::assert_snapshot!(page.stem.clone(), text)));
}

#[test]
fn every_rule_and_every_option_has_a_test() {
    let pages = pages("tests/rules");
    for rule in jslint_rules::ALL {
        let own = pages.iter().filter(|page| rule_of(page) == rule.meta.name).flat_map(|page| &page.sections);
        let text: String = own.flat_map(|section| &section.blocks).map(|block| block.text.as_str()).collect();
        assert!(text.contains(" <-"), "{} has no test", rule.meta.name);
        let schema = (rule.options_schema)(&mut schemars::SchemaGenerator::default());
        for option in schema.get("properties").and_then(Value::as_object).into_iter().flat_map(|options| options.keys())
        {
            assert!(text.contains(&format!("{option}:")), "{} has no test of {option}", rule.meta.name);
        }
    }
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

/// A case is a file or a folder. `// rules: a, b` turns rules on.
fn case_faults(case: &Path) -> Vec<String> {
    let (sandbox, mut rules, mut expected) = (Sandbox::new(&[]), std::collections::BTreeSet::new(), Vec::new());
    let base = if case.is_dir() { case } else { case.parent().unwrap() };
    for path in files_under(case) {
        let name = path.strip_prefix(base).unwrap().to_string_lossy().replace('\\', "/");
        let text = std::fs::read_to_string(&path).unwrap();
        let named = text.lines().filter_map(|line| line.strip_prefix("// rules: ")).flat_map(|list| list.split(", "));
        rules.extend(named.map(|rule| format!("  {rule}: error\n")));
        expected.extend(marked_findings(&name, &text, ""));
        sandbox.write(&name, text);
    }
    sandbox.write("jslint.yaml", format!("rules:\n{}", String::from_iter(rules)));
    let project = Project::open(&sandbox);
    differences(expected, project.findings(&project.lint()))
        .iter()
        .map(|fault| format!("{}: {fault}", case.display()))
        .collect()
}

#[test]
fn cases() {
    let cases: Vec<_> =
        entries(&Path::new(ROOT).join("tests/cases")).iter().flat_map(|family| entries(family)).collect();
    let failures: Vec<_> = on_engine_threads(|| cases.par_iter().flat_map_iter(|case| case_faults(case)).collect());
    assert!(!cases.is_empty() && failures.is_empty(), "{}", failures.join("\n"));
}

/// What several families need lives in `jslint_lint` or behind the model's front door.
#[test]
fn no_family_imports_another() {
    let families = entries(&Path::new(ROOT).join("rules/src"));
    for family in families.iter().filter(|path| path.is_dir()) {
        for file in files_under(family) {
            let text = std::fs::read_to_string(&file).unwrap();
            for used in text.split("crate::").skip(1).map(|rest| rest.split("::").next().unwrap()) {
                assert!(used == "options" || family.ends_with(used), "{} uses {used}", file.display());
            }
        }
    }
}
