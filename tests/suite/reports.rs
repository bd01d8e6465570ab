use crate::support::sandbox::{BINARY, FAULTY, FIXABLE, Sandbox, finish};
use serde_json::{Value, json};

/// A finding whose message quotes a workflow command, markup and a terminal escape.
const HOSTILE: &str = "for (const k in ['\u{1b}[2J<b>&', `\n::error::%0A`]);\n";

#[test]
fn the_pretty_format_shows_where_the_type_came_from() {
    let sandbox = Sandbox::new(&[
        ("a.js", "import { list } from './b.js';\nfor (const k in list);\n"),
        ("b.js", "/** @type {string[]} */\nexport const list = [];\n"),
    ]);
    let out = sandbox.run(&[]).out;
    assert!(
        out.starts_with("error[no-for-in-array]: ") && out.contains("a.js:2:1") && out.contains("b.js:1:12"),
        "{out}"
    );
    assert!(out.contains("-------- its type comes from here") && !out.contains('\u{1b}'), "{out}");
}

#[test]
fn no_color_wins_over_forced_colour() {
    let sandbox = Sandbox::new(&[("a.js", FAULTY)]);
    let has_colour = |no_color| {
        let mut command = sandbox.command(BINARY, &[]);
        command.env("CLICOLOR_FORCE", "1").env("NO_COLOR", no_color);
        finish(command, "").out.contains("\u{1b}[")
    };
    assert_eq!((has_colour(""), has_colour("1")), (true, false));
}

#[test]
fn json_is_eslints_with_ranges_in_utf16() {
    let report = Sandbox::new(&[("a.js", &format!("// 😀\n{FIXABLE}"))]).json(&[]);
    let message = &report[0]["messages"][0];
    assert_eq!(
        [&message["line"], &message["column"], &message["endColumn"], &report[0]["fixableErrorCount"]],
        [3, 21, 25, 1]
    );
    assert_eq!(message["fix"], json!({ "range": [39, 43], "text": "state" }));
}

#[test]
fn source_text_stays_text_in_every_format() {
    let sandbox = Sandbox::new(&[("a.js", HOSTILE)]);
    let out = |format| sandbox.run(&["--format", format]).out;
    for format in ["pretty", "compact", "json", "sarif", "github", "gitlab", "junit"] {
        let commands = out(format).lines().filter(|line| line.trim_start().starts_with("::")).count();
        assert_eq!((out(format).contains('\u{1b}'), commands), (false, usize::from(format == "github")), "{format}");
    }
    assert!(
        out("github").starts_with("::error file=a.js,line=1,endLine=2,title=no-for-in-array::")
            && out("github").contains("%250A")
    );
    assert!(out("junit").contains("&lt;b&gt;&amp;") && !out("junit").contains("<b>"));
    assert!(out("sarif").contains(r"\\[2J"));
}

#[test]
fn gitlab_fingerprints_are_unique_and_survive_moved_lines() {
    let fingerprints = |text: String| {
        let issues: Vec<Value> =
            serde_json::from_str(&Sandbox::new(&[("a.js", &text)]).run(&["--format", "gitlab"]).out).unwrap();
        issues.iter().map(|issue| issue["fingerprint"].to_string()).collect::<Vec<_>>()
    };
    let before = fingerprints(FAULTY.repeat(2));
    assert_ne!(before[0], before[1]);
    assert_eq!(before, fingerprints(format!("\n\n{}", FAULTY.repeat(2))));
}

#[test]
fn a_report_can_go_to_a_file() {
    let sandbox = Sandbox::new(&[("a.js", FIXABLE)]);
    let run = sandbox.run(&["--format", "sarif", "--output-file", "out/report.sarif"]);
    let report: Value = serde_json::from_str(&sandbox.read("out/report.sarif")).unwrap();
    let change = &report["runs"][0]["results"][0]["fixes"][0]["artifactChanges"][0];
    assert_eq!(
        (run.code, run.out.as_str(), &change["replacements"][0]["insertedContent"]["text"]),
        (1, "", &json!("state"))
    );
}

#[test]
fn paths_for_ci_and_for_a_patch_of_a_sibling_start_at_the_repository() {
    let sandbox = Sandbox::new(&[
        (".git/HEAD", ""),
        ("web/a.js", crate::support::sandbox::FAULTY),
        ("lib/b.js", crate::support::sandbox::FIXABLE),
    ]);
    let in_web = |args: &[&str]| {
        let mut command = sandbox.command(crate::support::sandbox::BINARY, args);
        command.current_dir(sandbox.root.join("web"));
        crate::support::sandbox::finish(command, "").out
    };
    for (format, path) in
        [("github", "file=web/a.js"), ("gitlab", "\"path\":\"web/a.js\""), ("sarif", "\"uri\":\"web/a.js\"")]
    {
        assert!(in_web(&["-f", format]).contains(path), "{format}");
    }
    assert!(in_web(&["-f", "sarif"]).contains("\"fullDescription\""));
    assert!(in_web(&["--diff", "../lib"]).starts_with("--- a/lib/b.js\n"));
}
