//! Lays out the scopes on our tree, and joins each name to its variable.

use super::resolution::Resolved;
use super::{NO_RECORD, ReferenceRecord, Resolution, ScopeKind, ScopeRecord, Scopes, Usage, VariableRecord};
use crate::Summary;
use jslint_tree::{Flags, Form, Kind, Name, NodeId, Tree, known};
use rustc_hash::FxHashMap;

struct Builder<'a> {
    out: Scopes,
    tree: &'a Tree,
    resolution: &'a Resolution,
    scope: u32,
    /// By where each binding starts.
    variable_at: FxHashMap<u32, u32>,
}

impl Scopes {
    pub(crate) fn build(summary: &Summary, resolution: &Resolution) -> Scopes {
        let (tree, size) = (&summary.tree, summary.tree.size());
        let mut out = Scopes { scope_at: vec![0; size], record_at: vec![NO_RECORD; size], ..Scopes::default() };
        let variables = summary.symbols().len() * 5 / 4;
        out.variables.reserve(variables);
        out.by_name.reserve(variables);
        out.references.reserve(resolution.names.len() + variables);
        let variable_at = FxHashMap::with_capacity_and_hasher(variables, Default::default());
        let mut builder = Builder { out, tree, resolution, scope: 0, variable_at };
        builder.in_scope(ScopeKind::Top, summary.root, |this| this.visit_children(summary.root));
        builder.resolve(summary.component.is_some());
        builder.out
    }
}

