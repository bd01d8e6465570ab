//! Which declaration stands behind an expression.

use crate::checker::Checker;
use crate::members::property::PropertyRef;
use crate::node::Node;
use crate::symbols::SymbolRef;
use jslint_summary::SymbolFlags;
use jslint_tree::{Flags, Kind, Name, NodeId};

impl<'p> Checker<'p> {
    /// The property that a member access reads.
    pub(crate) fn accessed_property(&self, access: Node<'p>) -> Option<PropertyRef<'p>> {
        self.property(self.non_nullish(self.type_of(access.object()?)), self.accessed_name(access)?)
    }

    pub(crate) fn origin_of(&self, expression: Node<'p>) -> Option<Node<'p>> {
        let declaration = match expression.kind() {
            Kind::Paren { inner } | Kind::Await { argument: inner } | Kind::NonNull { expression: inner } => {
                return self.origin_of(expression.at(inner));
            }
            Kind::Cast { ty, .. } => return expression.get(ty),
            Kind::Ident { .. } => {
                self.resolve(self.lookup(expression, SymbolFlags::VALUE)?, SymbolFlags::VALUE)?.declaration()?
            }
            Kind::Member { .. } | Kind::Index { .. } => match self.accessed_property(expression) {
                Some(property) if property.parts().len() == 1 => property.declaration?,
                _ => return self.origin_of(expression.object()?),
            },
            _ => self.candidate_signatures(expression).first()?.declaration?,
        };
        declaration.annotation().or(declaration.name_node())
    }

    /// The property or tuple element that an element of a pattern takes.
    pub(crate) fn destructured_property(&self, element: Node<'p>) -> Option<PropertyRef<'p>> {
        self.type_of_variable(element);
        self.property(self.non_nullish(self.destructured_type(element.parent())?), self.destructured_name(element)?)
    }

    pub(crate) fn context_origin(&self, value: Node<'p>) -> Option<Node<'p>> {
        let user = value.parent();
        match user.kind() {
            Kind::Paren { .. } | Kind::Conditional { .. } | Kind::Binary { .. } | Kind::Array { .. } => {
                self.context_origin(user)
            }
            Kind::Call { .. } | Kind::New { .. } => self.resolved_signature(user).declaration,
            Kind::Assign { target, .. } => self.origin_of(user.at(target)),
            Kind::Property { ty: NodeId::NONE, .. } => {
                self.property(self.non_nullish(self.contextual_type(user.parent())?), user.name()?)?.declaration
            }
            Kind::Return { .. } | Kind::Function { .. } => {
                let function = value.enclosing_function()?;
                function.annotation().or_else(|| self.contextual_signature(function)?.declaration)
            }
            _ => user.annotation(),
        }
    }

    pub(crate) fn value_name_in_scope(&self, place: Node<'p>, wanted: SymbolRef<'p>) -> Option<Name> {
        let symbols = place.file.symbols();
        let is_visible = |local: &jslint_summary::Symbol| {
            local.declarations.iter().map(|&id| place.at(id)).any(|node| {
                let scope = node.ancestors().find(|ancestor| {
                    matches!(ancestor.kind(), Kind::Block { .. } | Kind::File { .. } | Kind::Namespace { .. })
                });
                let is_type_only = node.has(Flags::FROM_DOC | Flags::TYPE_ONLY) || node.parent().has(Flags::TYPE_ONLY);
                !is_type_only
                    && !matches!(node.kind(), Kind::ExportSpecifier { .. })
                    && scope.is_some_and(|scope| scope.span().contains(place.span()))
            })
        };
        let means_it = |id: usize| {
            self.resolve(self.symbol(place.file, jslint_tree::SymbolId(id as u32)), SymbolFlags::VALUE) == Some(wanted)
        };
        let is_alone = |name| symbols.iter().filter(|symbol| symbol.name == name && is_visible(symbol)).count() == 1;
        let found = symbols.iter().enumerate().skip(1).find(|(id, local)| {
            (local.name == wanted.name || local.flags.contains(SymbolFlags::ALIAS))
                && is_visible(local)
                && means_it(*id)
        });
        found.map(|(_, local)| local.name).filter(|&name| is_alone(name))
    }
}
