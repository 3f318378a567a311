//! The description of one crate, before it is added to the database.

use std::path::PathBuf;

use base_db::LangCrateOrigin;
use cargo_metadata::camino::Utf8PathBuf;
use hir_expand::proc_macro::ProcMacro;
use parser::Edition;

use super::cfg::CfgOption;
use super::role::CrateRole;

#[derive(Clone, Debug)]
pub(super) struct Dependency {
    pub(super) name: String,
    /// The index of the dependency in the list of [`CrateSpec`]s.
    pub(super) target: usize,
    /// Whether its name is in the extern prelude, and so usable without `extern crate`.
    pub(super) in_prelude: bool,
    /// Whether the compiler adds this dependency by itself. `#![no_std]` and `#![no_core]` remove
    /// such dependencies.
    pub(super) is_implicit: bool,
}

impl Dependency {
    pub(super) fn named(name: &str, target: usize) -> Dependency {
        Dependency { name: name.to_owned(), target, in_prelude: true, is_implicit: false }
    }

    pub(super) fn implicit(name: &str, target: usize) -> Dependency {
        Dependency { is_implicit: true, ..Dependency::named(name, target) }
    }
}

/// A crate that is not in the database yet.
#[derive(Clone, Debug)]
pub(super) struct CrateSpec {
    pub(super) name: String,
    pub(super) root: PathBuf,
    pub(super) edition: Edition,
    pub(super) role: CrateRole,
    /// Which crate of the standard library this is. Only used if `role` is [`CrateRole::Std`].
    pub(super) origin: LangCrateOrigin,
    pub(super) cfg: Vec<CfgOption>,
    pub(super) env: Vec<(String, String)>,
    /// The working directory for the procedural macros that this crate calls.
    pub(super) proc_macro_cwd: Option<Utf8PathBuf>,
    pub(super) dependencies: Vec<Dependency>,
    pub(super) is_proc_macro: bool,
    /// The procedural macros that it defines, if they were built.
    pub(super) proc_macros: Option<Vec<ProcMacro>>,
    /// Whether the crate has a build script that did not run.
    pub(super) lacks_build_script: bool,
}

impl CrateSpec {
    pub(super) fn new(name: &str, root: PathBuf, edition: Edition, role: CrateRole) -> CrateSpec {
        CrateSpec {
            name: name.replace('-', "_"),
            root,
            edition,
            role,
            origin: LangCrateOrigin::Other,
            cfg: Vec::new(),
            env: Vec::new(),
            proc_macro_cwd: None,
            dependencies: Vec::new(),
            is_proc_macro: false,
            proc_macros: None,
            lacks_build_script: false,
        }
    }
}
