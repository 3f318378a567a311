//! Lowers a [`Program`] to Chalk's IR.
//!
//! An item's id is its position in the program. The associated type `Out` has the id of its trait,
//! and an impl's value for `Out` has the id of that impl.

use chalk_ir::cast::Cast;
use chalk_ir::fold::shift::Shift;
use chalk_ir::{
    AdtId, AliasEq, AliasTy, AssocTypeId, Binders, BoundVar, DebruijnIndex, GoalData, ImplId,
    Mutability, ProjectionTy, QuantifiedWhereClause, QuantifierKind, Substitution, TraitId, Ty,
    TyKind, TyVariableKind, VariableKind, VariableKinds, WhereClause, interner::HasInterner,
};
use chalk_solve::ext::GoalExt;
use chalk_solve::rust_ir::{
    AdtDatum, AdtDatumBound, AdtFlags, AdtKind, AdtVariantDatum, AssociatedTyDatum,
    AssociatedTyDatumBound, AssociatedTyValue, AssociatedTyValueBound, AssociatedTyValueId,
    ImplDatum, ImplDatumBound, ImplType, InlineBound, Polarity, TraitBound, TraitDatum,
    TraitDatumBound, TraitFlags,
};
use rustc_hash::FxHashMap;

use super::{Goal, HashConsed};
use crate::program::{Bound, Constructor, Impl, ImplKind, Program, Struct, Trait, TraitRef, Type};

/// The position of each struct and trait.
#[derive(Debug)]
pub(super) struct ItemIds(FxHashMap<String, usize>);

fn bind<V: HasInterner<Interner = HashConsed>>(len: usize, value: V) -> Binders<V> {
    let kinds = std::iter::repeat_n(VariableKind::Ty(TyVariableKind::General), len);
    Binders::new(VariableKinds::from_iter(HashConsed, kinds), value)
}

/// How many variables it takes to bind these parameters.
fn binder_len(params: &[usize]) -> usize {
    params.last().map_or(0, |it| it + 1)
}

impl ItemIds {
    pub(super) fn of(program: &Program) -> ItemIds {
        let structs = program.structs.iter().map(|it| it.name.clone()).zip(0..);
        ItemIds(structs.chain(program.traits.iter().map(|it| it.name.clone()).zip(0..)).collect())
    }

    fn ty(&self, ty: &Type) -> Ty<HashConsed> {
        let args = || self.list(ty.args());
        let kind = match ty {
            Type::Param(n) => TyKind::BoundVar(BoundVar::new(DebruijnIndex::INNERMOST, *n)),
            Type::Apply(Constructor::Named(name), _) => TyKind::Adt(AdtId(self.0[name]), args()),
            Type::Apply(Constructor::Tuple, fields) => TyKind::Tuple(fields.len(), args()),
            Type::Apply(Constructor::Pointer, to) => TyKind::Raw(Mutability::Not, self.ty(&to[0])),
            Type::Apply(Constructor::Ref | Constructor::StaticRef, _) => {
                unreachable!("a program for Chalk has no lifetimes")
            }
            Type::Output(of) => TyKind::Alias(self.output(of)),
        };
        kind.intern(HashConsed)
    }

    fn list(&self, types: &[Type]) -> Substitution<HashConsed> {
        Substitution::from_iter(HashConsed, types.iter().map(|it| self.ty(it)))
    }

    fn trait_ref(&self, trait_ref: &TraitRef) -> chalk_ir::TraitRef<HashConsed> {
        chalk_ir::TraitRef {
            trait_id: TraitId(self.0[&trait_ref.name]),
            substitution: self.list(&trait_ref.args),
        }
    }

    fn output(&self, of: &TraitRef) -> AliasTy<HashConsed> {
        let (id, substitution) = (AssocTypeId(self.0[&of.name]), self.list(&of.args));
        AliasTy::Projection(ProjectionTy { associated_ty_id: id, substitution })
    }

    fn clauses(&self, bound: &Bound) -> impl Iterator<Item = WhereClause<HashConsed>> + use<> {
        let equality = bound.output.as_ref().map(|ty| {
            WhereClause::AliasEq(AliasEq { alias: self.output(&bound.trait_ref), ty: self.ty(ty) })
        });
        std::iter::once(WhereClause::Implemented(self.trait_ref(&bound.trait_ref))).chain(equality)
    }

