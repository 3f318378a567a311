// The bounds of these adapters wait for types that only the last line gives.
fn any<T>() -> T { loop {} }
fn main() {
    let (left, right) = (any(), any());
    let first = std::iter::zip(left, right).filter(|_| true).map(|_| 1u8).next(); //~ TYPE first: Option<u8>
    let _: (&[u8], &[char]) = (left, right);
}
