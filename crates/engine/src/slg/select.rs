//! The selection rule: which literal of a strand to call next.
//!
//! The order changes no definite answer. It determines how much is enumerated, and how often a
//! literal has to be called again.

use chalk_ir::{AliasEq, AliasTy, DomainGoal, Normalize, Substitution, WhereClause};

use super::Forest;
use super::strand::{Literal, Strand, Subgoal};
use crate::infer::{ClauseArgs, InferenceTable, Unifier};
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

/// Orders the literals whose `Self` is a variable. The numbers count matching clauses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum EnumerationCost {
    /// It fails at once.
    NoClause,
    /// Its other types are known in part, or tied to `Self`. That prunes its search, where an open
    /// literal may have endlessly many answers that this one would reject one by one.
    Constrained(usize),
    /// All its types are distinct variables.
    Open(usize),
    Unlisted,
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
                .min_by_key(|&n| self.enumeration_cost(strand, n))
                .unwrap_or(n);
        } else if rank == Rank::Partial && strategy == Strategy::Enumerate {
            // The selected literal may have endlessly many answers, although a later one has none.
            n = (n + 1..strand.pending.len())
                .find(|&n| self.enumeration_cost(strand, n) == EnumerationCost::NoClause)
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

    /// What it is likely to cost to enumerate the answers of pending literal `n`.
    fn enumeration_cost(&mut self, strand: &Strand<P>, n: usize) -> EnumerationCost {
        let literal = &strand.pending[n];
        let Subgoal::Positive(_) = literal.subgoal else { return EnumerationCost::Unlisted };
        let (query, _) = self.canonicalize_literal(&strand.infer, literal);
        let QueryGoal::Atom(goal) = &query.goal else { return EnumerationCost::Unlisted };
        let Clauses::Listed(clauses, _) =
            self.context.program.clauses(&query, goal, &mut self.reads)
        else {
            return EnumerationCost::Unlisted;
        };
        let i = self.interner();
        let (args, value) = match goal {
            DomainGoal::Holds(WhereClause::Implemented(trait_ref)) => {
                (&trait_ref.substitution, None)
            }
            DomainGoal::Holds(WhereClause::AliasEq(AliasEq {
                alias: AliasTy::Projection(alias),
                ty,
            }))
            | DomainGoal::Normalize(Normalize { alias: AliasTy::Projection(alias), ty }) => {
                (&alias.substitution, Some(ty))
            }
            _ => return EnumerationCost::Open(clauses.len()),
        };
        let types: Vec<_> = args.iter(i).filter_map(|it| it.ty(i)).chain(value).collect();
        let is_free =
            |n: usize| types[n].inference_var(i).is_some() && !types[..n].contains(&types[n]);
        if !clauses.is_empty() && (0..types.len()).all(is_free) {
            return EnumerationCost::Open(clauses.len());
        }
        let matching = clauses.iter().filter(|candidate| {
            let binders = &candidate.clause.data(i).0;
            let mut args = ClauseArgs::new(binders.binders.as_slice(i));
            let mut infer = InferenceTable::of_query(self.terms, &query);
            let mut unifier = Unifier::new(&mut infer, self.context.program.variances());
            unifier.unify_head(&mut args, &binders.skip_binders().consequence, goal).is_ok()
        });
        match matching.count() {
            0 => EnumerationCost::NoClause,
            count => EnumerationCost::Constrained(count),
        }
    }
}
