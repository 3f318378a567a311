//! Choosing among candidates, in the language's order: for each step by value, then by `&`, then
//! by `&mut`; and for each of those, inherent items before those of traits.

use chalk_ir::Mutability;
use hir_def::signatures::{TraitFlags, TraitSignature};
use hir_def::{AssocItemId, TraitId};
use itertools::Itertools;
use sinopia_ir::{Ir, Ty, TyKind, WhereClause, term};
use sinopia_lower::{fn_sig, predicates};
use span::Edition;

use super::candidates::{Candidate, CandidateKind};
use crate::body::fn_ctxt::FnCtxt;
use crate::obligations::ObligationCause;
use crate::result::{BodyLocation, ItemSource};
use crate::ty_util::{is_ty_var, ref_ty};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ProbeMode {
    Method,
    Path,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Pick {
    pub(super) candidate: Candidate,
    pub(super) derefs: usize,
    pub(super) autoref: Option<Mutability>,
    /// The receiver as it is passed.
    pub(super) adjusted: Ty,
}

pub(super) enum MethodError {
    /// These bounds kept items of the right name and shape from applying.
    NoMatch(Vec<WhereClause>),
    Ambiguity(Vec<ItemSource>),
}

/// The slice that an array unsizes to.
pub(super) fn as_slice(ty: Ty) -> Option<Ty> {
    match ty.kind(Ir) {
        TyKind::Array(element, _) => Some(TyKind::Slice(*element).intern(Ir)),
        _ => None,
    }
}

/// The ways to pass a receiver, in order: each with its dereferences, its borrow and its type.
fn receiver_adjustments(steps: &[Ty], lookup: ProbeMode) -> Vec<(usize, Option<Mutability>, Ty)> {
    if lookup == ProbeMode::Path {
        return vec![(0, None, steps[0])];
    }
    let borrows = |derefs, ty| {
        [Mutability::Not, Mutability::Mut].map(move |it| (derefs, Some(it), ref_ty(it, ty)))
    };
    let mut all = Vec::new();
    for (derefs, &ty) in
        steps.iter().enumerate().filter(|(_, it)| !is_ty_var(**it) && *it.kind(Ir) != TyKind::Error)
    {
        all.push((derefs, None, ty));
        all.extend(borrows(derefs, ty));
        if let TyKind::Raw(Mutability::Mut, to) = ty.kind(Ir) {
            all.push((derefs, None, TyKind::Raw(Mutability::Not, *to).intern(Ir)));
        }
        all.extend(as_slice(ty).into_iter().flat_map(|it| borrows(derefs, it)));
    }
    all
}

impl FnCtxt<'_> {
    pub(super) fn pick(
        &mut self,
        steps: &[Ty],
        candidates: &[Candidate],
        lookup: ProbeMode,
        at: BodyLocation,
    ) -> Result<Pick, MethodError> {
        let available: Vec<_> =
            candidates.iter().copied().filter(|it| self.is_available(*it)).collect();
        match self.pick_among(steps, &available, lookup, at) {
            Err(MethodError::NoMatch(_)) if available.len() < candidates.len() => {
                self.pick_among(steps, candidates, lookup, at)
            }
            outcome => outcome,
        }
    }

    fn pick_among(
        &mut self,
        steps: &[Ty],
        candidates: &[Candidate],
        lookup: ProbeMode,
        at: BodyLocation,
    ) -> Result<Pick, MethodError> {
        let (of_traits, inherent): (Vec<Candidate>, Vec<_>) =
            candidates.iter().partition(|it| matches!(it.origin, CandidateKind::Trait(_)));
        let mut unmet = Vec::new();
        for (derefs, autoref, adjusted) in receiver_adjustments(steps, lookup) {
            for tier in [&inherent, &of_traits] {
                let fits = |it: &Candidate| {
                    let is_skipped = lookup == ProbeMode::Method
                        && matches!(it.origin, CandidateKind::Trait(id) if self.is_hidden_by_edition(id, adjusted));
                    !is_skipped
                        && self
                            .probe(|this| this.consider_candidate(*it, adjusted, lookup, at))
                            .map_err(|it| unmet.extend(it))
                            .is_ok()
                };
                let fitting: Vec<_> = tier.iter().copied().filter(fits).collect();
                let sources: Vec<_> = fitting.iter().filter_map(|it| it.source()).dedup().collect();
                let candidate = match (&fitting[..], &sources[..]) {
                    ([], _) => continue,
                    ([only], _) => *only,
                    // Several bounds name one trait, and inference will find its arguments.
                    ([first, ..], [ItemSource::Trait(id)]) => {
                        Candidate { origin: CandidateKind::Trait(*id), ..*first }
                    }
                    _ => return Err(MethodError::Ambiguity(sources)),
                };
                return Ok(Pick { candidate, derefs, autoref, adjusted });
            }
        }
        Err(MethodError::NoMatch(unmet.into_iter().unique().collect()))
    }

    /// Old editions keep `array.into_iter()` meaning what it did before arrays had that impl.
    fn is_hidden_by_edition(&self, id: TraitId, receiver: Ty) -> bool {
        let flags = TraitSignature::of(self.db, id).flags;
        match receiver.kind(Ir) {
            TyKind::Array(..) => {
                flags.contains(TraitFlags::SKIP_ARRAY_DURING_METHOD_DISPATCH)
                    && self.edition() < Edition::Edition2021
            }
            TyKind::Adt(..) => {
                flags.contains(TraitFlags::SKIP_BOXED_SLICE_DURING_METHOD_DISPATCH)
                    && self.edition() < Edition::Edition2024
                    && self.builtin_deref(receiver).is_some_and(|it| {
                        matches!(self.shallow_resolve(it).kind(Ir), TyKind::Slice(_))
                    })
            }
            _ => false,
        }
    }

    /// Whether `candidate` takes `ty` as its receiver or `Self`. If only a bound is in the way, the
    /// error has it.
    fn consider_candidate(
        &mut self,
        candidate: Candidate,
        ty: Ty,
        lookup: ProbeMode,
        at: BodyLocation,
    ) -> Result<(), Option<WhereClause>> {
        let first = self.ocx.pending().mark();
        let known = match &candidate.origin {
            CandidateKind::Bound(it) => it.substitution.as_slice(Ir),
            CandidateKind::Inherent(_) | CandidateKind::Trait(_) => &[],
        };
        let args = self.fresh_args(candidate.item.into(), known);
        let formal = match (lookup, candidate.item) {
            (ProbeMode::Method, AssocItemId::FunctionId(id)) => {
                let receiver = *fn_sig(self.db, id).identity().params.first().ok_or(None)?;
                sinopia_ir::EarlyBinder::new(receiver).subst(args.as_slice(Ir))
            }
            _ => candidate.self_ty(self.db, args),
        };
        let formal = self.normalize(formal, at);
        self.unify(formal, ty, at).map_err(|_| None)?;
        match candidate.origin {
            CandidateKind::Inherent(id) => {
                for bound in predicates(self.db, id.into()) {
                    self.register_bound(
                        bound.clause.subst(args.as_slice(Ir)),
                        at,
                        ObligationCause::Language,
                    );
                }
            }
            CandidateKind::Trait(id) => {
                let count = sinopia_lower::generics(self.db, id.into()).params.len();
                self.register_trait(
                    term::trait_ref(id, term::list(&args.as_slice(Ir)[..count])),
                    at,
                    ObligationCause::Language,
                );
            }
            CandidateKind::Bound(_) => {}
        }
        self.ocx
            .select_since(first)
            .map_err(|_| self.ocx.pending().first_failure_since(first).map(|it| self.resolve(it)))
    }
}
