//! `jslint declarations`.

use crate::cli::DeclarationArgs;
use crate::output;
use jslint_engine::{DeclarationJob, Fatal, Freshness, shown};
use jslint_project::Workspace;
use std::path::PathBuf;
use std::process::ExitCode;

pub fn run(args: &DeclarationArgs) -> Result<ExitCode, Fatal> {
    let here = [PathBuf::from(".")];
    let job = DeclarationJob {
        paths: if args.paths.is_empty() { &here } else { &args.paths },
        out_dir: &args.out_dir,
        only_checks: args.check,
        with_maps: args.declaration_map,
    };
    // Freeing it piece by piece would only delay the exit.
    let all = job.run(Box::leak(Box::<Workspace>::default()))?;
    if all.files.is_empty() {
        return Err("There is no JavaScript file to declare. Check the paths and .gitignore.".to_owned());
    }
    let gaps = all.files.iter().flat_map(|file| &file.gaps).cloned();
    all.warnings
        .iter()
        .cloned()
        .chain(gaps)
        .chain(all.unseen.lines().map(|(_, line)| line))
        .for_each(|line| output::warn(&line));
    let (mut errors, mut changed) = (0, 0);
    let faults: Vec<_> = all.files.iter().flat_map(|file| &file.faults).collect();
    faults.iter().for_each(|fault| output::error(fault));
    for file in &all.files {
        let fault = match &file.found {
            Ok(Freshness::Current) => continue,
            Ok(_) if !args.check => {
                changed += 1;
                continue;
            }
            Ok(Freshness::Missing) => format!("{} is missing.", shown(&file.output)),
            Ok(Freshness::Stale) => format!("{} is out of date.", shown(&file.output)),
            Err(message) => message.clone(),
        };
        errors += 1;
        output::error(&fault);
    }
    let current = all.files.len() - changed - errors;
    errors += faults.len();
    output::print(format!("Written: {changed}. Up to date: {current}. Errors: {errors}.\n"))?;
    Ok(ExitCode::from(u8::from(errors > 0)))
}
