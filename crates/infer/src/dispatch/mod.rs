//! Which definition each call runs, once generic functions have their arguments.
//!
//! This file resolves the calls of one [`Instance`]. `reveal` makes their types concrete, and
//! `walk` follows the calls to every instance that they reach.

mod reveal;
mod walk;

use base_db::Crate;
use hir_def::signatures::{ConstSignature, FunctionSignature};
use hir_def::{AssocItemId, DefWithBodyId};
use sinopia_ir::{
    AssocItem, BuiltinTrait, Environment, Impl, Ir, Mode, Owner, Substitution, TraitRef, Ty,
    TyKind, TypingMode, View, WhereClause, term,
};
use sinopia_lower::{adt_data, assoc_items, generics, predicates, trait_data};
use sinopia_rules::{Resolution, Solver, elaborate, empty_environment, missed_definition, resolve};
use sinopia_source::Db;

use self::reveal::reveal;
pub use self::walk::{ReachableInstances, RecursionOverflow, mentions_crate, roots};
use crate::body::infer;
use crate::definition::definition_args;
use crate::result::{BodyLocation, ItemUse};
use crate::ty_util::erase_bound_lifetimes;

/// A body with a type for each of its generic parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Instance {
    pub body: DefWithBodyId,
    pub args: Substitution,
}

/// A function or a const that an instance uses.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Call {
    pub at: BodyLocation,
    pub item: AssocItemId,
    pub args: Substitution,
    /// Whether the call is not written in the source: it fills a vtable, or a derive makes it for a
    /// field.
    pub is_implied: bool,
    /// `None` unless the item is a trait's.
    pub selection: Option<Selection>,
    /// The body that runs, if there is one.
    pub callee: Option<Instance>,
}

/// Which definition of a trait's item a call selects.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Selection {
    pub trait_ref: TraitRef,
    pub resolution: Resolution,
    /// The definition that would run if dispatch could see lifetimes.
    pub missed: Option<(Impl, AssocItem)>,
}

/// The environment of code generation: it has no where clauses, and reveals `default` types.
pub fn environment() -> Environment {
    empty_environment(Mode { typing_mode: TypingMode::Selection, view: View::Reveal })
}

impl Instance {
    /// The calls of this instance, in a program whose root crate is `krate`.
    pub fn calls(self, db: &dyn Db, krate: Crate) -> &[Call] {
        calls(db, krate, self)
    }

    /// Whether it has a type or const argument.
    pub fn is_generic(self) -> bool {
        self.args.iter(Ir).any(|it| it.lifetime(Ir).is_none())
    }

    fn of(db: &dyn Db, item: AssocItemId, args: Substitution) -> Option<Instance> {
        let body = match item {
            AssocItemId::FunctionId(id) if FunctionSignature::of(db, id).has_body() => id.into(),
            AssocItemId::ConstId(id) if ConstSignature::of(db, id).has_body() => id.into(),
            _ => return None,
        };
        Some(Instance { body, args })
    }
}

#[salsa::tracked(returns(deref))]
fn calls(db: &dyn Db, krate: Crate, instance: Instance) -> Vec<Call> {
    let inference = infer(db, instance.body);
    let mut dispatcher = Dispatcher {
        db,
        krate,
        solver: Solver::new(db, krate),
        environment: environment(),
        found: Vec::new(),
    };
    let concrete = |dispatcher: &mut Dispatcher<'_>, args: Substitution| {
        let args = sinopia_ir::EarlyBinder::new(term::forget_rigid(args))
            .instantiate(instance.args.as_slice(Ir));
        reveal(db, &mut dispatcher.solver, instance.body.generic_def(db), args)
    };
    for &ItemUse { at, item, args } in &inference.uses {
        let args = concrete(&mut dispatcher, args);
        dispatcher.record_call(at, item, args, false);
    }
    for &(at, from, to) in &inference.object_coercions {
        if let [from, to] = concrete(&mut dispatcher, term::list([from, to]))
            .type_parameters(Ir)
            .collect::<Vec<_>>()[..]
        {
            dispatcher.record_vtable(at, from, to);
        }
    }
    dispatcher.found
}

/// Collects the calls of one instance.
struct Dispatcher<'db> {
    db: &'db dyn Db,
    krate: Crate,
    solver: Solver<'db>,
    environment: Environment,
    found: Vec<Call>,
}

