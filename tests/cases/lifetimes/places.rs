// An error is on the line of the bound, the field or the type that causes it.
struct Pair<'a, 'b, T>(&'a u8, &'b u8, T);
impl<'a, 'b, T> Drop for Pair<'a, 'b, T>
where
    'b: 'a, //~ ERROR E0367
    T: 'static, //~ ERROR E0367
{
    fn drop(&mut self) {}
}

trait Store { fn keep<T>(value: T); }
impl Store for u8 {
    fn keep<T>(value: T)
    where
        T: 'static, //~ ERROR E0276
    {
    }
}

struct Fields<A, B> {
    first: &'static A, //~ ERROR E0310
    second: &'static B, //~ ERROR E0310
}

fn bounded<'a, T, I>(items: I)
where
    I: Iterator<Item = &'a T>, //~ ERROR E0309
{
}
