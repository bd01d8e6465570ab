//! Runs the examples of custom rules, each as a file beside its config.

use crate::config::{Config, Custom, Mistake};
use crate::discover::Target;
use crate::linter::Linter;
use crate::problem::Problem;
use crate::unseen::Unseen;
use jslint_custom::Fault;
use jslint_lint::Safety;
use jslint_project::{Encoding, Workspace};
use jslint_summary::{Checks, Summary};
use jslint_tree::Kind;

#[derive(Default)]
pub struct Tested {
    pub examples: usize,
    /// The examples that are wrong.
    pub failures: Vec<Mistake>,
    pub unseen: Unseen,
}

/// The error is a mistake in a rule itself. Must run in a [`crate::thread_pool`].
pub fn test_examples(rules: &[Custom]) -> Result<Tested, Mistake> {
    let (mut workspace, mut tested) = (Workspace::default(), Tested::default());
    for custom in rules {
        // With no example, the rule's types still have to resolve.
        lint(custom, "", &mut workspace, &mut tested.unseen)?;
        let examples = &custom.rule.examples;
        for (key, texts) in [("reported", &examples.reported), ("accepted", &examples.accepted)] {
            for text in texts.as_slice() {
                tested.examples += 1;
                let problems = lint(custom, text, &mut workspace, &mut tested.unseen)?;
                let Some(cause) = failure(&problems, key == "reported") else { continue };
                let first_line = text.trim().lines().next().unwrap_or_default();
                let message =
                    format!("`{}`: the example `{}` {cause}", custom.rule.meta.name, jslint_lint::excerpt(text));
                tested.failures.push(
                    custom.mistake(&Fault { keys: ["examples", key, first_line].map(str::to_owned).into(), message }),
                );
            }
        }
    }
    Ok(tested)
}

fn failure(problems: &[Problem], is_to_report: bool) -> Option<String> {
    let has_refused_fix =
        |problem: &Problem| problem.finding.help.as_ref().is_some_and(|help| help.ends_with(crate::pass::REFUSED_FIX));
    match problems.first() {
        Some(problem) if problem.is_fatal() => Some(format!("does not parse: {}", problem.finding.message)),
        Some(problem) if !is_to_report => {
            Some(format!("should be accepted, and is reported: {}", problem.finding.message))
        }
        None if is_to_report => Some("should be reported, and is accepted.".to_owned()),
        _ => problems.iter().any(has_refused_fix).then(|| "is reported, but the fix would break it.".to_owned()),
    }
}

fn lint(custom: &Custom, text: &str, workspace: &mut Workspace, unseen: &mut Unseen) -> Result<Vec<Problem>, Mistake> {
    // JavaScript, with its JSDoc, unless only TypeScript parses it.
    let paths =
        ["js", "ts", "tsx"].map(|extension| custom.source.path.with_added_extension(format!("example.{extension}")));
    let [as_js, as_ts, as_tsx] = paths.each_ref().map(|path| Summary::new(path, text.to_owned(), Checks::All));
    // `f<T>(x)` is also JavaScript, where it means two comparisons.
    let fits =
        [as_js.errors.is_empty() && !has_type_arguments(&as_ts), as_ts.errors.is_empty(), as_tsx.errors.is_empty()];
    let path = &paths[fits.iter().position(|&fits| fits).unwrap_or_default()];
    let id = workspace.add_linted(path);
    workspace.set_text(id, Some((text.to_owned(), Encoding::default())));
    let target = Target { id, settings: Config::of_custom(custom).settings_for(path) };
    let mut linted = Linter::default().lint(workspace, &[target]);
    linted.mistake.map_or(Ok(()), Err)?;
    unseen.merge(linted.unseen);
    let mut problems = linted.outcomes.pop().map(|outcome| outcome.problems).unwrap_or_default();
    crate::pass::pass(workspace.file(id), &mut problems, Safety::Suggestion);
    Ok(problems)
}

fn has_type_arguments(parsed: &Summary) -> bool {
    parsed.nodes().any(|id| match parsed.tree.kind(id) {
        Kind::Call { type_args, .. } | Kind::New { type_args, .. } => type_args.is_some(),
        _ => false,
    })
}
