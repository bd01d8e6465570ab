//! The conditions of `where`. An answer that rests on `any`, or on a type that is not known, is neither yes nor no.

use crate::candidates::Candidates;
use crate::captures::{Capture, Captures};
use crate::format::WrittenCondition;
use crate::holes::{HoleNames, Slot};
use crate::matcher::{Matcher, all, answer, any, not};
use crate::pattern::Pattern;
use crate::references::{Reference, References, named_declarations};
use crate::{Fault, syntax};
use globset::{GlobBuilder, GlobSet, GlobSetBuilder};
use jslint_lint::Context;
use jslint_lint::js_regex::Regex;
use jslint_model::inside::Inside;
use jslint_model::{Answer, Node, Type, TypeFlags};
use jslint_tree::Kind;
use jslint_tree::Name;

/// In the order in which they are tried, so that types are asked for last.
pub(crate) enum Condition {
    HoldsMatch(bool),
    Text(Regex),
    Matches(Vec<Pattern>),
    Has(Vec<Pattern>),
    ResolvesTo(GlobSet),
    Is(Reference),
    Type(Reference),
    MayBe(Reference),
    Not(Vec<Condition>),
}

impl Condition {
    pub fn all(
        written: &WrittenCondition,
        keys: &[&str],
        names: &mut HoleNames,
        references: &mut References,
    ) -> Result<Vec<Condition>, Fault> {
        let under = |key| [keys, &[key]].concat();
        let mut conditions: Vec<_> = written.holds_match.map(Condition::HoldsMatch).into_iter().collect();
        if let Some(source) = &written.text {
            let regex = Regex::new(source).map_err(|cause| {
                Fault::new(
                    &under("text"),
                    format!("`{source}` is not a regular expression that jslint takes: {cause}."),
                )
            })?;
            conditions.push(Condition::Text(regex));
        }
        let given = |patterns: &Vec<Pattern>| !patterns.is_empty();
        conditions.extend(
            Some(Pattern::all(&written.matches, &under("matches"), names)?).filter(given).map(Condition::Matches),
        );
        conditions.extend(Some(Pattern::all(&written.has, &under("has"), names)?).filter(given).map(Condition::Has));
        if !written.resolves_to.as_slice().is_empty() {
            let globs = globs(written.resolves_to.as_slice());
            let bad = |error| Fault::new(&under("resolvesTo"), format!("Bad pattern: {error}."));
            conditions.push(Condition::ResolvesTo(globs.map_err(bad)?));
        }
        if let Some(name) = &written.is {
            conditions.push(Condition::Is(references.add_declaration(name, &under("is"))?));
        }
        if let Some(ty) = &written.ty {
            conditions.push(Condition::Type(references.add_type(ty, &under("type"))?));
        }
        if let Some(ty) = &written.may_be {
            conditions.push(Condition::MayBe(references.add_type(ty, &under("mayBe"))?));
        }
        if let Some(negated) = &written.not {
            conditions.push(Condition::Not(Condition::all(negated, &under("not"), names, references)?));
        }
        if conditions.is_empty() {
            return Err(Fault::new(
                keys,
                "This condition is empty. Give it `type`, `mayBe`, `is`, `text` or `not`.".to_owned(),
            ));
        }
        Ok(conditions)
    }

    /// Whether it asks about its own hole alone, and so has one answer for every finding.
    pub fn is_context_free(&self) -> bool {
        match self {
            Condition::HoldsMatch(_) => false,
            Condition::Has(patterns) | Condition::Matches(patterns) => {
                patterns.iter().all(|pattern| pattern.slots.is_empty())
            }
            Condition::Not(negated) => negated.iter().all(Condition::is_context_free),
            _ => true,
        }
    }

    fn asks_model(&self) -> bool {
        match self {
            Condition::ResolvesTo(_) | Condition::Is(_) | Condition::Type(_) | Condition::MayBe(_) => true,
            Condition::Not(negated) => negated.iter().any(Condition::asks_model),
            _ => false,
        }
    }
}

/// A folder stands for all that is in it.
fn globs(patterns: &[String]) -> Result<GlobSet, globset::Error> {
    let mut set = GlobSetBuilder::new();
    for pattern in patterns.iter().map(|pattern| pattern.trim_start_matches("./").trim_end_matches('/')) {
        for text in [pattern.to_owned(), format!("{pattern}/**")] {
            set.add(GlobBuilder::new(&text).literal_separator(true).build()?);
        }
    }
    set.build()
}

/// Tries a rule's conditions for one node of the code.
pub(crate) struct Judge<'r, 'p> {
    pub conditions: &'r [(Slot, Condition)],
    pub references: &'r References,
    pub matcher: Matcher<'r, 'p>,
    pub cx: &'r Context<'p>,
    pub subject: Node<'p>,
}

