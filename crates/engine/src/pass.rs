//! One pass of fixes over one file. Only those that give the tree that they meant go in.

use crate::problem::{Outcome, Problem};
use jslint_lint::{Fix, Safety, is_as_meant};
use jslint_project::{File, Workspace};
use jslint_summary::Needs;
use jslint_summary::{Checks, Summary};
use rayon::prelude::*;
use rustc_hash::FxHashSet;

pub(crate) const REFUSED_FIX: &str = "Its fix was left out, since it would have changed more than it should.";

/// Each check parses the whole file, so their number has a limit: this many, or as many as make up these bytes.
const MIN_CHECKS: usize = 48;
const CHECKED_BYTES: usize = 8 << 20;

pub(crate) struct Pass {
    pub text: String,
    pub count: usize,
    pub encoding: jslint_project::Encoding,
    /// The text as it was parsed for the check, which spares the next pass that work.
    pub parsed: Option<Summary>,
}

/// The position of a problem, and of one of its fixes.
type Place = (usize, usize);
type Candidate<'a> = (Place, &'a Fix);

/// `None` if there is nothing to apply. A fix that fails by itself is then taken from its problem, which says so.
pub(crate) fn pass(file: &File, problems: &mut [Problem], allowed: Safety) -> Option<Pass> {
    let toggles_mark = problems.iter().filter_map(|problem| problem.finding.fix(allowed)).any(|fix| fix.toggles_mark);
    if let (true, jslint_project::Encoding::Utf8 { bom }) = (toggles_mark, file.encoding) {
        return Some(Pass {
            text: file.text.clone(),
            count: 1,
            encoding: jslint_project::Encoding::Utf8 { bom: !bom },
            parsed: None,
        });
    }
    let own = |(position, problem): (usize, &Problem)| problem.finding.fix(allowed).map(|_| (position, 0));
    let places: Vec<_> = problems.iter().enumerate().filter_map(own).collect();
    let (foreign, mut waiting): (Vec<_>, _) =
        candidates(problems, &places).into_iter().partition(|(_, fix)| fix.is_foreign);
    let (mut sieve, mut accepted) = (Sieve::new(file), Vec::new());
    while !waiting.is_empty() && accepted.is_empty() {
        sieve.sift(&take_apart(&mut waiting), &mut accepted, Company::Together);
    }
    let accepted = with_foreign(file, accepted, foreign);
    if !accepted.is_empty() {
        let text = apply(&file.text, &accepted);
        // A config may make a module of what looks like a script, and the check knows no config.
        let parsed = sieve.last_passed.filter(|it| it.text == text && (it.is_module || !file.is_module));
        return Some(Pass { text, count: accepted.len(), encoding: file.encoding, parsed });
    }
    for (position, _) in places {
        let finding = &mut problems[position].finding;
        finding.fixes.clear();
        finding.help = Some(finding.help.take().map_or(REFUSED_FIX.to_owned(), |help| format!("{help} {REFUSED_FIX}")));
    }
    None
}

/// Adds those of ESLint's fixes that touch no other. All that is asked of them is that code which parsed still does.
fn with_foreign<'a>(file: &File, own: Vec<Candidate<'a>>, mut foreign: Vec<Candidate<'a>>) -> Vec<Candidate<'a>> {
    let is_apart = |fix: &Fix| {
        let next = own.get(own.partition_point(|(_, other)| other.reach.end < fix.reach.start));
        next.is_none_or(|(_, next)| next.reach.start > fix.reach.end)
    };
    foreign.retain(|(_, fix)| is_apart(fix) && fix.text(&file.text) != fix.span().text(&file.text));
    if foreign.is_empty() {
        return own;
    }
    let mut all = [&own[..], &take_apart(&mut foreign)].concat();
    all.sort_by_key(|(_, fix)| fix.reach);
    let breaks =
        || !Summary::with(&file.path, apply(&file.text, &all), Checks::Syntax, Needs::empty()).errors.is_empty();
    if jslint_project::is_source(&file.path) && file.errors.is_empty() && breaks() { own } else { all }
}

/// Drops the fixes that a run would leave out, before they are handed to an editor or another tool.
pub fn check_offered_fixes(workspace: &Workspace, outcomes: &mut [Outcome]) {
    outcomes.par_iter_mut().filter(|outcome| outcome.has_fixes()).for_each(|outcome| {
        workspace.with_file(outcome.id, Needs::empty(), |file| check_offers(file, &mut outcome.problems))
    });
}

