//! jslint's own presets.

use super::{Entry, error, warning};

pub const RECOMMENDED: &[Entry] = &[
    error("switch-exhaustiveness-check")
        .with(r#"{"considerDefaultExhaustiveForUnions":true,"checkThrowingDefault":true}"#)
        .excusing(r#"{"allowPartialSwitches":true}"#)
        .unless_named(),
    error("if-exhaustiveness-check"),
    error("no-unchecked-map-get").excusing(r#"{"oncePerVariable":true,"allowPrivateState":true}"#),
    warning("no-map-get-assertion").excusing(r#"{"allowPrivateState":true}"#),
    error("no-unsafe-union-access").excusing(r#"{"allowDuckTests":true}"#),
    error("jsdoc/no-type-param-conflict"),
    error("jsdoc/valid-types"),
    error("jsdoc/no-undefined-types").excusing(r#"{"checkedFilesOnly":true,"oncePerName":true}"#),
    error("jsdoc/check-param-names").excusing(r#"{"ignoreTypeScript":true}"#),
    error("jsdoc/check-signature"),
    error("jsdoc/check-optional-params"),
    error("jsdoc/check-rest-params"),
    error("jsdoc/no-ignored-tag"),
    error("jsdoc/require-type-arguments"),
    error("no-contradictory-cast"),
    error("no-unsafe-callback-param"),
    error("no-floating-promises").excusing(r#"{"allowHarmless":true}"#),
    error("no-misused-promises").excusing(r#"{"allowAsyncListeners":true,"allowCachedPromises":true}"#),
    error("await-thenable").excusing(r#"{"allowMixedPromiseArrays":true}"#),
    error("no-for-in-array"),
    error("only-throw-error").excusing(r#"{"allowThenables":true,"allowPassedOnValues":true}"#),
];

pub const STRICT: &[Entry] = &[
    error("switch-exhaustiveness-check")
        .with(r#"{"considerDefaultExhaustiveForUnions":true,"checkThrowingDefault":true}"#),
    error("if-exhaustiveness-check"),
    error("no-unchecked-map-get"),
    error("no-map-get-assertion"),
    error("prefer-single-map-lookup"),
    error("no-unsafe-union-access"),
    error("no-unsafe-nullish-access"),
    error("no-unnecessary-optional-chain"),
    error("prefer-optional-chain"),
    error("prefer-nullish-coalescing"),
    error("jsdoc/no-type-param-conflict"),
    error("jsdoc/valid-types"),
    error("jsdoc/no-undefined-types"),
    error("jsdoc/check-param-names"),
    error("jsdoc/check-signature"),
    error("jsdoc/check-optional-params"),
    error("jsdoc/check-rest-params"),
    error("jsdoc/no-ignored-tag"),
    error("jsdoc/no-value-as-type"),
    error("jsdoc/require-type-arguments"),
    error("jsdoc/no-inline-param-type"),
    error("jsdoc/check-types"),
    error("no-type-mismatch"),
    error("no-contradictory-cast"),
    error("no-unnecessary-type-assertion").with(r#"{"onlyIdentical":true}"#),
    error("no-unsafe-callback-param"),
    error("no-redundant-undefined"),
    error("no-floating-promises"),
    error("no-misused-promises"),
    error("await-thenable"),
    error("no-for-in-array"),
    error("only-throw-error"),
    error("no-unnecessary-condition").excusing(r#"{"allowGuardsAgainstLies":true}"#),
    error("no-base-to-string"),
    error("restrict-plus-operands"),
    error("no-deprecated"),
];

/// `all` has every rule. These are the ones that it gives options.
pub const OPTIONS_IN_ALL: &[Entry] = &[
    error("switch-exhaustiveness-check")
        .with(r#"{"considerDefaultExhaustiveForUnions":true,"checkThrowingDefault":true}"#),
    error("no-unnecessary-type-assertion").with(r#"{"onlyIdentical":true}"#),
    error("no-unnecessary-condition").excusing(r#"{"allowGuardsAgainstLies":true}"#),
];
