//! Binding patterns, and assignment targets, which become literals flagged `TARGET`.

use super::Lowering;
use jslint_tree::{Flags, Kind, Name, NodeId};
use oxc_ast::ast::*;
use oxc_span::GetSpan;

impl Lowering<'_> {
    pub(super) fn pattern(&mut self, pattern: &BindingPattern) -> NodeId {
        let at = pattern.span();
        self.nested(at, |this| {
            let kind = match pattern {
                BindingPattern::BindingIdentifier(id) => return this.binding(id),
                BindingPattern::AssignmentPattern(it) => return this.pattern(&it.left),
                BindingPattern::ObjectPattern(it) => Kind::ObjectPattern {
                    elements: this.collect(|this| {
                        this.add_all(&it.properties, |this, property| {
                            let key = this.key(&property.key);
                            let flags = super::flag_if(property.shorthand, Flags::SHORTHAND);
                            this.element(property.span, key, &property.value, flags)
                        });
                        this.add_rest_element(it.rest.as_deref());
                    }),
                },
                BindingPattern::ArrayPattern(it) => Kind::ArrayPattern {
                    elements: this.collect(|this| {
                        this.add_all(&it.elements, |this, element| match element {
                            Some(element) => this.element(element.span(), NodeId::NONE, element, Flags::empty()),
                            None => this.node(at, Kind::Hole),
                        });
                        this.add_rest_element(it.rest.as_deref());
                    }),
                },
            };
            this.node(at, kind)
        })
    }

    fn add_rest_element(&mut self, rest: Option<&BindingRestElement>) {
        if let Some(rest) = rest {
            self.add(|this| this.element(rest.span, NodeId::NONE, &rest.argument, Flags::REST));
        }
    }

    fn element(&mut self, at: Span, key: NodeId, pattern: &BindingPattern, flags: Flags) -> NodeId {
        let target = self.pattern(pattern);
        let init = match pattern {
            BindingPattern::AssignmentPattern(it) => self.expression(&it.right),
            _ => NodeId::NONE,
        };
        self.flagged(at, Kind::Element { key, init, target }, flags)
    }

    pub(super) fn simple_target(&mut self, target: &SimpleAssignmentTarget) -> NodeId {
        let node = match target {
            SimpleAssignmentTarget::AssignmentTargetIdentifier(it) => self.ident(it.span, &it.name),
            SimpleAssignmentTarget::TSAsExpression(it) => self.cast(it.span, &it.expression, &it.type_annotation),
            SimpleAssignmentTarget::TSTypeAssertion(it) => self.cast(it.span, &it.expression, &it.type_annotation),
            SimpleAssignmentTarget::TSSatisfiesExpression(it) => self.satisfies(it),
            SimpleAssignmentTarget::TSNonNullExpression(it) => self.non_null(it),
            _ => self.member(target.to_member_expression()),
        };
        let mut inner = node;
        loop {
            self.out.tree.add_flags(inner, Flags::TARGET);
            match self.out.tree.kind(inner) {
                Kind::NonNull { expression } | Kind::Paren { inner: expression } => inner = expression,
                _ => return node,
            }
        }
    }

    /// The parser drops the parentheses around a target, and a JSDoc cast needs them.
    pub(super) fn in_parentheses(
        &mut self,
        whole: Span,
        target: Span,
        lower: impl FnOnce(&mut Self) -> NodeId,
    ) -> NodeId {
        let before = Span::new(whole.start, target.start).source_text(self.text).trim_end();
        let after = Span::new(target.end, whole.end).source_text(self.text).trim_start();
        if !before.ends_with('(') || !after.starts_with(')') {
            return lower(self);
        }
        let at = Span::new(whole.start + before.len() as u32 - 1, whole.end - after.len() as u32 + 1);
        self.documented(at, |this| {
            let inner = lower(this);
            this.flagged(at, Kind::Paren { inner }, Flags::TARGET)
        })
    }

    pub(super) fn target(&mut self, target: &AssignmentTarget) -> NodeId {
        let at = target.span();
        self.nested(at, |this| {
            let kind = match target {
                AssignmentTarget::ArrayAssignmentTarget(it) => Kind::Array {
                    elements: this.collect(|this| {
                        this.add_all(&it.elements, |this, element| match element {
                            Some(element) => this.target_with_default(element),
                            None => this.node(at, Kind::Hole),
                        });
                        this.add_rest_target(it.rest.as_deref());
                    }),
                },
                AssignmentTarget::ObjectAssignmentTarget(it) => Kind::Object {
                    members: this.collect(|this| {
                        this.add_all(&it.properties, Self::target_property);
                        this.add_rest_target(it.rest.as_deref());
                    }),
                },
                _ => return this.simple_target(target.to_simple_assignment_target()),
            };
            this.flagged(at, kind, Flags::TARGET)
        })
    }

    fn add_rest_target(&mut self, rest: Option<&AssignmentTargetRest>) {
        if let Some(rest) = rest {
            let argument = self.target(&rest.target);
            self.add(|this| this.flagged(rest.span, Kind::Spread { argument }, Flags::TARGET));
        }
    }

    fn with_default(&mut self, at: Span, target: NodeId, default: &Expression) -> NodeId {
        let value = self.expression(default);
        self.flagged(at, Kind::Assign { op: None, target, value, ty: NodeId::NONE }, Flags::TARGET)
    }

    fn target_with_default(&mut self, target: &AssignmentTargetMaybeDefault) -> NodeId {
        match target {
            AssignmentTargetMaybeDefault::AssignmentTargetWithDefault(it) => {
                let target = self.target(&it.binding);
                self.with_default(it.span, target, &it.init)
            }
            _ => self.target(target.to_assignment_target()),
        }
    }

    fn target_property(&mut self, property: &AssignmentTargetProperty) -> NodeId {
        let (key, value, flags) = match property {
            AssignmentTargetProperty::AssignmentTargetPropertyIdentifier(it) => {
                let key = self.node(it.binding.span, Kind::Key { name: Name::new(&it.binding.name) });
                let target = self.ident(it.binding.span, &it.binding.name);
                self.out.tree.add_flags(target, Flags::TARGET);
                let value = it.init.as_ref().map_or(target, |init| self.with_default(it.span, target, init));
                (key, value, Flags::SHORTHAND)
            }
            AssignmentTargetProperty::AssignmentTargetPropertyProperty(it) => {
                (self.key(&it.name), self.target_with_default(&it.binding), Flags::empty())
            }
        };
        self.flagged(property.span(), Kind::Property { key, ty: NodeId::NONE, value }, flags | Flags::TARGET)
    }
}
