// A type that implements a trait for one lifetime does not meet a bound for all lifetimes.
trait Parse<'src> {}
struct Token<'src>(&'src str);
impl<'src> Parse<'src> for Token<'src> {}
fn from_file<T: for<'src> Parse<'src>>() {}
fn main() { from_file::<Token<'static>>(); } //~ ERROR other
//? for<'src> Token<'static>: Parse<'src> => no
