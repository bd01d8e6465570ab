//! Whether an answer can be relied on, and whether an edit could change what the compiler says.

use crate::checker::Checker;
use crate::node::Node;
use crate::symbols::Sym;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use crate::types::{Data, Ty};
use jslint_project::Origin;
use jslint_summary::SymbolFlags;
use jslint_tree::{Flags, Kind, known};

impl<'p> Checker<'p> {
    pub(crate) fn widens(&self, value: Node<'p>) -> bool {
        let ty = self.check(value);
        ty.may_be(TypeFlags::FRESH | TypeFlags::UNIQUE_SYMBOL) || ty.is(TypeFlags::NEEDS_WIDENING)
    }

    pub(crate) fn depends_on_options(&self, value: Node<'p>) -> bool {
        let value = value.skip_parens();
        let is_loose =
            matches!(value.kind(), Kind::Index { index, .. } if self.literal(value.at(index).kind()).is_none());
        let is_indexed = value.object().is_some() && self.accessed_property(value).is_none();
        (is_loose && self.accessed_name(value).is_some()) || (is_indexed && !self.program.project.has_config())
    }

    /// Whether it is not known for a reason that the compiler shares, so that the compiler calls it `any`.
    pub(crate) fn is_any_to_compiler(&self, ty: Ty<'p>) -> bool {
        let is_embedded = || {
            self.global(known::OBJECT).and_then(Sym::declaration).is_none_or(|it| it.file.origin == Origin::Embedded)
        };
        (ty.is_error() || ty.data == Data::NotKnown(Reason::TypeNameNotFound)) && !is_embedded()
    }

    /// Whether the type or one of its arguments is not known.
    pub(crate) fn holds_unknown_type(&self, ty: Ty<'p>) -> bool {
        ty.some(|member| {
            let elements = member.elements().unwrap_or_default().iter().map(|it| it.ty);
            !member.is_known()
                || member.type_args().iter().copied().chain(elements).any(|it| self.holds_unknown_type(it))
        })
    }

    /// Whether a declaration infers its type through this cast, from something that is itself inferred or in a loop.
    pub(crate) fn may_break_cycle(&self, cast: Node<'p>) -> bool {
        let is_inferred_from = |it: &Node<'p>| match it.kind() {
            Kind::Variable { ty, .. } | Kind::Property { ty, .. } => ty.is_none(),
            Kind::Return { .. } => it.enclosing_function().is_some_and(|function| function.annotation().is_none()),
            Kind::Function { body, .. } => {
                it.annotation().is_none() && !matches!(it.at(body).kind(), Kind::Block { .. })
            }
            _ => matches!(it.kind(), Kind::Assign { .. }),
        };
        let feeds_inference =
            cast.ancestors().take_while(|it| !matches!(it.kind(), Kind::Block { .. })).any(|it| is_inferred_from(&it));
        let is_in_loop = cast.ancestors().any(|it| {
            matches!(
                it.kind(),
                Kind::For { .. } | Kind::While { .. } | Kind::ForOf { .. } | Kind::ForIn { .. } | Kind::DoWhile { .. }
            )
        });
        let is_unsettled = |part: Node<'p>| match part.kind() {
            Kind::Ident { .. } => {
                is_in_loop
                    && part.local_symbol().is_some_and(|it| it.is_assigned() || !it.flags.contains(SymbolFlags::PARAM))
            }
            Kind::Call { .. } => self
                .candidate_signatures(part)
                .iter()
                .any(|it| it.declaration.is_some_and(|it| it.body().is_some() && it.annotation().is_none())),
            Kind::Member { .. } => self
                .accessed_property(part)
                .and_then(|it| it.declaration)
                .is_some_and(|it| it.form().is_none() && it.annotation().is_none()),
            _ => false,
        };
        feeds_inference && cast.any_within(&mut |part| !part.has(Flags::FROM_DOC) && is_unsettled(part))
    }

    /// Whether the value's type comes from inferred type arguments or a type parameter's constraint. There the
    /// compiler's answer can hang on the order of its work, or on what is expected of the value.
    pub(crate) fn rests_on_generics(&self, value: Node<'p>) -> bool {
        let is_generic_call = |it: Node<'p>| {
            it.invocation().is_some() && self.candidate_signatures(it).iter().any(|it| !it.type_params.is_empty())
        };
        let is_inferred_param = |it: Node<'p>| {
            let declaration =
                it.local_symbol().filter(|it| it.flags.contains(SymbolFlags::PARAM)).and(it.local_declaration());
            declaration.is_some_and(|it| {
                let call = it.enclosing_function().map(|function| function.with_parens().parent());
                let is_nested = |call: Node<'p>| is_generic_call(call.with_parens().parent());
                it.annotation().is_none() && call.is_some_and(|call| is_generic_call(call) && is_nested(call))
            })
        };
        let is_generic =
            |it: Node<'p>| self.type_of(it).may_be(TypeFlags::INSTANTIABLE) && !matches!(it.kind(), Kind::This { .. });
        std::iter::successors(Some(value.skip_parens()), |it| it.object().map(Node::skip_parens))
            .any(|it| is_inferred_param(it) || it.object().is_some_and(is_generic))
    }

    pub(crate) fn can_take_type(&self, param: Node<'p>, written: Node<'p>) -> bool {
        let is_unused = |it: Node<'p>| match it.name_node().map(Node::kind) {
            Some(Kind::Binding { symbol, .. }) => param.file.uses_of(symbol).next().is_none(),
            _ => false,
        };
        self.written_type(written).is_known()
            && param.initializer().is_none()
            && is_unused(param)
            && is_unused(param.parent())
    }

    /// Whether a mismatch may only be one because the embedded declarations are shorter than the compiler's.
    pub(crate) fn is_beyond_embedded(&self, found: Ty<'p>, wanted: Ty<'p>) -> bool {
        let is_embedded =
            |ty: Ty<'p>| ty.target().and_then(Sym::declaration).is_some_and(|it| it.file.origin == Origin::Embedded);
        let is_listed = |ty: Ty<'p>| {
            ty.is(TypeFlags::OBJECT) && !is_embedded(ty) && !self.is_callable(ty) && ty.elements().is_none()
        };
        found.some(is_embedded) && wanted.some(is_listed) && !found.some(|it| self.is_array_or_tuple(it))
    }
}
