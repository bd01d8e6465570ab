//! A custom rule: read once, and then asked about the kinds of node that its pattern can match.

use crate::captures::Captures;
use crate::conditions::{Condition, Judge, sort_by_cost};
use crate::fix::Replacement;
use crate::format::{Examples, Grade, WrittenRule};
use crate::holes::{Hole, HoleNames, Slot};
use crate::imports::NeededImport;
use crate::matcher::{LongLists, Matcher, any};
use crate::pattern::{Level, Pattern};
use crate::references::{References, Unresolved};
use crate::{Fault, page};
use jslint_lint::{ActiveRule, Context, Meta, Safety, excerpt};
use jslint_model::inside::Inside;
use jslint_model::{Answer, Model, Node};
use jslint_tree::{Kind, Name, Tag};
use std::path::Path;
use std::sync::Arc;

/// What the name of every custom rule starts with.
pub const PREFIX: &str = "custom/";

pub struct CustomRule {
    pub meta: Meta,
    pub examples: Examples,
    patterns: Vec<Pattern>,
    inside: Vec<Pattern>,
    not_inside: Vec<Pattern>,
    conditions: Vec<(Slot, Condition)>,
    names: HoleNames,
    references: References,
    message: String,
    help: Option<String>,
    fix: Option<Replacement>,
    fix_imports: Vec<NeededImport>,
}

impl CustomRule {
    /// `config` is the file that it is written in.
    pub fn new(name: &str, written: &WrittenRule, config: &Path) -> Result<CustomRule, Fault> {
        if name.is_empty() || !name.chars().all(|c| c.is_alphanumeric() || "-_/.".contains(c)) {
            return Err(Fault::new(&[], format!("`{name}` cannot name a rule. Use letters, digits and `-`.")));
        }
        for (key, is_missing) in
            [("pattern", written.pattern.as_slice().is_empty()), ("message", written.message.trim().is_empty())]
        {
            if is_missing {
                return Err(Fault::new(&[], format!("`{name}` needs a `{key}`.")));
            }
        }
        let (mut names, lasting) = (HoleNames::default(), |text: &str| Name::new(text).as_str());
        let mut rule = CustomRule {
            meta: Meta::typed(lasting(&format!("{PREFIX}{name}")), lasting(&page::docs(written))),
            examples: written.examples.clone(),
            patterns: Pattern::all(&written.pattern, &["pattern"], &mut names)?,
            inside: Pattern::all(&written.inside, &["inside"], &mut names)?,
            not_inside: Pattern::all(&written.not_inside, &["notInside"], &mut names)?,
            conditions: Vec::new(),
            names,
            references: References::default(),
            message: written.message.split_whitespace().collect::<Vec<_>>().join(" "),
            help: written.help.as_ref().map(|help| help.split_whitespace().collect::<Vec<_>>().join(" ")),
            fix: None,
            fix_imports: written
                .fix_imports
                .iter()
                .map(|(name, module)| NeededImport { name: Name::new(name), module: module.clone() })
                .collect(),
        };
        rule.read_conditions(written)?;
        rule.references.place_beside(config);
        for (key, text) in
            [("message", Some(&written.message)), ("help", written.help.as_ref()), ("fix", written.fix.as_ref())]
        {
            text.map_or(Ok(()), |text| rule.check_holes(key, text))?;
        }
        written.fix.as_ref().map_or(Ok(()), |fix| rule.read_fix(fix, written.fix_grade))?;
        Ok(rule)
    }

    fn read_conditions(&mut self, written: &WrittenRule) -> Result<(), Fault> {
        // One condition's `has` may bring in the hole of another, so the names are looked up last.
        let mut read = Vec::new();
        for (hole, condition) in &written.conditions {
            read.push((hole, Condition::all(condition, &["where", hole], &mut self.names, &mut self.references)?));
        }
        for (hole, conditions) in read {
            let lacking = || {
                Fault::new(&["where", hole], format!("The pattern has no hole `${}`.", hole.trim_start_matches('$')))
            };
            let slot = self.names.find(hole.trim_start_matches('$')).ok_or_else(lacking)?;
            self.conditions.extend(conditions.into_iter().map(|condition| (slot, condition)));
        }
        sort_by_cost(&mut self.conditions);
        Ok(())
    }

