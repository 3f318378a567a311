//! Formatting.

use crate::{error, result};
use crate::any::Any;
use crate::marker::FnPtr;
use crate::panic::{RefUnwindSafe, UnwindSafe};

pub use crate::macros::derives::Debug;

pub trait Binary {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}
impl<T: ?Sized + Binary> Binary for &T { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
impl<T: ?Sized + Binary> Binary for &mut T { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }

pub trait Debug {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}
impl Debug for ! { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
impl Debug for dyn Any { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
impl Debug for dyn Any + Send { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
impl Debug for dyn Any + Send + Sync { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
impl<F: FnPtr> Debug for F { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
impl<T: ?Sized + Debug> Debug for &T { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
impl<T: ?Sized + Debug> Debug for &mut T { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }

pub trait Display {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}
impl Display for ! { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
impl<T: ?Sized + Display> Display for &T { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
impl<T: ?Sized + Display> Display for &mut T { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }

pub trait LowerExp {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}
impl<T: ?Sized + LowerExp> LowerExp for &T { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
impl<T: ?Sized + LowerExp> LowerExp for &mut T { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }

pub trait LowerHex {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}
impl<T: ?Sized + LowerHex> LowerHex for &T { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
impl<T: ?Sized + LowerHex> LowerHex for &mut T { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }

pub trait Octal {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}
impl<T: ?Sized + Octal> Octal for &T { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
impl<T: ?Sized + Octal> Octal for &mut T { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }

pub trait Pointer {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}
impl<F: FnPtr> Pointer for F { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
impl<T: ?Sized> Pointer for &T { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
impl<T: ?Sized> Pointer for &mut T { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }

pub trait UpperExp {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}
impl<T: ?Sized + UpperExp> UpperExp for &T { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
impl<T: ?Sized + UpperExp> UpperExp for &mut T { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }

pub trait UpperHex {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}
impl<T: ?Sized + UpperHex> UpperHex for &T { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
impl<T: ?Sized + UpperHex> UpperHex for &mut T { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }

pub trait Write {
    fn write_str(&mut self, s: &str) -> Result;
    fn write_char(&mut self, c: char) -> Result { loop {} }
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result { loop {} }
}
impl<W: Write + ?Sized> Write for &mut W { fn write_str(&mut self, s: &str) -> Result; }

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alignment { Left, Right, Center }

#[lang = "format_arguments"]
#[derive(Clone, Copy, Debug)]
pub struct Arguments<'a>(&'a ());
impl<'a> Arguments<'a> { pub const fn as_str(&self) -> Option<&'static str>; }
impl !Send for Arguments<'_> {}
impl !Sync for Arguments<'_> {}
impl Display for Arguments<'_> { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }

pub struct DebugList<'a, 'b: 'a>(*const (), &'a (), &'b ());
impl<'a, 'b: 'a> DebugList<'a, 'b> {
    pub fn entry(&mut self, entry: &dyn Debug) -> &mut Self;
    pub fn entries<D: Debug, I: IntoIterator<Item = D>>(&mut self, entries: I) -> &mut Self;
    pub fn finish_non_exhaustive(&mut self) -> Result;
    pub fn finish(&mut self) -> Result;
}
impl<'a, 'b: 'a> !UnwindSafe for DebugList<'a, 'b> {}
impl<'a, 'b: 'a> !RefUnwindSafe for DebugList<'a, 'b> {}

pub struct DebugMap<'a, 'b: 'a>(*const (), &'a (), &'b ());
impl<'a, 'b: 'a> DebugMap<'a, 'b> {
    pub fn entry(&mut self, key: &dyn Debug, value: &dyn Debug) -> &mut Self;
    pub fn key(&mut self, key: &dyn Debug) -> &mut Self;
    pub fn value(&mut self, value: &dyn Debug) -> &mut Self;
    pub fn entries<K: Debug, V: Debug, I: IntoIterator<Item = (K, V)>>(&mut self, entries: I) -> &mut Self;
    pub fn finish_non_exhaustive(&mut self) -> Result;
    pub fn finish(&mut self) -> Result;
}
impl<'a, 'b: 'a> !UnwindSafe for DebugMap<'a, 'b> {}
impl<'a, 'b: 'a> !RefUnwindSafe for DebugMap<'a, 'b> {}

pub struct DebugSet<'a, 'b: 'a>(*const (), &'a (), &'b ());
impl<'a, 'b: 'a> DebugSet<'a, 'b> {
    pub fn entry(&mut self, entry: &dyn Debug) -> &mut Self;
    pub fn entries<D: Debug, I: IntoIterator<Item = D>>(&mut self, entries: I) -> &mut Self;
    pub fn finish_non_exhaustive(&mut self) -> Result;
    pub fn finish(&mut self) -> Result;
}
impl<'a, 'b: 'a> !UnwindSafe for DebugSet<'a, 'b> {}
impl<'a, 'b: 'a> !RefUnwindSafe for DebugSet<'a, 'b> {}

pub struct DebugStruct<'a, 'b: 'a>(*const (), &'a (), &'b ());
impl<'a, 'b: 'a> DebugStruct<'a, 'b> {
    pub fn field(&mut self, name: &str, value: &dyn Debug) -> &mut Self;
    pub fn finish_non_exhaustive(&mut self) -> Result;
    pub fn finish(&mut self) -> Result;
}
impl<'a, 'b: 'a> !UnwindSafe for DebugStruct<'a, 'b> {}
impl<'a, 'b: 'a> !RefUnwindSafe for DebugStruct<'a, 'b> {}

pub struct DebugTuple<'a, 'b: 'a>(*const (), &'a (), &'b ());
impl<'a, 'b: 'a> DebugTuple<'a, 'b> {
    pub fn field(&mut self, value: &dyn Debug) -> &mut Self;
    pub fn finish_non_exhaustive(&mut self) -> Result;
    pub fn finish(&mut self) -> Result;
}
impl<'a, 'b: 'a> !UnwindSafe for DebugTuple<'a, 'b> {}
impl<'a, 'b: 'a> !RefUnwindSafe for DebugTuple<'a, 'b> {}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Error;
impl Display for Error { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
impl error::Error for Error {}

pub struct Formatter<'a>(*const (), &'a (), crate::marker::PhantomData<fn(&'a ())>);
impl<'a> Formatter<'a> {
    pub fn pad_integral(&mut self, is_nonnegative: bool, prefix: &str, buf: &str) -> Result;
    pub fn pad(&mut self, s: &str) -> Result;
    pub fn write_str(&mut self, data: &str) -> Result;
    pub fn write_fmt(&mut self, fmt: Arguments<'_>) -> Result;
    pub fn fill(&self) -> char;
    pub fn align(&self) -> Option<Alignment>;
    pub fn width(&self) -> Option<usize>;
    pub fn precision(&self) -> Option<usize>;
    pub fn sign_plus(&self) -> bool;
    pub fn sign_minus(&self) -> bool;
    pub fn alternate(&self) -> bool;
    pub fn sign_aware_zero_pad(&self) -> bool;
    pub fn debug_struct<'b>(&'b mut self, name: &str) -> DebugStruct<'b, 'a>;
    pub fn debug_tuple<'b>(&'b mut self, name: &str) -> DebugTuple<'b, 'a>;
    pub fn debug_list<'b>(&'b mut self) -> DebugList<'b, 'a>;
    pub fn debug_set<'b>(&'b mut self) -> DebugSet<'b, 'a>;
    pub fn debug_map<'b>(&'b mut self) -> DebugMap<'b, 'a>;
}
impl Write for Formatter<'_> { fn write_str(&mut self, s: &str) -> Result; }
impl<'a> !UnwindSafe for Formatter<'a> {}
impl<'a> !RefUnwindSafe for Formatter<'a> {}

pub type Result = result::Result<(), Error>;
pub fn write(output: &mut dyn Write, fmt: Arguments<'_>) -> Result;

/// What `format_args!` lowers to.
mod lowering {
    use super::*;

    #[lang = "format_argument"]
    pub struct Argument<'a>(&'a (), *const ());
    impl Argument<'_> {
        pub const fn new_display<T: Display>(x: &T) -> Argument<'_>;
        pub const fn new_debug<T: Debug>(x: &T) -> Argument<'_>;
        pub const fn new_octal<T: Octal>(x: &T) -> Argument<'_>;
        pub const fn new_binary<T: Binary>(x: &T) -> Argument<'_>;
        pub const fn new_pointer<T: Pointer>(x: &T) -> Argument<'_>;
        pub const fn new_lower_hex<T: LowerHex>(x: &T) -> Argument<'_>;
        pub const fn new_upper_hex<T: UpperHex>(x: &T) -> Argument<'_>;
        pub const fn new_lower_exp<T: LowerExp>(x: &T) -> Argument<'_>;
        pub const fn new_upper_exp<T: UpperExp>(x: &T) -> Argument<'_>;
        pub const fn from_usize(x: &usize) -> Argument<'_>;
    }

    impl<'a> Arguments<'a> {
        pub const fn from_str(s: &'static str) -> Arguments<'a>;
        pub unsafe fn new<const N: usize, const M: usize>(template: &'a [u8; N], args: &'a [Argument<'a>; M]) -> Arguments<'a>;
    }
}
