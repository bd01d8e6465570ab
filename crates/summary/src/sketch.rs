//! Tells without parsing that a source file declares nothing for others to see unasked, so that parsing can wait.
//!
//! JavaScript cannot be split into tokens without a parser, so a sketch goes by words, wherever they stand.

use crate::scan::{comment_length, quoted_length};
use crate::{Import, ImportStyle, Language};
use jslint_tree::{Name, is_word_byte, word_length};
use memchr::memmem;

/// What is known of a module that adds no global and changes no other module.
#[derive(Debug, Default)]
pub struct Sketch {
    /// All that it imports, and what only looks like an import in a comment or a string.
    pub possible_imports: Vec<Import>,
    pub may_have_jsx: bool,
    pub may_deprecate: bool,
}

impl Sketch {
    /// `None` if only a parser can tell.
    pub fn of(text: &str, language: Language) -> Option<Sketch> {
        let has = |word: &str| memmem::find(text.as_bytes(), word.as_bytes()).is_some();
        let is_typescript = match language {
            Language::JavaScript => false,
            Language::TypeScript => true,
            Language::Declarations | Language::Json => return None,
        };
        let is_module = starts_as_module(text, is_typescript) || (!is_typescript && ends_with_exports(text));
        if !is_module || has("<reference") || has("@jsx") || (is_typescript && may_declare_for_others(text)) {
            return None;
        }
        Some(Sketch {
            possible_imports: possible_imports(text)?,
            may_have_jsx: has("/>") || has("</"),
            may_deprecate: has("@deprecated"),
        })
    }
}

/// The text after each place where a word stands.
fn after_word<'t>(text: &'t str, word: &'t str) -> impl Iterator<Item = &'t [u8]> {
    let bytes = text.as_bytes();
    let rests = memmem::find_iter(bytes, word).map(move |start| &bytes[start + word.len()..]);
    rests.filter(|rest| word_length(rest) == 0)
}

/// Skips white space, comments, and these marks.
fn skip<'t>(mut rest: &'t [u8], marks: &[u8]) -> &'t [u8] {
    loop {
        rest = match rest {
            [b'/', after @ ..] if let Some(length) = comment_length(after) => &after[length..],
            [byte, after @ ..] if byte.is_ascii_whitespace() || marks.contains(byte) => after,
            _ => return rest,
        };
    }
}

fn may_declare_for_others(text: &str) -> bool {
    let opens_block = |rest| skip(rest, b"").starts_with(b"{");
    let has_string_name = |rest| matches!(skip(rest, b""), [b'"' | b'\'', ..]);
    after_word(text, "global").any(opens_block) || after_word(text, "module").any(has_string_name)
}

/// `None` if a specifier has an escape.
fn possible_imports(text: &str) -> Option<Vec<Import>> {
    const WORDS: [(&str, &[ImportStyle]); 3] = [
        ("require", &[ImportStyle::Require]),
        ("from", &[ImportStyle::Static]),
        ("import", &[ImportStyle::Static, ImportStyle::Dynamic]),
    ];
    let (mut imports, mut seen) = (Vec::new(), rustc_hash::FxHashSet::default());
    for (word, styles) in WORDS {
        // A doc comment may break the line after the word.
        for rest in after_word(text, word).map(|rest| skip(rest, b"(*")) {
            let [quote @ (b'"' | b'\'' | b'`'), quoted @ ..] = rest else { continue };
            let Some(length) = quoted_length(quoted, *quote).checked_sub(1) else { continue };
            let specifier = std::str::from_utf8(&quoted[..length]).ok().filter(|it| !it.contains('\\'))?;
            let found = styles.iter().map(|style| style.with(Name::new(specifier)));
            imports.extend(found.filter(|&import| seen.insert(import)));
        }
    }
    Some(imports)
}

