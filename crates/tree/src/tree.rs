use crate::{Children, Flags, Kind};
use rustc_hash::FxHashMap;

/// A range of bytes in a file's text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub const fn new(start: u32, end: u32) -> Span {
        Span { start, end }
    }

    pub const fn at(offset: u32) -> Span {
        Span::new(offset, offset)
    }

    /// From the start of this span to the end of a later one.
    pub fn through(self, last: impl Into<Span>) -> Span {
        Span::new(self.start, last.into().end)
    }

    /// The gap between this span and a later one.
    pub fn until(self, next: impl Into<Span>) -> Span {
        Span::new(self.end, next.into().start)
    }

    pub fn is_empty(self) -> bool {
        self.start >= self.end
    }

    pub fn contains(self, inner: Span) -> bool {
        self.start <= inner.start && inner.end <= self.end
    }

    /// The text under the span; empty if the span does not fit it.
    pub fn text(self, source: &str) -> &str {
        source.get(self.start as usize..self.end as usize).unwrap_or_default()
    }

    /// Its lines, each with its line feed. The end of the last line does not start another.
    pub fn lines(self, source: &str) -> impl Iterator<Item = Span> {
        let line_feeds = memchr::memchr_iter(b'\n', self.text(source).as_bytes());
        let ends = line_feeds.map(move |at| self.start + at as u32 + 1).chain([self.end]);
        let mut start = self.start;
        ends.map(move |end| Span::new(std::mem::replace(&mut start, end), end)).filter(|line| !line.is_empty())
    }
}

