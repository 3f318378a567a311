//! A [`RustIrDatabase`] that lowers every item in advance, so that a benchmark times only the
//! solver.

use std::sync::Arc;

use chalk_ir::{
    AdtId, AliasTy, AssocTypeId, Binders, CanonicalVarKinds, ClosureId, CoroutineId, Environment,
    FnDefId, GenericArg, ImplId, OpaqueTyId, ProgramClause, ProgramClauses, ProjectionTy,
    Substitution, TraitId, Ty, TyKind, UnificationDatabase, Variance, Variances,
};
use chalk_solve::RustIrDatabase;
use chalk_solve::rust_ir::{
    AdtDatum, AdtRepr, AdtSizeAlign, AssociatedTyDatum, AssociatedTyValue, AssociatedTyValueId,
    ClosureKind, CoroutineDatum, CoroutineWitnessDatum, FnDefDatum, FnDefInputsAndOutputDatum,
    ImplDatum, OpaqueTyDatum, TraitDatum, WellKnownAssocType, WellKnownTrait,
};
use rustc_hash::FxHashMap;
use sinopia_engine::terms::{SimplifiedType, decompose};

use super::lower::ItemIds;
use super::{Goal, HashConsed};
use crate::program::{Bound, Constructor, Program, TraitRef, Type};

#[derive(Debug)]
pub(crate) struct Database {
    ids: ItemIds,
    struct_names: Vec<String>,
    trait_names: Vec<String>,
    structs: Vec<Arc<AdtDatum<HashConsed>>>,
    traits: Vec<Arc<TraitDatum<HashConsed>>>,
    outputs: Vec<Option<Arc<AssociatedTyDatum<HashConsed>>>>,
    impls: Vec<Arc<ImplDatum<HashConsed>>>,
    values: Vec<Option<Arc<AssociatedTyValue<HashConsed>>>>,
    /// The impls of each trait.
    tries: Vec<ImplTrie>,
}

/// A trie of impls, keyed by the constructor of `Self`, then by that of its first argument, and so
/// on.
#[derive(Debug, Default)]
struct ImplTrie {
    impls: Vec<ImplId<HashConsed>>,
    by_head: FxHashMap<SimplifiedType<HashConsed>, ImplTrie>,
}

/// The constructor of `ty`, and its first argument.
fn split_first_arg(
    ty: &Ty<HashConsed>,
) -> Option<(SimplifiedType<HashConsed>, Option<Ty<HashConsed>>)> {
    let (head, args) = decompose(HashConsed, ty.kind(HashConsed))?;
    Some((head, args.first().and_then(|it| it.ty(HashConsed)).cloned()))
}

impl ImplTrie {
    fn insert(&mut self, ty: Option<Ty<HashConsed>>, id: ImplId<HashConsed>) {
        match ty.as_ref().and_then(split_first_arg) {
            Some((head, rest)) => self.by_head.entry(head).or_default().insert(rest, id),
            None => self.impls.push(id),
        }
    }

    fn search(&self, ty: Option<Ty<HashConsed>>, found: &mut Vec<ImplId<HashConsed>>) {
        found.extend(&self.impls);
        match ty.as_ref().and_then(split_first_arg) {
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
        let ids = ItemIds::of(program);
        let numbered = || program.impls.iter().enumerate();
        let impls: Vec<_> = numbered().map(|(n, it)| shared(ids.impl_datum(n, it))).collect();
        let mut tries: Vec<_> = program.traits.iter().map(|_| ImplTrie::default()).collect();
        for (n, datum) in impls.iter().enumerate() {
            let self_ty = datum.binders.skip_binders().trait_ref.self_type_parameter(HashConsed);
            tries[datum.trait_id().0].insert(Some(self_ty), ImplId(n));
        }
        Database {
            structs: program.structs.iter().map(|it| shared(ids.struct_datum(it))).collect(),
            traits: program.traits.iter().map(|it| shared(ids.trait_datum(it))).collect(),
            outputs: program.traits.iter().map(|it| ids.output_datum(it).map(shared)).collect(),
            values: numbered().map(|(n, it)| ids.output_value(n, it).map(shared)).collect(),
            impls,
            tries,
            ids,
            struct_names: program.structs.iter().map(|it| it.name.clone()).collect(),
            trait_names: program.traits.iter().map(|it| it.name.clone()).collect(),
        }
    }

    /// The goal that `bound` holds for some value of its parameters.
    pub(crate) fn goal(&self, bound: &Bound) -> Goal {
        self.ids.goal(bound)
    }

    /// Converts a type in one of Chalk's answers. The answer's variables become parameters.
    pub(crate) fn to_program_type(&self, ty: &Ty<HashConsed>) -> Type {
        let types = |args: &Substitution<HashConsed>| -> Vec<Type> {
            args.type_parameters(HashConsed).map(|it| self.to_program_type(&it)).collect()
        };
        match ty.kind(HashConsed) {
            TyKind::BoundVar(var) => Type::Param(var.index),
            TyKind::Adt(id, args) => Type::named(&self.struct_names[id.0], types(args)),
            TyKind::Tuple(_, fields) => Type::Apply(Constructor::Tuple, types(fields)),
            TyKind::Raw(_, pointee) => self.to_program_type(pointee).pointer(),
            TyKind::AssociatedType(id, args)
            | TyKind::Alias(AliasTy::Projection(ProjectionTy {
                associated_ty_id: id,
                substitution: args,
            })) => Type::Output(TraitRef::new(&self.trait_names[id.0], types(args))),
            kind => unreachable!("no program has the type {kind:?}"),
        }
    }
}

impl UnificationDatabase<HashConsed> for Database {
    fn fn_def_variance(&self, _: FnDefId<HashConsed>) -> Variances<HashConsed> {
        unreachable!("there are no functions")
    }

