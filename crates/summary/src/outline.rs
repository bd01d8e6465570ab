//! Finds what a declaration file adds to a program without parsing it, so that parsing can wait for a use.
//!
//! The lists may hold a name too many, but never lack one. Where the scan is unsure there is no outline.

use crate::scan::{comment_length, quoted_length, template_length};
use crate::{Import, ImportStyle, Reference};
use jslint_tree::{Name, Span, is_word_byte, word_length};
use memchr::memmem::Finder;

/// Smaller parts cost more in tables than they save in parsing.
const MIN_PART_BYTES: usize = 4 << 10;
const MAX_DEPTH: u32 = 100;

#[derive(Debug, Default)]
pub struct Outline {
    pub references: Vec<Reference>,
    pub imports: Vec<Import>,
    pub deprecated_names: Vec<Name>,
    /// They cover the text. A module is one part.
    pub parts: Vec<Part>,
}

/// Statements that mean the same as a file of their own.
#[derive(Debug, Default)]
pub struct Part {
    pub span: Span,
    pub globals: Vec<Name>,
    /// The names of its `declare module` blocks.
    pub modules: Vec<Name>,
}

#[derive(Clone, Copy, PartialEq)]
enum Block {
    File,
    Global,
    /// Or a `declare module` block.
    Namespace,
}

/// What has been seen of the statement being read.
#[derive(Default)]
struct Statement<'t> {
    /// The last two tokens, the latest first.
    before: [&'t str; 2],
    brackets: u32,
    angles: u32,
    expects_name: bool,
    lists_variables: bool,
    opens_namespace: bool,
}

struct Scanner<'t> {
    text: &'t str,
    at: usize,
    out: Outline,
    part: Part,
    is_module: bool,
    /// What `declare global` blocks declare, which is all that counts in a module.
    in_global_blocks: Vec<Name>,
    last_declared: &'t str,
    deprecated: Finder<'static>,
    next_deprecated: usize,
}

impl Outline {
    /// `None` if only a parser can tell, or if the file changes other modules.
    pub fn of(text: &str) -> Option<Outline> {
        let deprecated = Finder::new("@deprecated");
        let mut scanner = Scanner {
            text,
            at: 0,
            out: Outline::default(),
            part: Part::default(),
            is_module: false,
            in_global_blocks: Vec::new(),
            last_declared: "",
            next_deprecated: deprecated.find(text.as_bytes()).unwrap_or(usize::MAX),
            deprecated,
        };
        scanner.references();
        scanner.statements(Block::File, 0)?;
        scanner.end_part(text.len());
        let mut out = scanner.out;
        if scanner.is_module {
            if out.parts.iter().any(|part| !part.modules.is_empty()) {
                return None;
            }
            let span = Span::new(0, text.len() as u32);
            out.parts = vec![Part { span, globals: scanner.in_global_blocks, modules: Vec::new() }];
        }
        let mut seen = rustc_hash::FxHashSet::default();
        out.imports.retain(|&source| seen.insert(source));
        Some(out)
    }
}

/// Some of what is not ASCII is white space.
fn is_letter(c: char) -> bool {
    c.is_ascii() || c.is_alphanumeric()
}

