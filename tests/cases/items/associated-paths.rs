// Which associated type a path names.
trait Left { type Part; }
trait Right { type Part; }

fn one<T: Left>(_: T::Part) {}
fn qualified<T: Left + Right>(_: <T as Right>::Part) {}
fn two<T: Left + Right>(_: T::Part) {} //~ ERROR E0221
fn none<T: Left>(_: T::Whole) {} //~ ERROR E0220
fn binding<T: Left<Whole = u8>>() {} //~ ERROR E0220
fn concrete(_: u8::Part) {} //~ ERROR E0223
fn absent<T: Left>(_: <T as Left>::Whole) {} //~ ERROR E0576
