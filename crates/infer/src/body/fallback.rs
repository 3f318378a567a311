//! Fallback: what a variable becomes if nothing else decides it. This is the loop of RFC 213.

use base_db::Crate;
use chalk_ir::fold::TypeFoldable;
use chalk_ir::{FloatTy, IntTy, Scalar, TyVariableKind};
use hir_def::GenericDefId;
use hir_def::expr_store::path::Path;
use hir_def::hir::{Expr, ExprOrPatId, Pat};
use hir_def::nameres::crate_def_map;
use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};
use sinopia_engine::terms::{TypeFlags, replace_types};
use sinopia_ir::{AliasTy, GenericArg, Ir, TraitRef, Ty, TyKind, term};
use sinopia_lower::param_default;
use sinopia_rules::{Frontier, impl_defaults, projection_trait_ref};
use sinopia_source::{Db, FallbackDesign, LiteralFallback};

use crate::body::fn_ctxt::FnCtxt;
use crate::result::{AppliedDefault, BodyLocation, InferenceDiagnostic, ParamDefault};
use crate::table::TypeError;
use crate::ty_util::{is_ty_var, never_ty, variables_in};

/// A variable, and a default that it may fall back to.
#[derive(Clone, Copy, Debug)]
struct Fallback {
    variable: Ty,
    default: ParamDefault,
}

/// What the fallback loop needs to know, collected while the body is checked.
pub(crate) struct Fallbacks {
    /// `None` where defaults play no part in inference.
    policy: Option<LiteralFallback>,
    /// The fallbacks from the items that the body names, then those from the impls selected so far.
    written: Vec<Fallback>,
    /// The goals that may select an impl with defaults of its own.
    goals: Vec<(Frontier, BodyLocation)>,
    /// The variables that `!` was coerced to.
    diverging: Vec<Ty>,
    /// Oldest first.
    unification_sites: Vec<UnificationSite>,
    /// See [`Fallbacks::is_tainted_by_unknown`].
    is_tainted_by_unknown: bool,
}

/// The code `at` unified two groups of variables that have fallbacks. Each group is represented by
/// its oldest variable. A conflict between defaults points to this code.
#[derive(Clone, Copy)]
struct UnificationSite {
    older: Ty,
    newer: Ty,
    at: BodyLocation,
}

/// What the literal fallback policy does with a fallback in the current round.
enum LiteralDecision {
    Apply,
    /// The literal's own fallback applies instead.
    Skip,
    /// The default has a fallback of its own, so the next round will know its type.
    Defer,
    /// Report an error: the variable is a literal's, and would otherwise fall back to this type.
    Ambiguous(Ty),
}

/// A state to which [`Fallbacks`] can roll back.
pub(crate) struct FallbackSnapshot([usize; 4]);

impl Fallbacks {
    pub(crate) fn new(db: &dyn Db, krate: Crate) -> Fallbacks {
        let policy = FallbackDesign::of(db, krate).map(|it| it.literal_fallback(db));
        Fallbacks {
            policy,
            written: Vec::new(),
            goals: Vec::new(),
            diverging: Vec::new(),
            unification_sites: Vec::new(),
            is_tainted_by_unknown: false,
        }
    }

    /// Whether literals have fallen back although an unknown type might have decided them
    /// otherwise. An error after that point may be false, and is not reported.
    pub(crate) fn is_tainted_by_unknown(&self) -> bool {
        self.is_tainted_by_unknown
    }

    /// Whether the default of a type parameter could decide a variable.
    pub(crate) fn has_defaults(&self) -> bool {
        !(self.written.is_empty() && self.goals.is_empty())
    }

    pub(crate) fn snapshot(&self) -> FallbackSnapshot {
        FallbackSnapshot([
            self.written.len(),
            self.goals.len(),
            self.diverging.len(),
            self.unification_sites.len(),
        ])
    }

    pub(crate) fn rollback_to(
        &mut self,
        FallbackSnapshot([written, goals, diverging, sites]): FallbackSnapshot,
    ) {
        self.written.truncate(written);
        self.goals.truncate(goals);
        self.diverging.truncate(diverging);
        self.unification_sites.truncate(sites);
    }

    pub(crate) fn note_goal(&mut self, goal: TraitRef, at: BodyLocation) {
        if self.policy.is_some() && term::has(&goal, TypeFlags::VARIABLES) {
            self.goals.push((Frontier::new(goal), at));
        }
    }

