//! Writing to the terminal, without panics and without text that a terminal would act on.

use jslint_engine::Fatal;
use std::io::{ErrorKind, Write};

/// A reader that has gone away, as `head` does, is no error.
pub fn print(bytes: impl AsRef<[u8]>) -> Result<(), Fatal> {
    stream(|out| out.write_all(bytes.as_ref()))
}

pub fn stream(write: impl FnOnce(&mut dyn Write) -> std::io::Result<()>) -> Result<(), Fatal> {
    let mut out = std::io::BufWriter::with_capacity(1 << 16, std::io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(format!("Cannot write the output: {error}.")),
        _ => Ok(()),
    }
}

/// The classic Windows console prints escape sequences as text until it is told not to. False if it cannot be.
pub fn turn_colour_on() -> bool {
    anstream::AutoStream::always(std::io::stdout()).current_choice() == anstream::ColorChoice::AlwaysAnsi
}

pub fn note(message: &str) {
    let lines: Vec<_> = message.lines().map(printable).collect();
    let _ = writeln!(std::io::stderr(), "{}", without_commands(&lines.join("\n")));
}

pub fn warn(message: &str) {
    note(&format!("warning: {}", without_line_commands(message)));
}

pub fn error(message: &str) {
    note(&format!("error: {}", without_line_commands(message)));
}

/// GitHub's runner acts on a line that starts with `::`, which a file's name could bring about.
fn without_line_commands(message: &str) -> String {
    let disarmed =
        |line: &str| if line.trim_start().starts_with("::") { line.replacen("::", ": :", 1) } else { line.to_owned() };
    message.lines().map(disarmed).collect::<Vec<_>>().join("\n")
}

/// CI runners act on `##[command]` anywhere in a line of a log.
pub fn without_commands(text: &str) -> String {
    text.replace("##[", "# #[").replace("##vso[", "# #vso[")
}

/// Replaces what a terminal would act on: control characters, and those that reorder text.
pub fn printable(text: &str) -> String {
    text.chars().map(|c| if acts_on_terminal(c) { '\u{fffd}' } else { c }).collect()
}

pub fn acts_on_terminal(letter: char) -> bool {
    (letter.is_control() && letter != '\t')
        || matches!(letter, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{2028}' | '\u{2029}')
}
