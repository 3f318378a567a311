// Impls of the traits that the language knows.
#[derive(Clone)]
struct Owner(String);
impl Copy for Owner {} //~ ERROR E0204

#[derive(Clone)]
struct Maybe<T>(Option<T>);
impl<T: Copy> Copy for Maybe<T> {}

#[derive(Clone)]
struct Guard;
impl Copy for Guard {} //~ ERROR E0184
impl Drop for Guard { fn drop(&mut self) {} }

struct Narrow<T>(T);
impl Drop for Narrow<u8> { fn drop(&mut self) {} } //~ ERROR E0366
struct Picky<T>(T);
impl<T: Copy> Drop for Picky<T> { fn drop(&mut self) {} } //~ ERROR E0367
struct Declared<T: Copy>(T);
impl<T: Copy> Drop for Declared<T> { fn drop(&mut self) {} }

trait Local {}
impl Drop for dyn Local { fn drop(&mut self) {} } //~ ERROR E0120
impl Local for dyn Local {} //~ ERROR E0371
impl Sized for Guard {} //~ ERROR E0322
