use crate::checker::Checker;
use crate::generics::template::Patterns;
use crate::relate::Relation;
use crate::relate::tags::MIN_TAGGED_MEMBERS;
use crate::types::flags::TypeFlags;
use crate::types::{Data, Ty, Types};
use jslint_summary::SymbolFlags;

/// Above this, members are not compared pair by pair.
const MAX_SUBTYPE_REDUCTION: usize = 128;

/// Above this, a union of two types is worth remembering.
const WIDE_UNION: usize = 8;

impl<'p> Checker<'p> {
    /// A union without the literals that a primitive among its members covers.
    pub(crate) fn union(&self, types: &[Ty<'p>]) -> Ty<'p> {
        match *types {
            [] => return self.types.never,
            [only] => return only,
            [first, second] if first == second => return first,
            [first, second] if first.members().len() + second.members().len() > WIDE_UNION => {
                return self.tables.wide_unions.get_or([first, second], || self.merge_members(types));
            }
            _ => {}
        }
        self.merge_members(types)
    }

    fn merge_members(&self, types: &[Ty<'p>]) -> Ty<'p> {
        let all = types
            .iter()
            .fold(TypeFlags::empty(), |all, ty| all | if ty.is(TypeFlags::UNION) { ty.member_flags } else { ty.flags });
        if all.intersects(TypeFlags::OPAQUE) {
            return self.top_of(types);
        }
        let mut members = Types::new();
        for ty in types {
            match *ty.members() {
                [only] => members.push(only),
                ref several => members.extend_from_slice(several),
            }
        }
        if members.is_empty() && all.contains(TypeFlags::NON_INFERRABLE) {
            return self.types.silent_never;
        }
        members.sort_by_key(|member| member.sort_key());
        members.dedup();
        if all.intersects(TypeFlags::LITERAL | TypeFlags::UNIQUE_SYMBOL | TypeFlags::PATTERN | TypeFlags::ENUM) {
            self.drop_covered_literals(&mut members);
        }
        self.sorted_union(&members)
    }

    /// "Not known" wins over `any`, and that over `unknown`. Between reasons, the choice does not depend on order.
    fn top_of(&self, types: &[Ty<'p>]) -> Ty<'p> {
        let rank = |ty: &&Ty<'p>| {
            (
                ty.is(TypeFlags::NOT_KNOWN),
                **ty == self.types.wildcard,
                ty.is(TypeFlags::UNCHECKED),
                ty.is(TypeFlags::UNKNOWN),
                ty.order,
            )
        };
        let top = types.iter().max_by_key(rank).copied().unwrap_or(self.types.any);
        if top == self.types.auto { self.types.any } else { top }
    }

    /// The compiler's `removeRedundantLiteralTypes`: `"a" | string` is `string`.
    fn drop_covered_literals(&self, members: &mut Types<'p>) {
        let all = members.iter().fold(TypeFlags::empty(), |all, member| all | member.flags);
        let pairs = [
            (TypeFlags::STRING, TypeFlags::STRING_LIKE),
            (TypeFlags::NUMBER, TypeFlags::NUMBER_LIKE),
            (TypeFlags::BIGINT, TypeFlags::BIGINT_LIKE),
            (TypeFlags::SYMBOL, TypeFlags::SYMBOL_LIKE),
        ];
        let covered = pairs
            .iter()
            .filter(|pair| all.contains(pair.0))
            .fold(TypeFlags::empty(), |all, pair| all | (pair.1 - pair.0));
        if !all.intersects(covered | TypeFlags::FRESH | TypeFlags::TEMPLATE) {
            return;
        }
        let before = members.clone();
        let holds = |ty: Ty<'p>| before.binary_search_by_key(&ty.sort_key(), |ty| ty.sort_key()).is_ok();
        let patterns = Patterns::among(&before);
        let is_matched =
            |literal: Ty<'p>| patterns.around(literal).any(|pattern| self.matches_template(literal, pattern));
        members.retain(|&mut member| {
            !(member.is(covered)
                || (member.is(TypeFlags::FRESH) && !member.is(TypeFlags::OBJECT) && holds(self.regular(member)))
                || (member.is(TypeFlags::STRING_LITERAL) && is_matched(member)))
        });
    }

    fn sorted_union(&self, members: &[Ty<'p>]) -> Ty<'p> {
        match *members {
            [] => self.types.never,
            [only] => only,
            _ => {
                let create = || self.new_type(TypeFlags::UNION, Data::Union(self.slice(members)));
                self.tables.unions.get_or(members, |union| union.members() == members, create)
            }
        }
    }

    /// A union without the members that are subtypes of others.
    /// The compiler's `removeSubtypes`: `flag ? circle : shape` is a `Shape`.
    pub(crate) fn subtype_union(&self, types: &[Ty<'p>]) -> Ty<'p> {
        let union = self.union(types);
        let has_void_pair = union.may_be(TypeFlags::VOID) && union.may_be(TypeFlags::UNDEFINED);
        if types.len() < 2
            || !union.is(TypeFlags::UNION)
            || !(has_void_pair || union.may_be(TypeFlags::OBJECT | TypeFlags::INSTANTIABLE | TypeFlags::INTERSECTION))
        {
            return union;
        }
        self.tables.subtype_unions.get_or(union, || {
            let mut members = Types::from_slice(union.members());
            members.retain(|member| !(has_void_pair && member.is(TypeFlags::UNDEFINED)));
            let has_empty = members.iter().any(|&member| self.is_empty_anonymous(member));
            for index in (0..members.len()).rev().filter(|_| union.members().len() <= MAX_SUBTYPE_REDUCTION) {
                let source = members[index];
                let is_candidate = has_empty || source.is(TypeFlags::STRUCTURED | TypeFlags::INSTANTIABLE);
                let is_worth_it = members.len() >= MIN_TAGGED_MEMBERS && source.is(TypeFlags::OBJECT);
                let tag = is_worth_it.then(|| self.first_tag(source)).flatten();
                let differs =
                    |target: Ty<'p>, (name, own)| self.tag_named(target, name).is_some_and(|other| other != own);
                let absorbs =
                    |&ty: &Ty<'p>| ty != source && !tag.is_some_and(|tag| differs(ty, tag)) && self.absorbs(ty, source);
                if is_candidate && members.iter().any(absorbs) {
                    members.remove(index);
                }
            }
            self.sorted_union(&members)
        })
    }

    /// One class absorbs another only if that derives from it.
    fn absorbs(&self, target: Ty<'p>, source: Ty<'p>) -> bool {
        let is_class = |ty: Ty<'p>| ty.target().is_some_and(|target| target.is(SymbolFlags::CLASS));
        (!is_class(source) || !is_class(target) || self.is_derived_from(source, target))
            && self.is_related(source, target, Relation::StrictSubtype)
    }

    pub(crate) fn filter(&self, ty: Ty<'p>, mut keep: impl FnMut(Ty<'p>) -> bool) -> Ty<'p> {
        let Some(dropped) = ty.members().iter().position(|&member| !keep(member)) else { return ty };
        let mut kept = Types::from_slice(&ty.members()[..dropped]);
        ty.members()[dropped + 1..].iter().filter(|&&member| keep(member)).for_each(|&member| kept.push(member));
        self.sorted_union(&kept)
    }

    pub(crate) fn map(&self, ty: Ty<'p>, mut change: impl FnMut(Ty<'p>) -> Ty<'p>) -> Ty<'p> {
        if let [only] = *ty.members() {
            return change(only);
        }
        let changed: Types = ty.members().iter().map(|&member| change(member)).collect();
        if changed[..] == *ty.members() { ty } else { self.union(&changed) }
    }

    /// The union of the answers for those members that have one. Literals stay beside their primitive, as a context
    /// needs.
    pub(crate) fn filter_map(&self, ty: Ty<'p>, mut change: impl FnMut(Ty<'p>) -> Option<Ty<'p>>) -> Option<Ty<'p>> {
        if let [only] = *ty.members() {
            return change(only);
        }
        let changed: Types = ty.members().iter().copied().filter_map(change).collect();
        if changed.len() < 2 || changed.iter().any(|ty| ty.is(TypeFlags::OPAQUE)) {
            return (!changed.is_empty()).then(|| self.union(&changed));
        }
        let mut members: Types = changed.iter().flat_map(|ty| ty.members()).copied().collect();
        members.sort_by_key(|member| member.sort_key());
        members.dedup();
        Some(self.sorted_union(&members))
    }

    /// The union of the answers, if every member has one.
    pub(crate) fn try_map(&self, ty: Ty<'p>, mut change: impl FnMut(Ty<'p>) -> Option<Ty<'p>>) -> Option<Ty<'p>> {
        if let [only] = *ty.members() {
            return change(only);
        }
        Some(self.union(&ty.members().iter().copied().map(change).collect::<Option<Types>>()?))
    }

    pub(crate) fn optional(&self, ty: Ty<'p>) -> Ty<'p> {
        if ty.has_member(self.types.undefined) { ty } else { self.union(&[ty, self.types.undefined]) }
    }

    pub(crate) fn optional_if(&self, ty: Ty<'p>, condition: bool) -> Ty<'p> {
        if condition { self.optional(ty) } else { ty }
    }

    pub(crate) fn without(&self, ty: Ty<'p>, flags: TypeFlags) -> Ty<'p> {
        if ty.may_be(flags) { self.filter(ty, |member| !member.is(flags)) } else { ty }
    }

    pub(crate) fn is_subset(&self, part: Ty<'p>, whole: Ty<'p>) -> bool {
        part == whole || part.members().iter().all(|&member| whole.has_member(member))
    }

    pub(crate) fn key_types(&self) -> Ty<'p> {
        self.union(&[self.types.string, self.types.number, self.types.symbol])
    }

    /// `unknown`, spelt as the union that narrowing can take apart.
    pub(crate) fn unknown_union(&self) -> Ty<'p> {
        self.union(&[self.types.undefined, self.types.null, self.types.empty_object])
    }
}
