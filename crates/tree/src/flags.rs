//! What a node carries beside its children.

bitflags::bitflags! {
    /// Modifiers of a node. JSDoc tags set the same ones as TypeScript's keywords.
    ///
    /// The low 32 bits are stored in the node. The high 32 are for what few nodes have, and are stored beside the tree.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Flags: u64 {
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
        const PRIVATE = 1 << 11;
        const PROTECTED = 1 << 12;
        /// A constructor parameter that also declares a field.
        const FIELD = 1 << 13;
        /// A link of an optional chain, at or after its first `?.`.
        const IN_CHAIN = 1 << 14;
        /// One name that stands for two, as in `{ size }` or `import { size }`.
        const SHORTHAND = 1 << 15;
        const DEPRECATED = 1 << 16;
        /// Written in a JSDoc comment.
        const FROM_DOC = 1 << 17;
        /// A function with a `@type` or `@overload` tag of its own.
        const DOC_SIGNATURE = 1 << 18;
        const USES_THIS = 1 << 19;
        const USES_ARGUMENTS = 1 << 20;
        /// A class or function written as an expression.
        const EXPRESSION = 1 << 21;
        /// An expression that is assigned to, or a literal used as a destructuring pattern.
        const TARGET = 1 << 22;
        /// `import type`, `export type`, or `type` before one name in their braces.
        const TYPE_ONLY = 1 << 23;

        const ABSTRACT = 1 << 32;
        const PUBLIC = 1 << 33;
        const OVERRIDE = 1 << 34;
        /// `accessor name = value`
        const ACCESSOR = 1 << 35;
        /// `name!: Type`
        const DEFINITE = 1 << 36;
        const USING = 1 << 37;
        /// A function tagged `@constructor` or `@class`.
        const CONSTRUCTOR = 1 << 38;
        /// `++count`, or a cast written as `<Type>value`.
        const PREFIX = 1 << 39;
        const ASSERTS = 1 << 40;
        const TYPEOF = 1 << 41;
        const REMOVE_OPTIONAL = 1 << 42;
        const REMOVE_READONLY = 1 << 43;
        /// `in` before a type parameter.
        const IN = 1 << 44;
        /// `out` before a type parameter.
        const OUT = 1 << 45;
        /// A Closure spelling that TypeScript 7 no longer reads.
        const LEGACY = 1 << 46;
        /// A string written as a template with no holes.
        const BACKTICKS = 1 << 47;
        /// A string or an element in JSX that stands in braces, which it could do without. Also an import that has
        /// braces, and each name in them.
        const BRACED = 1 << 48;
        /// A block that is a script of its own in a component, and sees none of the file's other names.
        const APART = 1 << 49;
        /// `import defer` or `import source`.
        const PHASED = 1 << 50;
    }
}