    /// Every match has to fill the holes that a message or a fix uses.
    fn check_holes(&self, key: &str, text: &str) -> Result<(), Fault> {
        let is_always_filled = |slot: Slot| {
            [&self.patterns, &self.inside]
                .iter()
                .any(|patterns| !patterns.is_empty() && patterns.iter().all(|pattern| pattern.slots.contains(&slot)))
        };
        for (range, name) in Hole::all_in(text).filter_map(|(range, hole)| Some((range, hole.name?))) {
            let cause = match self.names.find(name) {
                Some(slot) if is_always_filled(slot) => continue,
                Some(_) => "not every match fills",
                None => "the pattern lacks",
            };
            return Err(Fault::new(&[key], format!("The {key} uses the hole `{}`, which {cause}.", &text[range])));
        }
        Ok(())
    }

    fn read_fix(&mut self, text: &str, grade: Grade) -> Result<(), Fault> {
        let refused = |cause: &str| Fault::new(&["fix"], format!("The fix {cause}."));
        let fix = Replacement::parse(text, &self.names).map_err(|cause| refused(&cause))?;
        for pattern in &self.patterns {
            match (pattern.level, fix.level) {
                (Level::Other, _) | (_, Some(Level::Other)) => {
                    return Err(refused("can replace only an expression or a statement"));
                }
                (Level::Expression, None | Some(Level::Statement)) => {
                    return Err(refused(
                        "must be an expression, since the pattern is one. End the pattern with `;` to match a statement",
                    ));
                }
                _ => {}
            }
        }
        self.fix = Some(fix);
        self.meta.fix = Some(match grade {
            Grade::Safe => Safety::Safe,
            Grade::Unsafe => Safety::Unsafe,
            Grade::Suggestion => Safety::Suggestion,
        });
        Ok(())
    }

    pub fn activate(self: &Arc<Self>) -> ActiveRule {
        let (rule, tags) = (Arc::clone(self), tags_of(&self.patterns));
        if self.inside.is_empty() && self.not_inside.is_empty() {
            return ActiveRule::new(self.meta.name, tags.into(), move |node, cx| {
                rule.check(node, Matcher::default(), cx)
            });
        }
        let outer_tags = tags_of(&self.inside);
        ActiveRule::new(self.meta.name, vec![Tag::File].into(), move |_, cx| rule.check_file(&tags, &outer_tags, cx))
    }

    /// For a rule that looks around each match. Its matches share what they find there.
    fn check_file(&self, tags: &[Tag], outer_tags: &[Tag], cx: &Context<'_>) {
        let lists = LongLists::default();
        // A pattern such as `$VALUE` fits every expression, so it is tried only within what `inside` fits.
        let starts_outside = !outer_tags.is_empty() && outer_tags.len() < tags.len();
        let mut is_start = [false; Tag::COUNT];
        let start_tags = if starts_outside { outer_tags } else { tags };
        start_tags.iter().for_each(|&tag| is_start[tag as usize] = true);
        for node in cx.source.nodes().filter(|node| is_start[node.tag() as usize]) {
            match starts_outside {
                true => self.check_within(node, tags, &lists, cx),
                false => self.check(node, Matcher::sharing(&lists), cx),
            }
        }
    }

