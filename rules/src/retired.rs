//! The rules that ESLint and typescript-eslint have retired, and what became of each.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Retired {
    Formatting,
    /// It has moved to eslint-plugin-n.
    Node,
    Succeeded(&'static str),
    /// With the reason.
    Dropped(&'static str),
}

const FORMATTING: &str = "\
    array-bracket-newline array-bracket-spacing array-element-newline arrow-parens arrow-spacing block-spacing \
    brace-style comma-dangle comma-spacing comma-style computed-property-spacing dot-location eol-last \
    func-call-spacing function-call-argument-newline function-paren-newline generator-star-spacing \
    implicit-arrow-linebreak indent indent-legacy jsx-quotes key-spacing keyword-spacing line-comment-position \
    linebreak-style lines-around-comment lines-around-directive lines-between-class-members max-len \
    max-statements-per-line member-delimiter-style multiline-comment-style multiline-ternary new-parens \
    newline-after-var newline-before-return newline-per-chained-call no-confusing-arrow no-extra-parens \
    no-extra-semi no-floating-decimal no-mixed-operators no-mixed-spaces-and-tabs no-multi-spaces \
    no-multiple-empty-lines no-spaced-func no-tabs no-trailing-spaces no-whitespace-before-property \
    nonblock-statement-body-position object-curly-newline object-curly-spacing object-property-newline \
    one-var-declaration-per-line operator-linebreak padded-blocks padding-line-between-statements quote-props quotes \
    rest-spread-spacing semi semi-spacing semi-style space-before-blocks space-before-function-paren space-in-parens \
    space-infix-ops space-unary-ops spaced-comment switch-colon-spacing template-curly-spacing template-tag-spacing \
    type-annotation-spacing wrap-iife wrap-regex yield-star-spacing";

const NODE: &str = "\
    callback-return global-require handle-callback-err no-buffer-constructor no-mixed-requires no-new-require \
    no-path-concat no-process-env no-process-exit no-restricted-modules no-sync";

/// typescript-eslint has dropped its twins of these, so its names for them mean ESLint's rules.
pub(crate) const FORMER_TWINS: [&str; 3] = ["no-loop-func", "no-loss-of-precision", "no-restricted-imports"];

impl Retired {
    pub fn of(name: &str) -> Option<Retired> {
        let name = crate::without_prefix(name.strip_prefix(jslint_lint::ESLINT_PREFIX).unwrap_or(name));
        Some(match name {
            "ban-types" => Retired::Succeeded("no-restricted-types"),
            "id-blacklist" => Retired::Succeeded("id-denylist"),
            "no-catch-shadow" => Retired::Succeeded("no-shadow"),
            "no-empty-interface" => Retired::Succeeded("no-empty-object-type"),
            "no-native-reassign" => Retired::Succeeded("no-global-assign"),
            "no-negated-in-lhs" => Retired::Succeeded("no-unsafe-negation"),
            "no-new-object" => Retired::Succeeded("no-object-constructor"),
            "no-new-symbol" => Retired::Succeeded("no-new-native-nonconstructor"),
            "no-return-await" => Retired::Succeeded("return-await"),
            "no-type-alias" => Retired::Succeeded("consistent-type-definitions"),
            "no-var-requires" => Retired::Succeeded("no-require-imports"),
            "prefer-ts-expect-error" => Retired::Succeeded("ban-ts-comment"),
            "prefer-reflect" => Retired::Dropped("`Reflect` was never meant to replace those methods"),
            "sort-type-constituents" => Retired::Dropped("eslint-plugin-perfectionist has taken it over"),
            "typedef" => Retired::Dropped("the compiler's `noImplicitAny` does its job"),
            _ if FORMATTING.split(' ').any(|it| it == name) => Retired::Formatting,
            _ if NODE.split(' ').any(|it| it == name) => Retired::Node,
            _ => return None,
        })
    }

    /// What follows the rule's name in a message.
    pub fn explanation(self) -> String {
        match self {
            Retired::Formatting => "is about layout, which jslint leaves to a formatter".to_owned(),
            Retired::Node => "has moved to eslint-plugin-n, which `jslint --eslint` can run".to_owned(),
            Retired::Succeeded(successor) => format!("is retired. Its successor is `{successor}`"),
            Retired::Dropped(reason) => format!("is retired, since {reason}"),
        }
    }
}
