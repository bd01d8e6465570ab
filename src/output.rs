//! Writing to the terminal, without panics and without text that a terminal would act on.

use jslint_engine::Fatal;
use std::io::{ErrorKind, Write};

/// A reader that has gone away, as `head` does, is no error.
pub fn print(bytes: impl AsRef<[u8]>) -> Result<(), Fatal> {
    let mut out = std::io::stdout().lock();
    match out.write_all(bytes.as_ref()).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(format!("Cannot write the output: {error}.")),
        _ => Ok(()),
    }
}

pub fn note(message: &str) {
    let lines: Vec<_> = message.lines().map(printable).collect();
    let _ = writeln!(std::io::stderr(), "{}", lines.join("\n"));
}

pub fn warn(message: &str) {
    note(&format!("warning: {message}"));
}

pub fn error(message: &str) {
    note(&format!("error: {message}"));
}

/// Replaces what a terminal would act on: control characters, and those that reorder text.
pub fn printable(text: &str) -> String {
    let acts = |c: char| {
        (c.is_control() && c != '\t')
            || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{2028}' | '\u{2029}')
    };
    text.chars().map(|c| if acts(c) { '\u{fffd}' } else { c }).collect()
}
