mod declarations;
mod docs;
mod init;
mod lint;
mod print_config;
mod progress;
mod setup;
mod sides;
mod test_rules;
mod types;

use crate::cli::{Cli, Command};
use crate::output;
use clap::CommandFactory;
use jslint_engine::config::{Catalog, Configs};
use jslint_engine::{CURRENT_FOLDER, Fatal};
use std::process::ExitCode;

pub fn run(cli: Cli) -> Result<ExitCode, Fatal> {
    match cli.command {
        None if let Some(file) = &cli.lint.print_config => print_config::run(file, &cli.lint)?,
        None => return lint::run(&cli.lint),
        Some(Command::Types { json, paths }) => return types::run(&paths, json),
        Some(Command::Declarations(args)) => return declarations::run(&args),
        Some(Command::Lsp { .. }) => return crate::lsp::run(),
        Some(Command::Init { from_eslint }) => init::run(from_eslint.as_deref())?,
        Some(Command::TestRules { config }) => return test_rules::run(config.as_deref()),
        Some(Command::Rules { eslint: Some(file), .. }) => sides::run(file)?,
        Some(Command::Rules { markdown, filter, .. }) => {
            let catalog = catalog();
            output::print(if markdown {
                docs::markdown_table(&catalog)
            } else {
                docs::list(&catalog, filter.as_deref().unwrap_or_default())?
            })?
        }
        Some(Command::Explain { rule }) => {
            let catalog = catalog();
            output::print(docs::page(catalog.find(&rule).ok_or_else(|| catalog.unknown(&rule))?))?
        }
        Some(Command::Schema) => output::print(jslint_engine::config::format::schema())?,
        Some(Command::Completions { shell }) => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "jslint", &mut script);
            output::print(script)?;
        }
    }
    Ok(ExitCode::SUCCESS)
}

/// The rules of the current folder. The built-in ones can be read about even while the config is wrong.
fn catalog() -> Catalog {
    let config =
        Configs::default().of_folder(&CURRENT_FOLDER).inspect_err(|mistake| output::warn(&mistake.to_string()));
    config.map(|config| config.catalog.clone()).unwrap_or_default()
}
