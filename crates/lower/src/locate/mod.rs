//! Describes items to the user: `span` says where they are written, and `text` prints them.
//!
//! Nothing here is a salsa query, so no cached result holds a position.

mod span;
mod text;

pub use self::span::{assoc_item_span, header_span, impl_span, name_span, owner_span};
pub use self::text::{crate_name, impl_text, owner_text, printer, printer_in};
pub use crate::def::{as_assoc_item, default_keyword, file, item_source, name, source};
pub use crate::macros::is_hygienic;