/// Like [`check_offered_fixes`], for some problems of one file.
pub fn check_offers(file: &File, problems: &mut [Problem]) {
    let all = |(position, problem): (usize, &Problem)| (0..problem.finding.fixes.len()).map(move |fix| (position, fix));
    let is_own = |&(position, fix): &Place| !problems[position].finding.fixes[fix].is_foreign;
    let places: Vec<_> = problems.iter().enumerate().flat_map(all).filter(is_own).collect();
    let (mut sieve, mut accepted) = (Sieve::new(file), Vec::new());
    let (safe, others) = candidates(problems, &places).into_iter().partition(|(_, fix)| fix.safety == Safety::Safe);
    for (mut waiting, company) in [(safe, Company::Alone), (others, Company::Chosen)] {
        while !Vec::is_empty(&waiting) && sieve.checks_left > 0 {
            sieve.sift(&take_apart(&mut waiting), &mut accepted, company);
        }
    }
    let accepted: FxHashSet<Place> = accepted.into_iter().map(|(place, _)| place).collect();
    for &(position, fix) in places.iter().rev().filter(|place| !accepted.contains(place)) {
        problems[position].finding.fixes.remove(fix);
    }
}

fn candidates<'a>(problems: &'a [Problem], places: &[Place]) -> Vec<Candidate<'a>> {
    let mut all: Vec<_> = places.iter().map(|&place| (place, &problems[place.0].finding.fixes[place.1])).collect();
    all.sort_by_key(|(_, fix)| fix.reach);
    all
}

/// Takes out the fixes that neither overlap nor touch an earlier one.
fn take_apart<'a>(waiting: &mut Vec<Candidate<'a>>) -> Vec<Candidate<'a>> {
    let mut end = None;
    let is_apart = |(_, fix): &mut Candidate| {
        let is_apart = end.is_none_or(|end| fix.reach.start > end);
        if is_apart {
            end = Some(fix.reach.end);
        }
        is_apart
    };
    waiting.extract_if(.., is_apart).collect()
}

/// How the accepted fixes will be applied.
#[derive(Clone, Copy, PartialEq)]
enum Company {
    Together,
    /// Each by itself, maybe by a tool that nobody watches.
    Alone,
    /// Each by itself, when a person picks it.
    Chosen,
}

struct Sieve<'f> {
    file: &'f File,
    checks_left: usize,
    /// The file with all the fixes that were accepted together, if it is one that is kept for its types.
    last_passed: Option<Summary>,
}

impl<'f> Sieve<'f> {
    fn new(file: &'f File) -> Sieve<'f> {
        Sieve { file, checks_left: MIN_CHECKS.max(CHECKED_BYTES / (file.text.len() + 1)), last_passed: None }
    }

    /// Adds the candidates that pass the check. Halving finds a bad one in few parses.
    fn sift<'a>(&mut self, candidates: &[Candidate<'a>], accepted: &mut Vec<Candidate<'a>>, company: Company) {
        let Some(left) = self.checks_left.checked_sub(1) else { return };
        self.checks_left = left;
        let before = accepted.len();
        accepted.extend(candidates);
        let tried = match company {
            Company::Together => &accepted[..],
            Company::Alone | Company::Chosen => candidates,
        };
        let fixes = tried.iter().map(|&(_, fix)| fix);
        let has_effect = || tried.iter().any(|(_, fix)| fix.text(&self.file.text) != fix.span().text(&self.file.text));
        let passes = match company {
            Company::Chosen => jslint_lint::is_as_meant_nearby(self.file, fixes),
            Company::Alone if has_effect() && jslint_lint::is_clearly_as_meant(self.file, fixes.clone()) => true,
            Company::Alone | Company::Together => {
                let is_kept = company == Company::Together && self.file.needs.contains(Needs::TYPES);
                let needs = if is_kept { self.file.needs } else { Needs::empty() };
                let fixed = Summary::with(&self.file.path, apply(&self.file.text, tried), Checks::All, needs);
                let passes = fixed.text != self.file.text && is_as_meant(self.file, &fixed, fixes);
                if passes && is_kept {
                    self.last_passed = Some(fixed);
                }
                passes
            }
        };
        if passes {
            return;
        }
        accepted.truncate(before);
        if candidates.len() > 1 {
            let (first, second) = candidates.split_at(candidates.len() / 2);
            self.sift(first, accepted, company);
            self.sift(second, accepted, company);
        }
    }
}

