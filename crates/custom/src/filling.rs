//! A fix's text with the matched code in its holes, laid out for the place that it goes to.

use crate::captures::Capture;
use crate::pattern::Level;
use crate::syntax;
use jslint_lint::prelude::{InSource, Source, Written};
use jslint_lint::syntax::is_identifier;
use jslint_lint::{Code, ends_open, is_type};
use jslint_model::Node;
use jslint_model::inside::Inside;
use jslint_project::File;
use jslint_tree::{Kind, Span};
use rustc_hash::FxHashSet;

/// What a hole of the fix stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    /// Any expression fits, in parentheses if need be.
    Operand,
    /// The same for a type.
    Type,
    InString,
    /// A name, a list or a statement, which is copied as it is.
    Text,
}

/// How the lines of a fix are written in one place.
pub(crate) struct Layout<'p> {
    /// The line end, and the indentation of the place.
    line_start: String,
    unit: &'p str,
    /// The spaces that make one level in the fix.
    own_unit: usize,
}

impl<'p> Layout<'p> {
    /// `None` for a fix of one line, and for one whose line breaks may be part of a template.
    pub fn of(fix: &str, place: Node<'p>) -> Option<Layout<'p>> {
        let breaks_in_template = fix.split('`').skip(1).step_by(2).any(|text| text.contains('\n'));
        let depths = fix.lines().map(|line| line.len() - line.trim_start_matches(' ').len());
        let (file, start) = (place.file(), place.span().start);
        (fix.contains('\n') && !breaks_in_template).then(|| Layout {
            line_start: [Source::of(file).line_end(start), Source::of(file).indentation(start)].concat(),
            unit: Source::of(file).indent_unit(),
            own_unit: depths.filter(|&depth| depth > 0).min().unwrap_or(1),
        })
    }
}

pub(crate) struct Filling<'p> {
    /// As `Code` takes it: `$0` for each operand, and the rest filled in.
    template: String,
    parts: Vec<Code>,
    /// Where each node that was copied as text starts and ends, and whether it is text in JSX.
    copies: Vec<(Span, bool)>,
    layout: Option<Layout<'p>>,
}

