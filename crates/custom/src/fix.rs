//! A rule's fix: code with holes, which goes through the same `Rewrite` as every other fix.

use crate::captures::{Capture, Captures};
use crate::filling::{Filling, Layout, Role};
use crate::holes::{Hole, HoleNames, Slot};
use crate::pattern::Level;
use crate::snippet::Snippet;
use crate::syntax;
use jslint_lint::Rewrite;
use jslint_model::Node;
use jslint_model::inside::Inside;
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
        let Some(level) = self.level else { return Rewrite::remove_statement(subject) };
        let rewrite = Rewrite::replace(subject, self.filled(subject, captures)?.finish(level, subject)?)?;
        Some(if subject.has(Flags::FROM_DOC) { rewrite.dropping_tags() } else { rewrite })
    }

    fn is_allowed_at(&self, subject: Node) -> bool {
        self.needs.is_empty()
            || match subject.enclosing_function() {
                Some(function) => function.file().tree.flags(function.id).contains(self.needs),
                None => self.needs == Flags::ASYNC && subject.file().is_module && !subject.file().is_commonjs,
            }
    }

    fn filled<'p>(&self, subject: Node<'p>, captures: &Captures) -> Option<Filling<'p>> {
        let (mut filling, mut at) = (Filling::new(Layout::of(&self.text, subject)), 0);
        for place in &self.holes {
            filling.push_text(self.text.get(at..place.range.start).unwrap_or_default());
            at = place.range.end;
            match captures.get(place.slot)? {
                // An empty list takes one of its commas with it.
                Capture::List([]) => match self.text[at..].trim_start().strip_prefix(',') {
                    Some(rest) => at = self.text.len() - rest.trim_start().len(),
                    None => filling.drop_comma(),
                },
                capture => filling.push_capture(capture, place.role, &self.text[at..])?,
            }
        }
        filling.push_text(&self.text[at..]);
        Some(filling)
    }
}

fn role_at(root: Node, hole: Span) -> Role {
    let mut role = Role::Text;
    root.any_within(&mut |node| {
        let is_fixed_name = node.parent().has(Flags::SHORTHAND)
            || matches!(node.parent().kind(), Kind::Jsx { tag, .. } if tag == node.id);
        match node.kind() {
            Kind::Ident { .. } if node.span() == hole && !is_fixed_name && !node.is_in_type() => role = Role::Operand,
            Kind::TypeRef { .. } if node.span() == hole => role = Role::Type,
            Kind::String { .. } | Kind::Import { .. } | Kind::Export { .. } | Kind::ExportAll { .. }
                if node.span().contains(hole)
                    && (matches!(node.kind(), Kind::String { .. }) || is_in_quotes(node, hole))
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

/// Whether a hole lies in the source of an import or an export.
fn is_in_quotes(statement: Node, hole: Span) -> bool {
    Span::new(statement.span().start, hole.start).text(&statement.file().text).contains(['"', '\''])
}
