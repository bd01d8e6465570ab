//! Turns the files that ESLint would lint into targets.

use super::split::{Facts, Split};
use super::{Eslint, Installation};
use crate::config::{Config, Settings};
use crate::{CURRENT_FOLDER, Fatal, Scope, Target};
use jslint_bridge::{Assumptions, Compiler, FileConfig, ListedFile, Listing, Reader};
use jslint_lint::prelude::{Access, Environment, Name, SourceType};
use jslint_project::{FileId, Workspace};
use jslint_syntax::globals::InEslint;
use rustc_hash::FxHashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// Files share their settings if all of this is the same.
#[derive(PartialEq, Eq, Hash)]
struct Kind {
    config: usize,
    own: *const Settings,
    is_shared: bool,
    commented_rules: Vec<String>,
    has_odd_comment: bool,
    compiler: Option<Compiler>,
}

impl Eslint {
    /// Sorted by path.
    pub fn discover(
        &self,
        patterns: &[PathBuf],
        scope: Scope,
        workspace: &mut Workspace,
    ) -> Result<Vec<Target>, Fatal> {
        let listing = self.pool.with_main(|worker| worker.list(patterns))?;
        self.targets(listing, scope, workspace)
    }

    /// For a text that need not be on disk. `None` if ESLint ignores it in silence.
    pub fn target_for(
        &self,
        path: &Path,
        text: &str,
        scope: Scope,
        workspace: &mut Workspace,
    ) -> Result<Option<Target>, Fatal> {
        let listing = self.pool.with_main(|worker| worker.place(path, text))?;
        Ok(self.targets(listing, scope, workspace)?.pop())
    }

    fn targets(&self, mut listing: Listing, scope: Scope, workspace: &mut Workspace) -> Result<Vec<Target>, Fatal> {
        self.installation
            .get_or_init(|| Installation { major: listing.eslint_major, config_file: listing.config_file.clone() });
        listing.files.sort_by(|a, b| a.path.cmp(&b.path));
        let (no_rules, mut known) =
            (Config::default().settings_for(&CURRENT_FOLDER), FxHashMap::<Kind, Arc<Settings>>::default());
        let mut targets = Vec::with_capacity(listing.files.len());
        for file in &listing.files {
            let id = workspace.add_linted(&file.path);
            let Some((position, config)) = file.config.and_then(|at| Some((at, listing.configs.get(at)?))) else {
                let split = Split { notice: Some(file.notice.clone().unwrap_or_default()), ..Split::default() };
                targets.push(Target { id, settings: Arc::new(no_rules.under_eslint(split, Environment::default())) });
                continue;
            };
            let own = scope.settings_for(&file.path)?;
            let own = own.filter(|_| jslint_project::is_source(&file.path)).unwrap_or_else(|| no_rules.clone());
            workspace.prefer_configs(id, &config.projects);
            let compiler = config.has_types.then(|| compiler_of(workspace, id));
            let facts = Facts { config, file, own: &own, compiler, skips_warnings: self.skips_warnings };
            let kind = Kind::of(position, &facts);
            let settings = known.get(&kind).cloned().map_or_else(|| self.settings(&facts).map(Arc::new), Ok)?;
            known.insert(kind, settings.clone());
            workspace.expect(id, settings.rules.needs());
            targets.push(Target { id, settings });
        }
        Ok(targets)
    }

    fn settings(&self, facts: &Facts) -> Result<Settings, Fatal> {
        let assumptions = match facts.config.reader {
            Reader::Typescript => {
                self.pool.with_main(|worker| worker.assume(&facts.file.path, facts.compiler.as_ref()))?
            }
            _ => Assumptions::default(),
        };
        let environment = if facts.is_shared() {
            environment_of(facts.config, assumptions)
        } else {
            (*facts.own.environment).clone()
        };
        Ok(facts.own.under_eslint(facts.split(), environment))
    }
}

impl Kind {
    fn of(config: usize, facts: &Facts) -> Kind {
        let ListedFile { commented_rules, has_odd_comment, .. } = facts.file;
        Kind {
            config,
            own: facts.own,
            is_shared: facts.is_shared(),
            commented_rules: commented_rules.clone(),
            has_odd_comment: *has_odd_comment,
            compiler: facts.compiler.clone(),
        }
    }
}

fn compiler_of(workspace: &Workspace, id: FileId) -> Compiler {
    let project = workspace.project_of(id);
    let options = project.options();
    Compiler {
        lib: options.lib.clone(),
        target: options.target.clone(),
        jsx: options.jsx.clone(),
        jsx_factory: options.jsx_factory.clone(),
        jsx_fragment_factory: options.jsx_fragment_factory.clone(),
    }
}

fn environment_of(config: &FileConfig, assumptions: Assumptions) -> Environment {
    let of_parser = assumptions.globals.into_iter().map(|name| (name, Access::Readonly));
    let of_config = config.globals.iter().filter_map(|(name, value)| Some((name.clone(), Access::of_json(value)?)));
    Environment {
        sets: Some(Vec::new()),
        globals: of_parser.chain(of_config).collect(),
        source_type: Some(SourceType::named(&config.source_type).unwrap_or(SourceType::Module)),
        settings: config.settings.clone(),
        uses_types: false,
        in_eslint: Some(InEslint { jsx_names: assumptions.jsx_names.iter().map(|name| Name::new(name)).collect() }),
    }
}
