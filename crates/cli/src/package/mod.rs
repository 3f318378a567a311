//! Writes translated crates to disk, as Cargo packages.
//!
//! - `cargo` asks Cargo about a project.
//! - `contents` describes what a folder is to hold, and `folder` brings it to that state.
//! - `record` is the list of files by which `emit` recognizes its own output.
//! - `standalone` lays out a package for a root file, and `workspace` one for a Cargo project, whose
//!   manifests `manifest` adjusts.

mod cargo;
mod contents;
mod folder;
mod manifest;
mod record;
mod standalone;
mod workspace;

pub(crate) use self::cargo::{cargo, find_manifest, manifest_at, metadata};
pub(crate) use self::contents::{Contents, digest, source_files};
pub(crate) use self::folder::{Change, Lock, overwrite, write_output};
pub(crate) use self::standalone::Standalone;
pub(crate) use self::workspace::workspace;
