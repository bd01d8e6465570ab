mod names;
mod ranks;
mod sequence;
mod spacing;

use crate::glob::{Glob, GlobOptions};
use crate::references::required;
use crate::settings::Group;
use jslint_lint::options::OneOrMany;
use jslint_lint::options::switch::Switch;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
Imports that do not stand in the order of their groups, or whose blank lines differ from the options.

Modules run in the order of their imports. So the fix is safe only where it keeps the order of those that may do
something when they load. Node's own modules, types, packages with `"sideEffects": false` and files that only declare do
nothing. Elsewhere it is a suggestion, which `fixes` in the config can make automatic. A comment above an import moves
with it. More than 400 imports in a row get no fix.

## Example

Reported:

```js
import { pad } from "./pad.js";
import path from "node:path";
```

Accepted:

```js
import path from "node:path";
import { pad } from "./pad.js";
```
"#;

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Newlines {
    #[default]
    Ignore,
    Always,
    AlwaysAndInsideGroups,
    Never,
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Islands {
    #[default]
    Never,
    InsideGroups,
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Direction {
    #[default]
    Ignore,
    Asc,
    Desc,
}

#[derive(PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum Unassigned {
    Top,
    #[serde(untagged)]
    AsOthers(bool),
}

#[derive(Clone, Copy, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum Position {
    Before,
    After,
}

#[derive(Default, Deserialize, Serialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct Alphabetize {
    order: Direction,
    /// `asc` puts `import type` first, of two imports of one module.
    order_import_kind: Direction,
    case_insensitive: bool,
}

#[derive(Deserialize, Serialize, JsonSchema)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
struct PathGroup {
    pattern: Glob,
    #[serde(default)]
    pattern_options: GlobOptions,
    group: Group,
    position: Option<Position>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Order {
    /// The groups in their order. A list makes one of several, and those that are left out come last.
    groups: Vec<OneOrMany<Group>>,
    /// Patterns for specifiers, each with the group that it stands in, before or after.
    path_groups: Vec<PathGroup>,
    /// The groups that those patterns do not apply to.
    path_groups_excluded_import_types: Vec<String>,
    /// Whether a path group has blank lines of its own.
    distinct_group: bool,
    /// Whether a blank line stands between groups.
    #[serde(rename = "newlines-between")]
    newlines_between: Newlines,
    /// The same for type imports, under `sortTypesGroup`.
    #[serde(rename = "newlines-between-types")]
    newlines_between_types: Option<Newlines>,
    /// With `inside-groups`, blank lines stand around an import of several lines and nowhere else in a group.
    consolidate_islands: Islands,
    /// Sort the group `type` as the other imports are sorted.
    sort_types_group: bool,
    /// The order within a group.
    alphabetize: Alphabetize,
    /// Sort the names in braces too.
    named: Switch<names::Named>,
    /// Check the imports that have no names too. With `top`, they come before all others.
    warn_on_unassigned_imports: Unassigned,
    /// Let the fix move those.
    force_fix: bool,
}

impl Default for Order {
    fn default() -> Self {
        Order {
            groups: [Group::Builtin, Group::External, Group::Parent, Group::Sibling, Group::Index]
                .map(OneOrMany::One)
                .into(),
            path_groups: Vec::new(),
            path_groups_excluded_import_types: ["builtin", "external", "object"].map(str::to_owned).into(),
            distinct_group: true,
            newlines_between: Newlines::Ignore,
            newlines_between_types: None,
            consolidate_islands: Islands::Never,
            sort_types_group: false,
            alphabetize: Alphabetize::default(),
            named: Switch::Whole(false),
            warn_on_unassigned_imports: Unassigned::AsOthers(false),
            force_fix: false,
        }
    }
}

impl Rule for Order {
    const META: Meta = Meta::untyped("import/order", Peer::Plugin, DOCS).needs(Needs::MODULES).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File, Tag::Namespace, Tag::Import, Tag::Export, Tag::Variable, Tag::Assign];

    fn validate(&self) -> Result<(), String> {
        let all: Vec<_> = self.groups.iter().flat_map(OneOrMany::as_slice).collect();
        let is_repeated = all.iter().enumerate().any(|(position, group)| all[..position].contains(group));
        if is_repeated { Err("`groups` names a group twice".to_owned()) } else { Ok(()) }
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if !matches!(node.tag(), Tag::File | Tag::Namespace) {
            return self.check_names(node, cx);
        }
        let imports = node
            .statements()
            .flat_map(|statement| self.imports_in(statement).into_iter().map(move |import| (import, statement)));
        let entries: Vec<_> = imports.filter_map(|(import, statement)| self.entry(import, statement, cx)).collect();
        self.check_spacing(&entries, cx);
        self.check_sequence(&entries, cx);
        self.check_assigned_names(node, cx);
    }
}

impl Order {
    fn imports_in<'p>(&self, statement: Node<'p>) -> Vec<Node<'p>> {
        let require_in = |declaration: Node<'p>| {
            let mut links = std::iter::successors(declaration.initializer().map(Node::bare), |link| {
                link.accessed_object().or(link.callee()).map(Node::bare)
            });
            links.find(|&link| required(link).is_some())
        };
        match statement.plain() {
            _ if statement.has(Flags::EXPORT) => Vec::new(),
            View::Import { specifiers, .. }
                if specifiers.is_empty() && self.warn_on_unassigned_imports == Unassigned::AsOthers(false) =>
            {
                Vec::new()
            }
            View::Import { .. } | View::ImportEquals { .. } => vec![statement],
            View::Variables { declarations } if statement.parent().is(Tag::File) => {
                declarations.iter().filter_map(require_in).collect()
            }
            _ => Vec::new(),
        }
    }
}
