use jslint_project::File;
use jslint_syntax::paths::CodePath;
use jslint_syntax::{Shapes, Source};
use jslint_tree::Tag;

fn with_path<R>(body: &str, ask: impl FnOnce(&CodePath, Source) -> R) -> R {
    let file = File::detached_javascript(format!("function f() {{ {body} }}"));
    let source = Source::of(&file);
    ask(&CodePath::of(source.root().statements().next().unwrap(), &|it| it.text() == "stop();"), source)
}

/// Each segment as its names, and the segments that follow it.
fn graph(body: &str) -> String {
    with_path(body, |path, source| {
        let shown = path.segments.iter().map(|segment| {
            let names = segment.nodes.iter().map(|&id| source.node(id)).filter(|node| node.is(Tag::Ident));
            format!("{}{:?}", names.map(|name| name.text()).collect::<String>(), segment.next)
        });
        shown.collect::<Vec<_>>().join(" ")
    })
}

#[test]
fn the_end_is_reached_as_eslint_sees_it() {
    let runs_off_end = |body| with_path(body, |path, _| path.runs_off_end());
    for body in [
        "if (true) return;",
        "while (a) return;",
        "while (1) break;",
        "try { a(); return; } catch {}",
        "a: { break a; }",
    ] {
        assert!(runs_off_end(body), "{body}");
    }
    for body in [
        "while (1);",
        "for (;;) { switch (a) { default: break; } }",
        "try { return; } finally {}",
        "try {} finally { throw a; }",
        "stop();",
    ] {
        assert!(!runs_off_end(body), "{body}");
    }
}

#[test]
fn a_loop_repeats_unless_each_way_leaves_it() {
    let repeats =
        |body| with_path(body, |path, source| source.nodes().any(|node| node.is_loop() && path.repeats(node)));
    assert_eq!(["for (a of b) if (a) break;", "while (a) { try { return b(); } catch {} }"].map(repeats), [true; 2]);
    assert_eq!(["for (a of b) break;", "do { if (a) return; else throw a; } while (a);"].map(repeats), [false; 2]);
}

#[test]
fn operators_and_chains_fork() {
    assert_eq!(graph("if (a && b) c; else d;"), "a[1, 3] b[2, 3] c[4] d[4] []");
    assert_eq!(graph("a?.[b].c(d); e;"), "a[1, 2] bd[2] e[]");
    assert_eq!(graph("[a = b] = c;"), "[1, 2] b[2] ac[]");
}

#[test]
fn nested_finally_blocks_do_not_multiply_without_end() {
    let body = (0..40).fold("a();".to_owned(), |inner, _| format!("try {{ a(); }} finally {{ {inner} }}"));
    assert!(with_path(&body, |path, _| path.runs_off_end() && path.segments.len() < 10_000));
}
