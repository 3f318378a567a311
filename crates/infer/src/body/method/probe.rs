//! Choosing among candidates, in the language's order: for each step by value, then by `&`, then
//! by `&mut`; and for each of those, inherent items before those of traits.

use chalk_ir::Mutability;
use hir_def::signatures::{TraitFlags, TraitSignature};
use hir_def::{AssocItemId, TraitId};
use itertools::Itertools;
use sinopia_ir::{Ir, Ty, TyKind, WhereClause, term};
use sinopia_lower::{fn_sig, predicates};
use span::Edition;

use super::candidates::{Candidate, Origin};
use crate::coerce::reference;
use crate::context::Infer;
use crate::obligations::State;
use crate::unify::is_variable;
use crate::{BodyLocation, ItemSource, ObligationCause};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Lookup {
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

pub(super) enum Unpicked {
    /// These bounds kept items of the right name and shape from applying.
    None(Vec<WhereClause>),
    Several(Vec<ItemSource>),
}

/// The slice that an array unsizes to.
pub(super) fn as_slice(ty: Ty) -> Option<Ty> {
    match ty.kind(Ir) {
        TyKind::Array(element, _) => Some(TyKind::Slice(*element).intern(Ir)),
        _ => None,
    }
}

/// The ways to pass a receiver, in order: each with its dereferences, its borrow and its type.
fn adjustments(steps: &[Ty], lookup: Lookup) -> Vec<(usize, Option<Mutability>, Ty)> {
    if lookup == Lookup::Path {
        return vec![(0, None, steps[0])];
    }
    let borrows = |derefs, ty| {
        [Mutability::Not, Mutability::Mut].map(move |it| (derefs, Some(it), reference(it, ty)))
    };
    let mut all = Vec::new();
    for (derefs, &ty) in steps
        .iter()
        .enumerate()
        .filter(|(_, it)| !is_variable(**it) && *it.kind(Ir) != TyKind::Error)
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

impl Infer<'_> {
    pub(super) fn pick(
        &mut self,
        steps: &[Ty],
        candidates: &[Candidate],
        lookup: Lookup,
        at: BodyLocation,
    ) -> Result<Pick, Unpicked> {
        let available: Vec<_> =
            candidates.iter().copied().filter(|it| self.is_available(*it)).collect();
        match self.pick_among(steps, &available, lookup, at) {
            Err(Unpicked::None(_)) if available.len() < candidates.len() => {
                self.pick_among(steps, candidates, lookup, at)
            }
            outcome => outcome,
        }
    }

    fn pick_among(
        &mut self,
        steps: &[Ty],
        candidates: &[Candidate],
        lookup: Lookup,
        at: BodyLocation,
    ) -> Result<Pick, Unpicked> {
        let (of_traits, inherent): (Vec<Candidate>, Vec<_>) =
            candidates.iter().partition(|it| matches!(it.origin, Origin::Trait(_)));
        let mut unmet = Vec::new();
        for (derefs, autoref, adjusted) in adjustments(steps, lookup) {
            for tier in [&inherent, &of_traits] {
                let fits = |it: &Candidate| {
                    let is_skipped = lookup == Lookup::Method
                        && matches!(it.origin, Origin::Trait(id) if self.is_hidden_by_edition(id, adjusted));
                    !is_skipped
                        && self
                            .probe(|this| this.fits(*it, adjusted, lookup, at))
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
                        Candidate { origin: Origin::Trait(*id), ..*first }
                    }
                    _ => return Err(Unpicked::Several(sources)),
                };
                return Ok(Pick { candidate, derefs, autoref, adjusted });
            }
        }
        Err(Unpicked::None(unmet.into_iter().unique().collect()))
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
                    && self
                        .builtin_deref(receiver)
                        .is_some_and(|it| matches!(self.shallow(it).kind(Ir), TyKind::Slice(_)))
            }
            _ => false,
        }
    }

    /// Whether `candidate` takes `ty` as its receiver or `Self`. If only a bound is in the way, the
    /// error has it.
    fn fits(
        &mut self,
        candidate: Candidate,
        ty: Ty,
        lookup: Lookup,
        at: BodyLocation,
    ) -> Result<(), Option<WhereClause>> {
        let first = self.pending.len();
        let known = match &candidate.origin {
            Origin::Bound(it) => it.substitution.as_slice(Ir),
            Origin::Inherent(_) | Origin::Trait(_) => &[],
        };
        let args = self.fresh_args(candidate.item.into(), known);
        let formal = match (lookup, candidate.item) {
            (Lookup::Method, AssocItemId::FunctionId(id)) => {
                let receiver = *fn_sig(self.db, id).identity().params.first().ok_or(None)?;
                sinopia_ir::EarlyBinder::new(receiver).subst(args.as_slice(Ir))
            }
            _ => candidate.self_ty(self.db, args),
        };
        let formal = self.normalize(formal, at);
        self.unify(formal, ty, at).map_err(|_| None)?;
        match candidate.origin {
            Origin::Inherent(id) => {
                for bound in predicates(self.db, id.into()) {
                    self.require_bound(
                        bound.clause.subst(args.as_slice(Ir)),
                        at,
                        ObligationCause::Language,
                    );
                }
            }
            Origin::Trait(id) => {
                let count = sinopia_lower::generics(self.db, id.into()).params.len();
                self.require_trait(
                    term::trait_ref(id, term::list(&args.as_slice(Ir)[..count])),
                    at,
                    ObligationCause::Language,
                );
            }
            Origin::Bound(_) => {}
        }
        self.solve_from(first).map_err(|_| {
            let failed =
                self.pending[first..].iter().find(|it| matches!(it.state, State::Failed(_)));
            failed.map(|it| self.resolve(it.clause))
        })
    }
}
