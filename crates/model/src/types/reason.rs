//! Why a type is not known.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Reason {
    Circular,
    TooComplex,
    ImportNotFound,
    NameNotFound,
    TypeNameNotFound,
    PropertyNotFound,
    BuiltInNotDeclared,
    UnreadableAnnotation,
    WrongTypeArgumentCount,
    /// `intrinsic`, outside the aliases that the compiler knows.
    CompilerIntrinsic,
    ThisOutsideClass,
    SuperWithoutBase,
    NewTargetOutsideFunction,
    NoBaseConstructor,
    BaseNotKnown,
    NotAValue,
    NotAnExpression,
    NotCallable,
    NoOverloadFits,
    OverloadInDoubt,
    ConditionInDoubt,
    NoMembers,
    NotIterable,
    SpreadOfUnknown,
    SpreadIntoImmediateCall,
    MayNeverReturn,
    NoJsxTypes,
    NeedsFramework,
}

impl Reason {
    /// Whether the compiler has an error here, and goes on with `any`.
    pub(crate) fn is_compiler_error(self) -> bool {
        matches!(self, Reason::PropertyNotFound | Reason::Circular)
    }

    /// Whether a declaration is missing, as it is when a package is not installed.
    pub fn is_missing_declaration(self) -> bool {
        matches!(self, Reason::ImportNotFound | Reason::NameNotFound | Reason::TypeNameNotFound | Reason::NoJsxTypes)
    }

    /// Completes "The type is not known because …".
    pub(crate) fn text(self) -> &'static str {
        match self {
            Reason::Circular => "it depends on itself",
            Reason::TooComplex => "it is too complex",
            Reason::ImportNotFound => "an import was not found",
            Reason::NameNotFound => "a name was not found",
            Reason::TypeNameNotFound => "a type name was not found",
            Reason::PropertyNotFound => "the property was not found",
            Reason::BuiltInNotDeclared => "a built-in type is not declared",
            Reason::UnreadableAnnotation => "its annotation cannot be read",
            Reason::WrongTypeArgumentCount => "it has the wrong number of type arguments",
            Reason::CompilerIntrinsic => "it is built into the compiler",
            Reason::ThisOutsideClass => "`this` is not in a class or an interface",
            Reason::SuperWithoutBase => "`super` has no base class here",
            Reason::NewTargetOutsideFunction => "`new.target` is not in a function",
            Reason::NoBaseConstructor => "its base class has no constructor that fits",
            Reason::BaseNotKnown => "a base type is not known",
            Reason::NotAValue => "it is not a value",
            Reason::NotAnExpression => "it is not an expression",
            Reason::NotCallable => "the callee has no signature",
            Reason::NoOverloadFits => "no overload fits the arguments",
            Reason::OverloadInDoubt => "the overload depends on a type that is not known",
            Reason::ConditionInDoubt => "it depends on a type that is not known",
            Reason::NoMembers => "the value before it has no members",
            Reason::NotIterable => "the value is not known to be iterable",
            Reason::SpreadOfUnknown => "a value of type `unknown` is spread",
            Reason::SpreadIntoImmediateCall => "spread arguments of a function that is called at once are not followed",

            Reason::MayNeverReturn => "a function that is not known may never return",
            Reason::NeedsFramework => "only the framework's compiler knows it",
            Reason::NoJsxTypes => "no `JSX` namespace declares it",
        }
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.text())
    }
}
