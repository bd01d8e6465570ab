//! JUnit's XML: a suite for each file, and a failed case for each finding.

use super::{Report, Section};
use crate::output::printable;
use jslint_engine::Problem;
use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};

/// XML also forbids these two code points.
fn text(source: &str) -> String {
    printable(source).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}

fn failed_case(section: &Section, problem: &Problem) -> TestCase {
    let (start, message) = (section.range(problem).0, text(&problem.full_message()));
    let place = format!("{}:{}", start.line, start.column);
    let mut status = TestCaseStatus::non_success(NonSuccessKind::Failure);
    status
        .set_description(format!("{}:{place}: {message}", text(&section.name)))
        .set_type(problem.level())
        .set_message(message);
    TestCase::new(format!("{} at {place}", problem.code()), status)
}

fn suite(section: Section) -> TestSuite {
    let name = text(&section.name);
    let mut cases: Vec<_> = section.problems.iter().map(|problem| failed_case(&section, problem)).collect();
    if cases.is_empty() {
        cases.push(TestCase::new("jslint", TestCaseStatus::success()));
    }
    let mut suite = TestSuite::new(name.as_str());
    for mut case in cases {
        case.set_classname(name.as_str());
        suite.add_test_case(case);
    }
    suite
}

pub fn render(report: &Report) -> String {
    let mut junit = quick_junit::Report::new("jslint");
    junit.add_test_suites(report.sections().map(suite));
    // Writing to memory does not fail.
    junit.to_string().unwrap_or_default()
}
