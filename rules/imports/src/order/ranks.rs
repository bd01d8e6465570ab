//! The place that the options give each import.

use super::{Direction, Order, Position, Unassigned};
use crate::references::ModuleRef;
use crate::settings::{Group, Settings};
use jslint_lint::prelude::*;
use std::cmp::Ordering;

/// Ranks compare part by part.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rank {
    /// Each `require` comes after each `import`.
    is_require: bool,
    group: usize,
    /// Under `sortTypesGroup`, the group that a type import would have had.
    inner_group: usize,
    /// Where a path group stands before or after its group.
    offset: isize,
}

impl Rank {
    pub fn of_group(group: usize) -> Rank {
        Rank { group, ..Rank::default() }
    }

    /// Whether it starts a later group, whatever the path groups in them.
    pub fn is_past_group_of(self, earlier: Rank) -> bool {
        (self.is_require, self.group) > (earlier.is_require, earlier.group)
    }
}

/// An import, or a name in one.
#[derive(Clone)]
pub struct Entry<'p> {
    /// Where a finding goes.
    pub node: Node<'p>,
    /// What a fix moves.
    pub statement: Node<'p>,
    pub name: String,
    pub is_type: bool,
    pub rank: Rank,
}

impl Order {
    fn position_of(&self, group: Group) -> Option<usize> {
        self.groups.iter().position(|listed| listed.as_slice().contains(&group))
    }

    pub(super) fn sorts_types(&self) -> bool {
        self.sort_types_group && self.position_of(Group::Type).is_some()
    }

    /// `node` is an import, an `import a = …` or a `require(…)`.
    pub(super) fn entry<'p>(&self, node: Node<'p>, statement: Node<'p>, cx: &Context<'p>) -> Option<Entry<'p>> {
        let (reference, is_type) = (ModuleRef::of(node), node.has(Flags::TYPE_ONLY));
        let types = self.position_of(Group::Type).filter(|_| is_type);
        let group = match reference {
            None => Some(Group::Object),
            Some(_) if types.is_some() && !self.sort_types_group => Some(Group::Type),
            Some(reference) => Settings::of(cx).group_of(reference, cx.modules()),
        };
        let name = reference.map_or("", ModuleRef::text);
        let is_excluded =
            |group: Group| self.path_groups_excluded_import_types.iter().any(|word| serde_json::json!(group) == *word);
        let may_have_path_group = ![group, is_type.then_some(Group::Type)].into_iter().flatten().any(is_excluded);
        let (group, offset) =
            may_have_path_group.then(|| self.path_group_of(name)).flatten().or(group.map(|group| (group, 0)))?;
        let (position, is_require) = (self.position_of(group).unwrap_or(self.groups.len()), node.is(Tag::Call));
        let rank = match types.filter(|_| self.sort_types_group) {
            Some(types) => Rank { is_require, group: types, inner_group: position, offset },
            None => Rank { is_require, group: position, inner_group: 0, offset },
        };
        let is_at_top =
            self.warn_on_unassigned_imports == Unassigned::Top && node.is(Tag::Import) && node.items().is_empty();
        let rank = if is_at_top { Rank { offset: isize::MIN, ..Rank::default() } } else { rank };
        Some(Entry { node, statement, name: name.to_owned(), is_type, rank })
    }

    fn path_group_of(&self, specifier: &str) -> Option<(Group, isize)> {
        let position =
            self.path_groups.iter().position(|it| it.pattern.is_match_with(specifier, &it.pattern_options))?;
        let offset = match self.path_groups[position].position {
            Some(Position::Before) => position as isize - self.path_groups.len() as isize,
            Some(Position::After) => position as isize + 1,
            None => 0,
        };
        Some((self.path_groups[position].group, offset))
    }

    pub(super) fn compare(&self, a: &Entry, b: &Entry) -> Ordering {
        let alphabetize = &self.alphabetize;
        let by_name = || match alphabetize.case_insensitive {
            true => compare_paths(&a.name.to_lowercase(), &b.name.to_lowercase()),
            false => compare_paths(&a.name, &b.name),
        };
        // An `import` and a `require` of one module sort as one.
        if alphabetize.order != Direction::Ignore && a.rank.is_require != b.rank.is_require && a.name == b.name {
            return Ordering::Equal;
        }
        let by_kind = || alphabetize.order_import_kind.apply(b.is_type.cmp(&a.is_type));
        a.rank.cmp(&b.rank).then_with(|| match alphabetize.order {
            Direction::Ignore => Ordering::Equal,
            direction => direction.apply(by_name()).then_with(by_kind),
        })
    }
}

impl Direction {
    fn apply(self, ascending: Ordering) -> Ordering {
        match self {
            Direction::Ignore => Ordering::Equal,
            Direction::Asc => ascending,
            Direction::Desc => ascending.reverse(),
        }
    }
}

/// Part by part, so that `a/b` comes before `a-b`.
fn compare_paths(a: &str, b: &str) -> Ordering {
    a.split('/').cmp(b.split('/'))
}
