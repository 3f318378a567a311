// Every type and bound that an item writes meets its own bounds.
struct Plain;
struct Needs<T: Copy>(T);
trait Base {}
trait Derived: Base {}
trait Over<T: Copy> {}

struct Field(Needs<Plain>); //~ ERROR E0277
struct Passed<T: Copy>(Needs<T>);
enum Variant<T> { Only(Needs<T>) } //~ ERROR E0277
struct Middle { text: str, last: u8 } //~ ERROR E0277
struct Tail { first: u8, text: str }
fn parameter(_: Needs<Plain>) {} //~ ERROR E0277
fn bound<T: Over<Plain>>() {} //~ ERROR E0277
fn projection(_: <Plain as Keyed>::Key) {} //~ ERROR E0277
fn bare() -> dyn Base { loop {} } //~ ERROR E0746
impl Derived for Plain {} //~ ERROR E0277
impl Over<Plain> for u8 {} //~ ERROR E0277

trait Keyed { type Key: Copy; }
impl Keyed for u8 { type Key = Plain; } //~ ERROR E0277
impl<T: Copy> Keyed for Option<T> { type Key = (T, T); }

trait Bytes: Iterator<Item = u8> {}
impl Iterator for Plain { type Item = char; fn next(&mut self) -> Option<char> { None } }
impl Bytes for Plain {} //~ ERROR E0271

// An alias is checked where it is used.
type Unchecked = Needs<Plain>;
