//! `sinopia emit`

use std::path::{Path, PathBuf};

use cargo_metadata::Metadata;
use serde::Serialize;
use sinopia::{Config, Host, Snapshot, TranslateOptions, Translation};

use super::load_with;
use super::translate::{report, specializing_crates};
use crate::args::Project;
use crate::outcome::{Failure, Outcome, Status};
use crate::package::{self, Change, Standalone};
use crate::render::text::count;
use crate::render::{Format, Output, progress, remark};

/// One file of the output.
#[derive(Serialize)]
struct WrittenFile {
    file: String,
    status: Change,
}

pub(crate) fn run(project: &Project, out: &Path) -> Outcome {
    let (mut config, format) = (project.options.config(), project.options.message_format);
    let manifest = package::manifest_at(&project.path);
    // The copy has all members and targets, so they must all be translated.
    config.workspace |= config.packages.is_empty();
    config.all_targets = true;
    let host = load_with(&project.path, &config)?;
    let cargo = manifest.map(|it| package::metadata(&it, &[])).transpose()?;
    let snapshot = host.snapshot();

    let mut options = TranslateOptions::default();
    options.guard_disabled_code = true;
    let mut translation = snapshot.translate(&options)?;
    if let Some(status) = report(&snapshot, &translation, format)? {
        return Ok(status);
    }
    for (flag, config) in other_configurations(&config, cargo.as_ref(), &snapshot, &translation) {
        match widen(&project.path, &config, &snapshot, &mut options) {
            Ok(wider) => translation = wider,
            Err(cause) => remark(format_args!(
                "warning: the code that `{flag}` enables is not translated: {cause}"
            )),
        }
    }
    progress::clear();

    let contents = match &cargo {
        Some(cargo) => package::workspace(cargo, &translation)?,
        None => Standalone::new(&config, &translation)?.contents()?,
    };
    let changes = package::write_output(out, &contents)?;
    let mut output = Output::new(format);
    print(&mut output, out, changes)?;
    remark_on(&output, &translation, &config);
    Ok(Status::Success)
}

/// The configurations in which the output is likely to be built too, each with the flag for it.
fn other_configurations(
    config: &Config,
    cargo: Option<&Metadata>,
    snapshot: &Snapshot,
    translation: &Translation,
) -> Vec<(&'static str, Config)> {
    let changed = |change: fn(&mut Config)| {
        let mut config = config.clone();
        change(&mut config);
        config
    };
    let mentions = |words: &[&str]| {
        let files = translation.crates.iter().flat_map(|it| &it.sources);
        let mut texts = files.filter_map(|it| snapshot.file_text(it).ok().flatten());
        texts.any(|text| words.iter().any(|it| text.contains(it)))
    };
    let features = || cargo.into_iter().flat_map(|it| &it.packages).map(|it| &it.features);
    let has_defaults = features().any(|it| it.get("default").is_some_and(|it| !it.is_empty()));
    let all = [
        (
            "--cfg test",
            cargo.is_none() && mentions(&["(test)", "[test]"]),
            changed(|it| it.cfg.push("test".to_owned())),
        ),
        (
            "--all-features",
            !config.all_features && features().any(|it| !it.is_empty()),
            changed(|it| it.all_features = true),
        ),
        (
            "--no-default-features",
            has_defaults,
            changed(|it| {
                (it.no_default_features, it.all_features, it.features) = (true, false, Vec::new())
            }),
        ),
        (
            "--release",
            mentions(&["debug_assertions"]) && cargo.is_some(),
            changed(|it| it.cargo_args.push("--release".to_owned())),
        ),
    ];
    all.into_iter()
        .filter_map(|(flag, is_likely, config)| is_likely.then_some((flag, config)))
        .collect()
}

/// Translates for `config` as well, and adds it to `options`. The error says why that fails.
fn widen(
    path: &Path,
    config: &Config,
    snapshot: &Snapshot,
    options: &mut TranslateOptions,
) -> Result<Translation, String> {
    let host = Host::load(path, config).map_err(|it| it.to_string())?;
    let mut wider = options.clone();
    wider.other_configurations.push(host.snapshot());
    let translation = snapshot.translate(&wider).map_err(|it| it.to_string())?;
    if let Some(error) = translation.diagnostics.iter().find(|it| it.level == sinopia::Level::Error)
    {
        let place = &error.primary.location;
        return Err(format!(
            "{}:{}: {}",
            Output::new(Format::Human).path(&place.file),
            place.start.line,
            error.message
        ));
    }
    *options = wider;
    Ok(translation)
}

fn print(output: &mut Output, out: &Path, changes: Vec<(PathBuf, Change)>) -> Result<(), Failure> {
    let written = changes.iter().filter(|(_, it)| *it == Change::Written).count();
    if output.format == Format::Human {
        let unchanged = match changes.len() - written {
            0 => String::new(),
            n => format!(", {n} unchanged"),
        };
        return Ok(output.line(format!(
            "{}: {} written{unchanged}",
            out.display(),
            count(written, "file")
        ))?);
    }
    for (path, status) in changes {
        match output.format {
            Format::Json => {
                output.json(&WrittenFile { file: path.display().to_string(), status })?
            }
            _ => output.line(path.display())?,
        }
    }
    Ok(())
}

/// Says what the user must know to build the output.
fn remark_on(output: &Output, translation: &Translation, config: &Config) {
    if let Some(crates) = specializing_crates(translation) {
        remark(format_args!(
            "note: specialization is unstable in rustc, so build {crates} with a nightly toolchain or with `RUSTC_BOOTSTRAP=1`"
        ));
    }
    if !config.cfg.is_empty() {
        remark(
            "note: the package does not set the options of `--cfg`, so pass them in `RUSTFLAGS`",
        );
    }
    for code in &translation.guarded {
        let file = output.path(&code.file);
        remark(format_args!(
            "warning: {file}:{}: this code is disabled, so it is not translated, and enabling it is an error",
            code.line
        ));
    }
}