    fn check_within<'p>(&self, outer: Node<'p>, tags: &[Tag], lists: &LongLists<'p>, cx: &Context<'p>) {
        let fits = |node| {
            Matcher::sharing(lists).one_of(&self.inside, node, &Captures::default(), &|_| Answer::Yes) != Answer::No
        };
        // One that is nested in another has had its turn with that.
        if !fits(outer) || outer.ancestors().any(fits) {
            return;
        }
        outer.any_within(&mut |node| {
            if node != outer && tags.contains(&node.kind().tag()) {
                self.check(node, Matcher::sharing(lists), cx);
            }
            false
        });
    }

    /// The types and declarations that it names and this project does not have.
    pub fn unresolved(&self, model: Model) -> Vec<Unresolved> {
        self.references.unresolved(model)
    }

    fn check<'p>(&self, subject: Node<'p>, matcher: Matcher<'_, 'p>, cx: &Context<'p>) {
        // What is in parentheses gets its own turn, and what is in a JSDoc cast has the cast's type.
        let is_under_doc_cast = subject.with_parens().parent().bare() == subject.bare();
        if matches!(subject.kind(), Kind::Paren { .. })
            || (is_under_doc_cast && self.patterns.iter().all(|pattern| pattern.tags().len() > 1))
        {
            return;
        }
        let judge = Judge { conditions: &self.conditions, references: &self.references, matcher, cx, subject };
        let none = Captures::default();
        judge.matcher.one_of(&self.patterns, subject, &none, &|own| {
            let finish = |captures: &Captures<'_, 'p>| {
                let verdict = match self.not_inside.is_empty() || self.is_excused(&judge, captures) == Answer::No {
                    true => judge.accepts(&none, captures),
                    false => Answer::No,
                };
                if verdict == Answer::Yes && !judge.matcher.is_spent() {
                    let mut captures = *captures;
                    captures.has_more = own.has_more;
                    self.report(subject, &captures, cx);
                }
                verdict
            };
            if self.inside.is_empty() {
                finish(own)
            } else {
                any(subject.ancestors().map(|outer| judge.matcher.one_of(&self.inside, outer, own, &finish)))
            }
        });
    }

    fn is_excused<'p>(&self, judge: &Judge<'_, 'p>, captures: &Captures<'_, 'p>) -> Answer {
        let is_filled = |slot: &Slot| captures.get(*slot).is_some();
        let is_same_for_all = !self.not_inside.iter().flat_map(|pattern| &pattern.slots).any(is_filled)
            && self.conditions.iter().all(|(slot, condition)| is_filled(slot) || condition.is_context_free());
        any(judge.subject.ancestors().map(|outer| {
            let ask = || judge.matches(&self.not_inside, outer, captures);
            if is_same_for_all {
                *judge.cx.once(Self::is_excused, (outer, self.not_inside.as_ptr() as usize), ask)
            } else {
                ask()
            }
        }))
    }

    fn report<'p>(&self, subject: Node<'p>, captures: &Captures<'_, 'p>, cx: &Context<'p>) {
        let mut report = cx.report(subject.span(), self.filled(&self.message, captures));
        if let Some(help) = &self.help {
            report = report.help(self.filled(help, captures));
        }
        if let Some((fix, safety)) = self.fix.as_ref().zip(self.meta.fix) {
            let title = if fix.level.is_none() {
                "Remove the statement".to_owned()
            } else {
                format!("Replace with `{}`", excerpt(&self.filled(fix.text(), captures)))
            };
            report.fix(title, || {
                let with_import =
                    |rewrite, import: &NeededImport| import.added_to(rewrite, self.references.folder(), cx);
                (
                    safety,
                    fix.rewrite(subject, captures)
                        .and_then(|rewrite| self.fix_imports.iter().try_fold(rewrite, with_import)),
                )
            });
        }
    }

    /// A sentence with the start of each hole's code in its place.
    fn filled(&self, sentence: &str, captures: &Captures) -> String {
        let (mut text, mut at) = (String::new(), 0);
        for (range, hole) in Hole::all_in(sentence) {
            if let Some(capture) = hole.name.and_then(|name| captures.get(self.names.find(name)?)) {
                text.extend([&sentence[at..range.start], &excerpt(capture.text())]);
                at = range.end;
            }
        }
        text + &sentence[at..]
    }
}

fn tags_of(patterns: &[Pattern]) -> Vec<Tag> {
    let mut tags: Vec<_> = patterns.iter().flat_map(Pattern::tags).copied().collect();
    tags.sort_by_key(|&tag| tag as usize);
    tags.dedup();
    tags
}
