//! The plain data that all queries share.
//!
//! `location` has the source ranges that answers point to, and `cursor` has the point that a query
//! is about. `error` says why there is no answer, and `progress` reports on a slow one. The type of
//! each answer is defined beside its query.

mod cursor;
mod error;
mod location;
mod progress;

pub use cursor::Cursor;
pub use error::Error;
pub use location::{Location, Place, Position};
pub use progress::{Observer, Progress, Stage};
