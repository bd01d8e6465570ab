//! The pages in tests/types. tests/node/types.test.js holds the same pages against the compiler.

use crate::support::in_process::Project;
use crate::support::markdown::{Page, Section};
use crate::support::sandbox::Sandbox;
use jslint_engine::{Lines, Probe, probe_types};
use jslint_project::File;

/// `//: type` gives the type of the longest expression on its line.
fn wrong_types(file: &File, probes: Vec<Probe>) -> Vec<String> {
    let lines = Lines::new(&file.text);
    let mut faults: Vec<_> = file.errors.iter().map(|error| error.message.clone()).collect();
    for (line, text) in (1..).zip(file.text.lines()) {
        let Some((code, mark)) = text.split_once("//: ") else { continue };
        let expected = mark.split(" // the compiler: ").next().unwrap();
        let on_line =
            probes.iter().filter(|probe| [probe.span.start, probe.span.end].map(|at| lines.line(at)) == [line; 2]);
        let found = on_line.max_by_key(|probe| probe.span.end - probe.span.start).map_or("nothing", |probe| &probe.ty);
        if found != expected {
            faults.push(format!("{} is {found}, not {expected}", code.trim()));
        }
    }
    faults
}

fn faults_in(section: &Section) -> Vec<String> {
    assert!(section.blocks.iter().any(|block| block.text.contains("//: ")), "{} states no type", section.heading);
    let sandbox = Sandbox::new(&[]);
    section.blocks.iter().for_each(|block| sandbox.write(&block.file_name(), &block.text));
    let project = Project::open(&sandbox);
    let ids: Vec<_> = project.targets.iter().map(|target| target.id).collect();
    let found = probe_types(&project.workspace, &ids, wrong_types).into_iter().flat_map(Result::unwrap);
    found.map(|fault| format!("{}: {fault}", section.heading)).collect()
}

pub fn faults(page: &Page) -> Vec<String> {
    page.sections.iter().flat_map(faults_in).collect()
}
