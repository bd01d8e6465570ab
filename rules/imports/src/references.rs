//! The places where a file names a module.

use jslint_lint::modules::{FileId, ImportStyle, Modules};
use jslint_lint::prelude::*;

#[derive(Clone, Copy)]
pub struct ModuleRef<'p> {
    /// The statement or the call.
    pub node: Node<'p>,
    pub specifier: Name,
    /// The string, where the tree has a node for it.
    literal: Option<Node<'p>>,
}

/// The ways of naming a module that a rule looks at, and the specifiers that it leaves out.
#[derive(Clone, Copy)]
pub struct Forms<'o> {
    pub esmodule: bool,
    pub commonjs: bool,
    pub amd: bool,
    pub ignore: &'o [Pattern],
}

impl Forms<'_> {
    pub const STATEMENTS: Forms<'static> = Forms { esmodule: true, commonjs: false, amd: false, ignore: &[] };
    pub const WITH_REQUIRE: Forms<'static> = Forms { commonjs: true, ..Forms::STATEMENTS };
    /// The kinds of node that `in_node` has to be asked about.
    pub const NODES: &'static [Tag] = &[Tag::Import, Tag::Export, Tag::ExportAll, Tag::ImportCall, Tag::Call];

    pub fn in_node<'p>(self, node: Node<'p>) -> Vec<ModuleRef<'p>> {
        let of_literal =
            |literal: Node<'p>| Some(ModuleRef { node, specifier: string_of(literal)?, literal: Some(literal) });
        let mut found: Vec<_> = match node.plain() {
            View::Call { .. } if self.commonjs && required(node).is_some() => ModuleRef::of(node).into_iter().collect(),
            View::Call { .. } if self.amd => {
                let names = amd_list(node).into_iter().flat_map(|list| list.items().iter()).filter_map(of_literal);
                names.filter(|it| !matches!(it.specifier.as_str(), "require" | "exports")).collect()
            }
            View::Call { .. } => Vec::new(),
            _ => ModuleRef::of(node).filter(|_| self.esmodule).into_iter().collect(),
        };
        found.retain(|it| !self.ignore.iter().any(|pattern| pattern.is_match(it.specifier.as_str())));
        found
    }
}

fn string_of(literal: Node) -> Option<Name> {
    if let View::String { value } = literal.view()
        && !literal.has(Flags::BACKTICKS)
    {
        Some(value)
    } else {
        None
    }
}

pub fn is_import(statement: Node) -> bool {
    statement.is(Tag::Import) || (statement.is(Tag::ImportEquals) && !statement.has(Flags::EXPORT))
}

/// The string of `require("…")`.
pub fn required(call: Node<'_>) -> Option<Node<'_>> {
    let View::Call { callee, args, .. } = call.plain() else { return None };
    args.only().filter(|&arg| callee.is_name("require") && string_of(arg).is_some())
}

/// The array of `define([…], factory)` or `require([…], callback)`.
pub fn amd_list(call: Node<'_>) -> Option<Node<'_>> {
    let View::Call { callee, args, .. } = call.plain() else { return None };
    args.first().filter(|list| {
        (callee.is_name("require") || callee.is_name("define")) && args.len() == 2 && list.is(Tag::Array)
    })
}

impl<'p> ModuleRef<'p> {
    /// Of a statement, an `import(…)` or a `require(…)`.
    pub fn of(node: Node<'p>) -> Option<ModuleRef<'p>> {
        let literal = match node.plain() {
            _ if node.has(Flags::FROM_DOC) => return None,
            View::Import { source, .. }
            | View::Export { source, .. }
            | View::ExportAll { source, .. }
            | View::ImportEquals { source, .. } => {
                return source.is_some().then_some(ModuleRef { node, specifier: source, literal: None });
            }
            View::ImportCall { source, .. } => source,
            _ => required(node)?,
        };
        Some(ModuleRef { node, specifier: string_of(literal)?, literal: Some(literal) })
    }

    pub fn text(self) -> &'static str {
        self.specifier.as_str()
    }

    /// The string, with its quotes.
    pub fn span(self) -> Span {
        self.literal.map(Node::span).or_else(|| self.node.module_span()).unwrap_or(self.node.span())
    }

    /// `import type` or `export type`.
    pub fn is_marked_type(self) -> bool {
        self.node.has(Flags::TYPE_ONLY)
    }

    /// The same, or with `type` before each of its names.
    pub fn is_type_only(self) -> bool {
        let names = self.node.items();
        self.is_marked_type()
            || (self.literal.is_none() && !names.is_empty() && names.iter().all(|name| name.has(Flags::TYPE_ONLY)))
    }

    pub fn target(self, modules: Modules) -> Option<FileId> {
        self.target_as(self.text(), modules)
    }

    /// What it would lead to with another specifier.
    pub fn target_as(self, specifier: &str, modules: Modules) -> Option<FileId> {
        let style = match self.node.tag() {
            Tag::Call | Tag::ImportEquals => ImportStyle::Require,
            Tag::ImportCall => ImportStyle::Dynamic,
            _ => ImportStyle::Static,
        };
        modules.locate(self.node.source().id(), Name::new(specifier), style)
    }

    /// Gives it another specifier, in the same quotes. `None` if that would need an escape.
    pub fn respell(self, specifier: &str) -> Option<Rewrite> {
        let inside = Span::new(self.span().start + 1, self.span().end - 1);
        let is_plain = !specifier.contains(['"', '\'', '\\', '\n']);
        is_plain.then(|| Rewrite::reword(self.literal.unwrap_or(self.node), [Edit::replace(inside, specifier)]))
    }
}

/// `@scope/name` or `name`, without a path after it.
pub fn package_of(specifier: &str) -> &str {
    let end = specifier.match_indices('/').nth(usize::from(specifier.starts_with('@')));
    end.map_or(specifier, |(end, _)| &specifier[..end])
}

pub fn is_relative(specifier: &str) -> bool {
    matches!(specifier.split('/').next(), Some("." | ".."))
}

/// With `./` before it, unless it starts by going up.
pub fn as_relative(path: &str) -> String {
    if is_relative(path) { path.to_owned() } else { format!("./{path}").trim_end_matches('/').to_owned() }
}
