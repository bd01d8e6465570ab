//! The types of members and exports that JavaScript declares by assigning them.

use crate::checker::Checker;
use crate::expressions::Mode;
use crate::node::Node;
use crate::symbols::SymbolRef;
use crate::types::flags::TypeFlags;
use crate::types::{Ty, Types};
use jslint_tree::{Form, Kind, Name, NodeId, known};
use smallvec::SmallVec;

/// The `this` whose member an assignment declares, if it is one of those.
fn this_container(declaration: Node<'_>) -> Option<Node<'_>> {
    let (Kind::Assign { target, .. } | Kind::Statement { expression: target, .. }) = declaration.kind() else {
        return None;
    };
    let object = declaration.at(target).object()?;
    let this = object.local_declaration().and_then(Node::initializer).unwrap_or(object);
    matches!(this.kind(), Kind::This { .. }).then(|| this.this_container())?
}

impl<'p> Checker<'p> {
    fn is_in_constructor(&self, declaration: Node<'p>) -> bool {
        this_container(declaration)
            .is_some_and(|container| container.form() == Some(Form::Constructor) || container.is_constructor_function())
    }

    /// The constructor whose flow gives a member its type, if no annotation does.
    pub(crate) fn declaring_constructor(&self, symbol: SymbolRef<'p>) -> Option<Node<'p>> {
        let is_bare = |node: &Node| matches!(node.kind(), Kind::Assign { ty: NodeId::NONE, .. });
        if !symbol.declarations().iter().all(is_bare) {
            return None;
        }
        this_container(symbol.declarations().iter().copied().find(|&declaration| self.is_in_constructor(declaration))?)
    }

    /// An assignment to `this.x` redeclares an inherited member only in a constructor, and with no annotation.
    pub(crate) fn yields_to_base(&self, member: SymbolRef<'p>) -> bool {
        member
            .declaration()
            .is_some_and(|declaration| matches!(declaration.kind(), Kind::Assign { .. } | Kind::Call { .. }))
            && self.declaring_constructor(member).is_none()
    }

    /// The compiler's `getWidenedTypeForAssignmentDeclaration`.
    pub(crate) fn type_of_assigned(&self, symbol: SymbolRef<'p>) -> Ty<'p> {
        let assigns =
            |node: &Node| matches!(node.kind(), Kind::Assign { .. } | Kind::Statement { .. } | Kind::Call { .. });
        let declarations: SmallVec<[Node; 4]> = symbol.declarations().iter().copied().filter(assigns).collect();
        let in_method = declarations
            .iter()
            .find_map(|&declaration| this_container(declaration).filter(|_| !self.is_in_constructor(declaration)));
        let mut is_always_set =
            in_method.is_none() || declarations.iter().any(|&declaration| self.is_in_constructor(declaration));
        let by_flow = || self.type_after_constructor(self.declaring_constructor(symbol)?, symbol.name);
        let written =
            declarations.iter().find_map(|declaration| declaration.annotation()).map(|node| self.written_type(node));
        let ty = written.or_else(by_flow).unwrap_or_else(|| {
            let values = |only_constructor: bool| {
                let chosen = declarations
                    .iter()
                    .filter(|&&declaration| !only_constructor || self.is_in_constructor(declaration));
                chosen.map(|&node| self.assigned_value(node, symbol)).collect::<Types>()
            };
            let mut first_choice = values(true);
            if let Some(inherited) = in_method.and_then(|method| self.inherited_type(method, symbol.name)) {
                first_choice.push(inherited);
                is_always_set = true;
            }
            self.union(&if first_choice.iter().any(|ty| !ty.is(TypeFlags::NULLISH)) {
                first_choice
            } else {
                values(false)
            })
        });
        let ty = self.widen(self.optional_if(ty, !is_always_set));
        if declarations.first().is_some_and(|node| node.is_js())
            && self.without(ty, TypeFlags::NULLISH) == self.types.never
        {
            self.types.any
        } else {
            ty
        }
    }

    /// The type that the base of the class around a member gives to a property.
    pub(crate) fn inherited_type(&self, member: Node<'p>, name: Name) -> Option<Ty<'p>> {
        let class = Some(member.parent()).filter(|node| matches!(node.kind(), Kind::Class { .. }))?;
        let base = *self.bases(self.symbol_of(class)).first()?;
        if !base.is_known() {
            return Some(base);
        }
        Some(self.type_of_property(self.property(base, name)?))
    }

    fn assigned_value(&self, declaration: Node<'p>, symbol: SymbolRef<'p>) -> Ty<'p> {
        let (target, value) = match declaration.kind() {
            Kind::Assign { target, value, .. } => (declaration.at(target), declaration.at(value)),
            Kind::Call { args, .. } => {
                return declaration.list(args).last().map_or(self.types.any, |node| self.described_value(node));
            }
            _ => return self.types.never,
        };
        // `this.count = this.count + 1` says nothing new.
        let is_same_member = |inner: Node| inner.object().is_some() && inner.text() == target.text();
        if this_container(declaration).is_some() && value.any_within(&mut |inner| is_same_member(inner)) {
            return self.types.any;
        }
        let is_direct_export = target.object().is_some_and(|object| {
            object.is_global(known::EXPORTS) || object.is_member_of_global(known::MODULE, "exports")
        });
        let ty = self.check_apart(value);
        let ty = if is_direct_export || symbol.name == known::EXPORT_EQUALS {
            self.regular(ty)
        } else {
            self.widen_literals(ty)
        };
        if self.is_empty_array_literal(ty) { self.any_array() } else { ty }
    }

    /// The type that a descriptor of `Object.defineProperty` gives.
    fn described_value(&self, descriptor: Node<'p>) -> Ty<'p> {
        let descriptor = self.check_in_context(descriptor, self.types.unknown, None, Mode::empty());
        let signature = |name| self.single_call_signature(self.type_of_name(descriptor, name)?);
        (self.type_of_name(descriptor, known::VALUE))
            .or_else(|| signature(known::GET).map(|getter| self.return_type(getter)))
            .or_else(|| self.param_at(signature(known::SET)?, 0))
            .unwrap_or(self.types.any)
    }
}
