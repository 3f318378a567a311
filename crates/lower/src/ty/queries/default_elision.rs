//! Default elision: what `T = _` means under Take II. Wherever the item passes `T` to a parameter
//! that has a default, that default is a *source*. `T` gets the default on which all sources agree.
//! This reads only declarations, and does no inference.

use hir_def::hir::generics::GenericParams;
use hir_def::resolver::HasResolver;
use hir_def::signatures::{ConstSignature, FunctionSignature, ImplSignature, TypeAliasSignature};
use hir_def::type_ref::TypeRef;
use hir_def::{FunctionId, GenericDefId, HasModule};
use rustc_hash::FxHashMap;
use sinopia_engine::terms::{Leaf, TypeFlags, rewrite};
use sinopia_ir::{
    AliasTy, Bound, EarlyBinder, GenericArg, Impl, Ir, Owner, Substitution, Ty, TyKind,
    WhereClause, term,
};
use sinopia_source::{Db, FallbackDesign};

use crate::decls::{assoc_items, generics, variants};
use crate::def::parent_of;
use crate::ty::{TyLowerer, param_default};

/// A parameter of a type or a trait that has a default, and that gets the elided parameter as its
/// argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ElisionSource {
    pub def: GenericDefId,
    pub index: usize,
    /// Its default, with the other arguments of that use substituted.
    pub default: Ty,
}

/// The outcome of default elision for one parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Elision {
    /// All sources have the same default. This is the first of them.
    Unique(ElisionSource),
    /// The parameter is never passed to one that has a default.
    NoDefault,
    /// Two sources have different defaults.
    Conflicting(ElisionSource, ElisionSource),
    /// The default mentions a parameter that is not declared before the elided one.
    ForwardReference(ElisionSource),
    /// No source was found, but an unknown type might contain one.
    Unknown,
}

/// What `= _` would mean on parameter `index` of `def`.
///
/// This lowers the item's types itself. The queries that cache them may need this default, so
/// calling them could cause a cycle.
pub fn elision(db: &dyn Db, def: GenericDefId, index: usize) -> Elision {
    elide(db, def, index, &mut Visited::default())
}

/// The parameters visited so far, each with its outcome, or `None` while it is in progress.
type Visited = FxHashMap<(GenericDefId, usize), Option<Elision>>;

fn elide(db: &dyn Db, def: GenericDefId, index: usize, visited: &mut Visited) -> Elision {
    visited.insert((def, index), None);
    let param = generics(db, def).param_as_arg(index);
    let mut collector =
        SourceCollector { db, param, visited, found: Vec::new(), is_complete: true };
    collector.visit_item(def);
    let owner = match def {
        GenericDefId::TraitId(id) => Some(Owner::Trait(id)),
        GenericDefId::ImplId(id) => Some(Owner::Impl(Impl::Written(id))),
        _ => None,
    };
    owner
        .into_iter()
        .flat_map(|it| &assoc_items(db, it).list)
        .for_each(|it| collector.visit_item(it.id.into()));
    let outcome = collector.outcome(index);
    visited.insert((def, index), Some(outcome));
    outcome
}

/// Whether the parameter is declared with `= _`, in a crate that enables default elision.
fn is_elided(db: &dyn Db, def: GenericDefId, index: usize) -> bool {
    let Some(id) = generics(db, def).params[index].type_or_const() else { return false };
    let (declared, store) = GenericParams::with_store(db, id.parent);
    let default = declared[id.local_id].type_param().and_then(|it| it.default);
    default.is_some_and(|it| store[it] == TypeRef::Placeholder)
        && FallbackDesign::of(db, def.krate(db)) == Some(FallbackDesign::TakeTwo)
}

/// Finds the sources for `param` in the types and bounds of an item.
struct SourceCollector<'a> {
    db: &'a dyn Db,
    param: GenericArg,
    visited: &'a mut Visited,
    found: Vec<ElisionSource>,
    /// Whether every type that might contain a source is known.
    is_complete: bool,
}

