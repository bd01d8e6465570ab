//! End-to-end tests. Each runs the binary in a folder of its own, where no TypeScript is installed.

mod baseline;
mod cli;
mod config;
mod docs;
mod files;
mod limits;
mod lsp;
mod markdown;
mod projects;
mod properties;
mod reports;
mod sandbox;
