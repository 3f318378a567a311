//! The built-in traits that follow the structure of a type.

use chalk_ir::{Scalar, UintTy};
use hir_def::{AdtId, TraitId};
use sinopia_engine::MaybeCause;
use sinopia_ir::{
    AdtKind, AliasTy, BuiltinTrait, ClosureArgs, EarlyBinder, Ir, ProjectionTy, TraitRef, Ty,
    TyKind, term,
};
use sinopia_lower::{adt_data, generics, item_bounds, predicates};
use sinopia_source::Db;

use crate::clauses::assembly::{Assembly, AssemblyResult};
use crate::clauses::facts::Facts;
use crate::logic::builder::clause;
use crate::logic::{Clause, Rule, goals};

/// The innermost last field of `ty`, if that may be unsized. `None` if `ty` is always sized.
fn struct_tail(ty: Ty, of_adt: &mut dyn FnMut(AdtId) -> Option<EarlyBinder<Ty>>) -> Option<Ty> {
    match ty.kind(Ir) {
        TyKind::Adt(id, args) => struct_tail(of_adt(id.0)?.instantiate(args.as_slice(Ir)), of_adt),
        TyKind::Tuple(_, fields) => struct_tail(fields.type_parameters(Ir).last()?, of_adt),
        TyKind::Scalar(_)
        | TyKind::Never
        | TyKind::Array(..)
        | TyKind::Raw(..)
        | TyKind::Ref(..)
        | TyKind::FnDef(..)
        | TyKind::Function(_)
        | TyKind::Closure(..)
        | TyKind::Coroutine(..) => None,
        TyKind::InferenceVar(_, kind) if *kind != chalk_ir::TyVariableKind::General => None,
        _ => Some(ty),
    }
}

/// The type that decides whether a struct is sized. `None` if it always is, or if it contains
/// itself, which is reported elsewhere.
#[salsa::tracked(returns(ref), cycle_result = recursive_tail)]
pub(crate) fn unsized_tail(db: &dyn Db, id: AdtId) -> Option<EarlyBinder<Ty>> {
    let data = adt_data(db, id);
    let last = data.fields.last().filter(|_| data.kind == AdtKind::Struct)?;
    let tail = struct_tail(*last.instantiate_identity(), &mut |it| unsized_tail(db, it).clone())?;
    // A parameter or an associated type that is declared `Sized` needs no proof.
    let (tail_as_declared, bounds) = match tail.kind(Ir) {
        TyKind::Alias(AliasTy::Projection(projection)) => {
            let item = term::type_alias_of(projection.associated_ty_id);
            (
                term::alias(term::projection(item, generics(db, item.into()).identity_args())),
                item_bounds(db, item),
            )
        }
        _ => (tail, predicates(db, id.into())),
    };
    let is_declared_sized =
        |bound: &sinopia_ir::Bound| match bound.clause.instantiate_identity().skip_binders() {
            sinopia_ir::WhereClause::Implemented(trait_ref) => {
                trait_ref.self_type_parameter(Ir) == tail_as_declared
                    && term::trait_of(trait_ref).is_some_and(|id| {
                        sinopia_lower::trait_data(db, id).builtin == Some(BuiltinTrait::Sized)
                    })
            }
            _ => false,
        };
    (!bounds.iter().any(is_declared_sized)).then(|| EarlyBinder::new(tail))
}

fn recursive_tail(_: &dyn Db, _: salsa::Id, _: AdtId) -> Option<EarlyBinder<Ty>> {
    None
}

fn tail_of(facts: &mut Facts<'_, '_>, ty: Ty) -> Option<Ty> {
    struct_tail(ty, &mut |id| facts.unsized_tail(id).cloned())
}

pub(crate) fn is_always_sized(facts: &mut Facts<'_, '_>, ty: Ty) -> bool {
    tail_of(facts, ty).is_none()
}

/// The clause of Builtin-Sized for a type that is [always sized](is_always_sized). These are the
/// commonest goals of all, so the clause is inlined and they get no table.
pub(crate) fn always_sized(id: TraitId) -> Clause {
    Rule::BuiltinSized.clause(|variables| {
        clause(term::trait_ref(id, term::list([variables.fresh(term::TYPE, "T")])))
    })
}

impl Assembly<'_, '_> {
    pub(crate) fn assemble_builtin_trait(
        &mut self,
        builtin: BuiltinTrait,
        id: TraitId,
        goal: TraitRef,
    ) -> AssemblyResult {
        let ty = goal.self_type_parameter(Ir);
        let is_marked = match builtin {
            BuiltinTrait::Sized => return self.assemble_sized(id, ty),
            BuiltinTrait::Copy | BuiltinTrait::Clone => return self.assemble_copy_clone(id, ty),
            BuiltinTrait::Unsize => return self.assemble_unsize(goal),
            BuiltinTrait::Unmodeled => return Err(MaybeCause::UNKNOWN),
            BuiltinTrait::Fn
            | BuiltinTrait::FnMut
            | BuiltinTrait::FnOnce
            | BuiltinTrait::AsyncFn
            | BuiltinTrait::AsyncFnMut
            | BuiltinTrait::AsyncFnOnce => {
                return self.assemble_builtin_call(builtin, goal, None);
            }
            BuiltinTrait::Future => return self.assemble_builtin_future(goal, None),
            BuiltinTrait::PointeeSized
            | BuiltinTrait::Destruct
            | BuiltinTrait::Pointee
            | BuiltinTrait::DiscriminantKind => true,
            BuiltinTrait::MetaSized => !matches!(ty.kind(Ir), TyKind::Foreign(_)),
            BuiltinTrait::StructuralPartialEq => {
                self.facts.lang_items().PartialEq.is_some_and(|id| {
                    let impls = self.facts.impls_matching(id, &[term::arg(ty); 2]);
                    impls.iter().any(|it| matches!(it.id, sinopia_ir::Impl::Derived(_)))
                })
            }
            BuiltinTrait::Tuple => matches!(ty.kind(Ir), TyKind::Tuple(..)),
            BuiltinTrait::FnPtr => matches!(ty.kind(Ir), TyKind::Function(_)),
        };
        // Builtin-Marker: these traits hold or not by the kind of the type alone.
        if is_marked {
            self.add(Rule::BuiltinMarker.clause(|_| clause(goal)));
        }
        Ok(())
    }

