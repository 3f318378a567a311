//! Feature gates.

use base_db::Crate;
use hir_def::nameres::crate_def_map;
use intern::Symbol;

use crate::db::Db;

macro_rules! gates {
    ($($variant:ident = $name:literal,)*) => {
        /// A `#![feature]` that changes what Sinopia does.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Gate {
            $($variant,)*
        }

        impl Gate {
            pub const ALL: &[Gate] = &[$(Gate::$variant,)*];

            pub fn name(self) -> &'static str {
                match self {
                    $(Gate::$variant => $name,)*
                }
            }
        }
    };
}

gates! {
    Specialization = "specialization",
    MinSpecialization = "min_specialization",
    AssociatedTypeDefaults = "associated_type_defaults",
    AssocDefaultGroups = "assoc_default_groups",
    DefaultTypeParameterFallback = "default_type_parameter_fallback",
    DefaultTypeParameterFallbackTakeTwo = "default_type_parameter_fallback_take_two",
    AutoTraits = "auto_traits",
    NegativeImpls = "negative_impls",
    WithNegativeCoherence = "with_negative_coherence",
    TraitAlias = "trait_alias",
    TrivialBounds = "trivial_bounds",
    ExternTypes = "extern_types",
    UnboxedClosures = "unboxed_closures",
    UnsizedFnParams = "unsized_fn_params",
    ArbitrarySelfTypes = "arbitrary_self_types",
    MarkerTraitAttr = "marker_trait_attr",
    InherentAssociatedTypes = "inherent_associated_types",
    GenericConstExprs = "generic_const_exprs",
    RustcAttrs = "rustc_attrs",
    AdtConstParams = "adt_const_params",
    MoreMaybeBounds = "more_maybe_bounds",
}

impl Gate {
    /// The gate that implies this one, if any.
    fn implied_by(self) -> Option<Gate> {
        match self {
            Gate::MinSpecialization => Some(Gate::Specialization),
            Gate::AssociatedTypeDefaults => Some(Gate::AssocDefaultGroups),
            Gate::DefaultTypeParameterFallback => Some(Gate::DefaultTypeParameterFallbackTakeTwo),
            _ => None,
        }
    }
}

#[salsa::tracked(returns(ref))]
fn enabled_gates(db: &dyn Db, krate: Crate) -> Vec<Gate> {
    let features = crate_def_map(db, krate).features();
    let is_named = |gate: Gate| features.is_enabled(&Symbol::intern(gate.name()));
    Gate::ALL
        .iter()
        .copied()
        .filter(|it| is_named(*it) || it.implied_by().is_some_and(is_named))
        .collect()
}

/// Whether `krate` or one of its dependencies enables specialization, associated defaults or
/// fallback. The standard library does not count, because rustc has built it already.
#[salsa::tracked(returns(copy))]
pub fn is_extended(db: &dyn Db, krate: Crate) -> bool {
    // Each of the other gates of these designs implies one of the three.
    let gates =
        [Gate::MinSpecialization, Gate::AssociatedTypeDefaults, Gate::DefaultTypeParameterFallback];
    let data = krate.data(db);
    !data.origin.is_lang()
        && (gates.into_iter().any(|it| has_gate(db, krate, it))
            || data.dependencies.iter().any(|it| is_extended(db, it.crate_id)))
}

/// Whether `krate` enables `gate`, or a gate that implies it.
pub fn has_gate(db: &dyn Db, krate: Crate, gate: Gate) -> bool {
    enabled_gates(db, krate).contains(&gate)
}
