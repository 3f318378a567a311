// What could not be resolved may imply an outlives bound, so it causes no further error.
struct Static<T: 'static>(T);
trait Lend<'a> { type Out; }

trait Vague: Missing {} //~ ERROR E0405
struct FromSupertrait<T: Vague>(Static<T>);

trait Holds { type Held: Missing; } //~ ERROR E0405
struct FromDeclaredBound<T: Holds>(Static<T::Held>);

struct Borrows<'a, T>(Absent<'a, T>); //~ ERROR E0425
impl<'a, T> Lend<'a> for Borrows<'a, T> { type Out = &'a T; }

// Any other item is still checked.
struct Known<T>(Static<T>); //~ ERROR E0310
