//! Narrowing by the cases of a `switch`.

use crate::checker::{Checker, Purpose};
use crate::flow::facts::Typeof;
use crate::flow::reference::unwrapped;
use crate::flow::walk::Walk;
use crate::node::Node;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Ty, Types};
use jslint_tree::{Kind, Name, UnaryOp, known};
use std::ops::Range;

fn test_of(case: Node<'_>) -> Option<Node<'_>> {
    if let Kind::Case { test, .. } = case.kind() { case.get(test) } else { None }
}

fn discriminant_of(switch: Node<'_>) -> Node<'_> {
    if let Kind::Switch { discriminant, .. } = switch.kind() { switch.at(discriminant).skip_parens() } else { switch }
}

/// The cases that lead to one body.
struct Entered<'p> {
    switch: Node<'p>,
    range: Range<usize>,
}

impl<'p> Entered<'p> {
    fn tests(&self) -> impl Iterator<Item = Option<Node<'p>>> {
        self.range.clone().filter_map(|at| self.switch.items().get(at)).map(test_of)
    }

    fn has_default(&self) -> bool {
        self.range.is_empty() || self.tests().any(|test| test.is_none())
    }

    /// The tests that have failed by the time this body is entered.
    fn failed(&self) -> impl Iterator<Item = Node<'p>> {
        let has_default = self.has_default();
        let others = self
            .switch
            .items()
            .iter()
            .enumerate()
            .filter(move |(at, _)| *at < self.range.start || (has_default && *at >= self.range.end));
        others.filter_map(|(_, case)| test_of(case))
    }
}

impl<'p> Walk<'_, 'p> {
    /// The compiler's `getTypeAtSwitchClause`.
    pub(super) fn narrow_by_cases(&mut self, mut ty: Ty<'p>, switch: Node<'p>, range: Range<usize>) -> Ty<'p> {
        let (checker, tested, entered) = (self.checker, unwrapped(discriminant_of(switch)), Entered { switch, range });
        let typeof_operand = if let Kind::Unary { op: UnaryOp::Typeof, operand } = tested.kind() {
            Some(unwrapped(tested.at(operand)))
        } else {
            None
        };
        if self.is(tested) {
            return checker.narrow_to_cases(ty, &entered);
        }
        if tested.kind() == (Kind::Bool { value: true }) || typeof_operand.is_some_and(|node| self.is(node)) {
            return self.narrow_case_by_case(ty, &entered);
        }
        let values = &checker.case_types(switch)[entered.range.clone()];
        let is_present =
            |ty: &Ty<'p>| !ty.is(TypeFlags::UNDEFINED | TypeFlags::NEVER) && ty.data != Data::String(known::UNDEFINED);
        // `switch (shape?.kind) { case "circle": … }`
        if self.is_in_chain(typeof_operand.unwrap_or(tested)) && !values.is_empty() && values.iter().all(is_present) {
            ty = checker.non_nullish(ty);
        }
        // `switch (shape.kind)`
        let Some(discriminant) = self.discriminant(tested, ty) else { return ty };
        let indexed: Option<Types> =
            values.iter().map(|&value| checker.members_with(ty, discriminant.name, value)).collect();
        match indexed.filter(|it| !it.is_empty()) {
            Some(members) => checker.union(&members),
            None => {
                checker.narrow_by_property(ty, discriminant, |property| checker.narrow_to_cases(property, &entered))
            }
        }
    }

    /// For `switch (true)` and `switch (typeof x)`.
    fn narrow_case_by_case(&mut self, ty: Ty<'p>, entered: &Entered<'p>) -> Ty<'p> {
        let checker = self.checker;
        let is_typeof =
            matches!(unwrapped(discriminant_of(entered.switch)).kind(), Kind::Unary { op: UnaryOp::Typeof, .. });
        let mut narrow = |ty, test: Node<'p>, holds| match test.kind() {
            Kind::String { value } if is_typeof => checker.narrow_to_typeof(ty, value, holds),
            _ if is_typeof => ty,
            _ => self.narrow(ty, test, holds),
        };
        let left = entered.failed().fold(ty, |ty, test| narrow(ty, test, false));
        if entered.has_default() {
            left
        } else {
            checker.union(&entered.tests().flatten().map(|test| narrow(left, test, true)).collect::<Types>())
        }
    }
}

