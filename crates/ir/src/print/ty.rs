//! Types, lifetimes and consts.

use chalk_ir::{ConstValue, FloatTy, IntTy, Mutability, Safety, Scalar, TyVariableKind, UintTy};
use hir_def::hir::generics::GenericParams;
use hir_def::signatures::{FunctionSignature, TraitFlags, TraitSignature};
use hir_def::type_ref::{TypeBound, TypeRef};
use hir_def::{CallableDefId, Lookup, TypeAliasId};
use itertools::Itertools;

use super::{Lifetimes, Printer, adt_name, item_name, trait_name};
use crate::ids::{DefId, Owner};
use crate::interner::{
    AliasTy, Const, DynTy, FnPointer, GenericArg, GenericArgData, Ir, Lifetime, LifetimeData,
    QuantifiedWhereClause, TraitRef, Ty, TyKind, VariableKind, WhereClause,
};
use crate::term;

/// A larger type is printed as `...`, since a hash-consed type can be exponentially larger as text
/// than in memory.
const MAX_TYPE_SIZE: u32 = 2_000;

impl Printer<'_> {
    pub fn ty(&self, ty: &Ty) -> String {
        if sinopia_engine::terms::TypeInfo::of_ty(Ir, ty).size > MAX_TYPE_SIZE {
            return "...".to_owned();
        }
        match ty.kind(Ir) {
            TyKind::Adt(id, args) => {
                format!(
                    "{}{}",
                    self.path(id.0, adt_name(self.db, id.0)),
                    self.angle_bracketed_args(
                        self.strip_default_args(id.0.into(), args.as_slice(Ir))
                    )
                )
            }
            TyKind::Scalar(scalar) => scalar_name(*scalar).to_owned(),
            TyKind::Str => "str".to_owned(),
            TyKind::Never => "!".to_owned(),
            TyKind::Error => "{unknown}".to_owned(),
            TyKind::Tuple(1, fields) => format!("({},)", self.args(fields.as_slice(Ir))),
            TyKind::Tuple(_, fields) => format!("({})", self.args(fields.as_slice(Ir))),
            TyKind::Array(element, len) => {
                format!("[{}; {}]", self.ty(element), self.constant(len))
            }
            TyKind::Slice(element) => format!("[{}]", self.ty(element)),
            TyKind::Raw(Mutability::Not, to) => format!("*const {}", self.pointee(to)),
            TyKind::Raw(Mutability::Mut, to) => format!("*mut {}", self.pointee(to)),
            TyKind::Ref(mutability, lifetime, to) => {
                let lifetime = self.shown_lifetime(lifetime).filter(|it| it != "'_");
                let lifetime = lifetime.map_or_else(String::new, |it| it + " ");
                let mutability = if *mutability == Mutability::Mut { "mut " } else { "" };
                format!("&{lifetime}{mutability}{}", self.pointee(to))
            }
            TyKind::AssociatedType(id, args) => {
                self.projection(term::type_alias_of(*id), args.as_slice(Ir))
            }
            TyKind::Alias(alias) => self.alias(alias),
            TyKind::Function(pointer) => self.fn_pointer(pointer),
            TyKind::Dyn(object) => format!("dyn {}", self.object_bounds(object).join(" + ")),
            TyKind::Placeholder(index) => self.placeholder(*index, &term::TYPE),
            TyKind::BoundVar(var) => self.bound_var(*var, &term::TYPE),
            TyKind::InferenceVar(var, TyVariableKind::General) => {
                self.inference_var(*var, &term::TYPE)
            }
            TyKind::InferenceVar(_, TyVariableKind::Integer) => "{integer}".to_owned(),
            TyKind::InferenceVar(_, TyVariableKind::Float) => "{float}".to_owned(),
            TyKind::Foreign(id) => self.def_with_args(id.0, &[]),
            TyKind::FnDef(id, args) => self.def_with_args(id.0, args.as_slice(Ir)),
            TyKind::OpaqueType(id, args) => self.def_with_args(id.0, args.as_slice(Ir)),
            TyKind::Closure(..) => "{closure}".to_owned(),
            TyKind::Coroutine(..) | TyKind::CoroutineWitness(..) => "{async block}".to_owned(),
        }
    }

    pub fn arg(&self, arg: &GenericArg) -> String {
        match arg.data(Ir) {
            GenericArgData::Ty(ty) => self.ty(ty),
            GenericArgData::Lifetime(lifetime) => self.lifetime(lifetime),
            GenericArgData::Const(constant) => self.constant(constant),
        }
    }

    pub fn lifetime(&self, lifetime: &Lifetime) -> String {
        let kind = &VariableKind::Lifetime;
        match lifetime.data(Ir) {
            LifetimeData::Static => "'static".to_owned(),
            LifetimeData::BoundVar(var) => self.bound_var(*var, kind),
            LifetimeData::Placeholder(index) => self.placeholder(*index, kind),
            LifetimeData::InferenceVar(var) => self.inference_var(*var, kind),
            _ => "'_".to_owned(),
        }
    }

    pub(super) fn shown_lifetime(&self, lifetime: &Lifetime) -> Option<String> {
        (self.lifetimes == Lifetimes::Shown).then(|| self.lifetime(lifetime))
    }

    pub fn constant(&self, constant: &Const) -> String {
        let data = constant.data(Ir);
        let kind = &VariableKind::Const(data.ty);
        let value = match data.value {
            ConstValue::BoundVar(var) => return self.bound_var(var, kind),
            ConstValue::Placeholder(index) => return self.placeholder(index, kind),
            ConstValue::InferenceVar(var) => return self.inference_var(var, kind),
            ConstValue::Concrete(concrete) => concrete.interned,
        };
        match data.ty.kind(Ir) {
            TyKind::Scalar(Scalar::Bool) => (value != 0).to_string(),
            TyKind::Scalar(Scalar::Char) => {
                let character = u32::try_from(value).ok().and_then(char::from_u32);
                format!("{:?}", character.unwrap_or(char::REPLACEMENT_CHARACTER))
            }
            TyKind::Scalar(Scalar::Uint(_)) => value.cast_unsigned().to_string(),
            TyKind::Scalar(Scalar::Int(_)) => value.to_string(),
            _ if let Some((item, args)) = term::as_unevaluated(constant) => {
                format!("{}::{}", self.arg(args.at(Ir, 0)), item_name(self.db, item.into()))
            }
            _ if let Some((op, operands)) = term::as_const_operation(constant) => {
                let [left, right] = operands.map(|operand| {
                    let text = self.arg(&term::arg(operand));
                    match term::as_const_operation(&operand) {
                        Some(_) => format!("({text})"),
                        None => text,
                    }
                });
                format!("{left} {op} {right}")
            }
            _ => "{unknown}".to_owned(),
        }
    }

    fn arg_list(&self, args: &[GenericArg]) -> Vec<String> {
        let shown =
            |it: &&GenericArg| self.lifetimes == Lifetimes::Shown || it.lifetime(Ir).is_none();
        args.iter().filter(shown).map(|it| self.arg(it)).collect()
    }

    pub fn args(&self, args: &[GenericArg]) -> String {
        self.arg_list(args).join(", ")
    }

    /// `<A, B>`, or an empty string if there are no arguments to show.
    pub fn angle_bracketed_args(&self, args: &[GenericArg]) -> String {
        angled(&self.arg_list(args))
    }

    /// The type behind a reference or a pointer, in parentheses if it is a `dyn A + B`.
    fn pointee(&self, ty: &Ty) -> String {
        match ty.kind(Ir) {
            TyKind::Dyn(object) if self.object_bounds(object).len() > 1 => {
                format!("({})", self.ty(ty))
            }
            _ => self.ty(ty),
        }
    }

    pub fn alias(&self, alias: &AliasTy) -> String {
        match alias {
            AliasTy::Projection(projection) => self.projection(
                term::type_alias_of(projection.associated_ty_id),
                projection.substitution.as_slice(Ir),
            ),
            AliasTy::Opaque(opaque) => {
                self.def_with_args(opaque.opaque_ty_id.0, opaque.substitution.as_slice(Ir))
            }
        }
    }

    /// Splits the arguments of a projection into its trait's and its own.
    fn split_projection<'t>(
        &self,
        id: TypeAliasId,
        args: &'t [GenericArg],
    ) -> (&'t [GenericArg], &'t [GenericArg]) {
        args.split_at(args.len().saturating_sub(GenericParams::of(self.db, id.into()).len()))
    }

    fn projection(&self, id: TypeAliasId, args: &[GenericArg]) -> String {
        let (outer, own) = self.split_projection(id, args);
        let name = format!("{}{}", item_name(self.db, id.into()), self.angle_bracketed_args(own));
        match (Owner::of(self.db, id.into()), outer) {
            (Some(Owner::Trait(trait_id)), [self_ty, ..]) => {
                let path = self.trait_path(&term::trait_ref(trait_id, term::list(outer)));
                format!("<{} as {path}>::{name}", self.arg(self_ty))
            }
            _ => name,
        }
    }

    /// `Trait<A, B>`, without the `Self` type.
    pub fn trait_path(&self, trait_ref: &TraitRef) -> String {
        self.trait_with_bindings(trait_ref, &[])
    }

    pub(super) fn trait_with_bindings(
        &self,
        trait_ref: &TraitRef,
        bindings: &[(String, String)],
    ) -> String {
        let Some(id) = term::trait_of(trait_ref) else { return "{unknown}".to_owned() };
        let (name, args) = (
            self.path(id, trait_name(self.db, id)),
            &self.strip_default_args(id.into(), trait_ref.substitution.as_slice(Ir))[1..],
        );
        if TraitSignature::of(self.db, id).flags.contains(TraitFlags::RUSTC_PAREN_SUGAR)
            && let [inputs] = args
            && let Some(TyKind::Tuple(_, inputs)) = inputs.ty(Ir).map(|it| it.kind(Ir))
        {
            let output = bindings.first().filter(|(_, ty)| ty != "()");
            let output = output.map_or_else(String::new, |(_, ty)| format!(" -> {ty}"));
            return format!("{name}({}){output}", self.args(inputs.as_slice(Ir)));
        }
        let mut args = self.arg_list(args);
        args.extend(bindings.iter().map(|(name, ty)| format!("{name} = {ty}")));
        format!("{name}{}", angled(&args))
    }

    fn object_bounds(&self, object: &DynTy) -> Vec<String> {
        let bounds = object.bounds.skip_binders().as_slice(Ir);
        let (_, mut parts) = self.under_binder(&[term::TYPE], &["Self".to_owned()], || {
            let bindings = bounds.iter().filter_map(|bound| match bound.skip_binders() {
                WhereClause::AliasEq(chalk_ir::AliasEq {
                    alias: AliasTy::Projection(projection),
                    ty,
                }) => {
                    let name =
                        item_name(self.db, term::type_alias_of(projection.associated_ty_id).into());
                    Some((
                        name.to_owned(),
                        self.under_binder(bound.binders.as_slice(Ir), &[], || self.ty(ty)).1,
                    ))
                }
                _ => None,
            });
            let mut bindings: Vec<_> = bindings.sorted().collect();
            let traits = bounds.iter().filter_map(|bound| match bound.skip_binders() {
                WhereClause::Implemented(trait_ref) => {
                    Some(self.higher_ranked(&bound.binders, || {
                        self.trait_with_bindings(trait_ref, &std::mem::take(&mut bindings))
                    }))
                }
                _ => None,
            });
            traits.collect::<Vec<_>>()
        });
        // Auto traits are kept in the order of their ids, which means nothing to a reader.
        let is_auto = |bound: &QuantifiedWhereClause| match bound.trait_id().map(|it| it.0) {
            Some(DefId::Trait(id)) => {
                TraitSignature::of(self.db, id).flags.contains(TraitFlags::AUTO)
            }
            _ => false,
        };
        let principals =
            usize::from(bounds.first().is_some_and(|it| !is_auto(it))).min(parts.len());
        parts[principals..].sort();
        parts.extend(
            self.shown_lifetime(&object.lifetime).filter(|it| it != "'static" && it != "'_"),
        );
        parts
    }

    fn fn_pointer(&self, pointer: &FnPointer) -> String {
        self.higher_ranked(&pointer.as_binders(Ir).binders, || {
            let mut types = self.arg_list(pointer.substitution.0.as_slice(Ir));
            let output = types.pop().filter(|it| it != "()");
            types.extend(pointer.sig.variadic.then(|| "...".to_owned()));
            format!(
                "{}{}fn({}){}",
                if pointer.sig.safety == Safety::Unsafe { "unsafe " } else { "" },
                if pointer.sig.abi == "Rust" {
                    String::new()
                } else {
                    format!("extern {:?} ", pointer.sig.abi)
                },
                types.join(", "),
                output.map_or_else(String::new, |it| format!(" -> {it}")),
            )
        })
    }

    fn def_with_args(&self, id: DefId, args: &[GenericArg]) -> String {
        let name = match id {
            DefId::Owner(_) | DefId::AssocItem(_) if let Some(names) = self.items => names(id),
            DefId::Trait(id) | DefId::Owner(Owner::Trait(id)) => trait_name(self.db, id).to_owned(),
            DefId::Owner(Owner::Impl(_)) => "impl".to_owned(),
            DefId::AssocItem(id) => item_name(self.db, id).to_owned(),
            DefId::Type(id) => item_name(self.db, id.into()).to_owned(),
            DefId::Predicate(predicate) => format!("{predicate:?}"),
            DefId::Closure(..) => "{closure}".to_owned(),
            DefId::Callable(id) => {
                let name = match id {
                    CallableDefId::FunctionId(id) => item_name(self.db, id.into()),
                    CallableDefId::StructId(id) => adt_name(self.db, id.into()),
                    CallableDefId::EnumVariantId(id) => id.lookup(self.db).name.as_str(),
                };
                return format!("{{fn {name}{}}}", self.angle_bracketed_args(args));
            }
            DefId::Opaque(function, type_ref) => {
                let store = &FunctionSignature::of(self.db, function).store;
                let TypeRef::ImplTrait(bounds) = &store[type_ref] else {
                    return "impl Sized".to_owned();
                };
                let last = |bound: &TypeBound| {
                    Some(bound.as_path(store)?.0.segments().last()?.name.as_str())
                };
                return format!("impl {}", bounds.iter().filter_map(last).join(" + "));
            }
        };
        name + &self.angle_bracketed_args(args)
    }
}

pub(super) fn angled(args: &[String]) -> String {
    if args.is_empty() { String::new() } else { format!("<{}>", args.join(", ")) }
}

fn scalar_name(scalar: Scalar) -> &'static str {
    match scalar {
        Scalar::Bool => "bool",
        Scalar::Char => "char",
        Scalar::Int(IntTy::Isize) => "isize",
        Scalar::Int(IntTy::I8) => "i8",
        Scalar::Int(IntTy::I16) => "i16",
        Scalar::Int(IntTy::I32) => "i32",
        Scalar::Int(IntTy::I64) => "i64",
        Scalar::Int(IntTy::I128) => "i128",
        Scalar::Uint(UintTy::Usize) => "usize",
        Scalar::Uint(UintTy::U8) => "u8",
        Scalar::Uint(UintTy::U16) => "u16",
        Scalar::Uint(UintTy::U32) => "u32",
        Scalar::Uint(UintTy::U64) => "u64",
        Scalar::Uint(UintTy::U128) => "u128",
        Scalar::Float(FloatTy::F16) => "f16",
        Scalar::Float(FloatTy::F32) => "f32",
        Scalar::Float(FloatTy::F64) => "f64",
        Scalar::Float(FloatTy::F128) => "f128",
    }
}