macro_rules! ids {
    ($($(#[$doc:meta])* $name:ident)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $name(pub u32);

        impl $name {
            pub const NONE: $name = $name(0);

            #[inline]
            pub fn is_some(self) -> bool {
                self.0 != 0
            }

            #[inline]
            pub fn is_none(self) -> bool {
                self.0 == 0
            }

            #[inline]
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }
    )*};
}

ids! {
    /// A node of one file. `NONE` is a real entry, of kind `Missing`, so absent children need no checks.
    NodeId
    /// A list of nodes. `NONE` is the empty list.
    List
    /// `NONE` is the empty head.
    HeadId
    /// A symbol declared in one file.
    SymbolId
    /// A node of one file's flow graph. `NONE` is unreachable code.
    FlowId
}

impl FlowId {
    /// Later than any node.
    pub const NEVER: FlowId = FlowId(u32::MAX);
}

/// What stands between the name and the body of a function, a class or an interface.
#[derive(Clone, Copy, Debug, Default)]
pub struct Head {
    pub type_params: List,
    /// A `this` parameter comes first.
    pub params: List,
    pub returns: NodeId,
    /// The base of a class.
    pub extends: NodeId,
    /// What a class implements, or an interface extends.
    pub interfaces: List,
}

impl Head {
    pub fn fields(self) -> [Children; 5] {
        use Children::{Many, One};
        [Many(self.type_params), Many(self.params), One(self.returns), One(self.extends), Many(self.interfaces)]
    }
}

const _: () = assert!(size_of::<Entry>() == 32);

#[derive(Clone, Copy, Debug)]
struct Entry {
    kind: Kind,
    /// The low half of its flags, and `HAS_RARE_FLAGS`.
    flags: u32,
    span: Span,
    parent: NodeId,
}

/// Says that the high half of a node's flags is in `Tree::rare_flags`.
const HAS_RARE_FLAGS: u32 = 1 << 31;
const _: () = assert!(Flags::all().bits() as u32 & HAS_RARE_FLAGS == 0);

/// All nodes of one file, children before their parents.
#[derive(Debug)]
pub struct Tree {
    nodes: Vec<Entry>,
    /// Each list is its length followed by its items.
    lists: Vec<NodeId>,
    heads: Vec<Head>,
    rare_flags: FxHashMap<NodeId, u32>,
}

impl Default for Tree {
    fn default() -> Tree {
        Tree::with_capacity(1)
    }
}

impl Tree {
    pub fn with_capacity(nodes: usize) -> Tree {
        let mut tree = Tree {
            nodes: Vec::with_capacity(nodes),
            lists: Vec::with_capacity(nodes / 2 + 1),
            heads: vec![Head::default()],
            rare_flags: FxHashMap::default(),
        };
        tree.lists.push(NodeId::NONE);
        tree.push(Kind::Missing, Span::default(), Flags::empty());
        tree
    }

    #[inline]
    pub fn push(&mut self, kind: Kind, span: Span, flags: Flags) -> NodeId {
        let id = NodeId(self.nodes.len() as u32);
        self.nodes.push(Entry { kind, flags: flags.bits() as u32, span, parent: NodeId::NONE });
        if flags.bits() >> 32 != 0 {
            self.add_flags(id, flags);
        }
        id
    }

    pub fn push_list(&mut self, items: &[NodeId]) -> List {
        if items.is_empty() {
            return List::NONE;
        }
        let list = List(self.lists.len() as u32);
        self.lists.push(NodeId(items.len() as u32));
        match *items {
            [only] => self.lists.push(only),
            _ => self.lists.extend_from_slice(items),
        }
        list
    }

    // It cannot panic, so it costs nothing where a view's pattern has no use for the list.
    #[inline]
    pub fn list(&self, list: List) -> &[NodeId] {
        let Some([length, items @ ..]) = self.lists.get(list.index()..) else { return &[] };
        items.get(..length.index()).unwrap_or_default()
    }

    /// A list of two, either of which may be absent.
    pub fn pair(&self, list: List) -> [NodeId; 2] {
        self.list(list).try_into().unwrap_or_default()
    }

    pub fn push_head(&mut self, head: Head) -> HeadId {
        self.heads.push(head);
        HeadId(self.heads.len() as u32 - 1)
    }

    pub fn push_signature(&mut self, type_params: List, params: List, returns: NodeId) -> HeadId {
        self.push_head(Head { type_params, params, returns, ..Head::default() })
    }

    #[inline]
    pub fn head(&self, id: HeadId) -> Head {
        self.heads[id.index()]
    }

    pub fn head_mut(&mut self, id: HeadId) -> &mut Head {
        &mut self.heads[id.index()]
    }

    #[inline]
    pub fn kind(&self, id: NodeId) -> Kind {
        self.nodes[id.index()].kind
    }

    /// Of every entry, whether a parent has taken it or not.
    #[inline]
    pub fn kinds(&self) -> impl Iterator<Item = (NodeId, &Kind)> {
        self.nodes.iter().enumerate().map(|(index, entry)| (NodeId(index as u32), &entry.kind))
    }

    pub fn kind_mut(&mut self, id: NodeId) -> &mut Kind {
        &mut self.nodes[id.index()].kind
    }

    #[inline]
    pub fn flags(&self, id: NodeId) -> Flags {
        let common = self.nodes[id.index()].flags;
        let rare = if common & HAS_RARE_FLAGS == 0 { 0 } else { self.rare_flags[&id] };
        Flags::from_bits_retain(u64::from(rare) << 32 | u64::from(common & !HAS_RARE_FLAGS))
    }

    #[inline]
    pub fn has(&self, id: NodeId, flags: Flags) -> bool {
        // The flags are nearly always a constant, so one of the two branches is compiled away.
        if flags.bits() >> 32 == 0 {
            self.nodes[id.index()].flags & flags.bits() as u32 != 0
        } else {
            self.flags(id).intersects(flags)
        }
    }

    pub fn add_flags(&mut self, id: NodeId, flags: Flags) {
        if id.is_none() {
            return;
        }
        let (common, rare) = (flags.bits() as u32, (flags.bits() >> 32) as u32);
        self.nodes[id.index()].flags |= common;
        if rare != 0 {
            self.nodes[id.index()].flags |= HAS_RARE_FLAGS;
            *self.rare_flags.entry(id).or_default() |= rare;
        }
    }

    #[inline]
    pub fn span(&self, id: NodeId) -> Span {
        self.nodes[id.index()].span
    }

    #[inline]
    pub fn parent(&self, id: NodeId) -> NodeId {
        self.nodes[id.index()].parent
    }

    #[inline]
    pub fn set_parent(&mut self, id: NodeId, parent: NodeId) {
        self.nodes[id.index()].parent = parent;
    }

    /// The number of entries, including `NodeId::NONE`.
    pub fn size(&self) -> usize {
        self.nodes.len()
    }

    /// Forgets the nodes pushed since the tree had this size.
    pub fn truncate(&mut self, size: usize) {
        for index in (size..self.nodes.len()).filter(|&index| self.nodes[index].flags & HAS_RARE_FLAGS != 0) {
            self.rare_flags.remove(&NodeId(index as u32));
        }
        self.nodes.truncate(size);
    }

    pub fn shrink_to_fit(&mut self) {
        self.nodes.shrink_to_fit();
        self.lists.shrink_to_fit();
        self.heads.shrink_to_fit();
    }

    /// The expression inside any plain parentheses. A JSDoc cast is not one.
    pub fn skip_parens(&self, mut id: NodeId) -> NodeId {
        while let Kind::Paren { inner } = self.kind(id) {
            id = inner;
        }
        id
    }

    /// Whether the node is a name or a chain of plain member accesses on one.
    pub fn is_entity_name(&self, mut id: NodeId) -> bool {
        while let Kind::Member { object, .. } = self.kind(id) {
            id = object;
        }
        matches!(self.kind(id), Kind::Ident { .. })
    }
}
