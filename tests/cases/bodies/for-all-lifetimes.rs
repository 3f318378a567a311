// A bound for one lifetime is no bound for all.
trait Parse<'a> {}
trait Owned: for<'a> Parse<'a> {}
trait Pair<'a, 'b> {}
impl<'a> Parse<'a> for u8 {}
impl Parse<'static> for u16 {}
impl<'a, T: Parse<'a>> Parse<'a> for Vec<T> {}

fn any<T: for<'a> Parse<'a>>() {}
fn any_two<T: for<'a, 'b> Pair<'a, 'b>>() {}

fn one<'x, T: Parse<'x>>() { any::<T>() } //~ ERROR E0277
fn tied<T: for<'a> Pair<'a, 'a>>() { any_two::<T>() } //~ ERROR E0277
fn only_static() { any::<u16>() } //~ ERROR other

fn all<T: for<'a> Parse<'a>>() { any::<T>(); any::<Vec<T>>(); any::<u8>() }
fn inherited<T: Owned>() { any::<T>() }
fn forwarded<F: Fn(&u8) -> &u8>(f: F) { forwarded(&f); forwarded(|it| it) }
