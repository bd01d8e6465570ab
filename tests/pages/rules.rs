//! The pages in tests/rules.

use crate::support::in_process::Project;
use crate::support::markdown::{Block, Page, Section, config_of, differences, marked_findings, without_marks};
use crate::support::sandbox::Sandbox;
use jslint_lint::Safety;
use jslint_summary::Needs;

fn inputs(section: &Section) -> impl Iterator<Item = &Block> {
    section.blocks.iter().filter(|block| block.result_of().is_none() && !block.is_config())
}

pub fn sandbox_for(rule: &str, section: &Section) -> Sandbox {
    let sandbox = Sandbox::new(&[("jslint.yaml", &config_of(rule, &section.blocks))]);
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

fn faults_in(rule: &str, section: &Section) -> Vec<String> {
    let sandbox = sandbox_for(rule, section);
    let mut project = Project::open(&sandbox);
    let expected = inputs(section)
        .flat_map(|block| marked_findings(&block.file_name(), &block.text, rule.trim_start_matches("eslint/")))
        .collect();
    let mut faults =
        differences(expected, project.findings(&project.lint()).iter().map(|it| it.replace("eslint/", "")).collect());
    faults.extend(broken_promises(rule, &sandbox));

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

/// Where the rule does more than its `Meta` says.
fn broken_promises(rule: &str, sandbox: &Sandbox) -> Vec<String> {
    let (project, declared) = (Project::open(sandbox), jslint_rules::find(rule).unwrap().meta.fix);
    let files: Vec<_> = project.targets.iter().map(|target| project.workspace.file(target.id)).collect();
    let mut fixes = project.lint().into_iter().flat_map(|it| it.problems).flat_map(|problem| problem.finding.fixes);
    let has_better_fix = fixes.any(|fix| declared.is_none_or(|declared| fix.safety < declared));
    let took_scopes = files.iter().any(|file| file.scopes.get().is_some() && !file.needs.contains(Needs::SCOPES));
    let promises = [(has_better_fix, "it has a fix above its declared grade"), (took_scopes, "it needs scopes")];
    promises.into_iter().filter(|(is_broken, _)| *is_broken).map(|(_, fault)| fault.to_owned()).collect()
}

pub fn faults(page: &Page) -> Vec<String> {
    let faults: Vec<_> = page.sections.iter().flat_map(|section| faults_in(&page.rule(), section)).collect();
    if faults.is_empty() {
        crate::snapshots::assert_current(page);
    }
    faults
}
