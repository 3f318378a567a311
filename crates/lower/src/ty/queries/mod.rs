//! The queries that lower a part of an item, and that lowering a type may itself call.
//!
//! | To lower | The lowerer needs | From |
//! |---|---|---|
//! | `Alias<T>` | The aliased type | `signatures` |
//! | `function::<'a>` | The function's parameter types | `signatures`, `anonymous_params` |
//! | `Self`, `Self::Name` | The self type and trait of the impl | `impl_header` |
//! | `Vec<T>` | The defaults of omitted arguments | `param_defaults`, `default_elision` |
//! | `[u8; Type::LEN]` | The inherent impls of `Type` | `inherent_impls` |
//!
//! In a program such as `type A = Vec<A>`, a query depends on itself. Its `cycle_result` function
//! then supplies the result.

mod anonymous_params;
mod default_elision;
mod impl_header;
mod inherent_impls;
mod param_defaults;
mod signatures;

pub use self::default_elision::{Elision, ElisionSource, elision};
pub use self::impl_header::impl_self_ty;
pub(crate) use self::impl_header::{NoTraitRef, impl_trait_ref};
pub use self::inherent_impls::inherent_impls_of;
pub use self::param_defaults::param_default;
pub use self::signatures::{alias_ty, fn_sig};
