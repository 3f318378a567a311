//! A temporary folder in which to run the binary.

use std::fmt;
use std::fs;
use std::process::{Command, Output};

use serde_json::Value;
use tempfile::TempDir;

pub(crate) struct Folder(TempDir);

impl Folder {
    /// A folder with these paths and texts in it.
    pub(crate) fn new(files: &[(&str, &str)]) -> Folder {
        let folder = Folder(tempfile::tempdir().unwrap());
        files.iter().for_each(|(path, text)| folder.write(path, text));
        folder
    }

    pub(crate) fn path(&self) -> &std::path::Path {
        self.0.path()
    }

    pub(crate) fn write(&self, path: &str, contents: impl AsRef<[u8]>) {
        let path = self.0.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    /// The binary with `args`, on the built-in standard library unless they choose one.
    pub(crate) fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_sinopia"));
        command.current_dir(&self.0).env("NO_COLOR", "1").env("CARGO_NET_OFFLINE", "true");
        command.env_remove("CARGO_TARGET_DIR").args(args);
        if !args.contains(&"--std") {
            command.args(["--std", "builtin"]);
        }
        command
    }

    pub(crate) fn run(&self, args: &[&str]) -> Run {
        let Output { status, stdout, stderr } = self.command(args).output().unwrap();
        let quote = |it: &&str| if it.contains(' ') { format!("'{it}'") } else { it.to_string() };
        Run {
            line: args.iter().map(quote).collect::<Vec<_>>().join(" "),
            status: status.code().expect("no signal ends it"),
            stdout: String::from_utf8(stdout).unwrap(),
            stderr: String::from_utf8(stderr).unwrap(),
        }
    }

    /// The runs of several commands, for one snapshot.
    pub(crate) fn transcript(&self, commands: &[&[&str]]) -> String {
        commands.iter().map(|it| self.run(it).to_string()).collect::<Vec<_>>().join("\n")
    }
}

/// A finished command. Its `Display` has the command line, both streams and the exit status.
pub(crate) struct Run {
    line: String,
    pub(crate) status: i32,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Run {
    /// Standard output, which must be one JSON object a line.
    pub(crate) fn json(&self) -> Vec<Value> {
        let parse = |line| serde_json::from_str(line).ok().filter(Value::is_object);
        self.stdout.lines().map(|it| parse(it).unwrap_or_else(|| panic!("{self}"))).collect()
    }

    /// The same, indented for a snapshot.
    pub(crate) fn pretty_json(&self) -> String {
        self.json().iter().map(|it| format!("{it:#}\n")).collect()
    }
}

impl fmt::Display for Run {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "$ sinopia {}\n{}", self.line, self.stdout)?;
        if !self.stderr.is_empty() {
            write!(f, "[stderr]\n{}", self.stderr)?;
        }
        writeln!(f, "[exit {}]", self.status)
    }
}
