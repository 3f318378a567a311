//! The fields and other properties of structs, enums and unions.

use chalk_ir::{Scalar, UintTy};
use hir_def::resolver::HasResolver;
use hir_def::signatures::{EnumFlags, EnumSignature, StructFlags, StructSignature, UnionSignature};
use hir_def::{AdtId, HasModule, VariantId};
use sinopia_ir::{AdtData, AdtKind, EarlyBinder, Ty, term};
use sinopia_source::Db;

use crate::decls::{discriminant_ty, variants};
use crate::macros::has_attribute_macro;
use crate::ty::TyLowerer;

/// The types of the fields of a struct, a union or a variant, in order. They are unknown if an
/// attribute macro may rewrite the item.
#[salsa::tracked(returns(ref))]
pub fn field_types(db: &dyn Db, variant: VariantId) -> Vec<EarlyBinder<Ty>> {
    let fields = variant.fields(db);
    let adt = variant.adt_id(db);
    let mut lowerer = TyLowerer::new(db, adt.into(), &fields.store, adt.resolver(db));
    let is_known = !has_attribute_macro(db, adt.into());
    let types = fields
        .fields()
        .values()
        .map(|it| if is_known { lowerer.ty(it.type_ref) } else { term::unknown() });
    types.map(EarlyBinder::new).collect()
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
            discriminant_ty(db, id),
        ),
    };
    let fields = variants(db, id).into_iter().flat_map(|it| field_types(db, it)).cloned().collect();
    AdtData { krate: id.krate(db), kind, is_fundamental, fields, discriminant }
}
