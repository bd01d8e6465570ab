//! The linter as a library: configs, discovery, the run, disable comments, the fixer and the baseline.
//!
//! It prints nothing. The command, the reports and the language server are built on it.

pub mod baseline;
mod basis;
mod change;
pub mod config;

mod custom_types;
mod declarations;
mod directives;
mod discover;
pub mod eslint;
mod examples;
mod faults;
mod files;
pub mod fixer;
mod interrupts;
mod lines;
mod linted;
mod linter;
mod live;

pub mod migration;
mod pass;
mod pattern;
mod probes;
mod problem;
mod queue;
mod scope;
mod selection;
mod session;
mod surface;
mod threads;
mod timing;
mod unseen;

pub use basis::{Basis, Changes};
pub use change::Change;
pub use declarations::{AllDeclared, DeclarationJob, Declared, Freshness};
pub use discover::{Discovery, Target, discover};
pub use examples::{Tested, test_examples};
pub use files::{CURRENT_FOLDER, REPOSITORY, shown, shown_from, write_atomically};
pub use lines::{Lines, Position};
pub use linted::Linted;
pub use linter::{Linter, Progress, source_type};
pub use live::LiveWorkspace;
pub use pass::{check_offered_fixes, check_offers};
pub use probes::{Probe, probe_types};
pub use problem::{Outcome, Problem, Severity};
pub use scope::Scope;
pub use selection::Selection;
pub use surface::Surface;
pub use threads::thread_pool;
pub use timing::Timing;
pub use unseen::{Cause, Unseen};

/// Bad usage or a bad config, as a sentence for the user. It ends a run.
pub type Fatal = String;
