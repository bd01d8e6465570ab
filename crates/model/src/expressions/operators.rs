use crate::checker::{Checker, Purpose};
use crate::expressions::Mode;
use crate::flow::facts::{Facts, Typeof};
use crate::node::Node;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use crate::types::{Data, Ty, Types};
use jslint_tree::{BinaryOp, Kind, Name, UnaryOp, known};

impl<'p> Checker<'p> {
    pub(super) fn check_unary(&self, node: Node<'p>) -> Ty<'p> {
        let (op, operand) = match node.kind() {
            Kind::Unary { op, operand } => (op, node.at(operand)),
            Kind::Update { operand, .. } => (UnaryOp::Complement, node.at(operand)),
            _ => return self.types.any,
        };
        match (op, operand.kind()) {
            (UnaryOp::Minus, Kind::Number { value }) => self.fresh(self.number_literal(-value.get())),
            (UnaryOp::Minus, Kind::BigInt { digits }) => {
                self.fresh(self.intern(TypeFlags::BIGINT_LITERAL, Data::BigInt(Name::new(&format!("-{digits}")))))
            }
            (UnaryOp::Plus, Kind::Number { .. }) => self.check(operand),
            (UnaryOp::Plus, _) => self.types.number,
            (UnaryOp::Void, _) => self.types.undefined,
            (UnaryOp::Delete, _) => self.types.boolean,
            (UnaryOp::Typeof, _) => self.derived(self.types.unknown, Purpose::Typeof, || {
                self.union(&Typeof::ALL.map(|(_, name)| self.string_literal(Name::new(name))))
            }),
            (UnaryOp::Not, _) => {
                let ty = self.check(operand);
                match (self.has_facts(ty, Facts::TRUTHY), self.has_facts(ty, Facts::FALSY)) {
                    (true, false) => self.types.fresh_no,
                    (false, true) => self.types.fresh_yes,
                    _ => self.types.boolean,
                }
            }
            (UnaryOp::Minus | UnaryOp::Complement, _) => {
                let ty = self.check(operand);
                match (ty.may_be(TypeFlags::BIGINT_LIKE), ty.may_be(TypeFlags::NUMBER_LIKE)) {
                    (true, true) => self.union(&[self.types.number, self.types.bigint]),
                    (true, false) => self.types.bigint,
                    _ => self.types.number,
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
                    // Without `strictNullChecks` the compiler forgets the left side. A missing value still passes.
                    let is_kept = |member: Ty<'p>| self.options.strict_null_checks() || member.is(TypeFlags::NULLISH);
                    self.union(&[self.filter(self.falsy_part(first), is_kept), of(right)])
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
                let is_literal = |node: Node| matches!(node.kind(), Kind::Number { .. });
                if is_literal(left) || is_literal(right) {
                    return self.types.number;
                }
                let first = self.check(left);
                let is_bigint = first.may_be(TypeFlags::BIGINT_LIKE)
                    || (first.is(TypeFlags::UNCHECKED) && self.check(right).may_be(TypeFlags::BIGINT_LIKE));
                // `now() - start` may be either, where both come from a package that is missing.
                let is_open = first.reason().is_some_and(Reason::is_missing_declaration)
                    && self.check(right).is(TypeFlags::UNCHECKED);
                if is_bigint {
                    self.types.bigint
                } else if is_open {
                    first
                } else {
                    self.types.number
                }
            }
            _ => self.types.boolean,
        }
    }

    fn sum(&self, left: Ty<'p>, right: impl FnOnce() -> Ty<'p>) -> Ty<'p> {
        let is = |ty: Ty<'p>, wide| !ty.is(TypeFlags::OPAQUE) && self.is_assignable(ty, wide);
        if left.is(TypeFlags::STRING_LIKE) {
            return self.types.string;
        }
        let both = [left, right()];
        let present = if both.iter().any(|&ty| is(ty, self.types.string)) {
            both
        } else {
            both.map(|ty| self.assume_present(ty))
        };
        let numeric =
            [self.types.number, self.types.bigint].into_iter().find(|&wide| present.iter().all(|&ty| is(ty, wide)));
        (numeric.or(present.iter().any(|&ty| is(ty, self.types.string)).then_some(self.types.string)))
            .unwrap_or_else(|| present.into_iter().find(|ty| !ty.is_known()).unwrap_or(self.types.any))
    }

    /// The values that `&&` passes on.
    fn falsy_part(&self, ty: Ty<'p>) -> Ty<'p> {
        self.map(ty, |member| match member.data {
            _ if member.is(TypeFlags::STRING) => self.string_literal(known::EMPTY),
            _ if member.is(TypeFlags::NUMBER) => self.number_literal(0.0),
            _ if member.is(TypeFlags::BIGINT) => self.intern(TypeFlags::BIGINT_LITERAL, Data::BigInt(Name::new("0"))),
            _ if member.is(TypeFlags::OPAQUE) || !self.has_facts(member, Facts::TRUTHY) => member,
            _ => self.types.never,
        })
    }

    pub(super) fn check_template(&self, node: Node<'p>) -> Ty<'p> {
        let Kind::Template { parts } = node.kind() else { return self.types.string };
        if let Some(constant) = self.constant(node) {
            return self.fresh(constant);
        }
        let wants_pattern = |ty: Ty<'p>| {
            ty.is(TypeFlags::STRING_LITERAL | TypeFlags::TEMPLATE)
                || (ty.is(TypeFlags::DEFERRED) && self.constraint_or_self(ty).may_be(TypeFlags::STRING_LIKE))
        };
        let is_key =
            matches!(node.with_parens().parent().kind(), Kind::Index { index, .. } if index == node.with_parens().id);
        if !is_key
            && !self.is_in_const_context(node)
            && !self.contextual_type(node).is_some_and(|expected| expected.some(wants_pattern))
        {
            return self.types.string;
        }
        let printable = |ty: Ty<'p>| {
            if self.constraint_or_self(ty).every(|member| member.is(TypeFlags::PRIMITIVE - TypeFlags::SYMBOL_LIKE)) {
                self.regular(ty)
            } else {
                self.types.string
            }
        };
        let template =
            self.template(&node.list(parts).iter().map(|part| printable(self.check(part))).collect::<Types>());
        if template.is_known() { template } else { self.types.string }
    }
}
