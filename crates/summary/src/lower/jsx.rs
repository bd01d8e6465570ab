//! JSX elements and fragments.

use super::Lowering;
use jslint_tree::{Flags, FlowId, Kind, List, Name, NodeId};
use oxc_ast::ast::*;
use oxc_span::GetSpan;

impl Lowering<'_> {
    pub(super) fn jsx_element(&mut self, element: &JSXElement) -> NodeId {
        let tag = match &element.opening_element.name {
            JSXElementName::IdentifierReference(it) => self.ident(it.span, &it.name),
            JSXElementName::MemberExpression(it) => self.jsx_member(it),
            other => self.node(other.span(), Kind::Key { name: Name::new(other.span().source_text(self.text)) }),
        };
        let tag = match &element.opening_element.type_arguments {
            Some(args) => {
                let kind = Kind::Instantiation { expression: tag, type_args: self.type_args(Some(args)) };
                self.node(element.opening_element.name.span().merge(args.span), kind)
            }
            None => tag,
        };
        let attributes = self.list(&element.opening_element.attributes, |this, attribute| match attribute {
            JSXAttributeItem::SpreadAttribute(spread) => this.spread(spread.span, &spread.argument),
            JSXAttributeItem::Attribute(it) => {
                let value = match &it.value {
                    None => NodeId::NONE,
                    Some(JSXAttributeValue::StringLiteral(it)) => {
                        this.node(it.span, Kind::String { value: Name::new(&it.value) })
                    }
                    Some(JSXAttributeValue::ExpressionContainer(it)) => this.braced(it),
                    Some(JSXAttributeValue::Element(it)) => this.nested(it.span, |this| this.jsx_element(it)),
                    Some(JSXAttributeValue::Fragment(it)) => this.nested(it.span, |this| this.jsx_fragment(it)),
                };
                this.node(it.span, Kind::JsxAttribute { name: Name::new(it.name.span().source_text(this.text)), value })
            }
        });
        let children = self.jsx_children(&element.children);
        self.node(element.span, Kind::Jsx { tag, attributes, children })
    }

    fn jsx_member(&mut self, member: &JSXMemberExpression) -> NodeId {
        let object = match &member.object {
            JSXMemberExpressionObject::IdentifierReference(it) => self.ident(it.span, &it.name),
            JSXMemberExpressionObject::ThisExpression(it) => self.node(it.span, Kind::This { flow: FlowId::NONE }),
            JSXMemberExpressionObject::MemberExpression(it) => self.nested(it.span, |this| this.jsx_member(it)),
        };
        self.node(member.span, Kind::Member { object, name: Name::new(&member.property.name), flow: FlowId::NONE })
    }

    pub(super) fn jsx_fragment(&mut self, fragment: &JSXFragment) -> NodeId {
        let children = self.jsx_children(&fragment.children);
        self.node(fragment.span, Kind::Jsx { tag: NodeId::NONE, attributes: List::NONE, children })
    }

    fn jsx_children(&mut self, children: &[JSXChild]) -> List {
        self.out.has_jsx = true;
        self.list(children, |this, child| match child {
            JSXChild::Text(it) => this.node(it.span, Kind::JsxText),
            JSXChild::Element(it) => this.nested(it.span, |this| this.jsx_element(it)),
            JSXChild::Fragment(it) => this.nested(it.span, |this| this.jsx_fragment(it)),
            JSXChild::ExpressionContainer(it) => this.braced(it),
            JSXChild::Spread(it) => this.spread(it.span, &it.expression),
        })
    }

    fn braced(&mut self, container: &JSXExpressionContainer) -> NodeId {
        let node = self.optional_expression(container.expression.as_expression());
        if matches!(self.out.tree.kind(node), Kind::String { .. } | Kind::Jsx { .. }) {
            self.out.tree.add_flags(node, Flags::BRACED);
        }
        node
    }
}
