//! The types and declarations that a rule names. They become the JSDoc of a file that exists only in memory, beside
//! the config, so that they mean what they would mean in the project's own code.

use crate::Fault;
use jslint_lint::platform::{is_node_module, is_platform_name};
use jslint_model::inside::{Inside, InsideModel};
use jslint_model::{Model, Node, Symbol, Type};
use jslint_project::File;
use jslint_summary::{Checks, Summary, SymbolFlags};
use jslint_tree::{Flags, Kind};
use rustc_hash::FxBuildHasher;
use std::hash::BuildHasher;
use std::path::{Path, PathBuf};

/// The position of a type among a rule's references.
#[derive(Clone, Copy)]
pub(crate) struct Reference(usize);

#[derive(Default)]
pub(crate) struct References {
    /// Each as it is written, with the keys that lead to it.
    written: Vec<(String, Vec<String>)>,
    text: String,
    path: PathBuf,
}

/// A reference that means nothing in some project.
#[derive(Clone, Debug)]
pub struct Unresolved {
    pub fault: Fault,
    pub gap: Gap,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Gap {
    /// The rule is wrong, unless another project knows the name.
    Mistake,
    /// This package, or the types that have this global, are not installed.
    NotInstalled(String),
}

impl References {
    pub fn add_type(&mut self, written: &str, keys: &[&str]) -> Result<Reference, Fault> {
        self.add(written, written, keys, |_| true)
            .ok_or_else(|| Fault::new(keys, format!("`{}` is not a type.", written.trim())))
    }

    pub fn add_declaration(&mut self, written: &str, keys: &[&str]) -> Result<Reference, Fault> {
        let is_name = |kind| matches!(kind, Kind::TypeQuery { .. } | Kind::ImportType { .. });
        let wrong =
            || format!("`{}` is not a name such as `JSON.parse` or `import(\"./db.js\").wipe`.", written.trim());
        self.add(written, &format!("typeof {written}"), keys, is_name).ok_or_else(|| Fault::new(keys, wrong()))
    }

    fn add(&mut self, written: &str, ty: &str, keys: &[&str], is_fit: fn(Kind) -> bool) -> Option<Reference> {
        let comment =
            format!("/** @typedef {{{}}} Reference{}$ */\n", ty.replace(['\n', '\r'], " "), self.written.len());
        let parsed = Summary::new(Path::new("reference.js"), comment.clone(), Checks::All);
        let [tag] = parsed.tags() else { return None };
        let is_whole = parsed.comments.len() == 1
            && parsed.errors.is_empty()
            && tag.name.text(&comment).ends_with('$')
            && tag.description.is_empty();
        (is_whole && tag.error.is_none() && tag.ty.is_some() && is_fit(parsed.tree.kind(tag.ty))).then(|| {
            self.text += &comment;
            self.written.push((written.trim().to_owned(), keys.iter().map(|&key| key.to_owned()).collect()));
            Reference(self.written.len() - 1)
        })
    }

    pub fn place_beside(&mut self, config: &Path) {
        self.text += "export {};\n";
        self.path = config.with_added_extension(format!("{:x}.js", FxBuildHasher.hash_one(&self.text)));
    }

    /// Where the config is.
    pub fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(&self.path)
    }

    fn node<'p>(&self, reference: Reference, model: Model<'p>) -> Node<'p> {
        let file: &File = model.file_in_memory(&self.path, &self.text);
        Node::of(file, file.tags().get(reference.0).map(|tag| tag.ty).unwrap_or_default())
    }

    pub fn ty<'p>(&self, reference: Reference, model: Model<'p>) -> Type<'p> {
        model.written_type(self.node(reference, model))
    }

    pub fn declarations<'p>(&self, reference: Reference, model: Model<'p>) -> Option<Vec<Node<'p>>> {
        named_declarations(self.node(reference, model), model)
    }

    pub fn unresolved(&self, model: Model) -> Vec<Unresolved> {
        let check = |(position, (written, keys)): (usize, &(String, Vec<String>))| {
            let mut found = None;
            self.node(Reference(position), model).any_within(&mut |part| {
                found = gap_at(part, model);
                found.is_some()
            });
            let (cause, gap) = found?;
            Some(Unresolved {
                fault: Fault { keys: keys.clone(), message: format!("`{written}` does not resolve: {cause}.") },
                gap,
            })
        };
        self.written.iter().enumerate().filter_map(check).collect()
    }
}

