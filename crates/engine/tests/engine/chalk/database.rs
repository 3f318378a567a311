//! A [`RustIrDatabase`] of structs, traits and impls.

use std::sync::Arc;

use chalk_ir::{
    AdtId, AssocTypeId, Binders, CanonicalVarKinds, ClosureId, CoroutineId, DomainGoal,
    Environment, FnDefId, GenericArg, GoalData, ImplId, OpaqueTyId, ProgramClause, ProgramClauses,
    Substitution, TraitId, Ty, TyKind, TyVariableKind, UnificationDatabase, VariableKind,
    VariableKinds, WhereClause, fold::shift::Shift,
};
use chalk_solve::RustIrDatabase;
use chalk_solve::rust_ir::{
    AdtDatum, AdtDatumBound, AdtFlags, AdtKind, AdtRepr, AdtSizeAlign, AdtVariantDatum,
    AssociatedTyDatum, AssociatedTyValue, AssociatedTyValueId, ClosureKind, CoroutineDatum,
    CoroutineWitnessDatum, FnDefDatum, FnDefInputsAndOutputDatum, ImplDatum, ImplDatumBound,
    ImplType, OpaqueTyDatum, Polarity, TraitDatum, TraitDatumBound, TraitFlags, WellKnownAssocType,
    WellKnownTrait,
};

use crate::support::{Name, Tree, clause, ty};

/// Each trait has only `Self` for a parameter, and `send` is an auto trait.
#[derive(Debug, Default)]
pub(super) struct Database {
    structs: Vec<Arc<AdtDatum<Tree>>>,
    impls: Vec<Arc<ImplDatum<Tree>>>,
}

impl Database {
    /// `fields` is a term whose name is the struct's, and whose arguments are its fields. Its
    /// variables are the struct's parameters.
    pub(super) fn with_struct(mut self, fields: &str) -> Self {
        let shape = ty(fields);
        let TyKind::Adt(id, fields) = shape.skip_binders().kind(Tree) else {
            panic!("not a struct")
        };
        let fields = fields.iter(Tree).map(|it| it.assert_ty_ref(Tree).clone()).collect();
        let bound =
            AdtDatumBound { variants: vec![AdtVariantDatum { fields }], where_clauses: Vec::new() };
        self.structs.push(Arc::new(AdtDatum {
            binders: Binders::new(shape.binders.clone(), bound),
            id: *id,
            flags: AdtFlags { upstream: false, fundamental: false, phantom_data: false },
            kind: AdtKind::Struct,
        }));
        self
    }

    /// `text` is a clause whose conditions are the impl's where clauses.
    pub(super) fn with_impl(mut self, polarity: Polarity, text: &str) -> Self {
        let binders = clause(text).data(Tree).0.map_ref(|clause| {
            let DomainGoal::Holds(WhereClause::Implemented(head)) = &clause.consequence else {
                panic!("not a trait")
            };
            let where_clauses = clause.conditions.iter(Tree).map(|goal| match goal.data(Tree) {
                GoalData::DomainGoal(DomainGoal::Holds(bound)) => {
                    Binders::empty(Tree, bound.clone().shifted_in(Tree))
                }
                _ => panic!("not a where clause"),
            });
            ImplDatumBound { trait_ref: head.clone(), where_clauses: where_clauses.collect() }
        });
        self.impls.push(Arc::new(ImplDatum {
            polarity,
            binders,
            impl_type: ImplType::Local,
            associated_ty_value_ids: Vec::new(),
        }));
        self
    }
}

/// Methods about kinds of item that the database does not have.
macro_rules! absent {
    ($($name:ident($($parameter:ty),*) -> $result:ty;)*) => {$(
        fn $name(&self, $(_: $parameter),*) -> $result {
            unreachable!(stringify!($name))
        }
    )*};
}

impl RustIrDatabase<Tree> for Database {
    fn interner(&self) -> Tree {
        Tree
    }

    fn unification_database(&self) -> &dyn UnificationDatabase<Tree> {
        &Tree
    }

    fn custom_clauses(&self) -> Vec<ProgramClause<Tree>> {
        Vec::new()
    }

