//! Code and lists as they go into a message.

const MAX_EXCERPT_CHARS: usize = 40;

/// The message of a rule that forbids what the config names, with the config's own advice.
pub fn forbidden(what: &str, advice: Option<&str>) -> String {
    format!("The config forbids {what}. {}", advice.unwrap_or_default()).trim_end().to_owned()
}

/// Source text on one line, and short.
pub fn excerpt(text: &str) -> String {
    let mut chars = text.split_whitespace().flat_map(|word| std::iter::once(' ').chain(word.chars())).skip(1);
    let mut shown: String = chars.by_ref().take(MAX_EXCERPT_CHARS).collect();
    if chars.next().is_some() {
        shown.push('…');
    }
    shown.replace(" .", ".")
}

/// "a", "a and b", "a, b and c", "a, b, c, d, e and 3 more".
pub fn listed(items: &[String]) -> String {
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [first @ .., last] if items.len() <= 6 => format!("{} and {last}", first.join(", ")),
        _ => format!("{} and {} more", items[..5].join(", "), items.len() - 5),
    }
}
