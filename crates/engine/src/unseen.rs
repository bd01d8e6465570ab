//! What a run could not see, and so could not check.

use jslint_lint::platform::{has_global, is_node_module};
use jslint_model::{Model, Node};
use jslint_project::File;
use jslint_tree::{Kind, Name, UnaryOp};
use std::collections::BTreeMap;

const MAX_NAMED: usize = 3;

/// Imports of these have no types to miss, or get them from a bundler.
const ASSETS: &str = "css scss sass less styl svg png jpg jpeg gif webp avif ico woff woff2 ttf mp3 mp4 webm html md mdx txt \
    yaml yml wasm node graphql gql";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cause {
    NoFile,
    UnreadableConfig,
    MissingPackage,
    PlugAndPlay,
    MissingFile,
    NodeTypes,
    BrowserTypes,
    CustomRuleTypes,
    UndefinedDocType,
    StrictNullChecks,
}

/// How often each name was met, for each cause.
#[derive(Clone, Debug, Default)]
pub struct Unseen(BTreeMap<Cause, BTreeMap<String, usize>>);

impl Unseen {
    pub(crate) fn add(&mut self, cause: Cause, name: &str) {
        *self.0.entry(cause).or_default().entry(name.to_owned()).or_default() += 1;
    }

    pub(crate) fn merge(&mut self, other: Unseen) {
        for (cause, names) in other.0 {
            for (name, count) in names {
                *self.0.entry(cause).or_default().entry(name).or_default() += count;
            }
        }
    }

    pub(crate) fn of_file<'p>(model: Model<'p>, file: &'p File) -> Unseen {
        let mut unseen = Unseen::default();
        unseen.add_imports(model, file);
        unseen.add_globals(model, file);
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
            match specifier {
                _ if is_asset(specifier) => {}
                _ if is_node_module(specifier) => self.add(Cause::NodeTypes, specifier),
                _ if specifier.starts_with(['.', '/', '#', '~', '$']) || specifier.starts_with("@/") => {
                    self.add(Cause::MissingFile, specifier)
                }
                _ if model.has_zipped_packages() => self.add(Cause::PlugAndPlay, package_of(specifier)),
                _ => self.add(Cause::MissingPackage, package_of(specifier)),
            }
        }
    }

    fn add_globals<'p>(&mut self, model: Model<'p>, file: &'p File) {
        let lacks = |name| model.global(Name::new(name)).is_none();
        let (lacks_node, lacks_browser) = (lacks("process"), lacks("document"));
        for node in file.nodes().take_while(|_| lacks_node || lacks_browser).map(|id| Node { file, id }) {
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
        self.0.iter().map(|(&cause, names)| (cause, describe(cause, names)))
    }
}

impl Cause {
    /// Whether `--deny-unresolved` makes it an error. JSDoc that is only documentation owes nobody its types.
    pub fn is_deniable(self) -> bool {
        !matches!(self, Cause::UndefinedDocType | Cause::StrictNullChecks)
    }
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
    let named =
        commonest.iter().take(MAX_NAMED).map(|(name, _)| format!("`{name}`")).collect::<Vec<_>>().join(", ") + &more;
    let plural = if count == 1 { "" } else { "s" };
    match cause {
        Cause::NoFile => "No file to lint. Check the paths, `ignores` in the config, and .gitignore.".to_owned(),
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
        Cause::CustomRuleTypes => {
            format!("Custom rules name types that are not installed, and match nothing by them: {named}. Install them.")
        }
        Cause::UndefinedDocType => format!(
            "{count} undefined type name{plural} in unchecked JSDoc: {named}. Turn on `checkJs` to have them reported."
        ),
    }
}
