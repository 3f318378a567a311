//! Which definition each call runs, once generic functions have their arguments.
//!
//! This file has the data, and the query for the calls of one [`Instance`].
//!
//! - `reveal` makes types concrete.
//! - `dispatcher` resolves a call, and the calls that it implies.
//! - `drops` finds the values that a body drops, and `drop_glue` the destructors that this runs.
//! - `assumptions` finds the missed associated types that an instance uses or relies on.
//! - `walk` follows the calls to every instance that they reach.

mod assumptions;
mod dispatcher;
mod drop_glue;
mod drops;
mod reveal;
mod walk;

use base_db::Crate;
use hir_def::signatures::{ConstSignature, FunctionSignature};
use hir_def::{AssocItemId, DefWithBodyId};
use sinopia_ir::{Environment, Ir, Mode, Substitution, TraitRef, TypingMode, View};
use sinopia_rules::{MissedDefinition, Resolution, empty_environment};
use sinopia_source::Db;

use self::dispatcher::Dispatcher;
pub use self::walk::{ReachableInstances, RecursionOverflow, mentions_crate, roots};
use crate::result::BodyLocation;

/// A body with a type for each of its generic parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Instance {
    pub body: DefWithBodyId,
    pub args: Substitution,
}

/// A function or a const that an instance uses, or an associated type if its impl is missed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Call {
    pub at: BodyLocation,
    pub item: AssocItemId,
    pub args: Substitution,
    pub kind: CallKind,
    /// `None` unless the item is a trait's.
    pub selection: Option<Selection>,
    /// The body that runs, if there is one.
    pub callee: Option<Instance>,
}

/// Why an instance uses an item.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum CallKind {
    /// The body names it, or an operator does.
    Written,
    /// It fills a vtable, or a derive calls it for a field.
    Implied,
    /// It is the destructor of a value that the body drops.
    Drop,
    /// It is the destructor of a value that the body holds or borrows, and that only a panic or
    /// `unsafe` code could drop there. These are listed only if a type can be missed.
    PossibleDrop,
    /// It is an associated type or const in a type of the body, and its impl is missed.
    Type,
    /// The same, and type checking has relied on the value from the missed impl.
    ReliedOnType,
}

impl Call {
    /// The definition that today's rustc uses instead of the one that runs.
    pub fn missed(&self) -> Option<&MissedDefinition> {
        self.selection.as_ref()?.missed.as_ref()
    }

    /// Whether type checking has relied on an impl that this call misses.
    pub fn is_unsound(&self) -> bool {
        self.selection.as_ref().is_some_and(|selection| {
            let is_defined = matches!(selection.resolution, Resolution::Defined { .. });
            selection.missed.is_some() && (self.kind == CallKind::ReliedOnType || !is_defined)
        })
    }
}

/// Which definition of a trait's item a call selects.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Selection {
    pub trait_ref: TraitRef,
    pub resolution: Resolution,
    /// The definition that would run if dispatch could see lifetimes.
    pub missed: Option<MissedDefinition>,
}

/// The environment of code generation: it has no where clauses, and reveals `default` types.
pub fn environment() -> Environment {
    empty_environment(Mode { typing_mode: TypingMode::Selection, view: View::Reveal })
}

impl Instance {
    /// The calls of this instance, in a program whose root crate is `krate`.
    pub fn calls(self, db: &dyn Db, krate: Crate) -> &[Call] {
        calls(db, krate, self)
    }

    /// Whether it has a type or const argument.
    pub fn is_generic(self) -> bool {
        self.args.iter(Ir).any(|it| it.lifetime(Ir).is_none())
    }

    fn of(db: &dyn Db, item: AssocItemId, args: Substitution) -> Option<Instance> {
        let body = match item {
            AssocItemId::FunctionId(id) if FunctionSignature::of(db, id).has_body() => id.into(),
            AssocItemId::ConstId(id) if ConstSignature::of(db, id).has_body() => id.into(),
            _ => return None,
        };
        Some(Instance { body, args })
    }
}

#[salsa::tracked(returns(deref))]
fn calls(db: &dyn Db, krate: Crate, instance: Instance) -> Vec<Call> {
    let mut dispatcher = Dispatcher::new(db, krate, instance);
    dispatcher.record_uses();
    dispatcher.record_drops();
    dispatcher.check_assumptions();
    dispatcher.found
}
