// A bound whose proof needs itself.
trait Hen {}
trait Egg {}
impl<T: Egg> Hen for T {}
impl<T: Hen> Egg for T {}
fn hatch<T: Hen>() {}
fn first() { hatch::<u8>() } //~ ERROR E0275
