//! Each Markdown page and each case is a test of its own: `cargo test --test pages rules/curly`.

mod cases;
mod rules;
mod snapshots;
#[path = "../support/mod.rs"]
mod support;
mod types;

use libtest_mimic::{Arguments, Trial};
use support::in_process::on_engine_threads;
use support::markdown::pages;

/// `faults` says what is wrong, a line for each.
fn trial(name: String, faults: impl FnOnce() -> Vec<String> + Send + 'static) -> Trial {
    Trial::test(name, || match on_engine_threads(faults) {
        faults if faults.is_empty() => Ok(()),
        faults => Err(faults.join("\n").into()),
    })
}

fn main() {
    let of_rules = pages("tests/rules")
        .into_iter()
        .map(|page| trial(format!("rules/{}", page.stem), move || rules::faults(&page)));
    let of_types = pages("tests/types")
        .into_iter()
        .map(|page| trial(format!("types/{}", page.stem), move || types::faults(&page)));
    let of_cases =
        cases::all().into_iter().map(|(name, case)| trial(format!("cases/{name}"), move || cases::faults(&case)));
    libtest_mimic::run(&Arguments::from_args(), of_rules.chain(of_types).chain(of_cases).collect()).exit();
}
