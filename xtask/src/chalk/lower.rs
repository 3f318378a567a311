//! A [`Program`] in Chalk's terms.
//!
//! An item's id is its position in the program. `Out` has the id of its trait, and a definition of
//! it has that of its impl.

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

use super::{Consed, Goal};
use crate::program::{Bound, Constructor, Impl, ImplKind, Program, Struct, Trait, TraitRef, Type};

/// The position of each struct and trait.
#[derive(Debug)]
pub(super) struct Names(FxHashMap<String, usize>);

fn bind<V: HasInterner<Interner = Consed>>(count: usize, value: V) -> Binders<V> {
    let kinds = std::iter::repeat_n(VariableKind::Ty(TyVariableKind::General), count);
    Binders::new(VariableKinds::from_iter(Consed, kinds), value)
}

/// How many variables it takes to bind these parameters.
fn count(params: &[usize]) -> usize {
    params.last().map_or(0, |it| it + 1)
}

impl Names {
    pub(super) fn of(program: &Program) -> Names {
        let structs = program.structs.iter().map(|it| it.name.clone()).zip(0..);
        Names(structs.chain(program.traits.iter().map(|it| it.name.clone()).zip(0..)).collect())
    }

    fn ty(&self, ty: &Type) -> Ty<Consed> {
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
        kind.intern(Consed)
    }

    fn list(&self, types: &[Type]) -> Substitution<Consed> {
        Substitution::from_iter(Consed, types.iter().map(|it| self.ty(it)))
    }

    fn trait_ref(&self, it: &TraitRef) -> chalk_ir::TraitRef<Consed> {
        chalk_ir::TraitRef {
            trait_id: TraitId(self.0[&it.name]),
            substitution: self.list(&it.args),
        }
    }

    fn output(&self, of: &TraitRef) -> AliasTy<Consed> {
        let (id, substitution) = (AssocTypeId(self.0[&of.name]), self.list(&of.args));
        AliasTy::Projection(ProjectionTy { associated_ty_id: id, substitution })
    }

    fn clauses(&self, bound: &Bound) -> impl Iterator<Item = WhereClause<Consed>> + use<> {
        let equality = bound.output.as_ref().map(|it| {
            WhereClause::AliasEq(AliasEq { alias: self.output(&bound.trait_ref), ty: self.ty(it) })
        });
        std::iter::once(WhereClause::Implemented(self.trait_ref(&bound.trait_ref))).chain(equality)
    }

    fn where_clauses(&self, bounds: &[Bound]) -> Vec<QuantifiedWhereClause<Consed>> {
        let clauses = bounds.iter().flat_map(|it| self.clauses(it));
        clauses.map(|it| Binders::empty(Consed, it.shifted_in(Consed))).collect()
    }

    /// The goal that `bound` holds for some value of its parameters.
    pub(super) fn goal(&self, bound: &Bound) -> Goal {
        let goal = chalk_ir::Goal::all(Consed, self.clauses(bound).map(|it| it.cast(Consed)));
        let goal = GoalData::Quantified(QuantifierKind::Exists, bind(count(&bound.params()), goal));
        goal.intern(Consed).into_peeled_goal(Consed)
    }

    pub(super) fn struct_datum(&self, it: &Struct) -> AdtDatum<Consed> {
        let variant = AdtVariantDatum { fields: it.fields.iter().map(|it| self.ty(it)).collect() };
        let bound = AdtDatumBound { variants: vec![variant], where_clauses: Vec::new() };
        AdtDatum {
            binders: bind(it.arity, bound),
            id: AdtId(self.0[&it.name]),
            flags: AdtFlags { upstream: false, fundamental: false, phantom_data: false },
            kind: AdtKind::Struct,
        }
    }

    pub(super) fn trait_datum(&self, it: &Trait) -> TraitDatum<Consed> {
        let id = self.0[&it.name];
        let supertraits =
            it.supertraits.iter().map(|it| TraitRef::new(it, [Type::Param(0)]).into());
        let where_clauses = self.where_clauses(&supertraits.collect::<Vec<_>>());
        TraitDatum {
            id: TraitId(id),
            binders: bind(it.arity + 1, TraitDatumBound { where_clauses }),
            flags: TraitFlags {
                auto: it.is_auto,
                marker: false,
                upstream: false,
                fundamental: false,
                non_enumerable: false,
                coinductive: false,
            },
            associated_ty_ids: it.output.iter().map(|_| AssocTypeId(id)).collect(),
            well_known: None,
        }
    }

    pub(super) fn output_datum(&self, of: &Trait) -> Option<AssociatedTyDatum<Consed>> {
        let bounds = of.output.as_ref()?.iter().map(|it| {
            let bound = TraitBound { trait_id: TraitId(self.0[it]), args_no_self: Vec::new() };
            Binders::empty(Consed, InlineBound::TraitBound(bound))
        });
        let bound = AssociatedTyDatumBound { bounds: bounds.collect(), where_clauses: Vec::new() };
        let id = self.0[&of.name];
        let binders = bind(of.arity + 1, bound);
        Some(AssociatedTyDatum { trait_id: TraitId(id), id: AssocTypeId(id), name: (), binders })
    }

    pub(super) fn impl_datum(&self, id: usize, it: &Impl) -> ImplDatum<Consed> {
        let bound = ImplDatumBound {
            trait_ref: self.trait_ref(&it.header),
            where_clauses: self.where_clauses(&it.bounds),
        };
        let is_negative = it.kind == ImplKind::Negative;
        ImplDatum {
            polarity: if is_negative { Polarity::Negative } else { Polarity::Positive },
            binders: bind(count(&it.params()), bound),
            impl_type: ImplType::Local,
            associated_ty_value_ids: it.output.iter().map(|_| AssociatedTyValueId(id)).collect(),
        }
    }

    pub(super) fn output_value(&self, id: usize, of: &Impl) -> Option<AssociatedTyValue<Consed>> {
        let ty = self.ty(&of.output.as_ref()?.1);
        Some(AssociatedTyValue {
            impl_id: ImplId(id),
            associated_ty_id: AssocTypeId(self.0[&of.header.name]),
            value: bind(count(&of.params()), AssociatedTyValueBound { ty }),
        })
    }
}
