//! A rule's fix: code with holes, which goes through the same `Rewrite` as every other fix.

use crate::captures::{Capture, Captures};
use crate::holes::{Hole, HoleNames, Slot};
use crate::pattern::Level;
use crate::snippet::Snippet;
use crate::syntax;
use jslint_lint::source::{line_start, span_with_casts};
use jslint_lint::{Code, Edit, Rewrite};
use jslint_model::Node;
use jslint_tree::{Flags, Kind, Span};
use std::ops::Range;

pub(crate) struct Replacement {
    text: String,
    holes: Vec<Place>,
    /// `None` for an empty fix, which removes a statement.
    pub level: Option<Level>,
    /// What the function around the match has to be, for an `await` or a `yield`.
    needs: Flags,
}

/// One hole in the fix.
struct Place {
    range: Range<usize>,
    slot: Slot,
    role: Role,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    /// Any expression fits, in parentheses if need be.
    Operand,
    InString,
    /// A name, a list or a statement, which is copied as it is.
    Text,
}

impl Replacement {
    /// The caller has checked that the pattern fills its holes. The error completes "The fix …".
    pub fn parse(text: &str, names: &HoleNames) -> Result<Replacement, String> {
        let text = text.trim();
        if text.is_empty() {
            return Ok(Replacement { text: String::new(), holes: Vec::new(), level: None, needs: Flags::empty() });
        }
        let snippet = Snippet::parse(text)?;
        let root = snippet.root();
        let place = |(range, hole): (Range<usize>, Hole)| {
            let span = Span::new(snippet.offset + range.start as u32, snippet.offset + range.end as u32);
            let slot = hole
                .name
                .and_then(|name| names.find(name))
                .ok_or_else(|| format!("cannot use `{}`, which has no name", &text[range.clone()]))?;
            Ok(Place { range, slot, role: role_at(root, span) })
        };
        let holes = Hole::all_in(text).map(place).collect::<Result<_, String>>()?;
        let has = |test: fn(Kind) -> bool| {
            root.any_within(&mut |part| test(part.kind()) && part.enclosing_function() == root.enclosing_function())
        };
        let mut needs = Flags::empty();
        needs.set(Flags::ASYNC, has(|kind| matches!(kind, Kind::Await { .. })));
        needs.set(Flags::GENERATOR, has(|kind| matches!(kind, Kind::Yield { .. })));
        Ok(Replacement { text: text.to_owned(), holes, level: Some(Level::of(root)), needs })
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// `None` where it would lose something that the pattern does not speak of, or cannot stand.
    pub fn rewrite<'p>(&self, subject: Node<'p>, captures: &Captures<'_, 'p>) -> Option<Rewrite> {
        let is_also_a_name =
            subject.parent().has(Flags::SHORTHAND) || matches!(subject.parent().kind(), Kind::ExportSpecifier { .. });
        let is_inside_chain = subject.has(Flags::IN_CHAIN) && jslint_lint::uses::next_link(subject).is_some();
        if captures.has_more || is_also_a_name || is_inside_chain || !self.is_allowed_at(subject) {
            return None;
        }
        let Some(level) = self.level else { return removal(subject) };
        let (template, parts) = self.template(captures)?;
        let code = match level {
            _ if !syntax::is_expression(subject) => {
                let lacks_end = level == Level::Expression && subject.text().ends_with(';');
                Code::statement(&(template + if lacks_end { ";" } else { "" }), &parts)?
            }
            _ if template == "$0" => parts.into_iter().next()?,
            _ => Code::expression(&template, &parts)?,
        };
        Rewrite::replace(subject, code)
    }

    fn is_allowed_at(&self, subject: Node) -> bool {
        self.needs.is_empty()
            || match subject.enclosing_function() {
                Some(function) => function.file.tree.flags(function.id).contains(self.needs),
                None => self.needs == Flags::ASYNC && subject.file.is_module && !subject.file.is_commonjs,
            }
    }

    /// The fix as `Code` takes it: `$0` for each operand, and the rest filled in.
    fn template(&self, captures: &Captures) -> Option<(String, Vec<Code>)> {
        let (mut template, mut parts, mut at) = (String::new(), Vec::new(), 0);
        for place in &self.holes {
            template += self.text.get(at..place.range.start).unwrap_or_default();
            at = place.range.end;
            match (captures.get(place.slot)?, place.role) {
                (Capture::Node(node) | Capture::List(&[node]), Role::Operand) if syntax::is_expression(node) => {
                    template += &format!("${}", parts.len());
                    parts.push(Code::of(node));
                }
                // An empty list takes one of its commas with it.
                (Capture::List([]), _) => match self.text[at..].trim_start().strip_prefix(',') {
                    Some(rest) => at = self.text.len() - rest.trim_start().len(),
                    None => template.truncate(template.trim_end().strip_suffix(',').map_or(template.len(), str::len)),
                },
                (capture, role) => template += copied(capture, role)?,
            }
        }
        Some((template + &self.text[at..], parts))
    }
}

/// `None` if the text would mean something else in the template.
fn copied<'p>(capture: Capture<'_, 'p>, role: Role) -> Option<&'p str> {
    let text = capture.text();
    let looks_like_part = text.split('$').skip(1).any(|after| after.starts_with(|first: char| first.is_ascii_digit()));
    let needs_escape =
        role == Role::InString && (text.contains(['\\', '"', '\'', '`', '$']) || text.contains(char::is_control));
    let is_bare_string =
        role != Role::InString && matches!(capture, Capture::WordOf(_)) && !jslint_lint::source::is_identifier(text);

    (!looks_like_part && !needs_escape && !is_bare_string).then_some(text)
}

fn role_at(root: Node, hole: Span) -> Role {
    let mut role = Role::Text;
    root.any_within(&mut |node| {
        let is_fixed_name = node.parent().has(Flags::SHORTHAND)
            || matches!(node.parent().kind(), Kind::Jsx { tag, .. } if tag == node.id);
        match node.kind() {
            Kind::Ident { .. } if node.span() == hole && !is_fixed_name && !node.is_in_type() => role = Role::Operand,
            Kind::String { .. } | Kind::Import { .. }
                if node.span().contains(hole)
                    && node.text().contains(['"', '\'', '`'])
                    && syntax::word(node).is_some_and(|word| word.contains('$')) =>
            {
                role = Role::InString
            }
            _ => {}
        }
        false
    });
    role
}

/// Removes a statement from its block, with its line if it has that to itself.
fn removal(statement: Node) -> Option<Rewrite> {
    let (file, block, span) = (statement.file, statement.parent(), span_with_casts(statement));
    let (start, rest) = (line_start(file, span.start), file.text[span.end as usize..].trim_start_matches([' ', '\t']));
    let after_line = ["\r\n", "\n"]
        .iter()
        .find_map(|end| rest.strip_prefix(end))
        .filter(|_| Span::new(start, span.start).text(&file.text).trim().is_empty());
    let removed = after_line.map_or(span, |after| Span::new(start, (file.text.len() - after.len()) as u32));
    // Without semicolons, the statements on both sides could become one.
    let may_join = rest.trim_start().starts_with(['(', '[', '`', '+', '-', '/', '<'])
        && !rest.trim_start().starts_with("//")
        && !rest.trim_start().starts_with("/*");
    let is_listed = matches!(block.kind(), Kind::Block { .. } | Kind::File { .. } | Kind::Case { .. });
    (is_listed && !may_join).then(|| Rewrite::within(block, [Edit::delete(removed)]))
}
