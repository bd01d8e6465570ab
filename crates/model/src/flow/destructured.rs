//! Narrowing that reaches through destructuring.

use crate::checker::Checker;
use crate::declared::patterns::Narrowing;
use crate::flow::reference::{Step, unwrapped};
use crate::flow::walk::{Start, flow_of};
use crate::node::Node;
use crate::types::Ty;
use crate::types::flags::TypeFlags;
use crate::types::tuple::index_name;
use jslint_summary::SymbolFlags;
use jslint_tree::{Flags, Kind, Name, NodeId};
use smallvec::smallvec;

impl<'p> Checker<'p> {
    /// The property or position that an element or a parameter takes.
    pub(crate) fn destructured_name(&self, part: Node<'p>) -> Option<Name> {
        match (part.kind(), part.parent().kind()) {
            (Kind::Element { key, .. }, Kind::ObjectPattern { .. }) => self.key_name(part.get(key)?),
            (Kind::Element { .. }, _) => part.parent().items().position(part).map(index_name),
            _ => part.parent().params().position(part).map(index_name),
        }
    }

    /// `const { a } = b` knows what is known of `b.a`.
    pub(crate) fn narrow_destructured(&self, element: Node<'p>, declared: Ty<'p>) -> Ty<'p> {
        let root = element.root_declaration();
        let narrowed = || {
            let source = unwrapped(root.initializer().filter(|_| matches!(root.kind(), Kind::Variable { .. }))?);
            let (mut path, flow) = (self.reference_of(source)?, Some(flow_of(source)).filter(|id| id.is_some())?);
            let depth = path.len();
            for part in std::iter::successors(Some(element), |node| Some(node.parent().parent()))
                .take_while(|&node| node != root)
            {
                path.insert(depth, Step::Member(self.destructured_name(part)?));
            }
            Some(self.narrowed_at(source, path, Start { declared, initial: declared, enters_closures: false }, flow))
        };
        declared.is_known().then(narrowed).flatten().unwrap_or(declared)
    }

    /// Names that come from one union together narrow each other: `const { kind, value } = item`.
    /// The compiler's `getNarrowedTypeOfSymbol`.
    pub(crate) fn dependent_type(&self, declaration: Node<'p>, usage: Node<'p>) -> Option<Ty<'p>> {
        let owner = declaration.parent();
        let narrow = |whole: Ty<'p>| {
            let whole =
                Some(self.map(whole, |member| self.constraint_or_self(member))).filter(|ty| ty.is(TypeFlags::UNION))?;
            let start = Start { declared: whole, initial: whole, enters_closures: true };
            Some(self.narrowed_at(usage, smallvec![Step::Pattern(owner.id)], start, flow_of(usage)))
                .filter(|&ty| ty != whole)
        };
        let is_steady =
            |node: Node| node.name_node().and_then(Node::local_symbol).is_none_or(|symbol| !symbol.is_assigned());
        match declaration.kind() {
            _ if declaration.has(Flags::REST) => None,
            Kind::Element { init: NodeId::NONE, .. }
                if owner.items().len() > 1
                    && usage.local_symbol()?.flags.intersects(SymbolFlags::CONST | SymbolFlags::PARAM) =>
            {
                self.type_of_variable(declaration);
                let whole = self.tables.node_types.get(owner).or_else(|| self.tables.node_types.get(owner.parent()))?;
                let whole = (whole.is(TypeFlags::UNION | TypeFlags::PARAM) && owner.items().iter().all(is_steady))
                    .then(|| narrow(whole))??;
                Some(if whole.is(TypeFlags::NEVER) {
                    whole
                } else {
                    self.element_from(declaration, whole, Narrowing::None)
                })
            }
            // `(kind, value) => …`, where the context is `(...args: ["a", 1] | ["b", 2]) => void`.
            Kind::Param { ty: NodeId::NONE, init: NodeId::NONE, .. }
                if owner.params().len() > 1 && self.ensure_context(owner) =>
            {
                let context =
                    self.tables.contextualized.get(&owner)?.filter(|signature| signature.params.len() == 1)?;
                let rest = self
                    .rest_param(context)
                    .filter(|ty| ty.is(TypeFlags::UNION) && ty.every(|member| member.elements().is_some()))?;
                let whole = owner.params().iter().all(is_steady).then(|| narrow(rest))??;
                self.try_indexed(whole, self.number_literal(owner.params().position(declaration)? as f64))
            }
            _ => None,
        }
    }
}