impl Dispatcher<'_> {
    /// Resolves a use of `item`, and records it together with the calls that it implies.
    fn record_call(
        &mut self,
        at: BodyLocation,
        item: AssocItemId,
        args: Substitution,
        is_implied: bool,
    ) {
        let db = self.db;
        let mut call = Call { at, item, args, is_implied, selection: None, callee: None };
        if self.found.iter().any(|it| (it.at, it.item, it.args) == (at, item, args)) {
            return;
        }
        let declared = match Owner::of(db, item) {
            Some(owner @ Owner::Trait(id)) => assoc_items(db, owner).get(item).map(|it| (id, it)),
            _ => None,
        };
        let Some((trait_id, declared)) = declared else {
            return self.found.push(Call { callee: Instance::of(db, item, args), ..call });
        };
        let (of_trait, own) = args.as_slice(Ir).split_at(generics(db, item.into()).parent_count);
        let trait_ref = term::trait_ref(trait_id, term::list(of_trait));
        let resolution = resolve(db, &mut self.solver, &self.environment, trait_ref, declared);
        let missed = missed_definition(
            db,
            &mut self.solver,
            self.krate,
            &self.environment,
            trait_ref,
            declared,
        )
        .map(|(id, definition)| (id, definition.clone()));
        let self_ty = trait_ref.self_type_parameter(Ir);
        let parts = match (&resolution, self_ty.kind(Ir)) {
            (
                Resolution::Defined { owner: Owner::Impl(Impl::Derived(_)), .. },
                TyKind::Adt(id, args),
            ) => {
                let fields =
                    adt_data(db, id.0).fields.iter().map(|it| it.instantiate(args.as_slice(Ir)));
                reveal(db, &mut self.solver, id.0.into(), term::list(fields))
            }
            (Resolution::Builtin, TyKind::Tuple(_, fields))
                if trait_data(db, trait_id).builtin == Some(BuiltinTrait::Clone) =>
            {
                *fields
            }
            (Resolution::Defined { definition: member, args, .. }, _) => {
                call.callee =
                    Instance::of(db, member.id, definition_args(db, member.id, *args, own));
                Substitution::empty(Ir)
            }
            _ => Substitution::empty(Ir),
        };
        self.found
            .push(Call { selection: Some(Selection { trait_ref, resolution, missed }), ..call });
        // A derived impl, and the built-in `Clone` of a tuple, call the same item for each field.
        let deepest = Solver::limits(db, self.krate).type_depth;
        for part in
            parts.iter(Ir).filter(|it| sinopia_engine::terms::TypeInfo::of(Ir, *it).depth < deepest)
        {
            let of_part =
                of_trait.iter().map(|it| if *it == term::arg(self_ty) { part } else { it });
            self.record_call(at, item, term::list(of_part.chain(own)), true);
        }
    }

    /// Records a call of each method of `ty` that can be called through the trait object `object`.
    fn record_vtable(&mut self, at: BodyLocation, ty: Ty, object: Ty) {
        let db = self.db;
        let TyKind::Dyn(object) = object.kind(Ir) else { return };
        for bound in elaborate(db, term::object_bounds(object, ty)) {
            let WhereClause::Implemented(trait_ref) = erase_bound_lifetimes(*bound.skip_binders())
            else {
                continue;
            };
            let Some(id) =
                term::trait_of(&trait_ref).filter(|_| trait_ref.self_type_parameter(Ir) == ty)
            else {
                continue;
            };
            let of_trait = reveal(db, &mut self.solver, id.into(), trait_ref.substitution);
            for member in
                assoc_items(db, Owner::Trait(id)).list.iter().filter(|it| is_in_vtable(db, it.id))
            {
                let own = generics(db, member.id.into())
                    .own_params()
                    .iter()
                    .map(|it| term::unknown_arg(&it.kind));
                self.record_call(
                    at,
                    member.id,
                    term::list(of_trait.iter(Ir).copied().chain(own)),
                    true,
                );
            }
        }
    }
}

fn is_in_vtable(db: &dyn Db, item: AssocItemId) -> bool {
    let AssocItemId::FunctionId(id) = item else { return false };
    let requires_sized =
        |bound: &sinopia_ir::Bound| match bound.clause.instantiate_identity().skip_binders() {
            WhereClause::Implemented(trait_ref) => term::trait_of(trait_ref)
                .is_some_and(|it| trait_data(db, it).builtin == Some(BuiltinTrait::Sized)),
            _ => false,
        };
    FunctionSignature::of(db, id).has_self_param()
        && generics(db, id.into()).own_params().iter().all(|it| it.is_lifetime())
        && !predicates(db, id.into()).iter().any(requires_sized)
}