/// Whether an import or an export comes before the first token that takes a parser to read.
fn starts_as_module(text: &str, is_typescript: bool) -> bool {
    let mut rest = text.as_bytes();
    if rest.starts_with(b"#!") {
        rest = &rest[memchr::memchr(b'\n', rest).unwrap_or(rest.len())..];
    }
    let (mut depth, mut is_member) = (0u32, false);
    loop {
        rest = skip(rest, b"");
        let Some((&byte, after)) = rest.split_first() else { return false };
        let mut length = 1;
        match byte {
            b'/' | b'`' | b'<' => return false,
            b'"' | b'\'' => length += quoted_length(after, byte),
            b'{' | b'(' | b'[' => depth += 1,
            b'}' | b')' | b']' => depth = depth.saturating_sub(1),
            _ if is_word_byte(byte) => {
                length = word_length(rest);
                if depth == 0 && !is_member && makes_module(&rest[..length], &rest[length..], is_typescript) {
                    return true;
                }
            }
            _ => {}
        }
        (rest, is_member) = (&rest[length..], byte == b'.');
    }
}

/// For a word at the top level.
fn makes_module(word: &[u8], rest: &[u8], is_typescript: bool) -> bool {
    let rest = skip(rest, b"");
    match word {
        b"export" => true,
        // Not `import("a")`, nor `import A = B.C`.
        b"import" => !matches!(skip(&rest[word_length(rest)..], b""), [b'(' | b'=', ..]),
        b"require" if !is_typescript => match rest {
            [b'(', quote @ (b'"' | b'\''), name @ ..] => name.get(quoted_length(name, *quote)) == Some(&b')'),
            _ => false,
        },
        _ => false,
    }
}

/// A line that no end of a comment or a template follows is code.
fn ends_with_exports(text: &str) -> bool {
    let tail = memmem::rfind(text.as_bytes(), b"\nmodule.exports = ").map(|start| &text[start..]);
    tail.is_some_and(|tail| !tail.contains('`') && !tail.contains("*/"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Checks, Summary};

    #[test]
    fn a_sketch_lists_every_import_that_the_parser_finds() {
        for (name, text) in [
            ("a.js", "'use strict';\nconst a = require('a'), b = /'/.test(a) && require (\n'b');"),
            ("a.js", "export {};\nimport(/* chunk */ 'a');\n/** @type {import('b').B} */\nlet b;"),
            ("a.js", "#!/bin/node\nimport 'a';\n/**\n * @import { B } from\n *   \"b\"\n */"),
            ("a.js", "const a = /a/;\nfunction b() { require('b'); }\nmodule.exports = b;\n"),
            ("a.ts", "export * from 'a';\nimport b = require('b');\ntype C = import('c').C;"),
        ] {
            let parsed = Summary::new(name.as_ref(), text.to_owned(), Checks::Grammar);
            let sketch = Sketch::of(text, parsed.language).expect(text);
            assert!(parsed.is_module && !parsed.imports.is_empty(), "{text}");
            assert!(parsed.imports.iter().all(|import| sketch.possible_imports.contains(import)), "{text}");
        }
    }

    #[test]
    fn what_may_declare_a_global_has_no_sketch() {
        for (language, text) in [
            (Language::JavaScript, "// export {}\nvar a = 'import b from \"b\"';"),
            (Language::JavaScript, "var a = `\nmodule.exports = 1;\n`;"),
            (Language::JavaScript, "var a = import('a'), b = a.require('b'), c = require(b);"),
            (Language::TypeScript, "namespace A { export const b = 1; }\nimport B = A.b;"),
            (Language::TypeScript, "const a = require('a');"),
            (Language::TypeScript, "export {};\ndeclare global /* all */ { var a: 1; }"),
            (Language::TypeScript, "export {};\ndeclare module 'a' {}"),
            (Language::TypeScript, "/// <reference types='a' />\nexport {};"),
        ] {
            assert!(Sketch::of(text, language).is_none(), "{text}");
        }
    }
}
