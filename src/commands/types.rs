//! `jslint types`: the type of each name, member access, call, `new` and `await` that is read.

use crate::config::Configs;
use crate::discover::{discover, shown};
use crate::lines::Lines;
use crate::session::Session;
use crate::{Fatal, output};
use jslint_model::{Checker, Node};
use jslint_project::{File, Workspace};
use jslint_tree::{Flags, Kind};
use serde::Serialize;
use std::fmt::Write;
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Probe<'a> {
    file: &'a str,
    line: u32,
    column: u32,
    end_line: u32,
    end_column: u32,
    r#type: &'a str,
    members: Option<Vec<String>>,
}

fn is_read(node: Node) -> bool {
    let is_candidate = matches!(
        node.kind(),
        Kind::Ident { .. }
            | Kind::This { .. }
            | Kind::Member { .. }
            | Kind::Index { .. }
            | Kind::Call { .. }
            | Kind::New { .. }
            | Kind::Await { .. }
            | Kind::ImportCall { .. }
    );
    let user = || node.ancestors().find(|it| !matches!(it.kind(), Kind::Member { .. })).map(Node::kind);
    is_candidate
        && !node.has(Flags::TARGET | Flags::FROM_DOC)
        && !matches!(user(), Some(Kind::TypeRef { .. } | Kind::ExportSpecifier { .. }))
}

pub fn run(paths: &[PathBuf], as_json: bool) -> Result<ExitCode, Fatal> {
    let mut workspace = Workspace::default();
    let ids: Vec<_> =
        discover(paths, &Arc::new(Configs::default()), &mut workspace)?.iter().map(|target| target.id).collect();
    let results =
        Session::load(&workspace, &ids).run(|checker, file, _| describe(checker, file, &shown(&file.path), as_json));
    let mut code = ExitCode::SUCCESS;
    for (id, result) in ids.into_iter().zip(results) {
        let file = workspace.file(id);
        if let Some(failure) = result.as_ref().err().or(file.errors.first().map(|error| &error.message)) {
            output::error(&format!("{}: {failure}", shown(&file.path)));
            code = ExitCode::FAILURE;
        }
        output::print(result.unwrap_or_default())?;
    }
    Ok(code)
}

/// One line for each expression, in source order.
fn describe<'p>(checker: &Checker<'p>, file: &'p File, shown_path: &str, as_json: bool) -> String {
    let (lines, mut out) = (Lines::new(&file.text), String::new());
    let mut nodes: Vec<_> = file.nodes().map(|id| Node { file, id }).filter(|&node| is_read(node)).collect();
    nodes.sort_by_key(|node| node.span());
    for node in nodes {
        let (ty, start, end) =
            (checker.type_of(node), lines.position(node.span().start), lines.position(node.span().end));
        let (members, shown) = (checker.value_kinds(ty), checker.display(ty));
        if as_json {
            let probe = Probe {
                file: shown_path,
                line: start.line,
                column: start.column,
                end_line: end.line,
                end_column: end.column,
                r#type: &shown,
                members,
            };
            out += &serde_json::to_string(&probe).unwrap_or_default();
        } else {
            let text = jslint_lint::excerpt(node.text());
            let _ = write!(
                out,
                "{}",
                crate::report::printable(&format!("{shown_path}:{}:{}  {text}  {shown}", start.line, start.column))
            );
        }
        out.push('\n');
    }
    out
}
