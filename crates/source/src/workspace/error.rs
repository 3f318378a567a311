//! The errors of loading.

use std::path::PathBuf;

/// Why a project could not be loaded. Each message gives the cause, and the remedy if there is one.
#[derive(Debug, thiserror::Error)]
pub enum LoadError {
    #[error("cannot read `{}`: {cause}", path.display())]
    Unreadable { path: PathBuf, cause: String },
    #[error("`{}` has no `Cargo.toml`; name a crate's root file instead", .0.display())]
    NoManifest(PathBuf),
    #[error(
        "`{}` is not the standard library's source; name the folder that holds `core`, `alloc` and `std`",
        .0.display()
    )]
    NotStd(PathBuf),
    #[error(
        "cannot run `cargo`: {0}; install Rust with rustup and put it on the `PATH`, or name a crate's root file instead"
    )]
    NoCargo(std::io::Error),
    #[error("Cargo cannot load `{}`; fix what it reports, or name a crate's root file instead:\n{message}",
        manifest.display())]
    Cargo { manifest: PathBuf, message: String },
    #[error("there is no package `{name}`; the workspace has: {}", members.join(", "))]
    NoSuchPackage { name: String, members: Vec<String> },
    #[error("`{}` has no library or binary target", .0.display())]
    NoTarget(PathBuf),
    #[error("`{user}` depends on `{name}`, which must come before it in the graph")]
    LaterDependency { user: String, name: String },
    #[error("no crate of the graph is to be checked")]
    NothingToCheck,
    #[error("`{0}` is not a valid crate name")]
    CrateName(String),
}
