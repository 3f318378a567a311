//! Turning answers into text, JSON or HTML, and writing them out.
//!
//! `output` writes to the standard streams, and `progress` draws the progress bar. `diagnostic` and
//! `rustc_json` render diagnostics in rustc's two formats, and `failure` renders the reason why a
//! command could not run. `html` renders an explanation as a page. `text` has the wording that
//! several commands share.

mod diagnostic;
mod failure;
pub(crate) mod html;
mod output;
pub(crate) mod progress;
pub(crate) mod rustc_json;
pub(crate) mod text;

pub(crate) use diagnostic::Sources;
pub(crate) use failure::failure;
pub(crate) use output::{Format, Output, remark};
