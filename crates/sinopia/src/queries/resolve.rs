//! Finds the definition that dispatch chooses for a path to a trait's item.

use base_db::Crate;
use serde::Serialize;
use sinopia_check::{MissReason, explain_miss};
use sinopia_engine::MaybeCause;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::print::Printer;
use sinopia_ir::{AssocItem, Defaultness, Environment, Ir, Owner, TraitRef, term};
use sinopia_lower::goal::ItemPath;
use sinopia_lower::{assoc_items, locate};
use sinopia_rules as rules;
use sinopia_source::Db;

use super::solve::describe_maybe_cause;
use crate::data::{Error, Place};
use crate::host::Snapshot;
use crate::scope::{Question, Scope};

/// The definition of a trait's item that dispatch chooses for some types.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Resolution {
    /// Where the name of the chosen definition is, if there is one.
    pub target: Option<Place>,
    /// A more specific definition that dispatch skips, because whether its impl applies depends on
    /// lifetimes. Today's rustc runs this definition instead of the target.
    pub missed: Option<Place>,
    /// The impls that apply, most specific first, followed by the trait.
    pub chain: Vec<ChainLink>,
    /// Whether there is a target, and if not, why not.
    pub outcome: Outcome,
    /// Why there is no target, or why an impl is missed, as a sentence.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub detail: Option<String>,
}

/// Whether a [`Resolution`] has a target, and if not, why not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Outcome {
    /// There is a target.
    Defined,
    /// The call is on a trait object, so its vtable chooses the definition at run time.
    Virtual,
    /// The definition depends on the generic parameters in scope.
    Generic,
    /// The compiler generates the item, so it has no definition in the source.
    Builtin,
    /// The types do not implement the trait.
    NotImplemented,
    /// The types implement the trait, but no definition of the item applies to them.
    /// [`Snapshot::diagnostics`] says why.
    Missing,
    /// The solver cannot tell which definition applies.
    Ambiguous,
}

/// An entry of [`Resolution::chain`]: an impl that applies, or the trait.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ChainLink {
    /// Where the header of the impl or trait is.
    #[serde(flatten)]
    pub place: Place,
    /// That header, as Rust.
    pub header: String,
    /// Whether the impl or trait defines the item, and whether as `default`.
    pub provision: Provision,
    /// Where the name of its definition of the item is, if it has one.
    pub item: Option<Place>,
    /// Whether its definition is the target.
    pub selected: bool,
    /// Whether dispatch skips the impl, because whether it applies depends on lifetimes.
    pub missed: bool,
}

/// Whether a trait or an impl defines an item, and whether the item can be overridden.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Provision {
    /// It defines the item, and no more specific impl may override it.
    Final,
    /// It defines the item, and a more specific impl may override it.
    Default,
    /// It does not define the item.
    Absent,
}

impl Provision {
    pub(super) fn of(member: Option<&AssocItem>) -> Provision {
        match member.map(|it| it.defaultness) {
            Some(Defaultness::Final) => Provision::Final,
            Some(Defaultness::Default) => Provision::Default,
            Some(Defaultness::Required) | None => Provision::Absent,
        }
    }
}

impl Snapshot {
    /// Resolves a path such as `<Vec<u8> as Clone>::clone`, as code generation would.
    ///
    /// ```
    /// # let mut config = sinopia::Config::default();
    /// # config.std = sinopia::Std::Builtin;
    /// let text = "#![feature(specialization)]
    ///     trait Show { fn show(); }
    ///     impl<T> Show for T { default fn show() {} }
    ///     impl Show for u8 { fn show() {} }";
    /// config.files.push(("lib.rs".into(), text.into()));
    /// let snapshot = sinopia::Host::load("lib.rs", &config)?.snapshot();
    /// assert_eq!(snapshot.resolve("<u8 as Show>::show")?.target.map(|it| it.line), Some(4));
    /// assert_eq!(snapshot.resolve("<u16 as Show>::show")?.target.map(|it| it.line), Some(3));
    /// # Ok::<(), sinopia::Error>(())
    /// ```
    pub fn resolve(&self, path: impl Into<Question>) -> Result<Resolution, Error> {
        let path = path.into();
        self.run_query(|db| {
            let (scope, path) = path.lower_path(db)?;
            Ok(Resolution::of(db, scope, &path))
        })
    }
}

/// The path's trait reference as dispatch sees it: normalized, and with lifetimes erased.
pub(super) fn normalize(
    db: &dyn Db,
    scope: Scope,
    path: &ItemPath,
) -> Result<TraitRef, MaybeCause> {
    let written = term::forget_unevaluated(term::erase_lifetimes(path.trait_ref));
    let mut solver = rules::Solver::new(db, scope.krate(db));
    solver.normalize(&scope.dispatch_environment(db), term::forget_rigid(written))
}

