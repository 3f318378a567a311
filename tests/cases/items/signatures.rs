// An impl's signatures against the trait's.
trait Take { fn take(&self, count: u8) -> bool; }
impl Take for u8 { fn take(&self, _: u16) -> bool { true } } //~ ERROR E0053
impl Take for u16 { fn take(&self, _: u8) {} } //~ ERROR E0053
impl Take for u32 { fn take(&mut self, _: u8) -> bool { true } } //~ ERROR E0053
impl Take for u64 { unsafe fn take(&self, _: u8) -> bool { true } } //~ ERROR E0053
impl Take for i8 { fn take(&self) -> bool { true } } //~ ERROR E0050
impl Take for i16 { fn take(_: &i16, _: u8) -> bool { true } } //~ ERROR E0186
impl Take for i32 { fn take<T>(&self, _: u8) -> bool { true } } //~ ERROR E0049
type Flag = bool;
impl Take for i64 { fn take(self: &Self, _: u8) -> Flag { true } }

trait Make { fn make(seed: u8); }
impl Make for u8 { fn make(self) {} } //~ ERROR E0185

// Bounds may be weaker, but not stronger.
trait Store { fn store<T: Clone>(item: T); }
impl Store for u8 { fn store<U>(_: U) {} }
impl Store for u16 { fn store<U: Copy>(_: U) {} } //~ ERROR E0276

trait Lend { type Loan<'a>; }
impl Lend for u8 { type Loan = (); } //~ ERROR E0195

trait Limit { type Of; const MAX: Self::Of; }
impl Limit for u8 { type Of = char; const MAX: char = 'z'; }
impl Limit for u16 { type Of = char; const MAX: u8 = 9; } //~ ERROR E0326
