//! The questions about an item in which lifetimes count.
//!
//! The other checks erase lifetimes. In a signature every lifetime has a name or a binder, so the
//! solver can decide them without region inference. A bound is reported here only if it holds with
//! lifetimes erased, and certainly fails with them.
//!
//! - `environment` has what an item may assume about lifetimes.
//! - This file asks whether a bound follows from that.
//! - `errors` words the answer.
//! - `subtype` turns subtyping into goals.

mod environment;
mod errors;
mod subtype;

use chalk_ir::fold::TypeFoldable;
use chalk_ir::visit::TypeVisitable;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{
    Environment, Generics, Goal, InferenceTable, Ir, Lifetime, Mode, QuantifiedWhereClause, TyKind,
    TypingMode, VariableKind, WhereClause, term,
};
use sinopia_lower::{item_bounds, lang_items, opaque_bounds};
use sinopia_rules::{
    RootCause, blame, elaborate, goals, is_outlives, outlives_parts, param_env_with, with_mode,
};

pub(crate) use self::environment::{OutlivesEnvironment, liberated_signature};
pub(crate) use self::errors::{RegionError, RegionErrorKind, RegionOrigin};
pub(crate) use self::subtype::{subtype_goals, without_binders};
use super::Checker;

pub(crate) fn new_table() -> InferenceTable {
    InferenceTable::new(Ir, Generics::UNIVERSE)
}

pub(crate) fn fresh_lifetime(table: &mut InferenceTable) -> Lifetime {
    *table.fresh(&VariableKind::Lifetime).assert_lifetime_ref(Ir)
}

