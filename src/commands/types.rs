//! `jslint types`: the type of each name, member access, call, `new` and `await` that is read.

use crate::output;
use crate::output::printable;
use jslint_engine::config::Configs;
use jslint_engine::{Fatal, Lines, Probe, discover, probe_types, shown};
use jslint_lint::excerpt;
use jslint_project::{File, Workspace};
use serde::Serialize;
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Record<'a> {
    file: &'a str,
    line: u32,
    column: u32,
    end_line: u32,
    end_column: u32,
    r#type: &'a str,
    members: Option<Vec<String>>,
}

pub fn run(paths: &[PathBuf], as_json: bool) -> Result<ExitCode, Fatal> {
    let mut workspace = Workspace::default();
    let found = discover(paths, &Arc::new(Configs::default()), &mut workspace)?;
    found.warnings.iter().for_each(|warning| output::warn(warning));
    let ids: Vec<_> = found.targets.iter().map(|target| target.id).collect();
    let results = probe_types(&workspace, &ids, if as_json { as_records } else { as_text });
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

fn as_records(file: &File, probes: Vec<Probe>) -> String {
    let (lines, path) = (Lines::new(&file.text), shown(&file.path));
    let record = |probe: Probe| {
        let (start, end) = (lines.position(probe.span.start), lines.position(probe.span.end));
        let record = Record {
            file: &path,
            line: start.line,
            column: start.column,
            end_line: end.line,
            end_column: end.column,
            r#type: &probe.ty,
            members: probe.members,
        };
        serde_json::to_string(&record).unwrap_or_default() + "\n"
    };
    probes.into_iter().map(record).collect()
}

fn as_text(file: &File, probes: Vec<Probe>) -> String {
    let (lines, path) = (Lines::new(&file.text), shown(&file.path));
    let row = |probe: Probe| {
        let (start, code) = (lines.position(probe.span.start), excerpt(probe.span.text(&file.text)));
        printable(&format!("{path}:{}:{}  {code}  {}", start.line, start.column, probe.ty)) + "\n"
    };
    probes.into_iter().map(row).collect()
}
