//! What assignments do to a reference, and arrays that take their type from what is pushed.

use crate::checker::Checker;
use crate::expressions::Mode;
use crate::flow::facts::Facts;
use crate::flow::walk::Walk;
use crate::node::Node;
use crate::relate::tags::TaggedMembers;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Ty, Types};
use jslint_summary::SymbolFlags;
use jslint_tree::{Flags, FlowId, Kind, List, known};
use smallvec::{SmallVec, smallvec};

const MAX_EVOLVED_MEMBERS: usize = 500;
const SHAPES_COMPARED: usize = 8;

impl<'p> Walk<'_, 'p> {
    /// `None` if the assignment is to something else.
    /// The compiler's `getTypeAtFlowAssignment`.
    pub(super) fn at_assignment(&mut self, target: Node<'p>, before: FlowId) -> Option<Ty<'p>> {
        let (checker, declared) = (self.checker, self.start.declared);
        if !checker.is_reference(&self.path, target) {
            // `box = other` ends what was known of `box.lid`.
            if checker.is_prefix(&self.path, target) {
                return Some(declared);
            }
            // Inside `for (const key in bag)`, `bag` is there.
            let Kind::ForIn { right, .. } = target.parent().parent().kind() else { return None };
            let is_iterated =
                checker.is_reference(&self.path, target.at(right)) || checker.is_in_chain(&self.path, target.at(right));
            return (is_iterated && matches!(target.kind(), Kind::Variable { .. }))
                .then(|| checker.non_nullish(checker.finish_evolving(self.at(before))));
        }
        let is_automatic =
            declared == checker.types.auto || checker.array_element(declared) == Some(checker.types.auto);
        if (is_automatic || declared.is(TypeFlags::UNION)) && !checker.is_reachable(target, before) {
            return Some(checker.types.unreachable);
        }
        let user = target.ancestors().find(|ancestor| {
            !matches!(ancestor.kind(), Kind::Paren { .. } | Kind::Cast { .. } | Kind::NonNull { .. })
        })?;
        let value = match user.kind() {
            // `count++` and `count += 1` forget which number it was.
            Kind::Update { .. } => return Some(checker.base_of_literals(self.at(before))),
            Kind::Assign { op: Some(op), .. } if !op.is_logical() => {
                return Some(checker.base_of_literals(self.at(before)));
            }
            Kind::Assign { value, .. } => Some(target.at(value)),
            _ => target.initializer().filter(|_| matches!(target.kind(), Kind::Variable { .. })),
        };
        // `let value; value = 1;` and `let items = []; items = [];`
        if is_automatic {
            if value.is_some_and(|node| node.skip_parens().kind() == Kind::Array { elements: List::NONE }) {
                return Some(checker.evolving(checker.types.never));
            }
            let assigned = checker.widen_literals(checker.assigned_type(target));
            return Some(if declared == checker.types.auto || checker.is_assignable(assigned, declared) {
                assigned
            } else {
                checker.any_array()
            });
        }
        // `n = n + 1` leaves a set of numbers as `n += 1` would.
        let is_computed = matches!(
            value.map(|node| node.skip_parens().kind()),
            Some(Kind::Binary { op, .. }) if op.computes()
        );
        let declared =
            if is_computed && target.has(Flags::TARGET) { checker.base_of_literals(declared) } else { declared };
        Some(if declared.is(TypeFlags::UNION) {
            checker.reduce_by_assignment(declared, checker.assigned_type(target))
        } else {
            declared
        })
    }

    /// The compiler's `getTypeAtFlowArrayMutation`: `items.push(1)` or `items[0] = 1` after `const items = []`.
    pub(super) fn at_mutation(&mut self, node: Node<'p>, before: FlowId) -> Option<Ty<'p>> {
        let (checker, declared) = (self.checker, self.start.declared);
        if declared != checker.types.auto && checker.array_element(declared) != Some(checker.types.auto) {
            return None;
        }
        let (access, values): (_, SmallVec<[_; 2]>) = match node.kind() {
            Kind::Assign { target, value, .. } => (node.at(target), smallvec![node.at(value)]),
            _ => node
                .invocation()
                .filter(|it| matches!(it.0.name(), Some(known::PUSH | known::UNSHIFT)))
                .map(|it| (it.0, it.1.iter().collect()))?,
        };
        if !checker.is_reference(&self.path, access.object()?) {
            return None;
        }
        let ty = self.at(before);
        let Data::Evolving(element) = ty.data else { return Some(ty) };
        if matches!(access.kind(), Kind::Index { index, .. } if !checker.is_assignable(checker.check(node.at(index)), checker.types.number))
        {
            return Some(ty);
        }
        let added = values.iter().map(|&node| {
            checker.regular_object(checker.base_of_literals(checker.check_in_context(
                node,
                checker.types.any,
                None,
                Mode::empty(),
            )))
        });
        if element.members().len() > MAX_EVOLVED_MEMBERS {
            return Some(checker.types.too_complex);
        }
        // Each object literal is a type of its own, and a table has thousands of one shape.
        let is_new = |&ty: &Ty<'p>| {
            !element.members().iter().take(SHAPES_COMPARED).any(|&known| checker.is_identical(ty, known))
        };
        Some(checker.evolving(checker.union(&added.filter(is_new).chain([element]).collect::<Types>())))
    }
}

