//! The typed rules of typescript-eslint's presets.

use super::{Entry, error};

pub const RECOMMENDED: &[Entry] = &[
    error("no-unnecessary-type-assertion"),
    error("no-floating-promises"),
    error("no-misused-promises"),
    error("await-thenable"),
    error("no-for-in-array"),
    error("only-throw-error"),
    error("no-base-to-string"),
    error("restrict-plus-operands"),
    error("no-unsafe-member-access"),
    error("no-unsafe-call"),
    error("no-unsafe-argument"),
    error("no-unsafe-assignment"),
    error("no-unsafe-return"),
    error("no-unsafe-unary-minus"),
    error("no-unsafe-enum-comparison"),
    error("no-array-delete"),
    error("restrict-template-expressions"),
    error("no-implied-eval"),
    error("prefer-promise-reject-errors"),
    error("require-await"),
    error("no-duplicate-type-constituents"),
    error("no-redundant-type-constituents"),
    error("unbound-method"),
];

const PLUS_OPERANDS: &str = concat!(
    r#"{"allowAny":false,"allowBoolean":false,"allowNullish":false,"#,
    r#""allowNumberAndString":false,"allowRegExp":false}"#
);

const TEMPLATE_EXPRESSIONS: &str = concat!(
    r#"{"allowAny":false,"allowBoolean":false,"allowNever":false,"#,
    r#""allowNullish":false,"allowNumber":false,"allowRegExp":false}"#
);

pub const STRICT: &[Entry] = &[
    error("no-unnecessary-type-assertion"),
    error("no-floating-promises"),
    error("no-misused-promises"),
    error("await-thenable"),
    error("no-for-in-array"),
    error("only-throw-error"),
    error("no-unnecessary-condition"),
    error("no-base-to-string"),
    error("restrict-plus-operands").with(PLUS_OPERANDS),
    error("no-deprecated"),
    error("no-unsafe-member-access"),
    error("no-unsafe-call"),
    error("no-unsafe-argument"),
    error("no-unsafe-assignment"),
    error("no-unsafe-return"),
    error("no-unsafe-unary-minus"),
    error("no-unsafe-enum-comparison"),
    error("no-mixed-enums"),
    error("no-unsafe-enum-assignment"),
    error("no-unsafe-class-instance-assignment"),
    error("no-array-delete"),
    error("prefer-reduce-type-parameter"),
    error("restrict-template-expressions").with(TEMPLATE_EXPRESSIONS),
    error("no-unnecessary-template-expression"),
    error("no-unnecessary-type-conversion"),
    error("no-misused-spread"),
    error("no-implied-eval"),
    error("prefer-promise-reject-errors"),
    error("require-await"),
    error("return-await").with(r#"{"mode":"error-handling-correctness-only"}"#),
    error("use-unknown-in-catch-callback-variable"),
    error("no-duplicate-type-constituents"),
    error("no-redundant-type-constituents"),
    error("no-generated-empty-object-type"),
    error("no-unnecessary-type-arguments"),
    error("no-unnecessary-type-parameters"),
    error("no-unnecessary-boolean-literal-compare"),
    error("no-confusing-void-expression"),
    error("no-meaningless-void-operator"),
    error("no-useless-default-assignment"),
    error("unbound-method"),
    error("prefer-return-this-type"),
    error("related-getter-setter-pairs"),
];

pub const STYLISTIC: &[Entry] = &[
    error("prefer-optional-chain"),
    error("prefer-nullish-coalescing"),
    error("prefer-find"),
    error("prefer-includes"),
    error("prefer-regexp-exec"),
    error("prefer-string-starts-ends-with"),
    error("non-nullable-type-assertion-style"),
    error("dot-notation"),
];