/// Puts the conditions that syntax alone answers first.
pub(crate) fn sort_by_cost(conditions: &mut [(Slot, Condition)]) {
    conditions.sort_by_key(|(_, condition)| condition.asks_model());
}

impl<'p> Judge<'_, 'p> {
    /// Whether the holes that were filled since `before` meet their conditions.
    pub fn accepts(&self, before: &Captures<'_, 'p>, captures: &Captures<'_, 'p>) -> Answer {
        let new = self.conditions.iter().filter(|(slot, _)| before.get(*slot).is_none());
        all(new.filter_map(|(slot, condition)| Some(self.holds(condition, captures.get(*slot)?, captures))))
    }

    /// Whether a node matches one of the patterns, with their conditions.
    pub fn matches(&self, patterns: &[Pattern], node: Node<'p>, before: &Captures<'_, 'p>) -> Answer {
        self.matcher.one_of(patterns, node, before, &|captures| self.accepts(before, captures))
    }

    fn holds(&self, condition: &Condition, capture: Capture<'_, 'p>, captures: &Captures<'_, 'p>) -> Answer {
        let nodes = capture.nodes().iter().copied();
        match condition {
            Condition::Not(negated) => not(all(negated.iter().map(|inner| self.holds(inner, capture, captures)))),
            Condition::HoldsMatch(wanted) => {
                answer(*wanted == nodes.into_iter().any(|node| node.span().contains(self.subject.span())))
            }
            Condition::Text(regex) => answer(regex.is_match(capture.text())),
            Condition::Has(patterns) => self.has(patterns, capture.nodes(), captures),
            Condition::ResolvesTo(files) => self.resolves_to(capture, files),
            Condition::Matches(patterns) => all(nodes.map(|node| self.matches(patterns, node.bare(), captures))),
            Condition::Is(reference) => all(nodes.map(|node| self.names(node, *reference))),
            Condition::Type(reference) => all(nodes.map(|node| self.is_assignable(self.type_of(node), *reference))),
            Condition::MayBe(reference) => all(nodes.map(|node| self.may_be(self.type_of(node), *reference))),
        }
    }

    fn has(&self, patterns: &[Pattern], nodes: &[Node<'p>], captures: &Captures<'_, 'p>) -> Answer {
        let Some(&first) = nodes.first() else { return Answer::No };
        let key = (first, patterns.as_ptr() as usize ^ (nodes.len() << 48));
        let candidates = self.cx.once(Candidates::of, key, || Candidates::of(patterns, nodes));
        any(candidates.for_captures(captures).iter().map(|&id| self.matches(patterns, first.at(id), captures)))
    }

    fn resolves_to(&self, specifier: Capture<'_, 'p>, files: &GlobSet) -> Answer {
        let module = self.cx.module(self.subject, Name::new(specifier.text().trim_matches(['"', '\''])));
        match module.and_then(|module| module.declaration()) {
            Some(root) => answer(files.is_match(jslint_project::relative(self.references.folder(), &root.file().path))),
            None => Answer::NotKnown,
        }
    }

    fn names(&self, name: Node<'p>, reference: Reference) -> Answer {
        match self.references.declarations(reference, **self.cx).zip(named_declarations(name, **self.cx)) {
            Some((wanted, found)) => answer(found.iter().any(|declaration| wanted.contains(declaration))),
            None => Answer::NotKnown,
        }
    }

    /// `None` for what has no type, and for `any` and `never`, which are assignable to everything.
    fn type_of(&self, node: Node<'p>) -> Option<Type<'p>> {
        let ty = match node.kind() {
            // In `a?.b` the member is read only if `a` is there.
            _ if node.parent().object() == Some(node) => self.cx.operand_type(node.parent(), node),
            _ if syntax::is_expression(node) => self.cx.type_of(node),
            Kind::Binding { .. } => self.cx.symbol_of(node.parent()).ty(),
            Kind::Param { .. } | Kind::Variable { .. } => self.cx.declared_type(node),
            Kind::TypeRef { .. } | Kind::Keyword { .. } | Kind::UnionType { .. } | Kind::ArrayType { .. } => {
                self.cx.written_type(node)
            }
            _ => return None,
        };
        Some(ty).filter(|ty| !ty.constraint_or_self().may_be(TypeFlags::ANY | TypeFlags::NOT_KNOWN | TypeFlags::NEVER))
    }

    fn is_assignable(&self, ty: Option<Type<'p>>, reference: Reference) -> Answer {
        let wanted = self.references.ty(reference, **self.cx);
        ty.filter(|_| wanted.is_known()).map_or(Answer::NotKnown, |ty| ty.is_assignable_to(wanted))
    }

    fn may_be(&self, ty: Option<Type<'p>>, reference: Reference) -> Answer {
        ty.map_or(Answer::NotKnown, |ty| {
            any(ty.constraint_or_self().members().map(|member| self.is_assignable(Some(member), reference)))
        })
    }
}