fn apply(text: &str, fixes: &[Candidate]) -> String {
    let (mut fixed, mut end) = (String::with_capacity(text.len()), 0);
    for (_, fix) in fixes {
        fixed += &text[end..fix.span().start as usize];
        fixed += &fix.text(text);
        end = fix.span().end as usize;
    }
    fixed + &text[end..]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::Severity;
    use jslint_lint::{Edit, Finding};
    use jslint_tree::Span;

    /// A fix that claims to leave the tree as it is.
    fn problem(start: u32, end: u32, text: &str) -> Problem {
        let fix = Fix {
            is_foreign: false,
            toggles_mark: false,
            safety: Safety::Safe,
            title: String::new(),
            edits: vec![Edit::replace(Span::new(start, end), text)],
            intents: Vec::new(),
            is_alternative: false,
            reach: Span::new(start, end),
            orphans: 0,
        };
        Problem::new(Finding { fixes: vec![fix], ..Finding::default() }, Severity::Error)
    }

    fn fixed(text: &str, problems: &mut [Problem]) -> Option<String> {
        pass(&File::detached(text.to_owned()), problems, Safety::Safe).map(|pass| pass.text)
    }

    #[test]
    fn an_overlapping_fix_waits_for_the_next_pass() {
        let mut problems = [problem(0, 5, "(a)"), problem(1, 4, "a"), problem(8, 11, "b")];
        assert_eq!(fixed("((a)) + (b);", &mut problems).unwrap(), "(a) + b;");
    }

    #[test]
    fn a_fix_that_parses_but_gives_another_tree_is_dropped_alone() {
        let mut problems = [problem(0, 3, "a"), problem(6, 13, "b + c"), problem(16, 19, "d")];
        assert_eq!(fixed("(a) * (b + c) * (d);", &mut problems).unwrap(), "a * (b + c) * d;");
    }

    #[test]
    fn the_comparison_sees_keywords_sources_and_which_field_a_child_is_in() {
        for (text, old, new) in [
            ("let a = 1;", "let", "const"),
            ("import 'a';", "'a'", "'b'"),
            ("import a from 'a' with { type: 'json' };", " with { type: 'json' }", ""),
            ("class A { static b = 1; }", "static ", ""),
            ("function* a() {}", "*", ""),
            ("for (a; ; );", "a; ;", "; a;"),
            ("a`b${c}d`;", "d`", "e`"),
            ("<a b='1' />;", "b=", "c="),
        ] {
            let start = text.find(old).unwrap() as u32;
            assert_eq!(fixed(text, &mut [problem(start, start + old.len() as u32, new)]), None, "{text}");
        }
    }

    #[test]
    fn an_offered_fix_is_checked_like_an_applied_one() {
        let mut problems = [problem(0, 3, "a"), problem(6, 13, "b + c"), problem(6, 13, "((b + c))")];
        check_offers(&File::detached("(a) * (b + c);".to_owned()), &mut problems);
        assert_eq!(problems.map(|problem| problem.finding.fixes.len()), [1, 0, 1]);
    }

    #[test]
    fn an_offered_fix_is_kept_whatever_stands_around_it() {
        let filler = "first(); /** A comment.\n that is long enough to be cut, with all that it says about nothing much, \
                      and more of the same, and then some more. */ second(); third();";
        for text in [
            format!("{filler} function f() {{ 'use strict'; {filler} ((a)); {filler} }} {filler}"),
            format!("tag`${{() => {{ {filler} }}}} ${{() => {{ {filler} ((a)); {filler} }}}}`;"),
            format!("class A {{ #b() {{ {filler} }} c() {{ {filler} }} d() {{ this.#b(((a))); }} e() {{}} }}"),
            format!("x = {{ b() {{ {filler} }}, c: 1, d: ((a)), ...e, f: 2, }};"),
            format!("switch (b) {{ case 1: {filler} case 2: {filler} case 3: ((a)); default: {filler} }}"),
        ] {
            let start = text.find("((a))").unwrap() as u32;
            let mut problems = [problem(start, start + 5, "(a)"), problem(start, start + 5, "(z)")];
            problems.iter_mut().for_each(|problem| problem.finding.fixes[0].safety = Safety::Suggestion);
            check_offers(&File::detached(text.clone()), &mut problems);
            assert_eq!(problems.map(|problem| problem.finding.fixes.len()), [1, 0], "{text}");
        }
    }

    #[test]
    fn a_refused_fix_does_not_block_one_that_it_overlaps() {
        assert_eq!(fixed("((a));", &mut [problem(0, 5, "("), problem(1, 4, "a")]).unwrap(), "(a);");
    }

    #[test]
    fn the_problem_of_a_refused_fix_says_so() {
        let mut problems = [problem(0, 6, "a?.b")];
        assert_eq!(fixed("(a?.b).c;", &mut problems), None);
        assert!(problems[0].finding.fixes.is_empty());
        assert_eq!(problems[0].finding.help.as_deref(), Some(REFUSED_FIX));
    }
}
