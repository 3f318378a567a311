//! Lists the Horn clauses that traits and impls lower to.

use std::fmt;

use hir_def::HasModule;
use serde::Serialize;
use sinopia_ir::Owner;
use sinopia_ir::print::{Lifetimes, Printer, trait_name};
use sinopia_lower::locate;
use sinopia_rules::{clauses_of_trait, item_label};

use super::graph::traits_and_impls;
use crate::data::{Error, Place};
use crate::host::Snapshot;
use crate::scope::Scope;

/// A Horn clause: the head holds if all the conditions hold. `Display` prints the whole clause on
/// one line.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Clause {
    /// The name of the rule that produced the clause, such as `Implemented-From-Impl`.
    pub rule: String,
    /// The name of the trait that the clause is about.
    #[serde(rename = "trait")]
    pub trait_name: String,
    /// The header of the trait or impl that the clause comes from, as Rust.
    pub origin: String,
    /// Where that header is.
    pub place: Place,
    /// The variables over which the clause is universally quantified.
    pub variables: Vec<String>,
    /// The clause's conclusion.
    pub head: String,
    /// The goals that must hold for the head to follow. A condition of the form `not { .. }` is
    /// called a guard.
    pub conditions: Vec<String>,
}

impl fmt::Display for Clause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.variables.is_empty() {
            write!(f, "forall<{}> ", self.variables.join(", "))?;
        }
        write!(f, "{}", self.head)?;
        if !self.conditions.is_empty() {
            write!(f, " :- {}", self.conditions.join(", "))?;
        }
        write!(f, ".")
    }
}

impl Snapshot {
    /// The clauses of the trait at `trait_path` and of all its impls. Without a path, the clauses
    /// of the traits and impls that the first checked crate defines.
    pub fn clauses(&self, trait_path: Option<&str>) -> Result<Vec<Clause>, Error> {
        self.run_query(|db| {
            let krate = Scope::root(db).krate(db);
            let names = |id| item_label(db, id);
            let printer = Printer::new(db).lifetimes(Lifetimes::Shown).items(&names);
            let mut all = Vec::new();
            for (id, impls) in traits_and_impls(db, trait_path)? {
                let of_trait = clauses_of_trait(db, krate, id, &impls);
                let origin =
                    |it: &sinopia_rules::Clause| it.label.origin.unwrap_or(Owner::Trait(id));
                let is_shown =
                    |it: Owner| trait_path.is_some() || it.generic_def(db).krate(db) == krate;
                for owner in std::iter::once(Owner::Trait(id))
                    .chain(impls.into_iter().map(Owner::Impl))
                    .filter(|it| is_shown(*it))
                {
                    let (text, place) = (
                        locate::owner_text(db, owner),
                        Place::of(db, locate::owner_span(db, owner)),
                    );
                    all.extend(of_trait.iter().filter(|it| origin(it) == owner).map(|clause| {
                        let (variables, head, conditions) =
                            printer.clause(&clause.clause, &clause.names);
                        let (rule, trait_name) =
                            (clause.label.rule.name().to_owned(), trait_name(db, id).to_owned());
                        Clause {
                            rule,
                            trait_name,
                            origin: text.clone(),
                            place: place.clone(),
                            variables,
                            head,
                            conditions,
                        }
                    }));
                }
            }
            Ok(all)
        })
    }
}
