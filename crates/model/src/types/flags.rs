//! What kind of type a type is.

bitflags::bitflags! {
    /// `any`, `unknown` and "not known" are three kinds of type: none has another's flag.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub struct TypeFlags: u64 {
        /// The compiler's `any`.
        const ANY = 1;
        /// jslint could not work the type out. Rules are silent on it.
        const NOT_KNOWN = 1 << 1;
        const UNKNOWN = 1 << 2;
        const NEVER = 1 << 3;
        const STRING = 1 << 4;
        const NUMBER = 1 << 5;
        const BIGINT = 1 << 6;
        const SYMBOL = 1 << 7;
        const STRING_LITERAL = 1 << 8;
        const NUMBER_LITERAL = 1 << 9;
        const BIGINT_LITERAL = 1 << 10;
        /// `boolean` is the union of the two.
        const BOOLEAN_LITERAL = 1 << 11;
        const UNIQUE_SYMBOL = 1 << 12;
        /// A member of an enum, together with the flag of its value if that is constant.
        const ENUM = 1 << 13;
        const COMPUTED_ENUM = 1 << 14;
        const VOID = 1 << 15;
        const UNDEFINED = 1 << 16;
        const NULL = 1 << 17;
        /// The `object` keyword.
        const NON_PRIMITIVE = 1 << 18;
        const OBJECT = 1 << 19;
        const UNION = 1 << 20;
        const INTERSECTION = 1 << 21;
        /// A type parameter, or `this`.
        const PARAM = 1 << 22;
        const KEYOF = 1 << 23;
        const INDEXED = 1 << 24;
        const CONDITIONAL = 1 << 25;
        const NO_INFER = 1 << 26;
        const TEMPLATE = 1 << 27;
        const STRING_MAPPING = 1 << 28;

        // The bits from 32 up are the checker's own.
        const _ = !0;
    }
}

/// Groups of kinds.
impl TypeFlags {
    /// The three that say nothing about a value.
    pub const OPAQUE: Self = Self::ANY.union(Self::UNKNOWN).union(Self::NOT_KNOWN);
    pub const NULLISH: Self = Self::NULL.union(Self::UNDEFINED);
    pub const VOID_LIKE: Self = Self::VOID.union(Self::UNDEFINED);
    pub const LITERAL: Self =
        Self::STRING_LITERAL.union(Self::NUMBER_LITERAL).union(Self::BIGINT_LITERAL).union(Self::BOOLEAN_LITERAL);
    /// Has just one value.
    pub const UNIT: Self = Self::LITERAL.union(Self::UNIQUE_SYMBOL).union(Self::NULLISH).union(Self::ENUM);
    pub const PATTERN: Self = Self::TEMPLATE.union(Self::STRING_MAPPING);
    pub const STRING_LIKE: Self = Self::STRING.union(Self::STRING_LITERAL).union(Self::PATTERN);
    pub const NUMBER_LIKE: Self = Self::NUMBER.union(Self::NUMBER_LITERAL).union(Self::COMPUTED_ENUM);
    pub const BIGINT_LIKE: Self = Self::BIGINT.union(Self::BIGINT_LITERAL);
    pub const SYMBOL_LIKE: Self = Self::SYMBOL.union(Self::UNIQUE_SYMBOL);
    pub const PRIMITIVE: Self = Self::STRING_LIKE
        .union(Self::NUMBER_LIKE)
        .union(Self::BIGINT_LIKE)
        .union(Self::SYMBOL_LIKE)
        .union(Self::BOOLEAN_LITERAL)
        .union(Self::VOID)
        .union(Self::NULLISH);
    pub const COMPOSITE: Self = Self::UNION.union(Self::INTERSECTION);
    pub const STRUCTURED: Self = Self::OBJECT.union(Self::COMPOSITE);
    /// Becomes another type once type arguments are known.
    pub const INSTANTIABLE: Self = Self::DEFERRED.union(Self::KEYOF).union(Self::PATTERN);
}

/// What only the checker asks.
impl TypeFlags {
    /// Every operation on such a value passes, and has the same type.
    pub(crate) const UNCHECKED: Self = Self::ANY.union(Self::NOT_KNOWN);
    pub(crate) const VARIABLE: Self = Self::PARAM.union(Self::INDEXED);
    /// Stands for some type that is not settled yet.
    pub(crate) const DEFERRED: Self = Self::VARIABLE.union(Self::CONDITIONAL).union(Self::NO_INFER);

    /// A literal straight from an expression, which widens where it is stored.
    pub(crate) const FRESH: Self = Self::from_bits_retain(1 << 32);
    pub(crate) const OBJECT_LITERAL: Self = Self::from_bits_retain(1 << 33);
    pub(crate) const ARRAY_LITERAL: Self = Self::from_bits_retain(1 << 34);
    /// Implied by a destructuring pattern.
    pub(crate) const FROM_PATTERN: Self = Self::from_bits_retain(1 << 35);
    /// May hold a type parameter, at any depth.
    pub(crate) const HAS_VARIABLES: Self = Self::from_bits_retain(1 << 36);
    pub(crate) const NEEDS_WIDENING: Self = Self::from_bits_retain(1 << 37);
    /// Holds a placeholder for a callback that has not been checked yet.
    pub(crate) const NON_INFERRABLE: Self = Self::from_bits_retain(1 << 38);
    /// What a type takes from its parts.
    pub(crate) const PROPAGATED: Self = Self::HAS_VARIABLES.union(Self::NEEDS_WIDENING).union(Self::NON_INFERRABLE);
}
