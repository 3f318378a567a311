//! Records the impls of an audit as reviewed, and compares a later audit with that record.
//!
//! `format` reads and writes the record as text.

mod format;

use std::collections::btree_map::Entry as Slot;
use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::findings::{Audit, Class};

/// The specializing impls that have been reviewed, each with what the audit found in it.
///
/// An impl is known by its crate, its trait, and its normalized header and where clauses. So the
/// baseline holds no position, and reformatting code, moving it, reordering bounds or renaming
/// parameters does not change it. Its [`Display`](std::fmt::Display) is the text of a baseline file,
/// which [`FromStr`](std::str::FromStr) reads.
///
/// ```
/// use sinopia::{AuditOptions, Baseline, Config, Host, Std, Trend};
///
/// let code = "#![feature(specialization)] trait Save {} impl<T> Save for T {}";
/// let mut config = Config::default();
/// config.std = Std::Builtin;
/// config.files.push(("lib.rs".into(), code.into()));
/// let mut host = Host::load("lib.rs", &config)?;
/// let saved = Baseline::of(&host.snapshot().audit_with(&AuditOptions::default())?).to_string();
///
/// host.set_file("lib.rs", &format!("{code} impl<T> Save for (T, T) {{}}"));
/// let audit = host.snapshot().audit_with(&AuditOptions::default())?;
/// assert_eq!(saved.parse::<Baseline>()?.compare(&audit).standings[0].trend, Trend::New);
/// # Ok::<(), sinopia::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Baseline {
    reviews: BTreeMap<Identity, Review>,
}

/// How an audit differs from a [`Baseline`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Comparison {
    /// One for each of [`Audit::impls`], in the same order.
    pub standings: Vec<Standing>,
    /// The headers of the baseline's impls that the audited crates no longer have.
    pub gone: Vec<String>,
}

/// How one impl compares with its entry in a [`Baseline`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Standing {
    /// Whether it needs another review.
    pub trend: Trend,
    /// What made it worse or better, as phrases.
    pub changes: Vec<String>,
}

/// Whether an impl is as it was when a [`Baseline`] was recorded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Trend {
    /// The audit finds what the baseline has.
    Unchanged,
    /// The baseline does not have the impl.
    New,
    /// It has a worse class, or the same class with a new reason or witness, or it no longer runs
    /// for any type.
    Worsened,
    /// It has not worsened, and it has a better class or fewer findings.
    Improved,
}

/// What makes an impl the same impl in another version of its crate.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Identity {
    pub(super) crate_name: String,
    pub(super) trait_path: String,
    pub(super) header: String,
    pub(super) bounds: BTreeSet<String>,
}

/// What an audit found in an impl.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Review {
    pub(super) class: Class,
    pub(super) reasons: BTreeSet<String>,
    witnesses: BTreeSet<WitnessRecord>,
    pub(super) never_runs: bool,
}

/// That a reason has a witness. The witness's type is only an example, so it is not recorded.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct WitnessRecord {
    reason: String,
    /// The header of the impl that makes a bound depend on lifetimes, and its where clauses.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    through: Option<String>,
    #[serde(rename = "where", default, skip_serializing_if = "BTreeSet::is_empty")]
    bounds: BTreeSet<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Entry {
    pub(super) identity: Identity,
    pub(super) review: Review,
}

/// What an audit covered.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Scope {
    pub(super) crates: BTreeSet<String>,
    pub(super) has_deps: bool,
    /// The path of each type and trait that is the only one of its name in its crate, by the names
    /// of the crate and the item.
    pub(super) unique_paths: BTreeMap<(String, String), String>,
}

impl Baseline {
    /// A baseline that accepts each impl of `audit` as it is.
    pub fn of(audit: &Audit) -> Baseline {
        Baseline::default().updated(audit)
    }

    /// Like [`Baseline::of`], but keeps this baseline's entries for the crates that `audit` does
    /// not cover. An audit with [dependencies](crate::AuditOptions::deps) covers every crate.
    #[must_use]
    pub fn updated(&self, audit: &Audit) -> Baseline {
        let kept = self.reviews.iter().filter(|(it, _)| !audit.scope.covers(it));
        let found = audit.impls.iter().map(|it| (&it.entry.identity, &it.entry.review));
        Baseline::collect(kept.chain(found).map(|(a, b)| (a.clone(), b.clone())))
    }

    /// Compares `audit` with the baseline.
    pub fn compare(&self, audit: &Audit) -> Comparison {
        let (before, now) = (self.following_moves(&audit.scope), Baseline::of(audit));
        let standings = audit.impls.iter().map(|audited| {
            let identity = &audited.entry.identity;
            match before.reviews.get(identity) {
                Some(reviewed) => now.reviews[identity].since(reviewed),
                None => Standing { trend: Trend::New, changes: Vec::new() },
            }
        });
        let gone = before
            .reviews
            .keys()
            .filter(|it| audit.scope.covers(it) && !now.reviews.contains_key(it));
        Comparison {
            standings: standings.collect(),
            gone: gone.map(|it| with_bounds(&it.header, &it.bounds)).collect(),
        }
    }

