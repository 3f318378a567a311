//! What a variable becomes if nothing else decides it: RFC 213's loop.

use base_db::Crate;
use chalk_ir::{FloatTy, IntTy, Scalar, TyVariableKind};
use hir_def::GenericDefId;
use hir_def::nameres::crate_def_map;
use itertools::Itertools;
use sinopia_engine::terms::Has;
use sinopia_ir::{GenericArg, Ir, TraitRef, Ty, TyKind, term};
use sinopia_lower::param_default;
use sinopia_rules::impl_defaults;
use sinopia_source::{Db, FallbackDesign, LiteralFallback};

use crate::context::Infer;
use crate::expr::never;
use crate::obligations::variables_in;
use crate::unify::is_variable;
use crate::{At, Decision, Fault, ParamDefault};

#[derive(Clone, Copy, Debug)]
struct Fallback {
    variable: Ty,
    default: ParamDefault,
}

pub(crate) struct Fallbacks {
    /// `None` where defaults play no part in inference.
    policy: Option<LiteralFallback>,
    written: Vec<Fallback>,
    /// The goals that may select an impl with defaults of its own.
    goals: Vec<(TraitRef, At)>,
    /// The variables that `!` was coerced to.
    diverging: Vec<Ty>,
    /// Where two variables with fallbacks became one.
    ties: Vec<(Ty, Ty, At)>,
}

/// A point to which [`Fallbacks`] can go back.
pub(crate) struct Mark([usize; 4]);

impl Fallbacks {
    pub(crate) fn new(db: &dyn Db, krate: Crate) -> Fallbacks {
        let policy = FallbackDesign::of(db, krate).map(|it| it.literal_fallback(db));
        Fallbacks {
            policy,
            written: Vec::new(),
            goals: Vec::new(),
            diverging: Vec::new(),
            ties: Vec::new(),
        }
    }

    pub(crate) fn mark(&self) -> Mark {
        Mark([self.written.len(), self.goals.len(), self.diverging.len(), self.ties.len()])
    }

    pub(crate) fn rewind(&mut self, Mark([written, goals, diverging, ties]): Mark) {
        self.written.truncate(written);
        self.goals.truncate(goals);
        self.diverging.truncate(diverging);
        self.ties.truncate(ties);
    }

    pub(crate) fn note_goal(&mut self, goal: TraitRef, at: At) {
        if self.policy.is_some() && term::has(&goal, Has::VARIABLES) {
            self.goals.push((goal, at));
        }
    }

