//! Values that the syntax alone gives.

use jslint_model::Node;
use jslint_tree::{Kind, Name, UnaryOp};

/// How many variables a value is followed through.
const MAX_VARIABLES: usize = 8;

/// The expression that a value stands for, through variables that are never assigned again.
pub fn constant_of(value: Node<'_>) -> Node<'_> {
    fn next<'p>(name: &Node<'p>) -> Option<Node<'p>> {
        name.local_symbol().filter(|symbol| {
            !symbol.is_assigned() && symbol.declarations.len() == 1 && matches!(name.kind(), Kind::Ident { .. })
        })?;
        Some(
            name.local_declaration()
                .filter(|declaration| matches!(declaration.kind(), Kind::Variable { .. }))?
                .initializer()?
                .skip_wrappers(),
        )
    }
    std::iter::successors(Some(value.skip_wrappers()), next).take(MAX_VARIABLES).last().unwrap_or(value)
}

pub fn constant_number(value: Node) -> Option<f64> {
    let plain = |node: Node| match node.kind() {
        Kind::Number { value } => Some(value.get()),
        Kind::BigInt { digits } => digits.as_str().parse().ok(),
        _ => node.is_global(Name::new("NaN")).then_some(f64::NAN),
    };
    let value = constant_of(value);
    match value.kind() {
        Kind::Unary { op: UnaryOp::Minus, operand } => plain(constant_of(value.at(operand))).map(|number| -number),
        _ => plain(value),
    }
}

pub fn constant_string(value: Node) -> Option<&'static str> {
    if let Kind::String { value } = constant_of(value).kind() { Some(value.as_str()) } else { None }
}

/// The source and the flags of a literal, or of `new RegExp` with constant arguments.
pub fn constant_regex(value: Node<'_>) -> Option<(&str, &str)> {
    let value = constant_of(value);
    if value.kind() == Kind::Regex {
        return value.text().get(1..)?.rsplit_once('/');
    }
    let (_, args) = value.invocation().filter(|(callee, _)| callee.is_global(Name::new("RegExp")))?;
    Some((constant_string(args.get(0)?)?, args.get(1).map_or(Some(""), constant_string)?))
}

/// The text that a regular expression's source matches, if it has no special characters.
pub fn literal_text(source: &str) -> Option<String> {
    let (mut text, mut chars) = (String::new(), source.chars());
    while let Some(next) = chars.next() {
        text.push(match next {
            '\\' => match chars.next()? {
                'n' => '\n',
                'r' => '\r',
                't' => '\t',
                'v' => '\u{b}',
                'f' => '\u{c}',
                // `\033` is an octal escape.
                '0' if !chars.as_str().starts_with(|next: char| next.is_ascii_digit()) => '\0',
                sign if sign.is_ascii_punctuation() => sign,
                _ => return None,
            },
            // Half of a surrogate pair has been read as U+FFFD, and cannot be written back.
            _ if "^$.*+?()[]{}|\u{fffd}".contains(next) => return None,
            _ => next,
        });
    }
    Some(text)
}

/// The name that a key or a member access spells, where that is fixed.
pub fn member_name(node: Node) -> Option<&'static str> {
    match node.kind() {
        Kind::Index { index: key, .. } | Kind::ComputedKey { expression: key } => constant_number(node.at(key))
            .map(|number| jslint_tree::Number::new(number).to_name().as_str())
            .or_else(|| constant_string(node.at(key))),
        Kind::Member { name, .. } | Kind::Key { name } | Kind::Binding { name, .. } => Some(name.as_str()),
        _ => None,
    }
}
