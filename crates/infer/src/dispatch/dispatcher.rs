//! Resolving the calls of one instance.

use base_db::Crate;
use chalk_ir::fold::TypeFoldable;
use hir_def::AssocItemId;
use hir_def::hir::ExprOrPatId;
use hir_def::lang_item::LangItems;
use hir_def::signatures::FunctionSignature;
use rustc_hash::FxHashSet;
use sinopia_engine::terms::TypeInfo;
use sinopia_ir::{
    AssocItem, BuiltinTrait, EarlyBinder, Environment, Goal, Impl, Ir, Owner, Substitution,
    TraitRef, Ty, TyKind, WhereClause, term,
};
use sinopia_lower::{
    adt_data, all_predicates, assoc_items, generics, lang_items, predicates, trait_data,
};
use sinopia_rules::{
    Missable, Resolution, Solver, elaborate, goals, missable, missed_definition, resolve,
};
use sinopia_source::Db;

use super::reveal::reveal;
use super::{Call, CallKind, Instance, Selection};
use crate::body::infer;
use crate::definition::definition_args;
use crate::result::{BodyLocation, ItemUse};
use crate::ty_util::erase_bound_lifetimes;

/// Collects the calls of one instance.
pub(super) struct Dispatcher<'db> {
    pub(super) db: &'db dyn Db,
    pub(super) krate: Crate,
    pub(super) lang: &'db LangItems,
    pub(super) instance: Instance,
    pub(super) solver: Solver<'db>,
    pub(super) environment: Environment,
    /// Whether the program has an associated type or const that dispatch could miss.
    pub(super) may_miss_types: bool,
    /// If so, the where clauses of the instance.
    pub(super) premises: Vec<Goal>,
    pub(super) found: Vec<Call>,
    seen: FxHashSet<(BodyLocation, AssocItemId, Substitution, CallKind)>,
}

impl<'db> Dispatcher<'db> {
    pub(super) fn new(db: &'db dyn Db, krate: Crate, instance: Instance) -> Self {
        let may_miss_types = missable(db, krate) == Missable::Types;
        let bounds = may_miss_types.then(|| all_predicates(db, instance.body.generic_def(db)));
        let premises = bounds.into_iter().flatten().map(|bound| {
            let clause = bound.clause.instantiate(instance.args.as_slice(Ir));
            goals::holds(&term::forget_unevaluated(clause))
        });
        Dispatcher {
            db,
            krate,
            lang: lang_items(db, krate),
            instance,
            solver: Solver::new(db, krate),
            environment: super::environment(),
            may_miss_types,
            premises: premises.collect(),
            found: Vec::new(),
            seen: FxHashSet::default(),
        }
    }

    /// `value`, which is from the body, with the instance's arguments. It is not normalized.
    pub(super) fn instantiate<V: Clone + TypeFoldable<Ir>>(&self, value: V) -> V {
        EarlyBinder::new(term::forget_rigid(value)).instantiate(self.instance.args.as_slice(Ir))
    }

    pub(super) fn reveal(&mut self, args: Substitution) -> Substitution {
        reveal(self.db, &mut self.solver, self.instance.body.generic_def(self.db), args)
    }

    pub(super) fn reveal_ty(&mut self, ty: Ty) -> Ty {
        *self.reveal(term::list([ty])).at(Ir, 0).assert_ty_ref(Ir)
    }

    /// Records the items that the body names, and those that its trait objects hold.
    pub(super) fn record_uses(&mut self) {
        let inference = infer(self.db, self.instance.body);
        for &ItemUse { at, item, args } in &inference.uses {
            let args = self.reveal(self.instantiate(args));
            self.record_call(at, item, args, CallKind::Written);
        }
        for &(at, from, to) in &inference.object_coercions {
            let [from, to] = [from, to].map(|it| self.reveal_ty(self.instantiate(it)));
            self.record_vtable(at, from, to);
            // A vtable also has the destructor, but a reference does not own what it points to.
            let is_borrowed = matches!(at, BodyLocation::Node(ExprOrPatId::ExprId(id))
                if inference.exprs.get(&id).is_some_and(|it| matches!(it.kind(Ir), TyKind::Ref(..))));
            let kind = if is_borrowed { CallKind::PossibleDrop } else { CallKind::Drop };
            self.record_drop_glue(at, from, &[], kind);
        }
    }

