//! Compares two snapshots of the same source, to show what a feature gate would change.

use std::collections::HashMap;

use itertools::Itertools;
use serde::Serialize;

use super::diagnostics::Diagnostic;
use super::types::Binding;
use crate::data::Error;
use crate::host::Snapshot;

/// How the types and diagnostics of the same source differ between two snapshots.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Impact {
    /// How many variables were compared.
    pub bindings: usize,
    /// The variables whose type differs.
    pub retyped: Vec<Retyped>,
    /// The diagnostics that only the second snapshot has.
    pub appeared: Vec<Diagnostic>,
    /// The diagnostics that only the first snapshot has.
    pub gone: Vec<Diagnostic>,
}

/// A variable whose type changes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Retyped {
    /// The variable in the second snapshot.
    #[serde(flatten)]
    pub binding: Binding,
    /// The variable's type in the first snapshot.
    pub was: String,
}

impl Snapshot {
    /// Compares this snapshot with `other`, which is the same source loaded with another
    /// [`Config`](crate::Config).
    pub fn impact(&self, other: &Snapshot) -> Result<Impact, Error> {
        // A macro may declare many variables with the same name and place. They are paired up in
        // order.
        let before = self
            .types()?
            .into_iter()
            .rev()
            .into_group_map_by(|it| (it.place.clone(), it.name.clone()));
        let (mut before, after): (HashMap<_, _>, _) = (before, other.types()?);
        let bindings = after.len();
        let retyped = after.into_iter().filter_map(|binding| {
            let was = before.get_mut(&(binding.place.clone(), binding.name.clone()))?.pop()?.ty;
            (was != binding.ty).then_some(Retyped { binding, was })
        });
        let (old, new) = (self.diagnostics()?, other.diagnostics()?);
        Ok(Impact {
            bindings,
            retyped: retyped.collect(),
            appeared: only_in(&new, &old),
            gone: only_in(&old, &new),
        })
    }
}

/// The diagnostics of `these` that `others` lacks. Diagnostics with the same code and location
/// count as the same, even if their wording differs.
fn only_in(these: &[Diagnostic], others: &[Diagnostic]) -> Vec<Diagnostic> {
    let is_shared = |diagnostic: &Diagnostic| {
        others.iter().any(|other| {
            (&diagnostic.code, &diagnostic.primary.location)
                == (&other.code, &other.primary.location)
        })
    };
    these.iter().filter(|it| !is_shared(it)).cloned().collect()
}
