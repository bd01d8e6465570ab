//! Files as people save them.

use crate::support::sandbox::{FAULTY, FIXABLE, FIXED, Sandbox};

type Form = fn(&str) -> Vec<u8>;

const FORMS: [(&str, Form); 9] = [
    ("plain", |text| text.into()),
    ("bom", |text| format!("\u{feff}{text}").into()),
    ("crlf", |text| text.replace('\n', "\r\n").into()),
    ("cr", |text| text.replace('\n', "\r").into()),
    ("mixed", |text| text.replacen('\n', "\r\n", 1).into()),
    ("unfinished", |text| text.trim_end().into()),
    ("utf16le", |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()),
    ("utf16be", |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect()),
    ("utf16 bare", |text| text.encode_utf16().flat_map(u16::to_le_bytes).collect()),
];

#[test]
fn every_form_gives_the_same_finding_and_is_fixed_in_that_form() {
    let dress = |text: &str| format!("#!/usr/bin/env node\n{}", text.replace("/**", "\t/* 😀é */ /**"));
    for (name, form) in FORMS {
        let (sandbox, file) = (Sandbox::new(&[]), "папка 1/файл 😀.js");
        sandbox.write(file, form(&dress(FIXABLE)));
        sandbox.write("jslint.yaml", form("rules:\n  jsdoc/check-param-names: warn\n"));
        let message = &sandbox.json(&[])[0]["messages"][0];
        assert_eq!([&message["line"], &message["column"], &message["severity"]], [3, 32, 1], "{name}");
        sandbox.run(&["--fix"]);
        assert_eq!(std::fs::read(sandbox.root.join(file)).unwrap(), form(&dress(FIXED)), "{name}");
    }
}

#[test]
fn a_legacy_code_page_is_linted_and_never_written() {
    let (sandbox, bytes) = (Sandbox::new(&[]), [b"// caf\xe9\n", FIXABLE.as_bytes()].concat());
    sandbox.write("a.js", &bytes);
    let findings = sandbox.findings(&["--fix"]);
    assert!(
        findings[0].contains("It was read as Windows-1252, which is a guess")
            && findings[1] == "a.js:3 jsdoc/check-param-names",
        "{findings:?}"
    );
    assert_eq!(std::fs::read(sandbox.root.join("a.js")).unwrap(), bytes);
}

#[test]
fn a_binary_or_huge_file_is_an_error_for_that_file() {
    let sandbox = Sandbox::new(&[("c.js", FAULTY)]);
    sandbox.write("a.ts", b"\x47\x40\x00\x10\xff\xfe\x00");
    sandbox.write("b.js", vec![b' '; (32 << 20) + 1]);
    let expected = [
        "a.ts:1 The file is binary, not text.",
        "b.js:1 The file is larger than the limit of 32 MiB.",
        "c.js:1 no-for-in-array",
    ];
    assert_eq!(sandbox.findings(&[]), expected);
}

#[test]
fn a_read_only_file_is_reported_and_kept() {
    let sandbox = Sandbox::new(&[("a.js", FIXABLE)]);
    let mut permissions = std::fs::metadata(sandbox.root.join("a.js")).unwrap().permissions();
    permissions.set_readonly(true);
    std::fs::set_permissions(sandbox.root.join("a.js"), permissions).unwrap();
    assert_eq!(
        sandbox.findings(&["--fix"]),
        ["a.js:1 The fixes were not written: it is read-only.", "a.js:2 jsdoc/check-param-names"]
    );
    assert_eq!(sandbox.read("a.js"), FIXABLE);
}

#[cfg(unix)]
mod unix {
    use super::*;
    use crate::support::sandbox::{BINARY, finish};
    use std::os::unix::fs::{PermissionsExt, symlink};

    #[test]
    fn a_fix_keeps_the_link_and_the_permissions() {
        let sandbox = Sandbox::new(&[("real/a.js", FIXABLE)]);
        std::fs::set_permissions(sandbox.root.join("real/a.js"), std::fs::Permissions::from_mode(0o751)).unwrap();
        symlink("real/a.js", sandbox.root.join("link.js")).unwrap();
        assert_eq!(sandbox.run(&["--fix", "link.js"]).code, 0);
        assert!(sandbox.root.join("link.js").is_symlink() && sandbox.read("real/a.js") == FIXED);
        assert_eq!(std::fs::metadata(sandbox.root.join("real/a.js")).unwrap().permissions().mode() & 0o777, 0o751);
    }

