//! The things that can be narrowed: a name or `this`, and paths of members from them.

use crate::checker::Checker;
use crate::node::Node;
use crate::types::Data;
use jslint_summary::SymbolFlags;
use jslint_tree::{BinaryOp, Flags, Kind, Name, NodeId, SymbolId, known};
use smallvec::{SmallVec, smallvec};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Step {
    /// First in every path: a name with what the file declares for it, or `this`.
    Root(Name, SymbolId),
    /// A pattern whose elements narrow each other. It is a root too.
    Pattern(NodeId),
    Member(Name),
    /// `[key]`, where the key is a variable that never changes.
    Keyed(SymbolId),
}

pub(crate) type Reference = SmallVec<[Step; 4]>;

/// Longer paths are not narrowed.
const MAX_STEPS: usize = 32;
pub(crate) const THIS: Step = Step::Root(known::THIS, SymbolId::NONE);

/// Skips what does not change which value an expression is.
pub(crate) fn unwrapped(mut node: Node<'_>) -> Node<'_> {
    loop {
        node = node.at(match node.kind() {
            Kind::Paren { inner } | Kind::NonNull { expression: inner } | Kind::Satisfies { expression: inner, .. } => {
                inner
            }
            Kind::Cast { expression, .. } if node.has(Flags::FROM_DOC) => expression,
            Kind::Assign { target, .. } => target,
            Kind::Binary { op: BinaryOp::Comma, right, .. } => right,
            _ => return node,
        });
    }
}

fn root_step(node: Node) -> Option<Step> {
    match node.kind() {
        Kind::Ident { name, symbol, .. } | Kind::Binding { name, symbol } => Some(Step::Root(name, symbol)),
        Kind::This { .. } => Some(THIS),
        Kind::ImportMeta => Some(Step::Root(known::IMPORT_META, SymbolId::NONE)),
        Kind::Variable { target, .. } | Kind::Element { target, .. } => root_step(node.at(target)),
        _ => None,
    }
}

/// Whether a variable has one value for all its life.
pub(crate) fn never_changes(symbol: &jslint_summary::Symbol) -> bool {
    symbol.flags.contains(SymbolFlags::CONST)
        || (symbol.flags.contains(SymbolFlags::VARIABLE)
            && !symbol.flags.contains(SymbolFlags::HOISTED)
            && !symbol.is_assigned())
}

impl<'p> Checker<'p> {
    pub(crate) fn reference_of(&self, node: Node<'p>) -> Option<Reference> {
        let node = unwrapped(node);
        let Some(object) = node.object() else { return Some(smallvec![root_step(node)?]) };
        let mut path = self.reference_of(object).filter(|path| path.len() < MAX_STEPS)?;
        path.push(self.last_step(node)?);
        Some(path)
    }

    /// The compiler's `getAccessedPropertyName`.
    pub(crate) fn last_step(&self, access: Node<'p>) -> Option<Step> {
        let index = match access.kind() {
            Kind::Member { name, .. } => return Some(Step::Member(name)),
            Kind::Index { index, .. } => access.at(index),
            _ => return None,
        };
        // `page[Field.Title]` names a member if `Field` is an enum or a namespace, and not if it is an object.
        let is_qualified =
            || index.is_entity_name() && index.object().is_none_or(|owner| self.is_namespace_or_symbol_class(owner));
        let is_simple = is_qualified() || self.literal(index.kind()).is_some();
        let variable = || match index.kind() {
            Kind::Ident { symbol, .. } if index.local_symbol().is_some_and(never_changes) => Some(Step::Keyed(symbol)),
            _ => None,
        };
        // A key that is assigned in a loop would need that loop's flow, which may be the very question.
        let is_steady =
            index.local_symbol().is_none_or(|symbol| !symbol.is_assigned() || self.flow.open_loops.is_empty());
        (is_simple && is_steady).then(|| self.accessed_name(access)).flatten().map(Step::Member).or_else(variable)
    }

    fn is_namespace_or_symbol_class(&self, owner: Node<'p>) -> bool {
        owner.is_global(known::SYMBOL)
            || matches!(self.check(owner).data, Data::Declared { symbol, .. } if symbol.is(SymbolFlags::NAMESPACE | SymbolFlags::CLASS))
    }

    /// The compiler's `isMatchingReference`.
    pub(crate) fn is_reference(&self, path: &[Step], node: Node<'p>) -> bool {
        let node = unwrapped(node);
        match (path, node.object()) {
            ([root], None) => root_step(node) == Some(*root),
            ([before @ .., last], Some(object)) if !before.is_empty() => match node.kind() {
                Kind::Member { name, .. } => *last == Step::Member(name) && self.is_reference(before, object),
                _ => self.is_reference(before, object) && self.last_step(node) == Some(*last),
            },
            _ => false,
        }
    }

    /// Whether the node is `a` or `a.b`, for the path `a.b.c`.
    pub(crate) fn is_prefix(&self, path: &[Step], node: Node<'p>) -> bool {
        (1..path.len()).any(|length| self.is_reference(&path[..length], node))
    }

    /// Whether the path comes before a link of the optional chain that ends in the node.
    /// The compiler's `optionalChainContainsReference`.
    pub(crate) fn is_in_chain(&self, path: &[Step], mut node: Node<'p>) -> bool {
        while node.has(Flags::IN_CHAIN) {
            let Some(before) = node.object().or(node.callee()) else { break };
            if self.is_reference(path, before) {
                return true;
            }
            node = before;
        }
        false
    }
}
