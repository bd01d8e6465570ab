//! Finds the scripts of a component. It reads just enough HTML to tell them from what only looks like one.

use super::Framework;
use crate::scan::{comment_length, quoted_length, template_length};
use jslint_tree::Span;

/// Each script is parsed from the start of the file, so their number has a limit.
const MAX_SCRIPTS: usize = 64;

const VOID_ELEMENTS: [&str; 14] =
    ["area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "param", "source", "track", "wbr"];

/// In the order in which they run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Role {
    /// Vue's plain script, and Svelte's `module`.
    Module,
    /// `<script setup>`, Svelte's plain script, and front matter.
    Instance,
    /// A script in Astro's markup, which is a module of its own.
    Browser,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Script {
    pub code: Span,
    pub role: Role,
    pub is_typescript: bool,
    pub has_jsx: bool,
    /// The value of `generic` or `generics`.
    pub type_params: Option<Span>,
}

#[derive(Default)]
pub(crate) struct Layout {
    pub scripts: Vec<Script>,
    /// The scripts with their tags, and the comments.
    pub outside_markup: Vec<Span>,
    /// The comments outside all elements.
    pub comments: Vec<Span>,
    /// The `src` of Vue's `<template>`.
    pub template_source: Option<Span>,
}

struct OpenTag<'t> {
    name: &'t str,
    attributes: Vec<(&'t str, Span)>,
    is_self_closing: bool,
}

struct Scanner<'t> {
    text: &'t str,
    at: usize,
    framework: Framework,
    /// The elements around this point. Svelte's `{#if}` and its kin count as one.
    open: Vec<&'t str>,
    /// False once a `{` has had no end, so that the search is not made again for each.
    braces_pair_up: bool,
    layout: Layout,
}

impl Layout {
    pub fn of(text: &str, framework: Framework) -> Layout {
        let mut scanner =
            Scanner { text, at: 0, framework, open: Vec::new(), braces_pair_up: true, layout: Layout::default() };
        if framework == Framework::Astro {
            scanner.front_matter();
        }
        while let Some(skipped) = memchr::memchr2(b'<', b'{', scanner.rest().as_bytes()) {
            scanner.at += skipped;
            scanner.next_mark();
        }
        scanner.layout.scripts.truncate(MAX_SCRIPTS);
        scanner.layout
    }
}

fn span(start: usize, end: usize) -> Span {
    Span::new(start as u32, end as u32)
}

