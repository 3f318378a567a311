//! Name resolution, on top of the front end's. Nothing here lowers a type.
//!
//! `type_ref`, `primitive` and `traits` find the definition that a written type or an impl refers
//! to. `imports` and `privacy` handle the paths for which the front end finds the wrong definition,
//! or none.

mod imports;
mod primitive;
mod privacy;
mod traits;
mod type_ref;

pub use self::imports::import_path;
pub(crate) use self::imports::unshadowed;
pub(crate) use self::primitive::scalar_type;
pub use self::primitive::{builtin_ty, primitive_qualifier};
pub(crate) use self::privacy::{resolve_ignoring_privacy, resolve_type_ignoring_privacy};
pub(crate) use self::traits::is_trait_impl;
pub use self::traits::{impl_trait, lang_items};
pub(crate) use self::type_ref::{bounded_param, mentions_self_ty, resolve_type_ref};
