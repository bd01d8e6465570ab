mod docs;
mod init;
mod lint;
mod progress;
mod types;

use crate::cli::{Cli, Command};
use crate::output;
use clap::CommandFactory;
use jslint_engine::Fatal;
use std::process::ExitCode;

pub fn run(cli: Cli) -> Result<ExitCode, Fatal> {
    match cli.command {
        None => return lint::run(&cli.lint),
        Some(Command::Types { json, paths }) => return types::run(&paths, json),
        Some(Command::Lsp { .. }) => return crate::lsp::run(),
        Some(Command::Init { from_eslint }) => init::run(from_eslint.as_deref())?,
        Some(Command::Rules { markdown }) => {
            output::print(if markdown { docs::markdown_table() } else { docs::list() })?
        }
        Some(Command::Explain { rule }) => output::print(docs::page(
            jslint_rules::find(&rule).ok_or_else(|| jslint_engine::config::unknown_rule(&rule))?,
        ))?,
        Some(Command::Schema) => output::print(jslint_engine::config::format::schema())?,
        Some(Command::Completions { shell }) => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "jslint", &mut script);
            output::print(script)?;
        }
    }
    Ok(ExitCode::SUCCESS)
}
