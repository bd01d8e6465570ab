//! Findings as the protocol has them.

use crate::lsp::documents::Document;
use crate::lsp::editor::Editor;
use crate::lsp::positions::Units;
use jslint_engine::{Lines, Problem};
use lsp_types::{Code, Diagnostic, DiagnosticRelatedInformation, DiagnosticSeverity, Location, Message, Uri};

fn related(editor: &Editor, units: Units, origin: &jslint_lint::Origin) -> Option<DiagnosticRelatedInformation> {
    let (path, text) = (editor.workspace.path(origin.file), editor.workspace.text(origin.file));
    let open = editor.documents.iter().find(|document| document.id == origin.file).map(|document| document.uri.clone());
    let uri = open.or_else(|| Some(Uri(url::Url::from_file_path(path).ok()?.into())))?;
    Some(DiagnosticRelatedInformation {
        location: Location { uri, range: units.range(&Lines::new(text), origin.span) },
        message: origin.text.clone(),
    })
}

pub fn diagnostic(editor: &Editor, units: Units, lines: &Lines, problem: &Problem) -> Diagnostic {
    let finding = &problem.finding;
    Diagnostic {
        range: units.range(lines, finding.span),
        severity: Some(if problem.is_warning() { DiagnosticSeverity::Warning } else { DiagnosticSeverity::Error }),
        code: finding.rule.map(|rule| Code::String(rule.to_owned())),
        code_description: None,
        source: Some("jslint".to_owned()),
        message: Message::String(problem.full_message()),
        tags: None,
        related_information: Some(finding.origin.iter().filter_map(|origin| related(editor, units, origin)).collect()),
        data: None,
    }
}

pub fn diagnostics_of(editor: &mut Editor, units: Units, index: usize) -> Vec<Diagnostic> {
    editor.lint(index);
    let document = &editor.documents[index];
    diagnostics_for(editor, units, document, document.problems.as_deref().unwrap_or_default())
}

pub fn diagnostics_for(editor: &Editor, units: Units, document: &Document, problems: &[Problem]) -> Vec<Diagnostic> {
    let lines = Lines::new(&document.text);
    problems.iter().map(|problem| diagnostic(editor, units, &lines, problem)).collect()
}
