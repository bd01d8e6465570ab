use crate::prelude::*;

/// Above this, members are not compared pair by pair.
const MAX_SUBTYPE_REDUCTION: usize = 128;

fn is_plain_literal(ty: Ty) -> bool {
    ty.is(T::LITERAL) && !ty.is(T::ENUM)
}

impl<'p> Checker<'p> {
    /// A union without the literals that a primitive among its members covers.
    pub fn union(&self, types: &[Ty<'p>]) -> Ty<'p> {
        match *types {
            [] => return self.t.never,
            [only] => return only,
            [first, second] if first == second => return first,
            _ => {}
        }
        let all =
            types.iter().fold(T::empty(), |all, ty| all | if ty.is(T::UNION) { ty.member_flags } else { ty.flags });
        if all.intersects(T::ANY_OR_UNKNOWN) {
            return self.top_of(types);
        }
        let mut members = Types::new();
        for ty in types {
            match *ty.members() {
                [only] => members.push(only),
                ref several => members.extend_from_slice(several),
            }
        }
        if members.is_empty() && all.contains(T::NON_INFERRABLE) {
            return self.t.silent_never;
        }
        members.sort_by_key(|member| member.sort_key());
        members.dedup();
        if all.intersects(T::LITERAL | T::UNIQUE_SYMBOL | T::PATTERN | T::ENUM) {
            self.drop_covered_literals(&mut members);
        }
        self.sorted_union(&members)
    }

    /// "Not known" wins over `any`, and that over `unknown`. Between reasons, the choice does not depend on order.
    fn top_of(&self, types: &[Ty<'p>]) -> Ty<'p> {
        let rank =
            |ty: &&Ty<'p>| (ty.is(T::NOT_KNOWN), **ty == self.t.wildcard, ty.is(T::ANY), ty.is(T::UNKNOWN), ty.order);
        let top = types.iter().max_by_key(rank).copied().unwrap_or(self.t.any);
        if top == self.t.auto { self.t.any } else { top }
    }

    fn drop_covered_literals(&self, members: &mut Types<'p>) {
        let all = members.iter().fold(T::empty(), |all, member| all | member.flags);
        let pairs = [
            (T::STRING, T::STRING_LIKE),
            (T::NUMBER, T::NUMBER_LIKE),
            (T::BIGINT, T::BIGINT_LIKE),
            (T::SYMBOL, T::SYMBOL_LIKE),
        ];
        let covered =
            pairs.iter().filter(|pair| all.contains(pair.0)).fold(T::empty(), |all, pair| all | (pair.1 - pair.0));
        if !all.intersects(covered | T::FRESH | T::TEMPLATE) {
            return;
        }
        let before = members.clone();
        let holds = |ty: Ty<'p>| before.binary_search_by_key(&ty.sort_key(), |it| it.sort_key()).is_ok();
        let patterns: Types =
            before.iter().copied().filter(|it| it.is(T::TEMPLATE) && !it.is(T::HAS_VARIABLES)).collect();
        members.retain(|&mut member| {
            !(member.is(covered)
                || (member.is(T::FRESH) && !member.is(T::OBJECT) && holds(self.regular(member)))
                || (member.is(T::STRING_LITERAL) && patterns.iter().any(|&it| self.matches_template(member, it))))
        });
    }

    fn sorted_union(&self, members: &[Ty<'p>]) -> Ty<'p> {
        match *members {
            [] => self.t.never,
            [only] => only,
            _ => self.tables.unions.get(members).unwrap_or_else(|| {
                let members = self.slice(members);
                let union = self.new_type(T::UNION, Data::Union(members));
                self.tables.unions.set(members, union);
                union
            }),
        }
    }

    /// A union without the members that are subtypes of others.
    pub(crate) fn subtype_union(&self, types: &[Ty<'p>]) -> Ty<'p> {
        let union = self.union(types);
        let has_void_pair = union.may_be(T::VOID) && union.may_be(T::UNDEFINED);
        if types.len() < 2
            || !union.is(T::UNION)
            || !(has_void_pair || union.may_be(T::OBJECT | T::INSTANTIABLE | T::INTERSECTION))
        {
            return union;
        }
        self.tables.subtype_unions.get_or(union, || {
            let mut members = Types::from_slice(union.members());
            members.retain(|member| !(has_void_pair && member.is(T::UNDEFINED)));
            let has_empty = members.iter().any(|&member| self.is_empty_anonymous(member));
            for index in (0..members.len()).rev().filter(|_| union.members().len() <= MAX_SUBTYPE_REDUCTION) {
                let source = members[index];
                let is_candidate = has_empty || source.is(T::STRUCTURED | T::INSTANTIABLE);
                let tag =
                    (members.len() > 4 && source.is(T::OBJECT)).then(|| self.first_unit_property(source)).flatten();
                let differs = |target: Ty<'p>, (name, unit)| {
                    let other = target.is(T::OBJECT).then(|| self.own_property(target, name)).flatten();
                    other
                        .map(|it| self.regular(self.type_of_property(it)))
                        .is_some_and(|it| is_plain_literal(it) && it != unit)
                };
                let absorbs =
                    |&it: &Ty<'p>| it != source && !tag.is_some_and(|tag| differs(it, tag)) && self.absorbs(it, source);
                if is_candidate && members.iter().any(absorbs) {
                    members.remove(index);
                }
            }
            self.sorted_union(&members)
        })
    }

    /// Tells most members of a tagged union apart without comparing them.
    fn first_unit_property(&self, ty: Ty<'p>) -> Option<(Name, Ty<'p>)> {
        let typed = self.properties(ty).iter().take(3).map(|&it| (it.name, self.regular(self.type_of_property(it))));
        typed.into_iter().find(|&(_, ty)| is_plain_literal(ty))
    }

    /// One class absorbs another only if that derives from it.
    fn absorbs(&self, target: Ty<'p>, source: Ty<'p>) -> bool {
        let is_class = |ty: Ty<'p>| ty.target().is_some_and(|target| target.is(S::CLASS));
        (!is_class(source) || !is_class(target) || self.is_derived_from(source, target))
            && self.is_related(source, target, Relation::StrictSubtype)
    }

    pub fn filter(&self, ty: Ty<'p>, mut keep: impl FnMut(Ty<'p>) -> bool) -> Ty<'p> {
        let Some(dropped) = ty.members().iter().position(|&member| !keep(member)) else { return ty };
        let mut kept = Types::from_slice(&ty.members()[..dropped]);
        ty.members()[dropped + 1..].iter().filter(|&&member| keep(member)).for_each(|&member| kept.push(member));
        self.sorted_union(&kept)
    }

    pub fn map(&self, ty: Ty<'p>, mut change: impl FnMut(Ty<'p>) -> Ty<'p>) -> Ty<'p> {
        if let [only] = *ty.members() {
            return change(only);
        }
        let changed: Types = ty.members().iter().map(|&member| change(member)).collect();
        if changed[..] == *ty.members() { ty } else { self.union(&changed) }
    }

    /// The union of the answers for those members that have one. Literals stay beside their primitive, as a context needs.
    pub fn filter_map(&self, ty: Ty<'p>, mut change: impl FnMut(Ty<'p>) -> Option<Ty<'p>>) -> Option<Ty<'p>> {
        if let [only] = *ty.members() {
            return change(only);
        }
        let changed: Types = ty.members().iter().copied().filter_map(change).collect();
        if changed.len() < 2 || changed.iter().any(|it| it.is(T::ANY_OR_UNKNOWN)) {
            return (!changed.is_empty()).then(|| self.union(&changed));
        }
        let mut members: Types = changed.iter().flat_map(|it| it.members()).copied().collect();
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

    pub fn optional(&self, ty: Ty<'p>) -> Ty<'p> {
        if ty.has_member(self.t.undefined) { ty } else { self.union(&[ty, self.t.undefined]) }
    }

    pub(crate) fn optional_if(&self, ty: Ty<'p>, condition: bool) -> Ty<'p> {
        if condition { self.optional(ty) } else { ty }
    }

    pub fn without(&self, ty: Ty<'p>, flags: T) -> Ty<'p> {
        if ty.may_be(flags) { self.filter(ty, |member| !member.is(flags)) } else { ty }
    }

    pub(crate) fn is_subset(&self, part: Ty<'p>, whole: Ty<'p>) -> bool {
        part == whole || part.members().iter().all(|&member| whole.has_member(member))
    }

    pub(crate) fn key_types(&self) -> Ty<'p> {
        self.union(&[self.t.string, self.t.number, self.t.symbol])
    }

    /// `unknown`, spelt as the union that narrowing can take apart.
    pub(crate) fn unknown_union(&self) -> Ty<'p> {
        self.union(&[self.t.undefined, self.t.null, self.t.empty_object])
    }
}
