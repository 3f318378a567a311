// The last field is an associated type, so no argument of the struct is the part that unsizes.
trait Storage { type Buffer<T>: ?Sized; }
struct Owned<const N: usize>;
struct View;
impl<const N: usize> Storage for Owned<N> { type Buffer<T> = [T; N]; }
impl Storage for View { type Buffer<T> = [T]; }
struct Queue<T, S: Storage> { head: usize, buffer: S::Buffer<T> }

fn view<T, const N: usize>(it: &mut Queue<T, Owned<N>>) -> &Queue<T, View> { it }
fn boxed(it: Box<Queue<u8, Owned<2>>>) -> Box<Queue<u8, View>> { it }
fn back(it: &Queue<u8, View>) -> &Queue<u8, Owned<2>> { it } //~ ERROR E0308
fn other(it: &Queue<u8, Owned<2>>) -> &Queue<u16, View> { it } //~ ERROR E0308
