use crate::component::Framework;
use crate::errors::{ParseError, early_errors};
use crate::lower::Lowering;
use crate::scopes::Scopes;
use crate::{Needs, RawToken};
use crate::{Reference, Summary, bind, nesting};
use jslint_tree::{MAX_NESTING, Span};
use oxc_allocator::Allocator;
use oxc_ast::ast::Program;
use oxc_parser::{ParseOptions, Parser};
use oxc_parser::{ParserReturn, config::TokensParserConfig};
use oxc_semantic::{SemanticBuilder, Stats};
use oxc_span::SourceType;
use std::cell::RefCell;
use std::path::Path;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Language {
    #[default]
    JavaScript,
    TypeScript,
    Declarations,
    Json,
}

impl Language {
    pub fn of(path: &Path) -> Option<Language> {
        Some(match SourceType::from_path(path) {
            Ok(source) if source.is_typescript_definition() => Language::Declarations,
            Ok(source) if source.is_typescript() => Language::TypeScript,
            Ok(_) => Language::JavaScript,
            Err(_) if path.extension()? == "json" => Language::Json,
            Err(_) => return None,
        })
    }
}

/// How closely to look for syntax errors.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Checks {
    /// For a file that is read only for its types.
    Grammar,
    /// For a piece of code: the grammar alone, and its comments are kept.
    Syntax,
    /// For a file that is linted: also the early errors, such as a stray `break` or a name that is declared twice.
    All,
}

/// The memory that a larger file needed is given back.
const MAX_TEXT_FOR_REUSED_ARENA: usize = 128 << 10;

thread_local! {
    static ARENA: RefCell<Allocator> = RefCell::default();
}

impl Summary {
    /// Needs a thread with [`crate::STACK_BYTES`] of stack.
    pub fn new(path: &Path, text: String, checks: Checks) -> Summary {
        Summary::with(path, text, checks, Needs::TYPES)
    }

    /// Like `new`, with just what is needed.
    pub fn with(path: &Path, text: String, checks: Checks, needs: Needs) -> Summary {
        Summary { needs, ..Summary::default() }.read(path, text, checks)
    }

    /// Like `with`, for a file that is a module even if it imports and exports nothing.
    pub fn of_module(path: &Path, text: String, checks: Checks, needs: Needs) -> Summary {
        Summary { is_module: true, needs, ..Summary::default() }.read(path, text, checks)
    }

    fn read(self, path: &Path, text: String, checks: Checks) -> Summary {
        let language = Language::of(path).unwrap_or_default();
        let mut summary = Summary { language, has_runes: crate::component::has_runes(path), ..self };
        let framework = Framework::of(path);
        let mut too_deep = framework.is_none().then(|| nesting::first_too_deep(&text)).flatten();
        if too_deep.is_none() {
            ARENA.with_borrow_mut(|arena| {
                too_deep = match framework {
                    Some(framework) => summary.parse_component(arena, framework, &text, checks),
                    None => summary.parse(arena, path, &text, checks),
                };
                if text.len() > MAX_TEXT_FOR_REUSED_ARENA { *arena = Allocator::default() } else { arena.reset() }
            });
        }
        if let Some(offset) = too_deep {
            let message = format!("The code is nested too deeply here; the limit is {MAX_NESTING} levels.");
            let errors = vec![ParseError { span: Span::at(offset), message }];
            summary = Summary { errors, needs: summary.needs, ..Summary::default() };
        }
        summary.text = text;
        let mut summary = summary.finish();
        if checks == Checks::All && summary.errors.is_empty() {
            summary.errors = crate::errors::jumps_out_of_arrows(&summary);
        }
        summary
    }

    /// Stands for a file that could not be read.
    pub fn failed(message: String) -> Summary {
        let errors = vec![ParseError { span: Span::default(), message }];
        Summary { errors, needs: Needs::all(), ..Summary::default() }.finish()
    }

    fn finish(mut self) -> Summary {
        bind::bind(&mut self);
        if self.needs.contains(Needs::SCOPES) {
            let resolution = std::mem::take(&mut self.resolution);
            self.scopes = Scopes::build(&self, &resolution).into();
        }
        // Any other summary is dropped as soon as it is linted.
        if self.needs.contains(Needs::TYPES) {
            self.tree.shrink_to_fit();
            self.tags.shrink_to_fit();
            self.symbols.shrink_to_fit();
            self.flow.nodes.shrink_to_fit();
            self.flow.labels.shrink_to_fit();
        }
        self
    }

