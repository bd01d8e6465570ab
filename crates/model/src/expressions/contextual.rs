//! The type that an expression's surroundings expect of it.

use crate::checker::{Checker, Purpose};
use crate::declared::patterns::PatternUse;
use crate::expressions::iteration::Exchange;
use crate::generics::instantiate::Mapper;
use crate::infer::Inference;
use crate::node::Node;
use crate::types::flags::TypeFlags;
use crate::types::tuple::index_name;
use crate::types::{Data, Ty, Types};
use jslint_tree::{BinaryOp, Flags, Kind, NodeId, known};

/// An argument that is being tried against one candidate's parameter.
#[derive(Clone, Copy)]
pub(crate) struct Context<'p> {
    pub node: Node<'p>,
    pub ty: Ty<'p>,
    pub inference: Option<&'p Inference<'p>>,
    /// Whether the node is a JSX element, and the argument its attributes.
    pub is_for_attributes: bool,
}

/// What a context is wanted for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum ContextUse {
    Value,
    /// Typing a callback's parameters, for which what the earlier arguments have shown counts too.
    Signature,
}

impl<'p> Checker<'p> {
    pub(crate) fn innermost_context(&self, node: Node<'p>) -> Option<Context<'p>> {
        let encloses =
            |context: &Context<'p>| context.node.file.id == node.file.id && context.node.span().contains(node.span());
        self.contexts.find(0, encloses).map(|(_, context)| context)
    }

    /// The parameter that an argument is being tried against.
    pub(super) fn tried_context(&self, argument: Node<'p>) -> Option<Ty<'p>> {
        self.contexts
            .find(0, |context| context.node == argument && !context.is_for_attributes)
            .map(|(_, context)| context.ty)
    }

    /// The compiler's `getContextualType`.
    pub(crate) fn contextual_type(&self, node: Node<'p>) -> Option<Ty<'p>> {
        if let Some(ty) = self.tried_context(node) {
            return Some(ty);
        }
        let parent = node.parent();
        match parent.kind() {
            Kind::Paren { .. } | Kind::NonNull { .. } | Kind::Cast { ty: NodeId::NONE, .. } => {
                self.contextual_type(parent)
            }
            Kind::Cast { ty, .. } | Kind::Satisfies { ty, .. } => Some(self.written_type(node.at(ty))),
            Kind::Conditional { test, .. } if test != node.id => self.contextual_type(parent),
            Kind::Binary { op: BinaryOp::And | BinaryOp::Comma, right, .. } if right == node.id => {
                self.contextual_type(parent)
            }
            Kind::Binary { op: BinaryOp::Or | BinaryOp::Coalesce, left, right } => {
                let outer = self.contextual_type(parent);
                // `handler || ((event) => {})`: with nothing else to go by, the right side is expected to be like the
                // left.
                if right == node.id && outer.is_none_or(|ty| ty.is(TypeFlags::FROM_PATTERN)) {
                    Some(self.check(node.at(left)))
                } else {
                    outer
                }
            }
            Kind::Assign { op, target, value, .. } if value == node.id && op.is_none_or(BinaryOp::is_logical) => {
                self.assigned_context(parent, node.at(target))
            }
            Kind::Call { callee, .. } | Kind::New { callee, .. } | Kind::Tagged { callee, .. } if callee != node.id => {
                self.argument_context(parent, node)
            }
            Kind::Property { value, .. }
                if value == node.id && matches!(parent.parent().kind(), Kind::Object { .. }) =>
            {
                self.member_context(parent)
            }
            Kind::Object { .. } => self.member_context(node),
            Kind::Spread { .. } if matches!(parent.parent().kind(), Kind::Object { .. }) => {
                self.contextual_type(parent.parent())
            }
            Kind::Array { .. } => self.element_context(parent, node),
            Kind::Return { .. } => self.returned_context(parent.enclosing_function()?),
            Kind::Function { body, .. } if body == node.id => self.returned_context(parent),
            Kind::Yield { .. } => self.yielded_context(parent),
            Kind::Await { .. } => Some(self.or_promise(self.contextual_type(parent)?)),
            Kind::JsxAttribute { name, .. } => self.property_context(self.attributes_context(parent.parent())?, name),
            Kind::Spread { .. } if matches!(parent.parent().kind(), Kind::Jsx { .. }) => {
                self.attributes_context(parent.parent())
            }
            Kind::Jsx { tag, .. } if tag != node.id => self.child_context(parent, node),
            _ if parent.initializer() == Some(node) => self.declaration_context(parent),
            _ => None,
        }
    }

    fn or_promise(&self, ty: Ty<'p>) -> Ty<'p> {
        let value = self.unwrap_awaited(self.awaited(ty));
        self.union(&[value, self.global_type(known::PROMISE_LIKE, &[value])])
    }

    pub(super) fn is_being_resolved(&self, call: Node<'p>) -> bool {
        self.open_calls.find(0, |&open| open == call).is_some() && self.tables.calls.get(&call).is_none()
    }

    /// Like `filter_map`, but `unknown` from one member does not hide what the others expect.
    pub(super) fn map_context(&self, whole: Ty<'p>, mut part: impl FnMut(Ty<'p>) -> Option<Ty<'p>>) -> Option<Ty<'p>> {
        let mut vague = None;
        let found = self.filter_map(whole, |member| {
            part(member).filter(|&ty| {
                if ty.is(TypeFlags::UNKNOWN | TypeFlags::ANY) {
                    vague = Some(ty);
                }
                !ty.is(TypeFlags::UNKNOWN | TypeFlags::ANY)
            })
        });
        found.or(vague)
    }

    fn declaration_context(&self, declaration: Node<'p>) -> Option<Ty<'p>> {
        self.declared_context(declaration).or_else(|| {
            let pattern = declaration
                .name_node()
                .filter(|name| matches!(name.kind(), Kind::ObjectPattern { .. } | Kind::ArrayPattern { .. }))?;
            (!pattern.items().is_empty()).then(|| self.pattern_type(pattern, PatternUse::Context))
        })
    }

    /// What an annotation, a callback's context or the destructured value says of a declaration.
    fn declared_context(&self, declaration: Node<'p>) -> Option<Ty<'p>> {
        match declaration.kind() {
            _ if let Some(written) = declaration.annotation() => Some(self.written_type(written)),
            Kind::Param { .. } => {
                // A question about the default may come before any about the call that gives the function its context.
                self.ensure_context(declaration.parent());
                self.param_from_signature(declaration, self.tables.contextualized.get(&declaration.parent())??)
            }
            Kind::Element { key, .. } => {
                let (pattern, holder) = (declaration.parent(), declaration.parent().parent());
                let value = || holder.initializer().filter(|_| matches!(holder.kind(), Kind::Variable { .. }));
                let whole = self.declared_context(holder).or_else(|| value().map(|value| self.check_apart(value)))?;
                let name = match declaration.get(key) {
                    Some(key) => key.name()?,
                    None => index_name(pattern.items().position(declaration)?),
                };
                self.property_context(whole, name)
            }
            _ => None,
        }
    }

    /// An assignment that declares its target has only its own annotation to go by.
    fn assigned_context(&self, assignment: Node<'p>, target: Node<'p>) -> Option<Ty<'p>> {
        if let Some(written) = assignment.annotation() {
            return Some(self.written_type(written));
        }
        if let Kind::Array { elements } = target.kind() {
            return Some(self.with_flags(
                self.fixed_tuple(&vec![self.types.auto; target.list(elements).len()]),
                TypeFlags::FROM_PATTERN,
            ));
        }
        let Some(object) = target.object() else {
            return (!matches!(target.kind(), Kind::Object { .. })).then(|| self.check(target));
        };
        if target.is_js()
            && (object.is_global(known::MODULE)
                || object.is_global(known::EXPORTS)
                || object.object().is_some_and(|object| object.is_global(known::MODULE)))
        {
            return None;
        }
        let symbol = self.accessed_name(target).and_then(|name| self.property(self.check(object), name)?.symbol());
        let is_inferred = |node: &Node<'p>| {
            node.annotation().is_none()
                && node.file.id == target.file.id
                && matches!(node.kind(), Kind::Assign { .. } | Kind::Property { value: NodeId::NONE, .. })
        };
        let declares = symbol.is_some_and(|symbol| symbol.declarations().iter().all(is_inferred));
        (!declares && target.name() != Some(known::PROTOTYPE)).then(|| self.check(target))
    }

    fn argument_context(&self, call: Node<'p>, argument: Node<'p>) -> Option<Ty<'p>> {
        let (callee, args) = call.invocation()?;
        if self.is_being_resolved(call) {
            return Some(self.types.circular);
        }
        // A function that is called at once takes its parameter types from the arguments, not the other way.
        let position = args.position(argument)?;
        if callee.skip_parens().params().get(position).is_some_and(|param| param.annotation().is_none()) {
            return None;
        }
        self.param_at(self.resolved_signature(call), position)
    }

    /// The return type that a function is written or expected to have.
    pub(super) fn return_context(&self, function: Node<'p>) -> Option<Ty<'p>> {
        self.written_return(function).or_else(|| match self.contextual_signature(function) {
            Some(signature) => {
                (!self.is_open(signature.address(), Purpose::Return)).then(|| self.return_type(signature))
            }
            None => self.contextual_type(function.called_by()?),
        })
    }

    fn returned_context(&self, function: Node<'p>) -> Option<Ty<'p>> {
        let mut ty = self.return_context(function)?;
        if function.has(Flags::GENERATOR) {
            ty = self.generator_exchange(function, ty, Exchange::Returns)?;
        }
        Some(if function.has(Flags::ASYNC) { self.or_promise(ty) } else { ty })
    }

    /// A context with the type parameters of the call around it replaced by what is known of them so far.
    /// The compiler's `instantiateContextualType`.
    pub(crate) fn with_context_so_far(&self, ty: Ty<'p>, node: Node<'p>, usage: ContextUse) -> Ty<'p> {
        let inference = ty.may_be(TypeFlags::INSTANTIABLE).then(|| self.innermost_context(node)?.inference).flatten();
        match inference {
            Some(inference) if usage == ContextUse::Signature && inference.has_candidates() => {
                self.replace_top(ty, Mapper::Tentative(inference))
            }
            Some(inference) => inference.from_context.get().map_or(ty, |known| {
                let ty = self.replace_top(ty, Mapper::Tentative(known));
                // Expecting a boolean is no reason to keep `true` or `false`.
                if self.is_subset(self.types.boolean, ty) { self.without(ty, TypeFlags::BOOLEAN_LITERAL) } else { ty }
            }),
            None => ty,
        }
    }

    /// Instantiates what is generic at the top of a type. `any` and `unknown` would hide the other members.
    fn replace_top(&self, ty: Ty<'p>, mapper: Mapper<'p>) -> Ty<'p> {
        self.map(ty, |member| match member.data {
            Data::Intersection(parts) => {
                self.intersection(&parts.iter().map(|&part| self.replace_top(part, mapper)).collect::<Types>())
            }
            _ if member.is(TypeFlags::INSTANTIABLE) => {
                Some(self.instantiate(member, mapper)).filter(|ty| !ty.is(TypeFlags::OPAQUE)).unwrap_or(member)
            }
            _ => member,
        })
    }

    /// The context with constraints in place of generics, and for an object literal only the members that it can be.
    /// The compiler's `getApparentTypeOfContextualType`.
    pub(crate) fn apparent_context(&self, node: Node<'p>, usage: ContextUse) -> Option<Ty<'p>> {
        if !self.is_idle() {
            return self.find_apparent_context(node, usage);
        }
        // Each member of a literal asks, and through it those of all the literals around it.
        self.tables.settled_contexts.get(&node).unwrap_or_else(|| {
            let (context, is_final) = self.watching_loops(|| self.find_apparent_context(node, usage));
            if is_final && context.is_none_or(Ty::is_known) {
                self.tables.settled_contexts.set(node, context);
            }
            context
        })
    }

    fn find_apparent_context(&self, node: Node<'p>, usage: ContextUse) -> Option<Ty<'p>> {
        let ty = self.apparent_of_context(self.contextual_type(node)?, node, usage)?;
        let members = node.items().iter().map(|member| (member.name(), member.initializer()));
        Some(if ty.is(TypeFlags::UNION) && matches!(node.kind(), Kind::Object { .. }) {
            self.discriminate(ty, members)
        } else {
            ty
        })
    }

    pub(super) fn apparent_of_context(&self, context: Ty<'p>, node: Node<'p>, usage: ContextUse) -> Option<Ty<'p>> {
        let ty = self.with_context_so_far(context, node, usage);
        if ty.is(TypeFlags::UNCHECKED) {
            return Some(ty);
        }
        let apparent =
            |ty: Ty<'p>| if ty.may_be(TypeFlags::INSTANTIABLE) { self.constraint_or_self(ty) } else { self.unfold(ty) };
        self.filter_map(ty, |member| Some(apparent(member)).filter(|ty| !ty.is(TypeFlags::UNKNOWN)))
    }
}
