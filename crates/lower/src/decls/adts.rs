//! The variants and the discriminant types of ADTs.

use chalk_ir::{IntTy, Scalar};
use hir_def::builtin_type::BuiltinType;
use hir_def::src::HasSource;
use hir_def::{AdtId, EnumId, HasModule, Lookup, VariantId};
use sinopia_ir::{Ty, term};
use sinopia_source::{Db, attrs};
use syntax::AstNode;
use syntax::ast::HasAttrs;

use crate::resolve::builtin_ty;

/// The variants of an enum. A struct or a union is its own only variant.
pub fn variants(db: &dyn Db, id: AdtId) -> Vec<VariantId> {
    match id {
        AdtId::StructId(id) => vec![id.into()],
        AdtId::UnionId(id) => vec![id.into()],
        AdtId::EnumId(id) => {
            id.enum_variants(db).variants.values().map(|(it, _)| (*it).into()).collect()
        }
    }
}

/// The integer type in the enum's `#[repr]`, or else `isize`.
pub(crate) fn discriminant_ty(db: &dyn Db, id: EnumId) -> Ty {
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