impl<'t> Scanner<'t> {
    fn rest(&self) -> &'t str {
        self.text.get(self.at..).unwrap_or_default()
    }

    fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'t str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|c| !test(c)).unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }

    fn skip_past(&mut self, end: &str) {
        self.at = self.rest().find(end).map_or(self.text.len(), |offset| self.at + offset + end.len());
    }

    fn front_matter(&mut self) {
        self.take_while(char::is_whitespace);
        while self.rest().starts_with("<!--") {
            self.skip_past("-->");
            self.take_while(char::is_whitespace);
        }
        let Some(code) = self.rest().strip_prefix("---") else { return };
        let starts_line = |&at: &usize| code[..at].trim_end_matches([' ', '\t']).ends_with(['\n', '\r']);
        let fences = || code.match_indices("---").map(|(at, _)| at).filter(starts_line).take(MAX_SCRIPTS);
        // A fence inside a template or a comment is text.
        let is_in_code = |&at: &usize| ends_in_code(&code.as_bytes()[..at]);
        let length = fences().find(is_in_code).or_else(|| fences().next()).unwrap_or(code.len());
        let code = span(self.at + 3, self.at + 3 + length);
        self.layout.scripts.push(Script {
            code,
            role: Role::Instance,
            is_typescript: true,
            has_jsx: false,
            type_params: None,
        });
        self.layout.outside_markup.push(code);
        self.at = code.end as usize;
    }

    /// Goes past a `<` or a `{`, and all that it starts.
    fn next_mark(&mut self) {
        let (start, rest) = (self.at, self.rest());
        if rest.starts_with("<!--") {
            self.skip_past("-->");
            self.layout.outside_markup.push(span(start, self.at));
            self.layout.comments.extend(self.open.is_empty().then_some(span(start, self.at)));
        } else if rest.starts_with("{{") && self.framework == Framework::Vue && self.braces_pair_up {
            self.braces_pair_up = rest.contains("}}");
            if self.braces_pair_up { self.skip_past("}}") } else { self.at += 2 }
        } else if rest.starts_with('{') {
            match rest.as_bytes().get(1).filter(|_| self.framework == Framework::Svelte) {
                Some(b'#') => self.open.push("{"),
                Some(b'/') => self.close("{"),
                _ => {}
            }
            self.skip_expression();
        } else if rest.starts_with("</") {
            self.at += 2;
            let name = self.take_while(is_name_char);
            self.close(name);
        } else {
            self.at += 1;
            if self.rest().starts_with(char::is_alphabetic) {
                self.element(start);
            }
        }
    }

    /// Elements whose end tag was left out end here too.
    fn close(&mut self, name: &str) {
        const MAX_UNCLOSED: usize = 256;
        if let Some(depth) = self.open.iter().rev().take(MAX_UNCLOSED).position(|open| open.eq_ignore_ascii_case(name))
        {
            self.open.truncate(self.open.len() - depth - 1);
        }
    }

    fn skip_expression(&mut self) {
        let length =
            (self.braces_pair_up && self.framework != Framework::Vue).then(|| braced_length(self.rest().as_bytes()));
        self.braces_pair_up &= length != Some(None);
        self.at += length.flatten().unwrap_or(1);
    }

    fn element(&mut self, start: usize) {
        let tag = self.open_tag();
        let is_top_level = self.open.is_empty();
        // Vue's custom blocks, and a template in another language, hold anything.
        let is_vue_block = self.framework == Framework::Vue
            && is_top_level
            && (tag.name != "template" || self.attribute(&tag, "lang").is_some_and(|lang| lang != "html"));
        if is_top_level && tag.name == "template" {
            self.layout.template_source =
                tag.attributes.iter().find(|(name, _)| *name == "src").map(|(_, value)| *value);
        }
        if tag.is_self_closing || VOID_ELEMENTS.contains(&tag.name) {
            return;
        }
        let holds_text =
            matches!(tag.name, "script" | "style" | "textarea") || self.attribute(&tag, "is:raw").is_some();
        if !is_vue_block && !holds_text {
            return self.open.push(tag.name);
        }
        let (rest, end_tag) = (self.rest(), format!("</{}", tag.name));
        let is_whole = |at: &usize| {
            rest[at + end_tag.len()..].starts_with(|next: char| next.is_whitespace() || matches!(next, '>' | '/'))
        };
        let length = rest.match_indices(&end_tag).map(|(at, _)| at).find(is_whole).unwrap_or(rest.len());
        let code = span(self.at, self.at + length);
        self.at += length;
        self.skip_past(">");
        if let Some(script) = self.script(&tag, code).filter(|_| is_top_level || self.framework == Framework::Astro) {
            self.layout.scripts.push(script);
            // `define:vars` in the tag uses names of the front matter.
            self.layout.outside_markup.push(if script.role == Role::Browser { code } else { span(start, self.at) });
        }
    }

    fn open_tag(&mut self) -> OpenTag<'t> {
        let mut tag = OpenTag { name: self.take_while(is_name_char), attributes: Vec::new(), is_self_closing: false };
        loop {
            tag.is_self_closing = self.take_while(|c| c.is_whitespace() || c == '/').ends_with('/');
            match self.rest().chars().next() {
                None => return tag,
                Some('>') => {
                    self.at += 1;
                    return tag;
                }
                Some('{') => self.skip_expression(),
                Some(_) => {
                    let name = self.take_while(|c| is_name_char(c) && c != '=');
                    let has_value = self.rest().trim_start().starts_with('=');
                    tag.attributes.push((name, if has_value { self.value() } else { Span::default() }));
                }
            }
        }
    }

    /// From before the `=`.
    fn value(&mut self) -> Span {
        self.skip_past("=");
        self.take_while(char::is_whitespace);
        let quote = self.rest().chars().next().filter(|first| matches!(first, '"' | '\''));
        self.at += usize::from(quote.is_some());
        let (start, holds_code) = (self.at, self.framework == Framework::Svelte || quote.is_none());
        let is_end = |c: char| quote.map_or(c.is_whitespace() || c == '>', |quote| c == quote);
        loop {
            self.take_while(|c| !(is_end(c) || (c == '{' && holds_code)));
            if !self.rest().starts_with('{') {
                break;
            }
            self.skip_expression();
        }
        let value = span(start, self.at);
        self.at += usize::from(quote.is_some());
        value
    }

    fn attribute(&self, tag: &OpenTag, name: &str) -> Option<&'t str> {
        tag.attributes.iter().find(|attribute| attribute.0 == name).map(|attribute| attribute.1.text(self.text))
    }

    /// `None` for data, and for code in another language.
    fn script(&self, tag: &OpenTag, code: Span) -> Option<Script> {
        let attribute = |name| self.attribute(tag, name);
        let kind = attribute("lang").or(attribute("type")).map_or("js", |kind| kind.rsplit('/').next().unwrap_or(kind));
        let is_typescript = match kind {
            _ if tag.name != "script" => return None,
            "ts" | "tsx" | "typescript" => true,
            "js" | "jsx" | "javascript" | "module" | "" => self.framework == Framework::Astro,
            _ => return None,
        };
        let role = match self.framework {
            Framework::Astro => Role::Browser,
            Framework::Vue if attribute("setup").is_none() => Role::Module,
            Framework::Svelte if attribute("module").is_some() || attribute("context") == Some("module") => {
                Role::Module
            }
            _ => Role::Instance,
        };
        let type_params =
            tag.attributes.iter().find(|(name, value)| matches!(*name, "generic" | "generics") && !value.is_empty());
        Some(Script {
            code,
            role,
            is_typescript,
            has_jsx: kind.ends_with('x'),
            type_params: type_params.map(|attribute| attribute.1),
        })
    }
}