impl Checker<'_> {
    /// Whether no choice of the variables of `table` makes `goal` hold.
    pub(crate) fn is_refuted(
        &mut self,
        table: &InferenceTable,
        environment: &Environment,
        goal: Goal,
    ) -> bool {
        let (mut query, _) = table.canonicalize_query(environment, goal);
        // The engine decides the constraints on a variable only if no answer has to give its value.
        query.outputs = 0;
        self.solver.solve(&query).is_no()
    }

    /// The normal form of `value`, with its lifetimes. `None` if it has none, or an unknown one.
    pub(crate) fn normalized_with_lifetimes<V: TypeFoldable<Ir> + TypeVisitable<Ir>>(
        &mut self,
        assumed: &OutlivesEnvironment<'_>,
        value: V,
    ) -> Option<V> {
        let value = term::forget_unevaluated(value);
        match term::has(&value, TypeFlags::ALIASES) {
            true => self.solver.normalize(&assumed.get()?, value).ok(),
            false => Some(value),
        }
    }

    /// Whether `assumed` certainly implies the outlives bound `clause`.
    pub(crate) fn is_known_to_outlive(
        &mut self,
        assumed: &OutlivesEnvironment<'_>,
        clause: WhereClause,
    ) -> bool {
        assumed.strict().is_some_and(|it| self.solver.holds(&it, clause).is_yes())
    }

    /// Why `clause` does not follow from `assumed`, if that is certain and lifetimes are the reason.
    pub(crate) fn region_error(
        &mut self,
        assumed: &OutlivesEnvironment<'_>,
        clause: QuantifiedWhereClause,
    ) -> Option<RegionError> {
        let clause = term::forget_unevaluated(term::forget_rigid(clause));
        let is_sized = matches!(clause.skip_binders(), WhereClause::Implemented(it)
            if term::trait_of(it) == lang_items(self.db, self.krate).Sized);
        let may_fail = TypeFlags::LIFETIMES | TypeFlags::PLACEHOLDERS | TypeFlags::ESCAPING;
        if is_sized
            || !term::has(clause.skip_binders(), may_fail)
            || term::has(&clause, TypeFlags::ERRORS)
            || assumed.states(&clause)
        {
            return None;
        }
        let kind = match is_outlives(clause.skip_binders()) {
            true => self.unmet_outlives(assumed, clause)?,
            false => self.unmet_trait_bound(assumed, clause)?,
        };
        (!self.has_unknown_declared_bound(clause)).then_some(RegionError { clause, kind })
    }

    fn unmet_outlives(
        &mut self,
        assumed: &OutlivesEnvironment<'_>,
        clause: QuantifiedWhereClause,
    ) -> Option<RegionErrorKind> {
        if term::has(clause.skip_binders(), TypeFlags::ESCAPING) {
            return None;
        }
        let normal = self.normalized_with_lifetimes(assumed, *clause.skip_binders())?;
        let unmet = outlives_parts(normal).into_iter().find(|part| {
            !assumed.states(&term::unquantified(*part))
                && !term::has(part, TypeFlags::ERRORS)
                && assumed.strict().is_some_and(|it| self.solver.holds(&it, *part).is_no())
        })?;
        Some(match normal {
            WhereClause::TypeOutlives(_) => RegionErrorKind::TypeOutlives(unmet),
            _ => RegionErrorKind::LifetimeOutlives(unmet),
        })
    }

    fn unmet_trait_bound(
        &mut self,
        assumed: &OutlivesEnvironment<'_>,
        clause: QuantifiedWhereClause,
    ) -> Option<RegionErrorKind> {
        let (strict, goal) = (assumed.strict()?, goals::holds(&clause));
        if !self.solver.holds(&strict, goal.clone()).is_no()
            || !self.holds_with_lifetimes_erased(assumed, clause)
        {
            return None;
        }
        // This mode still equates lifetimes, but takes every `T: 'a` for granted.
        let lenient = with_mode(&strict, Mode::analysis(TypingMode::Selection));
        let mut table = new_table();
        let for_some = term::replace_lifetimes(clause, || fresh_lifetime(&mut table));
        if self.is_refuted(&table, &lenient, goals::holds(&for_some)) {
            return Some(RegionErrorKind::NotGeneralEnough);
        }
        let is_mismatch = self.solver.holds(&lenient, goal.clone()).is_no();
        let environment = if is_mismatch { lenient } else { strict };
        let blame = blame(&mut self.solver, &new_table().canonicalize_query(&environment, goal).0);
        Some(match blame.cause {
            RootCause::Outlives(unmet) if term::has(&unmet, TypeFlags::INNER_PLACEHOLDERS) => {
                match unmet {
                    // What outlives every lifetime is what outlives `'static`.
                    WhereClause::TypeOutlives(it)
                        if !term::has(&it.ty, TypeFlags::INNER_PLACEHOLDERS) =>
                    {
                        let unmet = goals::outlives(term::arg(it.ty), term::static_lifetime())?;
                        RegionErrorKind::TypeOutlives(unmet)
                    }
                    _ => RegionErrorKind::NotGeneralEnough,
                }
            }
            RootCause::Outlives(unmet) if !is_mismatch => RegionErrorKind::TypeOutlives(unmet),
            RootCause::Outlives(WhereClause::LifetimeOutlives(unmet))
                if let Some((_, Some(id))) = blame.required_for.first()
                    && matches!(clause.skip_binders(), WhereClause::Implemented(_)) =>
            {
                RegionErrorKind::ImplMismatch(*id, unmet)
            }
            _ => RegionErrorKind::Mismatch,
        })
    }

    /// Whether `clause` holds under the rules that decide lifetimes, once those are erased. If so,
    /// nothing else can have made it fail.
    pub(crate) fn holds_with_lifetimes_erased(
        &mut self,
        assumed: &OutlivesEnvironment<'_>,
        clause: QuantifiedWhereClause,
    ) -> bool {
        let erased = param_env_with(self.db, assumed.def, assumed.where_clauses.clone());
        let erased = with_mode(&erased, Mode::analysis(TypingMode::Selection));
        let clause = sinopia_engine::terms::instantiate(Ir, *clause.skip_binders(), |_| {
            term::arg(term::erased())
        });
        self.solver.holds(&erased, term::erase_lifetimes(clause)).is_yes()
    }

    /// Whether an associated or opaque type in `clause` has a bound that could not be resolved.
    fn has_unknown_declared_bound(&self, clause: QuantifiedWhereClause) -> bool {
        let mut declared = Vec::new();
        term::for_each_type(clause, |ty| {
            declared.extend(match ty.kind(Ir) {
                TyKind::Alias(sinopia_ir::AliasTy::Projection(it)) => {
                    item_bounds(self.db, term::type_alias_of(it.associated_ty_id))
                }
                TyKind::OpaqueType(id, _) if let sinopia_ir::DefId::Opaque(function, at) = id.0 => {
                    opaque_bounds(self.db, function, at)
                }
                _ => &[],
            });
            true
        });
        let implied =
            elaborate(self.db, declared.iter().map(|it| *it.clause.instantiate_identity()));
        implied.iter().any(|bound| {
            matches!(bound.skip_binders(), WhereClause::Implemented(it) if term::trait_of(it).is_none())
        })
    }
}
