//! Input that is made to exhaust the linter. Each run is capped in memory and in processor time.
#![cfg(target_os = "linux")]

use crate::support::sandbox::{BINARY, FAULTY, Sandbox, finish};
use rayon::prelude::*;

/// The report for `name`, with every rule on. The run must end by itself, and must go on to the next file.
fn capped(name: &str, text: &str) -> String {
    let sandbox = Sandbox::new(&[(name, text), ("z/z.js", FAULTY), ("jslint.yaml", "extends: [all]")]);
    let script = "ulimit -v 4000000; ulimit -t 120; exec \"$0\" --threads 1 --format compact";
    let run = finish(sandbox.command("sh", &["-c", script, BINARY]), "");
    let start = &text[..text.len().min(60)];
    assert!(
        run.code == 1 && run.out.contains("z/z.js:1:1") && !run.out.contains("bug in jslint"),
        "{start}: {} {:.300}",
        run.code,
        run.err
    );
    run.out
}

fn nestings(depth: usize) -> Vec<(&'static str, String)> {
    let around = |open: &str, inner: &str, close: &str| format!("{}{inner}{}", open.repeat(depth), close.repeat(depth));
    let scripts = [
        around("(", "1", ")"),
        around("[", "", "]"),
        around("{", "", "}"),
        around("f(", "", ")"),
        around("({a:", "1", "})"),
        around("!", "a", ""),
        around("a + ", "a", ""),
        around("a && ", "a", ""),
        around("a = ", "1", ""),
        around("a ** ", "a", ""),
        around("a ? b : ", "c", ""),
        around("a => ", "a", ""),
        around("", "a", ".b"),
        around("", "a", "?.b"),
        around("", "a", "()"),
        around("new ", "A", ""),
        around("`${", "1", "}`"),
        around("<a>", "", "</a>"),
        around("if (a) b; else ", "c;", ""),
        around("if (a) {}\nelse ", "c;", ""),
        around("for (;;) ", ";", ""),
        around("(')', ", "1", ")"),
    ];
    let types = [
        around("A<", "B", ">"),
        around("() => ", "B", ""),
        around("keyof ", "B", ""),
        around("", "B", "[]"),
        around("A<B, ", "C", ">"),
    ];
    scripts.into_iter().map(|text| ("a.js", text)).chain(types.map(|ty| ("a.ts", format!("type T = {ty};")))).collect()
}

#[test]
fn code_nested_past_the_limit_gets_a_clear_error() {
    for depth in [6_000, 200_000] {
        nestings(depth)
            .par_iter()
            .for_each(|(name, text)| assert!(capped(name, text).contains("nested too deeply"), "{:.40}", text));
    }
}

#[test]
fn code_nested_within_the_limit_is_linted() {
    nestings(1_000)
        .par_iter()
        .for_each(|(name, text)| assert!(!capped(name, text).contains("nested too deeply"), "{:.40}", text));
}

#[test]
fn jsdoc_types_nested_past_the_limit_are_invalid() {
    for (open, close) in [
        ("(", ")"),
        ("Array<", ">"),
        ("?", ""),
        ("!", ""),
        ("{a:", "}"),
        ("", "[]"),
        ("", ".a"),
        ("function(", ")"),
        ("keyof ", ""),
    ] {
        let text = format!("/** @type {{{}A{}}} */\nexport let a;", open.repeat(200_000), close.repeat(200_000));
        assert!(capped("a.js", &text).contains("expected less nesting"), "{open}{close}");
    }
}

#[test]
fn types_that_expand_for_ever_or_in_circles_end() {
    let types = [
        "type G<T> = G<[T, T]> extends 0 ? 1 : 2; declare const a: G<1>;",
        "type G<T extends string> = T extends 'x' ? T : G<`${T}${T}`>; declare const a: G<'a'>;",
        "type G<T extends 1[]> = T extends 0 ? T : G<[...T, ...T]>; declare const a: G<[1]>;",
        "type D = 0|1|2|3|4|5|6|7|8|9; declare const a: `${D}${D}${D}${D}${D}${D}${D}`;",
        "interface A<T> { b: A<A<T>>; c: T } interface B<T> { b: B<B<T>>; c: T } declare const b: B<1>; const a: A<1> = b;",
        "type A = B; type B = A | A['x'] | keyof A; declare const a: A;",
        "interface A extends B {} interface B extends A {} declare const a: A;",
        "class A extends B {} class B extends A {} const a = new A();",
        "function f<T extends U, U extends T>(x: T) { return x.y; } const a = f(a);",
        "const a = () => b(), b = () => a();",
        "interface T { then(f: (v: T) => void): void } declare const t: T; const a = await t;",
        "export { a } from './a.js'; export * from './a.js'; import { a as c } from './a.js'; const a = c;",
        "enum E { A = B, B = A } const a = E.A;",
    ];
    types.par_iter().for_each(|text| drop(capped("a.ts", &format!("{text}\nif (a) a.b.c(a); throw a;\nexport {{}};"))));
}

#[test]
fn a_minified_file_is_linted() {
    let text = "var a=[1];for(var b in a)b&&b.c,".repeat(5_000).replace("c,v", "c;v") + "0";
    assert_eq!(capped("a.js", &text).matches("[no-for-in-array]").count(), 5_001);
}

#[test]
fn a_slash_that_is_read_as_a_division_and_then_as_a_pattern_is_no_bug() {
    let text = format!("await/ a// b///{}\nexport {{}};\n", "c".repeat(80));
    for name in ["a.js", "a.ts"] {
        assert!(!capped(name, &text).contains("bug in jslint"));
    }
}
