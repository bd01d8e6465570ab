//! Links a lowered tree: parents, scopes, symbols, exports and the flow graph.

mod assigned_members;
mod branches;
mod components;
mod declare;
mod functions;
mod graph;
mod mentions;
mod resolve;
mod shortcuts;
mod statements;

use crate::flow::Flow;
use crate::{Container, ImportStyle, Language, Summary, Symbol};
use graph::Jumps;
use jslint_tree::{Children, Flags, FlowId, Keyword, Kind, List, Name, NodeId, Span, SymbolId, known};
use rustc_hash::FxHashMap;

type ScopeId = u32;

struct Scope {
    node: NodeId,
    parent: ScopeId,
    /// Where `var` declarations go.
    is_function: bool,
    /// The container whose body this is, and whether it exports everything.
    container: Option<(usize, bool)>,
    /// The filter bits of its names, to skip most look-ups.
    names: u64,
}

struct Binder<'a> {
    out: &'a mut Summary,
    is_js: bool,
    in_ambient: bool,
    scopes: Vec<Scope>,
    scope: ScopeId,
    locals: FxHashMap<(ScopeId, Name), SymbolId>,
    /// The scopes of the conditional types around this point, for `infer`.
    infer_scopes: Vec<ScopeId>,
    unresolved: Vec<(NodeId, ScopeId)>,
    /// Assignments and calls that may declare a member or an export.
    member_assignments: Vec<NodeId>,
    flow: FlowId,
    start: FlowId,
    outermost_loop: FlowId,
    /// For each flow node, the outermost loop around it in its function, or else itself.
    earliest: Vec<FlowId>,
    jumps: Jumps,
    /// The innermost function, and the innermost that has a `this` of its own.
    function: NodeId,
    this_function: NodeId,
}

pub(crate) fn bind(out: &mut Summary) {
    if out.root.is_none() {
        out.root = out.tree.push(Kind::File { body: List::NONE }, Span::default(), Flags::empty());
    }
    let size = out.tree.size();
    out.symbols.reserve(size / 12);
    out.flow.nodes.reserve(size / 4);
    out.symbols.push(Symbol::default());
    let mut binder = Binder {
        is_js: out.language == Language::JavaScript,
        in_ambient: out.language == Language::Declarations,
        out,
        scopes: Vec::new(),
        scope: 0,
        locals: FxHashMap::with_capacity_and_hasher(size / 16, Default::default()),
        infer_scopes: Vec::new(),
        unresolved: Vec::with_capacity(size / 3),
        member_assignments: Vec::new(),
        flow: FlowId::NONE,
        start: FlowId::NONE,
        outermost_loop: FlowId::NONE,
        earliest: Vec::with_capacity(size / 4),
        jumps: Jumps::default(),
        function: NodeId::NONE,
        this_function: NodeId::NONE,
    };
    binder.file();
}

