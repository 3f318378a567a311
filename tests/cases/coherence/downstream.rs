// A crate that depends on this one may implement its traits for that crate's own types.
trait Red {}
trait Blue {}
trait Into2<T> {}

trait Both {}
impl<T: Red> Both for T {}
impl<T: Blue> Both for T {} //~ ERROR E0119

trait Covered {}
impl<T: Red> Covered for T {}
impl<T> Covered for Vec<T> {}

trait Argument<X> {}
impl<X, T: Into2<X>> Argument<X> for T {}
impl<X> Argument<X> for u8 {} //~ ERROR E0119

trait Projected {}
impl<I: Iterator<Item = u8>> Projected for I {}
impl<I: Iterator<Item = u16>> Projected for I {} //~ ERROR E0119
