//! Narrowing by truthiness and discriminants.

use crate::checker::Checker;
use crate::flow::equality::Outcome;
use crate::flow::facts::Facts;
use crate::flow::reference::{Step, THIS, never_changes, unwrapped};
use crate::flow::walk::Walk;
use crate::members::property::PropertyFlags;
use crate::node::Node;
use crate::types::Ty;
use crate::types::flags::TypeFlags;
use jslint_summary::SymbolFlags;
use jslint_tree::{BinaryOp, Flags, Kind, Name, NodeId, UnaryOp};

/// As in the compiler.
const MAX_ALIASES: u32 = 5;
/// As in the compiler.
const MIN_INDEXED_MEMBERS: usize = 10;

/// A read of a property that tells the members of the reference's union apart.
#[derive(Clone, Copy)]
pub(super) struct Discriminant {
    pub name: Name,
    pub is_optional: bool,
    /// Read through a `!`, which says nothing of whether the reference is there.
    pub is_asserted: bool,
}

impl<'p> Walk<'_, 'p> {
    pub(super) fn is(&self, node: Node<'p>) -> bool {
        self.checker.is_reference(&self.path, node)
    }

    pub(super) fn is_in_chain(&self, node: Node<'p>) -> bool {
        self.checker.is_in_chain(&self.path, node)
    }

    /// Before `?.` and `??`, what is tested is presence and not truth.
    pub(super) fn narrow_by_test(&mut self, ty: Ty<'p>, test: Node<'p>, holds: bool) -> Ty<'p> {
        let (outer, user) = (test.with_parens(), test.with_parens().parent());
        let tests_presence = match user.kind() {
            Kind::Binary { op: BinaryOp::Coalesce, left, .. }
            | Kind::Assign { op: Some(BinaryOp::Coalesce), target: left, .. } => left == outer.id,
            Kind::Member { object, .. } | Kind::Index { object, .. } | Kind::Call { callee: object, .. } => {
                object == outer.id && user.has(Flags::OPTIONAL)
            }
            _ => false,
        };
        if tests_presence {
            self.narrow_to_facts(ty, test, if holds { Facts::NE_NULLISH } else { Facts::EQ_NULLISH })
        } else {
            self.narrow(ty, test, holds)
        }
    }

    /// The compiler's `narrowType`: the type of the reference, given how a test came out.
    pub(crate) fn narrow(&mut self, ty: Ty<'p>, test: Node<'p>, holds: bool) -> Ty<'p> {
        match test.kind() {
            Kind::Paren { inner } | Kind::NonNull { expression: inner } | Kind::Satisfies { expression: inner, .. } => {
                self.narrow(ty, test.at(inner), holds)
            }
            Kind::Unary { op: UnaryOp::Not, operand } => self.narrow(ty, test.at(operand), !holds),
            Kind::Call { .. } => self.narrow_by_call(ty, test, holds),
            Kind::Binary { op, left, right } => self.narrow_by_operator(ty, op, test.at(left), test.at(right), holds),
            // `while ((match = next()))`
            Kind::Assign { op, target, value, .. } if op.is_none_or(BinaryOp::is_logical) => {
                let ty = if op.is_none() { self.narrow(ty, test.at(value), holds) } else { ty };
                self.narrow_by_truth(ty, test.at(target), holds)
            }
            // `const isText = typeof value === "string"; if (isText) …`
            Kind::Ident { .. } if !self.is(test) && self.alias_depth < MAX_ALIASES => {
                match constant_value(test).filter(|_| self.is_constant()) {
                    Some(condition) => {
                        self.alias_depth += 1;
                        let narrowed = self.narrow(ty, condition, holds);
                        self.alias_depth -= 1;
                        narrowed
                    }
                    None => self.narrow_by_truth(ty, test, holds),
                }
            }
            Kind::Ident { .. } | Kind::This { .. } | Kind::Member { .. } | Kind::Index { .. } => {
                self.narrow_by_truth(ty, test, holds)
            }
            _ => ty,
        }
    }

    /// Whether the reference cannot have changed since a condition on it was stored.
    /// The compiler's `isConstantReference`.
    fn is_constant(&self) -> bool {
        let (checker, file) = (self.checker, self.anchor.file);
        let mut ty = match self.path[0] {
            Step::Root(_, symbol) if symbol.is_some() && !never_changes(file.symbol(symbol)) => return false,
            _ if self.path.len() == 1 => return true,
            THIS => self.anchor.this_container().and_then(|container| checker.this_in(container)),
            Step::Root(_, symbol) if symbol.is_some() => Some(checker.type_of_symbol(checker.symbol(file, symbol))),
            _ => None,
        };
        for step in &self.path[1..] {
            let property = ty.and_then(|ty| {
                if let Step::Member(name) = *step { checker.property(checker.non_nullish(ty), name) } else { None }
            });
            ty = property
                .filter(|property| property.is(PropertyFlags::READONLY))
                .map(|property| checker.type_of_property(property));
        }
        ty.is_some()
    }

    fn narrow_by_truth(&mut self, mut ty: Ty<'p>, test: Node<'p>, holds: bool) -> Ty<'p> {
        // `if (box?.lid)` shows that `box` is there.
        if holds && self.is_in_chain(test) {
            ty = self.checker.non_nullish(ty);
        }
        self.narrow_to_facts(ty, test, if holds { Facts::TRUTHY } else { Facts::FALSY })
    }

    fn narrow_to_facts(&mut self, ty: Ty<'p>, test: Node<'p>, facts: Facts) -> Ty<'p> {
        if self.is(test) {
            return self.checker.narrowed_to_facts(ty, facts);
        }
        let checker = self.checker;
        // `if (result.ok)`
        self.discriminant(test, ty).map_or(ty, |discriminant| {
            checker.narrow_by_property(ty, discriminant, |property| checker.with_facts(property, facts))
        })
    }

    /// Whether the node reads a discriminant of the reference: directly, or through a constant that holds it.
    pub(super) fn discriminant(&self, node: Node<'p>, ty: Ty<'p>) -> Option<Discriminant> {
        let declared = self.start.declared;
        if !declared.is(TypeFlags::UNION) && !ty.is(TypeFlags::UNION) {
            return None;
        }
        let of_access = |access: Node<'p>| match self.checker.last_step(
            Some(access).filter(|node| node.object().is_some_and(|object| self.is(without_bangs(object))))?,
        )? {
            Step::Member(name) => Some(Discriminant {
                name,
                is_optional: access.has(Flags::IN_CHAIN),
                is_asserted: access.object().is_some_and(|object| without_bangs(object) != object.skip_parens()),
            }),
            _ => None,
        };
        let found = of_access(node)
            // `const kind = shape.kind`, or `const { kind } = shape`.
            .or_else(|| of_access(constant_value(node)?))
            .or_else(|| self.destructured_discriminant(node))?;
        let union = if declared.is(TypeFlags::UNION) && self.checker.is_subset(ty, declared) { declared } else { ty };
        self.checker.is_discriminant(union, found.name).then_some(found)
    }

    fn destructured_discriminant(&self, name: Node<'p>) -> Option<Discriminant> {
        let (element, symbol) = (name.local_declaration()?, name.local_symbol()?);
        let owner = element.parent();
        let is_part = match (self.path[0], element.kind(), owner.parent().kind()) {
            // `function draw({ kind, size }: Shape)`
            (
                Step::Pattern(pattern),
                Kind::Element { init: NodeId::NONE, .. } | Kind::Param { init: NodeId::NONE, .. },
                _,
            ) => owner.id == pattern,
            (_, Kind::Element { init: NodeId::NONE, .. }, Kind::Variable { ty: NodeId::NONE, init, .. }) => {
                symbol.flags.contains(SymbolFlags::CONST) && self.is(name.at(init))
            }
            _ => false,
        };
        (is_part && !element.has(Flags::REST)).then(|| {
            Some(Discriminant {
                name: self.checker.destructured_name(element)?,
                is_optional: false,
                is_asserted: false,
            })
        })?
    }

    fn narrow_by_operator(&mut self, ty: Ty<'p>, op: BinaryOp, left: Node<'p>, right: Node<'p>, holds: bool) -> Ty<'p> {
        match op {
            BinaryOp::Comma => self.narrow(ty, right, holds),
            // Both sides of a true `a && b` hold, and either side of a true `a || b`.
            BinaryOp::And | BinaryOp::Or => {
                let first = self.narrow(ty, left, holds);
                if holds == (op == BinaryOp::And) {
                    return self.narrow(first, right, holds);
                }
                let second = self.narrow(ty, right, holds);
                self.checker.union(&[first, second])
            }
            BinaryOp::Instanceof => self.narrow_by_instanceof(ty, unwrapped(left), right, holds),
            // As in the compiler, a JSDoc cast hides its value from `in`.
            BinaryOp::In if matches!(right.skip_parens().kind(), Kind::Cast { .. }) => ty,
            BinaryOp::In => self.narrow_by_in(ty, left, unwrapped(right), holds),
            _ if op.is_equality() => self.narrow_by_comparison(ty, [left, right], Outcome::of(op, holds)),
            _ => ty,
        }
    }
}

