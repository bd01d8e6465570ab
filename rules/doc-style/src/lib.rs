//! How doc comments are written.

mod check_alignment;
mod check_syntax;
mod check_tag_names;
mod empty_tags;
mod escape_inline_tags;
mod multiline_blocks;
mod no_bad_blocks;
mod no_blank_blocks;
mod no_defaults;
mod no_multi_asterisks;
mod no_types;
mod prefer_import_tag;
mod require_asterisk_prefix;
mod require_hyphen_before_param_description;
mod tag_lines;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "How doc comments are written",
    rules: &[
        Definition::of::<check_alignment::CheckAlignment>(),
        Definition::of::<check_syntax::CheckSyntax>(),
        Definition::of::<check_tag_names::CheckTagNames>(),
        Definition::of::<empty_tags::EmptyTags>(),
        Definition::of::<escape_inline_tags::EscapeInlineTags>(),
        Definition::of::<multiline_blocks::MultilineBlocks>(),
        Definition::of::<no_bad_blocks::NoBadBlocks>(),
        Definition::of::<no_blank_blocks::NoBlankBlocks>(),
        Definition::of::<no_defaults::NoDefaults>(),
        Definition::of::<no_multi_asterisks::NoMultiAsterisks>(),
        Definition::of::<no_types::NoTypes>(),
        Definition::of::<prefer_import_tag::PreferImportTag>(),
        Definition::of::<require_asterisk_prefix::RequireAsteriskPrefix>(),
        Definition::of::<require_hyphen_before_param_description::RequireHyphenBeforeParamDescription>(),
        Definition::of::<tag_lines::TagLines>(),
    ],
};
