//! Reads the Markdown tests in tests/rules and tests/types. CONTRIBUTING.md has the format.

use crate::support::sandbox::{ROOT, files_under};
use std::path::Path;

/// A fenced block, with the words after its fence.
pub struct Block {
    pub words: Vec<String>,
    pub text: String,
}

/// One test: a `##` heading with its blocks.
pub struct Section {
    pub heading: String,
    pub blocks: Vec<Block>,
}

pub struct Page {
    pub stem: String,
    pub sections: Vec<Section>,
}

pub fn blocks(markdown: &str) -> Vec<Block> {
    let fenced = markdown.split("\n```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap_or((block, "")));
    fenced
        .map(|(info, text)| Block {
            words: info.split_whitespace().map(String::from).collect(),
            text: format!("{text}\n"),
        })
        .collect()
}

impl Page {
    /// The rule that a page in tests/rules is for.
    pub fn rule(&self) -> String {
        let under = |prefix| Some(format!("{prefix}/{}", self.stem.strip_prefix(prefix)?.strip_prefix('-')?));
        let prefixed = ["jsdoc", "eslint", "import", "react-hooks", "react-refresh"].into_iter().find_map(under);
        prefixed.unwrap_or(self.stem.clone())
    }
}

impl Block {
    /// Whether it is a part of the test's config, and no file.
    pub fn is_config(&self) -> bool {
        self.words[0] == "yaml" && !self.words.iter().any(|word| word.contains('.'))
    }

    pub fn file_name(&self) -> String {
        self.words.iter().find(|word| word.contains('.')).cloned().unwrap_or_else(|| format!("main.{}", self.words[0]))
    }

    /// What the block is the result of, if it is not an input.
    pub fn result_of(&self) -> Option<&str> {
        self.words.iter().map(String::as_str).find(|word| ["--fix", "--fix-unsafe", "suggestion"].contains(word))
    }
}

/// The config that turns a rule on, with what the `yaml` blocks of a test say.
pub fn config_of(rule: &str, blocks: &[Block]) -> String {
    let text = |words: &[&str]| blocks.iter().find(|block| block.words == words).map(|block| block.text.trim());
    let object = text(&["yaml"]).map(|options| format!("{{ {options} }}"));
    let options = object.as_deref().or(text(&["yaml", "options"])).map_or(String::new(), |it| format!(", {it}"));
    let prefix =
        if blocks.iter().any(|block| block.words.iter().any(|word| word == "eslint")) { "eslint/" } else { "" };
    format!("rules:\n  {prefix}{rule}: [error{options}]\n{}\n", text(&["yaml", "config"]).unwrap_or_default())
}

pub fn pages(folder: &str) -> Vec<Page> {
    let section = |text: &str| Section { heading: text.lines().next().unwrap().to_owned(), blocks: blocks(text) };
    let page = |path: &Path| Page {
        stem: path.file_stem().unwrap().to_string_lossy().into_owned(),
        sections: std::fs::read_to_string(path).unwrap().split("\n## ").skip(1).map(section).collect(),
    };
    let pages: Vec<_> = files_under(&Path::new(ROOT).join(folder)).iter().map(|path| page(path)).collect();
    assert!(!pages.is_empty() && pages.iter().all(|page| !page.sections.is_empty()));
    pages
}

/// Each `<- a, b` as `file:line rule`. A bare `<-` stands for `own_rule`.
pub fn marked_findings(name: &str, text: &str, own_rule: &str) -> Vec<String> {
    let mut marked = Vec::new();
    for (line, text) in (1..).zip(text.lines()) {
        let Some((_, rules)) = text.split_once(" <-") else { continue };
        for rule in rules.trim_end_matches("*/").trim_end_matches("-->").split(',').map(str::trim) {
            marked.push(format!("{name}:{line} {}", if rule.is_empty() { own_rule } else { rule }));
        }
    }
    marked
}

pub fn without_marks(text: &str) -> String {
    text.lines().map(|line| format!("{}\n", line.split(" // <-").next().unwrap().replace(" <-", ""))).collect()
}

pub fn differences(expected: Vec<String>, found: Vec<String>) -> Vec<String> {
    let [expected, found] = [expected, found].map(std::collections::BTreeSet::from_iter);
    let missed = expected.difference(&found).map(|finding| format!("missed {finding}"));
    missed.chain(found.difference(&expected).map(|finding| format!("unexpected {finding}"))).collect()
}
