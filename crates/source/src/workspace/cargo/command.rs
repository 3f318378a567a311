//! Runs `cargo`.

use std::env;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use cargo_metadata::{Metadata, Package};
use serde::de::DeserializeOwned;

use crate::workspace::{CargoOptions, CfgOption, LoadError};

/// The variable that lets a stable Cargo accept `--unit-graph` and `--compile-time-deps`.
/// rust-analyzer uses it too. `RUSTC_BOOTSTRAP` would also work, but build scripts see it and turn
/// on nightly features.
const ALLOW_UNSTABLE_FLAGS: (&str, &str) =
    ("__CARGO_TEST_CHANNEL_OVERRIDE_DO_NOT_USE_THIS", "nightly");

pub(super) struct Cargo<'a> {
    /// The manifest's path as the user wrote it, for error messages.
    manifest_as_given: &'a Path,
    manifest: PathBuf,
    pub(super) options: &'a CargoOptions,
    target: Option<&'static str>,
}

impl<'a> Cargo<'a> {
    pub(super) fn new(
        manifest_as_given: &'a Path,
        manifest: PathBuf,
        options: &'a CargoOptions,
    ) -> Self {
        Cargo { manifest_as_given, manifest, options, target: None }
    }

    /// The folder to run Cargo in, so that the project's own toolchain and configuration apply.
    pub(super) fn folder(&self) -> &Path {
        self.manifest.parent().unwrap_or(&self.manifest)
    }

    /// Passes `--target` to later commands, which makes Cargo build for the host and for the target
    /// in separate folders.
    pub(super) fn separate_host_from_target(&mut self) {
        self.target = Some(env!("SINOPIA_TARGET"));
    }

    fn command(&self, name: &str) -> Command {
        let mut command = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
        command.current_dir(self.folder()).stdin(Stdio::null());
        command.env(ALLOW_UNSTABLE_FLAGS.0, ALLOW_UNSTABLE_FLAGS.1);
        if self.options.no_build {
            // Cargo runs the compiler to learn its version, and a project's configuration can name
            // any program as the compiler or its wrapper. Override that, so that none of the
            // project's code runs.
            command.env("RUSTC", env::var_os("RUSTC").unwrap_or_else(|| "rustc".into()));
            command.env("RUSTC_WRAPPER", "").env("RUSTC_WORKSPACE_WRAPPER", "");
        }
        command.args([name, "--quiet", "--color=never", "--manifest-path"]).arg(&self.manifest);
        command
    }

    /// `cargo check` for the packages, targets and features that were asked for.
    pub(super) fn check(&self) -> Command {
        let (mut command, options) = (self.command("check"), self.options);
        let flags = [
            ("--workspace", options.workspace),
            ("--all-features", options.all_features),
            ("--no-default-features", options.no_default_features),
            ("--all-targets", options.all_targets),
        ];
        command.arg("-Zunstable-options");
        command.args(flags.into_iter().filter_map(|(flag, is_set)| is_set.then_some(flag)));
        command.args(options.packages.iter().map(|it| format!("--package={it}")));
        command.args(options.features.iter().map(|it| format!("--features={it}")));
        command.args(&options.args);
        command.args(self.target.map(|it| format!("--target={it}")));
        command
    }

    fn output(&self, command: &mut Command) -> Result<String, LoadError> {
        let output = command.output().map_err(LoadError::NoCargo)?;
        match output.status.success() {
            true => Ok(String::from_utf8_lossy(&output.stdout).into_owned()),
            false => Err(self.error(String::from_utf8_lossy(&output.stderr).trim())),
        }
    }

    pub(super) fn json<T: DeserializeOwned>(&self, command: &mut Command) -> Result<T, LoadError> {
        serde_json::from_str(&self.output(command)?)
            .map_err(|error| self.error(format!("its output is not what was expected: {error}")))
    }

    fn error(&self, message: impl Into<String>) -> LoadError {
        LoadError::Cargo { manifest: self.manifest_as_given.to_owned(), message: message.into() }
    }

    /// The packages of the workspace.
    pub(super) fn members(&self) -> Result<Vec<Package>, LoadError> {
        let mut command = self.command("metadata");
        let metadata: Metadata = self.json(command.args(["--format-version=1", "--no-deps"]))?;
        Ok(metadata.packages)
    }

    /// The `cfg` options of the configured target and of `RUSTFLAGS`. `debug_assertions` and
    /// `panic` are left out, because each unit's profile sets them.
    pub(super) fn target_cfg(&self) -> Option<Vec<CfgOption>> {
        let mut command = self.command("rustc");
        let may_set_cfg =
            |arg: &&String| ["--target=", "--config="].iter().any(|it| arg.starts_with(it));
        command.args(self.options.args.iter().filter(may_set_cfg));
        let list = self.output(command.args(["-Zunstable-options", "--print=cfg"])).ok()?;
        let options = list.lines().map(CfgOption::parse);
        Some(options.filter(|it| !["debug_assertions", "panic"].contains(&&*it.key)).collect())
    }
}