    pub(crate) fn assemble_builtin_projection(
        &mut self,
        builtin: BuiltinTrait,
        goal: ProjectionTy,
    ) -> AssemblyResult {
        let Some(sinopia_ir::Owner::Trait(id)) =
            self.facts.owner(term::type_alias_of(goal.associated_ty_id).into())
        else {
            return Ok(());
        };
        let arity = self.facts.generics(id.into()).params.len();
        let trait_ref = term::trait_ref(id, term::list(&goal.substitution.as_slice(Ir)[..arity]));
        match builtin {
            BuiltinTrait::FnOnce | BuiltinTrait::AsyncFnMut | BuiltinTrait::AsyncFnOnce => {
                self.assemble_builtin_call(builtin, trait_ref, Some(goal))
            }
            BuiltinTrait::Future => self.assemble_builtin_future(trait_ref, Some(goal)),
            BuiltinTrait::Pointee => {
                self.assemble_metadata(goal, trait_ref.self_type_parameter(Ir))
            }
            BuiltinTrait::DiscriminantKind => {
                self.assemble_discriminant(goal, trait_ref.self_type_parameter(Ir))
            }
            BuiltinTrait::Unmodeled => Err(MaybeCause::UNKNOWN),
            _ => Ok(()),
        }
    }

    /// Builtin-Sized: a struct or a tuple is sized if its last field is. `str`, slices, trait
    /// objects and `extern` types are not, and a generic type needs a hypothesis.
    fn assemble_sized(&mut self, id: TraitId, ty: Ty) -> AssemblyResult {
        let tail = tail_of(&mut self.facts, ty);
        if tail != Some(ty) {
            let condition = tail.map(|it| goals::implements(it, id));
            self.add(
                Rule::BuiltinSized
                    .clause(|_| clause(goals::implements(ty, id)).when_all(condition)),
            );
        }
        Ok(())
    }

    /// Builtin-Copy: `Copy` and `Clone`, for the types that the library cannot write an impl for.
    ///
    /// ```text
    /// (A, B): Copy :- A: Copy, B: Copy.
    /// ```
    fn assemble_copy_clone(&mut self, id: TraitId, ty: Ty) -> AssemblyResult {
        let parts = match ty.kind(Ir) {
            TyKind::Tuple(_, fields) => fields.type_parameters(Ir).collect(),
            TyKind::Closure(_, args) => vec![ClosureArgs::of(args).tupled_upvars],
            TyKind::FnDef(..) | TyKind::Function(_) => Vec::new(),
            TyKind::InferenceVar(..) => {
                // The variable is a literal's, and every numeric type is `Copy`. Drop the impls, so
                // that they do not bind the variable.
                self.candidates.clear();
                Vec::new()
            }
            _ => return Ok(()),
        };
        let conditions = parts.into_iter().map(|it| goals::implements(it, id));
        self.add(
            Rule::BuiltinCopy.clause(|_| clause(goals::implements(ty, id)).when_all(conditions)),
        );
        Ok(())
    }

    /// Builtin-Metadata: the metadata of a pointer to a type, such as a slice's length.
    fn assemble_metadata(&mut self, goal: ProjectionTy, ty: Ty) -> AssemblyResult {
        let lang_items = self.facts.lang_items();
        let metadata =
            match tail_of(&mut self.facts, ty) {
                None => term::unit(),
                Some(tail) if tail != ty => {
                    term::alias(ProjectionTy { substitution: term::list([tail]), ..goal })
                }
                Some(_) => match ty.kind(Ir) {
                    TyKind::Foreign(_) => term::unit(),
                    TyKind::Str | TyKind::Slice(_) => term::usize(),
                    TyKind::Dyn(_) => lang_items
                        .DynMetadata
                        .map_or_else(term::unknown, |it| term::adt(it.into(), term::list([ty]))),
                    _ => {
                        let sized = lang_items.Sized.map(|it| goals::implements(ty, it));
                        self.add(Rule::BuiltinMetadata.clause(|_| {
                            clause(goals::normalize(goal, term::unit())).when_all(sized)
                        }));
                        self.next_tier();
                        term::rigid(goal)
                    }
                },
            };
        self.add(Rule::BuiltinMetadata.clause(|_| clause(goals::normalize(goal, metadata))));
        Ok(())
    }

    /// Builtin-Discriminant: the integer type that tells an enum's variants apart.
    fn assemble_discriminant(&mut self, goal: ProjectionTy, ty: Ty) -> AssemblyResult {
        let discriminant = match ty.kind(Ir) {
            TyKind::Adt(id, _) => self.facts.adt_data(id.0).discriminant,
            TyKind::Placeholder(_) | TyKind::AssociatedType(..) | TyKind::OpaqueType(..) => {
                term::rigid(goal)
            }
            _ => term::scalar(Scalar::Uint(UintTy::U8)),
        };
        self.add(
            Rule::BuiltinDiscriminant.clause(|_| clause(goals::normalize(goal, discriminant))),
        );
        Ok(())
    }
}
