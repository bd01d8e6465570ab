//! Code actions: fixes, suggestions, disable comments and fix-all.

use crate::lsp::client::{Client, FIX_ALL};
use crate::lsp::diagnostics::diagnostic;
use crate::lsp::disabling::disabling;
use crate::lsp::documents::Document;
use crate::lsp::editor::Editor;
use crate::lsp::positions::Units;
use jslint_engine::{Lines, Problem};
use jslint_lint::{Edit, Safety};
use jslint_tree::Span;
use lsp_types::{CodeAction, CodeActionKind, Range, TextEdit, WorkspaceEdit};
use serde_json::json;

/// `only` are the kinds that the client asks for, if it says.
pub fn code_actions(
    editor: &mut Editor,
    client: Client,
    index: usize,
    range: Range,
    only: Option<Vec<String>>,
) -> Vec<CodeAction> {
    // Asking for `source.fixAll` also asks for what is under it.
    let covers =
        |asked: &str, kind: &str| kind.strip_prefix(asked).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'));
    let wants = |kind| only.as_ref().is_none_or(|only| only.iter().any(|asked| covers(asked, kind)));
    let mut actions = if wants("quickfix") { quick_fixes(editor, client, index, range) } else { Vec::new() };
    // ESLint takes too long to be asked for its fixes each time that the cursor moves.
    let is_cheap = editor.eslint_place(index).is_none();
    let edits = if wants(FIX_ALL) && (is_cheap || only.is_some()) {
        safe_edits(editor, client.units, index)
    } else {
        Vec::new()
    };
    if !edits.is_empty() {
        let title = "Apply all safe jslint fixes".to_owned();
        actions.push(action(client, &editor.documents[index], title, CodeActionKind::Custom(FIX_ALL.into()), edits));
    }
    actions
}

fn action(
    client: Client,
    document: &Document,
    title: String,
    kind: CodeActionKind,
    edits: Vec<TextEdit>,
) -> CodeAction {
    let edit = if client.checks_versions {
        let change = json!({ "textDocument": { "uri": document.uri, "version": document.version }, "edits": edits });
        serde_json::from_value(json!({ "documentChanges": [change] })).ok()
    } else {
        Some(WorkspaceEdit { changes: Some([(document.uri.clone(), edits)].into()), ..Default::default() })
    };
    CodeAction { title, kind: Some(kind), edit, ..Default::default() }
}

fn quick_fixes(editor: &mut Editor, client: Client, index: usize, range: Range) -> Vec<CodeAction> {
    let units = client.units;
    editor.lint(index);
    let (document, mut actions) = (&editor.documents[index], Vec::new());
    let lines = Lines::new(&document.text);
    let asked = units.span(&lines, range);
    let is_asked =
        |problem: &&Problem| problem.finding.span.start <= asked.end && asked.start <= problem.finding.span.end;
    let mut problems: Vec<_> = document.problems.iter().flatten().filter(is_asked).cloned().collect();
    jslint_engine::check_offers(editor.workspace.file(document.id), &mut problems);
    for problem in &problems {
        let offer = |title: String, edits: &[Edit], safety: Safety| CodeAction {
            diagnostics: Some(vec![diagnostic(editor, units, &lines, problem)]),
            is_preferred: Some(safety == Safety::Safe),
            ..action(client, document, title, CodeActionKind::QuickFix, units.text_edits(&lines, edits))
        };
        for fix in &problem.finding.fixes {
            let remark = if fix.safety == Safety::Unsafe { " (if the types are true)" } else { "" };
            actions.push(offer(format!("{}{remark}", fix.title), &fix.edits, fix.safety));
        }
        if let Some(rule) = problem.finding.rule {
            let edits = disabling(editor.workspace.file(document.id), &lines, problem.finding.span.start, rule);
            actions.push(offer(format!("Disable `{rule}` for this line"), &edits, Safety::Suggestion));
        }
    }
    actions
}

/// What `--fix` would do to a buffer, line by line so that the cursor and marks stay.
pub fn safe_edits(editor: &mut Editor, units: Units, index: usize) -> Vec<TextEdit> {
    let Some(change) = editor.safe_change(index) else { return Vec::new() };
    let [old, new] = [&change.before, &change.after].map(|text| text.split_inclusive('\n').collect::<Vec<_>>());
    let mut starts = vec![0];
    for line in &old {
        starts.push(starts[starts.len() - 1] + line.len() as u32);
    }
    let differences = similar::capture_diff_slices(similar::Algorithm::Myers, &old, &new);
    let edits = differences.into_iter().filter(|op| op.tag() != similar::DiffTag::Equal).map(|op| {
        Edit::replace(Span::new(starts[op.old_range().start], starts[op.old_range().end]), new[op.new_range()].concat())
    });
    units.text_edits(&Lines::new(&change.before), &edits.collect::<Vec<_>>())
}