impl<'p> Checker<'p> {
    /// The value of each case; `never` for the default.
    pub(crate) fn case_types(&self, switch: Node<'p>) -> &'p [Ty<'p>] {
        self.flow.case_types.get_or(switch, || {
            let of = |case| test_of(case).map_or(self.types.never, |test| self.regular(self.check_apart(test)));
            self.slice(&switch.items().iter().map(of).collect::<Types>())
        })
    }

    /// The compiler's `narrowTypeBySwitchOnDiscriminant`.
    fn narrow_to_cases(&self, ty: Ty<'p>, entered: &Entered<'p>) -> Ty<'p> {
        let all = self.case_types(entered.switch);
        let values = self.union(&all[entered.range.clone()]);
        if ty.is(TypeFlags::UNKNOWN) && !entered.has_default() {
            return self.map(values, |value| if value.is(TypeFlags::OBJECT) { self.types.object } else { value });
        }
        let matched = match () {
            _ if ty.is(TypeFlags::UNCHECKED) => return ty,
            _ if values.is(TypeFlags::NEVER | TypeFlags::NOT_KNOWN) => values,
            _ if values.is_literal()
                && self.is_subset(values, ty)
                && !ty.may_be(TypeFlags::INSTANTIABLE | TypeFlags::INTERSECTION) =>
            {
                values
            }
            _ => self.with_literals_of(self.filter(ty, |member| self.is_comparable(values, member)), values),
        };
        if !entered.has_default() {
            return matched;
        }
        // In the `default`, a case that is not known may have taken any member.
        if let Some(&unknown) = all.iter().find(|other| !other.is_known() && ty.is(TypeFlags::UNION)) {
            return unknown;
        }
        let covered = self.union(&all.iter().copied().filter(|ty| ty.is(TypeFlags::UNIT)).collect::<Types>());
        let is_covered =
            |member: Ty<'p>| member.parts().iter().any(|&part| self.is_case_of(self.constraint_or_self(part), covered));
        self.union(&[matched, self.filter(ty, |member| !is_covered(member))])
    }

    /// Whether a single value is among those of the cases.
    pub(crate) fn is_case_of(&self, value: Ty<'p>, cases: Ty<'p>) -> bool {
        // `case "up":` matches `Direction.Up`.
        let is_same_value = || {
            (value.flags | cases.member_flags).contains(TypeFlags::ENUM)
                && cases.some(|member| member.is(TypeFlags::LITERAL) && member.value() == value.value())
        };
        value.is(TypeFlags::UNIT) && (cases.has_member(self.regular(value)) || is_same_value())
    }

    /// Whether one of its cases always matches.
    /// The compiler's `isExhaustiveSwitchStatement`.
    pub(crate) fn is_exhaustive(&self, switch: Node<'p>) -> bool {
        let compute = || {
            let tested = discriminant_of(switch);
            let cases = self.case_types(switch);
            if let Kind::Unary { op: UnaryOp::Typeof, operand } = tested.kind() {
                let is_listed = |name: &str| cases.iter().any(|ty| ty.data == Data::String(Name::new(name)));
                let unlisted = Typeof::ALL.iter().filter(|(_, name)| !is_listed(name));
                return !self
                    .has_facts(self.check_apart(tested.at(operand)), unlisted.map(|(which, _)| which.is()).collect());
            }
            let covered = self.union(&cases.iter().copied().filter(|ty| ty.is(TypeFlags::UNIT)).collect::<Types>());
            self.constraint_or_self(self.check_apart(tested)).every(|member| self.is_case_of(member, covered))
        };
        self.unless_open(switch.address(), Purpose::Members, compute).unwrap_or(false)
    }
}
