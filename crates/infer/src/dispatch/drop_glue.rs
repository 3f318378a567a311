//! Drop glue: the destructors that run when a value of some type is dropped.

use hir_def::{AdtId, HasModule};
use rustc_hash::FxHashSet;
use sinopia_engine::MaybeCause;
use sinopia_engine::terms::{TypeFlags, TypeInfo};
use sinopia_ir::{AdtKind, ClosureArgs, Ir, Substitution, Ty, TyKind, term};
use sinopia_lower::adt_data;
use sinopia_rules::{Resolution, Solver, goals};
use sinopia_source::is_abridged;

use super::dispatcher::Dispatcher;
use super::drops::{DropSite, drop_sites};
use super::{Call, CallKind, Selection};
use crate::result::BodyLocation;

impl Dispatcher<'_> {
    /// Records the destructors of the values that the body drops.
    pub(super) fn record_drops(&mut self) {
        for DropSite { at, ty, moved_parts, kind } in drop_sites(self.db, self.instance.body) {
            if *kind == CallKind::Drop || self.may_miss_types {
                let mut concrete = |ty: &Ty| self.reveal_ty(self.instantiate(*ty));
                let (ty, moved_parts) = (concrete(ty), moved_parts.iter().map(concrete));
                let moved_parts: Vec<_> = moved_parts.collect();
                self.record_drop_glue(*at, ty, &moved_parts, *kind);
            }
        }
    }

    /// Records the destructors of `ty` and of all that it owns, except the parts whose type is among
    /// `moved_parts`.
    pub(super) fn record_drop_glue(
        &mut self,
        at: BodyLocation,
        ty: Ty,
        moved_parts: &[Ty],
        kind: CallKind,
    ) {
        let (Some(drop_trait), Some(method)) = (self.lang.Drop, self.lang.Drop_drop) else {
            return;
        };
        if kind == CallKind::PossibleDrop && !self.may_miss_types {
            return;
        }
        let limits = Solver::limits(self.db, self.krate);
        let mut seen: FxHashSet<_> = moved_parts.iter().copied().collect();
        let mut pending = vec![ty];
        while let Some(ty) = pending.pop() {
            if !seen.insert(ty) {
                continue;
            }
            let (destructor, args) = (goals::implements(ty, drop_trait), term::list([ty]));
            // The fields of a recursive type may have ever larger arguments.
            let size = TypeInfo::of_ty(Ir, &ty);
            if size.depth > limits.type_depth / 2 || size.size > limits.type_size / 2 {
                let resolution = Resolution::Undecided(MaybeCause::SIZE);
                let selection = Some(Selection { trait_ref: destructor, resolution, missed: None });
                let item = method.into();
                return self.found.push(Call { at, item, args, kind, selection, callee: None });
            }
            match ty.kind(Ir) {
                TyKind::Tuple(_, fields) => pending.extend(fields.type_parameters(Ir)),
                TyKind::Array(_, length) if term::as_integer(length) == Some(0) => {}
                TyKind::Array(element, _) | TyKind::Slice(element) => pending.push(*element),
                TyKind::Closure(_, args) => pending.push(ClosureArgs::of(args).tupled_upvars),
                TyKind::Adt(id, own_args) => {
                    if self.solver.holds(&self.environment, destructor).is_yes() {
                        self.record_call(at, method.into(), args, kind);
                    }
                    for field in self.owned_fields(id.0, *own_args) {
                        self.check_field(at, ty, field, kind);
                        pending.push(self.reveal_ty(field));
                    }
                }
                _ => {}
            }
        }
    }

    /// The types of what the compiler drops after the destructor of `id` has run.
    fn owned_fields(&self, id: AdtId, args: Substitution) -> Vec<Ty> {
        let db = self.db;
        let data = adt_data(db, id);
        let is = |lang: Option<hir_def::StructId>| lang.map(AdtId::from) == Some(id);
        if is(self.lang.ManuallyDrop) || matches!(data.kind, AdtKind::Union | AdtKind::Phantom) {
            return Vec::new();
        }
        let contents = args.type_parameters(Ir).next().filter(|_| is(self.lang.OwnedBox));
        let fields = data.fields.iter().map(|it| it.instantiate(args.as_slice(Ir)));
        // An abridged crate leaves out the code that drops a container's elements, and has a
        // `PhantomData` in their place.
        let fields = fields.map(|field| match field.kind(Ir) {
            TyKind::Adt(it, args)
                if adt_data(db, it.0).kind == AdtKind::Phantom && is_abridged(db, id.krate(db)) =>
            {
                args.type_parameters(Ir).next().unwrap_or(field)
            }
            _ => field,
        });
        fields.chain(contents).collect()
    }

    /// Records the missed types in a `field` of `ty`. If `ty` is `Copy`, the check of that impl has
    /// relied on the field being `Copy` too.
    fn check_field(&mut self, at: BodyLocation, ty: Ty, field: Ty, kind: CallKind) {
        if !self.may_miss_types || !term::has(&field, TypeFlags::ALIASES) {
            return;
        }
        if let Some(copy) = self.lang.Copy
            && self.solver.holds(&self.environment, goals::implements(ty, copy)).is_yes()
        {
            self.check_holds(at, goals::implements(field, copy));
        } else if kind == CallKind::Drop {
            self.record_type_uses(at, field);
        }
    }
}