    fn adt_variance(&self, id: AdtId<HashConsed>) -> Variances<HashConsed> {
        let arity = self.structs[id.0].binders.len(HashConsed);
        Variances::from_iter(HashConsed, std::iter::repeat_n(Variance::Invariant, arity))
    }
}

/// Implements, as unreachable, the methods about kinds of item that a [`Program`] does not have.
macro_rules! absent {
    ($($name:ident($($parameter:ty),*) -> $result:ty;)*) => {$(
        fn $name(&self, $(_: $parameter),*) -> $result {
            unreachable!(stringify!($name))
        }
    )*};
}

impl RustIrDatabase<HashConsed> for Database {
    fn interner(&self) -> HashConsed {
        HashConsed
    }

    fn unification_database(&self) -> &dyn UnificationDatabase<HashConsed> {
        self
    }

    fn custom_clauses(&self) -> Vec<ProgramClause<HashConsed>> {
        Vec::new()
    }

    fn trait_datum(&self, id: TraitId<HashConsed>) -> Arc<TraitDatum<HashConsed>> {
        self.traits[id.0].clone()
    }

    fn adt_datum(&self, id: AdtId<HashConsed>) -> Arc<AdtDatum<HashConsed>> {
        self.structs[id.0].clone()
    }

    fn impl_datum(&self, id: ImplId<HashConsed>) -> Arc<ImplDatum<HashConsed>> {
        self.impls[id.0].clone()
    }

    fn associated_ty_data(
        &self,
        id: AssocTypeId<HashConsed>,
    ) -> Arc<AssociatedTyDatum<HashConsed>> {
        self.outputs[id.0].clone().expect("the trait has an `Out`")
    }

    fn associated_ty_from_impl(
        &self,
        id: ImplId<HashConsed>,
        _: AssocTypeId<HashConsed>,
    ) -> Option<AssociatedTyValueId<HashConsed>> {
        self.impls[id.0].associated_ty_value_ids.first().copied()
    }

    fn associated_ty_value(
        &self,
        id: AssociatedTyValueId<HashConsed>,
    ) -> Arc<AssociatedTyValue<HashConsed>> {
        self.values[id.0].clone().expect("the impl defines `Out`")
    }

    fn impls_for_trait(
        &self,
        id: TraitId<HashConsed>,
        args: &[GenericArg<HashConsed>],
        _: &CanonicalVarKinds<HashConsed>,
    ) -> Vec<ImplId<HashConsed>> {
        let mut found = Vec::new();
        self.tries[id.0].search(args[0].ty(HashConsed).cloned(), &mut found);
        found.sort_unstable_by_key(|it| it.0);
        found
    }

    fn impl_provided_for(&self, id: TraitId<HashConsed>, ty: &TyKind<HashConsed>) -> bool {
        decompose(HashConsed, ty)
            .is_some_and(|(head, _)| self.tries[id.0].by_head.contains_key(&head))
    }

    fn well_known_trait_id(&self, _: WellKnownTrait) -> Option<TraitId<HashConsed>> {
        None
    }

    fn well_known_assoc_type_id(&self, _: WellKnownAssocType) -> Option<AssocTypeId<HashConsed>> {
        None
    }

    /// Chalk's hosts cache this query. Here the environment is nearly always empty, and a shortcut
    /// for that case serves as well.
    fn program_clauses_for_env(
        &self,
        environment: &Environment<HashConsed>,
    ) -> ProgramClauses<HashConsed> {
        if environment.clauses.is_empty(HashConsed) {
            return environment.clauses.clone();
        }
        chalk_solve::program_clauses_for_env(self, environment)
    }

    absent! {
        coroutine_datum(CoroutineId<HashConsed>) -> Arc<CoroutineDatum<HashConsed>>;
        coroutine_witness_datum(CoroutineId<HashConsed>) -> Arc<CoroutineWitnessDatum<HashConsed>>;
        adt_repr(AdtId<HashConsed>) -> Arc<AdtRepr<HashConsed>>;
        adt_size_align(AdtId<HashConsed>) -> Arc<AdtSizeAlign>;
        fn_def_datum(FnDefId<HashConsed>) -> Arc<FnDefDatum<HashConsed>>;
        opaque_ty_data(OpaqueTyId<HashConsed>) -> Arc<OpaqueTyDatum<HashConsed>>;
        hidden_opaque_type(OpaqueTyId<HashConsed>) -> Ty<HashConsed>;
        local_impls_to_coherence_check(TraitId<HashConsed>) -> Vec<ImplId<HashConsed>>;
        is_object_safe(TraitId<HashConsed>) -> bool;
        closure_kind(ClosureId<HashConsed>, &Substitution<HashConsed>) -> ClosureKind;
        closure_inputs_and_output(ClosureId<HashConsed>, &Substitution<HashConsed>)
            -> Binders<FnDefInputsAndOutputDatum<HashConsed>>;
        closure_upvars(ClosureId<HashConsed>, &Substitution<HashConsed>) -> Binders<Ty<HashConsed>>;
        closure_fn_substitution(ClosureId<HashConsed>, &Substitution<HashConsed>) -> Substitution<HashConsed>;
        discriminant_type(Ty<HashConsed>) -> Ty<HashConsed>;
    }
}
