//! Keys that are in a map because they come from it, or because it was made with them.

use crate::checker::Checker;
use crate::node::Node;
use crate::query::map_proof::{MapLookup, may_change_between};
use crate::query::sameness::same_expression;
use crate::types::Types;
use crate::types::flags::TypeFlags;
use jslint_tree::{Flags, Kind, Name, known};

/// What a sequence that comes from the map holds.
#[derive(Clone, Copy)]
enum Items {
    Keys,
    Entries,
}

fn items_of<'p>(get: MapLookup<'p>, sequence: Node<'p>) -> Option<Items> {
    let sequence = sequence.skip_wrappers();
    if same_expression(sequence, get.map) {
        return Some(Items::Entries);
    }
    let source = match (sequence.kind(), sequence.invocation()) {
        (Kind::Array { .. }, _) if sequence.items().len() == 1 => sequence.items().get(0)?,
        (Kind::Spread { argument }, _) => sequence.at(argument),
        (Kind::Ident { .. }, _) => {
            let value = sequence.local_declaration().filter(|node| node.has(Flags::CONST))?.initializer()?;
            let grows = |used: Node| {
                matches!(used.parent().name().map(Name::as_str), Some("push" | "unshift" | "splice" | "add" | "fill"))
                    || used.parent().has(Flags::TARGET)
            };
            Some(value).filter(|&value| {
                value.span().end < sequence.span().start
                    && !may_change_between(get, value, sequence)
                    && !sequence.uses().any(grows)
            })?
        }
        (_, Some((callee, args))) => match callee.name()?.as_str() {
            "keys" => return same_expression(callee.object()?, get.map).then_some(Items::Keys),
            "from" | "Set" if args.len() == 1 => args.get(0)?,
            "entries" | "sort" | "toSorted" | "reverse" | "toReversed" | "filter" | "slice" | "toArray" => {
                callee.object()?
            }
            _ => return None,
        },
        _ => return None,
    };
    items_of(get, source)
}

/// Whether a loop variable or a parameter takes the key out of each item.
fn takes_key<'p>(get: MapLookup<'p>, declaration: Node<'p>, sequence: Node<'p>) -> bool {
    let holder = declaration.name_node();
    let named = items_of(get, sequence).and_then(|items| match items {
        Items::Keys => holder,
        Items::Entries => holder?.items().get(0)?.name_node(),
    });
    named.is_some_and(|name| same_expression(name, get.key))
}

pub(super) fn is_iterated_key<'p>(get: MapLookup<'p>, assigned: Node<'p>) -> bool {
    let variable = assigned.root_declaration();
    matches!(variable.parent().parent().kind(), Kind::ForOf { right, .. } if takes_key(get, variable, variable.at(right)))
}

/// Whether the function is a callback that is given the map's own keys.
pub(super) fn is_visited_key<'p>(get: MapLookup<'p>, function: Node<'p>) -> bool {
    let Some((callee, args)) = function.parent().invocation() else { return false };
    let Some(receiver) = callee.object() else { return false };
    let (sequence, positions) = match callee.name().map(Name::as_str) {
        Some("forEach") if same_expression(receiver, get.map) => {
            return function
                .params()
                .get(1)
                .and_then(Node::name_node)
                .is_some_and(|name| same_expression(name, get.key));
        }
        Some("from") => (args.get(0).unwrap_or(receiver), 0..1),
        Some("sort" | "toSorted") => (receiver, 0..2),
        // With no first value, the running result starts as an item.
        Some("reduce" | "reduceRight") => (receiver, usize::from(args.len() > 1)..2),
        Some(
            "forEach" | "map" | "flatMap" | "filter" | "find" | "findIndex" | "findLast" | "findLastIndex" | "some"
            | "every",
        ) => (receiver, 0..1),
        _ => return false,
    };
    positions.filter_map(|at| function.params().get(at)).any(|param| takes_key(get, param, sequence))
}

/// `Object.freeze(value)` is `value`.
fn unfrozen(value: Node<'_>) -> Node<'_> {
    let value = value.skip_wrappers();
    value
        .invocation()
        .filter(|(callee, _)| callee.is_member_of_global(known::OBJECT, "freeze"))
        .and_then(|(_, args)| args.get(0))
        .map_or(value, unfrozen)
}

fn only_reads(map: Node) -> bool {
    let user = map.parent();
    let is_built_in = |callee: Node| {
        let root = callee.object().unwrap_or(callee);
        matches!(root.text(), "Array" | "Object" | "Map" | "Set" | "console" | "structuredClone")
            && root.local_symbol().is_none()
    };
    match user.kind() {
        Kind::Spread { .. } | Kind::ForOf { .. } | Kind::TypeQuery { .. } | Kind::ExportSpecifier { .. } => true,
        Kind::Member { name, .. } => name != known::DELETE && name != known::CLEAR,
        _ => user.callee().is_some_and(is_built_in),
    }
}

impl<'p> Checker<'p> {
    /// Whether the map is a constant that starts with the key, and that nothing shrinks or gets hold of.
    pub(super) fn is_listed_for_good(&self, get: MapLookup<'p>) -> bool {
        let made = get
            .map
            .local_declaration()
            .filter(|declaration| declaration.has(Flags::CONST))
            .and_then(Node::initializer)
            .map(unfrozen);
        let Some(entries) =
            made.filter(|made| matches!(made.kind(), Kind::New { .. })).and_then(|made| made.invocation()?.1.get(0))
        else {
            return false;
        };
        let keys = entries.skip_wrappers().items().iter().filter_map(|entry| entry.skip_wrappers().items().get(0));
        let listed =
            self.union(&keys.map(|key| self.type_of(key)).filter(|ty| ty.is(TypeFlags::UNIT)).collect::<Types>());
        self.constrained_type_of(get.key).every(|key| listed.has_member(key)) && get.map.uses().all(only_reads)
    }
}
