//! Makes Cargo build the translated files in place of the user's.
//!
//! Cargo runs on the user's own project, so its dependencies, features, build scripts and
//! configuration work as always. The *overlay* is a folder with the sources of the translated
//! crates. Cargo calls this program as the wrapper of rustc, which then reads those sources from the
//! overlay, and reports their paths as the user's.
//!
//! - `protocol` is what the command tells the wrapper, through the environment.
//! - `prepare` writes the overlay, and sets up Cargo's command.
//! - `wrapper` is the part that Cargo runs.
//! - `process` hands this process over to another program.

mod prepare;
mod process;
mod protocol;
mod wrapper;

pub(crate) use self::prepare::Overlay;
pub(crate) use self::process::hand_over;
pub(crate) use self::wrapper::{is_compiler_call, run_compiler};
