//! The variance of the generic parameters of structs, enums and unions.

use chalk_ir::Mutability;
use hir_def::AdtId;
use hir_def::signatures::{StructFlags, StructSignature};
use rustc_hash::FxHashMap;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{GenericArg, Ir, Ty, TyKind, term};
use sinopia_source::Db;

use super::adt_data;
use crate::decls::generics;

/// How subtyping of a generic argument carries over to the type that has it. As in rustc, `&'a T`
/// is covariant in `'a`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variance {
    /// The argument does not matter, or only an unknown type uses it.
    Bivariant,
    Covariant,
    Contravariant,
    Invariant,
}

impl Variance {
    /// The variance of the position `inner`, inside a position of this variance.
    fn xform(self, inner: Variance) -> Variance {
        match (self, inner) {
            (Variance::Bivariant | Variance::Invariant, _) => self,
            (Variance::Contravariant, Variance::Covariant) => Variance::Contravariant,
            (Variance::Contravariant, Variance::Contravariant) => Variance::Covariant,
            _ => inner,
        }
    }

    /// The variance of a parameter that is used in both ways.
    fn join(self, other: Variance) -> Variance {
        match (self, other) {
            (Variance::Bivariant, only) | (only, Variance::Bivariant) => only,
            _ if self == other => self,
            _ => Variance::Invariant,
        }
    }
}

/// The variance of each generic parameter of `id`.
///
/// Types may contain each other, so this is a fixpoint over all the types that the fields lead to.
#[salsa::tracked(returns(deref))]
pub fn variances_of(db: &dyn Db, id: AdtId) -> Vec<Variance> {
    let mut solver = VarianceSolver { db, known: FxHashMap::default(), has_changed: false };
    solver.current(id);
    while std::mem::take(&mut solver.has_changed) {
        for owner in solver.known.keys().copied().collect::<Vec<_>>() {
            for field in &adt_data(db, owner).fields {
                solver.add_ty(owner, *field.instantiate_identity(), Variance::Covariant);
            }
        }
    }
    solver.current(id)
}

struct VarianceSolver<'db> {
    db: &'db dyn Db,
    known: FxHashMap<AdtId, Vec<Variance>>,
    has_changed: bool,
}

impl VarianceSolver<'_> {
    /// The variances of `id` so far. A type that is new joins the fixpoint.
    fn current(&mut self, id: AdtId) -> Vec<Variance> {
        let initial = || {
            self.has_changed = true;
            let flags = match id {
                AdtId::StructId(id) => StructSignature::of(self.db, id).flags,
                AdtId::UnionId(_) | AdtId::EnumId(_) => StructFlags::empty(),
            };
            let variance = if flags.contains(StructFlags::IS_PHANTOM_DATA) {
                Variance::Covariant
            } else if flags.contains(StructFlags::IS_UNSAFE_CELL) {
                Variance::Invariant
            } else {
                Variance::Bivariant
            };
            vec![variance; generics(self.db, id.into()).params.len()]
        };
        self.known.entry(id).or_insert_with(initial).clone()
    }

    /// Records that each parameter of `owner` in `arg` is used with `variance`.
    fn add_params(&mut self, owner: AdtId, arg: GenericArg, variance: Variance) {
        let Some(known) = self.known.get_mut(&owner) else { return };
        for index in term::params_in(arg) {
            let joined = known[index].join(variance);
            self.has_changed |= std::mem::replace(&mut known[index], joined) != joined;
        }
    }

    /// Records the uses of the parameters of `owner` in `ty`, which is in a position of `variance`.
    fn add_ty(&mut self, owner: AdtId, ty: Ty, variance: Variance) {
        if !term::has(&ty, TypeFlags::PLACEHOLDERS) {
            return;
        }
        let pointee = |mutability| match mutability {
            Mutability::Not => variance,
            Mutability::Mut => variance.xform(Variance::Invariant),
        };
        match ty.kind(Ir) {
            TyKind::Placeholder(_) => self.add_params(owner, term::arg(ty), variance),
            TyKind::Ref(mutability, lifetime, to) => {
                self.add_params(owner, term::arg(*lifetime), variance);
                self.add_ty(owner, *to, pointee(*mutability));
            }
            TyKind::Raw(mutability, to) => self.add_ty(owner, *to, pointee(*mutability)),
            TyKind::Slice(element) => self.add_ty(owner, *element, variance),
            TyKind::Array(element, length) => {
                self.add_ty(owner, *element, variance);
                self.add_params(owner, term::arg(*length), variance.xform(Variance::Invariant));
            }
            TyKind::Tuple(_, fields) => {
                fields.type_parameters(Ir).for_each(|it| self.add_ty(owner, it, variance))
            }
            TyKind::Adt(id, args) => {
                for (arg, declared) in args.iter(Ir).zip(self.current(id.0)) {
                    match arg.ty(Ir) {
                        Some(ty) => self.add_ty(owner, *ty, variance.xform(declared)),
                        None => self.add_params(owner, *arg, variance.xform(declared)),
                    }
                }
            }
            TyKind::Function(pointer) => {
                let types = pointer.substitution.0;
                for (n, ty) in types.type_parameters(Ir).enumerate() {
                    let is_output = n + 1 == types.len(Ir);
                    let position =
                        if is_output { Variance::Covariant } else { Variance::Contravariant };
                    self.add_ty(owner, ty, variance.xform(position));
                }
            }
            TyKind::Dyn(object) => {
                self.add_params(owner, term::arg(object.lifetime), variance);
                let traits = sinopia_ir::DynTy { lifetime: term::erased(), ..*object };
                let traits = term::arg(TyKind::Dyn(traits).intern(Ir));
                self.add_params(owner, traits, variance.xform(Variance::Invariant));
            }
            _ => self.add_params(owner, term::arg(ty), variance.xform(Variance::Invariant)),
        }
    }
}
