//! Parses the scripts of a component into one tree.

use super::{Component, Framework, Layout, Markup, Role, Script};
use crate::errors::ParseError;
use crate::lower::Lowering;
use crate::parse::run_parser;
use crate::parse::{comments, references};
use crate::{Checks, Language, Summary, nesting};
use jslint_tree::Span;
use oxc_allocator::Allocator;
use oxc_ast::ast::Program;
use oxc_span::SourceType;

/// A script as the parser gives it.
pub(crate) struct Parsed<'a> {
    pub script: Script,
    pub program: Program<'a>,
    /// `type _<…> = 0`, with the parameters of `generic` in it.
    pub type_params: Option<Program<'a>>,
}

impl Summary {
    /// Returns where the nesting limit was passed, if it was.
    pub(crate) fn parse_component(
        &mut self,
        arena: &Allocator,
        framework: Framework,
        text: &str,
        checks: Checks,
    ) -> Option<u32> {
        let layout = Layout::of(text, framework);
        let is_typescript = layout.scripts.iter().any(|script| script.is_typescript);
        self.language = if is_typescript { Language::TypeScript } else { Language::JavaScript };
        (self.is_module, self.has_syntax) = (true, true);
        self.component = Some(Box::new(Component {
            framework,
            scripts: layout.scripts.iter().map(|script| script.code).collect(),
            instance: layout
                .scripts
                .iter()
                .find(|script| script.role == Role::Instance)
                .map(|script| script.code)
                .unwrap_or_default(),
            markup: Markup { elsewhere: layout.template_source, ..Markup::of(text, &layout.outside_markup) },
            comments: layout.comments,
            outside_uses: Vec::new(),
            stores: Default::default(),
        }));
        let (mut scripts, mut all_comments) = (Vec::new(), Vec::new());
        for script in layout.scripts {
            let mut parts = [Some(script.code), script.type_params].into_iter().flatten();
            if let Some(too_deep) = parts.find_map(|part| Some(part.start + nesting::first_too_deep(part.text(text))?))
            {
                return Some(too_deep);
            }
            let source = if is_typescript { SourceType::ts().with_jsx(script.has_jsx) } else { SourceType::jsx() }
                .with_module(true);
            let mut parse = |code: String, is_script: bool| {
                let parsed = run_parser(arena, arena.alloc_str(&code), source, checks, self.needs);
                if is_script {
                    self.keep_tokens(&parsed);
                }
                self.has_syntax &= !parsed.panicked;
                self.errors.extend(parsed.diagnostics.errors().map(ParseError::from_oxc));
                parsed.program
            };
            let type_params = script
                .type_params
                .filter(|_| is_typescript)
                .map(|params| parse(in_place("type _<", params, text) + "\n> = 0", false));
            let program = parse(in_place("", script.code, text), true);
            self.references.extend(references(&program));
            all_comments.extend(comments(&program));
            scripts.push(Parsed { script, program, type_params });
        }
        let too_deep = Lowering::new(self, text, &all_comments).component(&scripts);
        self.comments = all_comments;
        if checks == Checks::All && too_deep.is_none() && self.errors.is_empty() {
            scripts.iter().for_each(|parsed| self.analyze(&parsed.program));
        }
        too_deep
    }
}

/// A part of the text after `lead`, with as many spaces before it as keep it at its offset.
fn in_place(lead: &str, part: Span, text: &str) -> String {
    [&" ".repeat((part.start as usize).saturating_sub(lead.len())), lead, part.text(text)].concat()
}
