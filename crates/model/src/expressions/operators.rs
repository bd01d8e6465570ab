use crate::checker::{Checker, Purpose};
use crate::expressions::Mode;
use crate::flow::facts::{Facts, Typeof};
use crate::node::Node;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Ty, Types};
use jslint_tree::{BinaryOp, Kind, Name, UnaryOp, known};

impl<'p> Checker<'p> {
    pub(super) fn check_unary(&self, node: Node<'p>) -> Ty<'p> {
        let (op, operand) = match node.kind() {
            Kind::Unary { op, operand } => (op, node.at(operand)),
            Kind::Update { operand, .. } => (UnaryOp::Complement, node.at(operand)),
            _ => return self.t.any,
        };
        match (op, operand.kind()) {
            (UnaryOp::Minus, Kind::Number { value }) => self.fresh(self.number_literal(-value.get())),
            (UnaryOp::Minus, Kind::BigInt { digits }) => {
                self.fresh(self.intern(TypeFlags::BIGINT_LITERAL, Data::BigInt(Name::new(&format!("-{digits}")))))
            }
            (UnaryOp::Plus, Kind::Number { .. }) => self.check(operand),
            (UnaryOp::Plus, _) => self.t.number,
            (UnaryOp::Void, _) => self.t.undefined,
            (UnaryOp::Delete, _) => self.t.boolean,
            (UnaryOp::Typeof, _) => self.derived(self.t.unknown, Purpose::Typeof, || {
                self.union(&Typeof::ALL.map(|(_, name)| self.string_literal(Name::new(name))))
            }),
            (UnaryOp::Not, _) => {
                let ty = self.check(operand);
                match (self.has_facts(ty, Facts::TRUTHY), self.has_facts(ty, Facts::FALSY)) {
                    (true, false) => self.t.fresh_no,
                    (false, true) => self.t.fresh_yes,
                    _ => self.t.boolean,
                }
            }
            (UnaryOp::Minus | UnaryOp::Complement, _) => {
                let ty = self.check(operand);
                match (ty.may_be(TypeFlags::BIGINT_LIKE), ty.may_be(TypeFlags::NUMBER_LIKE)) {
                    (true, true) => self.union(&[self.t.number, self.t.bigint]),
                    (true, false) => self.t.bigint,
                    _ => self.t.number,
                }
            }
        }
    }

    pub(super) fn check_binary(&self, op: BinaryOp, left: Node<'p>, right: Node<'p>, mode: Mode) -> Ty<'p> {
        let of = |operand| self.check_as(operand, mode);
        match op {
            BinaryOp::Comma => of(right),
            BinaryOp::And => {
                let first = of(left);
                if self.has_facts(first, Facts::TRUTHY) {
                    self.union(&[self.falsy_part(first), of(right)])
                } else {
                    first
                }
            }
            BinaryOp::Or | BinaryOp::Coalesce => {
                let (first, is_or) = (of(left), op == BinaryOp::Or);
                if !self.has_facts(first, if is_or { Facts::FALSY } else { Facts::EQ_NULLISH }) {
                    return first;
                }
                let kept = if is_or { self.with_facts(first, Facts::TRUTHY) } else { first };
                self.subtype_union(&[self.non_nullish(kept), of(right)])
            }
            BinaryOp::Add => self.sum(self.check(left), || self.check(right)),
            _ if op.is_arithmetic() => {
                // Mixing a number with a bigint is an error, so one operand that is a number settles it.
                let is_literal = |it: Node| matches!(it.kind(), Kind::Number { .. });
                if is_literal(left) || is_literal(right) {
                    return self.t.number;
                }
                let first = self.check(left);
                let is_bigint = first.may_be(TypeFlags::BIGINT_LIKE)
                    || (first.is(TypeFlags::UNCHECKED) && self.check(right).may_be(TypeFlags::BIGINT_LIKE));
                if is_bigint { self.t.bigint } else { self.t.number }
            }
            _ => self.t.boolean,
        }
    }

    fn sum(&self, left: Ty<'p>, right: impl FnOnce() -> Ty<'p>) -> Ty<'p> {
        let is = |ty: Ty<'p>, wide| !ty.is(TypeFlags::OPAQUE) && self.is_assignable(ty, wide);
        if left.is(TypeFlags::STRING_LIKE) {
            return self.t.string;
        }
        let both = [left, right()];
        let present =
            if both.iter().any(|&it| is(it, self.t.string)) { both } else { both.map(|it| self.assume_present(it)) };
        let numeric = [self.t.number, self.t.bigint].into_iter().find(|&wide| present.iter().all(|&it| is(it, wide)));
        (numeric.or(present.iter().any(|&it| is(it, self.t.string)).then_some(self.t.string)))
            .unwrap_or_else(|| present.into_iter().find(|it| !it.is_known()).unwrap_or(self.t.any))
    }

    /// The values that `&&` passes on.
    fn falsy_part(&self, ty: Ty<'p>) -> Ty<'p> {
        self.map(ty, |member| match member.data {
            _ if member.is(TypeFlags::STRING) => self.string_literal(known::EMPTY),
            _ if member.is(TypeFlags::NUMBER) => self.number_literal(0.0),
            _ if member.is(TypeFlags::BIGINT) => self.intern(TypeFlags::BIGINT_LITERAL, Data::BigInt(Name::new("0"))),
            _ if member.is(TypeFlags::OPAQUE) || !self.has_facts(member, Facts::TRUTHY) => member,
            _ => self.t.never,
        })
    }

    pub(super) fn check_template(&self, node: Node<'p>) -> Ty<'p> {
        let Kind::Template { parts } = node.kind() else { return self.t.string };
        if let Some(constant) = self.constant(node) {
            return self.fresh(constant);
        }
        let wants_pattern = |it: Ty<'p>| {
            it.is(TypeFlags::STRING_LITERAL | TypeFlags::TEMPLATE)
                || (it.is(TypeFlags::DEFERRED) && self.constraint_or_self(it).may_be(TypeFlags::STRING_LIKE))
        };
        let is_key =
            matches!(node.with_parens().parent().kind(), Kind::Index { index, .. } if index == node.with_parens().id);
        if !is_key
            && !self.is_in_const_context(node)
            && !self.contextual_type(node).is_some_and(|it| it.some(wants_pattern))
        {
            return self.t.string;
        }
        let printable = |ty: Ty<'p>| {
            if self.constraint_or_self(ty).every(|it| it.is(TypeFlags::PRIMITIVE - TypeFlags::SYMBOL_LIKE)) {
                self.regular(ty)
            } else {
                self.t.string
            }
        };
        let template =
            self.template(&node.list(parts).iter().map(|part| printable(self.check(part))).collect::<Types>());
        if template.is_known() { template } else { self.t.string }
    }
}
