//! The main job.

use super::setup::Setup;
use crate::cli::LintArgs;
use crate::commands::progress::ProgressBar;
use crate::output;
use crate::report::Report;
use jslint_engine::baseline::Baseline;
use jslint_engine::config::Configs;
use jslint_engine::eslint::Eslint;
use jslint_engine::eslint::Recording;
use jslint_engine::fixer::Fixed;
use jslint_engine::{
    CURRENT_FOLDER, Cause, Fatal, Linted, Linter, Problem, Progress, REPOSITORY, Scope, Selection, Severity, Target,
    Timing, Unseen, fixer, shown, shown_from, write_atomically,
};
use jslint_lint::{FixesWanted, Safety};
use jslint_project::{Workspace, real_path};
use rayon::prelude::*;
use std::io::{IsTerminal, Write};
use std::mem::ManuallyDrop;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

pub fn run(args: &LintArgs) -> Result<ExitCode, Fatal> {
    let progress = std::io::stderr().is_terminal().then(ProgressBar::start);
    let setup = Setup::new(args)?;
    let linter = Linter {
        eslint: setup.eslint.as_ref(),
        ignores_comments: args.no_inline_config,
        reports_unused: args.report_unused_disable_directives,
        fixes_wanted: match args.format.fixes_wanted() {
            FixesWanted::None if args.fixes() => FixesWanted::Automatic,
            wanted => wanted,
        },
        checks_offers: args.format.fixes_wanted() == FixesWanted::All && !args.fixes(),
        records_basis: args.fixes(),
        // Levels and what was not seen depend on all the rules.
        selection: match args.diff && !args.quiet && !args.deny_unresolved && setup.eslint.is_none() {
            true => Selection::Fixing(allowed_grade(args)),
            false => Selection::All,
        },
        timing: Timing::new(args.timing),
        progress: progress.as_ref().map(|bar| bar as &dyn Progress),
    };

    // Freeing it and the findings piece by piece would only delay the exit.
    let workspace = Box::leak(Box::<Workspace>::default());
    let (targets, input) = linter.timing.phase("find files", || setup.targets(args, workspace))?;
    let mut baseline =
        if args.no_baseline { Baseline::default() } else { Baseline::read(baseline_path(args, &setup.configs)?)? };
    let mut fixed = ManuallyDrop::new(lint_and_fix(args, &linter, workspace, &targets));
    progress.iter().for_each(ProgressBar::finish);
    linter.eslint.iter().flat_map(|eslint| eslint.take_printed()).for_each(|line| output::note(&line));
    fixed.failure.take().map_or(Ok(()), Err)?;
    fixed.mistake.take().map_or(Ok(()), Err)?;
    fixed.unseen.allow(&args.allow_unresolved);
    if args.diff {
        let code = linter.timing.phase("report", || print_patch(args, workspace, &fixed))?;
        let is_denied = report_unseen(args, workspace, &fixed.unseen);
        report_timing(&linter.timing);
        return Ok(if is_denied { ExitCode::FAILURE } else { code });
    }
    match input {
        _ if !args.keeps_fixes() => {}
        Some(bytes) => {
            output::print(fixed.changes.first().and_then(|it| it.encoding.encode(&it.after)).unwrap_or(bytes))?
        }
        None => write_changes(&linter, workspace, &targets, &mut fixed),
    }
    let has_stale =
        setup.eslint.as_ref().map_or(Ok(false), |it| apply_suppressions(args, it, workspace, &mut fixed))?;
    if args.write_baseline || args.prune_baseline {
        let count = baseline.update(workspace, &fixed.outcomes, args.write_baseline, fixed.unseen.is_blind())?;
        output::note(&format!("Findings in {}: {count}.", shown(baseline.path())));
    }
    let known = baseline.hide_known(workspace, &mut fixed.outcomes);
    let warnings =
        fixed.outcomes.iter().flat_map(|outcome| &outcome.problems).filter(|problem| problem.is_warning()).count();
    fixed
        .outcomes
        .iter_mut()
        .for_each(|outcome| outcome.problems.retain(|problem| !(args.quiet && problem.is_warning())));
    if linter.fixes_wanted == FixesWanted::All && !linter.checks_offers {
        linter.timing.phase("check fixes", || jslint_engine::check_offered_fixes(workspace, &mut fixed.outcomes));
    }
    let unwritten = if args.fix_dry_run { &fixed.changes[..] } else { &[] };
    let report =
        Report { workspace, unwritten, targets: &targets, outcomes: &fixed.outcomes, fixed: fixed.applied, known };
    linter.timing.phase("report", || deliver(args, |colour, out| report.write(args.format, colour, out)))?;
    let is_denied = report_unseen(args, workspace, &fixed.unseen);
    report_timing(&linter.timing);
    if has_stale && !args.eslint.pass_on_unpruned_suppressions {
        return Err("Some suppressed errors no longer occur. Run again with --prune-suppressions.".to_owned());
    }
    let limit = args.max_warnings.filter(|&limit| (0..warnings as i64).contains(&limit));
    limit.inspect(|limit| output::error(&format!("There are {warnings} warnings, and --max-warnings allows {limit}.")));
    Ok(ExitCode::from(u8::from(is_denied || limit.is_some() || report.count(|problem| !problem.is_warning()) > 0)))
}

