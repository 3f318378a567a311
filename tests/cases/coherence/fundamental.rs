// `&T`, `&mut T` and `Box<T>` belong to whoever owns `T`.
struct Mine;
trait Local {}

trait Reference {}
impl<T: Local> Reference for T {}
impl<T> Reference for &T {} //~ ERROR E0119

trait Boxed {}
impl<T: Local> Boxed for T {}
impl<T> Boxed for Box<T> {} //~ ERROR E0119

trait OwnBox {}
impl<T: Copy> OwnBox for T {}
impl OwnBox for Box<Mine> {}
impl OwnBox for &mut Mine {}

// Nobody can make an unsized type `Sized`, nor a type of the library callable.
trait Unsized {}
impl<T> Unsized for T {}
impl Unsized for str {}
impl<T> Unsized for [T] {}

trait Callable {}
impl<F: Fn()> Callable for F {}
impl Callable for String {}