    fn where_clauses(&self, bounds: &[Bound]) -> Vec<QuantifiedWhereClause<HashConsed>> {
        let clauses = bounds.iter().flat_map(|it| self.clauses(it));
        clauses.map(|it| Binders::empty(HashConsed, it.shifted_in(HashConsed))).collect()
    }

    /// The goal that `bound` holds for some value of its parameters.
    pub(super) fn goal(&self, bound: &Bound) -> Goal {
        let goal =
            chalk_ir::Goal::all(HashConsed, self.clauses(bound).map(|it| it.cast(HashConsed)));
        let goal =
            GoalData::Quantified(QuantifierKind::Exists, bind(binder_len(&bound.params()), goal));
        goal.intern(HashConsed).into_peeled_goal(HashConsed)
    }

    pub(super) fn struct_datum(&self, item: &Struct) -> AdtDatum<HashConsed> {
        let variant =
            AdtVariantDatum { fields: item.fields.iter().map(|it| self.ty(it)).collect() };
        let bound = AdtDatumBound { variants: vec![variant], where_clauses: Vec::new() };
        AdtDatum {
            binders: bind(item.arity, bound),
            id: AdtId(self.0[&item.name]),
            flags: AdtFlags { upstream: false, fundamental: false, phantom_data: false },
            kind: AdtKind::Struct,
        }
    }

    pub(super) fn trait_datum(&self, item: &Trait) -> TraitDatum<HashConsed> {
        let id = self.0[&item.name];
        let supertraits =
            item.supertraits.iter().map(|it| TraitRef::new(it, [Type::Param(0)]).into());
        let where_clauses = self.where_clauses(&supertraits.collect::<Vec<_>>());
        TraitDatum {
            id: TraitId(id),
            binders: bind(item.arity + 1, TraitDatumBound { where_clauses }),
            flags: TraitFlags {
                auto: item.is_auto,
                marker: false,
                upstream: false,
                fundamental: false,
                non_enumerable: false,
                coinductive: false,
            },
            associated_ty_ids: item.output.iter().map(|_| AssocTypeId(id)).collect(),
            well_known: None,
        }
    }

    pub(super) fn output_datum(&self, of: &Trait) -> Option<AssociatedTyDatum<HashConsed>> {
        let bounds = of.output.as_ref()?.iter().map(|name| {
            let bound = TraitBound { trait_id: TraitId(self.0[name]), args_no_self: Vec::new() };
            Binders::empty(HashConsed, InlineBound::TraitBound(bound))
        });
        let bound = AssociatedTyDatumBound { bounds: bounds.collect(), where_clauses: Vec::new() };
        let id = self.0[&of.name];
        let binders = bind(of.arity + 1, bound);
        Some(AssociatedTyDatum { trait_id: TraitId(id), id: AssocTypeId(id), name: (), binders })
    }

    pub(super) fn impl_datum(&self, id: usize, item: &Impl) -> ImplDatum<HashConsed> {
        let bound = ImplDatumBound {
            trait_ref: self.trait_ref(&item.header),
            where_clauses: self.where_clauses(&item.bounds),
        };
        let is_negative = item.kind == ImplKind::Negative;
        ImplDatum {
            polarity: if is_negative { Polarity::Negative } else { Polarity::Positive },
            binders: bind(binder_len(&item.params()), bound),
            impl_type: ImplType::Local,
            associated_ty_value_ids: item.output.iter().map(|_| AssociatedTyValueId(id)).collect(),
        }
    }

    pub(super) fn output_value(
        &self,
        id: usize,
        of: &Impl,
    ) -> Option<AssociatedTyValue<HashConsed>> {
        let ty = self.ty(&of.output.as_ref()?.1);
        Some(AssociatedTyValue {
            impl_id: ImplId(id),
            associated_ty_id: AssocTypeId(self.0[&of.header.name]),
            value: bind(binder_len(&of.params()), AssociatedTyValueBound { ty }),
        })
    }
}
