//! Regular expressions.

mod no_control_regex;
mod no_div_regex;
mod no_empty_character_class;
mod no_invalid_regexp;
mod no_misleading_character_class;
mod no_regex_spaces;
mod no_useless_backreference;
mod prefer_named_capture_group;
mod prefer_regex_literals;
mod require_unicode_regexp;
mod spelling;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Regular expressions",
    rules: &[
        Definition::of::<no_misleading_character_class::NoMisleadingCharacterClass>(),
        Definition::of::<no_control_regex::NoControlRegex>(),
        Definition::of::<no_div_regex::NoDivRegex>(),
        Definition::of::<no_empty_character_class::NoEmptyCharacterClass>(),
        Definition::of::<no_invalid_regexp::NoInvalidRegexp>(),
        Definition::of::<no_regex_spaces::NoRegexSpaces>(),
        Definition::of::<no_useless_backreference::NoUselessBackreference>(),
        Definition::of::<prefer_named_capture_group::PreferNamedCaptureGroup>(),
        Definition::of::<prefer_regex_literals::PreferRegexLiterals>(),
        Definition::of::<require_unicode_regexp::RequireUnicodeRegexp>(),
    ],
};
