//! The comparisons that need no look inside either type.

use super::{Comparison, Relation};
use crate::types::Ty;
use crate::types::flags::TypeFlags;

impl<'p> Comparison<'_, 'p> {
    /// The compiler's `isSimpleTypeRelatedTo`: what the flags alone settle.
    #[inline]
    pub(super) fn simply_related(&self, source: Ty<'p>, target: Ty<'p>) -> bool {
        let may_be =
            source.is(TypeFlags::NEVER | TypeFlags::ANY | TypeFlags::UNKNOWN) || !target.is(TypeFlags::STRUCTURED);
        may_be && self.related_by_flags(source, target)
    }

    fn related_by_flags(&self, source: Ty<'p>, target: Ty<'p>) -> bool {
        let families = [
            (TypeFlags::STRING_LIKE, TypeFlags::STRING),
            (TypeFlags::NUMBER_LIKE, TypeFlags::NUMBER),
            (TypeFlags::BIGINT_LIKE, TypeFlags::BIGINT),
            (TypeFlags::SYMBOL_LIKE, TypeFlags::SYMBOL),
            (TypeFlags::UNDEFINED, TypeFlags::VOID_LIKE),
            (TypeFlags::NULL, TypeFlags::NULL),
        ];
        let is_strict = self.relation == Relation::StrictSubtype;
        if target.is(TypeFlags::ANY) || source.is(TypeFlags::NEVER) || source == self.checker.types.wildcard {
            return true;
        }
        if target.is(TypeFlags::UNKNOWN) {
            return !(is_strict && source.is(TypeFlags::UNCHECKED));
        }
        let is_number =
            source.is(TypeFlags::NUMBER) || (source.is(TypeFlags::NUMBER_LITERAL) && !source.is(TypeFlags::ENUM));
        families.iter().any(|&(family, wide)| source.is(family) && target.is(wide))
            // `const text: "up" = Direction.Up`
            || (source.is(TypeFlags::ENUM)
                && target.is(TypeFlags::LITERAL)
                && !target.is(TypeFlags::ENUM)
                && source.value() == target.data)
            // `const thing: object = [1]`
            || (source.is(TypeFlags::OBJECT)
                && target.is(TypeFlags::NON_PRIMITIVE)
                && !(is_strict && self.checker.is_empty_anonymous(source) && !source.is(TypeFlags::FRESH)))
            || (self.is_lenient() && source.is(TypeFlags::ANY) && !target.is(TypeFlags::NEVER))
            // `const gear: Gear = count`
            || (self.is_lenient()
                && is_number
                && target.is(TypeFlags::ENUM)
                && target.is(TypeFlags::NUMBER_LIKE)
                && (source.is(TypeFlags::NUMBER)
                    || target.is(TypeFlags::COMPUTED_ENUM)
                    || target.value() == source.data))
            // `const value: {} | null | undefined = unknownValue`
            || (self.is_lenient()
                && source.is(TypeFlags::UNKNOWN)
                && target.is(TypeFlags::UNION)
                && self.checker.is_subset(self.checker.unknown_union(), target))
    }
}
