//! Lowers the front end's items, types and bounds, and the goals that users type, to terms.
//!
//! **Invariant:** this crate never asks the solver. A projection stays an alias, and whatever
//! cannot be resolved becomes the unknown type.
//!
//! **Invariant:** no query here returns a position or a diagnostic, so an edit that only moves text
//! changes no query's result. To get the diagnostics of a signature, lower it again with
//! [`LoweringHooks`].
//!
//! Each module uses only those before it:
//!
//! - `def`: the name, parent and syntax of a definition.
//! - `macros`: code that a macro or a `cfg` hides, removes or may rewrite.
//! - `resolve`: the definition that a path refers to.
//! - `decls`: what needs no lowered type: lists of items, generics, groups and supertraits.
//! - `ty`: lowers types and bounds, and evaluates the constants in them.
//! - `item`: the where clauses, fields and signatures of items, built from lowered types.
//! - [`locate`]: the spans and the text with which diagnostics describe items.
//! - [`goal`]: parses and lowers the goals and paths that users type.

mod decls;
mod def;
pub mod goal;
mod item;
pub mod locate;
mod macros;
mod resolve;
mod ty;

pub use decls::{
    GroupLayout, assoc_items, blocks_in, bodies, body_of, generics, impls, impls_of_trait, items,
    macro_calls, macro_calls_among_members, module_items, modules, supertraits, trait_data,
    trait_has_assoc_type, unlisted_impls, unnamed_crates, variants, visible_crates,
};
pub use def::parent_of;
pub use item::{
    Variance, adt_data, all_predicates, callable_sig, const_ty, field_types, impl_data,
    item_bounds, late_bound_lifetimes, opaque_bounds, poly_fn_sig, predicates, static_ty,
    supertrait_bounds, variances_of,
};
pub use macros::{
    has_attribute_macro, has_unexpanded_macros, has_unexpanded_macros_at, is_call_cfg_disabled,
    is_cfg_disabled,
};
pub use resolve::{builtin_ty, impl_trait, import_path, lang_items, primitive_qualifier};
pub use ty::{
    AnonConst, ConstLimit, Elision, ElisionSource, InferArg, LoweringHooks, Namespace, NoElision,
    PathContext, ResolvedPrefix, SelectedConst, TyLowerer, TyLoweringDiagnostic, alias_ty, elision,
    evaluate_trait_const, fn_sig, impl_self_ty, inherent_impls_of, param_default,
};
