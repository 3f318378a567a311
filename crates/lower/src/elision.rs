//! Default elision: what `T = _` stands for under Take II. This looks at declarations alone, and
//! infers nothing.

use hir_def::hir::generics::GenericParams;
use hir_def::resolver::HasResolver;
use hir_def::signatures::{ConstSignature, FunctionSignature, ImplSignature, TypeAliasSignature};
use hir_def::type_ref::TypeRef;
use hir_def::{FunctionId, GenericDefId};
use sinopia_engine::terms::{Has, Leaf, rewrite};
use sinopia_ir::{
    AliasTy, Bound, GenericArg, Impl, Ir, Owner, Substitution, Ty, TyKind, WhereClause, term,
};
use sinopia_source::Db;

use crate::{Lowerer, generics, members, param_default, variants};

/// A defaulted parameter of a type or a trait, for which the elided one is the argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Substitutes {
    pub def: GenericDefId,
    pub index: usize,
    /// Its default, with the other arguments that it is given there.
    pub default: Ty,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Elision {
    Agreed(Substitutes),
    /// It is the argument of no parameter that has a default.
    NoDefault,
    Disagreed(Substitutes, Substitutes),
    /// The default names a parameter that is not declared before it.
    Forward(Substitutes),
}

/// What `= _` would mean on parameter `index` of `def`.
///
/// This lowers the item anew, because the queries for its parts may need this very default.
pub fn elision(db: &dyn Db, def: GenericDefId, index: usize) -> Elision {
    let mut search = Search { db, def, param: generics(db, def).term(index), found: Vec::new() };
    search.item(def);
    let owner = match def {
        GenericDefId::TraitId(id) => Some(Owner::Trait(id)),
        GenericDefId::ImplId(id) => Some(Owner::Impl(Impl::Written(id))),
        _ => None,
    };
    owner.into_iter().flat_map(|it| &members(db, it).list).for_each(|it| search.item(it.id.into()));
    let Some(&first) = search.found.first() else { return Elision::NoDefault };
    match search.found.into_iter().find(|it| it.default != first.default) {
        Some(other) => Elision::Disagreed(first, other),
        None if term::params_in(first.default).into_iter().any(|it| it >= index) => {
            Elision::Forward(first)
        }
        None => Elision::Agreed(first),
    }
}

struct Search<'db> {
    db: &'db dyn Db,
    def: GenericDefId,
    param: GenericArg,
    found: Vec<Substitutes>,
}

impl Search<'_> {
    fn item(&mut self, def: GenericDefId) {
        let db = self.db;
        let mut lowerer = Lowerer::for_signature(db, def);
        for predicate in GenericParams::of(db, def).where_predicates() {
            self.bounds(&lowerer.predicate(predicate));
        }
        match def {
            GenericDefId::FunctionId(id) => {
                let signature = FunctionSignature::of(db, id);
                signature.params.iter().for_each(|it| self.types(lowerer.ty(*it)));
                let output = signature.ret_type.map_or_else(term::unit, |it| lowerer.return_ty(it));
                self.types(output);
                self.opaque_types(&mut lowerer, id, output);
            }
            GenericDefId::ImplId(id) => {
                let signature = ImplSignature::of(db, id);
                let self_ty = lowerer.ty(signature.self_ty);
                let header =
                    signature.target_trait.and_then(|it| lowerer.impl_header(self_ty, it.path));
                header.into_iter().for_each(|it| self.clause(&WhereClause::Implemented(it)));
                self.types(self_ty);
            }
            GenericDefId::AdtId(id) => {
                for fields in variants(db, id).into_iter().map(|it| it.fields(db)) {
                    let mut lowerer = Lowerer::new(db, def, &fields.store, id.resolver(db));
                    fields.fields().values().for_each(|it| self.types(lowerer.ty(it.type_ref)));
                }
            }
            GenericDefId::TypeAliasId(id) => {
                let signature = TypeAliasSignature::of(db, id);
                signature.ty.into_iter().for_each(|it| self.types(lowerer.ty(it)));
                self.bounds(&lowerer.declared_bounds(term::unknown(), &signature.bounds));
            }
            GenericDefId::ConstId(id) => {
                self.types(lowerer.ty(ConstSignature::of(db, id).type_ref))
            }
            GenericDefId::TraitId(_) | GenericDefId::StaticId(_) => {}
        }
    }

    fn opaque_types(&mut self, lowerer: &mut Lowerer<'_>, function: FunctionId, ty: Ty) {
        for (opaque, at) in term::opaque_types(ty, function) {
            let TypeRef::ImplTrait(written) = &FunctionSignature::of(self.db, function).store[at]
            else {
                continue;
            };
            let bounds = lowerer.opaque_bounds(opaque, written);
            self.bounds(&bounds);
            for bound in bounds {
                if let WhereClause::AliasEq(it) = bound.clause.identity().skip_binders() {
                    self.opaque_types(lowerer, function, it.ty);
                }
            }
        }
    }

    fn bounds(&mut self, bounds: &[Bound]) {
        for clause in bounds.iter().map(|it| *it.clause.identity()) {
            self.clause(clause.skip_binders());
            self.types(clause);
        }
    }

    fn clause(&mut self, clause: &WhereClause) {
        if let WhereClause::Implemented(it) = clause
            && let Some(id) = term::trait_of(it)
        {
            self.arguments(id.into(), it.substitution);
            self.types(it.substitution);
        }
    }

    fn types(&mut self, value: impl chalk_ir::fold::TypeFoldable<Ir>) {
        term::for_each_type(value, |ty| {
            match ty.kind(Ir) {
                TyKind::Adt(id, args) => self.arguments(id.0.into(), *args),
                TyKind::Alias(AliasTy::Projection(it)) => {
                    let parent =
                        crate::parent_of(self.db, term::type_alias_of(it.associated_ty_id).into());
                    parent.into_iter().for_each(|def| self.arguments(def, it.substitution));
                }
                TyKind::Dyn(object) => object
                    .bounds
                    .skip_binders()
                    .iter(Ir)
                    .for_each(|it| self.clause(it.skip_binders())),
                _ => {}
            }
            true
        });
    }

    fn arguments(&mut self, def: GenericDefId, args: Substitution) {
        let args = &args.as_slice(Ir)[..generics(self.db, def).params.len()];
        for index in (0..args.len()).filter(|it| args[*it] == self.param && def != self.def) {
            let Some(Some(default)) = param_default(self.db, def, index) else { continue };
            let default = rewrite(Ir, default.subst(args), Has::ESCAPING, |leaf, kind| {
                matches!(leaf, Leaf::Escaping(_)).then(|| term::unknown_arg(&kind))
            });
            // In `T: Add`, the `Rhs` that was left out is `T` only because of its default.
            if let Some(&default) = default.ty(Ir).filter(|_| default != self.param) {
                self.found.push(Substitutes {
                    def,
                    index,
                    default: term::erase_lifetimes(default),
                });
            }
        }
    }
}
