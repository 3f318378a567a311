//! Asks Cargo about a project.

use std::path::{Path, PathBuf};
use std::process::Command;

use cargo_metadata::Metadata;

use crate::outcome::Failure;

pub(crate) fn cargo() -> Command {
    Command::new(std::env::var_os("CARGO").unwrap_or_else(|| "cargo".into()))
}

fn output(command: &mut Command) -> Result<String, Failure> {
    let failure = |cause: String| Failure::Run { program: "cargo".to_owned(), cause };
    let output = command.arg("--color=never").output().map_err(|it| failure(it.to_string()))?;
    match output.status.success() {
        true => Ok(String::from_utf8_lossy(&output.stdout).trim_end().to_owned()),
        false => {
            let message = String::from_utf8_lossy(&output.stderr);
            Err(Failure::Usage(message.trim().trim_start_matches("error: ").to_owned()))
        }
    }
}

/// The manifest that Cargo would use in the current folder.
pub(crate) fn find_manifest() -> Result<PathBuf, Failure> {
    output(cargo().args(["locate-project", "--message-format=plain"])).map(PathBuf::from)
}

/// The manifest that `path` stands for. `None` if it is a crate's root file.
pub(crate) fn manifest_at(path: &Path) -> Option<PathBuf> {
    match path.is_dir() {
        true => Some(path.join("Cargo.toml")),
        false => path.ends_with("Cargo.toml").then(|| path.to_owned()),
    }
}

/// The workspace of `manifest`, without its dependencies.
pub(crate) fn metadata(manifest: &Path, flags: &[String]) -> Result<Metadata, Failure> {
    let mut command = cargo();
    command.args(["metadata", "--format-version=1", "--no-deps", "--manifest-path"]).arg(manifest);
    serde_json::from_str(&output(command.args(flags))?).map_err(|error| Failure::Run {
        program: "cargo".to_owned(),
        cause: format!("its output is not what was expected: {error}"),
    })
}
