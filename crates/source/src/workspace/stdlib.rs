//! Finds the standard library, which is its real source or the built-in model, and describes its
//! crates.

use std::path::{Path, PathBuf};
use std::process::Command;

use base_db::LangCrateOrigin;
use parser::Edition;

use super::cfg::CfgOption;
use super::error::LoadError;
use super::role::CrateRole;
use super::spec::{CrateSpec, Dependency};
use crate::contents::MODEL_ROOT;

/// Which standard library to use.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum StdChoice {
    /// The real source if it can be found, and otherwise the built-in model.
    #[default]
    Auto,
    Model,
    Source(PathBuf),
}

/// The standard library in use.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Std {
    Model,
    /// The folder that holds `core`, `alloc` and `std`.
    Source(PathBuf),
}

/// The indices of the library's crates in a list of [`CrateSpec`]s.
#[derive(Clone, Copy)]
pub(super) struct StdCrates {
    pub(super) core: usize,
    pub(super) alloc: usize,
    pub(super) std: usize,
    /// Only the real library has these two.
    proc_macro: Option<usize>,
    test: Option<usize>,
}

impl StdCrates {
    pub(super) fn as_dependencies(self) -> Vec<Dependency> {
        vec![
            Dependency::implicit("core", self.core),
            Dependency { in_prelude: false, ..Dependency::implicit("alloc", self.alloc) },
            Dependency::implicit("std", self.std),
        ]
    }

    /// The names and indices of `proc_macro` and `test`, which few crates use.
    pub(super) fn optional_crates(self) -> impl Iterator<Item = (&'static str, usize)> {
        let both = [("proc_macro", self.proc_macro), ("test", self.test)];
        both.into_iter().filter_map(|(name, position)| Some((name, position?)))
    }
}

impl Std {
    pub fn find(choice: &StdChoice) -> Result<Std, LoadError> {
        match choice {
            StdChoice::Model => Ok(Std::Model),
            StdChoice::Source(folder) => {
                Std::at(folder).ok_or_else(|| LoadError::NotStd(folder.clone()))
            }
            StdChoice::Auto => Ok(std::env::var_os("RUST_SRC_PATH")
                .and_then(|it| Std::at(Path::new(&it)))
                .or_else(|| Std::at(&find_sysroot(Path::new("."))?.join("lib/rustlib/src/rust")))
                .or_else(|| Std::at(Path::new("/usr/lib/rustlib/src/rust")))
                .unwrap_or(Std::Model)),
        }
    }

    fn at(folder: &Path) -> Option<Std> {
        let is_library = |library: &PathBuf| {
            ["core", "alloc", "std"]
                .iter()
                .all(|name| library.join(name).join("src/lib.rs").is_file())
        };
        let library = [folder.to_owned(), folder.join("library")].into_iter().find(is_library)?;
        library.canonicalize().ok().map(Std::Source)
    }

    /// If `path` is the folder, manifest or root file of `core`, `alloc` or `std`: the library that
    /// it is in, and the crate's name.
    pub(super) fn containing(path: &Path) -> Option<(Std, String)> {
        let path = path.canonicalize().ok()?;
        path.ancestors().take(3).find_map(|folder| {
            let name =
                folder.file_name()?.to_str().filter(|it| ["core", "alloc", "std"].contains(it))?;
            let rest = path.strip_prefix(folder).ok()?;
            ["", "Cargo.toml", "src/lib.rs"].iter().find(|it| rest == Path::new(it))?;
            Some((Std::at(folder.parent()?)?, name.to_owned()))
        })
    }

    /// Appends the library's crates to `specs`.
    pub(super) fn add_crates(&self, specs: &mut Vec<CrateSpec>) -> StdCrates {
        let root = |name: &str| match self {
            Std::Model => Path::new(MODEL_ROOT).join(name).join("lib.rs"),
            Std::Source(library) => library.join(name).join("src/lib.rs"),
        };
        let spec = |name: &str, root, dependencies: &[Dependency]| CrateSpec {
            dependencies: dependencies.to_vec(),
            origin: LangCrateOrigin::from(name),
            ..CrateSpec::new(name, root, Edition::Edition2024, CrateRole::Std)
        };
        let mut add = |spec| {
            specs.push(spec);
            specs.len() - 1
        };
        let core = add(spec("core", root("core"), &[]));
        let mut dependencies = vec![Dependency::implicit("core", core)];
        let alloc = add(spec("alloc", root("alloc"), &dependencies));
        dependencies.push(Dependency::implicit("alloc", alloc));

        // `HashMap`, `File` and others have fields whose types come from these crates. So their
        // auto traits are only known if the library's source includes these crates.
        let base = dependencies.clone();
        for (name, features) in [
            ("hashbrown", &["nightly", "rustc-dep-of-std", "rustc-internal-api", "alloc"][..]),
            ("libc", &[]),
        ] {
            if let Some(root) = self.vendored_root(name) {
                let mut vendored =
                    CrateSpec { edition: Edition::Edition2021, ..spec(name, root, &base) };
                vendored.cfg.extend(features.iter().map(|it| CfgOption::feature(it)));
                dependencies.push(Dependency::named(name, add(vendored)));
            }
        }
        let std = add(spec("std", root("std"), &dependencies));
        let dependencies = [base, vec![Dependency::implicit("std", std)]].concat();
        let [proc_macro, test] = ["proc_macro", "test"]
            .map(|name| root(name).is_file().then(|| add(spec(name, root(name), &dependencies))));
        StdCrates { core, alloc, std, proc_macro, test }
    }

    /// The root file of the crate `name` in the library's `vendor` folder.
    fn vendored_root(&self, name: &str) -> Option<PathBuf> {
        let Std::Source(library) = self else { return None };
        let is_version_of_crate = |folder: &str| {
            folder.strip_prefix(name).is_some_and(|it| it.is_empty() || it.starts_with("-0"))
        };
        let entries = library.join("vendor").read_dir().ok()?.flatten();
        let found = entries
            .filter(|it| it.file_name().to_str().is_some_and(is_version_of_crate))
            .map(|it| it.path())
            .max()?;
        Some(found.join("src/lib.rs"))
    }
}

/// The sysroot of the toolchain that is active in `folder`.
pub(super) fn find_sysroot(folder: &Path) -> Option<PathBuf> {
    let rustc = std::env::var_os("RUSTC").unwrap_or_else(|| "rustc".into());
    let output =
        Command::new(rustc).current_dir(folder).args(["--print", "sysroot"]).output().ok()?;
    Some(PathBuf::from(String::from_utf8(output.stdout).ok()?.trim_end()))
}
