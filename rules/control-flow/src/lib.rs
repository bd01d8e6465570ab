//! Control flow.

mod curly;
mod default_case;
mod default_case_last;
mod for_direction;
mod guard_for_in;
mod labels;
mod no_case_declarations;
mod no_continue;
mod no_debugger;
mod no_dupe_else_if;
mod no_duplicate_case;
mod no_else_return;
mod no_empty;
mod no_extra_label;
mod no_fallthrough;
mod no_label_var;
mod no_labels;
mod no_lone_blocks;
mod no_lonely_if;
mod no_throw_literal;
mod no_unmodified_loop_condition;
mod no_unreachable;
mod no_unreachable_loop;
mod no_unsafe_finally;
mod no_unused_labels;
mod no_useless_catch;
mod no_useless_return;
mod no_with;
mod only_throw_error;
mod prefer_for_of;
mod preserve_caught_error;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Control flow",
    rules: &[
        Definition::of::<only_throw_error::OnlyThrowError>(),
        Definition::of::<curly::Curly>(),
        Definition::of::<no_fallthrough::NoFallthrough>(),
        Definition::of::<no_unreachable::NoUnreachable>(),
        Definition::of::<default_case::DefaultCase>(),
        Definition::of::<default_case_last::DefaultCaseLast>(),
        Definition::of::<for_direction::ForDirection>(),
        Definition::of::<guard_for_in::GuardForIn>(),
        Definition::of::<no_case_declarations::NoCaseDeclarations>(),
        Definition::of::<no_continue::NoContinue>(),
        Definition::of::<no_debugger::NoDebugger>(),
        Definition::of::<no_dupe_else_if::NoDupeElseIf>(),
        Definition::of::<no_duplicate_case::NoDuplicateCase>(),
        Definition::of::<no_else_return::NoElseReturn>(),
        Definition::of::<no_empty::NoEmpty>(),
        Definition::of::<no_extra_label::NoExtraLabel>(),
        Definition::of::<no_label_var::NoLabelVar>(),
        Definition::of::<no_labels::NoLabels>(),
        Definition::of::<no_lone_blocks::NoLoneBlocks>(),
        Definition::of::<no_lonely_if::NoLonelyIf>(),
        Definition::of::<no_throw_literal::NoThrowLiteral>(),
        Definition::of::<no_unmodified_loop_condition::NoUnmodifiedLoopCondition>(),
        Definition::of::<no_unreachable_loop::NoUnreachableLoop>(),
        Definition::of::<no_unsafe_finally::NoUnsafeFinally>(),
        Definition::of::<no_unused_labels::NoUnusedLabels>(),
        Definition::of::<no_useless_catch::NoUselessCatch>(),
        Definition::of::<no_useless_return::NoUselessReturn>(),
        Definition::of::<no_with::NoWith>(),
        Definition::of::<preserve_caught_error::PreserveCaughtError>(),
        Definition::of::<prefer_for_of::PreferForOf>(),
    ],
};
