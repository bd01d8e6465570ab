//! `jslint test-rules`.

use crate::output;
use jslint_engine::config::Configs;
use jslint_engine::{CURRENT_FOLDER, Fatal, test_examples};
use std::path::Path;
use std::process::ExitCode;

pub fn run(config: Option<&Path>) -> Result<ExitCode, Fatal> {
    let config = Configs::new(config, &[])?.of_folder(&CURRENT_FOLDER)?;
    let rules = &config.catalog.custom;
    if rules.is_empty() {
        return Err("The config has no `customRules` to test.".to_owned());
    }
    let tested = test_examples(rules)?;
    tested.unseen.lines().for_each(|(_, line)| output::warn(&line));
    let mut text: String =
        tested.failures.iter().map(|failure| output::printable(&failure.to_string()) + "\n").collect();
    text += &format!("Rules: {}. Examples: {}. Wrong: {}.\n", rules.len(), tested.examples, tested.failures.len());
    output::print(text)?;
    Ok(ExitCode::from(u8::from(!tested.failures.is_empty())))
}
