//! The rules themselves.
//!
//! - [`families`] has every rule, one family to a file. Start there.
//! - [`assembly`] gathers the clauses for one goal. It writes the clause of a rule about the shape
//!   of a type, such as a tuple, for that goal alone.
//! - [`instance`] lists the clauses of rules about items, which are built once and cached.
//! - [`facts`] is how assembly reads the database.
//! - [`definition`] and [`guarantees`] work out what several rules need.

pub(crate) mod assembly;
pub(crate) mod definition;
pub(crate) mod facts;
pub(crate) mod families;
pub(crate) mod guarantees;
pub(crate) mod instance;
