// Types and bounds that parse, and mean nothing.
type Called = Option(u8); //~ ERROR E0214
type Angled = Option<u8>;

type NoTrait = dyn ?Sized; //~ ERROR E0224 //~ ERROR other
type WithTrait = dyn Send;

trait Left { type Side; }
trait Right { type Side; }
trait Both: Left + Right {}
fn either<T: Both<Side = u8>>() {} //~ ERROR E0222
fn left<T: Both + Left<Side = u8>>() {}