    /// The trait that declares `item`, with its part of `args`, and the declaration.
    pub(super) fn declaration(
        &self,
        item: AssocItemId,
        args: Substitution,
    ) -> Option<(TraitRef, &'db AssocItem)> {
        let owner @ Owner::Trait(id) = Owner::of(self.db, item)? else { return None };
        let of_trait = &args.as_slice(Ir)[..generics(self.db, item.into()).parent_count];
        Some((term::trait_ref(id, term::list(of_trait)), assoc_items(self.db, owner).get(item)?))
    }

    pub(super) fn select(&mut self, trait_ref: TraitRef, item: &AssocItem) -> Selection {
        let (db, solver, environment) = (self.db, &mut self.solver, &self.environment);
        let resolution = resolve(db, solver, environment, trait_ref, item);
        let missed = missed_definition(db, solver, environment, (trait_ref, item), &resolution);
        Selection { trait_ref, resolution, missed }
    }

    /// Whether no such use of `item` has been recorded before.
    pub(super) fn is_new(
        &mut self,
        at: BodyLocation,
        item: AssocItemId,
        args: Substitution,
        kind: CallKind,
    ) -> bool {
        self.seen.insert((at, item, args, kind))
    }

    /// Resolves a use of `item`, and records it together with the calls that it implies.
    pub(super) fn record_call(
        &mut self,
        at: BodyLocation,
        item: AssocItemId,
        args: Substitution,
        kind: CallKind,
    ) {
        let db = self.db;
        if !self.is_new(at, item, args, kind) {
            return;
        }
        let mut call = Call { at, item, args, kind, selection: None, callee: None };
        if self.lang.DropInPlace.map(Into::into) == Some(item) {
            // The compiler writes this function's body.
            self.found.push(call);
            let dropped = args.type_parameters(Ir);
            return dropped.for_each(|it| self.record_drop_glue(at, it, &[], CallKind::Drop));
        }
        let Some((trait_ref, declared)) = self.declaration(item, args) else {
            return self.found.push(Call { callee: Instance::of(db, item, args), ..call });
        };
        let (of_trait, own) = args.as_slice(Ir).split_at(trait_ref.substitution.len(Ir));
        let selection = self.select(trait_ref, declared);
        let self_ty = trait_ref.self_type_parameter(Ir);
        let is_clone = || {
            term::trait_of(&trait_ref).and_then(|it| trait_data(db, it).builtin)
                == Some(BuiltinTrait::Clone)
        };
        let parts = match (&selection.resolution, self_ty.kind(Ir)) {
            (
                Resolution::Defined { owner: Owner::Impl(Impl::Derived(_)), .. },
                TyKind::Adt(id, args),
            ) => {
                let fields =
                    adt_data(db, id.0).fields.iter().map(|it| it.instantiate(args.as_slice(Ir)));
                self.reveal(term::list(fields))
            }
            (Resolution::Builtin, TyKind::Tuple(_, fields)) if is_clone() => *fields,
            (Resolution::Builtin, TyKind::Closure(_, args)) if is_clone() => {
                term::list([sinopia_ir::ClosureArgs::of(args).tupled_upvars])
            }
            (Resolution::Defined { definition, args: inherited, .. }, _) => {
                let own_args = definition_args(db, definition.id, *inherited, own);
                call.callee = Instance::of(db, definition.id, own_args);
                self.check_signature(at, (item, args), (definition.id, own_args));
                Substitution::empty(Ir)
            }
            _ => Substitution::empty(Ir),
        };
        self.found.push(Call { selection: Some(selection), ..call });
        // A derived impl, and the built-in `Clone`, call the same item for each field.
        let deepest = Solver::limits(db, self.krate).type_depth;
        for part in parts.iter(Ir).filter(|it| TypeInfo::of(Ir, *it).depth < deepest) {
            let of_part =
                of_trait.iter().map(|it| if *it == term::arg(self_ty) { part } else { it });
            self.record_call(at, item, term::list(of_part.chain(own)), CallKind::Implied);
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
            let of_trait = self.reveal(trait_ref.substitution);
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
                    CallKind::Implied,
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
