//! Classifies each specializing impl by whether lifetimes can affect when it applies.

use serde::Serialize;
use sinopia_check as check;
use sinopia_ir::print::trait_name;
use sinopia_lower::{impls, impls_of_trait, locate};
use sinopia_source::Db;

use crate::data::{Error, Place};
use crate::host::{Snapshot, checked_crates};

/// An impl that specializes another, and how it depends on lifetimes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct AuditedImpl {
    /// Where the impl's header is.
    #[serde(flatten)]
    pub place: Place,
    /// The name of the trait that it implements.
    #[serde(rename = "trait")]
    pub trait_name: String,
    /// The impl's header, as Rust.
    pub header: String,
    /// Where the header of the impl that it specializes is.
    pub parent: Place,
    /// Whether lifetimes can affect when the impl applies.
    pub class: Class,
    /// The reasons for the class. Empty for an impl that is always applicable.
    pub reasons: Vec<Dependence>,
}

/// Whether lifetimes can affect when an impl applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Class {
    /// No lifetime can affect whether the impl applies.
    AlwaysApplicable,
    /// Lifetimes can affect whether the impl applies to some types, either now or after another
    /// impl is added.
    DependsOnTypes,
    /// The impl itself places a requirement on lifetimes.
    LifetimeDependent,
}

/// A bound, a parameter or a header through which an impl can depend on lifetimes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Dependence {
    /// Where the bound, parameter or header is written.
    #[serde(flatten)]
    pub place: Place,
    /// How it can depend on lifetimes, as a sentence.
    pub message: String,
    /// An existing impl that makes the bound depend on a lifetime, if there is one.
    pub witness: Option<Place>,
    /// The header of the witness, as Rust.
    pub witness_header: Option<String>,
    /// Whether the bound is on a `#[rustc_unsafe_specialization_marker]` trait.
    pub unsafe_marker: bool,
}

impl Snapshot {
    /// Classifies each specializing impl of the checked crates, in source order.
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