impl<'p> Filling<'p> {
    pub fn new(layout: Option<Layout<'p>>) -> Filling<'p> {
        Filling { template: String::new(), parts: Vec::new(), copies: Vec::new(), layout }
    }

    /// Adds a piece of the fix's own text.
    pub fn push_text(&mut self, text: &str) {
        let Some(layout) = &self.layout else { return self.template.push_str(text) };
        let mut lines = text.split('\n').map(|line| line.trim_end_matches('\r'));
        self.template.extend(lines.next());
        for line in lines {
            let code = line.trim_start_matches(' ');
            let depth = (line.len() - code.len()) / layout.own_unit;
            self.template.extend([&layout.line_start, &layout.unit.repeat(depth), code]);
        }
    }

    /// An empty list takes the comma before it along.
    pub fn drop_comma(&mut self) {
        self.template.truncate(self.template.trim_end().strip_suffix(',').map_or(self.template.len(), str::len));
    }

    /// `rest` is what follows the hole in the fix. `None` if the code would mean something else there.
    pub fn push_capture(&mut self, capture: Capture, role: Role, rest: &str) -> Option<()> {
        match (capture, role) {
            (Capture::Node(node) | Capture::List(&[node]), Role::Operand) if syntax::is_expression(node) => {
                self.push_part(node)
            }
            (Capture::Node(node) | Capture::List(&[node]), Role::Type) if is_type(node) => self.push_part(node),
            (Capture::List(nodes @ [first, ..]), _) if is_jsx_child(*first) => {
                self.push_copy(all_children(nodes)?, capture)?
            }
            (Capture::Node(_) | Capture::List(_), Role::Text | Role::Operand | Role::Type) => {
                let nodes = capture.nodes();
                self.push_copy(Span::new(nodes.first()?.span_with_casts().start, nodes.last()?.span().end), capture)?;
                self.end_statement(*nodes.last()?, rest);
            }
            (_, Role::InString) if !needs_escape(capture.text()) => self.template += capture.text(),
            (Capture::WordOf(_), Role::Text | Role::Operand | Role::Type) if is_identifier(capture.text()) => {
                self.template += without_part_names(capture.text())?
            }
            _ => return None,
        }
        Some(())
    }

    fn push_part(&mut self, node: Node) {
        self.template += &format!("${}", self.parts.len());
        self.parts.push(Code::of(node));
    }

    fn push_copy(&mut self, source: Span, capture: Capture) -> Option<()> {
        let moved = |offset: u32| self.template.len() as u32 + offset - source.start;
        let place = |node: &Node| {
            // The span of a JSDoc cast is its parentheses, as is that of the plain pair that it parses to here.
            (Span::new(moved(node.span().start), moved(node.span().end)), node.kind() == Kind::JsxText)
        };
        self.copies.extend(capture.nodes().iter().map(place).collect::<Vec<_>>());
        self.template += without_part_names(source.text(&capture.nodes().first()?.file().text))?;
        Some(())
    }

    /// Keeps a statement without a semicolon from running into what the fix puts after it.
    fn end_statement(&mut self, last: Node, rest: &str) {
        let next = rest.trim_start();
        let is_on_same_line = !rest[..rest.len() - next.len()].contains('\n');
        let needs_end = next.starts_with(['(', '[', '`', '+', '-', '/', '<', '$'])
            || (is_on_same_line && !next.is_empty() && !next.starts_with(['}', ';']));
        if ends_open(last) && needs_end {
            self.template.push(';');
        }
    }

    /// `None` if the code does not parse, or if something that was copied has become a part of something else.
    pub fn finish(mut self, level: Level, subject: Node) -> Option<Code> {
        let is_expression = syntax::is_expression(subject);
        if !is_expression && level == Level::Expression && subject.text().ends_with(';') {
            self.template.push(';');
        }
        match is_expression {
            _ if !self.keeps_copies(is_expression) => None,
            true if self.template == "$0" => self.parts.pop(),
            true => Code::expression(&self.template, &self.parts),
            false => Code::statement(&self.template, &self.parts),
        }
    }

    fn keeps_copies(&self, is_expression: bool) -> bool {
        if self.copies.is_empty() {
            return true;
        }
        let (before, after) = if is_expression { ("(", ")") } else { (" ", "") };
        let file = File::detached([before, &self.template, after].concat());
        let place = |id| (file.tree.span(id), file.tree.kind(id) == Kind::JsxText);
        let found: FxHashSet<_> = file.nodes().map(place).collect();
        self.copies.iter().all(|&(span, is_text)| {
            let is_there = |end| found.contains(&(Span::new(span.start + 1, end + 1), false));
            is_text
                || is_there(span.end)
                || (is_there(span.end + 1) && self.template[span.end as usize..].starts_with(';'))
        })
    }
}

fn is_jsx_child(node: Node) -> bool {
    matches!(node.parent().kind(), Kind::Jsx { children, .. } if node.list(children).position(node).is_some())
}

/// All that stands between the tags of an element, spaces and braces included, if these are all its children.
fn all_children(nodes: &[Node]) -> Option<Span> {
    let element = nodes.first()?.parent();
    let Kind::Jsx { tag, attributes, children } = element.kind() else { return None };
    let head =
        element.list(attributes).last().or(element.get(tag)).map_or(element.span().start, |last| last.span().end);
    let start = element.source().find_token(Span::new(head, element.span().end), ">")?.end;
    let end = element.span().start + element.text().rfind('<')? as u32;
    let count = element.list(children).iter().filter(|&child| syntax::is_code(child)).count();
    (count == nodes.len()).then_some(Span::new(start, end))
}

/// `None` for text that `Code` would take for one of its parts, such as `$1`.
fn without_part_names(text: &str) -> Option<&str> {
    let looks_like_part = text.split('$').skip(1).any(|after| after.starts_with(|first: char| first.is_ascii_digit()));
    (!looks_like_part).then_some(text)
}

fn needs_escape(text: &str) -> bool {
    text.contains(['\\', '"', '\'', '`', '$']) || text.contains(char::is_control)
}