impl Builder<'_> {
    fn in_scope(&mut self, kind: ScopeKind, node: NodeId, visit: impl FnOnce(&mut Self)) {
        let (parent, own) = (self.scope, self.out.scopes.len() as u32);
        let is_strict = self.out.scopes.get(parent as usize).map_or(self.resolution.is_strict, |it| it.is_strict)
            || match self.tree.kind(node) {
                Kind::Function { body, .. } => {
                    kind == ScopeKind::Function && self.resolution.strict_bodies.contains(&self.tree.span(body).start)
                }
                _ => matches!(kind, ScopeKind::Class | ScopeKind::Namespace | ScopeKind::Enum),
            };
        self.out.scopes.push(ScopeRecord { kind, node, parent, end: 0, is_strict, variables: Default::default() });
        self.scope = own;
        visit(self);
        self.out.scopes[own as usize].end = self.out.scopes.len() as u32;
        self.scope = parent;
    }

    fn visit_children(&mut self, node: NodeId) {
        self.tree.kind(node).for_each_child(self.tree, |child| self.visit(child));
    }

    fn visit_all_but(&mut self, node: NodeId, visited: NodeId) {
        self.tree.kind(node).for_each_child(self.tree, |child| {
            if child != visited {
                self.visit(child);
            }
        });
    }

    /// `outside` stays in the scope around the node, as the subject of a `switch` does.
    fn visit_scoped(&mut self, kind: ScopeKind, node: NodeId, outside: NodeId) {
        self.visit(outside);
        self.in_scope(kind, node, |this| this.visit_all_but(node, outside));
    }

    /// Most children are absent or leaves, which need no call.
    #[inline(always)]
    fn visit(&mut self, node: NodeId) {
        let kind = self.tree.kind(node);
        let is_cast = matches!(kind, Kind::Cast { .. } | Kind::Satisfies { .. });
        if node.is_none() || (self.tree.has(node, Flags::FROM_DOC) && !is_cast) {
            return;
        }
        self.out.scope_at[node.index()] = self.scope;
        match kind {
            Kind::Ident { .. } => self.add_reference(node),
            Kind::Key { .. } | Kind::String { .. } | Kind::Number { .. } | Kind::Keyword { .. } => {}
            _ => self.visit_inner(node),
        }
    }

    #[inline(never)]
    fn visit_inner(&mut self, node: NodeId) {
        match self.tree.kind(node) {
            Kind::Binding { name, .. } => self.declare(node, name),
            Kind::Variable { target, .. } | Kind::Param { target, .. } => {
                self.visit(target);
                self.visit_all_but(node, target);
            }
            Kind::Element { key, init, target } => [key, target, init].into_iter().for_each(|part| self.visit(part)),
            Kind::Function { .. } => self.visit_function(node),
            Kind::Class { .. } if self.tree.has(node, Flags::EXPRESSION) => {
                self.visit_scoped(ScopeKind::Class, node, NodeId::NONE)
            }
            Kind::Class { name, .. } => self.visit_scoped(ScopeKind::Class, node, name),
            Kind::Property { value, .. } if value.is_some() && self.is_in_class(node) => {
                self.visit_all_but(node, value);
                self.in_scope(ScopeKind::Field, value, |this| this.visit(value));
            }
            Kind::Block { .. } if self.tree.has(node, Flags::APART) => {
                self.visit_scoped(ScopeKind::Namespace, node, NodeId::NONE)
            }
            Kind::Block { .. } if !matches!(self.tree.kind(self.tree.parent(node)), Kind::Function { .. }) => {
                self.visit_scoped(ScopeKind::Block, node, NodeId::NONE)
            }
            Kind::For { init: head, .. } | Kind::ForIn { left: head, .. } | Kind::ForOf { left: head, .. }
                if self.tree.has(head, Flags::LET | Flags::CONST) =>
            {
                self.visit_scoped(ScopeKind::Loop, node, NodeId::NONE)
            }
            Kind::Switch { discriminant, .. } => self.visit_scoped(ScopeKind::Switch, node, discriminant),
            Kind::Catch { .. } => self.visit_scoped(ScopeKind::Catch, node, NodeId::NONE),
            Kind::With { object, .. } => self.visit_scoped(ScopeKind::With, node, object),
            Kind::Namespace { name, .. } => self.visit_scoped(ScopeKind::Namespace, node, name),
            Kind::Enum { name, .. } => self.visit_scoped(ScopeKind::Enum, node, name),
            Kind::Interface { name, .. } | Kind::TypeAlias { name, .. } => {
                self.visit_scoped(ScopeKind::Type, node, name)
            }
            Kind::MappedType { .. } => self.visit_scoped(ScopeKind::Type, node, NodeId::NONE),
            Kind::ConditionalType { branches, .. } => {
                let [_, otherwise] = self.tree.pair(branches);
                self.in_scope(ScopeKind::Type, node, |this| this.visit_all_but(node, otherwise));
                self.visit(otherwise);
            }
            Kind::ExportAsNamespace { .. } => {}
            _ => self.visit_children(node),
        }
    }

    fn is_in_class(&self, member: NodeId) -> bool {
        matches!(self.tree.kind(self.tree.parent(member)), Kind::Class { .. })
    }

    fn visit_function(&mut self, node: NodeId) {
        let Kind::Function { form, name, body, .. } = self.tree.kind(node) else { return };
        let kind = match form {
            Form::StaticBlock => ScopeKind::StaticBlock,
            _ if body.is_some() || form == Form::Declaration || self.is_in_class(node) => ScopeKind::Function,
            _ => ScopeKind::Type,
        };
        match form == Form::Expression && name.is_some() {
            true => self.in_scope(ScopeKind::FunctionName, node, |this| this.visit_scoped(kind, node, name)),
            false => self.visit_scoped(kind, node, name),
        }
    }

    fn declare(&mut self, binding: NodeId, name: Name) {
        let (mut root, mut has_default) = (self.tree.parent(binding), false);
        while let Kind::Element { init, .. } = self.tree.kind(root) {
            (root, has_default) = (self.tree.parent(self.tree.parent(root)), has_default || init.is_some());
        }
        let variable = self.variable_in(self.scope_of_declaration(root), name);
        self.out.variables[variable as usize].bindings.push(binding);
        self.out.record_at[binding.index()] = variable;
        self.variable_at.insert(self.tree.span(binding).start, variable);
        if has_default || self.has_value(root) {
            let usage = Usage::WRITE | Usage::INITIAL;
            self.out.references.push(ReferenceRecord { node: binding, variable: Some(variable), usage });
        }
    }

    fn scope_of_declaration(&self, root: NodeId) -> u32 {
        let record = |scope: u32| &self.out.scopes[scope as usize];
        let mut outwards = self.out.outwards(self.scope);
        let found = match self.tree.kind(root) {
            Kind::Variable { .. } if !self.tree.has(root, Flags::LET | Flags::CONST) => {
                outwards.find(|&scope| record(scope).kind.holds_vars())
            }
            Kind::TypeParam { .. } if matches!(self.tree.kind(self.tree.parent(root)), Kind::InferType { .. }) => {
                outwards.find(|&scope| matches!(self.tree.kind(record(scope).node), Kind::ConditionalType { .. }))
            }
            _ => None,
        };
        found.unwrap_or(self.scope)
    }

    fn has_value(&self, root: NodeId) -> bool {
        let statement = self.tree.parent(root);
        match (self.tree.kind(root), self.tree.kind(self.tree.parent(statement))) {
            (Kind::Variable { .. }, Kind::ForIn { left, .. } | Kind::ForOf { left, .. }) if left == statement => true,
            (Kind::Variable { init, .. } | Kind::Param { init, .. }, _) => init.is_some(),
            _ => false,
        }
    }

    fn variable_in(&mut self, scope: u32, name: Name) -> u32 {
        let Scopes { by_name, variables, scopes, .. } = &mut self.out;
        *by_name.entry((scope, name)).or_insert_with(|| {
            variables.push(VariableRecord {
                name,
                scope,
                bindings: Default::default(),
                references: Default::default(),
            });
            scopes[scope as usize].variables.push(variables.len() as u32 - 1);
            variables.len() as u32 - 1
        })
    }

    fn add_reference(&mut self, name: NodeId) {
        self.out.record_at[name.index()] = self.out.references.len() as u32;
        self.out.references.push(ReferenceRecord { node: name, variable: None, usage: Usage::READ });
    }

    /// oxc counts an assignment whose value is used as a read, and `count += 1;` as none. ESLint goes by the operator.
    fn reads_before_writing(&self, mut target: NodeId) -> bool {
        loop {
            match self.tree.kind(self.tree.parent(target)) {
                Kind::Paren { .. } | Kind::Cast { .. } | Kind::Satisfies { .. } | Kind::NonNull { .. } => {
                    target = self.tree.parent(target)
                }
                user => return matches!(user, Kind::Update { .. } | Kind::Assign { op: Some(_), .. }),
            }
        }
    }

    fn is_in_typeof(&self, mut name: NodeId) -> bool {
        while let Kind::Member { .. } = self.tree.kind(self.tree.parent(name)) {
            name = self.tree.parent(name);
        }
        matches!(self.tree.kind(self.tree.parent(name)), Kind::TypeQuery { .. })
    }

    /// `function f(a = b) { var b; }`: a parameter's default does not see what the body declares.
    fn is_hidden_in_body(&self, name: NodeId, variable: u32) -> bool {
        let VariableRecord { scope, ref bindings, .. } = self.out.variables[variable as usize];
        let Kind::Function { body, .. } = self.tree.kind(self.out.scopes[scope as usize].node) else { return false };
        let is_in_body = |node: NodeId| self.tree.span(body).contains(self.tree.span(node));
        !is_in_body(name) && bindings.iter().all(|&binding| is_in_body(binding))
    }

    fn resolve(&mut self, has_several_scripts: bool) {
        let mut next_name = 0;
        for position in 0..self.out.references.len() {
            let node = self.out.references[position].node;
            if let Kind::Ident { name, .. } = self.tree.kind(node) {
                let resolved = self.resolution.name_at(self.tree.span(node).start, &mut next_name);
                let mut usage = resolved.map_or(Usage::READ, |resolved| resolved.usage);
                if usage.contains(Usage::WRITE) && self.reads_before_writing(node) {
                    usage |= Usage::READ;
                }
                usage.set(Usage::TYPE, usage.contains(Usage::TYPE) && !self.is_in_typeof(node));
                let variable = self.variable_of(node, name, resolved, has_several_scripts);
                self.out.references[position] = ReferenceRecord { node, variable, usage };
            }
            if let Some(variable) = self.out.references[position].variable {
                self.out.variables[variable as usize].references.push(position as u32);
            }
        }
    }

    fn variable_of(&mut self, node: NodeId, name: Name, resolved: Option<Resolved>, is_split: bool) -> Option<u32> {
        let scope = self.out.scope_at(node);
        let declared_at = resolved.and_then(|resolved| resolved.declared_at);
        let declared = declared_at.and_then(|start| self.variable_at.get(&start).copied());
        let is_in_sight = |&variable: &u32| self.out.encloses(self.out.variables[variable as usize].scope, scope);
        match declared.filter(is_in_sight) {
            _ if name == known::ARGUMENTS => self.arguments_in(scope),
            Some(variable) if self.is_hidden_in_body(node, variable) => {
                self.out.look_up(self.out.scopes[self.out.variables[variable as usize].scope as usize].parent, name)
            }
            Some(variable) => Some(variable),
            // oxc sees one script at a time, and lifts a function out of its block as old browsers do.
            None if is_split || resolved.is_none() || declared_at.is_some() => self.out.look_up(scope, name),
            None => None,
        }
    }

    fn arguments_in(&mut self, scope: u32) -> Option<u32> {
        let has_own = |&outer: &u32| {
            let ScopeRecord { kind, node, .. } = self.out.scopes[outer as usize];
            let is_arrow = matches!(self.tree.kind(node), Kind::Function { form: Form::Arrow, .. });
            (kind == ScopeKind::Function && !is_arrow) || self.out.own_variable(outer, known::ARGUMENTS).is_some()
        };
        let owner = self.out.outwards(scope).find(has_own)?;
        Some(self.variable_in(owner, known::ARGUMENTS))
    }
}
