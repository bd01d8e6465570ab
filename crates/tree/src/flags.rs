bitflags::bitflags! {
    /// Modifiers of a node. JSDoc tags set the same ones as TypeScript's keywords.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Flags: u32 {
        /// `?` on a declaration, or `?.` on an access or call.
        const OPTIONAL = 1;
        const REST = 1 << 1;
        const READONLY = 1 << 2;
        const STATIC = 1 << 3;
        /// Also `for await` and `await using`.
        const ASYNC = 1 << 4;
        /// Also `yield*`.
        const GENERATOR = 1 << 5;
        const CONST = 1 << 6;
        const LET = 1 << 7;
        const EXPORT = 1 << 8;
        const DEFAULT = 1 << 9;
        const DECLARE = 1 << 10;
        const ABSTRACT = 1 << 11;
        const PRIVATE = 1 << 12;
        const PROTECTED = 1 << 13;
        /// A constructor parameter that also declares a field.
        const FIELD = 1 << 14;
        /// A link of an optional chain, at or after its first `?.`.
        const IN_CHAIN = 1 << 15;
        const SHORTHAND = 1 << 16;
        const DEPRECATED = 1 << 17;
        /// Written in a JSDoc comment.
        const FROM_DOC = 1 << 18;
        /// A function tagged `@constructor` or `@class`.
        const CONSTRUCTOR = 1 << 19;
        const PREFIX = 1 << 20;
        const ASSERTS = 1 << 21;
        const TYPEOF = 1 << 22;
        const REMOVE_OPTIONAL = 1 << 23;
        const REMOVE_READONLY = 1 << 24;
        /// A function with a `@type` or `@overload` tag of its own.
        const DOC_SIGNATURE = 1 << 25;
        const USES_THIS = 1 << 26;
        /// A Closure spelling that TypeScript 7 no longer reads.
        const LEGACY = 1 << 27;
        /// A class or function written as an expression.
        const EXPRESSION = 1 << 28;
        /// An expression that is assigned to, or a literal used as a destructuring pattern.
        const TARGET = 1 << 29;
        const USES_ARGUMENTS = 1 << 30;
        const USING = 1 << 31;

        /// A type parameter's variance. These share bits that mean nothing on one.
        const IN = Self::PREFIX.bits();
        const OUT = Self::ASSERTS.bits();
    }
}
