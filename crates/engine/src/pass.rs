//! One pass of fixes over one file. Only those that give the tree that they meant go in.

use crate::problem::Problem;
use jslint_lint::{Fix, Safety, is_as_meant};
use jslint_project::File;
use jslint_summary::{Checks, Summary};

pub(crate) const REFUSED_FIX: &str = "Its fix was left out, since it would have changed more than it should.";

pub(crate) struct Pass {
    pub text: String,
    pub count: usize,
}

/// A fix, with the position of its problem.
type Candidate<'a> = (usize, &'a Fix);

/// `None` if there is nothing to apply. A fix that fails by itself is then taken from its problem, which says so.
pub(crate) fn pass(file: &File, problems: &mut [Problem], allowed: Safety) -> Option<Pass> {
    let mut waiting: Vec<Candidate> = problems
        .iter()
        .enumerate()
        .filter_map(|(position, problem)| Some((position, problem.finding.fix(allowed)?)))
        .collect();
    waiting.sort_by_key(|(_, fix)| fix.span());
    let mut refused = Vec::new();
    while !waiting.is_empty() {
        let (batch, mut accepted) = (take_apart(&mut waiting), Vec::new());
        sift(file, &batch, &mut accepted);
        if !accepted.is_empty() {
            return Some(Pass { text: apply(&file.text, &accepted), count: accepted.len() });
        }
        refused.extend(batch.iter().map(|&(position, _)| position));
    }
    for position in refused {
        let finding = &mut problems[position].finding;
        finding.fixes.clear();
        finding.help = Some(finding.help.take().map_or(REFUSED_FIX.to_owned(), |help| format!("{help} {REFUSED_FIX}")));
    }
    None
}

/// Takes out the fixes that neither overlap nor touch an earlier one.
fn take_apart<'a>(waiting: &mut Vec<Candidate<'a>>) -> Vec<Candidate<'a>> {
    let mut end = None;
    let is_apart = |(_, fix): &mut Candidate| {
        let is_apart = end.is_none_or(|end| fix.span().start > end);
        if is_apart {
            end = Some(fix.span().end);
        }
        is_apart
    };
    waiting.extract_if(.., is_apart).collect()
}

/// Adds the candidates that pass the check together with those before them. Halving finds a bad one in few parses.
fn sift<'a>(file: &File, candidates: &[Candidate<'a>], accepted: &mut Vec<Candidate<'a>>) {
    let before = accepted.len();
    accepted.extend(candidates);
    let fixed = Summary::new(&file.path, apply(&file.text, accepted), Checks::All);
    if fixed.text != file.text && is_as_meant(file, &fixed, accepted.iter().flat_map(|(_, fix)| &fix.intents)) {
        return;
    }
    accepted.truncate(before);
    if candidates.len() > 1 {
        let (first, second) = candidates.split_at(candidates.len() / 2);
        sift(file, first, accepted);
        sift(file, second, accepted);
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
            safety: Safety::Safe,
            title: String::new(),
            edits: vec![Edit::replace(Span::new(start, end), text)],
            intents: Vec::new(),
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
