use jslint_project::File;
use jslint_syntax::Source;
use jslint_syntax::scopes::Reference;

/// Each reference as its name, what it does, and the kind of scope that declares it.
fn references(file: &File) -> String {
    let shown = |reference: Reference| {
        let marks = [
            (reference.is_read(), "r"),
            (reference.is_write(), "w"),
            (reference.is_initial(), "i"),
            (reference.is_type(), "t"),
        ];
        let marks: String = marks.iter().filter(|mark| mark.0).map(|mark| mark.1).collect();
        let home = reference.variable().map_or("-".to_owned(), |variable| format!("{:?}", variable.scope().kind()));
        format!("{}:{marks}:{home}", reference.name())
    };
    Source::of(file).references().map(shown).collect::<Vec<_>>().join(" ")
}

fn in_javascript(code: &str) -> String {
    references(&File::detached_javascript(code.to_owned()))
}

#[test]
fn a_reference_reads_or_writes_by_its_operator() {
    assert_eq!(
        in_javascript("let a = b; a += 1; use(a = 2); a++;"),
        "a:wi:Top b:r:- a:rw:Top use:r:- a:w:Top a:rw:Top"
    );
    assert_eq!(in_javascript("for (const [a = 1] of b) [c, ...d] = a;"), "a:wi:Loop b:r:- c:w:- d:w:- a:r:Loop");
}

#[test]
fn each_declaration_lands_in_eslints_scope() {
    assert_eq!(
        in_javascript("(function f(p) { { var v; let l; l; } f, p, v, arguments; });"),
        "l:r:Block f:r:FunctionName p:r:Function v:r:Function arguments:r:Function"
    );
    assert_eq!(in_javascript("try {} catch (e) { e; } switch (s) { case 1: let s; s; }"), "e:r:Catch s:r:- s:r:Switch");
    assert_eq!(in_javascript("(class C { [k](k) { C; } static { var v; v; } });"), "k:r:- C:r:Class v:r:StaticBlock");
}

#[test]
fn a_default_does_not_see_the_body() {
    assert_eq!(in_javascript("function f(a = b) { var b; }"), "a:wi:Function b:r:-");
}

#[test]
fn types_and_values_are_told_apart() {
    let file = File::detached("const A = 1; type B<T> = A | T | typeof A; enum E { X, Y = X }".to_owned());
    assert_eq!(references(&file), "A:wi:Top A:rt:- T:rt:Type A:r:Top X:r:Enum");
}

#[test]
fn jsdoc_is_a_use_and_no_reference() {
    let file =
        File::detached_javascript("import { A, B, C } from 'x';\n/** @type {A} See {@link B}. */\nvar v;".to_owned());
    let used = Source::of(&file).variables().filter(|variable| variable.is_used_outside_code());
    assert_eq!(used.map(|variable| variable.name().as_str()).collect::<Vec<_>>(), ["A", "B"]);
    assert_eq!(references(&file), "");
}

#[test]
fn directives_and_classes_make_a_script_strict() {
    let mut file = File::detached_javascript("function a() { 'use strict'; {} } function b() {} class C {}".to_owned());
    file.path = "script.cjs".into();
    let strict: Vec<_> = Source::of(&file).scopes().map(|scope| scope.is_strict_by_code()).collect();
    assert_eq!(strict, [false, true, true, false, true]);
}
