//! The lowered signatures of items, as the solver and inference read them. These queries lower
//! types, but lowering a type never calls them, so none needs cycle recovery.
//!
//! `where_clauses` has where clauses and bounds, `adts` the types of fields, and `signatures` the
//! types of callables, consts and statics. `impls` describes written impls, and `derive` those of
//! built-in derives. `variance` says how a type's subtypes follow from those of its arguments.

mod adts;
mod derive;
mod impls;
mod signatures;
mod variance;
mod where_clauses;

pub use self::adts::{adt_data, field_types};
pub use self::impls::impl_data;
pub use self::signatures::{callable_sig, const_ty, late_bound_lifetimes, poly_fn_sig, static_ty};
pub use self::variance::{Variance, variances_of};
pub use self::where_clauses::{
    all_predicates, item_bounds, opaque_bounds, predicates, supertrait_bounds,
};
