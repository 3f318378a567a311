//! Subtyping, which in Rust concerns only lifetimes.

use chalk_ir::Mutability::Not;
use chalk_ir::cast::Cast;
use chalk_ir::fold::TypeFoldable;
use chalk_ir::{Binders, DebruijnIndex, FnSubst, QuantifiedWhereClauses};
use sinopia_engine::terms::{Leaf, TypeFlags, replace_types, rewrite};
use sinopia_ir::{
    AliasTy, DynTy, FnPointer, GenericArg, Goal, InferenceTable, Ir, Ty, TyKind, WhereClause, term,
};
use sinopia_lower::{Variance, variances_of};
use sinopia_rules::goals;
use sinopia_source::Db;

/// The goals under which `sub` is a subtype of `sup`. Both must be normalized.
pub(crate) fn subtype_goals(
    db: &dyn Db,
    table: &mut InferenceTable,
    sub: Ty,
    sup: Ty,
) -> Vec<Goal> {
    let mut relation = Subtyping { db, table, goals: Vec::new() };
    relation.tys(sub, sup);
    relation.goals
}

/// `value` with the lifetimes that its function pointers and trait objects bind erased, and their
/// binders empty. A type and its subtypes then differ only in free lifetimes.
pub(crate) fn without_binders<V: TypeFoldable<Ir>>(value: V) -> V {
    fn erase_innermost<V: TypeFoldable<Ir>>(value: V) -> V {
        without_binders(rewrite(Ir, value, TypeFlags::ESCAPING, |leaf, _| match leaf {
            Leaf::Escaping(var) if var.debruijn == DebruijnIndex::INNERMOST => {
                Some(term::arg(term::erased()))
            }
            _ => None,
        }))
    }
    replace_types(Ir, value, TypeFlags::TYPES, |ty| {
        let kind = match ty.kind(Ir) {
            TyKind::Function(pointer) => {
                let substitution = FnSubst(erase_innermost(pointer.substitution.0));
                TyKind::Function(FnPointer { num_binders: 0, substitution, ..*pointer })
            }
            TyKind::Dyn(object) => {
                let bounds = object.bounds.map_ref(|bounds| {
                    let erased = bounds.iter(Ir).map(|it| erase_innermost(*it.skip_binders()));
                    QuantifiedWhereClauses::from_iter(Ir, erased.map(|it| Binders::empty(Ir, it)))
                });
                TyKind::Dyn(DynTy { bounds, ..*object })
            }
            _ => return None,
        };
        Some(kind.intern(Ir))
    })
}

struct Subtyping<'a> {
    db: &'a dyn Db,
    table: &'a mut InferenceTable,
    goals: Vec<Goal>,
}

impl Subtyping<'_> {
    fn args(&mut self, variance: Variance, a: GenericArg, b: GenericArg) {
        match (variance, a.ty(Ir).zip(b.ty(Ir)), b.lifetime(Ir)) {
            _ if a == b => {}
            (Variance::Bivariant, ..) => {}
            (Variance::Contravariant, ..) => self.args(Variance::Covariant, b, a),
            (Variance::Covariant, Some((a, b)), _) => self.tys(*a, *b),
            (Variance::Covariant, _, Some(b)) => {
                self.goals.extend(goals::outlives(a, *b).map(|it| it.cast(Ir)))
            }
            _ => self.goals.push(goals::equal(a, b)),
        }
    }

    fn tys(&mut self, sub: Ty, sup: Ty) {
        use Variance::{Contravariant, Covariant, Invariant};
        match (sub.kind(Ir), sup.kind(Ir)) {
            _ if sub == sup => {}
            (TyKind::Ref(mutability, x, a), TyKind::Ref(_, y, b)) => {
                self.args(Covariant, term::arg(*x), term::arg(*y));
                let variance = if *mutability == Not { Covariant } else { Invariant };
                self.args(variance, term::arg(*a), term::arg(*b));
            }
            (TyKind::Raw(Not, a), TyKind::Raw(Not, b))
            | (TyKind::Slice(a), TyKind::Slice(b))
            | (TyKind::Array(a, _), TyKind::Array(b, _)) => self.tys(*a, *b),
            (TyKind::Tuple(_, a), TyKind::Tuple(_, b)) => {
                a.iter(Ir).zip(b.iter(Ir)).for_each(|(a, b)| self.args(Covariant, *a, *b))
            }
            (TyKind::Adt(id, a), TyKind::Adt(other, b)) if id == other => {
                for ((a, b), variance) in
                    a.iter(Ir).zip(b.iter(Ir)).zip(variances_of(self.db, id.0))
                {
                    self.args(*variance, *a, *b);
                }
            }
            // For each instance of the supertype, some instance of the subtype must do.
            (TyKind::Function(a), TyKind::Function(b)) => {
                let b = self.table.instantiate_universally(&b.into_binders(Ir)).0;
                let a = self.table.instantiate_existentially(&a.into_binders(Ir)).0;
                for (n, (x, y)) in a.iter(Ir).zip(b.iter(Ir)).enumerate() {
                    self.args(if n + 1 == a.len(Ir) { Covariant } else { Contravariant }, *x, *y);
                }
            }
            (TyKind::Dyn(a), TyKind::Dyn(b)) => {
                self.args(Covariant, term::arg(a.lifetime), term::arg(b.lifetime));
                let [a, b] = [a, b].map(|it| term::object_bounds(it, term::unit()));
                for (a, b) in a.zip(b).filter(|(a, b)| a != b) {
                    let b = args_of(self.table.instantiate_universally(&b));
                    let a = args_of(self.table.instantiate_existentially(&a));
                    a.into_iter().zip(b).for_each(|(a, b)| self.args(Invariant, a, b));
                }
            }
            _ => self.goals.push(goals::equal(sub, sup)),
        }
    }
}

/// The arguments of a trait object's bound, and the value if it is a binding.
fn args_of(bound: WhereClause) -> Vec<GenericArg> {
    match bound {
        WhereClause::Implemented(trait_ref) => trait_ref.substitution.as_slice(Ir).to_vec(),
        WhereClause::AliasEq(equality) if let AliasTy::Projection(projection) = equality.alias => {
            projection.substitution.iter(Ir).copied().chain([term::arg(equality.ty)]).collect()
        }
        _ => Vec::new(),
    }
}
