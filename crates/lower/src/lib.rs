//! Lowers the front end's items, types and bounds, and the goals that users type, to terms.
//!
//! **Invariant:** this crate never asks the solver. A projection stays an alias, and whatever
//! cannot be resolved becomes the unknown type.
//!
//! **Invariant:** no query here returns a position or a diagnostic, so an edit that only moves
//! text changes none of them. To learn what is wrong with a signature, lower it again with a
//! [`Client`].

mod adts;
mod assoc_items;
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
pub use assoc_items::{Layout, members};
pub use consts::{ConstLimit, builtin_ty, const_value, primitive_before};
pub use elision::{Elision, Substitutes, elision};
pub use headers::{impl_data, impl_self_ty, impl_trait};
pub use imports::import_path;
pub use inventory::{
    blocks_in, bodies, body_of, crates_in_view, impls, impls_of_trait, inherent_impls_of, items,
    module_items, modules,
};
pub use macros::{
    has_unexpanded_macros, has_unexpanded_macros_at, is_removed, is_removed_call, is_rewritten,
};
pub use params::{generics, param_default, parent_of};
pub use signatures::{alias_ty, callable_sig, const_ty, fn_sig, static_ty};
pub use traits::{defines, lang_items, supertraits, trait_data};
pub use types::{ArgsSite, Client, Constant, Hole, Lowerer, Namespace, Prefix, Problem, Strict};
pub use where_clauses::{
    all_predicates, item_bounds, opaque_bounds, predicates, supertrait_bounds,
};
