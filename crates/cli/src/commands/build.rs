//! `sinopia run`, and `cargo sinopia build`, `run` and `test`

use std::ffi::OsString;
use std::io::BufReader;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use cargo_metadata::Message;
use etcetera::BaseStrategy;
use sinopia::{Config, TranslateOptions, Translation};

use super::load_with;
use super::translate::{report, specializing_crates};
use crate::args::{CargoFlags, CargoSubcommand, Options};
use crate::outcome::{Failure, Outcome, Status};
use crate::overlay::{Overlay, hand_over};
use crate::package::{self, Lock, Standalone, cargo, digest};
use crate::render::{Format, progress, remark};

/// Checks and translates the project at `path`, and runs Cargo's `subcommand` on the result.
/// `last_args` follow the flags on Cargo's command line.
pub(crate) fn run(
    subcommand: CargoSubcommand,
    path: &Path,
    options: &Options,
    flags: &CargoFlags,
    last_args: &[OsString],
) -> Outcome {
    let (mut config, format) = (options.config(), options.message_format);
    if config.no_build {
        return Err(Failure::Usage(
            "`--no-build` runs none of the project's code, so it cannot be used to build"
                .to_owned(),
        ));
    }
    let selection = selection_flags(&config);
    config.cargo_args = flags.for_analysis(subcommand);
    config.all_targets |= flags.builds_tests(subcommand);
    let host = load_with(path, &config)?;
    let snapshot = host.snapshot();
    let translation = snapshot.translate(&TranslateOptions::default())?;
    progress::clear();
    if let Some(status) = report(&snapshot, &translation, format)? {
        return Ok(status);
    }
    // The process is about to be replaced, which frees the database faster than its destructor would.
    std::mem::forget((snapshot, host));
    if let Some(crates) = specializing_crates(&translation).filter(|_| !flags.has("quiet")) {
        remark(format_args!(
            "note: specialization is unstable in rustc, so `RUSTC_BOOTSTRAP` is set for {crates} alone"
        ));
    }
    let Some(manifest) = package::manifest_at(path) else {
        return run_standalone(&config, &translation, (flags, format), last_args);
    };
    let target = match flags.target_dir() {
        Some(folder) => folder,
        None => package::metadata(&manifest, &flags.for_metadata())?.target_directory.into(),
    };
    let mut cargo = cargo();
    cargo
        .arg(subcommand.name())
        .arg("--manifest-path")
        .arg(&manifest)
        .args(selection)
        .args(flags.for_build());
    match format {
        Format::Human => {}
        Format::Short => _ = cargo.arg("--message-format=short"),
        Format::Json => _ = cargo.arg("--message-format=json"),
    }
    // Plain Cargo must not take what is built here for its own, nor the other way round.
    let folder = target.join("sinopia");
    Overlay { folder: &folder, translation: &translation, cfg: &config.cfg, shown_from: None }
        .install(&mut cargo)?;
    hand_over(cargo.args(last_args))
}

/// Cargo's flags for the packages, features and targets that `config` selects.
fn selection_flags(config: &Config) -> Vec<String> {
    let switches = [
        ("--workspace", config.workspace),
        ("--all-features", config.all_features),
        ("--no-default-features", config.no_default_features),
        ("--all-targets", config.all_targets),
    ];
    let switches =
        switches.into_iter().filter(|(_, is_set)| *is_set).map(|(flag, _)| flag.to_owned());
    let packages = config.packages.iter().map(|it| format!("--package={it}"));
    switches
        .chain(packages)
        .chain(config.features.iter().map(|it| format!("--features={it}")))
        .collect()
}

/// Builds a root file in the user's cache folder, and runs it.
fn run_standalone(
    config: &Config,
    translation: &Translation,
    (flags, format): (&CargoFlags, Format),
    last_args: &[OsString],
) -> Outcome {
    let standalone = Standalone::new(config, translation)?;
    let main = standalone.main();
    if !main.has_main {
        return Err(Failure::Usage(format!(
            "`{}` has no `main` function to run",
            main.root.display()
        )));
    }
    let folder = flags.target_dir().map_or_else(cache_folder, |it| Ok(it.join("sinopia")))?;
    let folder = folder.join(format!(
        "{}-{}",
        main.name,
        &digest(main.root.as_os_str().as_encoded_bytes())[..16]
    ));
    let (package, target) = (folder.join("package"), folder.join("target"));
    let _lock = Lock::exclusive(&folder)?;
    package::overwrite(&package, &standalone.manifests())?;

    let mut cargo = cargo();
    cargo
        .args(["build", "--manifest-path"])
        .arg(package.join("Cargo.toml"))
        .args(flags.for_build());
    cargo.args((!flags.has("quiet") && !flags.has("verbose")).then_some("--quiet"));
    cargo.arg(match format {
        Format::Human | Format::Json => "--message-format=json-render-diagnostics",
        Format::Short => "--message-format=json-render-diagnostics,json-diagnostic-short",
    });
    let shown_from = std::env::current_dir().ok();
    Overlay { folder: &target, translation, cfg: &config.cfg, shown_from }.install(&mut cargo)?;
    match build_executable(&mut cargo)? {
        Some(program) => hand_over(Command::new(program).args(last_args.iter().skip(1))),
        None => Ok(Status::Negative),
    }
}

fn cache_folder() -> Result<PathBuf, Failure> {
    let folders = etcetera::choose_base_strategy().map_err(|error| {
        Failure::Usage(format!(
            "there is no cache folder to build in, so pass `--target-dir`: {error}"
        ))
    })?;
    Ok(folders.cache_dir().join("sinopia").join("run"))
}

/// Runs `cargo`, and returns the program that it has built. `None` if the build fails.
fn build_executable(cargo: &mut Command) -> Result<Option<PathBuf>, Failure> {
    let failure = |cause: std::io::Error| Failure::Run {
        program: "cargo".to_owned(),
        cause: cause.to_string(),
    };
    let mut child = cargo.stdin(Stdio::null()).stdout(Stdio::piped()).spawn().map_err(failure)?;
    let messages =
        child.stdout.take().into_iter().flat_map(|it| Message::parse_stream(BufReader::new(it)));
    let programs = messages.flatten().filter_map(|message| match message {
        Message::CompilerArtifact(artifact) => artifact.executable,
        _ => None,
    });
    let program = programs.last();
    let status = child.wait().map_err(failure)?;
    Ok(program.filter(|_| status.success()).map(PathBuf::from))
}
