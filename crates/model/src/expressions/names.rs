//! Identifiers, `this` and `super`.

use crate::checker::{Checker, Purpose};
use crate::declared::components::runs_again;
use crate::expressions::Mode;
use crate::flow::facts::Facts;
use crate::flow::walk::Start;
use crate::members::property::PropertyFlags;
use crate::node::Node;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use crate::types::{Data, Ty};
use jslint_summary::SymbolFlags;
use jslint_tree::{BinaryOp, Flags, Kind, Name, known};

/// Whether the node is written to without being read: by `=`, a logical assignment or a loop.
pub(super) fn is_only_written(node: Node) -> bool {
    node.has(Flags::TARGET)
        && match node.parent().kind() {
            Kind::Assign { op, .. } => op.is_none_or(BinaryOp::is_logical),
            Kind::Paren { .. } | Kind::Cast { .. } | Kind::NonNull { .. } => is_only_written(node.parent()),
            kind => !matches!(kind, Kind::Update { .. }),
        }
}

impl<'p> Checker<'p> {
    /// The compiler's `checkIdentifier`.
    pub(super) fn check_identifier(&self, node: Node<'p>, mode: Mode) -> Ty<'p> {
        let Kind::Ident { name, symbol: local, .. } = node.kind() else { return self.types.any };
        if local.is_none()
            && let Some(ty) = self.implicit_name(node, name)
        {
            return ty;
        }
        let Some(symbol) = self.lookup(node, SymbolFlags::VALUE) else { return self.not_known(Reason::NameNotFound) };
        if !symbol.is(SymbolFlags::VARIABLE | SymbolFlags::ALIAS) {
            return self.type_of_symbol(symbol);
        }
        if let Some(ty) = self.constant_of_own_script(symbol, node) {
            return ty;
        }
        let declaration = symbol.declaration().filter(|declaration| declaration.file.id == node.file.id);
        let declared = declaration
            .and_then(|declaration| self.dependent_type(declaration, node))
            .unwrap_or_else(|| self.type_of_symbol(symbol));
        let is_automatic = declared == self.types.auto || self.array_element(declared) == Some(self.types.auto);
        if is_only_written(node) {
            return if is_automatic { self.without_auto(declared) } else { declared };
        }
        let declared = self.narrowable_type(declared, node, mode);
        let is_local = || {
            declaration.is_some_and(|declaration| declaration.enclosing_function() == node.enclosing_function())
                && !runs_again(node)
        };
        let initial = match declaration {
            // `let found; use(found)` starts as `undefined`.
            Some(_)
                if is_automatic
                    && (is_local()
                        || node.local_symbol().is_some_and(|symbol| !symbol.is_assigned())
                            && declared == self.types.auto) =>
            {
                self.types.undefined
            }
            Some(param) if matches!(param.kind(), Kind::Param { .. }) => self.without_defaulted(declared, param),
            _ => declared,
        };
        // A callback sees a narrowed `let` only if nothing assigns it afterwards.
        let enters_closures = node.local_symbol().is_none_or(|symbol| {
            let is_global = !node.file.is_module
                && declaration.is_some_and(|declaration| declaration.enclosing_function().is_none());
            match symbol.flags.contains(SymbolFlags::CONST) {
                true => !is_automatic,
                false => {
                    !symbol.flags.intersects(SymbolFlags::HOISTED | SymbolFlags::ALIAS)
                        && symbol.container.is_none()
                        && !is_global
                        && symbol.last_assignment < node.span().start
                }
            }
        }) && (local.is_some() || symbol.is(SymbolFlags::CONST));
        if is_automatic && self.is_evolving_operand(node) {
            return self.any_array();
        }
        let ty = self.narrowed(node, Start { declared, initial, enters_closures });
        match is_automatic {
            true => self.without_auto(ty),
            false if node.has(Flags::TARGET) => self.base_of_literals(ty),
            false => ty,
        }
    }

    pub(crate) fn without_auto(&self, ty: Ty<'p>) -> Ty<'p> {
        self.map(ty, |member| match self.array_element(member) {
            _ if member == self.types.auto => self.types.any,
            Some(element) if element == self.types.auto => self.any_array(),
            _ => member,
        })
    }

    /// Names that nothing declares.
    fn implicit_name(&self, node: Node<'p>, name: Name) -> Option<Ty<'p>> {
        let exports = || self.type_of_symbol(self.whole_module(self.symbol_of(Node::root(node.file))));
        match name {
            known::UNDEFINED => Some(self.types.undefined),
            known::ARGUMENTS => Some(self.global_type(known::I_ARGUMENTS, &[])),
            known::EXPORTS if node.file.is_commonjs => Some(exports()),
            known::MODULE if node.file.is_commonjs && !node.file.containers[0].exports.is_empty() => {
                let module = self.whole_module(self.symbol_of(Node::root(node.file)));
                let exports = self.symbol_property(known::EXPORTS, module, None, PropertyFlags::CLOSED);
                Some(self.object_type(TypeFlags::empty(), None, &[exports], &[]))
            }
            _ => self.svelte_name(node, name),
        }
    }

    /// Inside its function, a parameter with a default is not `undefined`.
    fn without_defaulted(&self, declared: Ty<'p>, param: Node<'p>) -> Ty<'p> {
        let is_defined = |default| {
            self.unless_open(param.address(), Purpose::Default, || {
                !self.has_facts(self.check_apart(default), Facts::IS_UNDEFINED)
            })
        };
        match param.initializer().filter(|_| declared.may_be(TypeFlags::UNDEFINED)).and_then(is_defined) {
            Some(true) => self.with_facts(declared, Facts::NE_UNDEFINED),
            _ => declared,
        }
    }

    /// A generic with a union for its constraint is narrowed as that union, wherever the generic itself is not needed.
    /// The compiler's `getNarrowableTypeForReference`.
    pub(crate) fn narrowable_type(&self, ty: Ty<'p>, reference: Node<'p>, mode: Mode) -> Ty<'p> {
        if !ty.may_be(TypeFlags::DEFERRED) {
            return ty;
        }
        let ty = if let Data::NoInfer(inner) = ty.data { inner } else { ty };
        let is_wide = |ty: Ty<'p>| {
            ty.is(TypeFlags::INSTANTIABLE)
                && self.base_constraint(ty).is_some_and(|bound| bound.is(TypeFlags::NULLISH | TypeFlags::UNION))
        };
        if mode.contains(Mode::INFERENTIAL) || !ty.some(|member| member.parts().into_iter().any(is_wide)) {
            return ty;
        }
        let is_operand = match reference.parent().kind() {
            Kind::Member { .. } => true,
            Kind::Call { callee, .. } | Kind::New { callee, .. } if callee == reference.id => true,
            Kind::Index { object, index, .. } if object == reference.id => {
                !self.is_generic_index(self.check(reference.at(index)))
            }
            _ => self.contextual_type(reference).is_some_and(|context| !self.is_generic(context)),
        };
        if is_operand { self.map(ty, |member| self.constraint_or_self(member)) } else { ty }
    }

