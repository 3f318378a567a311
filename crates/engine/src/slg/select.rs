//! The selection rule: which literal of a strand to call next.
//!
//! The order changes no definite answer. It determines how much is enumerated, and how often a
//! literal has to be called again.

use chalk_ir::{AliasEq, AliasTy, DomainGoal, Normalize, Substitution, WhereClause};

use super::Forest;
use super::strand::{Literal, Strand, Subgoal};
use crate::program::{Clauses, Program, Strategy};
use crate::query::QueryGoal;
use crate::terms::{TypeFlags, TypeInfo};

/// How little is known about a literal's inputs. The literal with the lowest rank is selected.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Ground,
    /// An alias whose `Self` is known in part. It is likely to bind variables for the others.
    PartialAlias,
    Partial,
    /// `Self` is a variable.
    UnknownSelf,
    /// A hypothesis has variables. If the literal were called early, it could bind them merely to
    /// match that hypothesis.
    HypothesesWithVariables,
    /// A negation with variables, which can bind none of them.
    Negative,
}

impl<P: Program> Forest<'_, '_, P> {
    /// Removes the next literal from the strand, and returns it with its variables resolved.
    pub(super) fn select(&mut self, strand: &mut Strand<P>) -> Option<Literal<P::I>> {
        let mut best: Option<(Rank, usize)> = None;
        for n in 0..strand.pending.len() {
            strand.pending[n] = strand.pending[n].resolved(&strand.infer);
            if strand.pending.len() == 1 {
                return strand.pending.pop();
            }
            let rank = self.rank(&strand.pending[n]);
            if rank == Rank::Ground {
                return Some(strand.pending.remove(n));
            }
            best = Some(best.map_or((rank, n), |best| best.min((rank, n))));
        }
        let (rank, mut n) = best?;
        let strategy = self.context.program.strategy(&strand.pending[n].environment);
        if rank == Rank::UnknownSelf && strategy == Strategy::Enumerate {
            n = (n..strand.pending.len())
                .min_by_key(|&n| self.clause_count(strand, n))
                .unwrap_or(n);
        }
        Some(strand.pending.remove(n))
    }

    fn rank(&self, literal: &Literal<P::I>) -> Rank {
        let i = self.interner();
        let closed =
            !TypeInfo::of_environment(self.terms, &literal.environment).has(TypeFlags::VARIABLES);
        let is_ground = |info: TypeInfo| closed && !info.has(TypeFlags::VARIABLES);
        let of_args = |args: &Substitution<P::I>, partial| {
            let self_ty = args.iter(i).find_map(|it| it.ty(i));
            if is_ground(TypeInfo::of_args(self.terms, args.as_slice(i))) {
                Rank::Ground
            } else if self_ty.is_some_and(|it| it.inference_var(i).is_some()) {
                Rank::UnknownSelf
            } else {
                partial
            }
        };
        match &literal.subgoal {
            Subgoal::Positive(_) if !closed => Rank::HypothesesWithVariables,
            Subgoal::Positive(DomainGoal::Holds(WhereClause::Implemented(trait_ref))) => {
                of_args(&trait_ref.substitution, Rank::Partial)
            }
            Subgoal::Positive(
                DomainGoal::Holds(WhereClause::AliasEq(AliasEq {
                    alias: AliasTy::Projection(alias),
                    ..
                }))
                | DomainGoal::Normalize(Normalize { alias: AliasTy::Projection(alias), .. }),
            ) => of_args(&alias.substitution, Rank::PartialAlias),
            Subgoal::Positive(goal) if is_ground(TypeInfo::of(self.terms, goal)) => Rank::Ground,
            Subgoal::Positive(_) => Rank::Partial,
            Subgoal::Negative(goal) if is_ground(TypeInfo::of(self.terms, goal)) => Rank::Ground,
            Subgoal::Negative(_) => Rank::Negative,
        }
    }

    /// How many clauses an enumeration of pending literal `n` would start with.
    fn clause_count(&mut self, strand: &Strand<P>, n: usize) -> usize {
        let literal = &strand.pending[n];
        let Subgoal::Positive(_) = literal.subgoal else { return usize::MAX };
        let (query, _) = self.canonicalize_literal(&strand.infer, literal);
        let QueryGoal::Atom(goal) = &query.goal else { return usize::MAX };
        match self.context.program.clauses(&query, goal, &mut self.reads) {
            Clauses::Listed(clauses, _) => clauses.len(),
            Clauses::Undecided(_) => usize::MAX,
        }
    }
}