impl SourceCollector<'_> {
    fn outcome(self, index: usize) -> Elision {
        let Some(&first) = self.found.first() else {
            return if self.is_complete { Elision::NoDefault } else { Elision::Unknown };
        };
        match self.found.into_iter().find(|it| it.default != first.default) {
            Some(other) => Elision::Conflicting(first, other),
            None if term::params_in(first.default).into_iter().any(|it| it >= index) => {
                Elision::ForwardReference(first)
            }
            None => Elision::Unique(first),
        }
    }

    fn visit_item(&mut self, def: GenericDefId) {
        let db = self.db;
        let mut lowerer = TyLowerer::for_signature(db, def);
        for predicate in GenericParams::of(db, def).where_predicates() {
            self.visit_bounds(&lowerer.predicate(predicate));
        }
        match def {
            GenericDefId::FunctionId(id) => {
                let signature = FunctionSignature::of(db, id);
                signature.params.iter().for_each(|it| self.visit_types(lowerer.ty(*it)));
                let output = signature.ret_type.map_or_else(term::unit, |it| lowerer.return_ty(it));
                self.visit_types(output);
                self.visit_opaque_types(&mut lowerer, id, output);
            }
            GenericDefId::ImplId(id) => {
                let signature = ImplSignature::of(db, id);
                let self_ty = lowerer.ty(signature.self_ty);
                let trait_ref =
                    signature.target_trait.and_then(|it| lowerer.impl_trait_ref(self_ty, it.path));
                trait_ref
                    .into_iter()
                    .for_each(|it| self.visit_clause(&WhereClause::Implemented(it)));
                self.visit_types(self_ty);
            }
            GenericDefId::AdtId(id) => {
                for fields in variants(db, id).into_iter().map(|it| it.fields(db)) {
                    let mut lowerer = TyLowerer::new(db, def, &fields.store, id.resolver(db));
                    fields
                        .fields()
                        .values()
                        .for_each(|it| self.visit_types(lowerer.ty(it.type_ref)));
                }
            }
            GenericDefId::TypeAliasId(id) => {
                let signature = TypeAliasSignature::of(db, id);
                signature.ty.into_iter().for_each(|it| self.visit_types(lowerer.ty(it)));
                // The self type of these bounds is only a stand-in. It is unknown, but hides no
                // source.
                let was_complete = self.is_complete;
                self.visit_bounds(&lowerer.declared_bounds(term::unknown(), &signature.bounds));
                self.is_complete = was_complete;
            }
            GenericDefId::ConstId(id) => {
                self.visit_types(lowerer.ty(ConstSignature::of(db, id).type_ref))
            }
            GenericDefId::TraitId(_) | GenericDefId::StaticId(_) => {}
        }
    }

    fn visit_opaque_types(&mut self, lowerer: &mut TyLowerer<'_>, function: FunctionId, ty: Ty) {
        for (opaque, at) in term::opaque_types(ty, function) {
            let TypeRef::ImplTrait(written) = &FunctionSignature::of(self.db, function).store[at]
            else {
                continue;
            };
            let bounds = lowerer.opaque_bounds(opaque, written);
            self.visit_bounds(&bounds);
            for bound in bounds {
                if let WhereClause::AliasEq(equality) =
                    bound.clause.instantiate_identity().skip_binders()
                {
                    self.visit_opaque_types(lowerer, function, equality.ty);
                }
            }
        }
    }

    fn visit_bounds(&mut self, bounds: &[Bound]) {
        for clause in bounds.iter().map(|it| *it.clause.instantiate_identity()) {
            self.visit_clause(clause.skip_binders());
            self.visit_types(clause);
        }
    }

    fn visit_clause(&mut self, clause: &WhereClause) {
        if let WhereClause::Implemented(trait_ref) = clause
            && let Some(id) = term::trait_of(trait_ref)
        {
            self.visit_args(id.into(), trait_ref.substitution);
            self.visit_types(trait_ref.substitution);
        }
    }

    fn visit_types(&mut self, value: impl chalk_ir::fold::TypeFoldable<Ir>) {
        term::for_each_type(value, |ty| {
            match ty.kind(Ir) {
                TyKind::Adt(id, args) => self.visit_args(id.0.into(), *args),
                TyKind::Alias(AliasTy::Projection(projection)) => {
                    let parent =
                        parent_of(self.db, term::type_alias_of(projection.associated_ty_id).into());
                    parent
                        .into_iter()
                        .for_each(|def| self.visit_args(def, projection.substitution));
                }
                TyKind::Dyn(object) => object
                    .bounds
                    .skip_binders()
                    .iter(Ir)
                    .for_each(|it| self.visit_clause(it.skip_binders())),
                TyKind::Error => self.is_complete = false,
                _ => {}
            }
            true
        });
    }

    fn visit_args(&mut self, def: GenericDefId, args: Substitution) {
        let args = &args.as_slice(Ir)[..generics(self.db, def).params.len()];
        let param = self.param;
        for index in (0..args.len()).filter(|it| args[*it] == param) {
            let Some(default) = self.default_for(def, index, args) else { continue };
            let default = rewrite(Ir, default, TypeFlags::ESCAPING, |leaf, kind| {
                matches!(leaf, Leaf::Escaping(_)).then(|| term::unknown_arg(&kind))
            });
            // Skips a default that is the parameter itself. In `T: Add`, the omitted `Rhs` is `T`
            // only because it defaults to `Self`.
            let Some(&default) = default.ty(Ir).filter(|_| default != param) else { continue };
            let default = term::erase_lifetimes(default);
            if term::has(&default, TypeFlags::ERRORS) {
                self.is_complete = false;
            } else {
                self.found.push(ElisionSource { def, index, default });
            }
        }
    }

    /// The default of parameter `index` of `def`, with `args` substituted. Mutually recursive types
    /// may all elide their defaults, so a parameter whose elision is in progress yields `None`.
    fn default_for(
        &mut self,
        def: GenericDefId,
        index: usize,
        args: &[GenericArg],
    ) -> Option<GenericArg> {
        let outcome = match self.visited.get(&(def, index)) {
            Some(outcome) => (*outcome)?,
            None if is_elided(self.db, def, index) => elide(self.db, def, index, self.visited),
            None => {
                return Some(
                    param_default(self.db, def, index).as_ref()?.as_ref()?.instantiate(args),
                );
            }
        };
        match outcome {
            Elision::Unique(source) => {
                Some(EarlyBinder::new(term::arg(source.default)).instantiate(args))
            }
            Elision::NoDefault => None,
            _ => Some(term::arg(term::unknown())),
        }
    }
}
