//! Runs the Markdown tests in tests/rules and tests/types, and the cases in tests/cases. CONTRIBUTING.md has the
//! format.

use crate::sandbox::{ROOT, Sandbox, files_under};
use rayon::prelude::*;
use serde_json::Value;
use std::collections::BTreeSet;
use std::path::Path;

/// A fenced block, with the words after its fence.
pub struct Block {
    pub words: Vec<String>,
    pub text: String,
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

impl Block {
    fn file_name(&self) -> String {
        self.words.iter().find(|word| word.contains('.')).cloned().unwrap_or_else(|| format!("main.{}", self.words[0]))
    }

    /// What the block is the result of, if it is not an input.
    fn result_of(&self) -> Option<&str> {
        self.words.iter().map(String::as_str).find(|word| ["--fix", "--fix-unsafe", "suggestion"].contains(word))
    }
}

/// Each heading of each file in a folder, as (file stem, heading, blocks).
fn sections(folder: &str) -> Vec<(String, String, Vec<Block>)> {
    let of_file = |path: &Path| {
        let (stem, text) =
            (path.file_stem().unwrap().to_string_lossy().into_owned(), std::fs::read_to_string(path).unwrap());
        text.split("\n## ")
            .skip(1)
            .map(|section| (stem.clone(), section.lines().next().unwrap().to_owned(), blocks(section)))
            .collect::<Vec<_>>()
    };
    files_under(&Path::new(ROOT).join(folder)).iter().flat_map(|path| of_file(path)).collect()
}

fn marked_findings(name: &str, text: &str, own_rule: &str) -> Vec<String> {
    let of_line = |(index, line): (usize, &str)| {
        let rules = line
            .split_once(" <-")
            .map(|(_, rules)| rules.trim_end_matches("*/").split(',').map(str::trim).collect::<Vec<_>>());
        rules
            .into_iter()
            .flatten()
            .map(|rule| format!("{name}:{} {}", index + 1, if rule.is_empty() { own_rule } else { rule }))
            .collect::<Vec<_>>()
    };
    text.lines().enumerate().flat_map(of_line).collect()
}

fn without_marks(text: &str) -> String {
    text.lines().map(|line| format!("{}\n", line.split(" // <-").next().unwrap().replace(" <-", ""))).collect()
}

fn compare(expected: BTreeSet<String>, found: Vec<String>) -> Vec<String> {
    let found = BTreeSet::from_iter(found);
    expected
        .difference(&found)
        .map(|it| format!("missed {it}"))
        .chain(found.difference(&expected).map(|it| format!("unexpected {it}")))
        .collect()
}

/// The text with the first suggestion of each finding applied.
fn with_suggestions(text: &str, report: &Value) -> String {
    let mut units: Vec<u16> = text.encode_utf16().collect();
    let mut untouched = units.len();
    for fix in report[0]["messages"]
        .as_array()
        .unwrap()
        .iter()
        .rev()
        .map(|it| &it["suggestions"][0]["fix"])
        .filter(|it| it.is_object())
    {
        let [start, end] = [0, 1].map(|side| fix["range"][side].as_u64().unwrap() as usize);
        if end <= untouched {
            units.splice(start..end, fix["text"].as_str().unwrap().encode_utf16());
            untouched = start;
        }
    }
    String::from_utf16(&units).unwrap()
}

fn rule_faults(rule: &str, blocks: &[Block]) -> Vec<String> {
    let (options, inputs): (Vec<_>, Vec<_>) =
        blocks.iter().filter(|it| it.result_of().is_none()).partition(|it| it.words == ["yaml"]);
    let sandbox = Sandbox::new(&[(
        "jslint.yaml",
        &format!("rules:\n  {rule}: [error, {{ {} }}]\n", options.first().map_or("", |it| it.text.trim())),
    )]);
    let reset = || inputs.iter().for_each(|it| sandbox.write(&it.file_name(), without_marks(&it.text)));
    reset();
    let expected = inputs.iter().flat_map(|it| marked_findings(&it.file_name(), &it.text, rule)).collect();
    let mut faults = compare(expected, sandbox.findings(&[]));
    for (block, action) in blocks.iter().filter_map(|it| Some((it, it.result_of()?))) {
        let name = block.file_name();
        reset();
        match action {
            "suggestion" => sandbox.write(&name, with_suggestions(&sandbox.read(&name), &sandbox.json(&[&name]))),
            flag => drop(sandbox.run(&[flag])),
        }
        if sandbox.read(&name) != block.text {
            faults.push(format!("{action} gave:\n{}", sandbox.read(&name)));
        }
    }
    // No fix of any grade may break the syntax, or fail to settle.
    reset();
    for input in inputs.iter().filter(|it| it.words.len() == 1) {
        let name = input.file_name();
        faults.extend(sandbox.findings(&["--fix-unsafe"]).into_iter().filter(|it| it.contains("bug in jslint")));
        sandbox.write(&name, with_suggestions(&sandbox.read(&name), &sandbox.json(&[&name])));
        if sandbox.json(&[&name])[0]["fatalErrorCount"] != 0 {
            faults.push(format!("suggestions broke it:\n{}", sandbox.read(&name)));
        }
    }
    faults
}

/// `//: type` gives the type of the longest expression on its line.
fn type_faults(blocks: &[Block]) -> Vec<String> {
    let sandbox = Sandbox::new(&[]);
    blocks.iter().for_each(|it| sandbox.write(&it.file_name(), &it.text));
    let run = sandbox.run(&["types", "--json", "."]);
    let probes: Vec<Value> = run.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let (mut faults, mut checked) = (Vec::from_iter(run.err.lines().map(String::from)), 0);
    for block in blocks {
        for (line, expected) in
            (1..).zip(block.text.lines()).filter_map(|(line, text)| Some((line, text.split_once("//: ")?.1)))
        {
            let on_line = probes
                .iter()
                .filter(|it| it["file"] == block.file_name() && it["line"] == line && it["endLine"] == line);
            let longest = on_line.max_by_key(|it| it["endColumn"].as_i64().unwrap() - it["column"].as_i64().unwrap());
            let found = longest.and_then(|it| it["type"].as_str()).unwrap_or("nothing");
            faults.extend(
                (found != expected).then(|| format!("{}:{line} is {found}, not {expected}", block.file_name())),
            );
            checked += 1;
        }
    }
    faults.extend((checked == 0).then(|| "it states no type".to_owned()));
    faults
}

fn check_sections(folder: &str, faults: impl Fn(&str, &[Block]) -> Vec<String> + Sync) {
    let sections = sections(folder);
    let failures: Vec<_> = sections
        .par_iter()
        .flat_map_iter(|(stem, heading, blocks)| {
            faults(stem, blocks).into_iter().map(move |it| format!("{stem} / {heading}: {it}"))
        })
        .collect();
    assert!(!sections.is_empty() && failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn rules() {
    check_sections("tests/rules", |stem, blocks| rule_faults(&stem.replace("jsdoc-", "jsdoc/"), blocks));
}

#[test]
fn types() {
    check_sections("tests/types", |_, blocks| type_faults(blocks));
}

#[test]
fn every_rule_and_every_option_has_a_test() {
    let sections = sections("tests/rules");
    for rule in jslint_rules::ALL {
        let own: Vec<_> =
            sections.iter().filter(|it| it.0 == rule.meta.name.replace('/', "-")).flat_map(|it| &it.2).collect();
        assert!(own.iter().any(|block| block.text.contains(" <-")), "{} has no test", rule.meta.name);
        let schema = (rule.options_schema)(&mut schemars::SchemaGenerator::default());
        for option in schema.get("properties").and_then(Value::as_object).into_iter().flat_map(|it| it.keys()) {
            assert!(
                own.iter().any(|block| block.text.contains(&format!("{option}:"))),
                "{} has no test of {option}",
                rule.meta.name
            );
        }
    }
}

/// A case is a file or a folder. `// rules: a, b` turns rules on.
#[test]
fn cases() {
    let entries =
        |folder: &Path| std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect::<Vec<_>>();
    for case in entries(&Path::new(ROOT).join("tests/cases")).iter().flat_map(|family| entries(family)) {
        let (sandbox, mut config, mut expected) = (Sandbox::new(&[]), "rules:\n".to_owned(), BTreeSet::new());
        for path in files_under(&case) {
            let name = path
                .strip_prefix(if case.is_dir() { &case } else { case.parent().unwrap() })
                .unwrap()
                .to_string_lossy()
                .replace('\\', "/");
            let text = std::fs::read_to_string(&path).unwrap();
            config.extend(
                text.lines()
                    .filter_map(|line| line.strip_prefix("// rules: "))
                    .flat_map(|rules| rules.split(", "))
                    .map(|rule| format!("  {rule}: error\n")),
            );
            expected.extend(marked_findings(&name, &text, ""));
            sandbox.write(&name, text);
        }
        sandbox.write("jslint.yaml", config);
        assert_eq!(compare(expected, sandbox.findings(&[])), [""; 0], "{}", case.display());
    }
}
