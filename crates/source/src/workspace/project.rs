//! The loaded project, and the steps that load it.

use base_db::Crate;
use salsa::{Durability, Setter};

use super::draft::DraftGraph;
use super::error::LoadError;
use super::input::{Input, LiteralFallback, LoadProgress, Options};
use super::install::install;
use super::stdlib::Std;
use super::{cargo, standalone};
use crate::db::{Database, Db};

/// Whether the source of `krate` is only an outline of the real crate. A name, a field or a body
/// that an abridged crate lacks may still exist, so its absence is no error.
///
/// The crates of the built-in standard library are abridged. The other layers ask this, and never
/// which library is loaded.
pub fn is_abridged(db: &dyn Db, krate: Crate) -> bool {
    krate.data(db).origin.is_lang() && *Project::get(db).std(db) == Std::Model
}

/// The project that is loaded.
#[salsa::input(singleton, debug)]
pub struct Project {
    /// The crates to check. A goal's names are resolved in the first.
    #[returns(ref)]
    pub crates: Vec<Crate>,
    #[returns(ref)]
    pub std: Std,
    /// The policy that the user chose. With `None`, each crate follows the design that its gate
    /// enables.
    #[returns(copy)]
    pub literal_fallback: Option<LiteralFallback>,
    /// The crates whose build script did not run. They lack the files and the `cfg` options that it
    /// would generate.
    #[returns(ref)]
    pub missing_build_scripts: Vec<Crate>,
    /// What could not be loaded, and why.
    #[returns(ref)]
    pub warnings: Vec<String>,
}

impl Project {
    /// Loads `input`, replacing any project that was loaded before. Calls `report` with the
    /// progress.
    pub fn load(
        db: &mut Database,
        input: &Input,
        options: &Options,
        report: &dyn Fn(LoadProgress<'_>),
    ) -> Result<(), LoadError> {
        let inside_std = match input {
            Input::Root(path) | Input::Manifest(path) => Std::containing(path),
            Input::Crates(_) => None,
        };
        let (std, std_crate) = match inside_std {
            Some((std, name)) => (std, Some(name)),
            None => (Std::find(&options.std)?, None),
        };
        let mut draft = DraftGraph::new(&std);
        match (input, std_crate) {
            (_, Some(name)) => {
                draft.checked.extend(draft.specs.iter().position(|it| it.name == name))
            }
            (Input::Manifest(manifest), _) => {
                cargo::add_crates(manifest, &options.cargo, &mut draft, report)?;
            }
            (Input::Root(root), _) => standalone::add_crates(
                db,
                &standalone::root_file_inputs(root, options),
                &mut draft,
            )?,
            (Input::Crates(crates), _) => standalone::add_crates(db, crates, &mut draft)?,
        }
        let crates = install(db, &draft, options)?;
        let checked = draft.checked.iter().map(|it| crates[*it]).collect();
        let unbuilt = draft.specs.iter().zip(&crates).filter(|(spec, _)| spec.lacks_build_script);
        let unbuilt = unbuilt.map(|(_, krate)| *krate).collect();
        match Project::try_get(db) {
            Some(project) => {
                project.set_crates(db).to(checked);
                project.set_missing_build_scripts(db).to(unbuilt);
                project.set_warnings(db).to(draft.warnings);
                project.set_std(db).to(std);
            }
            None => {
                let project = Project::builder(
                    checked,
                    std,
                    options.literal_fallback,
                    unbuilt,
                    draft.warnings,
                );
                let _ = project.durability(Durability::HIGH).new(db);
            }
        }
        Ok(())
    }
}
