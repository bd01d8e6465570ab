//! Code actions: fixes, suggestions, disable comments and fix-all.

use super::server::Server;
use crate::engine::Engine;
use crate::lines::Lines;
use jslint_lint::{Edit, Safety, source};
use jslint_model::Node;
use jslint_project::File;
use jslint_tree::{Kind, Span};
use serde_json::{Value, json};

pub const FIX_ALL: &str = "source.fixAll.jslint";

impl Server<'_> {
    pub(super) fn code_actions(&mut self, index: usize, params: &Value) -> Vec<Value> {
        // Asking for `source.fixAll` also asks for what is under it.
        let only = params["context"]["only"].as_array();
        let covers = |asked: &str, kind: &str| {
            kind.strip_prefix(asked).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
        };
        let wants =
            |kind| only.is_none_or(|only| only.iter().filter_map(Value::as_str).any(|asked| covers(asked, kind)));
        let mut actions = if wants("quickfix") { self.quick_fixes(index, &params["range"]) } else { Vec::new() };
        let edits = if wants(FIX_ALL) { self.safe_edits(index) } else { Vec::new() };
        if !edits.is_empty() {
            let edit = json!({ "changes": { &self.documents[index].uri: edits } });
            actions.push(json!({ "title": "Apply all safe jslint fixes", "kind": FIX_ALL, "edit": edit }));
        }
        actions
    }

    fn text_edits(&self, lines: &Lines, edits: &[Edit]) -> Vec<Value> {
        edits.iter().map(|edit| json!({ "range": self.units.range(lines, edit.span), "newText": edit.text })).collect()
    }

    fn quick_fixes(&mut self, index: usize, range: &Value) -> Vec<Value> {
        self.lint(index);
        let (document, mut actions) = (&self.documents[index], Vec::new());
        let lines = Lines::new(&document.text);
        let asked = self.units.span(&lines, range).unwrap_or_default();
        for problem in document
            .problems
            .iter()
            .flatten()
            .filter(|it| it.finding.span.start <= asked.end && asked.start <= it.finding.span.end)
        {
            let mut offer = |title: String, edits: &[Edit], is_preferred: bool| {
                let edit = json!({ "changes": { &document.uri: self.text_edits(&lines, edits) } });
                actions.push(json!({
                    "title": title,
                    "kind": "quickfix",
                    "diagnostics": [self.diagnostic(&lines, problem)],
                    "isPreferred": is_preferred,
                    "edit": edit,
                }));
            };
            for fix in &problem.finding.fixes {
                let remark = if fix.safety == Safety::Unsafe { " (if the types are true)" } else { "" };
                offer(format!("{}{remark}", fix.title), &fix.edits, fix.safety == Safety::Safe);
            }
            if let Some(rule) = problem.finding.rule {
                offer(
                    format!("Disable `{rule}` for this line"),
                    &disabling(self.workspace.file(document.id), &lines, problem.finding.span.start, rule),
                    false,
                );
            }
        }
        actions
    }

    /// What `--fix` would do to a buffer, line by line so that the cursor and marks stay.
    pub(super) fn safe_edits(&mut self, index: usize) -> Vec<Value> {
        let is_clean = self.documents[index]
            .problems
            .as_ref()
            .is_some_and(|all| all.iter().all(|it| it.finding.fix(Safety::Safe).is_none()));
        let Some((target, _)) = self.target(index).ok().flatten().filter(|_| !is_clean) else { return Vec::new() };
        let fixed = crate::fixer::fix(&Engine::default(), &mut self.workspace, &[target], Safety::Safe, |_| true);
        self.sync(index);
        let Some(change) = fixed.changes.first() else { return Vec::new() };
        let [old, new] = [&change.before, &change.after].map(|text| text.split_inclusive('\n').collect::<Vec<_>>());
        let starts: Vec<u32> =
            [0].into_iter().chain(old.iter().scan(0, |end, line| Some((*end += line.len() as u32, *end).1))).collect();
        let changed = similar::capture_diff_slices(similar::Algorithm::Myers, &old, &new)
            .into_iter()
            .filter(|op| op.tag() != similar::DiffTag::Equal);
        let edits = changed.map(|op| {
            Edit::replace(
                Span::new(starts[op.old_range().start], starts[op.old_range().end]),
                new[op.new_range()].concat(),
            )
        });
        self.text_edits(&Lines::new(&change.before), &edits.collect::<Vec<_>>())
    }
}

/// A comment above the line. Where that would land inside a comment, a template or JSX, a pair of comments around it.
fn disabling(file: &File, lines: &Lines, offset: u32, rule: &str) -> Vec<Edit> {
    let line = lines.line(offset);
    let (start, newline) = (lines.start_of(line), source::line_end(file, offset));
    let is_text = |node: &Node| {
        matches!(node.kind(), Kind::Template { .. } | Kind::TemplateStrings | Kind::String { .. } | Kind::Jsx { .. })
    };
    let texts =
        file.nodes().map(|id| Node { file, id }).filter(is_text).map(Node::span).chain(file.comments.iter().copied());
    if let Some(around) = texts.filter(|span| span.start < start && start < span.end).min() {
        return vec![
            Edit::insert(around.start, format!("/* jslint-disable {rule} */ ")),
            Edit::insert(around.end, format!(" /* jslint-enable {rule} */")),
        ];
    }
    let above = if line > 1 { lines.text_of(line - 1) } else { "" };
    match above.find("// jslint-disable-next-line ") {
        Some(at) => vec![Edit::insert(
            lines.start_of(line - 1) + (at + "// jslint-disable-next-line ".len()) as u32,
            format!("{rule}, "),
        )],
        None => vec![Edit::insert(
            start,
            format!("{}// jslint-disable-next-line {rule}{newline}", source::indentation(file, offset)),
        )],
    }
}
