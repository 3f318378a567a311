//! What all the answers of an ambiguous goal have in common.

use std::ops::ControlFlow;

use chalk_ir::cast::Cast;
use chalk_ir::{GenericArg, GenericArgData, Substitution, TyKind, TyVariableKind, VariableKind};

use crate::cache::Cache;
use crate::infer::{InferenceTable, Unifier};
use crate::limits::Limits;
use crate::program::Program;
use crate::query::{Answer, Query, variable_term};
use crate::session::Session;
use crate::slg::StopReason;
use crate::terms::{Terms, TypeFlags, TypeInfo, decompose};

/// An answer that binds something, and of which every answer of `query` is an instance.
///
/// The answers may have no end. But a search that is cut off below the first clauses has few, and
/// since a limit only leaves a subgoal in doubt, those cover all the true ones.
pub(super) fn outline<P: Program>(
    program: P,
    query: &Query<P::I>,
    limits: Limits,
) -> Option<Answer<P::I>> {
    const MAX_ANSWERS: usize = 64;
    let (terms, cache) = (program.terms(), Cache::default());
    let mut session = Session::new(program, &cache, Limits { depth: 1, ..limits });
    let mut rows = Vec::new();
    let ending = session.answers(query, |answer, _| {
        rows.push(answer.values.clone());
        let may_help = answer.binds() && rows.len() < MAX_ANSWERS;
        if may_help { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    if ending != StopReason::Exhausted || rows.is_empty() {
        return None;
    }
    let mut bindings = InferenceTable::of_query(terms, query);
    for (n, output) in query.variables[..query.outputs].iter().enumerate() {
        let column: Vec<_> = rows.iter().map(|it| it[n].clone()).collect();
        let common = anti_unify(&mut bindings, &column);
        let own = variable_term(terms.interner(), n, &output.kind);
        Unifier::new(&mut bindings, session.program().variances()).unify(&own, &common).ok()?;
    }
    Some(bindings.answer(query, Vec::new())).filter(Answer::binds)
}

/// A term that has each of `values` for an instance. Their variables are not those of `bindings`.
fn anti_unify<T: Terms>(
    bindings: &mut InferenceTable<T>,
    values: &[GenericArg<T::I>],
) -> GenericArg<T::I> {
    let (terms, i, first) = (bindings.terms(), bindings.terms().interner(), &values[0]);
    if values.iter().all(|it| it == first) && !TypeInfo::of(terms, first).has(TypeFlags::VARIABLES)
    {
        return first.clone();
    }
    let kind = match first.data(i) {
        GenericArgData::Ty(it) => it.kind(i),
        GenericArgData::Lifetime(_) => return bindings.fresh(&VariableKind::Lifetime),
        GenericArgData::Const(it) => {
            return bindings.fresh(&VariableKind::Const(it.data(i).ty.clone()));
        }
    };
    let shapes: Option<Vec<_>> = values.iter().map(|it| decompose(i, it.ty(i)?.kind(i))).collect();
    let shared =
        shapes.filter(|all| all.iter().all(|(head, _)| *head == all[0].0)).and_then(|all| {
            let column = |n: usize| Vec::from_iter(all.iter().map(|(_, args)| args[n].clone()));
            let args: Vec<_> =
                (0..all[0].1.len()).map(|n| anti_unify(bindings, &column(n))).collect();
            let ty = |n: usize| args[n].assert_ty_ref(i).clone();
            Some(match *kind {
                TyKind::Adt(id, _) => TyKind::Adt(id, Substitution::from_iter(i, &args)),
                TyKind::Tuple(arity, _) => TyKind::Tuple(arity, Substitution::from_iter(i, &args)),
                TyKind::Array(..) => TyKind::Array(ty(0), args[1].assert_const_ref(i).clone()),
                TyKind::Slice(_) => TyKind::Slice(ty(0)),
                TyKind::Raw(it, _) => TyKind::Raw(it, ty(0)),
                TyKind::Ref(it, ..) => {
                    TyKind::Ref(it, args[0].assert_lifetime_ref(i).clone(), ty(1))
                }
                _ => return None,
            })
        });
    shared.map_or_else(|| bindings.fresh_ty(TyVariableKind::General), |it| it.intern(i)).cast(i)
}
