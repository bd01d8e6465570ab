//! Each test runs the binary or the engine in a folder of its own, where no TypeScript is installed.

mod baseline;
mod cli;
mod components;
mod config;
mod custom;
mod declarations;
mod demand;
mod docs;
mod faults;
mod files;

mod limits;
mod lsp;

mod migration;
mod projects;
mod properties;
mod registry;
mod reports;
#[path = "../support/mod.rs"]
mod support;
mod syntax;
mod unseen;
mod untyped;
