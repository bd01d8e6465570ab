//! `Check extends Target ? Then : Otherwise`

use crate::checker::Checker;
use crate::generics::instantiate::Mapper;
use crate::infer::{Inference, Priority};
use crate::node::Node;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use crate::types::{Data, Ty, Types};
use jslint_tree::{Kind, NodeId};

/// As in the compiler.
const MAX_TAIL_CALLS: u32 = 1_000;

enum Verdict<'p> {
    Type(Ty<'p>),
    Branch(Node<'p>, Mapper<'p>),
}

#[derive(Clone, Copy)]
pub(crate) enum ConditionalPart {
    Check,
    Target,
    Then,
    Otherwise,
}

impl ConditionalPart {
    pub const ALL: [Self; 4] = [Self::Check, Self::Target, Self::Then, Self::Otherwise];
    pub const BRANCHES: [Self; 2] = [Self::Then, Self::Otherwise];

    fn of(self, node: Node<'_>) -> Node<'_> {
        parts(node)[self as usize]
    }
}

fn parts(node: Node<'_>) -> [Node<'_>; 4] {
    let Kind::ConditionalType { check, extends, branches } = node.kind() else {
        return [node.at(NodeId::NONE); 4];
    };
    let [then, otherwise] = node.file.tree.pair(branches);
    [check, extends, then, otherwise].map(|id| node.at(id))
}

impl<'p> Checker<'p> {
    /// One part of a conditional type that is still waiting.
    pub(crate) fn conditional_part(&self, ty: Ty<'p>, part: ConditionalPart) -> Ty<'p> {
        let Data::Conditional { node, args } = ty.data else { return ty };
        self.instantiate(self.written_type(part.of(node)), Mapper::new(self.outer_params(node), args))
    }

    /// The position among its parameters of the one that it distributes over.
    fn distributed_position(&self, node: Node<'p>) -> Option<usize> {
        let check = self.written_type(ConditionalPart::Check.of(node));
        self.outer_params(node).iter().position(|&param| param == check)
    }

    /// Whether it is distributive, and a branch mentions the parameter that it distributes over.
    pub(crate) fn depends_on_distribution(&self, node: Node<'p>) -> bool {
        let Some(param) = self.distributed_position(node).map(|at| self.outer_params(node)[at]) else { return false };
        let mut names_it = |part: Node<'p>| {
            part.local_declaration().is_some_and(|declaration| {
                matches!(declaration.kind(), Kind::TypeParam { .. }) && self.type_param(declaration) == param
            })
        };
        ConditionalPart::BRANCHES.into_iter().any(|branch| branch.of(node).any_within(&mut names_it))
    }

