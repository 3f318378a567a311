//! Which literal of a strand to ask next.
//!
//! The order changes no definite answer. It decides how much is enumerated, and how often a
//! literal has to be asked again.

use chalk_ir::{AliasEq, AliasTy, DomainGoal, Normalize, Substitution, WhereClause};

use super::Machine;
use super::strand::{Claim, Literal, Strand};
use crate::program::{Clauses, Program, Strategy};
use crate::query::QueryGoal;
use crate::terms::{TypeFlags, TypeInfo};

/// How little is known about a literal's inputs. The least goes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Openness {
    Ground,
    /// An alias whose `Self` is known in part. It is likely to bind variables for the others.
    PartialAlias,
    Partial,
    /// `Self` is a variable.
    Open,
    /// A hypothesis has variables. Asked early, the literal could bind them just to match it.
    OpenHypotheses,
    /// A negation with variables, which can bind none of them.
    Negative,
}

impl<P: Program> Machine<'_, '_, P> {
    /// Takes the next literal off the strand, resolved.
    pub(super) fn select(&mut self, strand: &mut Strand<P>) -> Option<Literal<P::I>> {
        let mut best: Option<(Openness, usize)> = None;
        for n in 0..strand.pending.len() {
            strand.pending[n] = strand.pending[n].resolved(&strand.bindings);
            if strand.pending.len() == 1 {
                return strand.pending.pop();
            }
            let openness = self.openness(&strand.pending[n]);
            if openness == Openness::Ground {
                return Some(strand.pending.remove(n));
            }
            best = Some(best.map_or((openness, n), |best| best.min((openness, n))));
        }
        let (openness, mut n) = best?;
        let strategy = self.context.program.strategy(&strand.pending[n].environment);
        if openness == Openness::Open && strategy == Strategy::Enumerate {
            n = (n..strand.pending.len()).min_by_key(|&n| self.branching(strand, n)).unwrap_or(n);
        }
        Some(strand.pending.remove(n))
    }

    fn openness(&self, literal: &Literal<P::I>) -> Openness {
        let i = self.interner();
        let closed =
            !TypeInfo::of_environment(self.terms, &literal.environment).has(TypeFlags::VARIABLES);
        let is_ground = |summary: TypeInfo| closed && !summary.has(TypeFlags::VARIABLES);
        let of_args = |args: &Substitution<P::I>, partial| {
            let self_ty = args.iter(i).find_map(|it| it.ty(i));
            if is_ground(TypeInfo::of_args(self.terms, args.as_slice(i))) {
                Openness::Ground
            } else if self_ty.is_some_and(|it| it.inference_var(i).is_some()) {
                Openness::Open
            } else {
                partial
            }
        };
        match &literal.claim {
            Claim::Holds(_) if !closed => Openness::OpenHypotheses,
            Claim::Holds(DomainGoal::Holds(WhereClause::Implemented(it))) => {
                of_args(&it.substitution, Openness::Partial)
            }
            Claim::Holds(
                DomainGoal::Holds(WhereClause::AliasEq(AliasEq {
                    alias: AliasTy::Projection(it),
                    ..
                }))
                | DomainGoal::Normalize(Normalize { alias: AliasTy::Projection(it), .. }),
            ) => of_args(&it.substitution, Openness::PartialAlias),
            Claim::Holds(goal) if is_ground(TypeInfo::of(self.terms, goal)) => Openness::Ground,
            Claim::Holds(_) => Openness::Partial,
            Claim::Fails(goal) if is_ground(TypeInfo::of(self.terms, goal)) => Openness::Ground,
            Claim::Fails(_) => Openness::Negative,
        }
    }

    /// How many clauses an enumeration of pending literal `n` would start with.
    fn branching(&mut self, strand: &Strand<P>, n: usize) -> usize {
        let literal = &strand.pending[n];
        let Claim::Holds(_) = literal.claim else { return usize::MAX };
        let (query, _) = self.query_for(&strand.bindings, literal);
        let QueryGoal::Atom(goal) = &query.goal else { return usize::MAX };
        match self.context.program.clauses(&query, goal, &mut self.reads) {
            Clauses::Listed(clauses, _) => clauses.len(),
            Clauses::Undecided(_) => usize::MAX,
        }
    }
}
