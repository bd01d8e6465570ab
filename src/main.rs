//! The `jslint` command.

mod baseline;
mod cli;
mod commands;
mod config;
mod directives;
mod discover;
mod engine;
mod fixer;
mod lines;
mod lsp;
#[cfg(all(target_os = "linux", target_env = "gnu", target_pointer_width = "64"))]
mod memory;
mod output;
mod queue;
mod report;
mod session;
mod timing;

use clap::Parser;
use std::process::ExitCode;

/// Bad usage or a bad config, as a sentence for the user. It ends the run with code 2.
type Fatal = String;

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

/// Under a cap on address space, fewer threads may be all that fits.
fn thread_pool(wanted: Option<std::num::NonZeroUsize>) -> Result<rayon::ThreadPool, Fatal> {
    let build =
        |threads| rayon::ThreadPoolBuilder::new().num_threads(threads).stack_size(jslint_summary::STACK_BYTES).build();
    build(wanted.map_or(0, usize::from))
        .or_else(|_| build(1))
        .map_err(|error| format!("Cannot start a thread: {error}."))
}