    fn collect(entries: impl Iterator<Item = (Identity, Review)>) -> Baseline {
        let mut reviews = BTreeMap::new();
        for (identity, review) in entries {
            match reviews.entry(identity) {
                Slot::Vacant(slot) => _ = slot.insert(review),
                Slot::Occupied(mut slot) => slot.get_mut().absorb(review),
            }
        }
        Baseline { reviews }
    }

    /// The baseline with today's path for each type or trait that has moved to another module.
    fn following_moves(&self, scope: &Scope) -> Baseline {
        let one = |text: &String| scope.with_current_paths(text);
        let all = |texts: &BTreeSet<String>| texts.iter().map(one).collect();
        Baseline::collect(self.reviews.iter().map(|(identity, review)| {
            let identity = Identity {
                crate_name: identity.crate_name.clone(),
                trait_path: one(&identity.trait_path),
                header: one(&identity.header),
                bounds: all(&identity.bounds),
            };
            let witnesses = review.witnesses.iter().map(|it| WitnessRecord {
                reason: one(&it.reason),
                through: it.through.as_ref().map(one),
                bounds: all(&it.bounds),
            });
            (
                identity,
                Review { reasons: all(&review.reasons), witnesses: witnesses.collect(), ..*review },
            )
        }))
    }
}

impl Scope {
    fn covers(&self, identity: &Identity) -> bool {
        self.has_deps || self.crates.contains(&identity.crate_name)
    }

    fn with_current_paths(&self, text: &str) -> String {
        let runs = text.chars().chunk_by(|it| it.is_alphanumeric() || "_:".contains(*it));
        let runs = runs.into_iter().map(|(_, run)| {
            let run = String::from_iter(run);
            // The colon of a bound follows its type directly.
            let path = run.trim_end_matches(':');
            let ends = path.split_once("::").zip(path.rsplit_once("::"));
            let name = ends.map(|((krate, _), (_, name))| (krate.to_owned(), name.to_owned()));
            match name.and_then(|it| self.unique_paths.get(&it)) {
                Some(current) => format!("{current}{}", &run[path.len()..]),
                None => run,
            }
        });
        runs.collect()
    }
}

impl Review {
    pub(super) fn new(class: Class) -> Review {
        Review { class, reasons: BTreeSet::new(), witnesses: BTreeSet::new(), never_runs: false }
    }

    /// Returns whether the witness is new.
    pub(super) fn add_witness(&mut self, reason: &str, through: Option<Identity>) -> bool {
        let (through, bounds) = through.map(|it| (it.header, it.bounds)).unzip();
        let bounds = bounds.unwrap_or_default();
        self.witnesses.insert(WitnessRecord { reason: reason.to_owned(), through, bounds })
    }

    /// Adds the findings for another impl with the same identity.
    pub(super) fn absorb(&mut self, other: Review) {
        self.class = self.class.max(other.class);
        self.reasons.extend(other.reasons);
        self.witnesses.extend(other.witnesses);
        self.never_runs &= other.never_runs;
    }

    fn since(&self, before: &Review) -> Standing {
        let standing = |trend, changes| Standing { trend, changes };
        if self.class != before.class {
            let trend = if self.class > before.class { Trend::Worsened } else { Trend::Improved };
            let has_stopped_running = self.never_runs && !before.never_runs;
            if trend == Trend::Worsened || !has_stopped_running {
                return standing(trend, vec![format!("its class was {}", before.class)]);
            }
        }
        let mut worse: Vec<_> =
            self.findings_beyond(before).map(|it| format!("it has {it}")).collect();
        worse.extend(
            (self.never_runs && !before.never_runs)
                .then(|| "it no longer runs for any type".to_owned()),
        );
        if !worse.is_empty() {
            return standing(Trend::Worsened, worse);
        }
        let mut better: Vec<_> =
            before.findings_beyond(self).map(|it| format!("it no longer has {it}")).collect();
        better.extend((before.never_runs && !self.never_runs).then(|| "it can now run".to_owned()));
        standing(if better.is_empty() { Trend::Unchanged } else { Trend::Improved }, better)
    }

    /// The reasons and witnesses that `other` lacks, as noun phrases.
    fn findings_beyond<'a>(&'a self, other: &'a Review) -> impl Iterator<Item = String> + 'a {
        let reasons =
            self.reasons.difference(&other.reasons).map(|it| format!("the reason `{it}`"));
        let witnesses = self.witnesses.difference(&other.witnesses).map(|it| match &it.through {
            Some(header) => format!("a witness through `{}`", with_bounds(header, &it.bounds)),
            None => format!("a witness for `{}`", it.reason),
        });
        reasons.chain(witnesses).unique()
    }
}

fn with_bounds(header: &str, bounds: &BTreeSet<String>) -> String {
    if bounds.is_empty() {
        header.to_owned()
    } else {
        format!("{header} where {}", bounds.iter().join(", "))
    }
}
