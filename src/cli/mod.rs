use crate::report::Format;
use clap::{Args, Parser, Subcommand};
use std::num::NonZeroUsize;
use std::path::PathBuf;

mod eslint;

pub use eslint::EslintArgs;

/// A linter that understands JSDoc and TypeScript types.
///
/// Exits with 0 if there are no errors, 1 if there are, and 2 for bad usage or a bad config.
#[derive(Parser)]
#[command(name = "jslint", version, args_conflicts_with_subcommands = true)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub lint: LintArgs,
    /// The number of threads [default: one for each core]
    #[arg(long, value_name = "N", global = true)]
    pub threads: Option<NonZeroUsize>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Write a jslint.yaml in the current folder
    Init {
        /// Carry over a flat config, which is run with Node, or the JSON that `eslint --print-config` prints
        #[arg(long, value_name = "FILE")]
        from_eslint: Option<PathBuf>,
    },
    /// List the rules
    Rules {
        /// List only the rules whose name, family or summary has this text, or that this preset has
        #[arg(conflicts_with_all = ["markdown", "eslint"])]
        filter: Option<String>,
        /// Print a Markdown table
        #[arg(long)]
        markdown: bool,
        /// Show which rules of the ESLint config run in jslint, and what the rest cost. This lints the project
        #[arg(long, value_name = "FILE", require_equals = true, conflicts_with = "markdown")]
        eslint: Option<Option<PathBuf>>,
    },
    /// Show a rule's docs
    Explain { rule: String },
    /// Run the examples of the custom rules; exit with 1 if one is wrong
    TestRules {
        /// The config whose rules are tested [default: the nearest jslint.yaml]
        #[arg(long, short, value_name = "FILE")]
        config: Option<PathBuf>,
    },
    /// Show the type of each expression, or why it is not known
    Types {
        /// Print one JSON object a line
        #[arg(long)]
        json: bool,
        #[arg(value_name = "PATH", required = true)]
        paths: Vec<PathBuf>,
    },
    /// Write a declaration file for each JavaScript file
    Declarations(DeclarationArgs),
    /// Run the language server on standard input and output
    Lsp {
        /// Accepted for the clients that pass it
        #[arg(long, hide = true)]
        stdio: bool,
    },
    /// Print the JSON Schema of jslint.yaml
    Schema,
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
}

#[derive(Args, Default)]
pub struct LintArgs {
    /// Files and folders to lint [default: the current folder]
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Use this config for every file, in place of the nearest jslint.yaml. With --eslint, it is ESLint's config
    #[arg(long, short, value_name = "FILE")]
    pub config: Option<PathBuf>,
    /// Print the rules and the globals that apply to a file, as JSON, and lint nothing
    #[arg(long, value_name = "FILE", conflicts_with_all = ["paths", "stdin"])]
    pub print_config: Option<PathBuf>,
    /// Ignore disable comments
    #[arg(long)]
    pub no_inline_config: bool,
    /// Set a rule on top of the config, as in 'no-deprecated: warn'
    #[arg(long = "rule", value_name = "NAME: LEVEL")]
    pub rules: Vec<String>,
    /// Report disable comments that disable nothing
    #[arg(long)]
    pub report_unused_disable_directives: bool,
    /// Report errors only
    #[arg(long)]
    pub quiet: bool,
    /// Exit with 1 if there are more warnings than this; -1 for no limit
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    pub max_warnings: Option<i64>,

    /// Exit with 1 if imports, platform types or a tsconfig could not be read, or there is no file to lint
    #[arg(long)]
    pub deny_unresolved: bool,
    /// An import that is missing on purpose: a specifier, a package, or the start of one with `*`
    #[arg(long, value_name = "NAME")]
    pub allow_unresolved: Vec<String>,
    /// Apply the safe fixes
    #[arg(long, help_heading = "Fixes")]
    pub fix: bool,
    /// Also apply the fixes that are right only if the types are true
    #[arg(long, help_heading = "Fixes")]
    pub fix_unsafe: bool,
    /// Report what --fix would leave, and write nothing
    #[arg(long, help_heading = "Fixes", conflicts_with_all = ["fix", "diff", "write_baseline", "prune_baseline"])]
    pub fix_dry_run: bool,
    /// Print the fixes as a patch and write nothing; exit with 1 if there is one
    #[arg(long, help_heading = "Fixes", conflicts_with_all = ["format", "write_baseline", "prune_baseline"])]
    pub diff: bool,

    /// Lint standard input. With --fix, print the fixed text, and the report on standard error
    #[arg(long, help_heading = "Input and output", conflicts_with_all = ["paths", "write_baseline", "prune_baseline"])]
    pub stdin: bool,
    /// The path that standard input stands for
    #[arg(long, value_name = "NAME", help_heading = "Input and output", requires = "stdin")]
    pub stdin_filename: Option<PathBuf>,
    /// The format of the report
    #[arg(long, short, value_enum, default_value = "pretty", help_heading = "Input and output")]
    pub format: Format,
    /// Write the report to a file
    #[arg(long, short, value_name = "FILE", help_heading = "Input and output")]
    pub output_file: Option<PathBuf>,
    /// Use colour, even when the output is not a terminal
    #[arg(long, help_heading = "Input and output", overrides_with = "no_color")]
    pub color: bool,
    /// Use no colour
    #[arg(long, help_heading = "Input and output")]
    pub no_color: bool,
    /// Print the time that each phase and each rule took on standard error
    #[arg(long, help_heading = "Input and output")]
    pub timing: bool,

    /// The baseline file [default: the config's `baseline`, or jslint-baseline.jsonl]
    #[arg(long, value_name = "FILE", help_heading = "Baseline")]
    pub baseline: Option<PathBuf>,
    /// Also report what the baseline hides
    #[arg(long, help_heading = "Baseline", conflicts_with_all = ["write_baseline", "prune_baseline"])]
    pub no_baseline: bool,
    /// Record today's findings, so that later runs report only new ones
    #[arg(long, help_heading = "Baseline", conflicts_with = "prune_baseline")]
    pub write_baseline: bool,
    /// Drop the mended findings from the baseline
    #[arg(long, help_heading = "Baseline")]
    pub prune_baseline: bool,
    #[command(flatten)]
    pub eslint: EslintArgs,
}

impl LintArgs {
    /// Whether fixes are worked out, written or not.
    pub fn fixes(&self) -> bool {
        self.fix || self.fix_unsafe || self.fix_dry_run || self.diff
    }

    /// Whether the fixed text takes the place of the old.
    pub fn keeps_fixes(&self) -> bool {
        (self.fix || self.fix_unsafe) && !self.fix_dry_run
    }
}

#[derive(Args)]
pub struct DeclarationArgs {
    /// Files and folders to declare [default: the current folder]
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Where the files go, each at its path from the current folder
    #[arg(long, value_name = "DIR")]
    pub out_dir: PathBuf,
    /// Write nothing; exit with 1 if a file is missing or out of date
    #[arg(long)]
    pub check: bool,
    /// Also write maps, with which "go to definition" lands in the JavaScript
    #[arg(long)]
    pub declaration_map: bool,
}
