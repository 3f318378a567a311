//! What a crate declares, as far as syntax and name resolution tell. Nothing here lowers a type,
//! so type lowering can call any of it without causing a query cycle.
//!
//! `crate_items` and `trait_impls` list the contents of a crate, and `unused_dependencies` the
//! dependencies that it does not use. The other files describe one item:
//! `generic_params` its parameters, `associated` and `groups` its associated items, `adts` its
//! variants, `traits` its flags, and `supertrait` the traits that it extends.

mod adts;
mod associated;
mod crate_items;
mod generic_params;
mod groups;
mod supertrait;
mod trait_impls;
mod traits;
mod unused_dependencies;

pub(crate) use self::adts::discriminant_ty;
pub use self::adts::variants;
pub use self::associated::assoc_items;
pub use self::crate_items::{
    blocks_in, bodies, body_of, items, macro_calls, macro_calls_among_members, module_items,
    modules, visible_crates,
};
pub(crate) use self::crate_items::{is_cfg_enabled, unlisted_block};
pub use self::generic_params::generics;
pub use self::groups::GroupLayout;
pub use self::supertrait::{supertraits, trait_has_assoc_type};
pub use self::trait_impls::{impls, impls_of_trait, unlisted_impls};
pub use self::traits::trait_data;
pub use self::unused_dependencies::unnamed_crates;