/// Updates ESLint's files, and hides what is suppressed. Says whether a suppression is stale.
fn apply_suppressions(
    args: &LintArgs,
    eslint: &Eslint,
    workspace: &Workspace,
    fixed: &mut Fixed,
) -> Result<bool, Fatal> {
    eslint.write_cache()?;
    let (flags, mut suppressions) = (&args.eslint, eslint.suppressions.clone());
    let recording =
        Recording { all: flags.suppress_all, rules: &flags.suppress_rule, prunes: flags.prune_suppressions };
    suppressions.record(&recording, workspace, &fixed.outcomes)?;
    Ok(!args.stdin && suppressions.hide(workspace, &mut fixed.outcomes))
}

/// Says whether it fails the run.
fn report_unseen(args: &LintArgs, workspace: &Workspace, unseen: &Unseen) -> bool {
    let is_error = |cause: Cause| args.deny_unresolved && cause.is_deniable();
    if unseen.lines().next().is_some() {
        output::note("What the run could not see:");
    }
    for (cause, line) in unseen.lines() {
        if is_error(cause) { output::error(&line) } else { output::warn(&line) }
    }
    if args.deny_unresolved {
        unseen.import_lines(workspace).iter().for_each(|line| output::error(line));
    }
    args.deny_unresolved && unseen.is_blind()
}

fn report_timing(timing: &Timing) {
    if timing.is_on() {
        output::note(&timing.table());
    }
}

fn baseline_path(args: &LintArgs, configs: &Configs) -> Result<PathBuf, Fatal> {
    let first = args
        .paths
        .first()
        .or(args.stdin_filename.as_ref())
        .map_or_else(|| CURRENT_FOLDER.clone(), |path| real_path(path));
    let usual = Scope { configs, top: &CURRENT_FOLDER }.baseline_for(&first)?;
    Ok(args.baseline.as_deref().map_or(usual, real_path))
}

fn allowed_grade(args: &LintArgs) -> Safety {
    if args.fix_unsafe { Safety::Unsafe } else { Safety::Safe }
}

fn lint_and_fix(args: &LintArgs, linter: &Linter, workspace: &mut Workspace, targets: &[Target]) -> Fixed {
    if args.fixes() {
        let is_wanted = |problem: &Problem| !(args.quiet && problem.is_warning());
        return fixer::fix(linter, workspace, targets, allowed_grade(args), is_wanted);
    }
    let Linted { outcomes, unseen, mistake, failure, .. } = linter.lint(workspace, targets);
    Fixed { outcomes, changes: Vec::new(), applied: 0, unseen, mistake, failure }
}