/// Why one name in a reference means nothing.
fn gap_at<'p>(part: Node<'p>, model: Model<'p>) -> Option<(String, Gap)> {
    match part.kind() {
        Kind::ImportType { source, .. } if model.module(part, source).is_none() => {
            let is_package = is_node_module(source.as_str())
                || !source.as_str().starts_with(['.', '/', '#', '~']) && !source.as_str().starts_with("@/");
            Some((
                format!("`{source}` was not found"),
                if is_package { Gap::NotInstalled(source.to_string()) } else { Gap::Mistake },
            ))
        }
        Kind::TypeRef { name: path, .. } | Kind::TypeQuery { expression: path, .. } if !model.is_doc_keyword(part) => {
            let first = std::iter::successors(part.get(path), |link| link.object()).last()?;
            match first.name().filter(|&name| {
                first.local_symbol().is_none() && model.global(name).is_none() && name.as_str() != "globalThis"
            }) {
                Some(name) if is_platform_name(name.as_str()) => {
                    Some((format!("`{name}` is not declared"), Gap::NotInstalled(name.to_string())))
                }
                Some(name) => Some((
                    format!("there is no global `{name}`. Name a module's type as `import(\"./file.js\").{name}`"),
                    Gap::Mistake,
                )),
                None => missing_member(part, model),
            }
        }
        Kind::ImportType { .. } => missing_member(part, model),
        _ => None,
    }
}

fn missing_member<'p>(name: Node<'p>, model: Model<'p>) -> Option<(String, Gap)> {
    let cause = match model.written_type(name).why_not_known() {
        _ if named_declarations(name, model).is_none() => {
            format!("`{}` was not found", name.text().rsplit('.').next()?)
        }
        Some(reason @ jslint_model::Reason::WrongTypeArgumentCount) => reason.to_string(),
        _ => return None,
    };
    Some((cause, Gap::Mistake))
}

/// What a name leads to, through imports and exports. `None` if that is not known, and empty if it is no name.
pub(crate) fn named_declarations<'p>(name: Node<'p>, model: Model<'p>) -> Option<Vec<Node<'p>>> {
    let last = |symbol: Symbol<'p>| {
        let end = symbol.alias_chain().last().filter(|end| end.is(!SymbolFlags::ALIAS))?;
        Some(end.declarations().to_vec())
    };
    match name.kind() {
        Kind::TypeQuery { expression, .. } => value_declarations(name.at(expression), model, last),
        Kind::TypeRef { .. } | Kind::ImportType { .. } => last(model.symbol_at(name)?),
        Kind::Binding { .. } if !name.has(Flags::FROM_DOC) => last(model.symbol_of(name.parent())),
        _ => value_declarations(name.skip_wrappers(), model, last),
    }
}

fn value_declarations<'p>(
    name: Node<'p>,
    model: Model<'p>,
    last: impl Fn(Symbol<'p>) -> Option<Vec<Node<'p>>>,
) -> Option<Vec<Node<'p>>> {
    match name.kind() {
        Kind::Ident { name: word, symbol, .. } if symbol.is_none() => last(model.global(word)?),
        Kind::Ident { .. } => last(model.symbol_at(name)?),
        Kind::Member { .. } | Kind::Index { .. } => {
            let parts = model.accessed_property(name)?.parts();
            let each =
                parts.map(|part| part.symbol().map_or_else(|| Some(part.declaration().into_iter().collect()), &last));
            Some(each.collect::<Option<Vec<_>>>()?.concat())
        }
        _ => Some(Vec::new()),
    }
}
