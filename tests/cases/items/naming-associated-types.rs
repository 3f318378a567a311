trait Read<'a> {
    type Chunk;
}
trait Named {
    type Name;
}
trait Source<'a>: Named {}
fn any<R: for<'a> Read<'a>>(_: R::Chunk) {} //~ ERROR E0212
fn above<S: for<'a> Source<'a>>(_: S::Name) {}
fn inferred<R: for<'a> Read<'a>>() {
    let _: Option<R::Chunk> = None;
}

trait Lend {
    type Loan<'a>;
}
fn bare<L: Lend>(_: L::Loan) {} //~ ERROR E0107

// A trait's own type hides its supertrait's in a binding.
trait Renamed: Named {
    type Name;
}
fn own<T: Renamed<Name = u8>>(name: <T as Renamed>::Name) -> u8 {
    name
}

// An object has no `Self` to work a supertrait's type out from.
trait Echo: Named<Name = <Self as Echo>::Sound> {
    type Sound;
}
fn object(_: &dyn Echo<Sound = u8>) {} //~ ERROR E0191
trait Compared {
    type Other: PartialEq<Self>;
}
fn compared(_: &dyn Compared<Other = u8>) {} //~ ERROR E0038
