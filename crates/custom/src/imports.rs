//! The imports that a fix needs.

use jslint_lint::{Context, Edit, Rewrite};
use jslint_model::Node;
use jslint_model::inside::Inside;
use jslint_tree::{Flags, Kind, Name};
use std::path::Path;

pub(crate) struct NeededImport {
    pub name: Name,
    pub module: String,
}

impl NeededImport {
    /// The rewrite with this import, unless the file has it. `None` if the name means something else there.
    pub fn added_to(&self, rewrite: Rewrite, config_folder: &Path, cx: &Context) -> Option<Rewrite> {
        let (root, specifier) =
            (Node::root(cx.source.root().file()), self.specifier(config_folder, &cx.source.root().file().path)?);
        let by_name = cx.index(|node| match node.kind() {
            Kind::Binding { name, .. } => Some(name),
            _ => None,
        });
        if let Some(bindings) = by_name.get(&self.name) {
            return bindings.iter().all(|&id| self.is_declared_by(root.at(id).parent(), &specifier)).then_some(rewrite);
        }
        let statements = || root.items().iter().filter(|statement| !statement.has(Flags::FROM_DOC));
        let line = format!("import {{ {} }} from {};", self.name, cx.source.quoted(&specifier));
        let last_import = statements().rfind(|statement| matches!(statement.kind(), Kind::Import { .. }));
        // An import would make a module of a script.
        if last_import.is_none() && (!cx.source.root().file().is_module || cx.source.root().file().is_commonjs) {
            return None;
        }
        let edit = match last_import.or_else(|| statements().take_while(|&it| is_directive(it)).last()) {
            Some(last) => Edit::insert(last.span().end, format!("{}{line}", cx.source.line_end(last.span().end))),
            None => {
                let (first, docs) = (statements().next()?.span().start, &cx.source.root().file().docs);
                let own_doc = docs.iter().map(|doc| doc.span).rfind(|doc| doc.end <= first);
                let start = cx.source.line_start(own_doc.map_or(first, |doc| doc.start));
                Edit::insert(start, format!("{line}{}", cx.source.line_end(start)))
            }
        };
        Some(rewrite.and(Rewrite::extend(root, [edit])))
    }

    /// A path is respelt to start at the file. `None` in the very module that it names.
    fn specifier(&self, config_folder: &Path, file: &Path) -> Option<String> {
        if !self.module.starts_with('.') {
            return Some(self.module.clone());
        }
        let target = jslint_project::join(config_folder, &self.module);
        let path = jslint_project::relative(file.parent()?, &target);
        (target.with_extension("") != file.with_extension(""))
            .then(|| if path.starts_with("../") { path } else { format!("./{path}") })
    }

    fn is_declared_by(&self, declaration: Node, specifier: &str) -> bool {
        matches!(declaration.kind(), Kind::ImportSpecifier { imported, .. } if imported == self.name)
            && matches!(declaration.parent().kind(), Kind::Import { source, .. } if source.as_str() == specifier)
            && !declaration.is_in_type()
    }
}

/// `"use client"` has to stay first.
fn is_directive(statement: Node) -> bool {
    matches!(statement.kind(), Kind::Directive { .. })
}