    fn trait_datum(&self, id: TraitId<Tree>) -> Arc<TraitDatum<Tree>> {
        let only_self = VariableKinds::from1(Tree, VariableKind::Ty(TyVariableKind::General));
        Arc::new(TraitDatum {
            id,
            binders: Binders::new(only_self, TraitDatumBound { where_clauses: Vec::new() }),
            flags: TraitFlags {
                auto: id.0.as_str() == "send",
                marker: false,
                upstream: false,
                fundamental: false,
                non_enumerable: false,
                coinductive: false,
            },
            associated_ty_ids: Vec::new(),
            well_known: None,
        })
    }

    fn adt_datum(&self, id: AdtId<Tree>) -> Arc<AdtDatum<Tree>> {
        self.structs.iter().find(|it| it.id == id).expect("a declared struct").clone()
    }

    fn impl_datum(&self, id: ImplId<Tree>) -> Arc<ImplDatum<Tree>> {
        self.impls[id.0.as_str().parse::<usize>().unwrap()].clone()
    }

    fn impls_for_trait(
        &self,
        id: TraitId<Tree>,
        _: &[GenericArg<Tree>],
        _: &CanonicalVarKinds<Tree>,
    ) -> Vec<ImplId<Tree>> {
        let positions = (0..self.impls.len()).filter(|n| self.impls[*n].trait_id() == id);
        positions.map(|n| ImplId(Name::new(&n.to_string()))).collect()
    }

    fn impl_provided_for(&self, id: TraitId<Tree>, ty: &TyKind<Tree>) -> bool {
        let TyKind::Adt(adt, _) = ty else { return false };
        self.impls.iter().any(|it| it.trait_id() == id && it.self_type_adt_id(Tree) == Some(*adt))
    }

    fn well_known_trait_id(&self, _: WellKnownTrait) -> Option<TraitId<Tree>> {
        None
    }

    fn program_clauses_for_env(&self, environment: &Environment<Tree>) -> ProgramClauses<Tree> {
        chalk_solve::program_clauses_for_env(self, environment)
    }

    absent! {
        associated_ty_data(AssocTypeId<Tree>) -> Arc<AssociatedTyDatum<Tree>>;
        associated_ty_from_impl(ImplId<Tree>, AssocTypeId<Tree>) -> Option<AssociatedTyValueId<Tree>>;
        associated_ty_value(AssociatedTyValueId<Tree>) -> Arc<AssociatedTyValue<Tree>>;
        well_known_assoc_type_id(WellKnownAssocType) -> Option<AssocTypeId<Tree>>;
        coroutine_datum(CoroutineId<Tree>) -> Arc<CoroutineDatum<Tree>>;
        coroutine_witness_datum(CoroutineId<Tree>) -> Arc<CoroutineWitnessDatum<Tree>>;
        adt_repr(AdtId<Tree>) -> Arc<AdtRepr<Tree>>;
        adt_size_align(AdtId<Tree>) -> Arc<AdtSizeAlign>;
        fn_def_datum(FnDefId<Tree>) -> Arc<FnDefDatum<Tree>>;
        opaque_ty_data(OpaqueTyId<Tree>) -> Arc<OpaqueTyDatum<Tree>>;
        hidden_opaque_type(OpaqueTyId<Tree>) -> Ty<Tree>;
        local_impls_to_coherence_check(TraitId<Tree>) -> Vec<ImplId<Tree>>;
        is_object_safe(TraitId<Tree>) -> bool;
        closure_kind(ClosureId<Tree>, &Substitution<Tree>) -> ClosureKind;
        closure_inputs_and_output(ClosureId<Tree>, &Substitution<Tree>)
            -> Binders<FnDefInputsAndOutputDatum<Tree>>;
        closure_upvars(ClosureId<Tree>, &Substitution<Tree>) -> Binders<Ty<Tree>>;
        closure_fn_substitution(ClosureId<Tree>, &Substitution<Tree>) -> Substitution<Tree>;
        discriminant_type(Ty<Tree>) -> Ty<Tree>;
    }
}
