// Syntax that parses, and would mean nothing where it stands.
#![feature(specialization, assoc_default_groups, extern_types, inherent_associated_types)]
struct Plain;
trait Typed { type A; }
impl Typed for u8 { type A: Copy = u8; } //~ ERROR other
impl Typed for u16 { type A: = u8; }
impl Typed for u32 { unsafe type A = u8; } //~ ERROR other
impl Plain { type Inherent: Copy = u8; } //~ ERROR other
type Bounded: Copy = u8; //~ ERROR other
type Undefined; //~ ERROR other
const VALUELESS: u8; //~ ERROR other
static EMPTY: u8; //~ ERROR other

extern "C" {
    default fn a(); //~ ERROR other
    const fn b(); //~ ERROR other
    async fn c(); //~ ERROR other
    fn d() {} //~ ERROR other
    static E: u8 = 0; //~ ERROR other
    type F: Copy; //~ ERROR other
    type G<T>; //~ ERROR other
    type H = u8; //~ ERROR other
    pub type Fine;
}

trait Members {
    pub fn visible(); //~ ERROR E0449
    const _: u8 = 0; //~ ERROR other
    static SHARED: u8; //~ ERROR other
    struct Nested; //~ ERROR other
    #[cfg(any())]
    struct Disabled;
}
pub impl Plain {} //~ ERROR E0449

// `default` comes first, also before an ABI.
trait Calls { unsafe fn a(); extern "C" fn b(); unsafe extern "C" fn c(); extern "C" fn d(); fn e(); }
impl<T> Calls for T {
    unsafe default fn a() {} //~ ERROR other
    default extern "C" fn b() {}
    default unsafe extern "C" fn c() {}
    extern "C" default fn d() {} //~ ERROR other
    pub default fn e() {} //~ ERROR E0449
}
impl Calls for u8 { extern "C" fn b() {} unsafe extern "C" fn c() {} }

// Groups.
impl Plain { default { fn grouped() {} } } //~ ERROR other
trait Attributes {
    #[inline] //~ ERROR other
    default { fn a() {} }
    default { pub fn b() {} } //~ ERROR E0449
    default { fn c() {} #[cfg(any())] } //~ ERROR other
}

// Binders.
fn with_type() where for<T> u8: Copy {} //~ ERROR E0658
fn with_default(_: for<T = u8> fn()) {} //~ ERROR E0658 //~ ERROR other
fn with_bound(_: for<'a: 'static> fn(&'a u8)) {} //~ ERROR other

// A macro changes none of this.
macro_rules! items { ($($i:item)*) => { $($i)* } }
items! { default fn free() {} } //~ ERROR other
items! { fn bodiless(); } //~ ERROR other
impl Typed for u64 { items! { type A: Copy = u8; } } //~ ERROR other
trait Expanded {
    items! { const fn constant() {} } //~ ERROR E0379
    items! { struct Nested; } //~ ERROR other
}

// These attributes decide which impls may overlap, and need their gates.
#[marker] trait Marker {} //~ ERROR E0658
#[rustc_specialization_trait] trait Special {} //~ ERROR E0658
