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

/// An answer that binds something, and of which every answer of `query` is an instance. `None` if
/// none is found.
///
/// The query may have endlessly many answers. A search with a depth limit of 1 has few, and they
/// cover all the true ones, because a subgoal that hits the limit is ambiguous and never false.
pub(super) fn definite_guidance<P: Program>(
    program: P,
    query: &Query<P::I>,
    limits: Limits,
) -> Option<Answer<P::I>> {
    const MAX_ANSWERS: usize = 64;
    let (terms, cache) = (program.terms(), Cache::default());
    let mut session = Session::new(program, &cache, Limits { depth: 1, ..limits });
    let mut answers = Vec::new();
    let stop_reason = session.answers(query, |answer, _| {
        answers.push(answer.values.clone());
        let may_help = answer.binds() && answers.len() < MAX_ANSWERS;
        if may_help { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    if stop_reason != StopReason::Exhausted || answers.is_empty() {
        return None;
    }
    let mut table = InferenceTable::of_query(terms, query);
    for (n, output) in query.variables[..query.outputs].iter().enumerate() {
        let column: Vec<_> = answers.iter().map(|it| it[n].clone()).collect();
        let common = anti_unify(&mut table, &column);
        let variable = variable_term(terms.interner(), n, &output.kind);
        Unifier::new(&mut table, session.program().variances()).unify(&variable, &common).ok()?;
    }
    Some(table.canonicalize_answer(query, Vec::new())).filter(Answer::binds)
}

/// A term of which each of `values` is an instance. The variables in `values` do not belong to
/// `table`.
fn anti_unify<T: Terms>(
    table: &mut InferenceTable<T>,
    values: &[GenericArg<T::I>],
) -> GenericArg<T::I> {
    let (terms, i, first) = (table.terms(), table.terms().interner(), &values[0]);
    if values.iter().all(|it| it == first) && !TypeInfo::of(terms, first).has(TypeFlags::VARIABLES)
    {
        return first.clone();
    }
    let kind = match first.data(i) {
        GenericArgData::Ty(ty) => ty.kind(i),
        GenericArgData::Lifetime(_) => return table.fresh(&VariableKind::Lifetime),
        GenericArgData::Const(constant) => {
            return table.fresh(&VariableKind::Const(constant.data(i).ty.clone()));
        }
    };
    let shapes: Option<Vec<_>> = values.iter().map(|it| decompose(i, it.ty(i)?.kind(i))).collect();
    let shared =
        shapes.filter(|all| all.iter().all(|(head, _)| *head == all[0].0)).and_then(|all| {
            let column = |n: usize| Vec::from_iter(all.iter().map(|(_, args)| args[n].clone()));
            let args: Vec<_> = (0..all[0].1.len()).map(|n| anti_unify(table, &column(n))).collect();
            let ty = |n: usize| args[n].assert_ty_ref(i).clone();
            Some(match *kind {
                TyKind::Adt(id, _) => TyKind::Adt(id, Substitution::from_iter(i, &args)),
                TyKind::Tuple(arity, _) => TyKind::Tuple(arity, Substitution::from_iter(i, &args)),
                TyKind::Array(..) => TyKind::Array(ty(0), args[1].assert_const_ref(i).clone()),
                TyKind::Slice(_) => TyKind::Slice(ty(0)),
                TyKind::Raw(mutability, _) => TyKind::Raw(mutability, ty(0)),
                TyKind::Ref(mutability, ..) => {
                    TyKind::Ref(mutability, args[0].assert_lifetime_ref(i).clone(), ty(1))
                }
                _ => return None,
            })
        });
    shared.map_or_else(|| table.fresh_ty(TyVariableKind::General), |it| it.intern(i)).cast(i)
}
