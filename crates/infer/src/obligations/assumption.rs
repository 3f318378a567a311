//! The record of what inference has taken to be true.
//!
//! Inference proves things about generic parameters, in analysis mode. The dispatch walk checks that
//! they are still true of each instance, in reveal mode.

use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{Const, Ir, TraitRef, Ty, WhereClause, term};

use super::ObligationCtxt;

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Hash, chalk_derive::TypeFoldable, chalk_derive::TypeVisitable,
)]
#[has_interner(Ir)]
pub(crate) enum Assumption {
    Implemented(TraitRef),
    /// A type with projections, and its normal form.
    Normalizes(Ty, Ty),
    /// An associated const in a type, and its value.
    Evaluates(Const, Const),
}

impl Assumption {
    /// `None` for an outlives bound.
    pub(super) fn of(clause: WhereClause) -> Option<Assumption> {
        match clause {
            WhereClause::Implemented(trait_ref) => Some(Assumption::Implemented(trait_ref)),
            WhereClause::AliasEq(it) => Some(Assumption::Normalizes(it.alias.intern(Ir), it.ty)),
            WhereClause::LifetimeOutlives(_) | WhereClause::TypeOutlives(_) => None,
        }
    }
}

impl<L: Copy> ObligationCtxt<'_, L> {
    /// Starts the record. Without this, none is kept.
    pub(crate) fn record_assumptions(&mut self) {
        self.assumptions = Some(Vec::new());
    }

    pub(super) fn assume(&mut self, at: L, assumption: Option<Assumption>) {
        if let (Some(all), Some(assumption)) = (&mut self.assumptions, assumption) {
            all.push((at, assumption));
        }
    }

    /// The assumptions so far, resolved, except those about an unknown type.
    pub(crate) fn assumptions(&self) -> impl Iterator<Item = (L, Assumption)> {
        let all = self.assumptions.iter().flatten();
        all.map(|(at, it)| (*at, term::forget_variables(self.infcx.resolve(*it))))
            .filter(|(_, it)| !term::has(it, TypeFlags::ERRORS))
    }
}
