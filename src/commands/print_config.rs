//! `jslint --print-config FILE`.

use crate::cli::LintArgs;
use crate::output;
use jslint_engine::config::Configs;
use jslint_engine::{CURRENT_FOLDER, Fatal, Scope, shown, source_type};
use jslint_lint::prelude::Needs;
use jslint_project::{Workspace, real_path};
use std::path::Path;
use std::sync::Arc;

/// The file need not exist. An ignored one gives `null`.
pub fn run(named: &Path, args: &LintArgs) -> Result<(), Fatal> {
    let (configs, path) = (Arc::new(Configs::new(args.config.as_deref(), &args.rules)?), real_path(named));
    if path.is_dir() {
        return Err(format!("--print-config takes a file, and {} is a folder.", named.display()));
    }
    let Some(settings) = (Scope { configs: &configs, top: &CURRENT_FOLDER }).settings_for(&path)? else {
        output::note(&format!("{} is ignored.", shown(&path)));
        return output::print("null\n");
    };
    let mut workspace = Workspace::default();
    let id = workspace.add_linted(&path);
    let mut config = settings.to_config();
    config["sourceType"] =
        workspace.with_file(id, Needs::empty(), |file| source_type(&workspace, file, &settings)).name().into();
    output::print(format!("{config:#}\n"))
}
