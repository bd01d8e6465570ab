//! The graph of imports, and the groups of files in it that all lead to each other.

use crate::exported::specifiers;
use crate::references::ModuleRef;
use crate::surface::{Export, Lookup, look_up};
use jslint_lint::modules::{FileId, Modules};
use jslint_lint::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::VecDeque;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// Which imports are edges.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Edges {
    pub has_type_imports: bool,
    pub has_dynamic_imports: bool,
    /// Whether an import that names only types is a type import, even without the word `type`.
    pub looks_at_names: bool,
}

#[derive(Clone, Copy)]
pub struct Graph<'a, 'p> {
    pub modules: Modules<'a, 'p>,
    pub edges: Edges,
}

/// For each file, one file that stands for its group.
#[derive(Default)]
struct Groups(Mutex<FxHashMap<(Edges, FileId), FileId>>);

impl Groups {
    fn lock(&self) -> MutexGuard<'_, FxHashMap<(Edges, FileId), FileId>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// A file that the search has entered and not yet left.
struct Visit {
    targets: Arc<[FileId]>,
    next: usize,
    /// Its position among the open files, and the lowest that it leads to.
    position: usize,
    lowest: usize,
}

impl Graph<'_, '_> {
    /// No package imports the project, so those are left out.
    pub fn target_of(self, reference: ModuleRef) -> Option<FileId> {
        let is_left_out = (reference.is_type_only() && !self.edges.has_type_imports)
            || (reference.node.is(Tag::ImportCall) && !self.edges.has_dynamic_imports);
        let file =
            (!is_left_out).then(|| reference.target(self.modules))?.filter(|&file| !self.modules.is_installed(file))?;
        let is_type = |(specifier, name): (Node, Name)| {
            specifier.has(Flags::TYPE_ONLY) || matches!(look_up(file, name, self.modules), Lookup::Found(Export::Type))
        };
        let names_only_types =
            || specifiers(reference.node).next().is_some() && specifiers(reference.node).all(is_type);
        (!self.edges.looks_at_names || self.edges.has_type_imports || !names_only_types()).then_some(file)
    }

    fn targets(self, file: FileId) -> Arc<[FileId]> {
        self.modules.once((file, self.edges), || {
            let nodes = self.modules.source(file).into_iter().flat_map(Source::nodes);
            let imports =
                nodes.filter(|node| matches!(node.tag(), Tag::Import | Tag::Export | Tag::ExportAll | Tag::ImportCall));
            imports.filter_map(|node| self.target_of(ModuleRef::of(node)?)).collect()
        })
    }

    /// Tarjan's search, which stops at the groups that are known. A group is entered whole or not at all, so where two
    /// threads work on one, the later one's answer is dropped.
    pub fn group_of(self, start: FileId) -> FileId {
        let groups = self.modules.shared::<Groups>();
        let known = |file| groups.lock().get(&(self.edges, file)).copied();
        let (mut open, mut positions, mut visits) = (Vec::new(), FxHashMap::default(), Vec::<Visit>::new());
        let mut entered = known(start).is_none().then_some(start);
        loop {
            if let Some(file) = entered.take() {
                positions.insert(file, open.len());
                visits.push(Visit { targets: self.targets(file), next: 0, position: open.len(), lowest: open.len() });
                open.push(file);
            }
            let Some(visit) = visits.last_mut() else { return known(start).unwrap_or(start) };
            if let Some(&target) = visit.targets.get(visit.next) {
                visit.next += 1;
                match positions.get(&target) {
                    _ if known(target).is_some() => {}
                    Some(&position) => visit.lowest = visit.lowest.min(position),
                    None => entered = Some(target),
                }
                continue;
            }
            let (position, lowest) = (visit.position, visit.lowest);
            visits.pop();
            if lowest == position {
                let (first, mut all) = (open[position], groups.lock());
                open.drain(position..).for_each(|file| _ = all.entry((self.edges, file)).or_insert(first));
            } else if let Some(outer) = visits.last_mut() {
                outer.lowest = outer.lowest.min(lowest);
            }
        }
    }
}

/// Looks for ways back to one file. As in the plugin, a file that one search has been through is left out of the later
/// ones, so that of several imports which join the same cycle only the first is reported.
pub struct WaysBack<'a, 'p> {
    pub graph: Graph<'a, 'p>,
    pub home: FileId,
    pub max_depth: usize,
    /// Past this many files, it gives up.
    pub max_files: usize,
    pub searched: FxHashSet<FileId>,
}

impl WaysBack<'_, '_> {
    pub fn has_given_up(&self) -> bool {
        self.searched.len() >= self.max_files
    }

    /// The files on the shortest way, without `home`.
    pub fn from(&mut self, start: FileId, is_open: impl Fn(FileId) -> bool) -> Option<Vec<FileId>> {
        let (graph, mut waiting, mut before) = (self.graph, VecDeque::from([(start, None, 1)]), FxHashMap::default());
        // Within one group, no way back leads through another.
        let group = Some(graph.group_of(self.home)).filter(|&group| group == graph.group_of(start));
        while let Some((file, earlier, depth)) = waiting.pop_front().filter(|_| !self.has_given_up()) {
            if !self.searched.insert(file) {
                continue;
            }
            before.insert(file, earlier);
            let targets = graph.targets(file);
            if targets.contains(&self.home) {
                let mut way: Vec<_> = std::iter::successors(Some(file), |later| before[later]).collect();
                way.reverse();
                return Some(way);
            }
            let leads_on =
                |&target: &FileId| is_open(target) && group.is_none_or(|group| graph.group_of(target) == group);
            let onward = targets.iter().copied().filter(|_| depth < self.max_depth).filter(leads_on);
            waiting.extend(onward.map(|target| (target, Some(file), depth + 1)));
        }
        None
    }
}