impl<'t> Scanner<'t> {
    fn rest(&self) -> &'t [u8] {
        self.text.as_bytes().get(self.at..).unwrap_or_default()
    }

    fn references(&mut self) {
        let mut rest = self.text.trim_ascii_start();
        while let Some(length) = rest.strip_prefix('/').and_then(|it| comment_length(it.as_bytes())) {
            self.out.references.extend(Reference::of(&rest[..=length]));
            rest = rest[length + 1..].trim_ascii_start();
        }
    }

    fn end_part(&mut self, end: usize) {
        let mut part = std::mem::replace(&mut self.part, Part { span: Span::at(end as u32), ..Part::default() });
        part.span.end = end as u32;
        self.out.parts.push(part);
    }

    /// Reads up to the end of the block, and past its brace.
    fn statements(&mut self, block: Block, depth: u32) -> Option<()> {
        let (mut statement, mut last_end) = (Statement::default(), self.at);
        loop {
            self.at += self.rest().len() - self.rest().trim_ascii_start().len();
            let Some(&byte) = self.rest().first() else { return (block == Block::File).then_some(()) };
            let start = self.at;
            self.at += 1;
            let names_next = std::mem::take(&mut statement.expects_name);
            match byte {
                b'/' => {
                    self.comment(true)?;
                    statement.expects_name = names_next;
                    continue;
                }
                b'}' => return (block != Block::File).then_some(()),
                b'{' | b'[' if names_next && statement.lists_variables => return None,
                b'{' => self.braces(block, &mut statement, depth)?,
                b'"' | b'\'' => self.source(block, &statement, byte)?,
                b'`' => self.template(depth)?,
                b'(' | b'[' => statement.brackets += 1,
                b')' | b']' => statement.brackets = statement.brackets.checked_sub(1)?,
                b'<' => statement.angles += 1,
                b'>' if statement.before[0] != "=" => statement.angles = statement.angles.saturating_sub(1),
                b',' => {
                    statement.expects_name = statement.lists_variables && statement.brackets + statement.angles == 0
                }
                b';' => statement = Statement::default(),
                b'*' => statement.expects_name = names_next,
                b'\\' | b'#' => return None,
                _ if is_word_byte(byte) => {
                    self.at += word_length(self.rest());
                    let word =
                        self.text.get(start..self.at).filter(|word| word.is_ascii() || word.chars().all(is_letter))?;
                    let starts_statement = matches!(statement.before[0], "}" | ";")
                        && matches!(word, "interface" | "declare" | "type")
                        && statement.brackets + statement.angles == 0;
                    if starts_statement && depth == 0 && last_end >= self.part.span.start as usize + MIN_PART_BYTES {
                        self.end_part(last_end);
                    }
                    self.word(block, &mut statement, word, names_next)?;
                }
                _ => {}
            }
            // Braces count as their last token.
            let token = self.text.get(if byte == b'{' { self.at - 1 } else { start }..self.at)?;
            (statement.before, last_end) = ([token, statement.before[0]], self.at);
        }
    }

    fn word(&mut self, block: Block, statement: &mut Statement, word: &'t str, is_name: bool) -> Option<()> {
        if statement.brackets + statement.angles > 0 || statement.before[0] == "." {
            return Some(());
        }
        if is_name {
            self.last_declared = word;
            if block != Block::Namespace {
                self.part.globals.push(Name::new(word));
                self.in_global_blocks.extend(self.part.globals.last().filter(|_| block == Block::Global));
            }
        }
        match word {
            "namespace" if statement.before == ["as", "export"] => return None,
            "export" => self.is_module |= block == Block::File,
            // A name may spell a keyword, and a keyword may stand where a name would: `const enum`.
            "var" | "let" | "const" | "using" | "namespace" | "module" | "interface" | "class" | "function"
            | "type" | "enum" | "import" => {
                statement.expects_name = true;
                if !is_name || word == "enum" {
                    statement.lists_variables = matches!(word, "var" | "let" | "const" | "using");
                    statement.opens_namespace = matches!(word, "namespace" | "module");
                }
            }
            _ => {}
        }
        Some(())
    }

    /// Reads a string among statements, which may name a module.
    fn source(&mut self, block: Block, statement: &Statement, quote: u8) -> Option<()> {
        let value = self.string(quote)?;
        let name = || (!value.contains('\\')).then(|| Name::new(value));
        match statement.before {
            ["module", _] if block == Block::File => self.part.modules.push(name()?),
            ["module", _] => return None,
            ["(", "import"] => self.out.imports.push(ImportStyle::Static.with(name()?)),
            ["from" | "import", _] | ["(", "require"] => {
                let style = if statement.before[0] == "(" { ImportStyle::Require } else { ImportStyle::Static };
                self.out.imports.push(style.with(name()?));
                self.is_module |= block == Block::File;
            }
            _ => {}
        }
        Some(())
    }

    fn string(&mut self, quote: u8) -> Option<&'t str> {
        let start = self.at;
        self.at += quoted_length(self.rest(), quote);
        self.text.get(start..self.at - 1)
    }

    fn braces(&mut self, block: Block, statement: &mut Statement, depth: u32) -> Option<()> {
        match statement.before {
            _ if depth > MAX_DEPTH => None,
            _ if std::mem::take(&mut statement.opens_namespace) => self.statements(Block::Namespace, depth + 1),
            ["global", _] => self.statements(Block::Global, depth + 1),
            ["export", _] | ["type", "export"] if block == Block::Global => None,
            _ => self.members(true, depth + 1),
        }
    }

    /// Skips past the closing brace, minding only imports and comments.
    fn members(&mut self, is_outermost: bool, depth: u32) -> Option<()> {
        static MATTERS: [bool; 256] = {
            let (mut table, mut byte) = ([false; 256], 0u8);
            while byte.is_ascii() {
                table[byte as usize] = matches!(byte, b'{' | b'}' | b'/' | b'"' | b'\'' | b'`');
                byte += 1;
            }
            table
        };
        if depth > MAX_DEPTH {
            return None;
        }
        loop {
            let start = self.at + self.rest().iter().position(|&byte| MATTERS[usize::from(byte)])?;
            self.at = start + 1;
            match self.text.as_bytes()[start] {
                b'}' => return Some(()),
                b'{' => self.members(false, depth + 1)?,
                b'/' => self.comment(is_outermost)?,
                b'`' => self.template(depth)?,
                quote => {
                    let value = self.string(quote)?;
                    let callee = self.text[..start].trim_ascii_end().strip_suffix('(');
                    if callee.is_some_and(|it| it.trim_ascii_end().ends_with("import")) {
                        self.out.imports.push(ImportStyle::Static.with(Name::new(value)));
                    }
                }
            }
        }
    }

    fn template(&mut self, depth: u32) -> Option<()> {
        loop {
            let (length, opens) = template_length(self.rest());
            self.at += length;
            if !opens {
                return Some(());
            }
            self.members(false, depth + 1)?;
        }
    }

    /// `is_owned` says that a bare signature here belongs to what was last declared.
    fn comment(&mut self, is_owned: bool) -> Option<()> {
        let start = self.at;
        self.at += comment_length(self.rest())?;
        while self.next_deprecated < self.at {
            let (found, after) = (self.next_deprecated, self.next_deprecated + 1);
            let next = self.deprecated.find(&self.text.as_bytes()[after..]);
            self.next_deprecated = next.map_or(usize::MAX, |offset| after + offset);
            if found > start && self.next_deprecated >= self.at {
                self.deprecate_next(is_owned)?;
            }
        }
        Some(())
    }

    /// Lists the name of the declaration that follows.
    fn deprecate_next(&mut self, is_owned: bool) -> Option<()> {
        let (mut rest, mut name) = (self.text.get(self.at..)?, "");
        loop {
            let trimmed = rest.trim_ascii_start();
            // A member may be no more than its name.
            if !name.is_empty() && rest[..rest.len() - trimmed.len()].contains('\n') {
                self.out.deprecated_names.push(Name::new(name));
            }
            let (token, is_name) = match trimmed.as_bytes() {
                [b'/', after @ ..] => (&trimmed[..=comment_length(after)?], false),
                [quote @ (b'"' | b'\''), after @ ..] => (&trimmed[..=quoted_length(after, *quote)], true),
                [b'*', ..] => ("*", false),
                bytes => (&trimmed[..word_length(bytes)], true),
            };
            rest = &trimmed[token.len()..];
            if token.is_empty() || matches!(token, "extends" | "implements") {
                self.out.deprecated_names.extend((!token.is_empty()).then(|| Name::new(token)));
                break;
            }
            if is_name {
                let unquoted = token.strip_prefix(['"', '\'']).and_then(|it| it.strip_suffix(['"', '\'']));
                name = unquoted.unwrap_or(token);
            }
            // The tag may not be the next declaration's only one, and each would scan the others.
            if !is_name && token.contains("@deprecated") && name.is_empty() {
                return Some(());
            }
            if self.text.len() - rest.len() > self.at + MIN_PART_BYTES {
                return None;
            }
        }
        if matches!(name, "" | "new" | "constructor") && rest.starts_with(['(', '<']) {
            let owner = is_owned.then_some(self.last_declared)?;
            self.out.deprecated_names.push(Name::new(owner.strip_suffix("Constructor").unwrap_or(owner)));
        }
        self.out.deprecated_names.push(Name::new(name));
        (!name.contains('\\')).then_some(())
    }
}
