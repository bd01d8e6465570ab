//! The option `named`: the order of the names in one import or export.

use super::Order;
use super::ranks::{Entry, Rank};
use crate::references::required;
use jslint_lint::options::switch::Switch;
use jslint_lint::prelude::*;

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Types {
    #[default]
    Mixed,
    #[serde(rename = "types-first")]
    First,
    #[serde(rename = "types-last")]
    Last,
}

#[derive(Default, Deserialize, Serialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Named {
    /// What holds for the four that follow, where they are not given.
    enabled: bool,
    import: Option<bool>,
    export: Option<bool>,
    require: Option<bool>,
    cjs_exports: Option<bool>,
    /// Where the names with `type` go.
    types: Types,
}

fn is_exports_object(node: Node) -> bool {
    let root = if node.is_member_of("module", "exports") {
        node.accessed_object()
    } else {
        Some(node).filter(|it| it.is_name("exports"))
    };
    root.is_some_and(|root| {
        !root.is_local() || root.local_declaration().is_none_or(|it| !it.is(Tag::Variable) && !it.is(Tag::Param))
    })
}

impl Order {
    fn sorts_names(&self, of: fn(&Named) -> Option<bool>) -> bool {
        match &self.named {
            Switch::Whole(is_on) => *is_on,
            Switch::Detailed(named) => of(named).unwrap_or(named.enabled),
        }
    }

    fn name_entry<'p>(&self, node: Node<'p>, name: String) -> Entry<'p> {
        let is_type = node.has(Flags::TYPE_ONLY);
        let is_later = match &self.named {
            Switch::Detailed(named) if named.types != Types::Mixed => is_type == (named.types == Types::Last),
            _ => false,
        };
        Entry { node, statement: node, name, is_type, rank: Rank::of_group(is_later.into()) }
    }

    pub(super) fn check_names<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let list = match node.plain() {
            View::Import { .. } if self.sorts_names(|named| named.import) => node,
            View::Export { .. } if self.sorts_names(|named| named.export) => node,
            View::Variable { target, init: Some(init), .. }
                if required(init).is_some() && self.sorts_names(|named| named.require) =>
            {
                target
            }
            View::Assign { target, value, .. }
                if is_exports_object(target) && self.sorts_names(|named| named.cjs_exports) =>
            {
                value
            }
            _ => return,
        };
        let items = list.items().iter().filter(|item| !item.is(Tag::ImportSpecifier) || item.has(Flags::BRACED));
        let entries: Option<Vec<_>> = items.map(|item| Some(self.name_entry(item, name_of(item)?))).collect();
        let Some(entries) =
            entries.filter(|_| matches!(list.tag(), Tag::Import | Tag::Export | Tag::ObjectPattern | Tag::Object))
        else {
            return;
        };
        for misplaced in self.misplaced(&entries) {
            // The order of an object's keys can be seen, and so can that in which they are read.
            let safety = Safety::Safe.only_if(list == node);
            cx.report(misplaced.entry.node, misplaced.message())
                .fix("Sort the names", || (safety, self.sort_names(&entries, cx)));
        }
    }

    /// The statements `exports.name = …` of one block.
    pub(super) fn check_assigned_names<'p>(&self, block: Node<'p>, cx: &Context<'p>) {
        let entry = |statement: Node<'p>| {
            let View::Statement { expression, .. } = statement.plain() else { return None };
            let View::Assign { target, .. } = expression.plain() else { return None };
            let links = std::iter::successors(Some(target), |link| link.accessed_object());
            let mut names: Vec<_> = links
                .clone()
                .take_while(|&link| !is_exports_object(link))
                .map(|link| link.static_name().filter(|_| link.is(Tag::Member)))
                .collect::<Option<_>>()?;
            names.reverse();
            (links.into_iter().any(is_exports_object) && !names.is_empty())
                .then(|| Entry { statement, ..self.name_entry(expression, names.join(".")) })
        };
        if self.sorts_names(|named| named.cjs_exports) {
            let entries: Vec<_> = block.statements().filter_map(entry).collect();
            self.misplaced(&entries)
                .iter()
                .for_each(|misplaced| drop(cx.report(misplaced.entry.node, misplaced.message())));
        }
    }

    /// `None` where a comment would come to stand beside another name.
    fn sort_names<'p>(&self, entries: &[Entry<'p>], cx: &Context<'p>) -> Option<Rewrite> {
        let mut sorted: Vec<_> = entries.iter().collect();
        sorted.sort_by(|a, b| self.compare(a, b));
        let moves = entries.iter().zip(sorted).map(|(old, new)| {
            Rewrite::rebuild(old.node, [new.node], [Edit::replace(old.node.span(), new.node.text())])
        });
        moves
            .reduce(Rewrite::and)
            .filter(|_| entries.first().is_some_and(|first| !cx.source.has_comment_in(first.node.parent())))
    }
}

/// `outer`, or `outer:local` where the two differ. `None` for a member that is more than names.
fn name_of(item: Node) -> Option<String> {
    let (first, second) = match item.plain() {
        _ if item.has_computed_key() => return None,
        View::ImportSpecifier { imported, local } => (imported, local.name()?),
        View::ExportSpecifier { local, exported } => (local.name()?, exported),
        View::Element { key, target, init: None } if target.is(Tag::Binding) && !item.has(Flags::REST) => {
            (key.unwrap_or(target).name()?, target.name()?)
        }
        View::Property { key, value: Some(value), .. } if value.is(Tag::Ident) => (key.name()?, value.name()?),
        _ => return None,
    };
    Some(if first == second { first.to_string() } else { format!("{first}:{second}") })
}