    pub(super) fn check_this(&self, node: Node<'p>) -> Ty<'p> {
        let declared = match node.this_container() {
            Some(container) => self.this_in(container).unwrap_or(self.types.any),
            None if node.file.is_commonjs => self.type_of_symbol(self.symbol_of(Node::root(node.file))),
            None if node.file.is_module => self.types.undefined,
            None => self.global(known::GLOBAL_THIS).map_or(self.types.any, |symbol| self.type_of_symbol(symbol)),
        };
        self.narrowed(node, Start { declared, initial: declared, enters_closures: true })
    }

    /// The compiler's `tryGetThisTypeAt`.
    pub(crate) fn this_in(&self, container: Node<'p>) -> Option<Ty<'p>> {
        if let Some(written) = container.this_param().and_then(Node::annotation) {
            return Some(self.written_type(written));
        }
        let owner = container.parent();
        match owner.kind() {
            Kind::Class { .. } if container.has(Flags::STATIC) => Some(self.type_of_symbol(self.symbol_of(owner))),
            Kind::Class { .. } | Kind::Interface { .. } => Some(self.this_type(self.symbol_of(owner))),
            _ => {
                let constructor =
                    self.prototype_owner(container).or(container.is_constructor_function().then_some(container));
                (container.whole_type().and_then(|_| self.this_of(self.tagged_signature(container)?)))
                    .or(constructor.map(|node| self.this_type(self.symbol_of(node))))
                    .or_else(|| self.contextual_this(container))
            }
        }
    }

    pub(super) fn check_super(&self, node: Node<'p>) -> Ty<'p> {
        let member = node.this_container().filter(|container| matches!(container.parent().kind(), Kind::Class { .. }));
        let base = member.and_then(|member| {
            let class = self.symbol_of(member.parent());
            match member.has(Flags::STATIC) || node.parent().invocation().is_some() {
                true => self.base_constructor(class).map(|(constructor, _)| constructor),
                false => Some(self.with_this(*self.bases(class).first()?, self.this_type(class))),
            }
        });
        base.unwrap_or_else(|| self.not_known(Reason::SuperWithoutBase))
    }
}
