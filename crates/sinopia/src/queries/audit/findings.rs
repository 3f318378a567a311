//! What an audit finds.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};
use sinopia_check::audit as check;

use super::baseline::{Entry, Scope};
use super::hidden::Hidden;
use crate::data::{Error, Place};
use crate::queries::at_cursor::ImplHeader;
use crate::queries::dispatch::Call;

/// The specializing impls of some crates, and what that list may lack.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Audit {
    /// The specializing impls, in source order.
    pub impls: Vec<AuditedImpl>,
    /// The code of the audited crates that may hold other specializing impls.
    pub hidden: Vec<Hidden>,
    /// The names of the dependencies that turn on specialization and were not audited.
    pub unaudited: Vec<String>,
    #[serde(skip)]
    pub(super) scope: Scope,
}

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
    /// The name of the crate that has the impl.
    #[serde(rename = "crate")]
    pub crate_name: String,
    /// Why the impl runs for no type, if that is so.
    pub never: Option<Never>,
    /// The calls that the checked crates reach and that miss this impl. Today's rustc runs this
    /// impl for each of them.
    pub missed_calls: Vec<Call>,
    #[serde(skip)]
    pub(super) entry: Entry,
}

impl AuditedImpl {
    /// Adds what was found for `copy`, the same impl in another build of its crate.
    pub(super) fn absorb(&mut self, mut copy: AuditedImpl) {
        if copy.class > self.class {
            std::mem::swap(self, &mut copy);
        }
        for reason in copy.reasons {
            let Some(own) = self.reasons.iter_mut().find(|it| it.message == reason.message) else {
                self.reasons.push(reason);
                continue;
            };
            own.witness = own.witness.take().or(reason.witness);
            own.witness_header = own.witness_header.take().or(reason.witness_header);
            own.search_limit = own.search_limit.or(reason.search_limit);
            for witness in reason.witnesses {
                if own.witnesses.iter().all(|it| it.through != witness.through) {
                    own.witnesses.push(witness);
                }
            }
        }
        copy.missed_calls.retain(|it| !self.missed_calls.contains(it));
        self.missed_calls.extend(copy.missed_calls);
        self.never = self.never.filter(|_| copy.never.is_some());
        self.entry.review.absorb(copy.entry.review);
    }
}

/// Whether lifetimes can affect when an impl applies. A worse class compares as greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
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

impl Class {
    /// Every class, the worst first.
    pub const ALL: &[Class] =
        &[Class::LifetimeDependent, Class::DependsOnTypes, Class::AlwaysApplicable];

    pub(super) fn of(class: check::Class) -> Class {
        match class {
            check::Class::AlwaysApplicable => Class::AlwaysApplicable,
            check::Class::DependsOnTypes => Class::DependsOnTypes,
            check::Class::LifetimeDependent => Class::LifetimeDependent,
        }
    }
}

impl fmt::Display for Class {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Class::AlwaysApplicable => "always-applicable",
            Class::DependsOnTypes => "depends-on-types",
            Class::LifetimeDependent => "lifetime-dependent",
        })
    }
}

impl FromStr for Class {
    type Err = Error;

    /// Parses a name such as `depends-on-types`. A `_` may stand for each `-`.
    fn from_str(name: &str) -> Result<Class, Error> {
        let found = Class::ALL.iter().find(|it| it.to_string() == name.replace('_', "-"));
        found.copied().ok_or_else(|| {
            Error::load(
                "the class must be lifetime-dependent, depends-on-types or always-applicable",
            )
        })
    }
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
    /// An existing impl that makes the bound depend on a lifetime, if there is one: the first
    /// [`Witness::through`].
    pub witness: Option<Place>,
    /// The header of that impl, as Rust.
    pub witness_header: Option<String>,
    /// Whether the bound is on a `#[rustc_unsafe_specialization_marker]` trait.
    pub unsafe_marker: bool,
    /// Types for which it does depend on a lifetime. For a bound there is one for each impl that
    /// makes it so. The shortest comes first.
    pub witnesses: Vec<Witness>,
    /// The limit on the steps of a search for a witness, if a search reached it.
    pub search_limit: Option<usize>,
}

/// A type that the user can name, and whose lifetimes decide which of two impls is the most
/// specific for it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Witness {
    /// The type, with paths: `std::vec::Vec<&'a u8>`. Each lifetime in it is `'a` or `'static`.
    #[serde(rename = "type")]
    pub ty: String,
    /// The type with the trait and its arguments: `&'a u8: Convert<&'static u8>`.
    pub goal: String,
    /// The specializing impl, which applies only if `'a` is `'static`.
    pub applies: ImplHeader,
    /// Its ancestor, which applies whatever `'a` is.
    pub otherwise: ImplHeader,
    /// The impl that makes a bound depend on the lifetimes, if a bound is the reason.
    pub through: Option<ImplHeader>,
    /// Whether Sinopia and rustc differ. Whatever `'a` is, today's rustc runs
    /// `applies`. Sinopia runs `otherwise` if this is true, and under `min_specialization` it does
    /// as rustc does.
    pub missed: bool,
}

/// Why a specializing impl runs for no type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Never {
    /// Its where clauses hold for no type, whatever impls other crates add.
    Unsatisfiable,
    /// It requires more of lifetimes than an ancestor does, for every type that it applies to. So
    /// dispatch always misses it, although today's rustc runs it.
    AlwaysMissed,
    /// Its where clauses hold for no type of the loaded crates. Another impl could change that.
    NoTypeYet,
}

impl Never {
    pub(super) fn of(never: check::Never) -> Never {
        match never {
            check::Never::Unsatisfiable => Never::Unsatisfiable,
            check::Never::AlwaysMissed => Never::AlwaysMissed,
            check::Never::NoTypeYet => Never::NoTypeYet,
        }
    }
}
