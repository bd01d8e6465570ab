//! Each test runs the binary or the engine in a folder of its own, where no TypeScript is installed.

mod baseline;
mod cli;
mod components;
mod config;
mod custom;
mod declarations;
mod docs;
mod faults;
mod files;
mod in_process;
mod limits;
mod lsp;
mod markdown;
mod migration;
mod projects;
mod properties;
mod reports;
mod rules;
mod sandbox;
mod syntax;
mod types;
mod unseen;
