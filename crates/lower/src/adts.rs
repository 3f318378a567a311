//! Structs, enums and unions.

use chalk_ir::{IntTy, Scalar, UintTy};
use hir_def::builtin_type::BuiltinType;
use hir_def::resolver::HasResolver;
use hir_def::signatures::{EnumFlags, EnumSignature, StructFlags, StructSignature, UnionSignature};
use hir_def::src::HasSource;
use hir_def::{AdtId, EnumId, HasModule, Lookup, VariantId};
use sinopia_ir::{AdtData, AdtKind, EarlyBinder, Ty, term};
use sinopia_source::{Db, attrs};
use syntax::AstNode;
use syntax::ast::HasAttrs;

use crate::{TyLowerer, builtin_ty};

/// The types of the fields of a struct, a union or a variant, in order.
#[salsa::tracked(returns(ref))]
pub fn field_types(db: &dyn Db, variant: VariantId) -> Vec<EarlyBinder<Ty>> {
    let fields = variant.fields(db);
    let adt = variant.adt_id(db);
    let mut lowerer = TyLowerer::new(db, adt.into(), &fields.store, adt.resolver(db));
    let is_known = !crate::has_attribute_macro(db, adt.into());
    let types = fields
        .fields()
        .values()
        .map(|it| if is_known { lowerer.ty(it.type_ref) } else { term::unknown() });
    types.map(EarlyBinder::new).collect()
}

pub fn variants(db: &dyn Db, id: AdtId) -> Vec<VariantId> {
    match id {
        AdtId::StructId(id) => vec![id.into()],
        AdtId::UnionId(id) => vec![id.into()],
        AdtId::EnumId(id) => {
            id.enum_variants(db).variants.values().map(|(it, _)| (*it).into()).collect()
        }
    }
}

#[salsa::tracked(returns(ref))]
pub fn adt_data(db: &dyn Db, id: AdtId) -> AdtData {
    let byte = term::scalar(Scalar::Uint(UintTy::U8));
    let (kind, is_fundamental, discriminant) = match id {
        AdtId::StructId(id) => {
            let flags = StructSignature::of(db, id).flags;
            let kind = if flags.contains(StructFlags::IS_PHANTOM_DATA) {
                AdtKind::Phantom
            } else {
                AdtKind::Struct
            };
            (kind, flags.contains(StructFlags::FUNDAMENTAL), byte)
        }
        AdtId::UnionId(id) => (
            AdtKind::Union,
            UnionSignature::of(db, id).flags.contains(StructFlags::FUNDAMENTAL),
            byte,
        ),
        AdtId::EnumId(id) => (
            AdtKind::Enum,
            EnumSignature::of(db, id).flags.contains(EnumFlags::FUNDAMENTAL),
            discriminant(db, id),
        ),
    };
    let fields = variants(db, id).into_iter().flat_map(|it| field_types(db, it)).cloned().collect();
    AdtData { krate: id.krate(db), kind, is_fundamental, fields, discriminant }
}

/// The integer type in the enum's `#[repr]`, or else `isize`.
pub(crate) fn discriminant(db: &dyn Db, id: EnumId) -> Ty {
    let active = attrs::active(db, id.krate(db), id.lookup(db).source(db).value.attrs());
    let reprs =
        active.iter().filter_map(|it| it.as_simple_call()).filter(|(name, _)| name == "repr");
    let mut words = reprs
        .flat_map(|(_, it)| it.syntax().children_with_tokens())
        .filter_map(|it| it.into_token());
    let named = |word: &str| {
        BuiltinType::all_builtin_types().into_iter().find(|(name, _)| name.as_str() == word)
    };
    words
        .find_map(|it| named(it.text()))
        .map_or_else(|| term::scalar(Scalar::Int(IntTy::Isize)), |(_, it)| builtin_ty(it))
}
