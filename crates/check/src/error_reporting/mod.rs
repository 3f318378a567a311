//! The errors that both signatures and bodies can have, in the user's terms.
//!
//! - `lowering` words a type or a path that could not be lowered.
//! - `unsatisfied` words a goal that does not hold.
//! - `overflow` words a goal that the solver could not finish.

mod lowering;
mod overflow;
mod unsatisfied;

pub(crate) use self::lowering::lowering_error;
pub(crate) use self::overflow::{overflow_error, overflow_error_for};
pub(crate) use self::unsatisfied::{note_required_by, unsatisfied_error};