    pub(crate) fn note_diverging(&mut self, ty: Ty) {
        self.diverging.extend(is_variable(ty).then_some(ty));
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

impl Infer<'_> {
    /// Gives `variable` the default of the parameter of `def` that follows the arguments `before`.
    pub(crate) fn add_fallback(
        &mut self,
        variable: GenericArg,
        def: GenericDefId,
        before: &[GenericArg],
        at: At,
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
    pub(crate) fn note_ties(&mut self, at: At) {
        if self.fallbacks.written.len() < 2 {
            return;
        }
        let open =
            self.fallbacks.written.iter().map(|it| it.variable).filter(|it| self.is_open(*it));
        let groups = open.into_group_map_by(|it| self.shallow(*it));
        for (a, b) in groups
            .into_values()
            .flat_map(|it| it.into_iter().tuple_combinations::<(_, _)>().collect::<Vec<_>>())
        {
            if self.tie_between(a, b).is_none() {
                self.fallbacks.ties.push((a, b, at));
            }
        }
    }

    fn tie_between(&self, a: Ty, b: Ty) -> Option<At> {
        self.fallbacks
            .ties
            .iter()
            .find(|(x, y, _)| [(*x, *y), (*y, *x)].contains(&(a, b)))
            .map(|(.., at)| *at)
    }

    fn is_open(&self, ty: Ty) -> bool {
        matches!(self.shallow(ty).kind(Ir), TyKind::InferenceVar(..))
    }

    /// Applies fallbacks until none is left. Those that users wrote go before those of literals.
    pub(crate) fn fall_back(&mut self) {
        let limit = crate_def_map(self.db, self.krate).recursion_limit();
        let mut round = 0;
        loop {
            self.solve_pending();
            let gathered = self.gather();
            if let Some(first) = gathered.first().filter(|_| round == limit) {
                self.fail(first.default.at, Fault::EndlessFallback { rounds: limit });
                return;
            }
            if self.apply_round(gathered, round + 1) {
                round += 1;
            } else if !self.apply_builtin() {
                return;
            }
        }
    }

    /// Every fallback whose variable is still open, those of selected impls included.
    fn gather(&mut self) -> Vec<Fallback> {
        let mut all = self.fallbacks.written.clone();
        for (goal, at) in self.fallbacks.goals.clone() {
            let goal = self.resolve(goal);
            let found = impl_defaults(
                self.db,
                self.krate,
                &mut self.solver,
                &mut self.bindings,
                &self.environment,
                goal,
            );
            all.extend(found.into_iter().map(|it| Fallback {
                variable: it.variable,
                default: ParamDefault { def: it.def, index: it.index, at, ty: it.default },
            }));
        }
        all.retain(|it| self.is_open(it.variable));
        for it in &mut all {
            it.default.ty = self.normalize(it.default.ty, it.default.at);
        }
        all.retain(|it| self.shallow(it.variable) != self.shallow(it.default.ty));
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
            .iter()
            .map(|(_, id)| (*id, variables_in(self.resolve(self.result.bindings[id]))))
            .collect();
        let roots: Vec<_> =
            gathered.iter().map(|it| term::arg(self.shallow(it.variable))).collect();
        // A default that is itself open only joins two variables, which may make either a literal's.
        let (joins, values): (Vec<_>, Vec<_>) =
            (0..gathered.len()).partition(|it| self.is_open(gathered[*it].default.ty));
        let mut applied = Vec::new();
        let mut has_decided = false;
        for batch in [joins, values] {
            let literals: Vec<_> = batch
                .iter()
                .map(|it| literal_fallback(self.shallow(gathered[*it].variable)))
                .collect();
            for (n, literal) in batch.into_iter().zip(literals) {
                let Fallback { variable, default } = gathered[n];
                let is_usual =
                    literal == Some(self.shallow(default.ty)) || self.is_open(default.ty);
                let fits = |it: Ty| {
                    it.is_integer(Ir) == default.ty.is_integer(Ir)
                        && it.is_float(Ir) == default.ty.is_float(Ir)
                };
                match (literal.filter(|_| !is_usual), policy) {
                    (Some(_), LiteralFallback::LiteralWins) => continue,
                    (Some(literal), LiteralFallback::TryDefault) if !fits(literal) => continue,
                    (Some(literal), LiteralFallback::Error) => {
                        let default = ParamDefault { ty: self.resolve(default.ty), ..default };
                        self.fail_if_known(
                            default.at,
                            &[variable],
                            Fault::AmbiguousLiteralDefault { default, literal },
                        );
                        self.give_up_on(variable);
                    }
                    _ if self.unify(variable, default.ty, default.at).is_ok() => applied.push(n),
                    _ => self.conflict(gathered[n], applied.iter().map(|it| gathered[*it])),
                }
                has_decided = true;
            }
        }
        for (id, variables) in open {
            let deciding = applied
                .iter()
                .filter(|it| variables.contains(&roots[**it]))
                .unique_by(|it| roots[**it]);
            self.result.decisions.extend(
                deciding.map(|it| (id, Decision { default: gathered[*it].default, round })),
            );
        }
        has_decided
    }

    fn conflict(&mut self, fallback: Fallback, applied: impl Iterator<Item = Fallback>) {
        let current = self.resolve(fallback.variable);
        let rivals: Vec<_> = applied
            .filter(|it| self.resolve(it.variable) == current && !self.is_open(it.variable))
            .collect();
        let tied = rivals
            .iter()
            .find_map(|it| Some((it, self.tie_between(it.variable, fallback.variable)?)));
        let resolved = |it: ParamDefault| ParamDefault { ty: self.resolve(it.ty), ..it };
        let fault = Fault::ConflictingDefaults {
            default: resolved(fallback.default),
            other: tied.map(|(it, _)| it).or(rivals.last()).map(|it| resolved(it.default)),
            current,
            tied_at: tied.map(|(_, at)| at),
        };
        self.fail_if_known(fallback.default.at, &[current], fault);
        self.give_up_on(fallback.variable);
        // It is not to be gathered again.
        self.fallbacks.written.retain(|it| it.variable != fallback.variable);
    }

    fn has_unknowns(&self) -> bool {
        self.is_tainted && self.result.exprs.values().any(|it| self.shallow(*it) == term::unknown())
    }

    /// Applies the language's own fallbacks, and says whether there were any.
    fn apply_builtin(&mut self) -> bool {
        let types = self.result.exprs.values().copied().collect::<Vec<_>>();
        let mut open = variables_in(self.resolve(types));
        open.extend(self.pending.iter().flat_map(|it| variables_in(self.resolve(it.clause))));
        let literals =
            open.iter().filter_map(|it| Some((*it.ty(Ir)?, literal_fallback(*it.ty(Ir)?)?)));
        let diverged =
            if self.edition() >= span::Edition::Edition2024 { never() } else { term::unit() };
        let diverging = std::mem::take(&mut self.fallbacks.diverging)
            .into_iter()
            .map(|it| (self.shallow(it), diverged));
        let all: Vec<_> = literals.chain(diverging.filter(|(it, _)| is_variable(*it))).collect();
        // What was lost might have decided these otherwise, so nothing that follows is sure.
        self.is_guessing |= !all.is_empty() && self.has_unknowns();
        all.iter().for_each(|(variable, ty)| {
            _ = self.unify(*variable, *ty, At::Signature(self.def, None))
        });
        !all.is_empty()
    }
}
