//! Whether an answer can be relied on, and whether an edit could change what the compiler says.

use crate::checker::Checker;
use crate::members::property::PropertyRef;
use crate::node::Node;
use crate::symbols::SymbolRef;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use crate::types::{Data, Ty};
use jslint_project::Origin;
use jslint_summary::SymbolFlags;
use jslint_tree::{Flags, Kind, Name, known};

impl<'p> Checker<'p> {
    pub(crate) fn widens(&self, value: Node<'p>) -> bool {
        let ty = self.check(value);
        ty.may_be(TypeFlags::FRESH | TypeFlags::UNIQUE_SYMBOL) || ty.is(TypeFlags::NEEDS_WIDENING)
    }

    pub(crate) fn depends_on_setup(&self, value: Node<'p>) -> bool {
        let value = value.skip_parens();
        let is_indexed = value.object().is_some() && self.accessed_property(value).is_none();
        // The embedded `ArrayBuffer` and streams have fewer type parameters than the compiler's.
        let is_simplified = || {
            self.type_of(value).target().is_some_and(|class| class.name != known::ARRAY)
                && self.origin_of(value).is_some_and(|origin| origin.file.origin == Origin::Embedded)
        };
        (is_indexed && !self.program.project.has_config()) || is_simplified()
    }

    /// Whether it is not known for a reason that the compiler shares, so that the compiler calls it `any`.
    pub(crate) fn is_any_to_compiler(&self, ty: Ty<'p>) -> bool {
        let is_embedded = || {
            self.global(known::OBJECT)
                .and_then(SymbolRef::declaration)
                .is_none_or(|node| node.file.origin == Origin::Embedded)
        };
        (ty.is_error() || ty.data == Data::NotKnown(Reason::TypeNameNotFound)) && !is_embedded()
    }

    /// Whether the type or one of its arguments is not known.
    pub(crate) fn holds_unknown_type(&self, ty: Ty<'p>) -> bool {
        ty.some(|member| {
            let elements = member.elements().unwrap_or_default().iter().map(|element| element.ty);
            !member.is_known()
                || member.type_args().iter().copied().chain(elements).any(|ty| self.holds_unknown_type(ty))
        })
    }

    /// Whether a declaration infers its type through this cast, from something that is itself inferred or in a loop.
    pub(crate) fn may_break_cycle(&self, cast: Node<'p>) -> bool {
        let is_inferred_from = |node: &Node<'p>| match node.kind() {
            Kind::Variable { ty, .. } | Kind::Property { ty, .. } => ty.is_none(),
            Kind::Return { .. } => node.enclosing_function().is_some_and(|function| function.annotation().is_none()),
            Kind::Function { body, .. } => {
                node.annotation().is_none() && !matches!(node.at(body).kind(), Kind::Block { .. })
            }
            _ => matches!(node.kind(), Kind::Assign { .. }),
        };
        let feeds_inference = cast
            .ancestors()
            .take_while(|ancestor| !matches!(ancestor.kind(), Kind::Block { .. }))
            .any(|node| is_inferred_from(&node));
        let is_in_loop = cast.ancestors().any(|ancestor| {
            matches!(
                ancestor.kind(),
                Kind::For { .. } | Kind::While { .. } | Kind::ForOf { .. } | Kind::ForIn { .. } | Kind::DoWhile { .. }
            )
        });
        let is_unsettled = |part: Node<'p>| match part.kind() {
            Kind::Ident { .. } => {
                is_in_loop
                    && part
                        .local_symbol()
                        .is_some_and(|symbol| symbol.is_assigned() || !symbol.flags.contains(SymbolFlags::PARAM))
            }
            Kind::Call { .. } => self.candidate_signatures(part).iter().any(|signature| {
                signature
                    .declaration
                    .is_some_and(|declaration| declaration.body().is_some() && declaration.annotation().is_none())
            }),
            Kind::Member { .. } => self
                .accessed_property(part)
                .and_then(|property| property.declaration)
                .is_some_and(|node| node.form().is_none() && node.annotation().is_none()),
            _ => false,
        };
        feeds_inference && cast.any_within(&mut |part| !part.has(Flags::FROM_DOC) && is_unsettled(part))
    }

    /// Whether the value's type comes from inferred type arguments or a type parameter's constraint. There the
    /// compiler's answer can hang on the order of its work, or on what is expected of the value.
    pub(crate) fn rests_on_generics(&self, value: Node<'p>) -> bool {
        let is_generic_call = |node: Node<'p>| {
            node.invocation().is_some()
                && self.candidate_signatures(node).iter().any(|signature| !signature.type_params.is_empty())
        };
        let is_inferred_param = |node: Node<'p>| {
            let declaration = node
                .local_symbol()
                .filter(|symbol| symbol.flags.contains(SymbolFlags::PARAM))
                .and(node.local_declaration());
            declaration.is_some_and(|declaration| {
                let call = declaration.enclosing_function().map(|function| function.with_parens().parent());
                let is_nested = |call: Node<'p>| is_generic_call(call.with_parens().parent());
                declaration.annotation().is_none() && call.is_some_and(|call| is_generic_call(call) && is_nested(call))
            })
        };
        let is_generic = |node: Node<'p>| {
            self.type_of(node).may_be(TypeFlags::INSTANTIABLE) && !matches!(node.kind(), Kind::This { .. })
        };
        std::iter::successors(Some(value.skip_parens()), |node| node.object().map(Node::skip_parens))
            .any(|node| is_inferred_param(node) || node.object().is_some_and(is_generic))
    }

    pub(crate) fn can_take_type(&self, param: Node<'p>, written: Node<'p>) -> bool {
        let is_unused = |node: Node<'p>| match node.name_node().map(Node::kind) {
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
        let is_embedded = |ty: Ty<'p>| {
            ty.target().and_then(SymbolRef::declaration).is_some_and(|node| node.file.origin == Origin::Embedded)
        };
        let is_listed = |ty: Ty<'p>| {
            ty.is(TypeFlags::OBJECT) && !is_embedded(ty) && !self.is_callable(ty) && ty.elements().is_none()
        };
        let is_in_property = |property: &PropertyRef<'p>| {
            self.type_of_name(self.non_nullish(wanted), property.name)
                .is_some_and(|inner| self.is_beyond_embedded(self.type_of_property(*property), inner))
        };
        (found.some(is_embedded) && wanted.some(is_listed) && !found.some(|member| self.is_array_or_tuple(member)))
            || (found.is(TypeFlags::OBJECT_LITERAL)
                && !self.is_stack_low()
                && self.properties(found).iter().any(is_in_property))
    }

    /// Whether an instance of a built-in class may have a member that the embedded declarations leave out.
    pub(crate) fn may_lack_embedded_member(&self, ty: Ty<'p>, name: Name) -> bool {
        let is_embedded =
            ty.target().and_then(SymbolRef::declaration).is_some_and(|node| node.file.origin == Origin::Embedded);
        is_embedded
            && !self.is_array_or_tuple(ty)
            && self.number_index(ty).is_some()
            && self.property(self.any_array(), name).is_some()
    }
}