impl<'p> Checker<'p> {
    pub(super) fn evolving(&self, element: Ty<'p>) -> Ty<'p> {
        self.intern(TypeFlags::OBJECT, Data::Evolving(element))
    }

    pub(super) fn finish_evolving(&self, ty: Ty<'p>) -> Ty<'p> {
        match ty.data {
            Data::Evolving(element) if element.is(TypeFlags::NEVER) => self.array(self.types.auto),
            Data::Evolving(element) => self.array(self.subtype_union(element.members())),
            _ => ty,
        }
    }

    /// Whether a use of an array only adds to it or reads its length, and so does not settle its type.
    pub(crate) fn is_evolving_operand(&self, array: Node<'p>) -> bool {
        let access = array.with_parens().parent();
        let is_array =
            || self.type_of_symbol_at(array).is_some_and(|ty| self.array_element(ty) == Some(self.types.auto));
        match (access.kind(), access.parent().kind()) {
            (Kind::Member { name: known::LENGTH, .. }, _)
            | (Kind::Member { name: known::PUSH | known::UNSHIFT, .. }, Kind::Call { .. }) => is_array(),
            (Kind::Index { object, .. }, Kind::Assign { op: None, .. }) => {
                object == array.id && access.has(Flags::TARGET) && is_array()
            }
            _ => false,
        }
    }

    fn type_of_symbol_at(&self, name: Node<'p>) -> Option<Ty<'p>> {
        Some(self.type_of_symbol(self.lookup(name, SymbolFlags::VALUE)?))
    }

    /// The value that a declaration starts with, or that an assignment puts in its target.
    fn assigned_type(&self, target: Node<'p>) -> Ty<'p> {
        let parent = target.parent();
        let or_default = |ty, default: Option<Node<'p>>| {
            default.map_or(ty, |node| self.union(&[self.with_facts(ty, Facts::NE_UNDEFINED), self.check(node)]))
        };
        match (target.kind(), parent.kind()) {
            // `let { size = 1 } = options`
            (Kind::Element { .. }, _) => {
                or_default(self.part_for(target, self.assigned_type(parent.parent())), target.initializer())
            }
            (Kind::Variable { init, .. }, _) if init.is_some() => self.check(target.at(init)),
            (Kind::Variable { .. }, Kind::Variables { .. }) => self.assigned_type(parent),
            (_, Kind::ForIn { .. }) => self.types.string,
            (_, Kind::ForOf { .. }) => self.for_of_value(parent),
            // `delete box.lid`
            (_, Kind::Unary { .. }) => self.types.undefined,
            // `[size = 1] = sizes`
            (_, Kind::Assign { value, .. }) if parent.has(Flags::TARGET) => {
                or_default(self.assigned_type(parent), Some(parent.at(value)))
            }
            (_, Kind::Assign { value, .. }) => self.check(parent.at(value)),
            (_, Kind::Array { .. } | Kind::Object { .. }) => self.part_for(target, self.assigned_type(parent)),
            (
                _,
                Kind::Property { .. }
                | Kind::Spread { .. }
                | Kind::Paren { .. }
                | Kind::Cast { .. }
                | Kind::NonNull { .. },
            ) => self.assigned_type(parent),
            _ => self.types.any,
        }
    }

    /// The members of a declared union that an assigned value may be.
    /// The compiler's `getAssignmentReducedType`.
    fn reduce_by_assignment(&self, declared: Ty<'p>, assigned: Ty<'p>) -> Ty<'p> {
        if assigned == declared || (assigned.is(TypeFlags::NEVER | TypeFlags::NOT_KNOWN) && !assigned.is_error()) {
            return assigned;
        }
        if self.is_subset(assigned, declared) && !assigned.may_be(TypeFlags::OBJECT) {
            return assigned;
        }
        // Without `strictNullChecks`, `null` fits every type and chooses no member.
        let present = self.without(assigned, TypeFlags::NULLISH);
        let is_loose = !self.options.strict_null_checks() && !declared.may_be(TypeFlags::NULLISH);
        let assigned = if is_loose && !present.is(TypeFlags::NEVER) { present } else { assigned };
        self.tables.assigned.get_or((declared, assigned), || {
            let mut values = TaggedMembers::of(assigned);
            let may_be = |member| assigned.has_member(member) || values.any_is_assignable_to(self, member);
            let mut reduced = self.filter(declared, may_be);
            if assigned.is(TypeFlags::BOOLEAN_LITERAL) && assigned.is(TypeFlags::FRESH) {
                reduced = self.map(reduced, |member| self.fresh(member));
            }
            if self.is_assignable(assigned, reduced) {
                return reduced;
            }
            // The value does not fit, which is a fault of its own. It is still there.
            if self.has_facts(assigned, Facts::EQ_NULLISH) {
                declared
            } else {
                self.without(declared, TypeFlags::NULLISH)
            }
        })
    }
}
