//! Each rule's findings as a person sees them: messages, columns and fixes.

use crate::rules::sandbox_for;
use crate::support::in_process::Project;
use crate::support::markdown::Page;
use jslint_engine::{Lines, Outcome};
use jslint_lint::Finding;
use jslint_project::FileId;
use jslint_tree::Span;
use std::fmt::Write;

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
        let sandbox = sandbox_for(&page.rule(), section);
        let project = Project::open(&sandbox);
        writeln!(out, "## {}\n", section.heading).unwrap();
        for Outcome { id, problems, .. } in project.lint() {
            problems.iter().for_each(|problem| writeln!(out, "{}", render(&project, id, &problem.finding)).unwrap());
        }
    }
    out
}

pub fn assert_current(page: &Page) {
    let (mut settings, text) = (insta::Settings::clone_current(), render_page(page));
    settings.set_snapshot_path("../snapshots");
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    settings.bind(|| insta::assert_snapshot!(page.stem.clone(), text));
}