    /// Records that `!` was coerced to `ty`.
    pub(crate) fn note_diverging(&mut self, ty: Ty) {
        self.diverging.extend(is_ty_var(ty).then_some(ty));
    }

    /// The code that first put the variables `a` and `b` in one group.
    fn unified_at(&self, a: Ty, b: Ty) -> Option<BodyLocation> {
        let mut groups = [a, b];
        self.unification_sites.iter().find_map(|site| {
            groups = groups.map(|it| if it == site.newer { site.older } else { it });
            (a != b && groups[0] == groups[1]).then_some(site.at)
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
    /// Gives `variable` a fallback: the default, if any, of the parameter of `def` that comes after
    /// the arguments `before`.
    pub(crate) fn add_fallback(
        &mut self,
        variable: GenericArg,
        def: GenericDefId,
        before: &[GenericArg],
        at: BodyLocation,
    ) {
        if self.fallbacks.policy.is_some()
            && let Some(Some(default)) = param_default(self.db, def, before.len())
            && !self.is_desugared(at)
            && let (Some(&variable), Some(&ty)) =
                (variable.ty(Ir), default.instantiate(before).ty(Ir))
        {
            self.fallbacks.written.push(Fallback {
                variable,
                default: ParamDefault { def, index: before.len(), at, ty },
            });
        }
    }

    /// Whether the path at `at` comes from a desugaring, as `ControlFlow::Continue` does from `?`.
    /// The code does not name that item, so its defaults do not apply.
    fn is_desugared(&self, at: BodyLocation) -> bool {
        let path = match at {
            BodyLocation::Node(ExprOrPatId::ExprId(id))
                if let Expr::Path(path) = &self.body[id] =>
            {
                path
            }
            BodyLocation::Node(ExprOrPatId::PatId(id))
                if let Pat::Path(path) | Pat::TupleStruct { path, .. } = &self.body[id] =>
            {
                path
            }
            _ => return false,
        };
        matches!(path, Path::LangItem(..))
    }

    /// Records which variables with fallbacks the code `at` has just unified.
    pub(crate) fn record_unification_sites(&mut self, at: BodyLocation) {
        if self.fallbacks.written.len() < 2 {
            return;
        }
        let absorbed: FxHashSet<_> =
            self.fallbacks.unification_sites.iter().map(|it| it.newer).collect();
        let variables = self.fallbacks.written.iter().map(|it| it.variable);
        let groups = variables.filter(|it| !absorbed.contains(it) && self.is_unresolved(*it));
        let mut oldest = FxHashMap::default();
        let sites = groups.filter_map(|newer| {
            let older = *oldest.entry(self.shallow_resolve(newer)).or_insert(newer);
            (older != newer).then_some(UnificationSite { older, newer, at })
        });
        let sites: Vec<_> = sites.collect();
        self.fallbacks.unification_sites.extend(sites);
    }

    /// Notes the impls that normalizing `value` selects, whose defaults are fallbacks too. Returns
    /// `value` unchanged.
    pub(crate) fn note_projections<V: TypeFoldable<Ir>>(
        &mut self,
        value: V,
        at: BodyLocation,
    ) -> V {
        if self.result.implicit.is_none() && self.fallbacks.policy.is_none() {
            return value;
        }
        replace_types(Ir, value, TypeFlags::ALIASES, |ty| {
            if let TyKind::Alias(AliasTy::Projection(projection)) = ty.kind(Ir)
                && !term::has(projection, TypeFlags::ESCAPING)
                && let Some(goal) = projection_trait_ref(self.db, *projection)
            {
                self.note_goal(goal, at);
            }
            None
        })
    }

    /// Applies fallbacks until none is left. The variables of diverging expressions, which RFC 213
    /// does not know, wait until there is no default to apply.
    pub(crate) fn apply_fallbacks(&mut self) {
        let limit = crate_def_map(self.db, self.krate).recursion_limit();
        let mut round = 0;
        loop {
            self.select_where_possible();
            let gathered = self.gather();
            if let Some(first) = gathered.first().filter(|_| round >= limit) {
                self.report(
                    first.default.at,
                    InferenceDiagnostic::FallbackOverflow { rounds: limit },
                );
                // The loop runs once more after casts are checked, and must not start over.
                self.fallbacks.written.clear();
                self.fallbacks.goals.clear();
                return;
            }
            round += 1;
            if !self.apply_round(gathered, round) && !self.apply_builtin_fallbacks() {
                return;
            }
        }
    }

    /// Every fallback whose variable is still unresolved, including those from selected impls.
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
                self.record_unification_sites(at);
            }
        }
        let mut all = Vec::new();
        for n in 0..self.fallbacks.written.len() {
            let Fallback { variable, default } = self.fallbacks.written[n];
            if self.is_unresolved(variable) {
                // The normalized default is stored. Otherwise a projection in it would become a new
                // variable in every round.
                self.fallbacks.written[n].default.ty = self.normalize(default.ty, default.at);
                all.push(self.fallbacks.written[n]);
            }
        }
        all.retain(|it| self.shallow_resolve(it.variable) != self.shallow_resolve(it.default.ty));
        all
    }

