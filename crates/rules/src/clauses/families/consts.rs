//! The consts of traits that the value of an associated type mentions.
//!
//! Which other consts a const needs shows only as it is evaluated. So the goal collects the trait
//! or impl that supplies each of them, one at a time, until the evaluation needs no more.

use std::cell::Cell;

use hir_def::{AssocItemId, ConstId};
use sinopia_engine::MaybeCause;
use sinopia_engine::terms::{TypeFlags, replace_consts};
use sinopia_ir::{Const, GenericArg, Ir, Predicate, Substitution, TraitRef, Ty, TyKind, term};
use sinopia_lower::{SelectedConst, evaluate_trait_const};
use sinopia_source::Db;

use crate::clauses::assembly::{Assembly, AssemblyResult};
use crate::clauses::definition::{Definition, is_opaque_until_revealed};
use crate::logic::builder::clause;
use crate::logic::{Rule, goals};

/// `suppliers` alternates between a trait's const and the trait or impl that supplies it.
pub(super) fn evaluates(written: Ty, value: GenericArg, suppliers: &[GenericArg]) -> TraitRef {
    let args = [term::arg(written), value].into_iter().chain(suppliers.iter().copied());
    term::predicate(Predicate::Evaluates, args)
}

#[derive(Clone, Copy)]
pub(crate) enum Evaluation {
    Done(Const),
    /// It needs the supplier of this const of a trait, for these trait arguments.
    Needs(ConstId, Substitution),
}

/// Evaluates `constant` as far as `suppliers` allow.
pub(crate) fn evaluation(db: &dyn Db, constant: Const, suppliers: Substitution) -> Evaluation {
    let needed = Cell::new(None);
    let select = |item, args: Substitution| {
        let args = term::erase_lifetimes(args);
        // The type checker holds the const of a type parameter opaque, or assumes its value in a
        // group. An unknown const agrees with both.
        let self_ty = args.at(Ir, 0).assert_ty_ref(Ir).kind(Ir);
        if matches!(self_ty, TyKind::Placeholder(_) | TyKind::AssociatedType(..))
            || term::has(&args, TypeFlags::ALIASES | TypeFlags::ESCAPING | TypeFlags::ERRORS)
        {
            return None;
        }
        let wanted = term::arg(term::unevaluated(item, args));
        let Some([_, supplier]) = pairs(suppliers.as_slice(Ir)).find(|[it, _]| *it == wanted)
        else {
            needed.set(needed.get().or(Some(Evaluation::Needs(item, args))));
            return None;
        };
        let (owner, params) = term::as_owner(&supplier)?;
        let AssocItemId::ConstId(id) = Definition::find(db, owner, item.into())?.assoc_item.id
        else {
            return None;
        };
        Some(SelectedConst { args, definition: Some((id, params)) })
    };
    let value = evaluate_trait_const(db, constant, &select);
    needed.get().unwrap_or(Evaluation::Done(term::forget_unevaluated(value)))
}

fn pairs(suppliers: &[GenericArg]) -> impl Iterator<Item = [GenericArg; 2]> {
    suppliers.as_chunks().0.iter().copied()
}

impl Assembly<'_, '_> {
    /// Evaluates-By-Supplier: a const that the evaluation needs has the definition that is in
    /// force.
    ///
    /// ```text
    /// Evaluates([u8; X::N], U) :- Supplies(S, Tr::N, X), Evaluates([u8; X::N], U, X::N, S).
    /// ```
    ///
    /// Evaluates-From-Definitions: once all are known, the value is computed. A `default`
    /// definition must be revealed.
    ///
    /// ```text
    /// impl Tr for X { default const N: usize = 2; }
    ///
    /// Evaluates([u8; X::N], [u8; 2], X::N, I) :- Revealed(I::N, X).
    /// ```
    ///
    /// Evaluates-Unknown: otherwise the consts are unknown.
    ///
    /// ```text
    /// Evaluates([u8; X::N], [u8; {unknown}]).
    /// ```
    pub(crate) fn assemble_evaluates(&mut self, args: &[GenericArg]) -> AssemblyResult {
        let (written, suppliers) = (*args[0].assert_ty_ref(Ir), &args[2..]);
        let erased = term::erase_lifetimes(term::list(suppliers));
        let (mut flounders, mut needed) = (term::has(&erased, TypeFlags::VARIABLES), None);
        let value = replace_consts(Ir, written, |constant| {
            let constant = term::erase_lifetimes(*constant);
            flounders |= term::has(&constant, TypeFlags::VARIABLES);
            match (!flounders).then(|| self.facts.evaluation(constant, erased)) {
                Some(Evaluation::Done(value)) => return value,
                Some(Evaluation::Needs(item, args)) => _ = needed.get_or_insert((item, args)),
                None => {}
            }
            constant
        });
        if flounders {
            return Err(MaybeCause::FLOUNDERED);
        }
        let rule = match needed {
            Some((item, args)) => Rule::EvaluatesBySupplier.clause(|variables| {
                let [value, supplier] = ["U", "S"].map(|it| variables.fresh(term::TYPE, it));
                let more = [suppliers, &[term::arg(term::unevaluated(item, args)), supplier]];
                clause(evaluates(written, value, suppliers))
                    .when(goals::supplies(supplier, item.into(), args))
                    .when(evaluates(written, value, &more.concat()))
            }),
            None => {
                let guards: Vec<_> =
                    pairs(suppliers).filter_map(|it| self.reveal_guard(it)).collect();
                Rule::EvaluatesFromDefinitions.clause(|_| {
                    clause(evaluates(written, term::arg(value), suppliers)).when_all(guards)
                })
            }
        };
        self.add(rule);
        self.next_tier();
        let unknown = term::arg(term::forget_unevaluated(written));
        self.add(Rule::EvaluatesUnknown.clause(|_| clause(evaluates(written, unknown, suppliers))));
        Ok(())
    }

    /// The goal that the definition of `constant` in `supplier` is revealed, if it needs to be.
    fn reveal_guard(&mut self, [constant, supplier]: [GenericArg; 2]) -> Option<TraitRef> {
        let (item, args) = term::as_unevaluated(constant.constant(Ir)?)?;
        let (owner, declarer) = (term::as_owner(&supplier)?.0, self.facts.owner(item.into())?);
        let declared = self.facts.assoc_items(declarer).get(item.into())?;
        let definition = self.facts.assoc_items(owner).counterpart(declared)?;
        is_opaque_until_revealed(owner, definition).then(|| goals::revealed(definition.id, args))
    }
}
