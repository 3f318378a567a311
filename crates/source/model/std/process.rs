//! The running process.

use core::convert::Infallible;
use core::fmt::Debug;

#[lang = "termination"]
pub trait Termination {
    fn report(self) -> ExitCode;
}
impl Termination for Infallible { fn report(self) -> ExitCode; }
impl Termination for ! { fn report(self) -> ExitCode; }
impl Termination for () { fn report(self) -> ExitCode; }
impl<T: Termination, E: Debug> Termination for Result<T, E> { fn report(self) -> ExitCode; }

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ExitCode(());
impl ExitCode {
    pub const SUCCESS: ExitCode;
    pub const FAILURE: ExitCode;
}
impl From<u8> for ExitCode { fn from(value: u8) -> Self; }
impl Termination for ExitCode { fn report(self) -> ExitCode; }

pub fn exit(code: i32) -> !;
pub fn abort() -> !;
