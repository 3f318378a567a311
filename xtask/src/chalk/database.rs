//! A [`RustIrDatabase`] whose every answer is ready, so that time goes to the solver alone.

use std::sync::Arc;

use chalk_ir::{
    AdtId, AssocTypeId, Binders, CanonicalVarKinds, ClosureId, CoroutineId, Environment, FnDefId,
    GenericArg, ImplId, OpaqueTyId, ProgramClause, ProgramClauses, Substitution, TraitId, Ty,
    TyKind, UnificationDatabase, Variance, Variances,
};
use chalk_solve::RustIrDatabase;
use chalk_solve::rust_ir::{
    AdtDatum, AdtRepr, AdtSizeAlign, AssociatedTyDatum, AssociatedTyValue, AssociatedTyValueId,
    ClosureKind, CoroutineDatum, CoroutineWitnessDatum, FnDefDatum, FnDefInputsAndOutputDatum,
    ImplDatum, OpaqueTyDatum, TraitDatum, WellKnownAssocType, WellKnownTrait,
};
use rustc_hash::FxHashMap;
use sinopia_engine::terms::{SimplifiedType, decompose};

use super::lower::Names;
use super::{Consed, Goal};
use crate::program::{Bound, Program};

#[derive(Debug)]
pub(crate) struct Database {
    names: Names,
    structs: Vec<Arc<AdtDatum<Consed>>>,
    traits: Vec<Arc<TraitDatum<Consed>>>,
    outputs: Vec<Option<Arc<AssociatedTyDatum<Consed>>>>,
    impls: Vec<Arc<ImplDatum<Consed>>>,
    values: Vec<Option<Arc<AssociatedTyValue<Consed>>>>,
    /// For each trait.
    indexes: Vec<Index>,
}

/// Impls by the constructor of their `Self`, then by that of its first argument, and so on.
#[derive(Debug, Default)]
struct Index {
    impls: Vec<ImplId<Consed>>,
    by_head: FxHashMap<SimplifiedType<Consed>, Index>,
}

/// The constructor of `ty`, and its first argument.
fn peel(ty: &Ty<Consed>) -> Option<(SimplifiedType<Consed>, Option<Ty<Consed>>)> {
    let (head, args) = decompose(Consed, ty.kind(Consed))?;
    Some((head, args.first().and_then(|it| it.ty(Consed)).cloned()))
}

impl Index {
    fn insert(&mut self, ty: Option<Ty<Consed>>, id: ImplId<Consed>) {
        match ty.as_ref().and_then(peel) {
            Some((head, rest)) => self.by_head.entry(head).or_default().insert(rest, id),
            None => self.impls.push(id),
        }
    }

    fn search(&self, ty: Option<Ty<Consed>>, found: &mut Vec<ImplId<Consed>>) {
        found.extend(&self.impls);
        match ty.as_ref().and_then(peel) {
            Some((head, rest)) => self.by_head.get(&head).map_or((), |it| it.search(rest, found)),
            None => self.by_head.values().for_each(|it| it.search(None, found)),
        }
    }
}

/// Chalk asks for an `Arc`, though these terms stay on one thread.
fn shared<T>(datum: T) -> Arc<T> {
    Arc::new(datum)
}

impl Database {
    pub(crate) fn new(program: &Program) -> Database {
        let names = Names::of(program);
        let numbered = || program.impls.iter().enumerate();
        let impls: Vec<_> = numbered().map(|(n, it)| shared(names.impl_datum(n, it))).collect();
        let mut indexes: Vec<_> = program.traits.iter().map(|_| Index::default()).collect();
        for (n, it) in impls.iter().enumerate() {
            let own = it.binders.skip_binders().trait_ref.self_type_parameter(Consed);
            indexes[it.trait_id().0].insert(Some(own), ImplId(n));
        }
        Database {
            structs: program.structs.iter().map(|it| shared(names.struct_datum(it))).collect(),
            traits: program.traits.iter().map(|it| shared(names.trait_datum(it))).collect(),
            outputs: program.traits.iter().map(|it| names.output_datum(it).map(shared)).collect(),
            values: numbered().map(|(n, it)| names.output_value(n, it).map(shared)).collect(),
            impls,
            indexes,
            names,
        }
    }

    /// The goal that `bound` holds for some value of its parameters.
    pub(crate) fn goal(&self, bound: &Bound) -> Goal {
        self.names.goal(bound)
    }
}

impl UnificationDatabase<Consed> for Database {
    fn fn_def_variance(&self, _: FnDefId<Consed>) -> Variances<Consed> {
        unreachable!("there are no functions")
    }

