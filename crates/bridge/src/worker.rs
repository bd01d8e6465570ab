//! One Node process. It takes a question on a line, and gives its answer on a line that starts with a mark.

use crate::protocol::{Answer, Assumptions, Compiler, Entry, Job, Listing, Options, Question};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use std::io::{BufRead, BufReader, PipeReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdin, Command, Stdio};

macro_rules! scripts {
    ($($name:literal),*) => { [$(($name, include_str!(concat!("../script/", $name)))),*] };
}

const SCRIPTS: [(&str, &str); 8] = scripts!(
    "main.cjs",
    "project.cjs",
    "listing.cjs",
    "identity.cjs",
    "parser.cjs",
    "lint.cjs",
    "offsets.cjs",
    "entries.cjs"
);

/// A config or a plugin may print anything, so an answer is known by this. The script has it too.
const MARK: &[u8] = b"\0jslint-answer\0";

/// Of what else the process prints, this many lines are kept, each up to a length.
const MAX_PRINTED_LINES: usize = 40;
const MAX_LINE_CHARS: usize = 400;

pub struct Worker {
    process: Child,
    input: ChildStdin,
    /// Its standard output and its standard error, in one pipe, so that neither can fill up unread.
    output: BufReader<PipeReader>,
    printed: Vec<String>,
    has_ended: bool,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum Reply<T> {
    Answer(T),
    Failure(String),
}

impl Worker {
    /// Each error here is a sentence for the user.
    pub fn start(options: &Options) -> Result<Worker, String> {
        let unwritten = |error| format!("Cannot write the script that talks to ESLint: {error}.");
        let folder = tempfile::Builder::new().prefix("jslint-").tempdir().map_err(unwritten)?;
        SCRIPTS
            .iter()
            .try_for_each(|(name, text)| std::fs::write(folder.path().join(name), text))
            .map_err(unwritten)?;
        let mut worker = Worker::spawn(&folder.path().join(SCRIPTS[0].0), &options.cwd)
            .map_err(|error| format!("An ESLint config needs Node, and `node` did not start: {error}."))?;
        // Once it answers, it has read its script.
        worker.ask::<()>(&Question::Start { options, peers: crate::peers::PEERS })?;
        Ok(worker)
    }

    fn spawn(script: &Path, cwd: &Path) -> std::io::Result<Worker> {
        let (output, sink) = std::io::pipe()?;
        let mut command = Command::new("node");
        command.arg(script).current_dir(cwd).stdin(Stdio::piped()).stdout(sink.try_clone()?).stderr(sink);
        let mut process = command.spawn()?;
        let input = process.stdin.take().ok_or(std::io::ErrorKind::BrokenPipe)?;
        Ok(Worker { process, input, output: BufReader::new(output), printed: Vec::new(), has_ended: false })
    }

    pub fn list(&mut self, patterns: &[PathBuf]) -> Result<Listing, String> {
        self.ask(&Question::List { patterns })
    }

    /// Like `list`, for one text that need not be on disk.
    pub fn place(&mut self, path: &Path, text: &str) -> Result<Listing, String> {
        self.ask(&Question::Place { path, text })
    }

    pub fn assume(&mut self, path: &Path, compiler: Option<&Compiler>) -> Result<Assumptions, String> {
        self.ask(&Question::Assume { path, compiler })
    }

    /// `None` if a rule needs a TypeScript program, and the job does not allow one.
    pub fn lint(&mut self, job: &Job) -> Result<Option<Answer>, String> {
        self.ask(&Question::Lint { job })
    }

    pub fn entries(&mut self, file: &Path) -> Result<Vec<Entry>, String> {
        self.ask(&Question::Entries { file })
    }

    pub fn sources(&mut self) -> Result<Vec<PathBuf>, String> {
        self.ask(&Question::Sources)
    }

    pub fn has_ended(&self) -> bool {
        self.has_ended
    }

    /// What the config and the plugins have printed since the last call.
    pub fn take_printed(&mut self) -> Vec<String> {
        std::mem::take(&mut self.printed)
    }

    fn ask<T: DeserializeOwned>(&mut self, question: &Question) -> Result<T, String> {
        let mut line = serde_json::to_vec(question).map_err(|error| format!("Cannot ask ESLint: {error}."))?;
        line.push(b'\n');
        // If this fails the process has ended, and its output says why.
        let _ = self.input.write_all(&line);
        loop {
            line.clear();
            if self.output.read_until(b'\n', &mut line).unwrap_or(0) == 0 {
                return Err(self.last_words());
            }
            match line.strip_prefix(MARK).filter(|_| line.ends_with(b"\n")).map(serde_json::from_slice) {
                Some(Ok(Reply::Answer(answer))) => return Ok(answer),
                Some(Ok(Reply::Failure(cause))) => return Err(cause),
                Some(Err(error)) => return Err(format!("Cannot read ESLint's answer: {error}.")),
                None => self.note_printed(&String::from_utf8_lossy(&line)),
            }
        }
    }

    fn note_printed(&mut self, line: &str) {
        let line: String = line.trim_end().chars().take(MAX_LINE_CHARS).collect();
        if !line.is_empty() && !self.printed.contains(&line) {
            self.printed.drain(..self.printed.len().saturating_sub(MAX_PRINTED_LINES - 1));
            self.printed.push(line);
        }
    }

    fn last_words(&mut self) -> String {
        self.has_ended = true;
        let _ = self.process.kill();
        let status = self.process.wait().map_or_else(|error| error.to_string(), |status| status.to_string());
        let printed: String = self.take_printed().iter().map(|line| format!("\n  {line}")).collect();
        format!("ESLint's process ended before its work was done ({status}).{printed}")
    }
}

impl Drop for Worker {
    /// A plugin may have left timers or threads that would keep it alive.
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}