    #[test]
    fn link_loops_and_unreadable_files_end_cleanly() {
        let sandbox = Sandbox::new(&[("z.js", &format!("import './loop.js';\nimport './pipe.js';\n{FAULTY}"))]);
        symlink(".", sandbox.root.join("again")).unwrap();
        symlink("loop.js", sandbox.root.join("loop.js")).unwrap();
        assert!(sandbox.command("mkfifo", &["pipe.js"]).status().unwrap().success());
        let findings = sandbox.findings(&[]);
        assert!(
            findings[..2].iter().all(|it| it.contains("Cannot read the file"))
                && findings[2..] == ["z.js:3 no-for-in-array"],
            "{findings:?}"
        );
    }

    #[test]
    fn a_write_that_fails_halfway_loses_nothing() {
        let text = format!("{FIXABLE}// {}\n", "padding ".repeat(1_000));
        let sandbox = Sandbox::new(&[("a.js", &text)]);
        // A limit on the size of files stands for a disk that fills up.
        let run = finish(
            sandbox.command("sh", &["-c", "trap '' XFSZ; ulimit -f 2; exec \"$0\" --fix --format compact", BINARY]),
            "",
        );
        assert!(run.code == 1 && run.out.contains("The fixes were not written"), "{run:?}");
        assert_eq!((sandbox.read("a.js"), std::fs::read_dir(&sandbox.root).unwrap().count()), (text, 1));
    }

    #[test]
    fn a_closed_pipe_is_quiet() {
        let sandbox = Sandbox::new(&[("a.js", &FAULTY.repeat(2_000))]);
        let run = finish(sandbox.command("sh", &["-c", "\"$0\" | head -c 5", BINARY]), "");
        assert_eq!((run.out.as_str(), run.err.as_str()), ("error", ""));
    }

    #[cfg(target_os = "linux")]
    #[test]
    fn a_full_output_is_an_error() {
        let run =
            finish(Sandbox::new(&[("a.js", FAULTY)]).command("sh", &["-c", "exec \"$0\" > /dev/full", BINARY]), "");
        assert!(run.code == 2 && run.err.contains("Cannot write the output"), "{run:?}");
    }
}

#[cfg(unix)]
#[test]
fn a_fix_reaches_every_name_of_a_file() {
    let sandbox = Sandbox::new(&[
        ("jslint.yaml", "rules: { jsdoc/check-types: error }"),
        ("a.js", "/** @type {String} */\nexport let text;\n"),
    ]);
    std::fs::hard_link(sandbox.root.join("a.js"), sandbox.root.join("other-name.txt")).unwrap();
    sandbox.run(&["--fix"]);
    assert_eq!(sandbox.read("other-name.txt"), "/** @type {string} */\nexport let text;\n");
}

#[cfg(target_os = "linux")]
#[test]
fn a_report_to_standard_output_keeps_the_log_behind_it() {
    let sandbox = Sandbox::new(&[("a.js", "for (const key in [1]) String(key);\n"), ("job.log", "before\n")]);
    let log = std::fs::OpenOptions::new().append(true).open(sandbox.root.join("job.log")).unwrap();
    let mut command = std::process::Command::new(crate::support::sandbox::BINARY);
    command.args(["-f", "compact", "-o", "/dev/stdout"]).arg(sandbox.root.join("a.js")).stdout(log).status().unwrap();
    let text = sandbox.read("job.log");
    assert!(text.starts_with("before\n") && text.contains("no-for-in-array"), "{text}");
}

#[test]
fn eslint_disables_a_range_only_from_a_block_comment() {
    let code = "for (const key in [1]) String(key);\n";
    let sandbox = Sandbox::new(&[
        ("a.js", &format!("// eslint-disable\n{code}")),
        ("b.js", &format!("/* eslint-disable */\n{code}")),
    ]);
    assert_eq!(sandbox.findings(&[]), ["a.js:2 no-for-in-array"]);
}

#[test]
fn a_pattern_is_expanded_unless_a_file_has_that_name() {
    let sandbox =
        Sandbox::new(&[("src/a.js", FAULTY), ("src/deep/b.ts", FAULTY), ("[a].js", FAULTY), ("a.js", FAULTY)]);
    assert_eq!(sandbox.findings(&["src/*.js"]), ["src/a.js:1 no-for-in-array"]);
    assert_eq!(sandbox.findings(&["src/**/*.{js,ts}"]).len(), 2);
    assert_eq!(sandbox.findings(&["[a].js"]), ["[a].js:1 no-for-in-array"]);
    assert_eq!(sandbox.run(&["lib/*.js"]).code, 2);
}