impl Resolution {
    pub(super) fn of(db: &dyn Db, scope: Scope, path: &ItemPath) -> Resolution {
        let (krate, environment) = (scope.krate(db), scope.dispatch_environment(db));
        let mut solver = rules::Solver::new(db, krate);
        let normal = normalize(db, scope, path);
        let (resolution, links) = match normal {
            Ok(it) => (
                rules::resolve(db, &mut solver, &environment, it, &path.item),
                rules::applicable_impls(db, &mut solver, krate, &environment, it),
            ),
            Err(maybe_cause) if maybe_cause.is_empty() => {
                (rules::Resolution::NotImplemented, Vec::new())
            }
            Err(maybe_cause) => (rules::Resolution::Undecided(maybe_cause), Vec::new()),
        };
        let missed = normal.ok().and_then(|it| {
            rules::missed_definition(db, &mut solver, &environment, (it, &path.item), &resolution)
        });
        let miss =
            missed.as_ref().map(|it| missed_definition_text(db, &mut solver, &environment, it));
        let is_generic =
            normal.is_ok_and(|it| is_generic(&mut solver, &environment, it, &resolution));
        let selected = match resolution {
            rules::Resolution::Defined { owner, .. } if !is_generic => Some(owner),
            _ => None,
        };
        let owners = links.iter().map(|it| (Owner::Impl(it.id), it.is_missed));
        let chain: Vec<_> = owners
            .chain([(Owner::Trait(path.trait_id), false)])
            .map(|(owner, missed)| ChainLink {
                selected: selected == Some(owner),
                missed,
                ..ChainLink::new(db, owner, &path.item)
            })
            .collect();
        let (outcome, detail) = match is_generic {
            true => (Outcome::Generic, Some(GENERIC_DETAIL.to_owned())),
            false => Outcome::of(db, krate, &resolution),
        };
        Resolution {
            target: chain.iter().find(|it| it.selected).and_then(|it| it.item.clone()),
            missed: missed
                .map(|it| Place::of(db, locate::assoc_item_span(db, it.owner, &it.definition))),
            outcome,
            detail: detail.or(miss),
            chain,
        }
    }
}

const GENERIC_DETAIL: &str = "which definition is in force depends on the generic parameters";

/// Whether some value of a generic parameter could bring another definition.
fn is_generic(
    solver: &mut rules::Solver<'_>,
    environment: &Environment,
    trait_ref: TraitRef,
    resolution: &rules::Resolution,
) -> bool {
    term::has(&trait_ref, TypeFlags::PLACEHOLDERS)
        && match resolution {
            rules::Resolution::Defined { definition, .. } => {
                !rules::is_revealed(solver, environment, definition, trait_ref.substitution)
            }
            rules::Resolution::Missing | rules::Resolution::Builtin => true,
            _ => false,
        }
}

/// Says why dispatch does not use the definition that rustc uses, as a sentence.
pub(super) fn missed_definition_text(
    db: &dyn Db,
    solver: &mut rules::Solver<'_>,
    environment: &Environment,
    missed: &rules::MissedDefinition,
) -> String {
    let rules::MissedImpl { id, trait_ref } = missed.cause;
    let text = miss_text(db, &explain_miss(db, solver, environment, id, trait_ref.substitution));
    match missed.owner == Owner::Impl(id) {
        true => text,
        false => format!("the choice depends on `{}`: {text}", locate::impl_text(db, id)),
    }
}

/// Says why an impl is missed, as a sentence.
pub(super) fn miss_text(db: &dyn Db, miss: &MissReason) -> String {
    let through = miss
        .through
        .map(|it| format!(", which depends on lifetimes through `{}`", locate::impl_text(db, it)));
    format!(
        "the missed impl {}{}, and dispatch cannot see lifetimes",
        miss.text,
        through.unwrap_or_default()
    )
}

/// Prints `<T as Trait>::item`.
pub(super) fn path_text(printer: &Printer<'_>, trait_ref: TraitRef, item: &AssocItem) -> String {
    let self_ty = printer.ty(&trait_ref.self_type_parameter(Ir));
    format!("<{self_ty} as {}>::{}", printer.trait_path(&trait_ref), item.name.as_str())
}

impl Outcome {
    /// The outcome of `resolution`, with a sentence that says why if it has no target.
    pub(super) fn of(
        db: &dyn Db,
        krate: Crate,
        resolution: &rules::Resolution,
    ) -> (Outcome, Option<String>) {
        let (outcome, detail) = match resolution {
            rules::Resolution::Defined { .. } => return (Outcome::Defined, None),
            rules::Resolution::Undecided(maybe_cause) => {
                return (Outcome::Ambiguous, Some(describe_maybe_cause(db, krate, *maybe_cause).1));
            }
            rules::Resolution::Virtual => {
                (Outcome::Virtual, "the call is virtual: the trait object's vtable decides")
            }
            rules::Resolution::Builtin => (Outcome::Builtin, "the compiler provides this impl"),
            rules::Resolution::NotImplemented => {
                (Outcome::NotImplemented, "the trait is not implemented")
            }
            rules::Resolution::Missing => (
                Outcome::Missing,
                "no definition is in force: an impl leaves the item out, or overrides only a part of its group",
            ),
        };
        (outcome, Some(detail.to_owned()))
    }
}

impl ChainLink {
    fn new(db: &dyn Db, owner: Owner, item: &AssocItem) -> ChainLink {
        let member = assoc_items(db, owner).counterpart(item).filter(|it| it.is_defined());
        ChainLink {
            place: Place::of(db, locate::owner_span(db, owner)),
            header: locate::owner_text(db, owner),
            provision: Provision::of(member),
            item: member.map(|it| Place::of(db, locate::assoc_item_span(db, owner, it))),
            selected: false,
            missed: false,
        }
    }
}
