//! `a.b` and `a[b]`, with optional chains.

use crate::checker::Checker;
use crate::expressions::Mode;
use crate::expressions::names::is_only_written;
use crate::flow::facts::Facts;
use crate::flow::walk::Start;
use crate::members::property::{PropertyFlags, PropertyRef};
use crate::node::Node;
use crate::types::Ty;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use jslint_tree::{Flags, Form, Kind, Name, NodeId, known};

impl<'p> Checker<'p> {
    /// The type that a link of a chain acts on, and whether the chain may have been cut short before it.
    pub(crate) fn link_operand(&self, link: Node<'p>, operand: Node<'p>) -> (Ty<'p>, bool) {
        let ty = self.check(operand);
        let present = match () {
            _ if link.has(Flags::OPTIONAL) => self.non_nullish(ty),
            _ if link.has(Flags::IN_CHAIN) => self.filter(ty, |member| member != self.types.skipped),
            _ => ty,
        };
        (present, present != ty)
    }

    /// `a?.b` adds `undefined`, in a form that the `.c` of `a?.b.c` does not see.
    pub(crate) fn link_result(&self, link: Node<'p>, ty: Ty<'p>, may_skip: bool) -> Ty<'p> {
        let next = link.parent();
        let continues =
            next.has(Flags::IN_CHAIN) && !next.has(Flags::OPTIONAL) && next.object().or(next.callee()) == Some(link);
        match may_skip {
            true => self.union(&[ty, if continues { self.types.skipped } else { self.types.undefined }]),
            false => ty,
        }
    }

    /// Like the compiler, goes on as if a value that is used were there.
    pub(crate) fn assume_present(&self, ty: Ty<'p>) -> Ty<'p> {
        if !ty.may_be(TypeFlags::NULLISH | TypeFlags::UNKNOWN | TypeFlags::INSTANTIABLE)
            || (!ty.is(TypeFlags::UNKNOWN) && !self.has_facts(ty, Facts::IS_NULLISH))
        {
            return ty;
        }
        let present = self.non_nullish(ty);
        if ty.is(TypeFlags::UNKNOWN) || present.is(TypeFlags::NEVER) {
            self.not_known(Reason::NoMembers)
        } else {
            present
        }
    }

    /// The name of the member that an access reads, if it is fixed.
    pub(crate) fn accessed_name(&self, access: Node<'p>) -> Option<Name> {
        match access.kind() {
            Kind::Member { name, .. } => Some(name),
            Kind::Index { index, .. } => {
                self.well_known_symbol(access.at(index)).or_else(|| self.name_of_key(self.check(access.at(index))))
            }
            _ => None,
        }
    }

    pub(super) fn check_access(&self, node: Node<'p>, mode: Mode) -> Ty<'p> {
        let (ty, may_skip) = self.access_result(node, mode);
        self.link_result(node, ty, may_skip)
    }

    /// The member's type, and whether an optional chain may skip the access.
    pub(crate) fn access_result(&self, node: Node<'p>, mode: Mode) -> (Ty<'p>, bool) {
        let Some(operand) = node.object() else { return (self.types.any, false) };
        let (object, may_skip) = self.link_operand(node, operand);
        let mut object = self.assume_present(object);
        if object.is(TypeFlags::NEEDS_WIDENING) && (node.has(Flags::TARGET) || node.parent().callee() == Some(node)) {
            object = self.widen(object);
        }
        if object.is(TypeFlags::UNCHECKED) || object == self.types.silent_never {
            return (object, false);
        }
        let (declared, property) = match node.kind() {
            Kind::Index { index, .. } => self.element_type(node, object, node.at(index)),
            _ => self.named_type(node, object, node.name().unwrap_or(known::EMPTY)),
        };
        let ty = match declared {
            Some(declared) => self.narrow_access(node, declared, property, mode),
            None => self.not_known(Reason::PropertyNotFound),
        };
        (ty, may_skip)
    }

    fn named_type(&self, node: Node<'p>, object: Ty<'p>, name: Name) -> (Option<Ty<'p>>, Option<PropertyRef<'p>>) {
        let apparent = self.apparent(object);
        match self.property(apparent, name) {
            _ if apparent.is(TypeFlags::UNCHECKED) => (Some(apparent), None),
            Some(property) if self.is_being_constructed(node, property) => (Some(self.types.auto), Some(property)),
            Some(property) if is_only_written(node) => (Some(self.write_type(property)), Some(property)),
            Some(property) => (Some(self.type_of_property(property)), Some(property)),
            None => {
                let unchecked = self.options.no_unchecked_indexed_access && !is_only_written(node);
                (self.index_for_name(apparent, name).map(|index| self.optional_if(index.value, unchecked)), None)
            }
        }
    }

    fn element_type(
        &self,
        node: Node<'p>,
        object: Ty<'p>,
        index: Node<'p>,
    ) -> (Option<Ty<'p>>, Option<PropertyRef<'p>>) {
        let mut key = self.check(index);
        if let Some(name) = self
            .well_known_symbol(index)
            .or_else(|| self.name_of_key(key).filter(|_| !key.is(TypeFlags::NUMBER_LITERAL)))
        {
            let found = self.named_type(node, object, name);
            if found.1.is_some() {
                return found;
            }
        }
        // The key of a `for…in` over an array indexes it as a number.
        let in_loop = index.local_declaration().map(|node| node.parent().parent());
        if let Some(Kind::ForIn { right, .. }) = in_loop.map(Node::kind)
            && matches!(self.index_infos(self.check(node.at(right))), [only] if only.key.is(TypeFlags::NUMBER))
        {
            key = self.types.number;
        }
        // With a key that is not known, a type with nothing but one index signature still has one answer.
        if !key.is_known() && (self.array_element(object).is_some() || self.properties(object).is_empty()) {
            key = self.types.any;
        }
        (if is_only_written(node) { self.try_indexed(object, key) } else { self.read_indexed(object, key) }, None)
    }

    /// In the constructor that gives a member its type, the member has whatever was last assigned.
    fn is_being_constructed(&self, node: Node<'p>, property: PropertyRef<'p>) -> bool {
        let Some(declaration) = property
            .declaration
            .filter(|declaration| declaration.file.id == node.file.id && declaration.annotation().is_none())
        else {
            return false;
        };
        if !node.object().is_some_and(|object| matches!(object.kind(), Kind::This { .. })) {
            return false;
        }
        let function = node.enclosing_function();
        match declaration.kind() {
            Kind::Assign { .. } => {
                function.is_some()
                    && property.symbol().and_then(|symbol| self.declaring_constructor(symbol)) == function
            }
            Kind::Property { value: NodeId::NONE, .. } => function
                .is_some_and(|node| node.form() == Some(Form::Constructor) && node.parent() == declaration.parent()),
            _ => false,
        }
    }

    /// The compiler's `getFlowTypeOfAccessExpression`.
    fn narrow_access(&self, node: Node<'p>, declared: Ty<'p>, property: Option<PropertyRef<'p>>, mode: Mode) -> Ty<'p> {
        if is_only_written(node)
            || (property.is_some_and(|property| property.is(PropertyFlags::METHOD)) && !declared.is(TypeFlags::UNION))
        {
            return self.without_auto(declared);
        }
        let (declared, initial) = match property.filter(|_| declared == self.types.auto) {
            Some(property) => (
                declared,
                node.this_container()
                    .and_then(|container| self.inherited_type(container, property.name))
                    .unwrap_or(self.types.undefined),
            ),
            None => [self.narrowable_type(declared, node, mode); 2].into(),
        };
        let ty = self.narrowed(node, Start { declared, initial, enters_closures: false });
        let ty = if declared == self.types.auto { self.without_auto(ty) } else { ty };
        if node.has(Flags::TARGET) { self.base_of_literals(ty) } else { ty }
    }
}
