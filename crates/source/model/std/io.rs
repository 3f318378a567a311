//! Input and output.

use alloc_crate::boxed::Box;
use alloc_crate::collections::vec_deque::VecDeque;
use alloc_crate::string::String;
use alloc_crate::vec::Vec;
use core::{error, fmt, result};
use core::alloc::Allocator;
use core::fmt::{Arguments, Debug, Display, Formatter};
use core::ops::{Deref, DerefMut};
use core::panic::{RefUnwindSafe, UnwindSafe};

#[derive(Debug)]
pub struct Error(&'static mut ());
impl Error {
    pub fn new<E: Into<Box<dyn error::Error + Send + Sync>>>(kind: ErrorKind, error: E) -> Error;
    pub fn other<E: Into<Box<dyn error::Error + Send + Sync>>>(error: E) -> Error;
    pub fn last_os_error() -> Error;
    pub fn get_ref(&self) -> Option<&(dyn error::Error + Send + Sync + 'static)>;
    pub fn get_mut(&mut self) -> Option<&mut (dyn error::Error + Send + Sync + 'static)>;
    pub fn into_inner(self) -> Option<Box<dyn error::Error + Send + Sync>>;
    pub fn downcast<E: error::Error + Send + Sync + 'static>(self) -> result::Result<E, Self>;
    pub fn kind(&self) -> ErrorKind;
}
impl From<ErrorKind> for Error { fn from(value: ErrorKind) -> Self; }
impl Display for Error { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl error::Error for Error {}
impl !RefUnwindSafe for Error {}

#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum ErrorKind {
    NotFound, PermissionDenied, ConnectionRefused, ConnectionReset, HostUnreachable,
    NetworkUnreachable, ConnectionAborted, NotConnected, AddrInUse, AddrNotAvailable,
    NetworkDown, BrokenPipe, AlreadyExists, WouldBlock, NotADirectory,
    IsADirectory, DirectoryNotEmpty, ReadOnlyFilesystem, StaleNetworkFileHandle, InvalidInput,
    InvalidData, TimedOut, WriteZero, StorageFull, NotSeekable,
    QuotaExceeded, FileTooLarge, ResourceBusy, ExecutableFileBusy, Deadlock,
    CrossesDevices, TooManyLinks, InvalidFilename, ArgumentListTooLong, Interrupted,
    Unsupported, UnexpectedEof, OutOfMemory, Other,
}
impl Display for ErrorKind { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }

pub type Result<T> = result::Result<T, Error>;

pub trait Read {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize>;
    fn read_vectored(&mut self, bufs: &mut [IoSliceMut<'_>]) -> Result<usize> { loop {} }
    fn read_to_end(&mut self, buf: &mut Vec<u8>) -> Result<usize> { loop {} }
    fn read_to_string(&mut self, buf: &mut String) -> Result<usize> { loop {} }
    fn read_exact(&mut self, buf: &mut [u8]) -> Result<()> { loop {} }
    fn by_ref(&mut self) -> &mut Self where Self: Sized { loop {} }
    fn bytes(self) -> Bytes<Self> where Self: Sized { loop {} }
    fn chain<R: Read>(self, next: R) -> Chain<Self, R> where Self: Sized { loop {} }
    fn take(self, limit: u64) -> Take<Self> where Self: Sized { loop {} }
}
impl Read for &[u8] { fn read(&mut self, buf: &mut [u8]) -> Result<usize>; }
impl<A: Allocator> Read for VecDeque<u8, A> { fn read(&mut self, buf: &mut [u8]) -> Result<usize>; }
impl<R: Read + ?Sized> Read for &mut R { fn read(&mut self, buf: &mut [u8]) -> Result<usize>; }
impl<R: Read + ?Sized> Read for Box<R> { fn read(&mut self, buf: &mut [u8]) -> Result<usize>; }

pub trait Write {
    fn write(&mut self, buf: &[u8]) -> Result<usize>;
    fn flush(&mut self) -> Result<()>;
    fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> Result<usize> { loop {} }
    fn write_all(&mut self, buf: &[u8]) -> Result<()> { loop {} }
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> { loop {} }
    fn by_ref(&mut self) -> &mut Self where Self: Sized { loop {} }
}
impl Write for &mut [u8] { fn write(&mut self, buf: &[u8]) -> Result<usize>; fn flush(&mut self) -> Result<()>; }
impl<A: Allocator> Write for VecDeque<u8, A> { fn write(&mut self, buf: &[u8]) -> Result<usize>; fn flush(&mut self) -> Result<()>; }
impl<A: Allocator> Write for Vec<u8, A> { fn write(&mut self, buf: &[u8]) -> Result<usize>; fn flush(&mut self) -> Result<()>; }
impl<W: Write + ?Sized> Write for &mut W { fn write(&mut self, buf: &[u8]) -> Result<usize>; fn flush(&mut self) -> Result<()>; }
impl<W: Write + ?Sized> Write for Box<W> { fn write(&mut self, buf: &[u8]) -> Result<usize>; fn flush(&mut self) -> Result<()>; }

#[derive(Clone, Copy, Debug)]
pub struct IoSlice<'a>(&'a ());
impl<'a> IoSlice<'a> {
    pub fn new(buf: &'a [u8]) -> IoSlice<'a>;
    pub fn advance(&mut self, n: usize);
    pub fn advance_slices(bufs: &mut &mut [IoSlice<'a>], n: usize);
}
unsafe impl<'a> Send for IoSlice<'a> {}
unsafe impl<'a> Sync for IoSlice<'a> {}
impl<'a> Deref for IoSlice<'a> { type Target = [u8]; fn deref(&self) -> &Self::Target; }

#[derive(Debug)]
pub struct IoSliceMut<'a>(&'a mut ());
impl<'a> IoSliceMut<'a> {
    pub fn new(buf: &'a mut [u8]) -> IoSliceMut<'a>;
    pub fn advance(&mut self, n: usize);
    pub fn advance_slices(bufs: &mut &mut [IoSliceMut<'a>], n: usize);
}
unsafe impl<'a> Send for IoSliceMut<'a> {}
unsafe impl<'a> Sync for IoSliceMut<'a> {}
impl<'a> Deref for IoSliceMut<'a> { type Target = [u8]; fn deref(&self) -> &Self::Target; }
impl<'a> DerefMut for IoSliceMut<'a> { fn deref_mut(&mut self) -> &mut Self::Target; }

#[derive(Debug)]
pub struct Bytes<R>(R);
impl<R: Read> Iterator for Bytes<R> { type Item = result::Result<u8, Error>; fn next(&mut self) -> Option<Self::Item>; }

#[derive(Debug)]
pub struct Chain<T, U>(T, U);
impl<T, U> Chain<T, U> {
    pub fn into_inner(self) -> (T, U);
    pub fn get_ref(&self) -> (&T, &U);
    pub fn get_mut(&mut self) -> (&mut T, &mut U);
}
impl<T: Read, U: Read> Read for Chain<T, U> { fn read(&mut self, buf: &mut [u8]) -> Result<usize>; }

#[derive(Debug)]
pub struct Take<T>(T);
impl<T> Take<T> {
    pub fn limit(&self) -> u64;
    pub fn set_limit(&mut self, limit: u64);
    pub fn into_inner(self) -> T;
    pub fn get_ref(&self) -> &T;
    pub fn get_mut(&mut self) -> &mut T;
}
impl<T: Read> Read for Take<T> { fn read(&mut self, buf: &mut [u8]) -> Result<usize>; }

#[derive(Debug)]
pub struct Stdin(());
impl Stdin { pub fn read_line(&self, buf: &mut String) -> Result<usize>; }
impl Read for &Stdin { fn read(&mut self, buf: &mut [u8]) -> Result<usize>; }
impl Read for Stdin { fn read(&mut self, buf: &mut [u8]) -> Result<usize>; }

#[derive(Debug)]
pub struct Stdout(());
impl UnwindSafe for Stdout {}
impl RefUnwindSafe for Stdout {}
impl Write for &Stdout { fn write(&mut self, buf: &[u8]) -> Result<usize>; fn flush(&mut self) -> Result<()>; }
impl Write for Stdout { fn write(&mut self, buf: &[u8]) -> Result<usize>; fn flush(&mut self) -> Result<()>; }

#[derive(Debug)]
pub struct Stderr(());
impl UnwindSafe for Stderr {}
impl RefUnwindSafe for Stderr {}
impl Write for &Stderr { fn write(&mut self, buf: &[u8]) -> Result<usize>; fn flush(&mut self) -> Result<()>; }
impl Write for Stderr { fn write(&mut self, buf: &[u8]) -> Result<usize>; fn flush(&mut self) -> Result<()>; }

pub fn stdin() -> Stdin;
pub fn stdout() -> Stdout;
pub fn stderr() -> Stderr;

pub mod prelude {
    pub use super::{Read, Write};
}

// What the printing macros expand to.
pub fn emit(text: Arguments<'_>);
pub fn inspect<T: Debug>(value: T) -> T;
