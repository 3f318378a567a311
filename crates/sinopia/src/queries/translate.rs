//! Translates the project to Rust that rustc builds, and returns the files as data.

use std::path::PathBuf;

use base_db::Crate;
use hir_def::ModuleDefId;
use hir_def::nameres::crate_def_map;
use hir_expand::name::Name;
use itertools::Itertools;
use serde::Serialize;
use sinopia_emit::{Refusal, Sources, candidates, enabled_gates};
use sinopia_lower::locate;
use sinopia_source::{Db, File, Gate, has_gate};

use super::diagnostics::{Diagnostic, Label, Level, Note, NoteKind};
use crate::data::{Error, Location};
use crate::host::{Snapshot, checked_crates};

/// The code of the error for a construct that has no translation.
const UNTRANSLATABLE: &str = "untranslatable";

/// The options of [`Snapshot::translate`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct TranslateOptions {
    /// The same project, loaded with other features or `cfg` options. Only enabled code can be
    /// translated, so the files serve just this snapshot's configuration and these.
    pub other_configurations: Vec<Snapshot>,
    /// Adds a `compile_error!` for code that no configuration enables, if rustc might accept that
    /// code and infer other types. Set it if the files may be built in any configuration.
    pub guard_disabled_code: bool,
}

/// A project as Rust that rustc builds.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Translation {
    /// The errors and warnings of the crates. A construct that has no translation is an error with
    /// the code `untranslatable`. If there is any error, the other fields are empty.
    pub diagnostics: Vec<Diagnostic>,
    /// The crates, each after its dependencies. Of Cargo's dependencies, only those are listed that
    /// are changed, or that use one of the four RFCs themselves or through their own dependencies.
    pub crates: Vec<TranslatedCrate>,
    /// The files that differ from the user's, by path. All others are built as they are.
    pub files: Vec<TranslatedFile>,
    /// The code that [`TranslateOptions::guard_disabled_code`] has guarded.
    pub guarded: Vec<GuardedCode>,
}

/// A crate of a [`Translation`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct TranslatedCrate {
    /// The crate's name.
    pub name: String,
    /// Its root file.
    pub root: PathBuf,
    /// The folder of its Cargo package, if it has one.
    pub package: Option<PathBuf>,
    /// Whether it is one of the checked crates, and not just a dependency.
    pub is_checked: bool,
    /// Whether its root has a function `main`.
    pub has_main: bool,
    /// The gates of the four RFCs that its source enables.
    pub gates: Vec<String>,
    /// Whether the result uses rustc's specialization, which a stable toolchain does not allow.
    pub uses_specialization: bool,
    /// The files of its modules, and those that it includes by a relative path.
    pub sources: Vec<PathBuf>,
    /// Whether it also includes files by relative paths that macros compute.
    pub has_computed_paths: bool,
}

/// The translation of one source file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct TranslatedFile {
    /// The user's file, which is not written to.
    pub path: PathBuf,
    /// What rustc is to read instead. Each line has the number that it has in the user's file.
    pub text: String,
}

/// Disabled code that is not translated, and that the translation does not let anyone enable.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct GuardedCode {
    /// The user's file.
    pub file: PathBuf,
    /// The line of the code's `cfg` attribute, counted from 1.
    pub line: u32,
}

impl Translation {
    /// Whether an error has kept the project from being translated.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(|it| it.level == Level::Error)
    }
}

impl Snapshot {
    /// Checks the project, and translates it if it has no errors. Nothing is written to disk.
    ///
    /// ```
    /// use sinopia::{Config, Host, Std, TranslateOptions};
    ///
    /// let mut config = Config::default();
    /// config.std = Std::Builtin;
    /// config.gates.push("default_type_parameter_fallback".into());
    /// config.files.push(("main.rs".into(), "fn f<T = u8>() {} fn main() { f() }".into()));
    ///
    /// let translation = Host::load("main.rs", &config)?.snapshot().translate(&TranslateOptions::default())?;
    /// assert_eq!(translation.files[0].text, "fn f<T>() {} fn main() { f::<u8>() }");
    /// # Ok::<(), sinopia::Error>(())
    /// ```
    pub fn translate(&self, options: &TranslateOptions) -> Result<Translation, Error> {
        let snapshots = || std::iter::once(self).chain(&options.other_configurations);
        let (mut result, mut translation) =
            (Translation::default(), sinopia_emit::Translation::default());
        for snapshot in snapshots() {
            let found =
                snapshot.run_query(|db| Ok(snapshot.check_and_translate(db, &mut translation)))?;
            let new = found.into_iter().filter(|it| !result.diagnostics.contains(it)).collect_vec();
            result.diagnostics.extend(new);
            if result.has_errors() {
                return Ok(result);
            }
        }
        if options.guard_disabled_code {
            let guarded = translation.guard_disabled_code().into_iter();
            result.guarded = guarded.map(|(file, line)| GuardedCode { file, line }).collect();
        }
        for snapshot in snapshots() {
            snapshot.run_query(|db| {
                result.add(db, &translation);
                Ok(())
            })?;
        }
        result.files.sort_by(|a, b| a.path.cmp(&b.path));
        Ok(result)
    }