fn is_name_char(c: char) -> bool {
    !c.is_whitespace() && !matches!(c, '>' | '/' | '{')
}

/// Whether no template and no comment is still open at the end of some code.
fn ends_in_code(code: &[u8]) -> bool {
    let mut at = 0;
    while let Some((&byte, rest)) = code.get(at..).and_then(<[u8]>::split_first) {
        let is_closed = |end: &[u8]| memchr::memmem::find(rest, end).map(|length| length + end.len());
        let skipped = match byte {
            b'\\' => Some(1),
            b'"' | b'\'' => Some(quoted_length(rest, byte)),
            b'/' if rest.starts_with(b"*") => is_closed(b"*/"),
            b'/' => Some(comment_length(rest).unwrap_or(0)),
            b'`' => (0..rest.len()).find(|&end| rest[end] == b'`' && code[at + end] != b'\\').map(|end| end + 1),
            _ => Some(0),
        };
        let Some(skipped) = skipped else { return false };
        at += 1 + skipped;
    }
    true
}

/// The length of `{…}`, with the strings and comments in it.
fn braced_length(text: &[u8]) -> Option<usize> {
    // For each open brace, whether it is a hole in a template.
    let (mut open, mut at) = (Vec::new(), 0);
    loop {
        let (byte, rest) = (*text.get(at)?, &text[at + 1..]);
        at += 1;
        match byte {
            b'{' => open.push(false),
            b'"' | b'\'' => at += quoted_length(rest, byte),
            // In `{/if}` and `http://`, it starts no comment.
            b'/' if at > 2 && text[at - 2] != b':' => at += comment_length(rest).unwrap_or(0),
            b'`' | b'}' if byte == b'`' || open.pop()? => {
                let (length, has_hole) = template_length(rest);
                at += length;
                open.extend(has_hole.then_some(true));
            }
            _ => {}
        }
        if open.is_empty() {
            return Some(at);
        }
    }
}
