//! Lowers the front end's items, types and bounds, and the goals that users type, to terms.
//!
//! **Invariant:** this crate never asks the solver. A projection stays an alias, and whatever
//! cannot be resolved becomes the unknown type.
//!
//! **Invariant:** no query here returns a position or a diagnostic, so an edit that only moves
//! text changes none of them. To learn what is wrong with a signature, lower it again with a
//! [`LoweringHooks`].

mod adts;
mod associated;
mod consts;
mod elision;
pub mod goal;
mod headers;
mod imports;
mod inventory;
pub mod locate;
mod macros;
mod params;
mod signatures;
mod traits;
mod types;
mod unnamed;
mod where_clauses;

pub use adts::{adt_data, field_types, variants};
pub use associated::{GroupLayout, assoc_items};
pub use consts::{ConstLimit, builtin_ty, const_value, primitive_qualifier};
pub use elision::{Elision, ElisionSource, elision};
pub use headers::{impl_data, impl_self_ty, impl_trait};
pub use imports::import_path;
pub use inventory::{
    blocks_in, bodies, body_of, impls, impls_of_trait, inherent_impls_of, items, module_items,
    modules, visible_crates,
};
pub use macros::{
    has_attribute_macro, has_unexpanded_macros, has_unexpanded_macros_at, is_call_cfg_disabled,
    is_cfg_disabled,
};
pub use params::{generics, param_default, parent_of};
pub use signatures::{alias_ty, callable_sig, const_ty, fn_sig, static_ty};
pub use traits::{lang_items, supertraits, trait_data, trait_has_assoc_type};
pub use types::{
    AnonConst, InferArg, LoweringHooks, Namespace, NoElision, PathContext, ResolvedPrefix,
    TyLowerer, TyLoweringDiagnostic,
};
pub use where_clauses::{
    all_predicates, item_bounds, opaque_bounds, predicates, supertrait_bounds,
};
