// What a declaration may not have.
use std::mem::ManuallyDrop;

struct Twice { side: u8, side: u8 } //~ ERROR E0124
struct Configured { #[cfg(any())] side: u8, side: u16 }
enum Again { Left, Left } //~ ERROR E0428
union Owning { text: String } //~ ERROR E0740
union Plain<'a> { text: ManuallyDrop<String>, place: &'a mut u8, both: (u8, [ManuallyDrop<String>; 2]) }

type Unused<T> = u8; //~ ERROR E0091
struct Endless<T>(Box<Endless<T>>); //~ ERROR other
struct Swapping<A, B>(A, Box<Swapping<B, A>>);

struct Late<T, 'a>(&'a T); //~ ERROR other
fn reserved<'static>() {} //~ ERROR E0262
fn misordered<'a>(_: std::slice::Iter<u8, 'a>) {} //~ ERROR E0747
struct Fraction<const N: f32>; //~ ERROR other
struct Dependent<T, const N: T>(T); //~ ERROR E0770

fn bodiless(); //~ ERROR other
trait Destructuring { fn pair((_, _): (u8, u8)); } //~ ERROR E0642
unsafe extern "C" { fn generic<T>(_: T); } //~ ERROR E0044

trait Relaxed: ?Sized {} //~ ERROR other
fn other_trait<T: ?Clone>() {} //~ ERROR other
fn own_parameter<T>(_: &T) where T: ?Sized {}
impl<T> Swapping<T, T> { fn outer_parameter() where T: ?Sized {} } //~ ERROR other
fn nested(_: impl Into<impl Clone>) {} //~ ERROR E0666
fn bound(_: impl Iterator<Item = impl Clone>) {}

trait Marker {}
impl Marker for Vec<Self> {} //~ ERROR other
struct Holder;
impl Holder { fn generic<T>(self: T) {} } //~ ERROR E0801
