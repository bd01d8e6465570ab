//! The flags that people's `eslint` scripts have.

use clap::Args;
use std::path::PathBuf;

#[derive(Args, Default)]
#[command(next_help_heading = "Running from an ESLint config")]
pub struct EslintArgs {
    /// Lint with the project's ESLint config. What jslint lacks runs in the project's own ESLint
    #[arg(long = "eslint", value_name = "FILE", require_equals = true)]
    pub asked: Option<Option<PathBuf>>,
    /// Keep ESLint's findings, and ask it only about files that have changed
    #[arg(long)]
    pub cache: bool,
    /// The file or folder for --cache [default: node_modules/.cache/jslint]
    #[arg(long, value_name = "PATH")]
    pub cache_location: Option<PathBuf>,
    /// Also lint files with these extensions
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    pub ext: Vec<String>,
    /// Also ignore these files
    #[arg(long, value_name = "GLOB")]
    pub ignore_pattern: Vec<String>,
    /// Also lint what the ESLint config ignores
    #[arg(long)]
    pub no_ignore: bool,
    /// Go on if a pattern matches no file
    #[arg(long)]
    pub no_error_on_unmatched_pattern: bool,
    /// Say nothing of a file that is named and ignored
    #[arg(long)]
    pub no_warn_ignored: bool,
    /// The level of a disable comment that disables nothing
    #[arg(long, value_name = "LEVEL", value_parser = ["off", "warn", "error", "0", "1", "2"])]
    pub report_unused_disable_directives_severity: Option<String>,
    /// Record every error in eslint-suppressions.json
    #[arg(long, conflicts_with_all = ["stdin", "prune_suppressions", "suppress_rule"])]
    pub suppress_all: bool,
    /// Record this rule's errors there
    #[arg(long, value_name = "NAME", conflicts_with_all = ["stdin", "prune_suppressions"])]
    pub suppress_rule: Vec<String>,
    /// Drop the mended errors from it
    #[arg(long, conflicts_with = "stdin")]
    pub prune_suppressions: bool,
    /// Where that file is
    #[arg(long, value_name = "PATH")]
    pub suppressions_location: Option<PathBuf>,
    /// Do not fail if it holds errors that are mended
    #[arg(long)]
    pub pass_on_unpruned_suppressions: bool,
    /// The cache always goes by a file's content.
    #[arg(long, hide = true)]
    cache_strategy: Option<String>,
    /// ESLint's share always uses the cores that are free.
    #[arg(long, hide = true)]
    concurrency: Option<String>,
}

impl EslintArgs {
    /// What to do instead, for a flag that means nothing without an ESLint config.
    pub fn remedy(&self) -> Option<String> {
        let baseline = "use --write-baseline and --prune-baseline";
        let flags = [
            (!self.ext.is_empty(), "--ext", "leave it out, since jslint finds all JavaScript and TypeScript"),
            (!self.ignore_pattern.is_empty(), "--ignore-pattern", "put the pattern under `ignores` in jslint.yaml"),
            (self.no_ignore, "--no-ignore", "name a config with no `ignores`"),
            (
                self.no_error_on_unmatched_pattern,
                "--no-error-on-unmatched-pattern",
                "name folders in place of patterns",
            ),
            (
                self.report_unused_disable_directives_severity.is_some(),
                "--report-unused-disable-directives-severity",
                "use --report-unused-disable-directives",
            ),
            (self.suppress_all, "--suppress-all", baseline),
            (!self.suppress_rule.is_empty(), "--suppress-rule", baseline),
            (self.prune_suppressions, "--prune-suppressions", baseline),
            (self.suppressions_location.is_some(), "--suppressions-location", "use --baseline"),
        ];
        let (_, flag, remedy) = flags.into_iter().find(|(is_given, ..)| *is_given)?;
        Some(format!("{flag} needs --eslint. Without that, {remedy}."))
    }
}
