//! A stretch of a file's nodes, sorted so that each rule meets only those that it asks for.

use jslint_model::Node;
use jslint_model::inside::Inside;
use jslint_project::File;
use jslint_syntax::Source;
use jslint_tree::{Kind, Name, NameSet, NodeId, Tag};
use std::ops::Range;

/// Enough to keep a rule's code in the processor's cache while it runs, and few enough to keep the nodes there too.
pub(crate) const NODES_PER_BATCH: usize = 4096;

/// The nodes of one kind.
struct Group {
    nodes: Vec<NodeId>,
    /// Those with no name, or one that some rule wants. They are listed once a rule asks by name.
    named: Vec<(NodeId, Option<Name>)>,
    has_listed_names: bool,
}

impl Group {
    const EMPTY: Group = Group { nodes: Vec::new(), named: Vec::new(), has_listed_names: false };
}

pub(crate) struct Batch {
    groups: [Group; Tag::COUNT],
    chosen: Vec<NodeId>,
}

impl Batch {
    pub(crate) const fn new() -> Batch {
        Batch { groups: [Group::EMPTY; Tag::COUNT], chosen: Vec::new() }
    }

    pub(crate) fn fill(&mut self, file: &File, positions: Range<usize>) {
        for group in &mut self.groups {
            group.nodes.clear();
            group.named.clear();
            group.has_listed_names = false;
        }
        for id in positions.map(|position| NodeId(position as u32)).filter(|&id| file.is_in_tree(id)) {
            self.groups[file.tree.kind(id).tag() as usize].nodes.push(id);
        }
    }

    pub(crate) fn nodes(&self, tag: Tag) -> &[NodeId] {
        &self.groups[tag as usize].nodes
    }

    /// Like `nodes`, without those that go by a name that is not `wanted`. `of_all_rules` holds what any rule wants.
    pub(crate) fn nodes_named(
        &mut self,
        source: Source,
        tag: Tag,
        wanted: &[Name],
        of_all_rules: &NameSet,
    ) -> &[NodeId] {
        let Group { nodes, named, has_listed_names } = &mut self.groups[tag as usize];
        if !std::mem::replace(has_listed_names, true) {
            let all = nodes.iter().map(|&id| (id, name_of(source.node(id))));
            named.extend(all.filter(|(_, name)| name.is_none_or(|name| of_all_rules.contains(name))));
        }
        let kept = named.iter().filter(|(_, name)| name.is_none_or(|name| wanted.contains(&name)));
        self.chosen.clear();
        self.chosen.extend(kept.map(|&(id, _)| id));
        &self.chosen
    }
}

/// The last word of a name, a member, a callee or a type.
fn name_of(node: Node) -> Option<Name> {
    let named = match node.kind() {
        Kind::Call { callee, .. } | Kind::New { callee, .. } => node.at(callee).bare(),
        Kind::TypeRef { name, .. } => node.at(name),
        _ => node,
    };
    match named.kind() {
        Kind::Ident { name, .. } | Kind::Member { name, .. } => Some(name),
        _ => None,
    }
}
