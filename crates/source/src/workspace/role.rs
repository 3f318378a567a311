//! Whether a crate is checked, a dependency, or part of the standard library.

use base_db::{Crate, CrateOrigin};

use crate::db::Db;

/// Why a crate is in the graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CrateRole {
    /// The user asked to check this crate.
    Checked,
    Dependency,
    Std,
}

/// The role of `krate`. A crate of the standard library may be `Checked`.
pub fn crate_role(db: &dyn Db, krate: Crate) -> CrateRole {
    match &krate.data(db).origin {
        _ if krate.env(db).contains_key(PRIMARY_PACKAGE_VAR) => CrateRole::Checked,
        CrateOrigin::Lang(_) => CrateRole::Std,
        _ => CrateRole::Dependency,
    }
}

/// Cargo sets this variable in the crates that it was asked to check.
pub(super) const PRIMARY_PACKAGE_VAR: &str = "CARGO_PRIMARY_PACKAGE";