    /// The compiler's `getConditionalTypeInstantiation`: over a union, a test of a bare parameter is made for each
    /// member.
    pub(crate) fn conditional(&self, node: Node<'p>, args: &[Ty<'p>]) -> Ty<'p> {
        self.instance(node.address(), args, |args| match self.distributed_position(node) {
            Some(at) if args[at].is(TypeFlags::UNION | TypeFlags::NEVER) => {
                self.map(self.reduced(args[at]), |member| {
                    let mut args = Types::from_slice(args);
                    args[at] = member;
                    self.conditional(node, &args)
                })
            }
            _ => self.decide(node, args),
        })
    }

    /// The compiler's `getConditionalType`. A branch that is another conditional type takes no stack.
    fn decide(&self, mut node: Node<'p>, mut args: &'p [Ty<'p>]) -> Ty<'p> {
        for _ in 0..MAX_TAIL_CALLS {
            let (branch, mapper) = match self.verdict(node, args) {
                Verdict::Type(ty) => return ty,
                Verdict::Branch(branch, mapper) => (self.written_type(branch), mapper),
            };
            let Data::Conditional { node: next, args: next_args } = branch.data else {
                return self.instantiate(branch, mapper);
            };
            (node, args) = (next, self.slice(&self.instantiate_all(next_args, mapper)));
            if self.distributed_position(node).is_some_and(|at| args[at].is(TypeFlags::UNION | TypeFlags::NEVER)) {
                return self.instantiate(branch, mapper);
            }
            if self.spend_step() {
                break;
            }
        }
        self.types.too_complex
    }

    fn verdict(&self, node: Node<'p>, args: &'p [Ty<'p>]) -> Verdict<'p> {
        let [check_node, target_node, then, otherwise] = parts(node);
        let outer = Mapper::new(self.outer_params(node), args);
        let [check, target] = [check_node, target_node].map(|node| self.instantiate(self.written_type(node), outer));
        if let Some(&top) = [check, target].iter().find(|&&ty| !ty.is_known() || ty == self.types.wildcard) {
            return Verdict::Type(top);
        }
        // `[T] extends [U]` is the way to test a type whole, and waits as `T` would.
        let is_wrapped = [check_node, target_node].iter().all(|node| matches!(node.kind(), Kind::TupleType { .. }));
        let waits = |ty: Ty<'p>| {
            self.is_generic(ty)
                || (is_wrapped
                    && ty.elements().is_some_and(|all| all.iter().any(|element| self.is_generic(element.ty))))
        };
        let waiting = || {
            Verdict::Type(
                self.intern(TypeFlags::CONDITIONAL | TypeFlags::HAS_VARIABLES, Data::Conditional { node, args }),
            )
        };
        if waits(check) {
            return waiting();
        }
        let (inferred, mut mapper) = (self.infer_params(node), outer);
        if !inferred.is_empty() {
            let inference = self.alloc(Inference::new(self, inferred, None, outer)).0;
            self.infer(inference, check, target, Priority::NO_CONSTRAINTS);
            let found = Mapper::List(inference.params, self.slice(&self.inferred_types(inference)));
            mapper = Mapper::Or(self.alloc([found, outer]).0);
        }
        let target = self.instantiate(self.written_type(target_node), mapper);
        if waits(target) {
            return waiting();
        }
        if target.is(TypeFlags::OPAQUE) {
            return Verdict::Branch(then, mapper);
        }
        // `any extends string ? 1 : 2` is `1 | 2`.
        if check.is(TypeFlags::UNCHECKED) {
            let branches = [(then, mapper), (otherwise, outer)]
                .map(|(it, mapper)| self.instantiate(self.written_type(it), mapper));
            return Verdict::Type(self.union(&branches));
        }
        match self.surely_assignable(self.permissive(check), self.permissive(target)) {
            None => Verdict::Type(self.not_known(Reason::ConditionInDoubt)),
            Some(false) => Verdict::Branch(otherwise, outer),
            Some(true)
                if !(check.is(TypeFlags::HAS_VARIABLES) || target.is(TypeFlags::HAS_VARIABLES))
                    || self.is_assignable(self.restrictive(check), self.restrictive(target)) =>
            {
                Verdict::Branch(then, mapper)
            }
            // `T[] extends string[] ? 1 : 2` holds for some `T` only.
            Some(true) => waiting(),
        }
    }

    /// What a distributive type gives for the constraint of its parameter.
    /// The compiler's `getConstraintOfDistributiveConditionalType`.
    pub(crate) fn distributed_constraint(&self, ty: Ty<'p>) -> Option<Ty<'p>> {
        let Data::Conditional { node, args } = ty.data else { return None };
        let position = self.distributed_position(node)?;
        let bound = self.constraint(self.simplified(args[position])).filter(|&bound| bound != args[position])?;
        let target = self.permissive(self.conditional_part(ty, ConditionalPart::Target));
        let of_member = |member: Ty<'p>| {
            let mut args = Types::from_slice(args);
            args[position] = member;
            let args = self.slice(&args);
            let result = self.conditional(node, args);
            // `T extends "a" ? 1 : 2`, where `T extends string`: some strings take the first branch.
            let may_hold = !self.is_assignable(member, target)
                && target.some(|wanted| self.is_assignable(wanted, self.permissive(member)));
            if !may_hold {
                return result;
            }
            let then = self.written_type(ConditionalPart::Then.of(node));
            self.union(&[result, self.instantiate(then, Mapper::new(self.outer_params(node), args))])
        };
        Some(self.map(bound, of_member)).filter(|result| !result.is(TypeFlags::NEVER))
    }

    /// The compiler's `getDefaultConstraintOfConditionalType`.
    pub(crate) fn either_branch(&self, ty: Ty<'p>) -> Ty<'p> {
        let [check, target, mut then, otherwise] = ConditionalPart::ALL.map(|part| self.conditional_part(ty, part));
        // The `T` in `T extends string ? T : never` is a string, and so is that in `[T] extends [string] ? T : never`.
        let (check, target) = match (check.elements(), target.elements()) {
            (Some([checked]), Some([wanted])) if checked.ty == then => (checked.ty, wanted.ty),
            _ => (check, target),
        };
        if then == check && !target.is(TypeFlags::HAS_VARIABLES) {
            then = self.intersection(&[then, target]);
        }
        match (then == self.types.any, otherwise == self.types.any) {
            (true, _) => otherwise,
            (_, true) => then,
            _ => self.union(&[then, otherwise]),
        }
    }
}
