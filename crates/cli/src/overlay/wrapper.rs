//! What runs when Cargo calls this program in place of rustc or rustdoc.

use std::ffi::{OsStr, OsString};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use super::process::{cannot_run, forward, hand_over};
use super::protocol::{BUILD_VAR, Build, STAMP, Unit, in_overlay, unit_var};
use crate::outcome::{Failure, Outcome};
use crate::package::Lock;

/// Whether `args` are a compiler's. The programs that Cargo runs inherit its environment, and may
/// call Sinopia for themselves, so the variable alone does not tell.
pub(crate) fn is_compiler_call(args: &[OsString]) -> bool {
    let is_compiler =
        |first: &Path| first.components().count() > 1 || first.to_string_lossy().contains("rustc");
    env::var_os(BUILD_VAR).is_some()
        && args.first().is_some_and(|it| {
            is_compiler(it.as_ref()) || args.iter().any(|it| it == "--crate-name")
        })
}

pub(crate) fn run_compiler(args: &[OsString]) -> Outcome {
    let build: Build =
        from_env(BUILD_VAR)?.ok_or_else(|| Failure::Usage(format!("`{BUILD_VAR}` is not set")))?;
    // A wrapper is given the path of rustc first. Rustdoc has no wrapper, and is replaced instead.
    let is_rustdoc = args[0].as_encoded_bytes().starts_with(b"-");
    let (mut command, args) = match (is_rustdoc, &build.wrapper) {
        (true, _) => (Command::new(build.rustdoc.as_deref().unwrap_or(Path::new("rustdoc"))), args),
        (false, Some(wrapper)) => (Command::new(wrapper), args),
        (false, None) => (Command::new(&args[0]), &args[1..]),
    };
    let is_source =
        |arg: &OsString| !arg.as_encoded_bytes().starts_with(b"-") && Path::new(arg).is_file();
    let first = args.iter().position(|it| it == "--crate-name").unwrap_or(args.len());
    let Some(at) = (first..args.len()).find(|it| is_source(&args[*it])) else {
        return hand_over(command.args(args));
    };
    let (given, var) = (Path::new(&args[at]), unit_var(Path::new(&args[at])));
    let mut args = args.to_vec();
    let mut lock = None;
    if let Some(unit) = from_env::<Unit>(&var)? {
        lock = Some(lock_overlay(&build)?);
        let root = redirect(&mut command, &build, &unit, given, is_rustdoc, &mut args);
        args[at] = root.into();
    }
    let status = command.args(&args).status().map_err(|it| cannot_run(&command, it))?;
    drop(lock);
    if status.success() && !is_rustdoc {
        depend_on(&var, &args)?;
    }
    Ok(forward(status))
}

fn from_env<T: serde::de::DeserializeOwned>(name: &str) -> Result<Option<T>, Failure> {
    let value = env::var(name).ok().map(|it| serde_json::from_str(&it));
    value
        .transpose()
        .map_err(|error| Failure::Usage(format!("`{name}` was not set by this Sinopia: {error}")))
}

/// Another run may have translated the project with other features since this build began.
fn lock_overlay(build: &Build) -> Result<Lock, Failure> {
    let lock = Lock::shared(&build.folder)?;
    match fs::read_to_string(build.overlay().join(STAMP)).is_ok_and(|it| it == build.stamp) {
        true => Ok(lock),
        false => Err(Failure::Usage(
            "another run of Sinopia has translated the project since this one did; try again"
                .to_owned(),
        )),
    }
}

fn value_of<'a>(args: &'a [OsString], flag: &str) -> Option<&'a OsStr> {
    args.iter().position(|it| it == flag).and_then(|it| args.get(it + 1)).map(OsString::as_os_str)
}

/// Sets `command` and `args` up for a translated crate, whose root Cargo has `given`. Returns the
/// root to pass instead.
fn redirect(
    command: &mut Command,
    build: &Build,
    unit: &Unit,
    given: &Path,
    is_rustdoc: bool,
    args: &mut Vec<OsString>,
) -> PathBuf {
    let overlaid = |path: &Path| build.overlay().join(in_overlay(path));
    if unit.uses_specialization && env::var_os("RUSTC_BOOTSTRAP").is_none_or(|it| it != "1") {
        command.env("RUSTC_BOOTSTRAP", value_of(args, "--crate-name").unwrap_or_default());
    }
    args.extend(unit.cfg.iter().map(|it| format!("--cfg={it}").into()));
    // Cargo gives the path of a workspace's member from the root of the workspace.
    let workspace = given
        .is_relative()
        .then(|| unit.root.ancestors().nth(given.components().count()))
        .flatten();
    let workspace = workspace.filter(|it| it.join(given) == unit.root);
    match workspace.filter(|_| is_rustdoc) {
        // Rustdoc cannot remap paths on a stable toolchain. It runs the examples in a folder that
        // Cargo names, so its own can be the overlay's.
        Some(workspace) => {
            command.current_dir(overlaid(workspace));
            return given.to_owned();
        }
        None if is_rustdoc => {}
        None => {
            // The last prefix that matches is the one that applies.
            let top = unit.root.ancestors().last().map(|it| (it, it));
            let base = unit.shown_from.as_deref().or(workspace).map(|it| (it, Path::new("")));
            for (from, to) in top.into_iter().chain(base) {
                let parts = [
                    "--remap-path-prefix=".as_ref(),
                    overlaid(from).as_os_str(),
                    "=".as_ref(),
                    to.as_os_str(),
                ]
                .map(OsStr::to_owned);
                args.push(parts.into_iter().collect());
            }
        }
    }
    overlaid(&unit.root)
}

/// Adds the variable `name` to the list of inputs that rustc has written for Cargo. Cargo then
/// rebuilds the crate when it starts or stops being translated, even if none of its files changed.
fn depend_on(name: &str, args: &[OsString]) -> Result<(), Failure> {
    let suffix =
        args.iter().find_map(|it| it.to_str()?.strip_prefix("extra-filename=")).unwrap_or_default();
    let Some((folder, krate)) = value_of(args, "--out-dir").zip(value_of(args, "--crate-name"))
    else {
        return Ok(());
    };
    let path = Path::new(folder).join(format!("{}{suffix}.d", krate.to_string_lossy()));
    // A build script that probes the compiler asks for no such list.
    if !path.is_file() {
        return Ok(());
    }
    let value = env::var(name)
        .map_or_else(|_| String::new(), |it| format!("={}", it.replace('\\', "\\\\")));
    let file = fs::File::options().append(true).open(&path);
    file.and_then(|mut it| writeln!(it, "# env-dep:{name}{value}"))
        .map_err(|cause| Failure::Write { path, cause })
}
