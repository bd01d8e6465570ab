//! `jslint rules --eslint`: which side runs each rule of an ESLint config, and what ESLint's share costs.

use super::setup::Setup;
use crate::cli::LintArgs;
use crate::output::{self, printable};
use jslint_engine::eslint::Side;
use jslint_engine::{Fatal, Linter, Timing, shown};
use jslint_project::Workspace;
use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::PathBuf;

pub fn run(file: Option<PathBuf>) -> Result<(), Fatal> {
    let mut args = LintArgs { timing: true, ..LintArgs::default() };
    args.eslint.asked = Some(file);
    let (setup, mut workspace) = (Setup::new(&args)?, Workspace::default());
    let (targets, _) = setup.targets(&args, &mut workspace)?;
    let linter = Linter { timing: Timing::new(true), eslint: setup.eslint.as_ref(), ..Linter::default() };
    linter.lint(&workspace, &targets).failure.map_or(Ok(()), Err)?;

    // The number of files, by rule and by why ESLint runs it.
    let (mut ours, mut eslints) = (BTreeMap::<&str, usize>::new(), BTreeMap::<(&str, &str), usize>::new());
    for rule in targets.iter().flat_map(|target| &target.settings.eslint).flat_map(|split| &split.rules) {
        match &rule.side {
            Side::Jslint(_) => *ours.entry(rule.name).or_default() += 1,
            Side::Eslint(reason) => *eslints.entry((rule.name, reason)).or_default() += 1,
            Side::Neither => {}
        }
    }
    let mut eslints: Vec<_> =
        eslints.into_iter().map(|(key, files)| (linter.timing.of_eslint_rule(key.0), key, files)).collect();
    eslints.sort_by_key(|&(time, ..)| std::cmp::Reverse(time));

    let mut table = format!("{:<56} {:<8}{:>6}{:>11}  WHY\n", "RULE", "RUNS IN", "FILES", "COST");
    for (name, files) in ours {
        let _ = writeln!(table, "{:<56} {:<8}{files:>6}", printable(name), "jslint");
    }
    for (time, (name, reason), files) in &eslints {
        let _ =
            writeln!(table, "{:<56} {:<8}{files:>6}{:>8} ms  {reason}", printable(name), "ESLint", time.as_millis());
    }
    let config =
        setup.eslint.as_ref().and_then(|eslint| eslint.config_file()).map_or("FILE".to_owned(), |it| shown(it));
    let _ = match eslints.is_empty() {
        true => writeln!(table, "\nNo rule needs ESLint. `jslint init --from-eslint {config}` finishes the move."),
        false => {
            let parsing = linter.timing.of_eslint_rule("parsing").as_millis();
            writeln!(table, "\nESLint also takes {parsing} ms to parse the files for its share.")
        }
    };
    output::print(table)
}