    /// Applies the `gathered` fallbacks, and those of the literals that they do not decide. Returns
    /// whether that decided anything. All are gathered before any is applied, so their order does
    /// not matter.
    fn apply_round(&mut self, gathered: Vec<Fallback>, round: u32) -> bool {
        let Some(policy) = self.fallbacks.policy.filter(|_| !gathered.is_empty()) else {
            return false;
        };
        let local_variables: Vec<_> = self
            .locals
            .declared()
            .iter()
            .map(|(_, id)| (*id, variables_in(self.resolve(self.result.bindings[id]))))
            .collect();
        let roots: Vec<_> = gathered.iter().map(|it| self.shallow_resolve(it.variable)).collect();
        let holes = self.open_holes();
        let mut literals = self.unresolved_literals();
        literals.retain(|it| !roots.contains(it));
        let mut has_decided = self.apply_literal_fallbacks(&literals);
        // A default that is itself a variable only unifies two variables. Those go first, because
        // they may turn a variable into a literal's, to which the policy then applies.
        let (joins, values): (Vec<_>, Vec<_>) =
            (0..gathered.len()).partition(|it| self.is_unresolved(gathered[*it].default.ty));
        let mut applied = Vec::new();
        // The literals whose own fallback beats a default, and those that must not fall back yet.
        let (mut skipped, mut waiting) = (Vec::new(), Vec::new());
        for mut batch in [joins, values] {
            let mut ambiguous = Vec::new();
            batch.retain(|index| match self.literal_decision(gathered[*index], policy, &roots) {
                LiteralDecision::Apply => true,
                LiteralDecision::Skip => {
                    skipped.push(roots[*index]);
                    false
                }
                LiteralDecision::Defer => {
                    waiting.push(roots[*index]);
                    false
                }
                LiteralDecision::Ambiguous(literal) => {
                    ambiguous.push((gathered[*index], literal));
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
        let waiting = self.resolve(waiting);
        skipped.retain(|it| !waiting.contains(&self.shallow_resolve(*it)));
        has_decided |= self.apply_literal_fallbacks(&skipped);
        applied.retain(|it| self.shallow_resolve(roots[*it]) != term::unknown());
        for index in &applied {
            self.require_well_formed(gathered[*index].default);
            self.record_defaulted(gathered[*index].default, roots[*index], &holes);
        }
        for (id, variables) in local_variables {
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

    /// Checks an applied default, unless its declaration was checked. That of a type alias is not,
    /// and nor is one that names a parameter, as it may be well-formed only for some arguments.
    fn require_well_formed(&mut self, ParamDefault { def, index, at, ty }: ParamDefault) {
        if let Some(Some(declared)) = param_default(self.db, def, index)
            && (matches!(def, GenericDefId::TypeAliasId(_))
                || !term::params_in(*declared.instantiate_identity()).is_empty())
        {
            // A `default` type is made opaque without a proof that its trait holds.
            let ty = term::forget_rigid(self.resolve(ty));
            self.register_wf_obligations(ty, at, &mut FxHashSet::default());
        }
    }

    /// What `policy` does with `fallback`. `roots` are the variables that have a fallback in this
    /// round.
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
            _ if is_ty_var(default) && roots.contains(&default) => LiteralDecision::Defer,
            _ if is_ty_var(default) => LiteralDecision::Apply,
            LiteralFallback::TryDefault if fits => LiteralDecision::Apply,
            LiteralFallback::TryDefault => LiteralDecision::Skip,
            LiteralFallback::Error => LiteralDecision::Ambiguous(literal),
        }
    }

    /// Applies the fallbacks at the indices `batch`, and returns the indices of those that did not
    /// conflict. A variable with a conflict becomes unknown, because keeping the first default
    /// would make the result depend on their order.
    fn apply_batch(&mut self, gathered: &[Fallback], mut batch: Vec<usize>) -> Vec<usize> {
        loop {
            let mut conflicts = Vec::new();
            let roots: Vec<_> =
                batch.iter().map(|it| self.shallow_resolve(gathered[*it].variable)).collect();
            let outcome = self.commit_if_ok(|this| {
                let mut applied = Vec::new();
                for (fallback, root) in batch.iter().map(|it| gathered[*it]).zip(roots) {
                    if this
                        .unify(fallback.variable, fallback.default.ty, fallback.default.at)
                        .is_ok()
                    {
                        applied.push((root, fallback));
                    } else {
                        let earlier = applied.iter().find(|(other, _)| *other == root);
                        conflicts.push((
                            fallback,
                            this.conflict_diagnostic(fallback, earlier.map(|(_, it)| *it)),
                        ));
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
                batch.retain(|index| {
                    self.shallow_resolve(gathered[*index].variable)
                        != self.shallow_resolve(variable)
                });
            }
        }
    }

    /// The error for a `fallback` whose variable already has another type. `earlier` is the
    /// fallback that gave it that type, if one did.
    fn conflict_diagnostic(
        &self,
        fallback: Fallback,
        earlier: Option<Fallback>,
    ) -> InferenceDiagnostic {
        let resolved = |it: ParamDefault| ParamDefault { ty: self.resolve(it.ty), ..it };
        InferenceDiagnostic::ConflictingDefaults {
            default: resolved(fallback.default),
            other: earlier.map(|it| resolved(it.default)),
            current: self.resolve(fallback.variable),
            unified_at: earlier
                .and_then(|it| self.fallbacks.unified_at(it.variable, fallback.variable)),
        }
    }

    fn has_unknown_exprs(&self) -> bool {
        self.is_tainted()
            && self.result.exprs.values().any(|it| self.shallow_resolve(*it) == term::unknown())
    }

    /// The variables of the literals that have no type yet.
    fn unresolved_literals(&self) -> Vec<Ty> {
        let types = self.result.exprs.values().copied().collect::<Vec<_>>();
        let mut unresolved = variables_in(self.resolve(types));
        unresolved
            .extend(self.ocx.pending().clauses().flat_map(|it| variables_in(self.resolve(it))));
        let types = unresolved.iter().filter_map(|it| it.ty(Ir).copied());
        types.filter(|it| literal_fallback(*it).is_some()).collect()
    }

    /// Gives `i32` or `f64` to those of `literals` that have no type yet. Returns whether there
    /// were any.
    fn apply_literal_fallbacks(&mut self, literals: &[Ty]) -> bool {
        let with_fallback = |it: &Ty| Some((*it, literal_fallback(self.shallow_resolve(*it))?));
        self.apply_builtin(literals.iter().filter_map(with_fallback).collect())
    }

    /// Applies the fallbacks of all literals and diverging expressions. Returns whether there were
    /// any.
    fn apply_builtin_fallbacks(&mut self) -> bool {
        let diverged =
            if self.edition() >= span::Edition::Edition2024 { never_ty() } else { term::unit() };
        let diverging = std::mem::take(&mut self.fallbacks.diverging)
            .into_iter()
            .map(|it| (self.shallow_resolve(it), diverged));
        let diverging = diverging.filter(|(it, _)| is_ty_var(*it)).collect();
        self.apply_literal_fallbacks(&self.unresolved_literals()) | self.apply_builtin(diverging)
    }

    /// Gives each variable of `all` its type, and returns whether there were any.
    fn apply_builtin(&mut self, all: Vec<(Ty, Ty)>) -> bool {
        // An expression of unknown type might have given these variables other types, so any later
        // error may be false.
        self.fallbacks.is_tainted_by_unknown |= !all.is_empty() && self.has_unknown_exprs();
        all.iter().for_each(|(variable, ty)| {
            _ = self.unify(*variable, *ty, BodyLocation::Signature(self.def, None))
        });
        !all.is_empty()
    }
}
