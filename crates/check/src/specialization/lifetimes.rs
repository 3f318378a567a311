//! The lint `lifetime_dependent_specialization`, at impls.

use sinopia_engine::terms::{Leaf, TypeFlags};
use sinopia_ir::print::Lifetimes;
use sinopia_ir::{
    Environment, Impl, ImplData, Ir, QuantifiedWhereClause, Substitution, WhereClause, term,
};
use sinopia_lower::{generics, impl_data, locate, predicates};
use sinopia_rules::{
    BoundFilter, Solver, UnmetRegionObligation, ancestors, elaborate,
    is_trivially_always_applicable, unmet_region_obligation,
};
use sinopia_source::Db;

use crate::checker::Checker;
use crate::diagnostic::{Diagnostic, Lint, Site};

pub(crate) const LIFETIMES_ERASED_NOTE: &str =
    "lifetimes are erased before a call is dispatched, so dispatch cannot know whether this holds";

/// The nearest ancestor of `id` that is a complete impl. `id` may assume whatever that impl
/// requires.
pub(crate) fn complete_parent(db: &dyn Db, id: Impl) -> Option<Impl> {
    ancestors(db, id)
        .iter()
        .copied()
        .find(|it| impl_data(db, *it).as_ref().is_some_and(ImplData::is_complete))
}

/// A constraint that an impl puts on lifetimes, and where it is written.
pub(crate) struct LifetimeRequirement {
    pub(crate) site: Site,
    /// A phrase whose subject is the impl, such as "needs `T: 'static`".
    pub(crate) text: String,
    pub(crate) in_header: bool,
}

/// Whether `value` mentions `'static`, or an erased lifetime.
pub(crate) fn has_static(value: impl chalk_ir::fold::TypeFoldable<Ir>) -> bool {
    let mut found = false;
    term::for_each_leaf(value, TypeFlags::LIFETIMES, |leaf, _| found |= leaf == Leaf::Region);
    found
}

/// Puts into words the region `obligation` of the impl `id`.
pub(crate) fn describe_obligation(
    db: &dyn Db,
    id: Impl,
    obligation: &UnmetRegionObligation,
) -> LifetimeRequirement {
    let def = id.generic_def(db);
    let printer = locate::printer_in(db, def).lifetimes(Lifetimes::Shown);
    match obligation {
        UnmetRegionObligation::Header => {
            let trait_ref =
                impl_data(db, id).as_ref().map(|it| *it.trait_ref.instantiate_identity());
            let mut repeated =
                itertools::Itertools::duplicates(term::params_in(trait_ref).into_iter())
                    .map(|it| &generics(db, def).params[it]);
            let lifetime = repeated.clone().find(|it| it.is_lifetime());
            let text = match lifetime.or_else(|| repeated.next().filter(|_| !has_static(trait_ref)))
            {
                Some(param) if param.is_lifetime() => format!(
                    "needs two lifetimes to be the same `{}`",
                    sinopia_ir::print::param_name(param)
                ),
                Some(param) => format!(
                    "repeats `{}`, so two types must agree in their lifetimes too",
                    sinopia_ir::print::param_name(param)
                ),
                None => "needs a lifetime in its header to be `'static`".to_owned(),
            };
            LifetimeRequirement { site: Site::Impl(id), text, in_header: true }
        }
        UnmetRegionObligation::Bound { clause, trait_path, implied, .. } => {
            let through = if clause == implied {
                String::new()
            } else {
                format!(", through `{}`", printer.quantified_where_clause(clause))
            };
            let site = trait_path.map_or(Site::Impl(id), |it| Site::Type(def.into(), it));
            LifetimeRequirement {
                site,
                text: format!("needs `{}`{through}", printer.quantified_where_clause(implied)),
                in_header: false,
            }
        }
    }
}

/// Why dispatch does not select an impl for some types, although it may apply to them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MissReason {
    /// The bound that depends on a lifetime, or the impl's header.
    pub site: Site,
    /// A phrase whose subject is the impl, such as "needs `T: 'static`".
    pub text: String,
    /// The impl through which that bound depends on a lifetime.
    pub through: Option<Impl>,
}

