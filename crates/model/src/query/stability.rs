//! Whether an answer can be relied on, and whether an edit could change what the compiler says.

use crate::prelude::*;
use jslint_project::Origin;

impl<'p> Checker<'p> {
    /// Whether the value's literal type would widen if it were stored.
    pub fn widens(&self, value: Node<'p>) -> bool {
        let ty = self.check(value);
        ty.may_be(T::FRESH | T::UNIQUE_SYMBOL) || ty.is(T::NEEDS_WIDENING)
    }

    /// Whether the value comes from an index, or is narrowed in a way that the compiler may not follow.
    pub fn depends_on_options(&self, value: Node<'p>) -> bool {
        let value = value.skip_parens();
        let is_loose =
            matches!(value.kind(), Kind::Index { index, .. } if self.literal(value.at(index).kind()).is_none());
        let is_indexed = value.object().is_some() && self.accessed_property(value).is_none();
        (is_loose && self.accessed_name(value).is_some()) || (is_indexed && !self.program.project.has_config())
    }

    /// Whether it is not known for a reason that the compiler shares, so that the compiler calls it `any`.
    pub fn is_any_to_compiler(&self, ty: Ty<'p>) -> bool {
        let is_embedded = || {
            self.global(known::OBJECT).and_then(Sym::declaration).is_none_or(|it| it.file.origin == Origin::Embedded)
        };
        (ty.is_error() || ty.data == Data::NotKnown("a type name was not found")) && !is_embedded()
    }

    /// Whether the type or one of its arguments is not known.
    pub fn holds_unknown_type(&self, ty: Ty<'p>) -> bool {
        ty.some(|member| {
            let elements = member.elements().unwrap_or_default().iter().map(|it| it.ty);
            !member.is_known()
                || member.type_args().iter().copied().chain(elements).any(|it| self.holds_unknown_type(it))
        })
    }

    /// Whether a declaration infers its type through this cast, from something that is itself inferred or in a loop.
    pub fn may_break_cycle(&self, cast: Node<'p>) -> bool {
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
            matches!(it.kind(), Kind::For { .. } | Kind::ForOf { .. } | Kind::ForIn { .. } | Kind::DoWhile { .. })
        });
        let is_unsettled = |part: Node<'p>| match part.kind() {
            Kind::Ident { .. } => {
                is_in_loop && part.local_symbol().is_some_and(|it| it.is_assigned() || !it.flags.contains(S::PARAM))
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
    pub fn rests_on_generics(&self, value: Node<'p>) -> bool {
        let is_generic_call = |it: Node<'p>| {
            it.invocation().is_some() && self.candidate_signatures(it).iter().any(|it| !it.type_params.is_empty())
        };
        let is_inferred_param = |it: Node<'p>| {
            let declaration = it.local_symbol().filter(|it| it.flags.contains(S::PARAM)).and(it.local_declaration());
            declaration.is_some_and(|it| {
                let call = it.enclosing_function().map(|function| function.with_parens().parent());
                let is_nested = |call: Node<'p>| is_generic_call(call.with_parens().parent());
                it.annotation().is_none() && call.is_some_and(|call| is_generic_call(call) && is_nested(call))
            })
        };
        let is_generic =
            |it: Node<'p>| self.type_of(it).may_be(T::INSTANTIABLE) && !matches!(it.kind(), Kind::This { .. });
        std::iter::successors(Some(value.skip_parens()), |it| it.object().map(Node::skip_parens))
            .any(|it| is_inferred_param(it) || it.object().is_some_and(is_generic))
    }

    /// Whether giving an untyped parameter this type cannot bring an error: nothing in the file uses it or its function.
    pub fn can_take_type(&self, param: Node<'p>, written: Node<'p>) -> bool {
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
    pub fn is_beyond_embedded(&self, found: Ty<'p>, wanted: Ty<'p>) -> bool {
        let is_embedded =
            |ty: Ty<'p>| ty.target().and_then(Sym::declaration).is_some_and(|it| it.file.origin == Origin::Embedded);
        let is_listed =
            |ty: Ty<'p>| ty.is(T::OBJECT) && !is_embedded(ty) && !self.is_callable(ty) && ty.elements().is_none();
        found.some(is_embedded) && wanted.some(is_listed) && !found.some(|it| self.is_array_or_tuple(it))
    }
}
