//! Values that the syntax alone gives.

mod value;

pub use value::Constant;

use jslint_model::{Node, View};
use jslint_tree::{Name, Tag};

/// How many variables a value is followed through.
const MAX_VARIABLES: usize = 8;

/// The expression that a value stands for, through variables that are never assigned again.
pub fn constant_of(value: Node<'_>) -> Node<'_> {
    fn next<'p>(name: &Node<'p>) -> Option<Node<'p>> {
        let declaration = name.local_declarations().only().filter(|_| name.is(Tag::Ident) && !name.is_reassigned())?;
        Some(declaration.initializer().filter(|_| declaration.is(Tag::Variable))?.skip_wrappers())
    }
    std::iter::successors(Some(value.skip_wrappers()), next).take(MAX_VARIABLES).last().unwrap_or(value)
}

/// A bigint counts as the nearest number.
pub fn constant_number(value: Node) -> Option<f64> {
    match Constant::of(value)? {
        Constant::Number(number) => Some(number),
        Constant::BigInt(number) => Some(number as f64),
        _ => None,
    }
}

pub fn constant_string(value: Node) -> Option<&'static str> {
    if let Constant::String(text) = Constant::of(value)? { Some(text.as_str()) } else { None }
}

/// Whether a node is a dotted name such as `JSON.stringify`, whose first part the file does not declare. It may
/// start with `globalThis.` or one of its kin.
pub fn is_global_path(node: Node, path: &str) -> bool {
    // Nearly every node that is asked about has another name.
    if node.bare().name().is_some_and(|name| !node.bare().is(Tag::Index) && !path.ends_with(name.as_str())) {
        return false;
    }
    let (owner, last) = path.rsplit_once('.').map_or((None, path), |(owner, last)| (Some(owner), last));
    let is_global_object = |object| ["globalThis", "window", "self", "global"].iter().any(|it| is_global(object, it));
    match node.bare().object() {
        None => owner.is_none() && is_global(node, last),
        Some(object) => {
            member_name(node.bare()) == Some(last)
                && owner.map_or_else(|| is_global_object(object), |owner| is_global_path(object, owner))
        }
    }
}

fn is_global(node: Node, wanted: &str) -> bool {
    node.bare().is(Tag::Ident)
        && node.bare().name().is_some_and(|name| name.as_str() == wanted)
        && !node.bare().is_local()
}

/// The source and the flags of a literal, or of `new RegExp` with constant arguments.
pub fn constant_regex(value: Node<'_>) -> Option<(&str, &str)> {
    let value = constant_of(value);
    if value.is(Tag::Regex) {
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
    match node.view() {
        View::Index { index: key, .. } | View::ComputedKey { expression: key } => {
            Some(Constant::of(key)?.to_text()?.as_str())
        }
        View::Member { name, .. } | View::Key { name } | View::Binding { name } => Some(name.as_str()),
        _ => None,
    }
}
