//! Writes the overlay, and sets up Cargo's command to use it.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde::Serialize;
use sinopia::{TranslatedCrate, Translation};

use super::protocol::{BUILD_VAR, Build, STAMP, Unit, in_overlay, unit_var};
use crate::outcome::Failure;
use crate::package::{Contents, Lock, digest, overwrite, source_files};

pub(crate) struct Overlay<'a> {
    /// Where to put it. This is also Cargo's target folder.
    pub(crate) folder: &'a Path,
    pub(crate) translation: &'a Translation,
    /// The `cfg` options of the checked crates, from the command line.
    pub(crate) cfg: &'a [String],
    /// The folder that paths in messages are relative to. With `None`, Cargo chooses.
    pub(crate) shown_from: Option<PathBuf>,
}

impl Overlay<'_> {
    /// Writes the overlay, and makes `cargo` build with it.
    pub(crate) fn install(&self, cargo: &mut Command) -> Result<(), Failure> {
        let this = env::current_exe()
            .map_err(|it| Failure::Run { program: "sinopia".to_owned(), cause: it.to_string() })?;
        // A build that this one is nested in has set some of these variables.
        let outer = env::var(BUILD_VAR).ok().and_then(|it| serde_json::from_str::<Build>(&it).ok());
        let inherited = |name| env::var_os(name).filter(|it| !it.is_empty()).map(PathBuf::from);
        let (wrapper, rustdoc) = outer.map_or_else(
            || (inherited("RUSTC_WRAPPER"), inherited("RUSTDOC")),
            |it| (it.wrapper, it.rustdoc),
        );
        let stamp = digest(json(&self.translation.files)?);
        let build = Build { folder: self.folder.to_owned(), stamp, wrapper, rustdoc };

        let mut contents = Contents::default();
        for krate in &self.translation.crates {
            let Some(unit) = self.unit(krate) else {
                cargo.env_remove(unit_var(&krate.root));
                continue;
            };
            source_files(krate)?
                .iter()
                .for_each(|it| contents.add_source(in_overlay(it), it, self.translation));
            cargo.env(unit_var(&krate.root), json(&unit)?);
        }
        contents.add_text(STAMP, build.stamp.clone());
        let _lock = Lock::exclusive(self.folder)?;
        overwrite(&build.overlay(), &contents)?;
        cargo.env(BUILD_VAR, json(&build)?).env("RUSTC_WRAPPER", &this).env("RUSTDOC", &this);
        cargo.arg("--target-dir").arg(self.folder);
        Ok(())
    }

    /// `None` if rustc can be run on the crate just as Cargo says.
    fn unit(&self, krate: &TranslatedCrate) -> Option<Unit> {
        let is_changed = self.translation.files.iter().any(|it| krate.sources.contains(&it.path));
        let cfg = if krate.is_checked {
            self.cfg.iter().map(|it| quoted(it)).collect()
        } else {
            Vec::new()
        };
        let (uses_specialization, shown_from) =
            (krate.uses_specialization, self.shown_from.clone());
        (is_changed || uses_specialization || !cfg.is_empty() || shown_from.is_some())
            .then(|| Unit { root: krate.root.clone(), uses_specialization, cfg, shown_from })
    }
}

/// A `cfg` option as rustc wants it, with quotes around its value.
fn quoted(option: &str) -> String {
    option.split_once('=').map_or(option.to_owned(), |(key, value)| {
        format!("{}={:?}", key.trim(), value.trim().trim_matches('"'))
    })
}

fn json(value: &impl Serialize) -> Result<String, Failure> {
    serde_json::to_string(value)
        .map_err(|it| Failure::Usage(format!("the project cannot be built: {it}")))
}
