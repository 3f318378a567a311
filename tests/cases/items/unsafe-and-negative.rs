// `unsafe`, `!` and `auto` on traits and impls.
#![feature(auto_traits, negative_impls)]
struct Local;
trait Safe { fn run() {} }
unsafe trait Risky {}

unsafe impl Risky for u8 {}
impl Risky for u16 {} //~ ERROR E0200
unsafe impl Safe for u8 {} //~ ERROR E0199
impl !Risky for u32 {}
unsafe impl !Risky for u64 {} //~ ERROR E0198
impl !Safe for u16 { fn run() {} } //~ ERROR E0749
unsafe impl Send for Local {}
unsafe impl Sync for &'static Local {} //~ ERROR E0321

auto trait Generic<T> {} //~ ERROR E0567
auto trait Extends: Safe {} //~ ERROR E0568
auto trait Filled { fn run(); } //~ ERROR E0380