/// Explains why dispatch misses the impl `id` for the trait arguments `args`.
pub fn explain_miss(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    environment: &Environment,
    id: Impl,
    args: Substitution,
) -> MissReason {
    let mut parents = ancestors(db, id)
        .iter()
        .filter(|it| impl_data(db, **it).as_ref().is_some_and(ImplData::is_complete));
    let Some(obligation) = parents.find_map(|parent| {
        unmet_region_obligation(db, solver, environment, (id, *parent), args, BoundFilter::All)
    }) else {
        return MissReason {
            site: Site::Impl(id),
            text: "applies only for some lifetimes".to_owned(),
            through: None,
        };
    };
    let LifetimeRequirement { site, text, .. } = describe_obligation(db, id, &obligation);
    let through = match obligation {
        UnmetRegionObligation::Header => None,
        UnmetRegionObligation::Bound { blame, .. } => {
            blame.required_for.first().and_then(|(_, it)| *it).or(blame.tried)
        }
    };
    MissReason { site, text, through }
}

impl Checker<'_> {
    /// A constraint that the impl puts on lifetimes whatever its type arguments are, and that
    /// `parent` does not have.
    pub(super) fn lifetime_requirement(
        &mut self,
        id: Impl,
        parent: Impl,
    ) -> Option<LifetimeRequirement> {
        let data = impl_data(self.db, id).as_ref()?;
        let trait_args = data.trait_ref.instantiate_identity().substitution;
        match unmet_region_obligation(
            self.db,
            &mut self.solver,
            &self.environment,
            (id, parent),
            trait_args,
            BoundFilter::Outlives,
        ) {
            Some(obligation) => Some(describe_obligation(self.db, id, &obligation)),
            None => self.static_argument_requirement(id, data, parent),
        }
    }

    /// A bound such as `T: Trait<'static>` that the parent does not have.
    fn static_argument_requirement(
        &mut self,
        id: Impl,
        data: &ImplData,
        parent: Impl,
    ) -> Option<LifetimeRequirement> {
        let has_static_argument = |clause: &QuantifiedWhereClause| match clause.skip_binders() {
            WhereClause::Implemented(trait_ref) => {
                has_static(trait_ref.substitution.as_slice(Ir)[1..].to_vec())
            }
            WhereClause::AliasEq(equality) => has_static(equality.ty),
            WhereClause::LifetimeOutlives(_) | WhereClause::TypeOutlives(_) => false,
        };
        let bounds = predicates(self.db, id.generic_def(self.db));
        let normal =
            bounds.iter().map(|it| (it, self.normal_form(*it.clause.instantiate_identity())));
        let candidates: Vec<_> = normal
            .filter(|(_, it)| has_static_argument(it) && !term::params_in(*it).is_empty())
            .collect();
        candidates.first()?;
        let params = self.parent_args(data, parent)?;
        let assumptions = elaborate(
            self.db,
            impl_data(self.db, parent).as_ref()?.where_clauses.instantiate(params.as_slice(Ir)),
        );
        let assumptions: Vec<_> = assumptions.into_iter().map(|it| self.normal_form(it)).collect();
        let (bound, clause) = candidates.into_iter().find(|(_, it)| !assumptions.contains(it))?;
        let text = format!(
            "needs `{}`",
            self.printer().lifetimes(Lifetimes::Shown).quantified_where_clause(&clause)
        );
        Some(LifetimeRequirement {
            site: Site::in_signature(self.def, bound.trait_path),
            text,
            in_header: false,
        })
    }

    /// `clause` with its projections normalized, as far as that is possible.
    fn normal_form(&mut self, clause: QuantifiedWhereClause) -> QuantifiedWhereClause {
        self.solver.normalize(&self.environment, clause).map_or(clause, term::forget_rigid)
    }

    pub(super) fn lint_lifetime_dependence(&mut self, id: Impl) {
        let parent =
            complete_parent(self.db, id).filter(|_| !is_trivially_always_applicable(self.db, id));
        let Some(parent) = parent else { return };
        let Some(requirement) = self.lifetime_requirement(id, parent) else { return };
        let mut lint = Diagnostic::lint(
            Lint::LifetimeDependentSpecialization,
            self.def,
            Site::Impl(id),
            "this specialization depends on lifetimes",
        );
        lint = match requirement.site == Site::Impl(id) {
            true => lint.label(format!("it {}", requirement.text)),
            false => lint.label_at(requirement.site, format!("it {}", requirement.text)),
        };
        let advice = match requirement.in_header {
            true => {
                "make the impl generic over each lifetime in its header, or add the same requirement to the parent"
            }
            false => {
                "remove the bound, or add it to the parent too: a child may rely on whatever its parent requires"
            }
        };
        self.report(
            lint.label_at(Site::Impl(parent), "the parent impl has no such requirement")
                .note(LIFETIMES_ERASED_NOTE)
                .note("where the choice depends on a lifetime, RFC 1210 skips this impl and runs the parent")
                .note("today's rustc runs this impl even where its lifetimes do not hold, which is unsound")
                .help(advice),
        );
    }
}
