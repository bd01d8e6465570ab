//! Walks a source and a target side by side, and notes what stands opposite each type parameter.

use super::{Inference, Priority};
use crate::checker::Checker;
use crate::generics::conditional::ConditionalPart;
use crate::types::flags::TypeFlags;
use crate::types::reason::Reason;
use crate::types::{Data, Ty, Types};
use jslint_tree::{Name, known};
use rustc_hash::FxHashMap;
use smallvec::smallvec;

const MAX_DEPTH: usize = 100;
/// How often both sides may come up in ever new instances before the walk gives up.
const MAX_EXPANSIONS: usize = 2;
/// As many as most walks meet, so that their table need not grow.
const USUAL_PAIRS: usize = 14;

/// The best priority at which something was inferred; `None` is worse than all.
pub(super) type Reached = Option<std::cmp::Reverse<Priority>>;

pub(super) struct Collector<'c, 'p> {
    pub checker: &'c Checker<'p>,
    pub inference: &'p Inference<'p>,
    pub priority: Priority,
    pub contravariant: bool,
    /// Inside a method's parameters, where direction does not count.
    pub bivariant: bool,
    pub whole_target: Ty<'p>,
    /// Set while the source is `any` or not known, and so stands for every part of the target.
    spreading: Option<Ty<'p>>,
    pub reached: Reached,
    /// The pairs whose walk has ended. Those still being walked are in `sources` and `targets`.
    visited: FxHashMap<(Ty<'p>, Ty<'p>), Reached>,
    sources: Types<'p>,
    targets: Types<'p>,
}

impl<'p> Checker<'p> {
    pub(crate) fn infer(&self, inference: &'p Inference<'p>, source: Ty<'p>, target: Ty<'p>, priority: Priority) {
        // The missing type may have been where a parameter would be inferred from.
        let args = if let Data::Mapped { args, .. } = target.data { args } else { target.type_args() };
        let missing =
            std::iter::once(&target).chain(args).find(|ty| ty.reason().is_some_and(Reason::is_missing_declaration));
        if let Some(&missing) = missing.filter(|_| inference.fallback.get() == self.types.unknown) {
            inference.fallback.set(missing);
        }
        if target.is(TypeFlags::HAS_VARIABLES) {
            self.collector(inference, target, priority).infer(source, target);
        }
    }

    /// Like `infer`, for two parameters.
    pub(super) fn infer_against(&self, inference: &'p Inference<'p>, source: Ty<'p>, target: Ty<'p>) {
        self.collector(inference, target, Priority::empty()).infer_flipped(source, target, Priority::empty());
    }

    fn collector(&self, inference: &'p Inference<'p>, whole_target: Ty<'p>, priority: Priority) -> Collector<'_, 'p> {
        Collector {
            checker: self,
            inference,
            priority,
            contravariant: false,
            bivariant: false,
            whole_target,
            spreading: None,
            reached: None,
            visited: FxHashMap::default(),
            sources: Types::new(),
            targets: Types::new(),
        }
    }
}

