// Where every lifetime is named, outlives bounds are checked.
use std::any::Any;

trait Lend<'a> { type Out; }
trait Forever: 'static {}
trait Keeps { type Kept: 'static; }
struct Owner<T: 'static>(T);

struct Inferred<'a, T>(&'a T);
struct Static<T>(&'static T); //~ ERROR E0310
struct Passed<T>(Owner<T>); //~ ERROR E0310
struct ThroughASupertrait<T: Any>(&'static T);

impl<'a, T> Lend<'a> for Vec<T> { type Out = &'a T; } //~ ERROR E0309
impl<'a, 'b> Lend<'a> for &'b u8 { type Out = &'a &'b u8; } //~ ERROR E0491
impl<'a, T: 'a> Lend<'a> for Option<T> { type Out = &'a T; }
impl<'a, T> Lend<'a> for &'a [T] { type Out = &'a T; }
impl<'a, T> Lend<'a> for Inferred<'a, T> { type Out = &'a T; }
impl<'a, T> Lend<'a> for Owner<T> { type Out = &'a T; }
impl<'a, T> Lend<'a> for Box<dyn Fn(&'a T)> { type Out = &'a T; }
impl<'a, T> Lend<'a> for [T; 1] where for<'x> T: 'x { type Out = &'a T; }

// The bound is inferred through types that contain each other.
struct Tree<'a, T>(Box<Forest<'a, T>>);
struct Forest<'a, T>(Vec<Tree<'a, T>>, &'a T);
impl<'a, T> Lend<'a> for Tree<'a, T> { type Out = &'a T; }

impl<T> Forever for Vec<T> {} //~ ERROR E0310
impl<T: Forever> Forever for Option<T> {}
impl<T> Keeps for Vec<T> { type Kept = T; } //~ ERROR E0310
impl<T: Keeps> Keeps for Option<T> { type Kept = T::Kept; }

trait Windows { type Window<'a> where Self: 'a; }
impl<T> Windows for Vec<T> { type Window<'a> = &'a [T] where Self: 'a; }
impl<T> Windows for Option<T> { type Window<'a> = &'a T; } //~ ERROR E0309

trait Store { fn any<T>(_: T); fn lasting<T: Any>(_: T); }
impl Store for u8 {
    fn any<T: 'static>(_: T) {} //~ ERROR E0276
    fn lasting<T: 'static>(_: T) {}
}
