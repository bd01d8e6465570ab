//! Members and exports that assignments declare: `this.x =`, `F.x =`, `F.prototype.x =` and CommonJS.

use super::Binder;
use crate::{Expando, Place, SymbolFlags};
use jslint_tree::{BinaryOp, Flags, Form, Kind, List, Name, NodeId, SymbolId, known};
use rustc_hash::FxHashMap;

/// The function, class or object that each static member is first set to.
type StaticValues = FxHashMap<(NodeId, Name), NodeId>;

impl Binder<'_> {
    pub(super) fn declare_assigned_members(&mut self) {
        let mut statics = StaticValues::default();
        for node in std::mem::take(&mut self.member_assignments) {
            let Some((object, name, value)) = self.assigned_member(node) else { continue };
            if self.is_js && name.is_some() && self.declare_commonjs_export(node, object, name, value) {
                continue;
            }
            let Some((owner, place)) = self.receiver(object, &statics) else { continue };
            if !name.is_some() && matches!(self.kind(owner), Kind::Object { .. }) {
                continue;
            }
            let place = if place == Place::Static && name == known::PROTOTYPE { Place::WholePrototype } else { place };
            if place == Place::Static {
                statics.entry((owner, name)).or_insert(value);
            }
            if self.is_js || place == Place::Static {
                self.out.expandos.entry(owner).or_default().push(Expando { name, place, node });
            }
        }
    }

    fn access(&self, node: NodeId) -> Option<(NodeId, Name)> {
        match self.kind(node) {
            Kind::Member { object, name, .. } => Some((object, name)),
            Kind::Index { object, index, .. } => Some((object, self.literal_name(index)?)),
            _ => None,
        }
    }

    fn literal_name(&self, node: NodeId) -> Option<Name> {
        match self.kind(node) {
            Kind::String { value } => Some(value),
            Kind::Number { value } => Some(value.to_name()),
            // `const KEY = "size"`
            Kind::Ident { symbol, .. } if self.out.symbol(symbol).flags.contains(SymbolFlags::CONST) => {
                let Kind::Variable { init, .. } = self.kind(self.out.symbol(symbol).declarations[0]) else {
                    return None;
                };
                if let Kind::String { value } = self.kind(init) { Some(value) } else { None }
            }
            _ => None,
        }
    }

    /// The object, the member's name and the value.
    fn assigned_member(&self, node: NodeId) -> Option<(NodeId, Name, NodeId)> {
        match self.kind(node) {
            Kind::Assign { target, mut value, .. } => {
                while let Kind::Assign { op: None, value: inner, .. } = self.kind(value) {
                    value = inner;
                }
                let late_bound = match self.kind(target) {
                    Kind::Index { object, index, .. } if self.is_js && self.out.tree.is_entity_name(index) => {
                        Some((object, known::NONE))
                    }
                    _ => None,
                };
                self.access(target).or(late_bound).map(|(object, name)| (object, name, value))
            }
            Kind::Statement { expression, .. } => {
                self.access(expression).map(|(object, name)| (object, name, NodeId::NONE))
            }
            Kind::Call { callee, args, .. } => {
                let &[object, name, _] = self.out.tree.list(args) else { return None };
                let is_object = matches!(self.kind(self.access(callee)?.0), Kind::Ident { name: known::OBJECT, .. });
                is_object.then_some((object, self.literal_name(name)?, NodeId::NONE))
            }
            _ => None,
        }
    }

    fn is_free_name(&self, node: NodeId, wanted: Name) -> bool {
        matches!(self.kind(node), Kind::Ident { name, symbol: SymbolId::NONE, .. } if name == wanted)
    }

    /// Whether the node is `exports`, `module.exports`, or a variable that is set to one of them.
    fn is_exports(&self, node: NodeId, follow_variable: bool) -> bool {
        match self.kind(node) {
            Kind::Ident { symbol, .. } if symbol.is_some() => {
                matches!(self.kind(self.out.symbol(symbol).declarations[0]), Kind::Variable { init, .. }
                    if follow_variable && self.is_exports(init, false))
            }
            Kind::Assign { target, value, .. } => self.is_exports(target, false) || self.is_exports(value, false),
            _ => {
                self.is_free_name(node, known::EXPORTS)
                    || matches!(self.access(node), Some((object, known::EXPORTS)) if self.is_free_name(object, known::MODULE))
            }
        }
    }

    fn declare_commonjs_export(&mut self, node: NodeId, object: NodeId, name: Name, value: NodeId) -> bool {
        let is_whole = name == known::EXPORTS && self.is_free_name(object, known::MODULE);
        let Kind::File { body } = self.kind(self.out.root) else { return false };
        if !(is_whole || self.is_exports(object, true)) {
            return false;
        }
        if !self.out.is_commonjs && self.out.tree.list(body).iter().any(|&statement| self.makes_module(statement)) {
            return false;
        }
        self.out.is_commonjs = true;
        let ty = if let Kind::Assign { ty, .. } = self.kind(node) { ty } else { NodeId::NONE };
        let is_undefined = matches!(self.kind(value), Kind::Unary { op: jslint_tree::UnaryOp::Void, .. });
        if is_undefined
            || (is_whole && (self.kind(value) == Kind::Object { members: List::NONE } || self.is_exports(value, false)))
        {
            return true;
        }
        if let Kind::Object { members } = self.kind(value)
            && is_whole
            && ty.is_none()
            && self.out.tree.list(members).iter().all(|&member| self.has(member, Flags::SHORTHAND))
        {
            for member in self.items(members) {
                if let Kind::Property { key, .. } = self.kind(member)
                    && let Kind::Key { name } = self.kind(key)
                {
                    self.declare_export(0, name, member, SymbolFlags::ALIAS);
                }
            }
            return true;
        }
        let name = if is_whole { known::EXPORT_EQUALS } else { name };
        self.declare_export(0, name, node, self.export_flags(value, ty));
        true
    }

    /// What gains a member when one is assigned on this expression.
    fn receiver(&self, object: NodeId, statics: &StaticValues) -> Option<(NodeId, Place)> {
        if let Some((constructor, known::PROTOTYPE)) = self.access(object) {
            return Some((self.extensible(constructor, statics)?, Place::Instance));
        }
        match self.kind(object) {
            Kind::This { .. } if self.is_js => self.this_receiver(object, statics),
            Kind::Ident { symbol, .. } if self.is_js && symbol.is_some() => {
                match self.kind(self.out.symbol(symbol).declarations[0]) {
                    Kind::Variable { init, .. } if matches!(self.kind(init), Kind::This { .. }) => {
                        self.this_receiver(init, statics)
                    }
                    _ => Some((self.extensible(object, statics)?, Place::Static)),
                }
            }
            _ => Some((self.extensible(object, statics)?, Place::Static)),
        }
    }

    fn this_receiver(&self, this: NodeId, statics: &StaticValues) -> Option<(NodeId, Place)> {
        let mut member = this;
        loop {
            member = self.parent(member);
            let owner = self.parent(member);
            match (self.kind(member), self.kind(owner)) {
                (Kind::Missing, _) => return None,
                (Kind::Function { form: Form::Arrow, .. }, _) => {}
                (Kind::Function { .. } | Kind::Property { .. }, Kind::Class { .. }) => {
                    return Some((
                        owner,
                        if self.has(member, Flags::STATIC) { Place::Static } else { Place::Instance },
                    ));
                }
                (Kind::Function { form, .. }, _) => {
                    let is_plain = matches!(form, Form::Declaration | Form::Expression);
                    let owner = self.prototype_owner(member, statics).or(is_plain.then_some(member))?;
                    return Some((owner, Place::Instance));
                }
                _ => {}
            }
        }
    }

    /// The constructor on whose prototype a function is put.
    fn prototype_owner(&self, function: NodeId, statics: &StaticValues) -> Option<NodeId> {
        let mut holder = self.parent(function);
        if let Kind::Property { .. } = self.kind(holder) {
            holder = self.parent(holder);
        }
        let prototype = match (self.kind(holder), self.kind(self.parent(holder))) {
            (Kind::Assign { target, .. }, _) => self.access(target)?.0,
            (Kind::Object { .. }, Kind::Assign { target, .. }) => target,
            _ => return None,
        };
        self.access(prototype)
            .filter(|&(_, name)| name == known::PROTOTYPE)
            .and_then(|it| self.extensible(it.0, statics))
    }

    /// The function, class or empty object that a name stands for.
    fn extensible(&self, name: NodeId, statics: &StaticValues) -> Option<NodeId> {
        let mut value = match self.kind(name) {
            Kind::Ident { symbol, .. } => {
                let declarations = self.out.symbol(symbol).declarations.iter();
                declarations.copied().find_map(|declaration| match self.kind(declaration) {
                    Kind::Variable { init, ty, .. } if self.is_js || self.has(declaration, Flags::CONST) => {
                        (ty.is_none() || matches!(self.kind(init), Kind::Function { .. })).then_some(init)
                    }
                    Kind::Function { .. } | Kind::Class { .. } => Some(declaration),
                    _ => None,
                })?
            }
            _ => {
                let (object, member) = self.access(name).filter(|_| self.is_js)?;
                *statics.get(&(self.extensible(object, statics)?, member))?
            }
        };
        let last_name = |node| match self.kind(node) {
            Kind::Ident { name, .. } | Kind::Member { name, .. } => Some(name),
            _ => None,
        };
        loop {
            value = match self.kind(value) {
                // `var shop = shop || {}` makes the object once. `saved || {}` is as likely another one.
                Kind::Binary { op: BinaryOp::Or | BinaryOp::Coalesce, left, right }
                    if last_name(left) == last_name(name) =>
                {
                    right
                }
                Kind::Assign { op: None, value, .. } => value,
                _ => break,
            };
        }
        match self.kind(value) {
            Kind::Function { .. } => Some(value),
            Kind::Class { .. } | Kind::Object { members: List::NONE } if self.is_js => Some(value),
            _ => None,
        }
    }
}
