// A lifetime, and not a type parameter, is what fails to outlive a bound.
trait Keeps { type Kept: 'static; }
impl<'a> Keeps for &'a u8 { type Kept = &'a u8; } //~ ERROR E0477
impl<'a> Keeps for &'a i8 { type Kept = &'static i8; }

trait Within<'short, 'long: 'short> {}
impl<'a, 'b> Within<'a, 'b> for u8 {} //~ ERROR E0478
impl<'a, 'b: 'a> Within<'a, 'b> for i8 {}

struct Forever<'a: 'static>(&'a u8);
struct Holder<'a>(Forever<'a>); //~ ERROR E0478
