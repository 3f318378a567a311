//! A published crate, copied to where faults can be planted in it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, ensure};
use cargo_metadata::diagnostic::{DiagnosticLevel, DiagnosticSpan};
use cargo_metadata::{Message, MetadataCommand};
use serde::{Deserialize, Serialize};
use walkdir::WalkDir;

use super::Pin;
use super::measure::Subject;

/// Lints are no part of the comparison. All packages share what they have in common.
const CARGO_CONFIG: &str = "\
[build]
rustflags = ['--cap-lints=allow']
target-dir = '../target'
";

/// An empty package in `folder`, which depends on the copy in `folder/source`.
pub(super) struct Package {
    pin: Pin,
    folder: PathBuf,
}

/// An error of rustc's.
#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Rejection {
    pub(super) code: Option<String>,
    pub(super) message: String,
    /// The files and the first and last lines that it points at, and at the macro calls on the way.
    pub(super) lines: Vec<(PathBuf, usize, usize)>,
}

impl Package {
    pub(super) fn fetch(pin: &Pin, root: &Path) -> anyhow::Result<Package> {
        let name = [&[pin.name.clone(), pin.version.clone()][..], &pin.features].concat().join("-");
        let package = Package { pin: pin.clone(), folder: root.join(name) };
        fs::create_dir_all(package.folder.join(".cargo"))?;
        fs::write(package.folder.join(".cargo/config.toml"), CARGO_CONFIG)?;
        fs::write(package.folder.join("lib.rs"), "")?;
        package.depend_on(&format!("version = '={}'", pin.version))?;
        let metadata = MetadataCommand::new()
            .current_dir(&package.folder)
            .other_options(["--filter-platform=host-tuple".to_owned()])
            .exec()?;
        let is_it = |it: &&cargo_metadata::Package| {
            *it.name == pin.name && it.version.to_string().starts_with(&pin.version)
        };
        let published = metadata.packages.iter().find(is_it).context("Cargo did not fetch it")?;
        let published = published.manifest_path.parent().context("a manifest is in a folder")?;
        package.copy(published.as_std_path())?;
        package.depend_on("path = 'source'")?;
        let errors = package.rustc_errors()?;
        ensure!(errors.is_empty(), "rustc rejects it as it is: {}", errors[0].message);
        Ok(package)
    }

    fn depend_on(&self, source: &str) -> std::io::Result<()> {
        let Pin { name, features, .. } = &self.pin;
        let manifest = format!(
            "[workspace]\nexclude = ['source']\n\
             [package]\nname = 'corpus'\nedition = '2024'\n\
             [lib]\npath = 'lib.rs'\n\
             [dependencies]\n{name} = {{ {source}, features = {features:?} }}\n"
        );
        fs::write(self.folder.join("Cargo.toml"), manifest)
    }

    /// Leaves alone the files that are the same, so that Cargo need not compile them again.
    fn copy(&self, published: &Path) -> anyhow::Result<()> {
        for entry in WalkDir::new(published) {
            let entry = entry?;
            let copy = self.source().join(entry.path().strip_prefix(published)?);
            if entry.file_type().is_dir() {
                fs::create_dir_all(copy)?;
            } else if fs::read(&copy).ok() != Some(fs::read(entry.path())?) {
                fs::write(copy, fs::read(entry.path())?)?;
            }
        }
        Ok(())
    }

    pub(super) fn folder(&self) -> &Path {
        &self.folder
    }

    pub(super) fn source(&self) -> PathBuf {
        self.folder.join("source")
    }

    /// The version tells it from another of its name among its own dependencies.
    fn specification(&self) -> String {
        format!("{}@{}", self.pin.name, self.pin.version)
    }

    pub(super) fn subject(&self) -> Subject {
        Subject { packages: vec![self.specification()], ..Subject::at(self.folder.clone()) }
    }

    /// What `cargo check` says of the copy as it is now.
    pub(super) fn rustc_errors(&self) -> anyhow::Result<Vec<Rejection>> {
        let mut command = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
        command.current_dir(&self.folder);
        command.args(["check", "--quiet", "--message-format=json", "-p", &self.specification()]);
        if self.pin.nightly {
            command.env("RUSTC_BOOTSTRAP", self.pin.name.replace('-', "_"));
        }
        let output = command.output().context("cannot run `cargo`")?;
        let errors = Message::parse_stream(&output.stdout[..]).filter_map(|it| match it {
            Ok(Message::CompilerMessage(it)) if it.message.level == DiagnosticLevel::Error => {
                let lines = it.message.spans.iter().flat_map(|it| self.lines(it)).collect();
                let code = it.message.code.map(|it| it.code);
                Some(Rejection { code, message: it.message.message, lines })
            }
            _ => None,
        });
        let errors: Vec<_> = errors.collect();
        let is_explained = output.status.success() || !errors.is_empty();
        ensure!(is_explained, "{}", String::from_utf8_lossy(&output.stderr));
        Ok(errors)
    }

    fn lines(&self, span: &DiagnosticSpan) -> Vec<(PathBuf, usize, usize)> {
        let calls = std::iter::successors(Some(span), |it| Some(&it.expansion.as_ref()?.span));
        // A module with a `#[path]` may have `..` in its name.
        let file = |it: &DiagnosticSpan| self.folder.join(&it.file_name).canonicalize().ok();
        calls.filter_map(|it| Some((file(it)?, it.line_start, it.line_end))).collect()
    }
}