    fn check_and_translate(
        &self,
        db: &dyn Db,
        translation: &mut sinopia_emit::Translation,
    ) -> Vec<Diagnostic> {
        let mut diagnostics = self.check_crates(db, checked_crates(db));
        // A dependency's errors matter too, because it is translated. Its warnings do not.
        let dependencies =
            candidates(db).into_iter().filter(|it| !checked_crates(db).contains(it)).collect_vec();
        let theirs = self.check_crates(db, &dependencies).into_iter();
        diagnostics.extend(
            theirs.filter(|it| it.level == Level::Error && !diagnostics.contains(it)).collect_vec(),
        );
        if diagnostics.iter().all(|it| it.level != Level::Error) {
            let refusals = translation.add(db).err().into_iter().flatten();
            let errors = refusals.map(|it| untranslatable(db, it));
            diagnostics.extend(errors.sorted_by_key(|it| {
                (it.primary.location.file.clone(), it.primary.location.start.offset)
            }));
        }
        diagnostics
    }
}

impl Translation {
    /// Adds the crates and the files that the configuration in `db` has.
    fn add(&mut self, db: &dyn Db, translation: &sinopia_emit::Translation) {
        for krate in translation.crates(db) {
            let new = TranslatedCrate::of(db, krate);
            // A library and its tests are two crates with one root.
            let Some(known) = self.crates.iter_mut().find(|it| it.root == new.root) else {
                self.crates.push(new);
                continue;
            };
            known.is_checked |= new.is_checked;
            known.uses_specialization |= new.uses_specialization;
            known.has_computed_paths |= new.has_computed_paths;
            known.gates = known.gates.drain(..).chain(new.gates).unique().collect();
            known.sources = known.sources.drain(..).chain(new.sources).unique().collect();
        }
        for path in translation.edits.paths() {
            if let Some(file) =
                File::lookup(db, path).filter(|_| self.files.iter().all(|it| it.path != path))
            {
                self.files.push(TranslatedFile {
                    path: path.to_owned(),
                    text: translation.edits.apply(db, file),
                });
            }
        }
    }
}

impl TranslatedCrate {
    fn of(db: &dyn Db, krate: Crate) -> TranslatedCrate {
        let (map, Sources { files, has_computed_paths }) =
            (crate_def_map(db, krate), Sources::of(db, krate));
        let main = map[map.root_module_id()].scope.get(&Name::new_root("main")).take_values();
        TranslatedCrate {
            name: locate::crate_name(db, krate).to_owned(),
            root: File::of(db, krate.data(db).root_file_id).path(db).clone(),
            package: krate.env(db).get("CARGO_MANIFEST_DIR").map(PathBuf::from),
            is_checked: checked_crates(db).contains(&krate),
            has_main: matches!(main, Some(ModuleDefId::FunctionId(_))),
            gates: enabled_gates(db, krate).into_iter().map(|it| it.name().to_owned()).collect(),
            uses_specialization: has_gate(db, krate, Gate::MinSpecialization),
            sources: files,
            has_computed_paths,
        }
    }
}

fn untranslatable(db: &dyn Db, Refusal { span, construct, reason, help }: Refusal) -> Diagnostic {
    Diagnostic {
        level: Level::Error,
        code: Some(UNTRANSLATABLE.to_owned()),
        message: format!("cannot translate {construct}"),
        primary: Label { location: Location::of(db, span), text: Some(reason) },
        secondary: Vec::new(),
        notes: Vec::from_iter(help.map(|text| Note { kind: NoteKind::Help, text, location: None })),
        suggestions: Vec::new(),
    }
}
