//! What a variable becomes if nothing else decides it: RFC 213's loop.

use base_db::Crate;
use chalk_ir::{FloatTy, IntTy, Scalar, TyVariableKind};
use hir_def::GenericDefId;
use hir_def::nameres::crate_def_map;
use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{GenericArg, Ir, TraitRef, Ty, TyKind, term};
use sinopia_lower::param_default;
use sinopia_rules::{Frontier, impl_defaults};
use sinopia_source::{Db, FallbackDesign, LiteralFallback};

use crate::body::fn_ctxt::FnCtxt;
use crate::result::{AppliedDefault, BodyLocation, InferenceDiagnostic, ParamDefault};
use crate::table::TypeError;
use crate::ty_util::{is_ty_var, never_ty, variables_in};

#[derive(Clone, Copy, Debug)]
struct Fallback {
    variable: Ty,
    default: ParamDefault,
}

pub(crate) struct Fallbacks {
    /// `None` where defaults play no part in inference.
    policy: Option<LiteralFallback>,
    /// Those of the items that the body names, then those of the impls selected so far.
    written: Vec<Fallback>,
    /// The goals that may select an impl with defaults of its own.
    goals: Vec<(Frontier, BodyLocation)>,
    /// The variables that `!` was coerced to.
    diverging: Vec<Ty>,
    /// In the order in which they were made.
    ties: Vec<Tie>,
    /// See [`Fallbacks::is_guessing`].
    is_guessing: bool,
}

/// Two groups of variables with fallbacks became one. Each is named after its oldest variable.
#[derive(Clone, Copy)]
struct Tie {
    older: Ty,
    newer: Ty,
    at: BodyLocation,
}

/// What becomes of a gathered fallback in its round.
enum LiteralDecision {
    Apply,
    Skip,
    /// Its variable is a literal's, which would fall back to this.
    Ambiguous(Ty),
}

/// A point to which [`Fallbacks`] can go back.
pub(crate) struct FallbackSnapshot([usize; 4]);

impl Fallbacks {
    pub(crate) fn new(db: &dyn Db, krate: Crate) -> Fallbacks {
        let policy = FallbackDesign::of(db, krate).map(|it| it.literal_fallback(db));
        Fallbacks {
            policy,
            written: Vec::new(),
            goals: Vec::new(),
            diverging: Vec::new(),
            ties: Vec::new(),
            is_guessing: false,
        }
    }

    /// Whether literals have fallen back although an unknown type might have decided them otherwise.
    /// An error after that point may be false, and is not reported.
    pub(crate) fn is_guessing(&self) -> bool {
        self.is_guessing
    }

    pub(crate) fn snapshot(&self) -> FallbackSnapshot {
        FallbackSnapshot([
            self.written.len(),
            self.goals.len(),
            self.diverging.len(),
            self.ties.len(),
        ])
    }

    pub(crate) fn rollback_to(
        &mut self,
        FallbackSnapshot([written, goals, diverging, ties]): FallbackSnapshot,
    ) {
        self.written.truncate(written);
        self.goals.truncate(goals);
        self.diverging.truncate(diverging);
        self.ties.truncate(ties);
    }

    pub(crate) fn note_goal(&mut self, goal: TraitRef, at: BodyLocation) {
        if self.policy.is_some() && term::has(&goal, TypeFlags::VARIABLES) {
            self.goals.push((Frontier::new(goal), at));
        }
    }

    pub(crate) fn note_diverging(&mut self, ty: Ty) {
        self.diverging.extend(is_ty_var(ty).then_some(ty));
    }

    fn tie_between(&self, a: Ty, b: Ty) -> Option<BodyLocation> {
        let mut groups = [a, b];
        self.ties.iter().find_map(|tie| {
            groups = groups.map(|it| if it == tie.newer { tie.older } else { it });
            (a != b && groups[0] == groups[1]).then_some(tie.at)
        })
    }
}

/// `i32` or `f64`, if `ty` is the variable of a literal.
pub(crate) fn literal_fallback(ty: Ty) -> Option<Ty> {
    match ty.kind(Ir) {
        TyKind::InferenceVar(_, TyVariableKind::Integer) => {
            Some(term::scalar(Scalar::Int(IntTy::I32)))
        }
        TyKind::InferenceVar(_, TyVariableKind::Float) => {
            Some(term::scalar(Scalar::Float(FloatTy::F64)))
        }
        _ => None,
    }
}