/// What a constant with no annotation is set to.
fn constant_value(name: Node<'_>) -> Option<Node<'_>> {
    let declaration =
        name.local_declaration().filter(|node| node.has(Flags::CONST) && matches!(name.kind(), Kind::Ident { .. }))?;
    if let Kind::Variable { ty: NodeId::NONE, init, .. } = declaration.kind() { name.get(init) } else { None }
}

impl<'p> Checker<'p> {
    /// Keeps the members whose discriminant can be what is left of it.
    /// The compiler's `narrowTypeByDiscriminant`.
    pub(super) fn narrow_by_property(
        &self,
        ty: Ty<'p>,
        discriminant: Discriminant,
        narrow: impl FnOnce(Ty<'p>) -> Ty<'p>,
    ) -> Ty<'p> {
        if discriminant.is_asserted && ty.may_be(TypeFlags::NULLISH) {
            let present = self.narrow_by_property(self.without(ty, TypeFlags::NULLISH), discriminant, narrow);
            return self.union(&[present, self.filter(ty, |member| member.is(TypeFlags::NULLISH))]);
        }
        let may_skip = discriminant.is_optional && ty.may_be(TypeFlags::NULLISH);
        let Some(property) = self.type_of_name(if may_skip { self.non_nullish(ty) } else { ty }, discriminant.name)
        else {
            return ty;
        };
        let left = narrow(self.optional_if(property, may_skip));
        if !left.is_known() {
            return left;
        }
        self.filter(ty, |member| {
            let own = if member.is(TypeFlags::NULLISH) {
                Some(self.types.undefined)
            } else {
                self.type_of_name_or_index(member, discriminant.name)
            };
            !left.is(TypeFlags::NEVER)
                && own.is_none_or(|own| {
                    !own.is(TypeFlags::NEVER) && (left.has_member(own) || self.is_comparable(own, left))
                })
        })
    }

    /// Looks up the members of a large union by a discriminant's value, where each has just one.
    pub(super) fn members_with(&self, union: Ty<'p>, name: Name, value: Ty<'p>) -> Option<Ty<'p>> {
        if union.members().len() < MIN_INDEXED_MEMBERS || value.is(TypeFlags::NULLISH) {
            return None;
        }
        let index = &self.flow.keyed_members;
        index.get_or((union, name, None), || {
            let objects = self.without(union, TypeFlags::NULLISH).members();
            let key = |&member| {
                self.type_of_name(member, name).filter(|ty| ty.is(TypeFlags::UNIT)).map(|ty| self.regular(ty))
            };
            for (key, &member) in objects.iter().map(key).collect::<Option<Vec<_>>>()?.into_iter().zip(objects) {
                let earlier = index.get(&(union, name, Some(key))).flatten().unwrap_or(self.types.never);
                index.set((union, name, Some(key)), Some(self.union(&[earlier, member])));
            }
            Some(union)
        })?;
        index.get(&(union, name, Some(value)))?
    }
}

fn without_bangs(node: Node<'_>) -> Node<'_> {
    match node.kind() {
        Kind::NonNull { expression: inner } | Kind::Paren { inner } => without_bangs(node.at(inner)),
        _ => node,
    }
}
