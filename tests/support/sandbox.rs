use serde_json::Value;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub const BINARY: &str = env!("CARGO_BIN_EXE_jslint");
pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// One error under `recommended`, from `no-for-in-array`, on line 1.
pub const FAULTY: &str = "for (const key in [1]) console.log(key);\n";
/// One error under `recommended` with a safe fix, and the result of that fix.
pub const FIXABLE: &str = "// @ts-check\n/** @param {string} stat */\nexport function set(state) {}\n";
pub const FIXED: &str = "// @ts-check\n/** @param {string} state */\nexport function set(state) {}\n";

pub struct Sandbox {
    _folder: tempfile::TempDir,
    pub root: PathBuf,
}

#[derive(Debug)]
pub struct Run {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl Sandbox {
    pub fn new(files: &[(&str, &str)]) -> Sandbox {
        let folder = tempfile::tempdir().unwrap();
        let sandbox = Sandbox { root: jslint_project::real_path(folder.path()), _folder: folder };
        files.iter().for_each(|(name, text)| sandbox.write(name, text));
        sandbox
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        let path = jslint_project::join(&self.root, name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, bytes).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.root.join(name)).unwrap()
    }

    pub fn command(&self, program: &str, args: &[&str]) -> Command {
        let mut command = Command::new(program);
        command.args(args).current_dir(&self.root).env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
        command
    }

    pub fn run(&self, args: &[&str]) -> Run {
        finish(self.command(BINARY, args), "")
    }

    pub fn json(&self, args: &[&str]) -> Value {
        let run = self.run(&[&["--format", "json"], args].concat());
        serde_json::from_str(&run.out).unwrap_or_else(|_| panic!("no report: {run:?}"))
    }

    /// Each finding as `file:line rule`. Without a rule, its message stands there.
    pub fn findings(&self, args: &[&str]) -> Vec<String> {
        let report = self.json(args);
        let of_file = |file: &Value| {
            let name = Path::new(file["filePath"].as_str().unwrap())
                .strip_prefix(&self.root)
                .unwrap()
                .to_string_lossy()
                .replace('\\', "/");
            let describe = |it: &Value| {
                format!("{name}:{} {}", it["line"], it["ruleId"].as_str().or(it["message"].as_str()).unwrap())
            };
            file["messages"].as_array().unwrap().iter().map(describe).collect::<Vec<_>>()
        };
        report.as_array().unwrap().iter().flat_map(of_file).collect()
    }
}

pub fn finish(mut command: Command, input: &str) -> Run {
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    Run { code: output.status.code().unwrap_or(-1), out, err }
}

/// Sorted.
pub fn files_under(folder: &Path) -> Vec<PathBuf> {
    let mut files: Vec<_> = ignore::WalkBuilder::new(folder)
        .standard_filters(false)
        .build()
        .flatten()
        .map(|it| it.into_path())
        .filter(|it| it.is_file())
        .collect();
    files.sort();
    files
}
