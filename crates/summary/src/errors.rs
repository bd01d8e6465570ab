//! Syntax errors, and the early errors that keep an engine from loading a file.

use crate::{Language, Summary};
use jslint_tree::{Kind, NodeId, Span};
use oxc_diagnostics::OxcDiagnostic;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseError {
    pub span: Span,
    pub message: String,
}

impl ParseError {
    pub(crate) fn from_oxc(error: &OxcDiagnostic) -> ParseError {
        let label = error.labels.iter().find(|label| label.primary()).or(error.labels.last());
        let span = label.map(|label| Span::new(label.offset(), label.offset() + label.len()));
        ParseError { span: span.unwrap_or_default(), message: error.message.to_string() }
    }
}

/// How the messages start of the errors that are still there once types are erased. The others may be about
/// declarations that TypeScript merges, or that leave no code.
const SURVIVE_ERASURE: [&str; 6] = [
    "Illegal break",
    "Illegal continue",
    "Use of undefined label",
    "Jump target cannot cross",
    "Label `",
    "Private field '",
];

/// Those of `oxc_semantic`'s errors that hold in this file.
pub(crate) fn early_errors<'a>(
    found: impl Iterator<Item = &'a OxcDiagnostic>,
    text: &str,
    summary: &Summary,
) -> Vec<ParseError> {
    let errors = found.map(ParseError::from_oxc);
    let survives = |error: &ParseError| SURVIVE_ERASURE.iter().any(|start| error.message.starts_with(start));
    // Whether a file with no import is a module is for its package or the config to say.
    errors
        .filter(|error| !error.message.contains("top level of a script"))
        .filter(|error| {
            // One script of a component may export what another declares.
            (summary.language == Language::JavaScript && summary.component.is_none())
                || (survives(error) && !is_expected(error, text))
        })
        .collect()
}

/// The checks above take an arrow function for a part of the loop around it.
pub(crate) fn jumps_out_of_arrows(summary: &Summary) -> Vec<ParseError> {
    let tree = &summary.tree;
    let leaves_function = |&jump: &NodeId| {
        let (Kind::Break { label } | Kind::Continue { label }) = tree.kind(jump) else { return false };
        let around =
            std::iter::successors(Some(jump), |&inner| Some(tree.parent(inner)).filter(|outer| outer.is_some()));
        let crosses = around.map(|outer| tree.kind(outer)).find_map(|outer| match outer {
            Kind::Function { .. } => Some(true),
            Kind::Labeled { label: own, .. } => (own == label).then_some(false),
            _ if label.is_some() => None,
            Kind::Switch { .. } => matches!(tree.kind(jump), Kind::Break { .. }).then_some(false),
            Kind::For { .. } | Kind::ForIn { .. } | Kind::ForOf { .. } | Kind::While { .. } | Kind::DoWhile { .. } => {
                Some(false)
            }
            _ => None,
        });
        crosses == Some(true)
    };
    let error = |jump| ParseError { span: tree.span(jump), message: "A jump cannot leave its function.".to_owned() };
    let jumps = tree.kinds().filter(|(_, kind)| matches!(kind, Kind::Break { .. } | Kind::Continue { .. }));
    jumps
        .map(|(id, _)| id)
        .filter(leaves_function)
        .map(error)
        .filter(|error| !is_expected(error, &summary.text))
        .collect()
}

/// Whether the line before tells the compiler to keep quiet, as a test of what is an error does.
fn is_expected(error: &ParseError, text: &str) -> bool {
    let line_before = Span::new(0, error.span.start).text(text).rsplit('\n').nth(1).unwrap_or_default();
    line_before.contains("@ts-expect-error") || line_before.contains("@ts-ignore")
}
