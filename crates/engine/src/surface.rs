//! What other files can see of a file, so that a change to the rest leaves their findings as they are.

use jslint_lint::prelude::{Flags, Node, Source, Span, Tag, View};
use jslint_project::File;
use std::hash::{DefaultHasher, Hash, Hasher};

/// Hashes of a file's text without its private parts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Surface {
    /// What it brings into the program: its imports, and what it declares for files that do not import it.
    pub(crate) program: u64,
    /// All but the bodies of functions, which is what the rules about imports read.
    pub(crate) outline: u64,
    /// The outline, and the bodies that a type may be inferred from.
    pub(crate) types: u64,
}

impl Surface {
    pub fn of(file: &File) -> Surface {
        let mut program = DefaultHasher::new();
        // The scripts of a component see each other and its markup in ways of their own.
        let contribution = file.contribution().filter(|_| file.references.is_empty() && file.framework().is_none());
        (&file.imports, file.has_jsx, file.has_syntax, contribution.ok_or(&file.text)).hash(&mut program);
        let source = Source::of(file);
        Surface {
            program: program.finish(),
            outline: hash_without_bodies(source, &|_| true),
            types: hash_without_bodies(source, &is_sealed),
        }
    }
}

/// Leaves out plain comments, unused private variables, and the bodies of the functions that pass the test.
fn hash_without_bodies(source: Source, is_hidden: &dyn Fn(Node) -> bool) -> u64 {
    let is_plain = |comment: &Span| !source.slice(*comment).starts_with("/**") && !source.slice(*comment).contains('@');
    let mut hidden: Vec<_> = source.comments().iter().copied().filter(is_plain).collect();
    for statement in source.root().items().iter() {
        match is_unused_and_private(statement) {
            true => hidden.push(statement.span()),
            false => add_bodies(statement, is_hidden, &mut hidden),
        }
    }
    hidden.push(Span::at(source.text().len() as u32));
    hidden.sort();
    let (mut hasher, mut start) = (DefaultHasher::new(), 0);
    for span in hidden {
        let shown = source.slice(Span::new(start.min(span.start), span.start)).trim();
        if !shown.is_empty() {
            shown.hash(&mut hasher);
        }
        start = start.max(span.end);
    }
    hasher.finish()
}

fn add_bodies(node: Node, is_hidden: &dyn Fn(Node) -> bool, hidden: &mut Vec<Span>) {
    match node.body().filter(|_| node.is(Tag::Function) && is_hidden(node)) {
        Some(body) => hidden.push(body.span()),
        None => node.for_each_child(|child| add_bodies(child, is_hidden, hidden)),
    }
}

fn is_unused_and_private(statement: Node) -> bool {
    let is_unused = |variable: Node| matches!(variable.view(), View::Variable { target, .. } if target.is(Tag::Binding) && target.uses().next().is_none());
    statement.is(Tag::Variables)
        && !statement.has(Flags::EXPORT)
        && statement.items().iter().all(is_unused)
        && !writes_outside(statement)
}

/// Whether callers learn nothing from a function's body. One that returns `void` may turn out to always throw.
fn is_sealed(function: Node) -> bool {
    function.annotation().is_some_and(|returned| !returned.text().contains("void")) && !writes_outside(function)
}

/// An assignment can end the narrowing of a variable, and in JavaScript declare a member or an export.
fn writes_outside(owner: Node) -> bool {
    owner.any_within(&mut |node| {
        let is_outside = || {
            let root = std::iter::successors(Some(node), |link| link.object()).last().unwrap_or(node);
            root.local_declaration().is_none_or(|declaration| !owner.span().contains(declaration.span()))
        };
        let may_declare = node.is_js() && node.object().is_some();
        let is_written = node.has(Flags::TARGET) && (node.is(Tag::Ident) || may_declare);
        (is_written && is_outside()) || (may_declare && node.name().is_some_and(|it| it.as_str() == "defineProperty"))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Whether the program, the outline and the types differ.
    fn differences(parse: fn(String) -> File, before: &str, after: &str) -> [bool; 3] {
        let [old, new] = [before, after].map(|text| Surface::of(&parse(text.to_owned())));
        [old.program != new.program, old.outline != new.outline, old.types != new.types]
    }

    #[test]
    fn a_change_shows_only_as_far_as_other_files_can_see_it() {
        for (before, after, expected) in [
            ("export const a = 1;", "// Why.\nexport const a = 1;\nconst b = a;\n", [false; 3]),
            ("export function a(): 1 | 2 { return 1; }", "export function a(): 1 | 2 { return 2; }", [false; 3]),
            ("export function a() { return 1; }", "export function a() { return ''; }", [false, false, true]),
            ("export function a(): void {}", "export function a(): void { throw 1; }", [false, false, true]),
            ("const b = 1; export const a = b;", "const b = 2; export const a = b;", [false, true, true]),
            ("export const a = 1;", "/** @deprecated */ export const a = 1;", [false, true, true]),
            ("export function a(): 1 { return 1; }", "export function a(): 1 { import('b'); }", [true, false, false]),
            ("declare global { var a: 1; }", "declare global { var a: 2; }", [true; 3]),
        ] {
            assert_eq!(differences(File::detached, before, after), expected, "{after}");
        }
    }

    #[test]
    fn a_method_that_declares_a_member_is_seen() {
        let class =
            |value| format!("export class A {{\n/** @returns {{1}} */\nb() {{ this.c = {value}; return 1; }} }}");
        assert_eq!(differences(File::detached_javascript, &class("1"), &class("''")), [false, false, true]);
    }
}
