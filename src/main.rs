//! The `jslint` command.

mod cli;
mod commands;
mod lsp;
#[cfg(all(target_os = "linux", target_env = "gnu", target_pointer_width = "64"))]
mod memory;
mod output;
mod report;

use clap::Parser;
use jslint_engine::thread_pool;
use std::process::ExitCode;

fn main() -> ExitCode {
    #[cfg(all(target_os = "linux", target_env = "gnu", target_pointer_width = "64"))]
    memory::tune();
    let cli = cli::Cli::parse();
    // A panic is caught, and reported for the file that caused it.
    if std::env::var_os("RUST_BACKTRACE").is_none() {
        std::panic::set_hook(Box::new(|panic| output::warn(&panic.to_string())));
    }
    match thread_pool(cli.threads).and_then(|pool| pool.install(|| commands::run(cli))) {
        Ok(code) => code,
        Err(message) => {
            output::error(&message);
            ExitCode::from(2)
        }
    }
}
