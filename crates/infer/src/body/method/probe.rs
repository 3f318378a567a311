//! Picking a candidate, in the language's order. For each autoderef step the receiver is tried by
//! value, then by `&`, then by `&mut`. For each of those, inherent items go before those of traits.

use chalk_ir::Mutability;
use hir_def::signatures::{TraitFlags, TraitSignature};
use hir_def::{AssocItemId, TraitId};
use itertools::Itertools;
use sinopia_ir::{Ir, Ty, TyKind, WhereClause, term};
use sinopia_lower::{fn_sig, predicates};
use span::Edition;

use super::candidates::{Candidate, CandidateKind, ProbeMode, as_slice};
use crate::body::fn_ctxt::FnCtxt;
use crate::obligations::ObligationCause;
use crate::result::{BodyLocation, ItemSource};
use crate::ty_util::{is_ty_var, ref_ty};

/// The chosen candidate, and how the receiver is adjusted for it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pick {
    pub(super) candidate: Candidate,
    pub(super) derefs: usize,
    pub(super) autoref: Option<Mutability>,
    /// The type of the receiver after the adjustments.
    pub(super) adjusted: Ty,
}

pub(super) enum MethodError {
    /// No candidate applies. These are the unmet bounds of those whose receiver type did match.
    NoMatch(Vec<WhereClause>),
    Ambiguity(Vec<ItemSource>),
}

/// The ways to pass a receiver, in order. Each is a number of dereferences, an autoref and the
/// resulting type.
fn receiver_adjustments(steps: &[Ty], mode: ProbeMode) -> Vec<(usize, Option<Mutability>, Ty)> {
    if mode == ProbeMode::Path {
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
        mode: ProbeMode,
        at: BodyLocation,
    ) -> Result<Pick, MethodError> {
        let available: Vec<_> =
            candidates.iter().copied().filter(|it| self.is_available(*it)).collect();
        match self.pick_among(steps, &available, mode, at) {
            Err(MethodError::NoMatch(_)) if available.len() < candidates.len() => {
                self.pick_among(steps, candidates, mode, at)
            }
            outcome => outcome,
        }
    }

    fn pick_among(
        &mut self,
        steps: &[Ty],
        candidates: &[Candidate],
        mode: ProbeMode,
        at: BodyLocation,
    ) -> Result<Pick, MethodError> {
        let (of_traits, inherent): (Vec<Candidate>, Vec<_>) =
            candidates.iter().partition(|it| matches!(it.kind, CandidateKind::Trait(_)));
        let mut unmet = Vec::new();
        for (derefs, autoref, adjusted) in receiver_adjustments(steps, mode) {
            for tier in [&inherent, &of_traits] {
                let fits = |candidate: &Candidate| {
                    let is_skipped = mode == ProbeMode::Method
                        && matches!(candidate.kind, CandidateKind::Trait(id)
                            if self.is_hidden_by_edition(id, adjusted));
                    !is_skipped
                        && self
                            .probe(|this| this.consider_candidate(*candidate, adjusted, mode, at))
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
                        Candidate { kind: CandidateKind::Trait(*id), ..*first }
                    }
                    _ => return Err(MethodError::Ambiguity(sources)),
                };
                return Ok(Pick { candidate, derefs, autoref, adjusted });
            }
        }
        Err(MethodError::NoMatch(unmet.into_iter().unique().collect()))
    }

    /// Whether the edition hides the trait for this receiver. In old editions `into_iter()` on an
    /// array or a boxed slice keeps the meaning that it had before those types had the impl.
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
                    && self.builtin_deref(receiver).is_some_and(|pointee| {
                        matches!(self.shallow_resolve(pointee).kind(Ir), TyKind::Slice(_))
                    })
            }
            _ => false,
        }
    }

    /// Checks that `candidate` accepts `ty` as its receiver or `Self`. If the types match but a
    /// bound does not hold, the error is that bound.
    fn consider_candidate(
        &mut self,
        candidate: Candidate,
        ty: Ty,
        mode: ProbeMode,
        at: BodyLocation,
    ) -> Result<(), Option<WhereClause>> {
        let first = self.ocx.pending().mark();
        let known = match &candidate.kind {
            CandidateKind::Bound(trait_ref) => trait_ref.substitution.as_slice(Ir),
            CandidateKind::Inherent(_) | CandidateKind::Trait(_) => &[],
        };
        let args = self.fresh_args(candidate.item.into(), known);
        let formal = match (mode, candidate.item) {
            (ProbeMode::Method, AssocItemId::FunctionId(id)) => {
                let receiver =
                    *fn_sig(self.db, id).instantiate_identity().params.first().ok_or(None)?;
                sinopia_ir::EarlyBinder::new(receiver).instantiate(args.as_slice(Ir))
            }
            _ => candidate.self_ty(self.db, args),
        };
        let formal = self.normalize(formal, at);
        self.unify(formal, ty, at).map_err(|_| None)?;
        match candidate.kind {
            CandidateKind::Inherent(id) => {
                for bound in predicates(self.db, id.into()) {
                    self.register_bound(
                        bound.clause.instantiate(args.as_slice(Ir)),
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
