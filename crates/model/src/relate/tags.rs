//! Tells most members of wide tagged unions apart without comparing them.

use crate::checker::Checker;
use crate::types::Ty;
use crate::types::flags::TypeFlags;
use jslint_tree::Name;

/// Fewer members are compared sooner than their tags are found.
pub(crate) const MIN_TAGGED_MEMBERS: usize = 5;
/// A tag is nearly always among the first properties.
const PROPERTIES_TO_SAMPLE: usize = 3;

impl<'p> Checker<'p> {
    /// A property whose type is one literal, with that literal.
    pub(crate) fn first_tag(&self, ty: Ty<'p>) -> Option<(Name, Ty<'p>)> {
        let of_part = |part: Ty<'p>| {
            let listed = if part.is(TypeFlags::OBJECT) { self.properties(part) } else { &[] };
            let tag = |name| Some((name, self.tag_named(part, name)?));
            listed.iter().take(PROPERTIES_TO_SAMPLE).find_map(|property| tag(property.name))
        };
        ty.parts().into_iter().find_map(of_part)
    }

    /// The type of a property, if that is one literal.
    pub(crate) fn tag_named(&self, ty: Ty<'p>, name: Name) -> Option<Ty<'p>> {
        let is_object = ty.may_be(TypeFlags::OBJECT) && !ty.may_be(TypeFlags::INSTANTIABLE);
        let property = is_object.then(|| self.own_property(self.reduced_apparent(ty), name))??;
        Some(self.regular(self.type_of_property(property)))
            .filter(|tag| tag.is(TypeFlags::LITERAL) && !tag.is(TypeFlags::ENUM))
    }
}

/// The members of a union, to be held against many targets.
pub(crate) struct TaggedMembers<'p> {
    members: &'p [Ty<'p>],
    /// The name that the last target was tagged by, and each member's tag of that name.
    tags: Option<(Name, Vec<Option<Ty<'p>>>)>,
}

impl<'p> TaggedMembers<'p> {
    pub fn of(union: Ty<'p>) -> Self {
        TaggedMembers { members: union.members(), tags: None }
    }

    pub fn any_is_assignable_to(&mut self, checker: &Checker<'p>, target: Ty<'p>) -> bool {
        let members = self.members;
        let Some((name, wanted)) = (members.len() >= MIN_TAGGED_MEMBERS).then(|| checker.first_tag(target)).flatten()
        else {
            return members.iter().any(|&member| checker.is_assignable(member, target));
        };
        self.tags.take_if(|(known, _)| *known != name);
        let all_tags = || (name, members.iter().map(|&member| checker.tag_named(member, name)).collect());
        let (_, tags) = self.tags.get_or_insert_with(all_tags);
        let may_fit = members.iter().zip(tags).filter(|(_, tag)| tag.is_none_or(|tag| tag == wanted));
        may_fit.into_iter().any(|(&member, _)| checker.is_assignable(member, target))
    }
}
