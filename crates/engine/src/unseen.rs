//! What a run could not see, and so could not check.

use crate::files::shown;
use crate::lines::Lines;
use jslint_lint::platform::{has_global, is_node_module};
use jslint_model::inside::{Inside, InsideModel};
use jslint_model::{Model, Node};
use jslint_project::{File, FileId, Workspace};
use jslint_tree::{Kind, Name, UnaryOp};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

const MAX_NAMED: usize = 3;

/// Imports of these have no types to miss, or get them from a bundler.
const ASSETS: &str = "css scss sass less styl svg png jpg jpeg gif webp avif ico woff woff2 ttf mp3 mp4 webm html md mdx txt \
    yaml yml wasm node graphql gql";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cause {
    NoFile,
    NoRule,
    UnreadableConfig,
    MissingPackage,
    PlugAndPlay,
    MissingFile,
    NodeTypes,
    BrowserTypes,
    CustomRuleTypes,
    ComponentTypes,
    UndefinedDocType,
    StrictNullChecks,
    UnheededSetting,
}

/// How often each name was met, for each cause.
#[derive(Clone, Debug, Default)]
pub struct Unseen {
    counts: BTreeMap<Cause, BTreeMap<String, usize>>,
    imports: Vec<MissingImport>,
}

#[derive(Clone, Debug)]
struct MissingImport {
    file: FileId,
    specifier: Name,
    /// What it is counted under.
    cause: Cause,
    name: &'static str,
}

impl Unseen {
    pub(crate) fn add(&mut self, cause: Cause, name: &str) {
        *self.counts.entry(cause).or_default().entry(name.to_owned()).or_default() += 1;
    }

    pub(crate) fn merge(&mut self, other: Unseen) {
        self.imports.extend(other.imports);
        for (cause, names) in other.counts {
            for (name, count) in names {
                *self.counts.entry(cause).or_default().entry(name).or_default() += count;
            }
        }
    }

    pub(crate) fn of_file<'p>(model: Model<'p>, file: &'p File) -> Unseen {
        let mut unseen = Unseen::default();
        unseen.add_imports(model, file);
        unseen.add_globals(model, file);
        unseen
    }

    /// For a run with no types, where a rule has come upon these imports.
    pub(crate) fn of_packages(file: &File, specifiers: &[Name]) -> Unseen {
        let mut unseen = Unseen::default();
        for &specifier in specifiers {
            let (cause, name) = (Cause::MissingPackage, package_of(specifier.as_str()));
            unseen.add(cause, name);
            unseen.imports.push(MissingImport { file: file.whole.0, specifier, cause, name });
        }
        unseen
    }

    fn add_imports<'p>(&mut self, model: Model<'p>, file: &'p File) {
        let is_asset = |specifier: &str| {
            specifier.contains('?')
                || specifier
                    .rsplit_once('.')
                    .is_some_and(|(_, extension)| ASSETS.split(' ').any(|asset| asset == extension))
        };
        for specifier in
            file.imports.iter().filter(|&&import| !model.resolves(file, import)).map(|import| import.specifier.as_str())
        {
            let (cause, name) = match specifier {
                _ if is_asset(specifier) => continue,
                _ if is_node_module(specifier) => (Cause::NodeTypes, specifier),
                _ if specifier.starts_with(['.', '/', '#', '~', '$']) || specifier.starts_with("@/") => {
                    (Cause::MissingFile, specifier)
                }
                _ if model.has_zipped_packages() => (Cause::PlugAndPlay, package_of(specifier)),
                _ => (Cause::MissingPackage, package_of(specifier)),
            };
            self.add(cause, name);
            self.imports.push(MissingImport { file: file.whole.0, specifier: Name::new(specifier), cause, name });
        }
    }

    fn add_globals<'p>(&mut self, model: Model<'p>, file: &'p File) {
        let lacks = |name| model.global(Name::new(name)).is_none();
        let (lacks_node, lacks_browser) = (lacks("process"), lacks("document"));
        for node in file.nodes().take_while(|_| lacks_node || lacks_browser).map(|id| Node::of(file, id)) {
            let Kind::Ident { name, symbol, .. } = node.kind() else { continue };
            if symbol.is_some()
                || model.global(name).is_some()
                || matches!(node.parent().kind(), Kind::Unary { op: UnaryOp::Typeof, .. })
            {
                continue;
            }
            match name.as_str() {
                "require" | "module" | "exports" => {}
                name if has_global("builtin", name) => {}
                name if has_global("node", name) && lacks_node && (!lacks_browser || !has_global("browser", name)) => {
                    self.add(Cause::NodeTypes, name)
                }
                name if has_global("browser", name) && lacks_browser => self.add(Cause::BrowserTypes, name),
                _ => {}
            }
        }
    }

    /// One line for each cause, with a count and the remedy.
    pub fn lines(&self) -> impl Iterator<Item = (Cause, String)> {
        self.counts.iter().map(|(&cause, names)| (cause, describe(cause, names)))
    }

    /// Whether findings may be missing for want of types.
    pub fn is_blind(&self) -> bool {
        self.counts.keys().any(|cause| cause.is_deniable())
    }

    /// Forgets the imports that are missing on purpose. A pattern is a specifier, a package, or a start with `*`.
    pub fn allow(&mut self, patterns: &[String]) {
        let is_allowed = |import: &mut MissingImport| {
            let specifier = import.specifier.as_str();
            patterns.iter().any(|pattern| match pattern.strip_suffix('*') {
                Some(start) => specifier.starts_with(start),
                None => pattern == specifier || pattern == import.name,
            })
        };
        for import in self.imports.extract_if(.., is_allowed) {
            let count = self.counts.get_mut(&import.cause).and_then(|names| names.get_mut(import.name));
            count.into_iter().for_each(|count| *count -= 1);
        }
        self.counts.values_mut().for_each(|names| names.retain(|_, count| *count > 0));
        self.counts.retain(|_, names| !names.is_empty());
    }

    /// One line for each import that was not found, with its place.
    pub fn import_lines(&self, workspace: &Workspace) -> Vec<String> {
        let mut described = Vec::new();
        for of_file in self.imports.chunk_by(|a, b| a.file == b.file) {
            let file = workspace.file(of_file[0].file);
            let (lines, places) = (Lines::new(&file.text), places_of_specifiers(file));
            for MissingImport { specifier, .. } in of_file {
                let line = lines.line(places.get(specifier).copied().unwrap_or(0));
                described.push(format!(
                    "{}:{line}: `{}` was not found.",
                    shown(&file.path),
                    on_one_line(specifier.as_str())
                ));
            }
        }
        described
    }
}