impl Binder<'_> {
    fn file(&mut self) {
        let root = self.out.root;
        let Kind::File { body } = self.kind(root) else { return };
        self.push_flow(Flow::Unreachable);
        self.begin_flow(root, FlowId::NONE);
        self.out.is_module |= self.out.tree.list(body).iter().any(|&statement| self.makes_module(statement));
        self.in_container(root, body, |this| this.visit_list(body, root));
        self.visit_loose_doc_types();
        self.declare_reactive_names();
        self.resolve_names();
        self.declare_assigned_members();
        self.export_script_names();
        if self.out.needs.contains(crate::Needs::TYPES) {
            self.index_mentions();
            shortcuts::add_shortcuts(&mut self.out.flow);
        }
        self.link_component();
        self.list_deprecated_names();
        let mut seen = rustc_hash::FxHashSet::default();
        self.out.imports.retain(|&source| seen.insert(source));
    }

    fn kind(&self, node: NodeId) -> Kind {
        self.out.tree.kind(node)
    }

    fn has(&self, node: NodeId, flags: Flags) -> bool {
        self.out.tree.has(node, flags)
    }

    fn parent(&self, node: NodeId) -> NodeId {
        self.out.tree.parent(node)
    }

    fn items(&self, list: List) -> smallvec::SmallVec<[NodeId; 8]> {
        self.out.tree.list(list).into()
    }

    fn in_scope(&mut self, node: NodeId, is_function: bool, visit: impl FnOnce(&mut Self)) {
        let outer = self.scope;
        self.scope = self.scopes.len() as ScopeId;
        self.scopes.push(Scope { node, parent: outer, is_function, container: None, names: 0 });
        visit(self);
        self.scope = outer;
    }

    fn in_container(&mut self, node: NodeId, body: List, visit: impl FnOnce(&mut Self)) {
        let lists_exports = self.out.tree.list(body).iter().any(|&statement| {
            matches!(self.kind(statement), Kind::Export { .. } | Kind::ExportAll { .. } | Kind::ExportValue { .. })
        });
        let exports_all = (self.in_ambient && !lists_exports) || matches!(self.kind(node), Kind::Enum { .. });
        let index = self.out.containers.len();
        self.out.containers.push(Container { node, ..Container::default() });
        self.out.container_of.insert(node, index as u32);
        self.in_scope(node, true, |this| {
            this.scopes[this.scope as usize].container = Some((index, exports_all));
            visit(this);
        });
    }

    fn visit_list(&mut self, list: List, parent: NodeId) {
        for index in 0..self.out.tree.list(list).len() {
            self.visit(self.out.tree.list(list)[index], parent);
        }
    }

    fn visit_children(&mut self, node: NodeId) {
        self.kind(node).for_each_field(|field| self.visit_field(field, node));
    }

    fn visit_field(&mut self, field: Children, node: NodeId) {
        match field {
            Children::One(child) => self.visit(child, node),
            Children::Many(list) => self.visit_list(list, node),
            Children::Head(head) => {
                self.out.tree.head(head).fields().into_iter().for_each(|it| self.visit_field(it, node))
            }
        }
    }

    fn record_flow(&mut self, node: NodeId) {
        if let Kind::Ident { flow, .. }
        | Kind::This { flow }
        | Kind::Member { flow, .. }
        | Kind::Index { flow, .. }
        | Kind::Return { flow, .. } = self.out.tree.kind_mut(node)
        {
            *flow = self.flow;
        }
    }

    /// Over half of all nodes are leaves, which need no call.
    #[inline]
    fn visit(&mut self, node: NodeId, parent: NodeId) {
        if node.is_none() {
            return;
        }
        self.out.tree.set_parent(node, parent);
        match self.out.tree.kind_mut(node) {
            Kind::Key { .. } | Kind::Binding { .. } | Kind::String { .. } | Kind::Number { .. } => {}
            Kind::Ident { name, flow, .. } if *name != known::ARGUMENTS => {
                *flow = self.flow;
                self.unresolved.push((node, self.scope));
            }
            _ => self.visit_inner(node, parent),
        }
    }

    fn visit_inner(&mut self, node: NodeId, parent: NodeId) {
        match self.kind(node) {
            Kind::Keyword { which: Keyword::This } => {
                let mut around = std::iter::successors(Some(parent), |&it| it.is_some().then(|| self.parent(it)));
                let interface = around.find(|&it| matches!(self.kind(it), Kind::Interface { .. }));
                self.out.tree.add_flags(interface.unwrap_or_default(), Flags::USES_THIS);
            }
            Kind::Keyword { .. } | Kind::Bool { .. } | Kind::Null => {}
            Kind::Ident { .. } => {
                self.record_flow(node);
                self.unresolved.push((node, self.scope));
                self.out.tree.add_flags(self.this_function, Flags::USES_ARGUMENTS);
            }
            Kind::This { .. } => {
                self.record_flow(node);
                self.out.tree.add_flags(self.this_function, Flags::USES_THIS);
            }
            Kind::Member { .. } | Kind::Index { .. } | Kind::Call { .. } if self.has(node, Flags::IN_CHAIN) => {
                self.visit_for_value(node);
            }
            Kind::Member { object, .. } => {
                self.record_flow(node);
                self.visit(object, node);
            }
            Kind::Index { .. } => {
                self.record_flow(node);
                self.visit_children(node);
            }
            Kind::Call { .. } | Kind::Labeled { .. } if self.out.runs_again(node) => {
                self.in_own_flow(node, self.flow, |this| {
                    if !this.visit_statement(node) {
                        this.visit_call(node)
                    }
                })
            }
            Kind::Block { .. } if self.out.component.is_some() && self.has(node, Flags::APART) => {
                self.visit_script_apart(node)
            }
            Kind::Call { .. } => self.visit_call(node),
            Kind::Binary { op, .. } | Kind::Assign { op: Some(op), .. } if op.is_logical() => {
                self.visit_for_value(node)
            }
            Kind::Binary { .. }
            | Kind::Assign { .. }
            | Kind::Update { .. }
            | Kind::Unary { .. }
            | Kind::Conditional { .. }
            | Kind::Yield { .. } => self.visit_operator(node),
            Kind::ImportCall { source, .. } => {
                if let Kind::String { value } = self.kind(source) {
                    self.out.imports.push(ImportStyle::Dynamic.with(value));
                }
                self.visit_children(node);
            }
            Kind::ImportMeta => self.out.is_module = true,
            Kind::Function { .. } => self.visit_function(node),
            Kind::Property { key, ty, value } if value.is_some() && matches!(self.kind(parent), Kind::Class { .. }) => {
                self.visit(key, node);
                self.visit(ty, node);
                self.in_own_flow(node, FlowId::NONE, |this| this.visit(value, node));
            }
            Kind::Variable { .. } | Kind::Param { .. } | Kind::Element { .. } => self.visit_variable(node),
            Kind::Variables { declarations: list }
            | Kind::Array { elements: list }
            | Kind::Object { members: list }
            | Kind::UnionType { types: list } => self.visit_list(list, node),
            Kind::TypeRef { .. } | Kind::Property { .. } | Kind::Paren { .. } | Kind::Cast { .. } => {
                self.visit_children(node)
            }
            Kind::Statement { .. } | Kind::Block { .. } | Kind::If { .. } | Kind::Return { .. } => {
                _ = self.visit_statement(node)
            }
            _ if self.visit_declaration(node) || self.visit_statement(node) => {}
            _ => self.visit_children(node),
        }
    }

    /// Binds the types that no declaration took, so that rules can still resolve their names.
    fn visit_loose_doc_types(&mut self) {
        if !self.is_js {
            return;
        }
        let mut scope_of = FxHashMap::default();
        for doc in 0..self.out.docs.len() {
            for tag in self.out.docs[doc].tags.clone() {
                let (ty, subject) = (self.out.tags[tag].ty, self.out.tags[tag].subject);
                let mut inner = if subject.is_some() { subject } else { self.out.docs[doc].host };
                if ty.is_none() || self.parent(ty).is_some() || self.parent(inner).is_none() {
                    continue;
                }
                let parent = inner;
                if scope_of.is_empty() {
                    scope_of.extend(self.scopes.iter().map(|scope| scope.node).zip(0..));
                }
                while inner.is_some() && !scope_of.contains_key(&inner) {
                    inner = self.parent(inner);
                }
                self.scope = scope_of.get(&inner).copied().unwrap_or_default();
                self.flow = FlowId::NONE;
                self.visit(ty, parent);
            }
        }
    }
}
