//! Declarations, imports and exports.

use super::{Binder, ScopeId};
use crate::flow::Flow;
use crate::{ImportStyle, Symbol, SymbolFlags};
use jslint_tree::{Flags, FlowId, Kind, List, Name, NodeId, SymbolId, known};

impl Binder<'_> {
    pub(super) fn makes_module(&self, statement: NodeId) -> bool {
        !self.has(statement, Flags::FROM_DOC)
            && match self.kind(statement) {
                Kind::Import { .. } | Kind::Export { .. } | Kind::ExportAll { .. } | Kind::ExportValue { .. } => true,
                Kind::ImportEquals { source, .. } if source.is_some() => true,
                _ => self.has(statement, Flags::EXPORT),
            }
    }

    pub(super) fn new_symbol(&mut self, name: Name) -> SymbolId {
        self.out.symbols.push(Symbol { name, ..Symbol::default() });
        SymbolId(self.out.symbols.len() as u32 - 1)
    }

    pub(super) fn add_declaration(&mut self, symbol: SymbolId, declaration: NodeId, flags: SymbolFlags) {
        let symbol = &mut self.out.symbols[symbol.index()];
        symbol.flags |= flags;
        if symbol.declarations.last() != Some(&declaration) {
            symbol.declarations.push(declaration);
        }
    }

    /// Adds an export that has no local name.
    pub(super) fn declare_export(
        &mut self,
        container: usize,
        name: Name,
        node: NodeId,
        flags: SymbolFlags,
    ) -> SymbolId {
        let symbol = self.out.containers[container].export(name).unwrap_or_else(|| self.new_symbol(name));
        self.out.containers[container].add(name, symbol);
        self.add_declaration(symbol, node, flags);
        symbol
    }

    fn export_here(&mut self, name: Name, node: NodeId, flags: SymbolFlags) {
        if let Some((container, _)) = self.scopes[self.scope as usize].container {
            self.declare_export(container, name, node, flags);
        }
    }

    pub(super) fn declare(&mut self, binding: NodeId, declaration: NodeId, flags: SymbolFlags) -> SymbolId {
        self.declare_in(self.scope, binding, declaration, flags, self.out.tree.flags(declaration))
    }

    fn declare_in(
        &mut self,
        scope: ScopeId,
        binding: NodeId,
        node: NodeId,
        flags: SymbolFlags,
        modifiers: Flags,
    ) -> SymbolId {
        let Kind::Binding { name, .. } = self.kind(binding) else {
            if modifiers.contains(Flags::DEFAULT) {
                self.export_here(known::DEFAULT, node, flags);
            }
            return SymbolId::NONE;
        };
        let next = SymbolId(self.out.symbols.len() as u32);
        let symbol = *self.locals.entry((scope, name)).or_insert(next);
        if symbol == next {
            self.new_symbol(name);
            self.scopes[scope as usize].names |= name.filter_bit();
        }
        self.add_declaration(symbol, node, flags);
        *self.out.tree.kind_mut(binding) = Kind::Binding { name, symbol };
        let Some((container, exports_all)) = self.scopes[scope as usize].container else { return symbol };
        if modifiers.contains(Flags::DEFAULT) {
            self.out.containers[container].add(known::DEFAULT, symbol);
        } else if modifiers.contains(Flags::EXPORT) || (exports_all && flags != SymbolFlags::ALIAS) {
            match self.out.containers[container].export(name) {
                Some(other) if other != symbol => self.add_declaration(other, node, flags),
                _ => self.out.containers[container].add(name, symbol),
            }
            self.out.symbols[symbol.index()].container = self.out.containers[container].node;
        }
        symbol
    }

    /// All that a script declares at its top level is global.
    pub(super) fn export_script_names(&mut self) {
        self.out.is_module |= self.out.is_commonjs;
        if self.out.is_module {
            return;
        }
        let mut names: Vec<_> =
            self.locals.iter().filter(|(key, _)| key.0 == 0).map(|(key, &id)| (id, key.1)).collect();
        names.sort_unstable_by_key(|&(symbol, _)| symbol);
        for (symbol, name) in names {
            self.out.containers[0].add(name, symbol);
            self.out.symbols[symbol.index()].container = self.out.root;
        }
    }

    pub(super) fn visit_variable(&mut self, node: NodeId) {
        let kind = self.kind(node);
        let (Kind::Variable { ty: first, init, target }
        | Kind::Param { ty: first, init, target }
        | Kind::Element { key: first, init, target }) = kind
        else {
            return;
        };
        self.visit(first, node);
        let floor = FlowId(self.out.flow.nodes.len() as u32);
        match kind {
            Kind::Variable { .. } => self.visit(init, node),
            _ => self.visit_default(init, node),
        }
        self.visit(target, node);
        if !matches!(self.kind(target), Kind::Binding { name, .. } if name != known::THIS) {
            return;
        }
        let mut root = node;
        while matches!(self.kind(root), Kind::Element { .. }) {
            root = self.parent(self.parent(root));
        }
        let Kind::Variable { ty, init, .. } = self.kind(root) else {
            if self.params_can_be_named(self.parent(root)) {
                self.declare(target, node, SymbolFlags::VARIABLE | SymbolFlags::PARAM);
            }
            return;
        };
        let statement = self.parent(root);
        let modifiers = self.out.tree.flags(statement);
        let (mut scope, mut flags) = (self.scope, SymbolFlags::VARIABLE);
        flags.set(SymbolFlags::CONST, self.has(root, Flags::CONST));
        if !self.has(root, Flags::CONST | Flags::LET) {
            flags |= SymbolFlags::HOISTED;
            while !self.scopes[scope as usize].is_function {
                scope = self.scopes[scope as usize].parent;
            }
        }
        if ty.is_none() && !modifiers.contains(Flags::EXPORT) && self.is_require_alias(node, root, init) {
            self.declare_in(scope, target, node, SymbolFlags::ALIAS, modifiers);
            return;
        }
        let symbol = self.declare_in(scope, target, node, flags, modifiers);
        if !flags.contains(SymbolFlags::HOISTED) {
            self.out.symbols[symbol.index()].flow_floor = floor;
        }
        if self.is_set_by_framework(self.out.symbol(symbol).name, root) {
            return self.mark_set_by_framework(symbol);
        }
        let in_loop_head = match self.kind(self.parent(statement)) {
            Kind::ForIn { left, .. } | Kind::ForOf { left, .. } => left == statement,
            _ => false,
        };
        // A constant with no annotation has its initializer's type already.
        let narrows = !flags.contains(SymbolFlags::CONST) || ty.is_some() || root != node || self.is_empty_array(init);
        if in_loop_head || (init.is_some() && narrows) {
            self.step(|before| Flow::Assign { node, before });
        }
    }

    fn is_empty_array(&self, node: NodeId) -> bool {
        self.kind(node) == Kind::Array { elements: List::NONE }
    }

    /// `const a = require("m")`, `const a = require("m").b` and `const { a } = require("m")` are imports.
    fn is_require_alias(&self, node: NodeId, root: NodeId, mut init: NodeId) -> bool {
        if node != root {
            let is_plain =
                matches!(self.kind(node), Kind::Element { key, .. } if matches!(self.kind(key), Kind::Key { .. }));
            if !is_plain || self.parent(self.parent(node)) != root {
                return false;
            }
        }
        while let Kind::Member { object, .. } = self.kind(init) {
            init = object;
        }
        self.required_module(init).is_some()
    }

    pub(super) fn required_module(&self, call: NodeId) -> Option<Name> {
        let Kind::Call { callee, args, .. } = self.kind(call) else { return None };
        match (self.kind(callee), self.out.tree.list(args)) {
            (Kind::Ident { name: known::REQUIRE, .. }, &[source]) if self.is_js => match self.kind(source) {
                Kind::String { value } => Some(value),
                _ => None,
            },
            _ => None,
        }
    }

    /// Returns false if the node is no declaration.
    pub(super) fn visit_declaration(&mut self, node: NodeId) -> bool {
        match self.kind(node) {
            Kind::Class { name, .. } => {
                let is_expression = self.has(node, Flags::EXPRESSION);
                if !is_expression {
                    self.declare(name, node, SymbolFlags::CLASS);
                }
                let outer = std::mem::take(&mut self.this_function);
                self.in_scope(node, false, |this| {
                    if is_expression {
                        this.declare(name, node, SymbolFlags::CLASS);
                    }
                    this.visit_children(node);
                });
                self.this_function = outer;
            }
            Kind::Interface { name, .. } => self.visit_named_type(node, name, SymbolFlags::INTERFACE),
            Kind::TypeAlias { name, .. } => self.visit_named_type(node, name, SymbolFlags::TYPE_ALIAS),
            Kind::TypeParam { name, .. } => {
                let is_inferred = matches!(self.kind(self.parent(node)), Kind::InferType { .. });
                let scope = self.infer_scopes.last().copied().filter(|_| is_inferred).unwrap_or(self.scope);
                self.declare_in(scope, name, node, SymbolFlags::TYPE_PARAM, Flags::empty());
                self.visit_children(node);
            }
            Kind::MappedType { .. } => self.in_scope(node, false, |this| this.visit_children(node)),
            Kind::ConditionalType { check, extends, branches } => {
                let [then, otherwise] = self.out.tree.pair(branches);
                self.visit(check, node);
                self.in_scope(node, false, |this| {
                    this.infer_scopes.push(this.scope);
                    this.visit(extends, node);
                    this.infer_scopes.pop();
                    this.visit(then, node);
                });
                self.visit(otherwise, node);
            }
            Kind::Enum { name, .. } => {
                self.declare(name, node, SymbolFlags::ENUM);
                self.in_container(node, List::NONE, |this| this.visit_children(node));
            }
            Kind::EnumMember { name, .. } => {
                self.declare(name, node, SymbolFlags::ENUM_MEMBER);
                self.visit_children(node);
            }
            Kind::Namespace { name, body } => self.visit_namespace(node, name, body),
            _ => return self.visit_module_syntax(node),
        }
        true
    }

    fn visit_named_type(&mut self, node: NodeId, name: NodeId, flags: SymbolFlags) {
        self.declare(name, node, flags);
        self.in_scope(node, false, |this| this.visit_children(node));
    }

    fn visit_namespace(&mut self, node: NodeId, name: NodeId, body: List) {
        let flags = if self.holds_value(body) { SymbolFlags::VALUE_MODULE } else { SymbolFlags::TYPE_MODULE };
        self.declare(name, node, flags);
        if let Kind::String { value } = self.kind(name)
            && self.out.is_module
        {
            self.out.imports.push(ImportStyle::Static.with(value));
        }
        let outer = self.in_ambient;
        self.in_ambient |= self.has(node, Flags::DECLARE) || name.is_none();
        self.in_container(node, body, |this| this.visit_children(node));
        self.in_ambient = outer;
    }

    fn holds_value(&self, body: List) -> bool {
        self.out.tree.list(body).iter().any(|&statement| match self.kind(statement) {
            Kind::Interface { .. } | Kind::TypeAlias { .. } | Kind::Import { .. } => false,
            Kind::ImportEquals { .. } => self.has(statement, Flags::EXPORT),
            Kind::Namespace { body, .. } => self.holds_value(body),
            _ => true,
        })
    }

    fn visit_module_syntax(&mut self, node: NodeId) -> bool {
        let kind = self.kind(node);
        match kind {
            Kind::ImportSpecifier { local: name, .. } | Kind::ImportEquals { name, .. } => {
                self.declare(name, node, SymbolFlags::ALIAS);
            }
            Kind::ExportSpecifier { exported, .. } => self.export_here(exported, node, SymbolFlags::ALIAS),
            Kind::ExportAll { source, .. } => {
                if let Some((container, _)) = self.scopes[self.scope as usize].container {
                    self.out.containers[container].stars.push(source);
                }
            }
            Kind::ExportValue { expression, ty } => {
                let name = if self.has(node, Flags::DEFAULT) { known::DEFAULT } else { known::EXPORT_EQUALS };
                self.export_here(name, node, self.export_flags(expression, ty));
            }
            Kind::Import { .. } | Kind::Export { .. } | Kind::ImportType { .. } => {}
            _ => return false,
        }
        if let Kind::Import { source, .. }
        | Kind::Export { source, .. }
        | Kind::ExportAll { source, .. }
        | Kind::ImportEquals { source, .. }
        | Kind::ImportType { source, .. } = kind
            && source.is_some()
        {
            self.out.imports.push(ImportStyle::of(kind).with(source));
        }
        self.visit_children(node);
        true
    }

    pub(super) fn list_deprecated_names(&mut self) {
        let deprecated = self.out.tags.iter().filter(|tag| tag.kind == jslint_jsdoc::TagKind::Deprecated);
        self.out.deprecated_names = deprecated.filter_map(|tag| self.reaching_name(tag.subject)).collect();
    }

    /// A constructor or a bare signature is reached by the name of what has it.
    fn reaching_name(&self, node: NodeId) -> Option<Name> {
        match self.kind(node) {
            Kind::Missing => None,
            Kind::Binding { name, .. }
            | Kind::Key { name }
            | Kind::Member { name, .. }
            | Kind::ExportSpecifier { exported: name, .. } => Some(name),
            Kind::Function { form: jslint_tree::Form::Constructor, .. }
            | Kind::Function { name: NodeId::NONE, .. }
            | Kind::TypeLiteral { .. } => {
                let owner = self.reaching_name(self.parent(node))?;
                Some(owner.as_str().strip_suffix("Constructor").map_or(owner, Name::new))
            }
            Kind::Statement { expression: name, .. } | Kind::Assign { target: name, .. } => self.reaching_name(name),
            kind => self.reaching_name(kind.name_node()),
        }
    }

    /// An exported name or class keeps all its meanings; any other expression is just a value.
    pub(super) fn export_flags(&self, value: NodeId, ty: NodeId) -> SymbolFlags {
        let is_alias = self.out.tree.is_entity_name(value)
            || matches!(self.kind(value), Kind::Class { .. })
            || self.required_module(value).is_some();
        if is_alias && ty.is_none() { SymbolFlags::ALIAS } else { SymbolFlags::PROPERTY }
    }
}