impl FnCtxt<'_> {
    /// Gives `variable` the default of the parameter of `def` that follows the arguments `before`.
    pub(crate) fn add_fallback(
        &mut self,
        variable: GenericArg,
        def: GenericDefId,
        before: &[GenericArg],
        at: BodyLocation,
    ) {
        if self.fallbacks.policy.is_some()
            && let Some(Some(default)) = param_default(self.db, def, before.len())
            && let (Some(&variable), Some(&ty)) = (variable.ty(Ir), default.subst(before).ty(Ir))
        {
            self.fallbacks.written.push(Fallback {
                variable,
                default: ParamDefault { def, index: before.len(), at, ty },
            });
        }
    }

    /// Notes which variables with fallbacks the code `at` has just made one.
    pub(crate) fn note_ties(&mut self, at: BodyLocation) {
        if self.fallbacks.written.len() < 2 {
            return;
        }
        let absorbed: FxHashSet<_> = self.fallbacks.ties.iter().map(|it| it.newer).collect();
        let variables = self.fallbacks.written.iter().map(|it| it.variable);
        let groups = variables.filter(|it| !absorbed.contains(it) && self.is_unresolved(*it));
        let mut oldest = FxHashMap::default();
        let ties = groups.filter_map(|newer| {
            let older = *oldest.entry(self.shallow_resolve(newer)).or_insert(newer);
            (older != newer).then_some(Tie { older, newer, at })
        });
        let ties: Vec<_> = ties.collect();
        self.fallbacks.ties.extend(ties);
    }

    /// Applies fallbacks until none is left. Those that users wrote go before those of literals.
    pub(crate) fn apply_fallbacks(&mut self) {
        let limit = crate_def_map(self.db, self.krate).recursion_limit();
        let mut round = 0;
        loop {
            self.select_where_possible();
            let gathered = self.gather();
            if let Some(first) = gathered.first().filter(|_| round == limit) {
                self.report(
                    first.default.at,
                    InferenceDiagnostic::FallbackOverflow { rounds: limit },
                );
                // The loop runs once more after casts are checked, and must not start over.
                self.fallbacks.written.clear();
                self.fallbacks.goals.clear();
                return;
            }
            if self.apply_round(gathered, round + 1) {
                round += 1;
            } else if !self.apply_builtin_fallbacks() {
                return;
            }
        }
    }

    /// Every fallback whose variable is still open, those of selected impls included.
    fn gather(&mut self) -> Vec<Fallback> {
        for n in 0..self.fallbacks.goals.len() {
            let (frontier, at) = &mut self.fallbacks.goals[n];
            let at = *at;
            let found = self.ocx.with_solver(|solver, table, environment| {
                impl_defaults(self.db, self.krate, solver, table, environment, frontier)
            });
            if !found.is_empty() {
                self.fallbacks.written.extend(found.into_iter().map(|it| Fallback {
                    variable: it.variable,
                    default: ParamDefault { def: it.def, index: it.index, at, ty: it.default },
                }));
                self.note_ties(at);
            }
        }
        let mut all = Vec::new();
        for n in 0..self.fallbacks.written.len() {
            let Fallback { variable, default } = self.fallbacks.written[n];
            if self.is_unresolved(variable) {
                // This is kept, or a projection would become a new variable in every round.
                self.fallbacks.written[n].default.ty = self.normalize(default.ty, default.at);
                all.push(self.fallbacks.written[n]);
            }
        }
        all.retain(|it| self.shallow_resolve(it.variable) != self.shallow_resolve(it.default.ty));
        all
    }

    /// Applies all of `gathered`, and says whether that decided anything. No fallback sees the
    /// effect of another before it is taken, so their order never matters.
    fn apply_round(&mut self, gathered: Vec<Fallback>, round: u32) -> bool {
        let Some(policy) = self.fallbacks.policy.filter(|_| !gathered.is_empty()) else {
            return false;
        };
        let open: Vec<_> = self
            .locals
            .declared()
            .iter()
            .map(|(_, id)| (*id, variables_in(self.resolve(self.result.bindings[id]))))
            .collect();
        let roots: Vec<_> = gathered.iter().map(|it| self.shallow_resolve(it.variable)).collect();
        // A default that is itself open only joins two variables, which may make either a literal's.
        let (joins, values): (Vec<_>, Vec<_>) =
            (0..gathered.len()).partition(|it| self.is_unresolved(gathered[*it].default.ty));
        let mut applied = Vec::new();
        let mut has_decided = false;
        for mut batch in [joins, values] {
            let mut ambiguous = Vec::new();
            batch.retain(|it| match self.literal_decision(gathered[*it], policy, &roots) {
                LiteralDecision::Apply => true,
                LiteralDecision::Skip => false,
                LiteralDecision::Ambiguous(literal) => {
                    ambiguous.push((gathered[*it], literal));
                    false
                }
            });
            has_decided |= !batch.is_empty() || !ambiguous.is_empty();
            for (Fallback { variable, default }, literal) in ambiguous {
                let default = ParamDefault { ty: self.resolve(default.ty), ..default };
                let diagnostic = InferenceDiagnostic::AmbiguousLiteralDefault { default, literal };
                self.report_if_known(default.at, &[variable], diagnostic);
                self.bind_to_unknown(variable);
            }
            applied.extend(self.apply_batch(&gathered, batch));
        }
        applied.retain(|it| self.shallow_resolve(roots[*it]) != term::unknown());
        for (id, variables) in open {
            let deciding = applied
                .iter()
                .filter(|it| variables.contains(&term::arg(roots[**it])))
                .unique_by(|it| roots[**it]);
            self.result.applied_defaults.extend(
                deciding.map(|it| (id, AppliedDefault { default: gathered[*it].default, round })),
            );
        }
        has_decided
    }

    /// What `policy` makes of `fallback`, in a round that has fallbacks for the variables `roots`.
    fn literal_decision(
        &self,
        fallback: Fallback,
        policy: LiteralFallback,
        roots: &[Ty],
    ) -> LiteralDecision {
        let Some(literal) = literal_fallback(self.shallow_resolve(fallback.variable)) else {
            return LiteralDecision::Apply;
        };
        let default = self.shallow_resolve(fallback.default.ty);
        let fits = (literal.is_integer(Ir) && default.is_integer(Ir))
            || (literal.is_float(Ir) && default.is_float(Ir));
        match policy {
            LiteralFallback::DefaultWins => LiteralDecision::Apply,
            _ if literal_fallback(default).unwrap_or(default) == literal => LiteralDecision::Apply,
            LiteralFallback::LiteralWins => LiteralDecision::Skip,
            // The next round knows what the default is.
            _ if is_ty_var(default) && roots.contains(&default) => LiteralDecision::Skip,
            _ if is_ty_var(default) => LiteralDecision::Apply,
            LiteralFallback::TryDefault if fits => LiteralDecision::Apply,
            LiteralFallback::TryDefault => LiteralDecision::Skip,
            LiteralFallback::Error => LiteralDecision::Ambiguous(literal),
        }
    }

    /// Applies the fallbacks at the positions `batch`, and gives those that it could. A variable
    /// with a conflict becomes unknown: to keep the default that came first would let order matter.
    fn apply_batch(&mut self, gathered: &[Fallback], mut batch: Vec<usize>) -> Vec<usize> {
        loop {
            let mut conflicts = Vec::new();
            let roots: Vec<_> =
                batch.iter().map(|it| self.shallow_resolve(gathered[*it].variable)).collect();
            let outcome = self.commit_if_ok(|this| {
                let mut applied = Vec::new();
                for (it, root) in batch.iter().map(|it| gathered[*it]).zip(roots) {
                    if this.unify(it.variable, it.default.ty, it.default.at).is_ok() {
                        applied.push((root, it));
                    } else {
                        let rival = applied.iter().find(|(other, _)| *other == root);
                        conflicts
                            .push((it, this.conflict_diagnostic(it, rival.map(|(_, it)| *it))));
                    }
                }
                if conflicts.is_empty() { Ok(()) } else { Err(TypeError) }
            });
            if outcome.is_ok() {
                return batch;
            }
            for (Fallback { variable, default }, diagnostic) in conflicts {
                self.report_if_known(default.at, &[variable, default.ty], diagnostic);
                self.bind_to_unknown(variable);
                batch.retain(|it| {
                    self.shallow_resolve(gathered[*it].variable) != self.shallow_resolve(variable)
                });
            }
        }
    }

    /// The fault of a `fallback` whose variable already has another type, perhaps from a `rival`.
    fn conflict_diagnostic(
        &self,
        fallback: Fallback,
        rival: Option<Fallback>,
    ) -> InferenceDiagnostic {
        let resolved = |it: ParamDefault| ParamDefault { ty: self.resolve(it.ty), ..it };
        InferenceDiagnostic::ConflictingDefaults {
            default: resolved(fallback.default),
            other: rival.map(|it| resolved(it.default)),
            current: self.resolve(fallback.variable),
            tied_at: rival
                .and_then(|it| self.fallbacks.tie_between(it.variable, fallback.variable)),
        }
    }

    fn has_unknown_exprs(&self) -> bool {
        self.is_tainted()
            && self.result.exprs.values().any(|it| self.shallow_resolve(*it) == term::unknown())
    }

    /// Applies the language's own fallbacks, and says whether there were any.
    fn apply_builtin_fallbacks(&mut self) -> bool {
        let types = self.result.exprs.values().copied().collect::<Vec<_>>();
        let mut open = variables_in(self.resolve(types));
        open.extend(self.ocx.pending().clauses().flat_map(|it| variables_in(self.resolve(it))));
        let literals =
            open.iter().filter_map(|it| Some((*it.ty(Ir)?, literal_fallback(*it.ty(Ir)?)?)));
        let diverged =
            if self.edition() >= span::Edition::Edition2024 { never_ty() } else { term::unit() };
        let diverging = std::mem::take(&mut self.fallbacks.diverging)
            .into_iter()
            .map(|it| (self.shallow_resolve(it), diverged));
        let all: Vec<_> = literals.chain(diverging.filter(|(it, _)| is_ty_var(*it))).collect();
        // What was lost might have decided these otherwise, so nothing that follows is sure.
        self.fallbacks.is_guessing |= !all.is_empty() && self.has_unknown_exprs();
        all.iter().for_each(|(variable, ty)| {
            _ = self.unify(*variable, *ty, BodyLocation::Signature(self.def, None))
        });
        !all.is_empty()
    }
}
