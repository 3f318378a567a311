//! Which specializations can depend on lifetimes?

use serde::Serialize;
use sinopia_check as check;
use sinopia_ir::print::trait_name;
use sinopia_lower::{impls, impls_of_trait, locate};
use sinopia_source::Db;

use crate::data::{Error, Place};
use crate::host::{Snapshot, checked_crates};

/// An impl that specializes another.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct AuditedImpl {
    /// Where its header starts.
    #[serde(flatten)]
    pub place: Place,
    /// The name of its trait.
    #[serde(rename = "trait")]
    pub trait_name: String,
    /// Its header, as Rust.
    pub header: String,
    /// The header of the impl that it specializes.
    pub parent: Place,
    /// How far lifetimes can decide whether it applies.
    pub class: Class,
    /// Why. Empty for an impl that is always applicable.
    pub reasons: Vec<Dependence>,
}

/// How far lifetimes can decide whether an impl applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Class {
    /// Not at all.
    AlwaysApplicable,
    /// For some types, now or once another impl is added.
    DependsOnTypes,
    /// The impl itself asks something of lifetimes.
    LifetimeDependent,
}

/// A bound, a parameter or a header through which an impl can depend on lifetimes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Dependence {
    /// Where it is written.
    #[serde(flatten)]
    pub place: Place,
    /// What it is, as a sentence.
    pub message: String,
    /// An impl through which the bound does depend on a lifetime today.
    pub witness: Option<Place>,
    /// The header of that impl.
    pub witness_header: Option<String>,
    /// Whether the bound is on a `#[rustc_unsafe_specialization_marker]` trait.
    pub unsafe_marker: bool,
}

impl Snapshot {
    /// Classes each specializing impl of the checked crates, in the order of the source.
    pub fn audit(&self) -> Result<Vec<AuditedImpl>, Error> {
        self.run_query(|db| {
            let mut all = Vec::new();
            for &krate in checked_crates(db) {
                for &trait_id in &impls(db, krate).traits {
                    all.extend(impls_of_trait(db, krate, trait_id).iter().filter_map(|&id| {
                        let audit = check::audit(db, krate, id).as_ref()?;
                        Some(AuditedImpl {
                            place: Place::of(db, locate::impl_span(db, id)),
                            trait_name: trait_name(db, trait_id).to_owned(),
                            header: locate::impl_text(db, id),
                            parent: Place::of(db, locate::impl_span(db, audit.parent)),
                            class: match audit.class {
                                check::Class::AlwaysApplicable => Class::AlwaysApplicable,
                                check::Class::DependsOnTypes => Class::DependsOnTypes,
                                check::Class::LifetimeDependent => Class::LifetimeDependent,
                            },
                            reasons: audit
                                .reasons
                                .iter()
                                .map(|it| Dependence::of(db, it))
                                .collect(),
                        })
                    }));
                }
            }
            all.sort_by(|a, b| a.place.cmp(&b.place));
            Ok(all)
        })
    }
}

impl Dependence {
    fn of(db: &dyn Db, dependence: &check::Dependence) -> Dependence {
        Dependence {
            place: Place::of(db, dependence.site.span(db)),
            message: dependence.text.clone(),
            witness: dependence.witness.map(|it| Place::of(db, locate::impl_span(db, it))),
            witness_header: dependence.witness.map(|it| locate::impl_text(db, it)),
            unsafe_marker: dependence.is_unsafe_marker,
        }
    }
}
