//! `jslint --print-config FILE`.

use super::setup::Setup;
use crate::cli::LintArgs;
use crate::output;
use jslint_engine::{Fatal, shown, source_type};
use jslint_lint::prelude::Needs;
use jslint_project::{Workspace, real_path};
use std::path::Path;

/// The file need not exist. An ignored one gives `null`.
pub fn run(named: &Path, args: &LintArgs) -> Result<(), Fatal> {
    let (setup, path) = (Setup::new(args)?, real_path(named));
    if path.is_dir() {
        return Err(format!("--print-config takes a file, and {} is a folder.", named.display()));
    }
    let mut workspace = Workspace::default();
    let settings = match &setup.eslint {
        Some(eslint) => eslint.target_for(&path, "", setup.scope(), &mut workspace)?.map(|target| target.settings),
        None => setup.scope().settings_for(&path)?,
    };
    let Some(settings) = settings else {
        output::note(&format!("{} is ignored.", shown(&path)));
        return output::print("null\n");
    };
    let id = workspace.add_linted(&path);
    let mut config = settings.to_config();
    config["sourceType"] =
        workspace.with_file(id, Needs::empty(), |file| source_type(&workspace, file, &settings)).name().into();
    output::print(format!("{config:#}\n"))
}
