//! The types of expressions.

pub(crate) mod access;
pub(crate) mod contextual;
pub(crate) mod contextual_members;
pub(crate) mod functions;
mod generators;
pub(crate) mod iteration;
pub(crate) mod jsx;
pub(crate) mod literals;
pub(crate) mod names;
pub(crate) mod operators;
pub(crate) mod results;

use crate::checker::Checker;
use crate::expressions::contextual::ContextUse;
use crate::expressions::iteration::Iteration;
use crate::infer::Inference;
use crate::members::property::PropertyFlags;
use crate::node::Node;
use crate::symbols::SymbolRef;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use crate::types::{Data, Mutability, Ty};
use contextual::Context;
use jslint_tree::{Form, Kind, NodeId, known};

bitflags::bitflags! {
    #[derive(Clone, Copy, PartialEq, Eq)]
    pub struct Mode: u8 {
        /// Checked against a candidate's parameter, and not its final context.
        const CONTEXTUAL = 1;
        const INFERENTIAL = 1 << 1;
        /// Callbacks that need their parameters typed stand in as "any function".
        const SKIP_CALLBACKS = 1 << 2;
        const SKIP_GENERIC_FUNCTIONS = 1 << 3;
    }
}

impl<'p> Checker<'p> {
    /// The type of an expression where it stands. Literals are still fresh.
    pub(crate) fn check(&self, node: Node<'p>) -> Ty<'p> {
        self.check_as(node, Mode::empty())
    }

    /// For an expression that a declaration takes its type from: no loop in progress may colour it.
    pub(crate) fn check_apart(&self, node: Node<'p>) -> Ty<'p> {
        self.outside_loops(|| self.check(node))
    }

    pub(crate) fn check_in_context(
        &self,
        node: Node<'p>,
        ty: Ty<'p>,
        inference: Option<&'p Inference<'p>>,
        mode: Mode,
    ) -> Ty<'p> {
        let mode = mode | Mode::CONTEXTUAL | if inference.is_some() { Mode::INFERENTIAL } else { Mode::empty() };
        self.contexts.with(Context { node, ty, inference, is_for_attributes: false }, || {
            let found = self.check_as(node, mode);
            let keeps_literal = found.may_be(TypeFlags::FRESH)
                && found.may_be(TypeFlags::LITERAL)
                && self.expects_literal(self.with_context_so_far(ty, node, ContextUse::Value), found);
            if keeps_literal { self.regular(found) } else { found }
        })
    }

    #[inline]
    pub(crate) fn check_as(&self, node: Node<'p>, mode: Mode) -> Ty<'p> {
        let kind = node.kind();
        if mode.contains(Mode::SKIP_GENERIC_FUNCTIONS) && self.waits_for_other_arguments(node) {
            self.skipped_generic.set(true);
            return self.types.silent_never;
        }
        let is_fixed = matches!(
            kind,
            Kind::Ident { .. }
                | Kind::This { .. }
                | Kind::Member { .. }
                | Kind::Index { .. }
                | Kind::Call { .. }
                | Kind::New { .. }
        );
        let ty = match is_fixed {
            true => self.tables.node_types.get(node).unwrap_or_else(|| self.check_anew(node, mode, true)),
            false => self.check_in_place(node, mode),
        };
        if mode.intersects(Mode::INFERENTIAL | Mode::SKIP_GENERIC_FUNCTIONS) {
            self.fit_generic_function(node, ty, mode)
        } else {
            ty
        }
    }

    /// For an expression whose type may depend on what is expected of it.
    #[inline(never)]
    fn check_in_place(&self, node: Node<'p>, mode: Mode) -> Ty<'p> {
        match node.kind() {
            Kind::String { value } => {
                return self.intern(TypeFlags::STRING_LITERAL | TypeFlags::FRESH, Data::String(value));
            }
            Kind::Number { value } => {
                return self.intern(TypeFlags::NUMBER_LITERAL | TypeFlags::FRESH, Data::Number(value));
            }
            Kind::Null => return self.types.null,
            _ => {}
        }
        let is_cacheable = mode.is_empty()
            && !self.is_in_trial(node)
            && !matches!(node.kind(), Kind::Function { .. } | Kind::Class { .. });
        let known = if is_cacheable { self.tables.node_types.get(node) } else { None };
        known.unwrap_or_else(|| self.check_anew(node, mode, is_cacheable))
    }

    fn check_anew(&self, node: Node<'p>, mode: Mode, is_cacheable: bool) -> Ty<'p> {
        if self.is_stack_low() || self.spend_step() {
            return self.types.too_complex;
        }
        let (ty, is_final) = self.watching_loops(|| self.evaluate_expression(node, mode));
        let may_vary = ty == self.types.circular
            || ty.is(TypeFlags::NON_INFERRABLE)
            || (ty.may_be(TypeFlags::DEFERRED) && self.is_in_trial(node));
        if is_cacheable && is_final && !may_vary { self.tables.node_types.settle(node, ty) } else { ty }
    }

    /// Whether the node is inside an argument that is being tried against a candidate.
    fn is_in_trial(&self, node: Node<'p>) -> bool {
        !self.contexts.is_empty() && self.innermost_context(node).is_some()
    }

    fn evaluate_expression(&self, node: Node<'p>, mode: Mode) -> Ty<'p> {
        match node.kind() {
            Kind::Ident { .. } => self.check_identifier(node, mode),
            Kind::This { .. } => self.check_this(node),
            Kind::Super => self.check_super(node),
            Kind::Member { .. } | Kind::Index { .. } => self.check_access(node, mode),
            Kind::Call { .. } | Kind::New { .. } | Kind::Tagged { .. } => self.check_call(node),
            Kind::Hole => self.types.undefined,
            Kind::Regex => self.global_type(known::REG_EXP, &[]),
            Kind::Template { .. } => self.check_template(node),
            Kind::TemplateStrings => self.global_type(known::TEMPLATE_STRINGS, &[]),
            Kind::Array { .. } => self.check_array(node, mode),
            Kind::Object { .. } => self.check_object(node, mode),
            Kind::Spread { argument } => self.iterated(self.check_as(node.at(argument), mode), Iteration::Sync),
            Kind::Function { .. } => self.check_function(node, mode),
            Kind::Class { .. } => self.type_of_symbol(self.symbol_of(node)),
            Kind::Paren { inner } | Kind::Satisfies { expression: inner, .. } => self.check_as(node.at(inner), mode),
            Kind::Cast { expression, ty: NodeId::NONE } => self.regular(self.check_as(node.at(expression), mode)),
            Kind::Cast { ty, .. } => self.written_type(node.at(ty)),
            Kind::NonNull { expression } => self.non_nullish(self.check(node.at(expression))),
            Kind::Instantiation { expression, type_args } => {
                self.with_type_args(self.check(node.at(expression)), node.list(type_args))
            }
            Kind::Unary { .. } | Kind::Update { .. } => self.check_unary(node),
            Kind::Binary { op, left, right } => self.check_binary(op, node.at(left), node.at(right), mode),
            Kind::Assign { op: Some(op), target, value, .. } => {
                self.check_binary(op, node.at(target), node.at(value), mode)
            }
            Kind::Assign { value, .. } => self.check_as(node.at(value), mode),
            Kind::Conditional { then, otherwise, .. } => {
                self.subtype_union(&[then, otherwise].map(|id| self.check_as(node.at(id), mode)))
            }
            Kind::Await { argument } => self.awaited(self.check(node.at(argument))),
            Kind::Yield { .. } => self.check_yield(node),
            Kind::ImportMeta => self.global_type(known::IMPORT_META, &[]),
            Kind::ImportCall { source, .. } => {
                let module =
                    if let Kind::String { value } = node.at(source).kind() { self.module(node, value) } else { None };
                let exports = module
                    .map_or_else(|| self.not_known(Reason::ImportNotFound), |symbol| self.imported_namespace(symbol));
                self.global_type(known::PROMISE, &[exports])
            }
            Kind::NewTarget => match node.this_container() {
                Some(member) => self.type_of_symbol(self.symbol_of(if member.form() == Some(Form::Constructor) {
                    member.parent()
                } else {
                    member
                })),
                None => self.not_known(Reason::NewTargetOutsideFunction),
            },
            Kind::Jsx { .. } => self.jsx_element_type(node),
            Kind::JsxText => self.types.string,
            kind => self.literal(kind).map_or_else(|| self.not_known(Reason::NotAnExpression), |ty| self.fresh(ty)),
        }
    }

    /// What `import()` gives: a module that assigns its exports also has them as `default`.
    fn imported_namespace(&self, module: SymbolRef<'p>) -> Ty<'p> {
        let whole = self.whole_module(module);
        let ty = self.type_of_symbol(whole);
        if ty.is(TypeFlags::UNCHECKED)
            || (whole == module && !module.declaration().is_some_and(|declaration| declaration.file.is_commonjs))
        {
            return ty;
        }
        let default = self.known_property(known::DEFAULT, PropertyFlags::empty(), None, ty);
        self.spread(ty, self.object_type(TypeFlags::empty(), None, &[default], &[]), None, Mutability::Mutable)
    }

    /// The type of a value that is put where it can change, in which literals widen unless they are expected.
    pub(crate) fn check_stored(&self, node: Node<'p>, mode: Mode) -> Ty<'p> {
        let ty = self.check_as(node, mode);
        match node.skip_parens().kind() {
            _ if !ty.may_be(TypeFlags::UNIT) => ty,
            Kind::Cast { .. } => ty,
            _ if self.is_in_const_context(node) => self.regular(ty),
            _ => self.widen_for_context(ty, || {
                Some(self.with_context_so_far(self.contextual_type(node)?, node, ContextUse::Value))
            }),
        }
    }

    /// Under `as const`, or in an argument for a `const` type parameter.
    pub(crate) fn is_in_const_context(&self, node: Node<'p>) -> bool {
        let parent = node.parent();
        match parent.kind() {
            Kind::Cast { ty: NodeId::NONE, .. } => true,
            Kind::Paren { .. }
            | Kind::Array { .. }
            | Kind::Spread { .. }
            | Kind::Template { .. }
            | Kind::Object { .. } => self.is_in_const_context(parent),
            Kind::Property { .. } => {
                matches!(parent.parent().kind(), Kind::Object { .. }) && self.is_in_const_context(parent)
            }
            _ => self.tried_context(node).is_some_and(|ty| self.is_const_param(ty)),
        }
    }
}