impl Cause {
    /// Whether `--deny-unresolved` makes it an error. JSDoc that is only documentation owes nobody its types.
    pub fn is_deniable(self) -> bool {
        !matches!(
            self,
            Cause::NoRule
                | Cause::ComponentTypes
                | Cause::UndefinedDocType
                | Cause::StrictNullChecks
                | Cause::UnheededSetting
        )
    }
}

fn on_one_line(name: &str) -> String {
    name.replace('\n', "\\n").replace('\r', "\\r")
}

/// Where each text that may be a specifier first stands. An import outranks a mere string.
fn places_of_specifiers(file: &File) -> FxHashMap<Name, u32> {
    let mut places = FxHashMap::default();
    for node in file.nodes().map(|id| Node::of(file, id)) {
        let specifier = match node.kind() {
            Kind::Import { source, .. }
            | Kind::Export { source, .. }
            | Kind::ExportAll { source, .. }
            | Kind::ImportType { source, .. } => source,
            Kind::String { value }
                if node.parent().invocation().is_some() || matches!(node.parent().kind(), Kind::ImportCall { .. }) =>
            {
                value
            }
            _ => continue,
        };
        places.entry(specifier).or_insert(node.span().start);
    }
    places
}

/// `@scope/name` or `name`, without a path after it.
fn package_of(specifier: &str) -> &str {
    specifier
        .match_indices('/')
        .nth(usize::from(specifier.starts_with('@')))
        .map_or(specifier, |(end, _)| &specifier[..end])
}

fn describe(cause: Cause, names: &BTreeMap<String, usize>) -> String {
    let count: usize = names.values().sum();
    let mut commonest: Vec<_> = names.iter().collect();
    commonest.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    let more = if names.len() > MAX_NAMED { format!(" and {} more", names.len() - MAX_NAMED) } else { String::new() };
    let named = commonest
        .iter()
        .take(MAX_NAMED)
        .map(|(name, _)| format!("`{}`", on_one_line(name)))
        .collect::<Vec<_>>()
        .join(", ")
        + &more;
    let plural = if count == 1 { "" } else { "s" };
    match cause {
        Cause::NoFile => "No file to lint. Check the paths, `ignores` in the config, and .gitignore.".to_owned(),
        Cause::NoRule => {
            "No rule is on, so only the syntax was checked. Add `extends: [recommended]` to the config.".to_owned()
        }
        Cause::ComponentTypes => format!(
            "{count} import{plural} of components, whose types only a framework's tools know: {named}. \
             The typed rules that run in jslint are silent on them, where ESLint's may not be."
        ),
        Cause::UnreadableConfig => {
            let others = if names.len() > 1 {
                format!(" {} more config problems follow it.", names.len() - 1)
            } else {
                String::new()
            };
            format!("{}{others} Mend the config, or install what it extends.", commonest[0].0)
        }
        Cause::MissingPackage => {
            format!("{count} import{plural} of packages that were not found: {named}. Install them.")
        }
        Cause::PlugAndPlay => format!(
            "{count} import{plural} of packages under Yarn Plug'n'Play, which jslint cannot read: {named}. \
                Set `nodeLinker: node-modules` in .yarnrc.yml, and install again."
        ),
        Cause::MissingFile => format!(
            "{count} import{plural} of files that were not found: {named}. Generate them, or check `paths` in tsconfig.json."
        ),
        Cause::NodeTypes => format!(
            "{count} use{plural} of Node without its types: {named}. Install @types/node, and list it if tsconfig.json has `types`."
        ),
        Cause::BrowserTypes => format!(
            "{count} use{plural} of the browser without its types: {named}. Install typescript and have \"dom\" in `lib`, or install @types/web."
        ),
        Cause::StrictNullChecks => format!(
            "Without `strictNullChecks`, types say nothing about `null`, so these rules miss what they are for: {named}. \
             Turn it on in tsconfig.json."
        ),
        Cause::UnheededSetting => format!("jslint cannot honour these settings, and has run without them: {named}."),
        Cause::CustomRuleTypes => {
            format!("Custom rules name types that are not installed, and match nothing by them: {named}. Install them.")
        }
        Cause::UndefinedDocType => format!(
            "{count} undefined type name{plural} in unchecked JSDoc: {named}. Turn on `checkJs` to have them reported."
        ),
    }
}
