//! `emit`, `run` and `cargo sinopia`. These tests run rustc on what comes out.

mod cargo;
mod cases;
mod emit;
mod output_folder;
mod refusals;
mod run;

use std::path::Path;
use std::process::{Command, Output};

use crate::support::Folder;

/// A trait with a group, a default on a function, and a `main` that prints `7 8`.
const PROGRAM: &str = r#"#![feature(assoc_default_groups, default_type_parameter_fallback)]
trait Count {
    default {
        type Unit = u8;
        fn start() -> Self::Unit { 7u8 }
    }
}
impl Count for () {}
fn width<T = u64>(_: T) -> usize { size_of::<T>() }
fn main() {
    println!("{} {}", <()>::start(), width(1));
}
"#;

/// A finished command.
struct Finished {
    status: Option<i32>,
    stdout: String,
    stderr: String,
}

impl Finished {
    fn of(command: &mut Command) -> Finished {
        let Output { status, stdout, stderr } = command.output().unwrap();
        let [stdout, stderr] = [stdout, stderr].map(|it| String::from_utf8(it).unwrap());
        Finished { status: status.code(), stdout, stderr }
    }

    /// Standard output, of a command that must have succeeded.
    #[track_caller]
    fn success(&self) -> &str {
        assert_eq!(self.status, Some(0), "{}{}", self.stdout, self.stderr);
        &self.stdout
    }

    /// Asserts the exit status, and that standard error contains `text`.
    #[track_caller]
    fn fails(&self, status: i32, text: &str) {
        assert!(
            self.status == Some(status) && self.stderr.contains(text),
            "{:?}\n{}",
            self.status,
            self.stderr
        );
    }
}

/// `program` with the words of `line`, in the subfolder `inside`, as on a stable toolchain.
fn command(folder: &Folder, program: &str, inside: &str, line: &str) -> Command {
    let mut command = Command::new(program);
    command.current_dir(folder.path().join(inside)).args(shlex::split(line).unwrap());
    command.env("XDG_CACHE_HOME", folder.path().join(".cache")).env("CARGO_NET_OFFLINE", "true");
    command.env("NO_COLOR", "1").env("CARGO_TERM_COLOR", "never").env("RUST_BACKTRACE", "0");
    command.env_remove("CARGO_TARGET_DIR").env_remove("RUSTC_BOOTSTRAP");
    command
}

/// `line` with `--std builtin` after its first word, unless it chooses a library.
fn with_builtin_std(line: &str) -> String {
    let (first, rest) = line.split_once(' ').unwrap_or((line, ""));
    if line.contains("--std") { line.to_owned() } else { format!("{first} --std builtin {rest}") }
}

fn sinopia_command(folder: &Folder, line: &str) -> Command {
    command(folder, env!("CARGO_BIN_EXE_sinopia"), "", &with_builtin_std(line))
}

fn sinopia(folder: &Folder, line: &str) -> Finished {
    Finished::of(&mut sinopia_command(folder, line))
}

/// Cargo itself, which finds `cargo-sinopia` as it does once that is installed.
fn cargo(folder: &Folder, inside: &str, line: &str) -> Finished {
    let installed = Path::new(env!("CARGO_BIN_EXE_cargo-sinopia")).parent().unwrap().to_owned();
    let inherited = std::env::var_os("PATH").unwrap_or_default();
    let path =
        std::env::join_paths(std::iter::once(installed).chain(std::env::split_paths(&inherited)));
    Finished::of(command(folder, env!("CARGO"), inside, line).env("PATH", path.unwrap()))
}

fn cargo_sinopia(folder: &Folder, inside: &str, line: &str) -> Finished {
    cargo(folder, inside, &format!("sinopia {}", with_builtin_std(line)))
}

fn read(folder: &Folder, path: &str) -> String {
    std::fs::read_to_string(folder.path().join(path)).unwrap()
}

/// The manifest of a package of edition 2021, followed by `rest`.
fn manifest(name: &str, rest: &str) -> String {
    format!("[package]\nname = \"{name}\"\nversion = \"0.1.0\"\nedition = \"2021\"\n{rest}")
}