    /// Returns where the nesting limit was passed, if it was.
    fn parse(&mut self, arena: &Allocator, path: &Path, text: &str, checks: Checks) -> Option<u32> {
        let source = SourceType::from_path(path).unwrap_or(SourceType::unambiguous());
        let source = if source.is_javascript() { source.with_jsx(true) } else { source };

        if self.language == Language::Json {
            let value = Parser::new(arena, text, source).with_options(parse_options(checks)).parse_expression().ok()?;
            self.has_syntax = true;
            return Lowering::new(self, text, &[]).json(&value);
        }
        let mut parsed = run_parser(arena, text, source, checks, self.needs);
        // Node takes a file for a module if only a module can hold it, as with a top-level `for await`.
        if source.is_unambiguous() && parsed.diagnostics.errors().next().is_some() && text.contains("await") {
            let as_module = run_parser(arena, text, source.with_module(true), checks, self.needs);
            if as_module.diagnostics.errors().next().is_none() {
                parsed = as_module;
            }
        }
        self.has_syntax = !parsed.panicked;
        self.is_module |= matches!(path.extension().and_then(|e| e.to_str()), Some("mjs" | "mts" | "cjs" | "cts"))
            && self.language != Language::Declarations;
        self.references = references(&parsed.program);
        self.keep_tokens(&parsed);
        let comments = comments(&parsed.program);
        let too_deep = Lowering::new(self, text, &comments).file(&parsed.program);
        if checks != Checks::Grammar {
            self.comments = comments;
        }
        self.errors = parsed.diagnostics.errors().map(ParseError::from_oxc).collect();
        if checks == Checks::All && too_deep.is_none() && self.errors.is_empty() {
            self.analyze(&parsed.program);
        }
        too_deep
    }

    /// A component's scripts come in the order of its text.
    pub(crate) fn keep_tokens(&mut self, parsed: &ParserReturn) {
        if self.needs.contains(Needs::TOKENS) {
            let mut tokens = self.tokens.take().unwrap_or_default();
            tokens.extend(parsed.tokens.iter().map(RawToken::of).filter(|token| !token.span.is_empty()));
            self.tokens = tokens.into();
        }
    }

    /// Runs `oxc_semantic`, for the early errors and the scopes.
    pub(crate) fn analyze(&mut self, program: &Program) {
        // Nothing loads a declaration file, so it has no early errors.
        let (is_loaded, needs_scopes) = (self.language != Language::Declarations, self.needs.contains(Needs::SCOPES));
        if !is_loaded && !needs_scopes {
            return;
        }
        // The sizes only say what to reserve. With none given, it would walk the tree once more to count.
        let nodes = self.tree.size() as u32;
        let built = SemanticBuilder::new()
            .with_check_syntax_error(is_loaded)
            .with_build_nodes(false)
            .with_stats(Stats::new(nodes + nodes / 2, nodes / 16, nodes / 12, nodes / 2))
            .build(program);
        if needs_scopes {
            self.resolution.add(program, built.semantic.scoping());
        }
        if is_loaded {
            let errors = early_errors(built.diagnostics.errors(), program.source_text, self);
            self.errors.extend(errors);
        }
    }
}

pub(crate) fn run_parser<'a>(
    arena: &'a Allocator,
    text: &'a str,
    source: SourceType,
    checks: Checks,
    needs: Needs,
) -> ParserReturn<'a> {
    let parser = Parser::new(arena, text, source).with_options(parse_options(checks));
    if needs.contains(Needs::TOKENS) { parser.with_config(TokensParserConfig).parse() } else { parser.parse() }
}

fn parse_options(checks: Checks) -> ParseOptions {
    ParseOptions {
        allow_return_outside_function: true,
        enable_ident_hashes: checks == Checks::All,
        parse_regular_expression: checks == Checks::All,
        ..ParseOptions::default()
    }
}

/// In order, and apart. Where the parser reads a `/` twice, it may list a comment from each reading.
pub(crate) fn comments(program: &Program) -> Vec<Span> {
    let mut comments: Vec<_> = program.comments.iter().map(|it| Span::new(it.span.start, it.span.end)).collect();
    comments.sort();
    comments.dedup_by(|later, earlier| later.start < earlier.end);
    comments
}

pub(crate) fn references(program: &Program) -> Vec<Reference> {
    let first_statement = program.body.first().map_or(u32::MAX, |first| oxc_span::GetSpan::span(first).start);
    let leading = program.comments.iter().take_while(|comment| comment.span.start < first_statement);
    leading.filter_map(|comment| Reference::of(comment.span.source_text(program.source_text))).collect()
}
