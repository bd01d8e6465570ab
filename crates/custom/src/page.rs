//! A custom rule's docs, in the form that the built-in rules have.

use crate::format::WrittenRule;

pub(crate) fn docs(rule: &WrittenRule) -> String {
    let mut page = rule.message.split_whitespace().collect::<Vec<_>>().join(" ") + "\n";
    page.extend(rule.help.iter().map(|help| format!("\n{}\n", help.trim())));
    for (title, blocks) in
        [("Pattern", &rule.pattern), ("Reported", &rule.examples.reported), ("Accepted", &rule.examples.accepted)]
    {
        if !blocks.as_slice().is_empty() {
            page += &format!("\n## {title}\n");
            page.extend(blocks.as_slice().iter().map(|code| format!("\n```ts\n{}\n```\n", code.trim())));
        }
    }
    page
}
