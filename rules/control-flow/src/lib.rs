//! Control flow.

mod curly;
mod no_fallthrough;
mod no_unreachable;
mod only_throw_error;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Control flow",
    rules: &[
        Definition::of::<only_throw_error::OnlyThrowError>(),
        Definition::of::<curly::Curly>(),
        Definition::of::<no_fallthrough::NoFallthrough>(),
        Definition::of::<no_unreachable::NoUnreachable>(),
    ],
};