    fn adt_variance(&self, id: AdtId<Consed>) -> Variances<Consed> {
        let arity = self.structs[id.0].binders.len(Consed);
        Variances::from_iter(Consed, std::iter::repeat_n(Variance::Invariant, arity))
    }
}

/// Methods about kinds of item that a [`Program`] does not have.
macro_rules! absent {
    ($($name:ident($($parameter:ty),*) -> $result:ty;)*) => {$(
        fn $name(&self, $(_: $parameter),*) -> $result {
            unreachable!(stringify!($name))
        }
    )*};
}

impl RustIrDatabase<Consed> for Database {
    fn interner(&self) -> Consed {
        Consed
    }

    fn unification_database(&self) -> &dyn UnificationDatabase<Consed> {
        self
    }

    fn custom_clauses(&self) -> Vec<ProgramClause<Consed>> {
        Vec::new()
    }

    fn trait_datum(&self, id: TraitId<Consed>) -> Arc<TraitDatum<Consed>> {
        self.traits[id.0].clone()
    }

    fn adt_datum(&self, id: AdtId<Consed>) -> Arc<AdtDatum<Consed>> {
        self.structs[id.0].clone()
    }

    fn impl_datum(&self, id: ImplId<Consed>) -> Arc<ImplDatum<Consed>> {
        self.impls[id.0].clone()
    }

    fn associated_ty_data(&self, id: AssocTypeId<Consed>) -> Arc<AssociatedTyDatum<Consed>> {
        self.outputs[id.0].clone().expect("the trait has an `Out`")
    }

    fn associated_ty_from_impl(
        &self,
        id: ImplId<Consed>,
        _: AssocTypeId<Consed>,
    ) -> Option<AssociatedTyValueId<Consed>> {
        self.impls[id.0].associated_ty_value_ids.first().copied()
    }

    fn associated_ty_value(
        &self,
        id: AssociatedTyValueId<Consed>,
    ) -> Arc<AssociatedTyValue<Consed>> {
        self.values[id.0].clone().expect("the impl defines `Out`")
    }

    fn impls_for_trait(
        &self,
        id: TraitId<Consed>,
        args: &[GenericArg<Consed>],
        _: &CanonicalVarKinds<Consed>,
    ) -> Vec<ImplId<Consed>> {
        let mut found = Vec::new();
        self.indexes[id.0].search(args[0].ty(Consed).cloned(), &mut found);
        found.sort_unstable_by_key(|it| it.0);
        found
    }

    fn impl_provided_for(&self, id: TraitId<Consed>, ty: &TyKind<Consed>) -> bool {
        decompose(Consed, ty)
            .is_some_and(|(head, _)| self.indexes[id.0].by_head.contains_key(&head))
    }

    fn well_known_trait_id(&self, _: WellKnownTrait) -> Option<TraitId<Consed>> {
        None
    }

    fn well_known_assoc_type_id(&self, _: WellKnownAssocType) -> Option<AssocTypeId<Consed>> {
        None
    }

    /// Hosts of Chalk keep this in a cache. Here it is nearly always about the empty environment.
    fn program_clauses_for_env(&self, environment: &Environment<Consed>) -> ProgramClauses<Consed> {
        if environment.clauses.is_empty(Consed) {
            return environment.clauses.clone();
        }
        chalk_solve::program_clauses_for_env(self, environment)
    }

    absent! {
        coroutine_datum(CoroutineId<Consed>) -> Arc<CoroutineDatum<Consed>>;
        coroutine_witness_datum(CoroutineId<Consed>) -> Arc<CoroutineWitnessDatum<Consed>>;
        adt_repr(AdtId<Consed>) -> Arc<AdtRepr<Consed>>;
        adt_size_align(AdtId<Consed>) -> Arc<AdtSizeAlign>;
        fn_def_datum(FnDefId<Consed>) -> Arc<FnDefDatum<Consed>>;
        opaque_ty_data(OpaqueTyId<Consed>) -> Arc<OpaqueTyDatum<Consed>>;
        hidden_opaque_type(OpaqueTyId<Consed>) -> Ty<Consed>;
        local_impls_to_coherence_check(TraitId<Consed>) -> Vec<ImplId<Consed>>;
        is_object_safe(TraitId<Consed>) -> bool;
        closure_kind(ClosureId<Consed>, &Substitution<Consed>) -> ClosureKind;
        closure_inputs_and_output(ClosureId<Consed>, &Substitution<Consed>)
            -> Binders<FnDefInputsAndOutputDatum<Consed>>;
        closure_upvars(ClosureId<Consed>, &Substitution<Consed>) -> Binders<Ty<Consed>>;
        closure_fn_substitution(ClosureId<Consed>, &Substitution<Consed>) -> Substitution<Consed>;
        discriminant_type(Ty<Consed>) -> Ty<Consed>;
    }
}
