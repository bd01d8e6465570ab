use crate::exported::{default_specifier, specifiers};
use crate::inert::loads_nothing;
use crate::lines::{whole_lines, with_comments};
use crate::references::{ModuleRef, is_relative};
use jslint_lint::modules::FileId;
use jslint_lint::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

const DOCS: &str = r#"
Two imports of one module, however they spell its path.

`import type`, and `import * as`, may stand beside another import.

## Example

Reported:

```js
import { join } from "node:path";
import { resolve } from "node:path";
```

Accepted:

```js
import { join, resolve } from "node:path";
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoDuplicates {
    /// `./a?raw` and `./a?url` are two modules.
    consider_query_string: bool,
    /// Check `export { … } from` too.
    consider_reexports: bool,
    /// Merge an `import type` into the other import, with `type` before each name.
    #[serde(rename = "prefer-inline")]
    prefer_inline: bool,
    /// Lists of specifiers that count as different modules although they lead to one file.
    whitelist: Vec<Vec<String>>,
}

/// Imports of different forms cannot be merged.
#[derive(PartialEq, Eq, Hash)]
enum Shape {
    Values,
    Whole { is_type: bool },
    DefaultType,
    NamedTypes,
    Export { is_type: bool },
}

impl Rule for NoDuplicates {
    const META: Meta =
        Meta::untyped("import/no-duplicates", Peer::Plugin, DOCS).needs(Needs::MODULES).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File, Tag::Namespace];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let mut groups = FxHashMap::<_, Vec<ModuleRef>>::default();
        let is_checked = |it: &Node| it.is(Tag::Import) || (self.consider_reexports && it.is(Tag::Export));
        for import in node.statements().filter(is_checked).filter_map(ModuleRef::of) {
            groups.entry((self.module_of(import, cx), self.shape_of(import))).or_default().push(import);
        }
        for group in groups.values().filter(|group| group.len() > 1) {
            for (position, import) in group.iter().enumerate() {
                let report = cx.report(import.span(), format!("`{}` is imported more than once.", import.text()));
                if position == 0 {
                    // A value import that moves up to a type import loads its module earlier.
                    let moves_load = import.is_type_only()
                        && !group
                            .iter()
                            .all(|other| other.is_marked_type() == import.is_marked_type() && other.is_type_only());
                    report.fix("Merge the imports", || {
                        (Safety::Safe.only_if(!moves_load || loads_nothing(*import, cx.modules())), merge(group, cx))
                    });
                }
            }
        }
    }
}

fn query_of(import: ModuleRef) -> &'static str {
    import.text().split_once('?').map_or("", |(_, query)| query)
}

impl NoDuplicates {
    /// The file, and what else tells modules apart.
    fn module_of(&self, import: ModuleRef, cx: &Context) -> (Option<FileId>, &'static str) {
        // Several paths into a package may share one declaration file, and not their code.
        let is_only_types =
            |file: &FileId| !is_relative(import.text()) && cx.modules().path(*file).to_string_lossy().contains(".d.");
        match import.target(cx.modules()).filter(|file| !is_only_types(file)) {
            Some(file) if !self.whitelist.iter().flatten().any(|listed| listed == import.text()) => {
                (Some(file), if self.consider_query_string { query_of(import) } else { "" })
            }
            _ => (None, import.text()),
        }
    }

    fn shape_of(&self, import: ModuleRef) -> Shape {
        let node = import.node;
        match () {
            _ if specifiers(node).any(|(_, name)| name == known::STAR) => {
                Shape::Whole { is_type: import.is_marked_type() }
            }
            _ if node.is(Tag::Export) => Shape::Export { is_type: import.is_marked_type() },
            _ if import.is_marked_type() && default_specifier(node).is_some() => Shape::DefaultType,
            _ if self.prefer_inline => Shape::Values,
            _ if import.is_marked_type() || node.items().iter().any(|name| name.has(Flags::TYPE_ONLY)) => {
                Shape::NamedTypes
            }
            _ => Shape::Values,
        }
    }
}

/// `None` where a comment, a query or a form of import would be lost.
fn merge(group: &[ModuleRef], cx: &Context) -> Option<Rewrite> {
    let (first, rest) = group.split_first()?;
    let after_module =
        |import: &ModuleRef| cx.text(Span::new(import.span().end, import.node.span().end)).trim_end_matches(';');
    let is_plain = |import: &ModuleRef| {
        !specifiers(import.node).any(|(_, name)| name == known::STAR) && !import.node.has(Flags::PHASED)
            && (query_of(*import), after_module(import)) == (query_of(*first), after_module(first))
            // Two paths into a package may share their types and not their code.
            && (import.text() == first.text() || import.text().starts_with('.'))
    };
    let mut defaults: Vec<_> =
        group.iter().filter_map(|import| default_specifier(import.node)).map(Node::text).collect();
    defaults.dedup();
    let has_comment = rest.iter().any(|import| cx.source.has_comment_in(whole_lines(import.node)))
        || cx.source.has_comment_in(with_comments(first.node));
    if !group.iter().all(is_plain) || defaults.len() > 1 || has_comment {
        return None;
    }
    let is_type = group.iter().all(|import| import.is_marked_type());
    let (mut names, mut seen) = (Vec::new(), FxHashSet::default());
    for (import, name) in group.iter().flat_map(|import| import.node.items().iter().map(move |name| (import, name))) {
        let text = format!("{}{}", if import.is_marked_type() && !is_type { "type " } else { "" }, name.text());
        if (name.has(Flags::BRACED) || name.is(Tag::ExportSpecifier)) && seen.insert(text.clone()) {
            names.push(text);
        }
    }
    let braces = (!names.is_empty()).then(|| in_braces(&names, first.node, cx));
    let clause: Vec<_> = defaults.into_iter().map(str::to_owned).chain(braces).collect();
    let from = if clause.is_empty() {
        String::new()
    } else {
        format!("{}{} from ", if is_type { "type " } else { "" }, clause.join(", "))
    };
    let head = Edit::replace(Span::new(first.node.first_token().span.end, first.span().start), format!(" {from}"));
    let removals = rest.iter().map(|import| Rewrite::remove(import.node, [Edit::delete(whole_lines(import.node))]));
    Some(removals.fold(Rewrite::rebuild(first.node, [], [head]), Rewrite::and))
}

/// On one line or on one each, as the import has them.
fn in_braces(names: &[String], import: Node, cx: &Context) -> String {
    let start = import.span().start;
    let Some(last) = import.items().last().filter(|_| cx.source.has_line_break_in(import)) else {
        return format!("{{ {} }}", names.join(", "));
    };
    let (outer, comma) = (
        format!("{}{}", cx.source.line_end(start), cx.source.indentation(start)),
        if last.token_after().is(",") { "," } else { "" },
    );
    let inner = format!("{outer}{}", cx.source.indent_unit());
    format!("{{{inner}{}{comma}{outer}}}", names.join(&format!(",{inner}")))
}