impl<'p> Collector<'_, 'p> {
    pub fn infer_with(&mut self, source: Ty<'p>, target: Ty<'p>, priority: Priority) {
        let outer = self.priority;
        self.priority |= priority;
        self.infer(source, target);
        self.priority = outer;
    }

    pub fn infer_flipped(&mut self, source: Ty<'p>, target: Ty<'p>, priority: Priority) {
        self.contravariant = !self.contravariant;
        self.infer_with(source, target, priority);
        self.contravariant = !self.contravariant;
    }

    // The compiler's `inferFromTypes`.
    pub fn infer(&mut self, source: Ty<'p>, target: Ty<'p>) {
        let checker = self.checker;
        if !target.is(TypeFlags::HAS_VARIABLES) || target.is(TypeFlags::NO_INFER) || checker.is_stack_low() {
            return;
        }
        if source.is(TypeFlags::UNCHECKED)
            && source != checker.types.auto
            && self.spreading.is_none()
            && (source == checker.types.wildcard || !source.is_known() || !target.is(TypeFlags::PARAM))
        {
            // `any` says nothing of the parts of an object, but what is not known makes them all not known.
            if source != checker.types.any || target.is(TypeFlags::COMPOSITE) {
                return self.spread(source, target);
            }
        }
        // `Tree<string>` opposite `Tree<T>`, where `type Tree<T> = T | Tree<T>[]`.
        if let (Data::Recursive { node, args: sources }, Data::Recursive { node: other, args: targets }) =
            (source.data, target.data)
            && node == other
        {
            return sources.iter().zip(targets).for_each(|(&source, &target)| self.infer(source, target));
        }
        if matches!(target.data, Data::Recursive { .. }) {
            return self.once(source, target, |this| this.infer(source, checker.unfold(target)));
        }
        // `Props<A, "on">` opposite `Props<T, Keys>`, where `type Props<T, K> = Readonly<T> & { [P in K]: boolean }`.
        // The compiler goes by the alias, of which an intersection keeps no trace here but its parts.
        if let (Data::Intersection(sources), Data::Intersection(targets)) = (source.data, target.data)
            && sources.len() == targets.len()
            && sources.iter().zip(targets).all(|(&from, &to)| have_one_origin(from, to))
        {
            return sources.iter().zip(targets).for_each(|(&source, &target)| self.infer(source, target));
        }
        let Some((source, target)) = self.without_matches(checker.unfold(source), target) else { return };
        if let Some(position) = self.inference.position(target) {
            return self.add_candidate(position, source);
        }
        let simple = checker.simplified(target);
        if simple != target {
            self.infer(source, simple);
        }
        match (source.data, target.data) {
            // `first(names)`, where `first<T>(items: Set<T>)`.
            (
                Data::Reference { target: generic, args: sources, .. },
                Data::Reference { target: other, args: targets, .. },
            ) if generic == other => self.infer_from_args(generic, sources, targets),
            (Data::Keyof(from), Data::Keyof(to)) => self.infer_flipped(from, to, Priority::empty()),
            // `pick("id")`, where `pick<T>(key: keyof T)`, makes `T` an object with that key.
            (_, Data::Keyof(object)) if source.is_literal() || source.is(TypeFlags::STRING) => {
                self.infer_flipped(checker.object_with_keys(source), object, Priority::LITERAL_KEYOF);
            }
            (Data::Indexed { object, index }, Data::Indexed { object: to_object, index: to_index }) => {
                self.infer(object, to_object);
                self.infer(index, to_index);
            }
            (Data::StringMapping(name, from), Data::StringMapping(other, to)) if name == other => self.infer(from, to),
            (_, Data::Conditional { .. }) => {
                self.once(source, target, |this| this.infer_to_conditional(source, target))
            }
            (_, Data::Union(members)) => self.infer_to_union(source, members),
            (_, Data::Intersection(parts)) => self.infer_to_intersection(source, parts),
            // `first(either)`, where `either: string[] | number[]`.
            (Data::Union(members), _) => members.iter().for_each(|&member| self.infer(member, target)),
            // ``idOf("user-7")``, where ``idOf<T extends string>(key: `user-${T}`)``.
            (_, Data::Template(parts)) => self.infer_to_template(source, parts),
            _ if !target.is(TypeFlags::OBJECT) => {}
            _ => {
                // `spread("abc")`, where `spread<T>(items: Iterable<T>)`, goes by the members of `String`.
                let keeps_generic = self.priority.contains(Priority::NO_CONSTRAINTS)
                    && source.is(TypeFlags::INSTANTIABLE | TypeFlags::INTERSECTION);
                let source = checker.reduced(if keeps_generic { source } else { checker.apparent(source) });
                if source.is(TypeFlags::UNION | TypeFlags::NOT_KNOWN) {
                    self.infer(source, target);
                } else if source.is(TypeFlags::OBJECT | TypeFlags::INTERSECTION) {
                    self.once(source, target, |this| this.infer_from_object(source, target));
                }
            }
        }
    }

    /// Gives `source` to every parameter that the target mentions.
    fn spread(&mut self, source: Ty<'p>, target: Ty<'p>) {
        let mut parts = Types::new();
        match target.data {
            _ if target.is(TypeFlags::PARAM) => {
                self.spreading = Some(source);
                self.infer(source, target);
                self.spreading = None;
            }
            Data::Union(all) | Data::Intersection(all) | Data::Template(all) => parts.extend_from_slice(all),
            Data::Reference { args, .. } | Data::Declared { args, .. } | Data::Mapped { args, .. } => {
                parts.extend_from_slice(args)
            }
            Data::Conditional { args, .. } | Data::Recursive { args, .. } => parts.extend_from_slice(args),
            Data::Tuple { elements, .. } => parts.extend(elements.iter().map(|element| element.ty)),
            Data::Keyof(inner) => parts.push(inner),
            Data::Indexed { object, index } => parts.extend([object, index]),
            _ => {}
        }
        parts.into_iter().for_each(|part| self.infer(source, part));
    }

    /// Takes out the members that both sides have, or that are instances of one generic. `None` if nothing is left.
    fn without_matches(&mut self, source: Ty<'p>, target: Ty<'p>) -> Option<(Ty<'p>, Ty<'p>)> {
        let checker = self.checker;
        let (mut sources, mut targets): (Types, Types) = match target.data {
            // `never` has no members to match.
            Data::Union(_) if source.is(TypeFlags::NEVER) => return Some((source, target)),
            // `string | undefined` opposite `T | undefined` leaves `string` opposite `T`.
            Data::Union(members) if source != target => (source.members().into(), members.into()),
            // `string[] & Branded` opposite `T & Branded`.
            Data::Intersection(parts) if !source.is(TypeFlags::UNION) && target.may_be(TypeFlags::INSTANTIABLE) => {
                (source.parts()[..].into(), parts.into())
            }
            Data::Union(members) => {
                members.iter().for_each(|&member| self.infer(member, member));
                return None;
            }
            _ => return Some((source, target)),
        };
        let same = |from: Ty<'p>, to: Ty<'p>| {
            checker.regular(from) == to || (from.is(TypeFlags::LITERAL) && checker.base_of_literals(from) == to)
        };
        // `Promise<string> | number` opposite `Promise<T> | U` pairs the promises first.
        let close = |from: Ty<'p>, to: Ty<'p>| match (checker.unfold(from).data, checker.unfold(to).data) {
            (Data::Reference { target: one, .. }, Data::Reference { target: other, .. })
            | (Data::Declared { symbol: one, .. }, Data::Declared { symbol: other, .. }) => one == other,
            _ => false,
        };
        for matches in [&same as &dyn Fn(Ty<'p>, Ty<'p>) -> bool, &close]
            .into_iter()
            .take(if target.is(TypeFlags::UNION) { 2 } else { 1 })
        {
            let pairs: Vec<_> = targets
                .iter()
                .flat_map(|&to| sources.iter().filter(move |&&from| matches(from, to)).map(move |&from| (from, to)))
                .collect();
            pairs.iter().for_each(|&(source, target)| self.infer(source, target));
            sources.retain(|ty| pairs.iter().all(|pair| pair.0 != *ty));
            targets.retain(|ty| pairs.iter().all(|pair| pair.1 != *ty));
        }
        match (target.is(TypeFlags::UNION), sources.is_empty()) {
            _ if targets.is_empty() => None,
            // `undefined` opposite `T | undefined` counts only if nothing better comes.
            (true, true) => {
                self.infer_with(source, checker.union(&targets), Priority::NAKED);
                None
            }
            (true, false) => Some((checker.union(&sources), checker.union(&targets))),
            (false, true) => None,
            (false, false) => Some((checker.intersection(&sources), checker.intersection(&targets))),
        }
    }

    /// The compiler's `invokeOnce`: ends the walk through types that hold themselves.
    fn once(&mut self, source: Ty<'p>, target: Ty<'p>, walk: impl FnOnce(&mut Self)) {
        if let Some(&reached) = self.visited.get(&(source, target)) {
            self.reached = self.reached.max(reached);
            return;
        }
        if self.sources.iter().zip(&self.targets).any(|pair| pair == (&source, &target)) {
            return;
        }
        let outer = self.reached.take();
        self.sources.push(source);
        self.targets.push(target);
        let expands = self.checker.is_expanding(source, &self.sources, MAX_EXPANSIONS)
            && self.checker.is_expanding(target, &self.targets, MAX_EXPANSIONS);
        if !expands && self.sources.len() < MAX_DEPTH && !self.checker.spend_step() {
            walk(self);
        }
        self.sources.pop();
        self.targets.pop();
        // Most inferences are one walk, and need no table.
        if !self.sources.is_empty() || self.whole_target != target {
            if self.visited.is_empty() {
                self.visited.reserve(USUAL_PAIRS);
            }
            self.visited.insert((source, target), self.reached);
        }
        self.reached = self.reached.max(outer);
    }

    /// A bare parameter gets what no other member of the union took.
    /// The compiler's `inferToMultipleTypes`.
    fn infer_to_union(&mut self, source: Ty<'p>, targets: &[Ty<'p>]) {
        let (bare, others): (Types, Types) =
            targets.iter().copied().partition(|&ty| self.inference.position(ty).is_some());
        let mut unmatched = Types::from_slice(source.members());
        for &target in others.iter().filter(|ty| ty.is(TypeFlags::HAS_VARIABLES)) {
            for &member in source.members() {
                let outer = self.reached.take();
                self.infer(member, target);
                if self.reached == Some(std::cmp::Reverse(self.priority)) {
                    unmatched.retain(|ty| *ty != member);
                }
                self.reached = self.reached.max(outer);
            }
        }
        match bare[..] {
            // `Promise<1> | 2` opposite `T | PromiseLike<T>` gives `T` the `2`.
            [only] if !unmatched.is_empty() => self.infer(self.checker.union(&unmatched), only),
            _ => bare.iter().for_each(|&target| self.infer_with(source, target, Priority::NAKED)),
        }
    }

    fn infer_to_intersection(&mut self, source: Ty<'p>, targets: &[Ty<'p>]) {
        let (bare, others): (Types, Types) =
            targets.iter().copied().partition(|&ty| self.inference.position(ty).is_some());
        others.iter().for_each(|&target| self.infer(source, target));
        if let [only] = bare[..] {
            self.infer_with(source, only, Priority::NAKED);
        }
    }

    /// The compiler's `inferToConditionalType`.
    fn infer_to_conditional(&mut self, source: Ty<'p>, target: Ty<'p>) {
        let checker = self.checker;
        // Two instances of one alias pair up by their arguments.
        if let (Data::Conditional { node, args: sources, .. }, Data::Conditional { node: other, args: targets, .. }) =
            (source.data, target.data)
            && node == other
        {
            return sources.iter().zip(targets).for_each(|(&source, &target)| self.infer(source, target));
        }
        if source.is(TypeFlags::CONDITIONAL) {
            return ConditionalPart::ALL.into_iter().for_each(|part| {
                self.infer(checker.conditional_part(source, part), checker.conditional_part(target, part))
            });
        }
        let outer = self.priority;
        self.priority.set(Priority::MAYBE_BRANCH, self.contravariant || outer.contains(Priority::MAYBE_BRANCH));
        for branch in ConditionalPart::BRANCHES.map(|part| checker.conditional_part(target, part)) {
            let is_bare = self.inference.position(branch).is_some();
            self.infer_with(source, branch, if is_bare { Priority::NAKED } else { Priority::empty() });
        }
        self.priority = outer;
    }

    /// The compiler's `inferToTemplateLiteralType`.
    fn infer_to_template(&mut self, source: Ty<'p>, parts: &[Ty<'p>]) {
        let checker = self.checker;
        let is_all_holes = parts.iter().step_by(2).all(|text| text.data == Data::String(known::EMPTY));
        // ``"" extends `${infer First}${infer Rest}` `` must fail, so its holes can take nothing.
        let no_match = || if is_all_holes { smallvec![checker.types.never; parts.len() / 2] } else { Types::new() };
        for (found, &hole) in
            checker.fill_holes(source, parts).unwrap_or_else(no_match).into_iter().zip(parts.iter().skip(1).step_by(2))
        {
            // ``"7" extends `${infer N extends number}` `` makes `N` the number 7.
            let wants_number = checker
                .base_constraint(hole)
                .is_some_and(|bound| bound.may_be(TypeFlags::NUMBER_LIKE) && !bound.may_be(TypeFlags::STRING));
            let number = checker.name_of_key(found).and_then(Name::as_number).filter(|_| wants_number);
            self.infer(number.map_or(found, |number| checker.number_literal(number)), hole);
        }
    }
}

/// Whether two types are instances of one written object type, mapped type or interface, or are one primitive.
fn have_one_origin<'p>(first: Ty<'p>, second: Ty<'p>) -> bool {
    match (first.data, second.data) {
        (Data::Mapped { node, .. }, Data::Mapped { node: other, .. }) => node == other,
        (Data::Declared { symbol, .. }, Data::Declared { symbol: other, .. })
        | (Data::Reference { target: symbol, .. }, Data::Reference { target: other, .. }) => symbol == other,
        _ => first == second && first.is(TypeFlags::PRIMITIVE),
    }
}
