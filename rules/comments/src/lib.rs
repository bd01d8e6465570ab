//! Comments and spacing.

mod ban_ts_comment;
mod ban_tslint_comment;
mod capitalized_comments;
mod directives;
mod no_inline_comments;
mod no_irregular_whitespace;
mod no_warning_comments;
mod unicode_bom;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Comments and spacing",
    rules: &[
        Definition::of::<ban_ts_comment::BanTsComment>(),
        Definition::of::<ban_tslint_comment::BanTslintComment>(),
        Definition::of::<capitalized_comments::CapitalizedComments>(),
        Definition::of::<no_inline_comments::NoInlineComments>(),
        Definition::of::<no_irregular_whitespace::NoIrregularWhitespace>(),
        Definition::of::<no_warning_comments::NoWarningComments>(),
        Definition::of::<unicode_bom::UnicodeBom>(),
    ],
};
