//! Decides where a run's rules come from: jslint's configs alone, or an ESLint config too.

use crate::cli::LintArgs;
use crate::output;
use jslint_engine::config::{Configs, Level, divide_rule_flags};
use jslint_engine::eslint::{Eslint, Options, Suppressions};
use jslint_engine::{CURRENT_FOLDER, Fatal, Scope, Target, discover};
use jslint_project::{MAX_FILE_BYTES, Workspace, real_path};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

const CACHE_FOLDER: &str = "node_modules/.cache/jslint";
const CACHE_NAME: &str = "eslint-answers.json";

pub struct Setup {
    pub configs: Arc<Configs>,
    pub eslint: Option<Eslint>,
    /// Where ESLint runs.
    folder: PathBuf,
}

impl Setup {
    pub fn new(args: &LintArgs) -> Result<Setup, Fatal> {
        let asked = args.eslint.asked.as_ref();
        let own_config = args.config.as_deref().filter(|_| asked != Some(&None));
        // A mistake in this config ends the run only once a file needs it.
        let key = Configs::new(own_config, &[])?.of_folder(&CURRENT_FOLDER).ok().and_then(|it| it.eslint.clone());
        let named = asked.and_then(|file| file.as_ref().or(args.config.as_ref()));
        let (folder, config_file) = match (named, key) {
            (Some(file), _) => (CURRENT_FOLDER.clone(), Some(real_path(file))),
            (None, Some(key)) => (key.folder, key.file),
            (None, None) if asked.is_some() => (CURRENT_FOLDER.clone(), None),
            (None, None) => {
                args.eslint.remedy().map_or(Ok(()), Err)?;
                let configs = Arc::new(Configs::new(own_config, &args.rules)?);
                return Ok(Setup { configs, eslint: None, folder: CURRENT_FOLDER.clone() });
            }
        };
        let (own_rules, rules) = divide_rule_flags(&args.rules)?;
        let options = Options { cwd: folder.clone(), config_file, rules, ..options_of(args) };
        let mut eslint = Eslint::new(options, args.eslint.cache.then(|| cache_file(args, &folder)));
        eslint.skips_warnings = args.quiet && args.max_warnings.is_none_or(|limit| limit < 0);
        eslint.suppressions = Suppressions::read(suppressions_file(args, &folder)?, folder.clone())?;
        let configs = Arc::new(Configs::new(own_config, &own_rules)?.beside_eslint());
        Ok(Setup { configs, eslint: Some(eslint), folder })
    }

    pub fn scope(&self) -> Scope<'_> {
        Scope { configs: &self.configs, top: &CURRENT_FOLDER }
    }

    /// Also returns the bytes of standard input, if that is what is linted.
    pub fn targets(&self, args: &LintArgs, workspace: &mut Workspace) -> Result<(Vec<Target>, Option<Vec<u8>>), Fatal> {
        if args.stdin {
            return self.standard_input(args, workspace).map(|(target, bytes)| (Vec::from_iter(target), Some(bytes)));
        }
        let paths = if args.paths.is_empty() { vec![PathBuf::from(".")] } else { args.paths.clone() };
        let Some(eslint) = &self.eslint else {
            let found = discover(&paths, &self.configs, workspace)?;
            found.warnings.iter().for_each(|warning| output::warn(warning));
            return Ok((found.targets, None));
        };
        workspace.add_folder(self.folder.clone());
        let below = CURRENT_FOLDER.strip_prefix(&self.folder).unwrap_or(&CURRENT_FOLDER);
        let patterns: Vec<_> = paths.iter().map(|path| below.join(path)).collect();
        Ok((eslint.discover(&patterns, self.scope(), workspace)?, None))
    }

    fn standard_input(&self, args: &LintArgs, workspace: &mut Workspace) -> Result<(Option<Target>, Vec<u8>), Fatal> {
        let mut bytes = Vec::new();
        let read = std::io::stdin().take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes);
        read.map_err(|error| format!("Cannot read standard input: {error}."))?;
        let path = real_path(args.stdin_filename.as_deref().unwrap_or(Path::new("stdin.js")));
        let (text, encoding) = jslint_project::decode(bytes.clone()).map_err(|it| format!("Standard input: {it}"))?;
        let id = workspace.add_linted(&path);
        let target = match &self.eslint {
            Some(eslint) => eslint.target_for(&path, &text, self.scope(), workspace)?,
            None => {
                let settings = self.scope().settings_for(&path)?;
                settings.filter(|_| jslint_project::is_source(&path)).map(|settings| Target { id, settings })
            }
        };
        workspace.set_text(id, Some((text, encoding)));
        Ok((target, bytes))
    }
}

fn options_of(args: &LintArgs) -> Options {
    let flags = &args.eslint;
    let named_level =
        flags.report_unused_disable_directives_severity.as_deref().and_then(|it| Level::parse(&it.into()));
    Options {
        extensions: flags.ext.clone(),
        ignore_patterns: flags.ignore_pattern.clone(),
        ignores_nothing: flags.no_ignore,
        ignores_comments: args.no_inline_config,
        unused_severity: named_level
            .or(args.report_unused_disable_directives.then_some(Level::Error))
            .map(|it| it as u8),
        warns_of_ignored: !flags.no_warn_ignored,
        allows_unmatched: flags.no_error_on_unmatched_pattern,
        is_timed: args.timing,
        is_single_run: !args.fixes() && !args.stdin,
        ..Options::default()
    }
}

fn names_folder(path: &Path) -> bool {
    path.is_dir() || path.to_string_lossy().ends_with(['/', '\\'])
}

/// Never the very file that is named, which `eslint --cache` may use too.
fn cache_file(args: &LintArgs, folder: &Path) -> PathBuf {
    match &args.eslint.cache_location {
        Some(location) if names_folder(location) => location.join(CACHE_NAME),
        Some(location) => location.with_added_extension("jslint"),
        None => folder.join(CACHE_FOLDER).join(CACHE_NAME),
    }
}

fn suppressions_file(args: &LintArgs, folder: &Path) -> Result<PathBuf, Fatal> {
    let flags = &args.eslint;
    match &flags.suppressions_location {
        None => Ok(folder.join(Suppressions::DEFAULT_NAME)),
        Some(location) if names_folder(location) => {
            Err("--suppressions-location takes a file, not a folder.".to_owned())
        }
        Some(file) if file.exists() || flags.suppress_all || !flags.suppress_rule.is_empty() => Ok(real_path(file)),
        Some(file) => Err(format!("{} does not exist. --suppress-all writes it.", file.display())),
    }
}
