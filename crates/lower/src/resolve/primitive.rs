//! Primitive types, which name resolution alone identifies.

use chalk_ir::{FloatTy, IntTy, Scalar, UintTy};
use hir_def::GenericDefId;
use hir_def::builtin_type::{BuiltinFloat, BuiltinInt, BuiltinType, BuiltinUint};
use hir_def::expr_store::ExpressionStore;
use hir_def::expr_store::path::PathSegments;
use hir_def::resolver::{HasResolver, TypeNs};
use hir_def::signatures::{ImplSignature, TypeAliasSignature};
use hir_def::type_ref::{TypeRef, TypeRefId};
use sinopia_ir::{Ir, Ty, TyKind, term};
use sinopia_source::Db;

pub fn builtin_ty(builtin: BuiltinType) -> Ty {
    term::scalar(match builtin {
        BuiltinType::Str => return TyKind::Str.intern(Ir),
        BuiltinType::Char => Scalar::Char,
        BuiltinType::Bool => Scalar::Bool,
        BuiltinType::Int(int) => Scalar::Int(match int {
            BuiltinInt::Isize => IntTy::Isize,
            BuiltinInt::I8 => IntTy::I8,
            BuiltinInt::I16 => IntTy::I16,
            BuiltinInt::I32 => IntTy::I32,
            BuiltinInt::I64 => IntTy::I64,
            BuiltinInt::I128 => IntTy::I128,
        }),
        BuiltinType::Uint(uint) => Scalar::Uint(match uint {
            BuiltinUint::Usize => UintTy::Usize,
            BuiltinUint::U8 => UintTy::U8,
            BuiltinUint::U16 => UintTy::U16,
            BuiltinUint::U32 => UintTy::U32,
            BuiltinUint::U64 => UintTy::U64,
            BuiltinUint::U128 => UintTy::U128,
        }),
        BuiltinType::Float(float) => Scalar::Float(match float {
            BuiltinFloat::F16 => FloatTy::F16,
            BuiltinFloat::F32 => FloatTy::F32,
            BuiltinFloat::F64 => FloatTy::F64,
            BuiltinFloat::F128 => FloatTy::F128,
        }),
    })
}

/// The primitive type that a path such as `u8::MAX` starts with. Callers try this if `u8` resolves
/// to a module that has no such item.
pub fn primitive_qualifier(segments: PathSegments<'_>) -> Option<Ty> {
    let first = segments.first().filter(|_| segments.len() == 2)?;
    BuiltinType::by_name(first.name).map(builtin_ty)
}

/// The scalar type that `id` refers to, or else the unknown type.
///
/// This uses name resolution alone, because lowering the type could cause a query cycle: the type
/// of a const parameter is part of the generics of `def`, and a constant in a function's signature
/// may call that function.
pub(crate) fn scalar_type(
    db: &dyn Db,
    def: GenericDefId,
    store: &ExpressionStore,
    id: TypeRefId,
) -> Ty {
    const MAX_ALIAS_CHAIN: usize = 8;
    let (mut def, mut store, mut id) = (def, store, id);
    for _ in 0..MAX_ALIAS_CHAIN {
        let TypeRef::Path(path) = &store[id] else { break };
        match def.resolver(db).resolve_path_in_type_ns_fully(db, path) {
            Some(TypeNs::BuiltinType(builtin)) if builtin != BuiltinType::Str => {
                return builtin_ty(builtin);
            }
            Some(TypeNs::TypeAliasId(alias))
                if let signature = TypeAliasSignature::of(db, alias)
                    && let Some(ty) = signature.ty =>
            {
                (def, store, id) = (alias.into(), &signature.store, ty);
            }
            Some(TypeNs::SelfType(owner)) => {
                let signature = ImplSignature::of(db, owner);
                (def, store, id) = (owner.into(), &signature.store, signature.self_ty);
            }
            _ => break,
        }
    }
    term::unknown()
}