/// A file that cannot be written is reported as it stands on disk.
fn write_changes(linter: &Linter, workspace: &mut Workspace, targets: &[Target], fixed: &mut Fixed) {
    let failures: Vec<_> = fixed
        .changes
        .iter()
        .filter_map(|change| Some((change, change.write(workspace.path(change.id)).err()?)))
        .collect();
    if failures.is_empty() {
        return;
    }
    failures.iter().for_each(|(change, _)| workspace.set_text(change.id, None));
    fixed.applied -= failures.iter().map(|(change, _)| change.fixes).sum::<usize>();
    fixed.outcomes = linter.lint(workspace, targets).outcomes;
    for (change, reason) in failures {
        let outcome = fixed.outcomes.iter_mut().filter(|outcome| outcome.id == change.id);
        outcome.for_each(|outcome| {
            outcome
                .problems
                .insert(0, Problem::general(format!("The fixes were not written: {reason}."), Severity::Fatal))
        });
    }
}

fn print_patch(args: &LintArgs, workspace: &Workspace, fixed: &Fixed) -> Result<ExitCode, Fatal> {
    let mut patch = Vec::new();
    // A patch can hold no `..`, so for files outside the current folder it starts further up.
    let holds_all = |folder: &&Path| fixed.changes.iter().all(|change| workspace.path(change.id).starts_with(folder));
    let base = [&*CURRENT_FOLDER, &*REPOSITORY]
        .into_iter()
        .map(PathBuf::as_path)
        .chain(CURRENT_FOLDER.ancestors())
        .find(holds_all)
        .unwrap_or(&CURRENT_FOLDER);
    if base != *CURRENT_FOLDER {
        output::note(&format!("The paths in the patch start at {}.", base.display()));
    }
    let part_of = |change: &jslint_engine::Change| {
        let name = shown_from(base, workspace.path(change.id));
        change.patch(&name).ok_or(name)
    };
    for part in fixed.changes.par_iter().with_max_len(1).map(part_of).collect::<Vec<_>>() {
        match part {
            Ok(part) => patch.extend(part),
            Err(name) => output::warn(&format!("{name} has fixes, but a patch cannot hold UTF-16. Use --fix.")),
        }
    }
    let fatal = fixed.outcomes.iter().flat_map(|outcome| {
        outcome.problems.iter().filter(|problem| problem.is_fatal()).map(|problem| (outcome.id, problem))
    });
    let failures = fatal
        .inspect(|(id, it)| output::error(&format!("{}: {}", shown(workspace.path(*id)), it.finding.message)))
        .count();
    match &args.output_file {
        Some(path) => write_report(path, &patch)?,
        None => output::print(patch)?,
    }
    Ok(ExitCode::from(u8::from(failures + fixed.changes.len() > 0)))
}

fn write_report(path: &Path, bytes: &[u8]) -> Result<(), Fatal> {
    // `/dev/stdout` may lead to a log that others write to before and after.
    let is_descriptor = path.is_symlink() && (path.starts_with("/dev") || path.starts_with("/proc"));
    let written = match is_descriptor {
        true => std::fs::OpenOptions::new()
            .append(true)
            .open(path)
            .and_then(|mut file| std::io::Write::write_all(&mut file, bytes)),
        false => path.parent().map_or(Ok(()), std::fs::create_dir_all).and_then(|()| write_atomically(path, bytes)),
    };
    written.map_err(|error| format!("Cannot write {}: {error}.", path.display()))
}

/// `write` is told whether to use colour.
fn deliver(args: &LintArgs, write: impl Fn(bool, &mut dyn Write) -> std::io::Result<()>) -> Result<(), Fatal> {
    let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    let whole = || {
        let mut bytes = Vec::new();
        write(false, &mut bytes).map(|()| bytes).map_err(|error| format!("Cannot write the report: {error}."))
    };
    match &args.output_file {
        Some(path) => write_report(path, &whole()?),
        // Standard output holds the fixed text.
        None if args.stdin && args.keeps_fixes() => {
            output::note(&String::from_utf8_lossy(&whole()?));
            Ok(())
        }
        None => {
            let by_default = !is_set("NO_COLOR") && (std::io::stdout().is_terminal() || is_set("CLICOLOR_FORCE"));
            let colour = args.color || (by_default && !args.no_color);
            output::stream(|out| write(colour && output::turn_colour_on(), out))
        }
    }
}
