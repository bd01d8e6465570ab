//! The presets of eslint-plugin-jsdoc, eslint-plugin-import-x and eslint-plugin-react-hooks.

use super::{Entry, error, warning};

/// What the three presets for JSDoc share.
pub const JSDOC: &[Entry] = &[
    warning("jsdoc/check-access"),
    warning("jsdoc/check-alignment"),
    warning("jsdoc/check-param-names"),
    warning("jsdoc/check-property-names"),
    warning("jsdoc/check-types"),
    warning("jsdoc/check-values"),
    warning("jsdoc/empty-tags"),
    warning("jsdoc/escape-inline-tags"),
    warning("jsdoc/implements-on-classes"),
    warning("jsdoc/multiline-blocks"),
    warning("jsdoc/no-defaults"),
    warning("jsdoc/no-multi-asterisks"),
    warning("jsdoc/reject-any-type"),
    warning("jsdoc/reject-function-type"),
    warning("jsdoc/require-jsdoc"),
    warning("jsdoc/require-next-type"),
    warning("jsdoc/require-param"),
    warning("jsdoc/require-param-description"),
    warning("jsdoc/require-param-name"),
    warning("jsdoc/require-property"),
    warning("jsdoc/require-property-description"),
    warning("jsdoc/require-property-name"),
    warning("jsdoc/require-returns"),
    warning("jsdoc/require-returns-check"),
    warning("jsdoc/require-returns-description"),
    warning("jsdoc/require-throws-type"),
    warning("jsdoc/require-yields"),
    warning("jsdoc/require-yields-check"),
    warning("jsdoc/require-yields-type"),
    warning("jsdoc/tag-lines"),
    warning("jsdoc/ts-no-empty-object-type"),
    warning("jsdoc/valid-types"),
];

pub const JSDOC_IN_JAVASCRIPT: &[Entry] = &[
    warning("jsdoc/check-tag-names"),
    warning("jsdoc/no-undefined-types"),
    warning("jsdoc/require-param-type"),
    warning("jsdoc/require-property-type"),
    warning("jsdoc/require-returns-type"),
];

pub const JSDOC_IN_TYPESCRIPT: &[Entry] =
    &[warning("jsdoc/check-tag-names").with(r#"{"typed":true}"#), warning("jsdoc/no-types")];

/// For JavaScript that the compiler checks.
pub const JSDOC_FOR_COMPILER: &[Entry] = &[
    warning("jsdoc/check-tag-names"),
    warning("jsdoc/require-param-type"),
    warning("jsdoc/require-property-type"),
    warning("jsdoc/require-returns-type"),
];

pub const IMPORT: &[Entry] = &[
    error("import/default"),
    error("import/export"),
    error("import/named"),
    error("import/namespace"),
    error("import/no-unresolved"),
    warning("import/no-duplicates"),
    warning("import/no-named-as-default"),
    warning("import/no-named-as-default-member"),
    warning("import/no-self-import"),
];

pub const REACT_HOOKS: &[Entry] = &[error("react-hooks/rules-of-hooks"), warning("react-hooks/exhaustive-deps")];
